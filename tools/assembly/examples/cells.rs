//! The slice call of each cell of the benchmark, as a symbol that `intel.py` can find.

macro_rules! tier {
    ($module:ident, $float:ty, $tenths:literal) => {
        pub mod $module {
            use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Digits, Sin, Tan};

            tier!(@ $float, $tenths, sin Sin, cos Cos, tan Tan, asin Asin, acos Acos, atan Atan);

            #[inline(never)]
            pub fn atan2(ys: &[$float], xs: &[$float], out: &mut [$float]) {
                Atan2::<Digits<$tenths>>::eval_slice(ys, xs, out);
            }
        }
    };
    (@ $float:ty, $tenths:literal, $($name:ident $function:ident),*) => {$(
        #[inline(never)]
        pub fn $name(xs: &[$float], out: &mut [$float]) {
            $function::<Digits<$tenths>>::eval_slice(xs, out);
        }
    )*};
}

tier!(f32_32, f32, 32);
tier!(f32_52, f32, 52);
tier!(f32_65, f32, 65);
tier!(f64_73, f64, 73);
tier!(f64_121, f64, 121);
tier!(f64_147, f64, 147);
