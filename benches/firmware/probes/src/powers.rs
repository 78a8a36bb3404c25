//! This crate's exponentials, logarithms, tanh, pow and hypot.

use tiered_trig::{Digits, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};

macro_rules! of_one {
    ($number:tt, $tenths:tt, $($name:tt = $Function:ident)+) => {$(
        probe!(ours.$name.$number.$tenths.reals, |x, _: $number| -> $number {
            $Function::<Digits<$tenths>>::eval(x)
        });
    )+};
}

macro_rules! powers {
    ($number:tt, $($tenths:tt)+) => {$(
        of_one!($number, $tenths, exp = Exp exp2 = Exp2 exp10 = Exp10 tanh = Tanh);
        of_one!($number, $tenths, ln = Ln log2 = Log2 log10 = Log10);
        probe!(ours.pow.$number.$tenths.reals, |x, y: $number| -> $number {
            Pow::<Digits<$tenths>>::eval(x, y)
        });
        probe!(ours.hypot.$number.$tenths.reals, |x, y: $number| -> $number {
            Hypot::<Digits<$tenths>>::eval(x, y)
        });
    )+};
}

powers!(f32, 32 52 73);
probe!(ours.hypot.f32.65.reals, |x, y: f32| -> f32 {
    Hypot::<Digits<65>>::eval(x, y)
});
powers!(f64, 73 121 147);
