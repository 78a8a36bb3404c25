//! Two functions for each choice of arithmetic, whose assembly `chips.py` reads. An arcsine has both
//! products and a square root, and so has a hypotenuse of the other kernels' results.
#![no_std]

use tiered_trig::{Asin, Digits32, Digits52, Digits73, Digits121, Exp, Hypot, Ln, Pow, Tanh};

#[unsafe(no_mangle)]
pub fn coarse_f32(x: f32) -> f32 {
    Asin::<Digits52>::eval(x)
}

#[unsafe(no_mangle)]
pub fn fine_f32(x: f32) -> f32 {
    Asin::<Digits73>::eval(x)
}

#[unsafe(no_mangle)]
pub fn any_f64(x: f64) -> f64 {
    Asin::<Digits121>::eval(x)
}

#[unsafe(no_mangle)]
pub fn coarse_f32_powers(x: f32, y: f32) -> f32 {
    type P = Digits32;
    let power = Pow::<P>::eval(Exp::<P>::eval(x), Tanh::<P>::eval(y));
    Hypot::<P>::eval(power, Ln::<P>::eval(x))
}

#[unsafe(no_mangle)]
pub fn fine_f32_powers(x: f32, y: f32) -> f32 {
    type P = Digits73;
    let power = Pow::<P>::eval(Exp::<P>::eval(x), Tanh::<P>::eval(y));
    Hypot::<P>::eval(power, Ln::<P>::eval(x))
}

#[unsafe(no_mangle)]
pub fn any_f64_powers(x: f64, y: f64) -> f64 {
    type P = Digits121;
    let power = Pow::<P>::eval(Exp::<P>::eval(x), Tanh::<P>::eval(y));
    Hypot::<P>::eval(power, Ln::<P>::eval(x))
}
