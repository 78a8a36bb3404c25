//! This crate and `cordic` on the `fixed` crate's `I16F16`, which travels as its bits.

use fixed::types::I16F16;
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Digits, Exp2, Hypot, Log2, Sin, SinCos, Tan};

macro_rules! one {
    ($($name:tt).+, $function:expr) => {
        probe!($($name).+, |x, _: i32| -> i32 { $function(I16F16::from_bits(x)).to_bits() });
    };
}

macro_rules! two_results {
    ($($name:tt).+, $function:expr) => {
        probe!($($name).+, |x, _: i32| -> (i32, i32) {
            let (sin, cos) = $function(I16F16::from_bits(x));
            (sin.to_bits(), cos.to_bits())
        });
    };
}

macro_rules! two_arguments {
    ($($name:tt).+, $function:expr) => {
        probe!($($name).+, |y, x: i32| -> i32 {
            $function(I16F16::from_bits(y), I16F16::from_bits(x)).to_bits()
        });
    };
}

one!(ours.sin.i16f16.52.radians, Sin::<Digits<52>>::eval);
one!(ours.cos.i16f16.52.radians, Cos::<Digits<52>>::eval);
two_results!(ours.sin_cos.i16f16.52.radians, SinCos::<Digits<52>>::eval);
one!(ours.tan.i16f16.52.radians, Tan::<Digits<52>>::eval);
one!(ours.asin.i16f16.52.radians, Asin::<Digits<52>>::eval);
one!(ours.acos.i16f16.52.radians, Acos::<Digits<52>>::eval);
one!(ours.atan.i16f16.52.radians, Atan::<Digits<52>>::eval);
two_arguments!(ours.atan2.i16f16.52.radians, Atan2::<Digits<52>>::eval);
one!(ours.log2.i16f16.52.levels, Log2::<Digits<52>>::eval);
one!(ours.exp2.i16f16.52.levels, Exp2::<Digits<52>>::eval);
two_arguments!(ours.hypot.i16f16.52.levels, Hypot::<Digits<52>>::eval);

one!(cordic.sin.i16f16, cordic::sin);
one!(cordic.cos.i16f16, cordic::cos);
two_results!(cordic.sin_cos.i16f16, cordic::sin_cos);
one!(cordic.tan.i16f16, cordic::tan);
one!(cordic.asin.i16f16, cordic::asin);
one!(cordic.acos.i16f16, cordic::acos);
one!(cordic.atan.i16f16, cordic::atan);
two_arguments!(cordic.atan2.i16f16, cordic::atan2);
