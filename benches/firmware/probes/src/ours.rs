//! This crate's functions.

use tiered_trig::{
    Acos, Asin, Atan, Atan2, Cos, Degrees, Digits, Radians, Sin, SinCos, Tan, Turns, Within, fixed,
};

macro_rules! floats {
    ($number:tt, $domain:tt = $D:ty, $($tenths:tt)+) => {$(
        probe!(ours.sin.$number.$tenths.$domain, |x, _: $number| -> $number {
            Sin::<Digits<$tenths>, $D>::eval(x)
        });
        probe!(ours.cos.$number.$tenths.$domain, |x, _: $number| -> $number {
            Cos::<Digits<$tenths>, $D>::eval(x)
        });
        probe!(ours.sin_cos.$number.$tenths.$domain, |x, _: $number| -> ($number, $number) {
            SinCos::<Digits<$tenths>, $D>::eval(x)
        });
        probe!(ours.tan.$number.$tenths.$domain, |x, _: $number| -> $number {
            Tan::<Digits<$tenths>, $D>::eval(x)
        });
        probe!(ours.asin.$number.$tenths.$domain, |x, _: $number| -> $number {
            Asin::<Digits<$tenths>, $D>::eval(x)
        });
        probe!(ours.acos.$number.$tenths.$domain, |x, _: $number| -> $number {
            Acos::<Digits<$tenths>, $D>::eval(x)
        });
        probe!(ours.atan.$number.$tenths.$domain, |x, _: $number| -> $number {
            Atan::<Digits<$tenths>, $D>::eval(x)
        });
        probe!(ours.atan2.$number.$tenths.$domain, |y, x: $number| -> $number {
            Atan2::<Digits<$tenths>, $D>::eval(y, x)
        });
    )+};
}

floats!(f32, radians = Radians, 32 52 60 65 73);
floats!(f32, within7 = Within<7>, 32 52 60 73);
floats!(f32, turns = Turns, 32 52 60 73);
floats!(f32, degrees = Degrees, 32 52 60 73);
// The fused band, which the other cores lack.
#[cfg(target_abi = "eabihf")]
const _: () = {
    floats!(f32, within7 = Within<7>, 65);
    floats!(f32, turns = Turns, 65);
    floats!(f32, degrees = Degrees, 65);
};
floats!(f64, radians = Radians, 32 52 73 121 147);
floats!(f64, turns = Turns, 73 147);
floats!(f64, degrees = Degrees, 73 147);

macro_rules! integers {
    ($($tenths:tt)+) => {$(
        probe!(ours.sin.q31.$tenths.phase, |phase, _: i32| -> i32 {
            fixed::sin::<Digits<$tenths>>(phase as u32)
        });
        probe!(ours.cos.q31.$tenths.phase, |phase, _: i32| -> i32 {
            fixed::cos::<Digits<$tenths>>(phase as u32)
        });
        probe!(ours.sin_cos.q31.$tenths.phase, |phase, _: i32| -> (i32, i32) {
            fixed::sin_cos::<Digits<$tenths>>(phase as u32)
        });
        probe!(ours.atan2.q31.$tenths.phase, |y, x: i32| -> i32 {
            fixed::atan2::<Digits<$tenths>>(y, x)
        });
        probe!(ours.sin_cos.q15.$tenths.phase, |phase, _: i32| -> (i32, i32) {
            let (sin, cos) = fixed::sin_cos_q15::<Digits<$tenths>>(phase as u16);
            (sin.into(), cos.into())
        });
        probe!(ours.atan2.q15.$tenths.phase, |y, x: i32| -> i32 {
            fixed::atan2_q15::<Digits<$tenths>>(y as i16, x as i16).into()
        });
    )+};
}

integers!(32 52 73 90);
