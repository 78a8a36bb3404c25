//! The Rust libraries that we are measured against.

use libm::Libm;
use micromath::F32Ext;

/// A probe under each of our names, for the function of `$owner` that follows it.
macro_rules! peers {
    ($library:ident.$float:ident, $owner:ty; $($name:ident $one:ident),+; $($binary:ident $two:ident),+; $pair:ident) => {
        $(probe!($library.$name.$float, |x, _: $float| -> $float { <$owner>::$one(x) });)+
        $(probe!($library.$binary.$float, |a, b: $float| -> $float { <$owner>::$two(a, b) });)+
        probe!($library.sin_cos.$float, |x, _: $float| -> ($float, $float) { <$owner>::$pair(x) });
    };
}

macro_rules! of_libm {
    ($float:ident) => {
        peers! {
            libm.$float, Libm<$float>;
            sin sin, cos cos, tan tan, asin asin, acos acos, atan atan, exp exp, exp2 exp2, exp10 exp10,
            ln log, log2 log2, log10 log10, tanh tanh, exp_m1 expm1, ln_1p log1p, cbrt cbrt, sqrt sqrt;
            atan2 atan2, pow pow, hypot hypot; sincos
        }
        probe!(libm.inv_sqrt.$float, |x, _: $float| -> $float {
            1.0 / Libm::<$float>::sqrt(x)
        });
    };
}

of_libm!(f32);
of_libm!(f64);

peers! {
    micromath.f32, f32;
    sin sin, cos cos, tan tan, asin asin, acos acos, atan atan, exp exp, ln ln;
    atan2 atan2, pow powf, hypot hypot; sin_cos
}

probe!(idsp.sin_cos.q31, |phase, _: i32| -> (i32, i32) {
    let (cos, sin) = idsp::cossin(phase);
    (sin, cos)
});
probe!(idsp.atan2.q31, |y, x: i32| -> i32 { idsp::atan2(y, x) });
