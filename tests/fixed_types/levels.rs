//! `Log2`, `Exp2` and `Hypot`.

use ::fixed::types::{I0F32, I1F15, I6F26, I8F8, I16F16, I32F0};
use tiered_trig::{Digits32, Digits52, Digits121, Exp2, Hypot, Log2, Precision};

use super::{Function, Number, Unit::Radians, judge, values};

fn check<P: Precision, T: Number>() {
    for (x, y) in values::<T>(4).into_iter().zip(values(5).into_iter().rev()) {
        judge(
            Function::Log2,
            Radians,
            P::TENTHS,
            [x, y],
            Log2::<P>::eval(x),
        );
        judge(
            Function::Exp2,
            Radians,
            P::TENTHS,
            [x, y],
            Exp2::<P>::eval(x),
        );
        judge(
            Function::Hypot,
            Radians,
            P::TENTHS,
            [x, y],
            Hypot::<P>::eval(x, y),
        );
    }
}

#[test]
fn levels_are_accurate_and_saturate() {
    check::<Digits32, I8F8>();
    check::<Digits52, I1F15>();
    check::<Digits52, I16F16>();
    check::<Digits32, I32F0>();
    check::<Digits121, I6F26>();
    check::<Digits121, I0F32>();
}

#[test]
fn powers_of_two_are_exact() {
    for n in -16..15 {
        let (exponent, power) = (I16F16::from_num(n), I16F16::from_bits(1 << (n + 16)));
        assert_eq!(Exp2::<Digits32>::eval(exponent), power);
        assert_eq!(Log2::<Digits32>::eval(power), exponent);
    }
}
