//! One function for each choice of arithmetic, whose assembly `chips.py` reads. An arcsine has both
//! products and a square root.
#![no_std]

use tiered_trig::{Asin, Digits52, Digits73, Digits121};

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
