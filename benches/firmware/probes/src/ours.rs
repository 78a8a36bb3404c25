//! This crate's functions.

use kit::{Entry, entries};
use tiered_trig::{Degrees, Digits, Hypot, Radians, Turns, Within, fixed};

/// A probe for each function of a group of the kit's catalogue, at each precision.
macro_rules! floats {
    ($group:ident, $number:tt, $domain:tt = $D:ty, $($tenths:tt)+) => {
        $(kit::functions!($group, floats!($number $tenths $domain $D));)+
    };
    ($kind:tt $($Name:ident $name:ident $arguments:tt $results:tt $std:tt $plans:tt)+) => {
        $(floats!(@ $kind $Name $name $results);)+
    };
    (@ ($number:tt $tenths:tt $domain:tt $D:ty) $Name:ident $name:ident ($only:ident)) => {
        probe!(ours.$name.$number.$tenths.$domain, |a, b: $number| -> $number {
            entries::$Name::eval::<Digits<$tenths>, $D, _>(a, b)[0]
        });
    };
    (@ ($number:tt $tenths:tt $domain:tt $D:ty) $Name:ident $name:ident $both:tt) => {
        probe!(ours.$name.$number.$tenths.$domain, |a, b: $number| -> ($number, $number) {
            entries::$Name::eval::<Digits<$tenths>, $D, _>(a, b).into()
        });
    };
}

floats!(trigonometry, f32, radians = Radians, 32 52 60 65 73);
floats!(trigonometry, f32, within7 = Within<7>, 32 52 60 73);
floats!(trigonometry, f32, turns = Turns, 32 52 60 73);
floats!(trigonometry, f32, degrees = Degrees, 32 52 60 73);
// The fused band, which the other cores lack.
#[cfg(target_abi = "eabihf")]
const _: () = {
    floats!(trigonometry, f32, within7 = Within<7>, 65);
    floats!(trigonometry, f32, turns = Turns, 65);
    floats!(trigonometry, f32, degrees = Degrees, 65);
};
floats!(trigonometry, f64, radians = Radians, 32 52 73 121 147);
floats!(trigonometry, f64, turns = Turns, 73 147);
floats!(trigonometry, f64, degrees = Degrees, 73 147);

floats!(reals, f32, reals = Radians, 32 52 73);
floats!(reals, f64, reals = Radians, 73 121 147);
probe!(ours.hypot.f32.65.reals, |x, y: f32| -> f32 {
    Hypot::<Digits<65>>::eval(x, y)
});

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
        probe!(ours.log2.q31.$tenths.levels, |x, _: i32| -> i32 {
            fixed::log2::<Digits<$tenths>>(x)
        });
        probe!(ours.exp2.q31.$tenths.levels, |x, _: i32| -> i32 {
            fixed::exp2::<Digits<$tenths>>(x)
        });
        probe!(ours.hypot.q31.$tenths.levels, |x, y: i32| -> i32 {
            fixed::hypot::<Digits<$tenths>>(x, y)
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
