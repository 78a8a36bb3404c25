//! Every format that compiles, at the ends of each function's range.
//!
//! The ends are the `fixed` crate's own constants, which it rounds down.

use fixed::consts::PI;
use fixed::types::*;
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, Sinc, Tan, Wrap};
use tiered_trig::{Degrees, Digits52, Digits121, Domain, Radians, Turns};

use crate::{Number, assert_near};

/// Its error is far below any format's step, so that only the conversion shows.
type P = Digits121;

trait Unit: Domain {
    const HALF_TURN: I16F112;
}

impl Unit for Radians {
    const HALF_TURN: I16F112 = I16F112::from_bits((PI.to_bits() >> 14) as i128);
}

impl Unit for Turns {
    const HALF_TURN: I16F112 = I16F112::lit("0.5");
}

impl Unit for Degrees {
    const HALF_TURN: I16F112 = I16F112::lit("180");
}

/// `x` and its nearest neighbours, with either sign, as far as the format has them.
fn around<T: Number>(x: T) -> Vec<T> {
    let beside = [x.saturating_sub(T::DELTA), x, x.saturating_add(T::DELTA)];
    beside
        .into_iter()
        .flat_map(|x| [x, x.saturating_neg()])
        .collect()
}

/// The ends of the format, zero, and ±1.
fn corners<T: Number>() -> Vec<T> {
    [T::MIN, T::ZERO, T::saturating_from_num(1)]
        .into_iter()
        .flat_map(around)
        .collect()
}

/// An angle that is within a step of `radians`, and within ±`end`.
#[track_caller]
fn assert_angle<D: Unit, T: Number>(angle: T, radians: f64, end: I16F112, input: (T, T)) {
    let exact = radians / std::f64::consts::PI * D::HALF_TURN.to_num::<f64>();
    assert_near(angle, exact, 1e-10, input);
    let end = T::saturating_from_num(end);
    assert!(
        -end <= angle && angle <= end,
        "{input:?} gives {angle}, beyond {end}"
    );
}

fn check_quarter_turns<D: Unit, T: Number>() {
    for x in corners::<T>() {
        let (exact, end): (f64, _) = (x.to_num(), D::HALF_TURN / 2);
        assert_angle::<D, T>(
            Asin::<P, D>::eval(x),
            exact.clamp(-1.0, 1.0).asin(),
            end,
            (x, x),
        );
        assert_angle::<D, T>(Atan::<P, D>::eval(x), exact.atan(), end, (x, x));
    }
}

fn check_half_turns<D: Unit, T: Number>() {
    for x in corners::<T>() {
        let (exact, angle): (f64, _) = (x.to_num(), Acos::<P, D>::eval(x));
        assert_angle::<D, T>(angle, exact.clamp(-1.0, 1.0).acos(), D::HALF_TURN, (x, x));
        assert!(angle >= T::ZERO);
        for y in corners::<T>() {
            let radians = y.to_num::<f64>().atan2(exact);
            assert_angle::<D, T>(Atan2::<P, D>::eval(y, x), radians, D::HALF_TURN, (y, x));
        }
    }
}

/// The format's own ends, and the first multiples of a quarter turn.
fn angles<D: Unit, T: Number>() -> Vec<T> {
    let quarters = (1..=14).map(|count| T::saturating_from_num(D::HALF_TURN / 2 * count));
    quarters.flat_map(around).chain(corners()).collect()
}

fn check_wrap_and_tangent<D: Unit, T: Number>() {
    let (turn, step): (f64, f64) = ((D::HALF_TURN * 2).to_num(), T::DELTA.to_num());
    let is_in_range =
        |x: T| -D::HALF_TURN <= x.to_num::<I64F64>() && x.to_num::<I64F64>() <= D::HALF_TURN;
    for x in angles::<D, T>() {
        let wrapped = Wrap::<P, D>::eval(x);
        assert!(is_in_range(wrapped), "{x} wraps to {wrapped}");
        assert!(wrapped == x || !is_in_range(x), "{x} moves to {wrapped}");
        assert_eq!(Wrap::<P, D>::eval(wrapped), wrapped, "from {x}");
        // Unlike a difference of angles, a chord needs no reduction.
        let [(a, b), (c, d)] = [x, wrapped].map(|x| crate::sin_cos(x.to_num(), turn));
        assert!(
            (a - c).hypot(b - d) * turn / std::f64::consts::TAU <= step,
            "{x} wraps to {wrapped}"
        );
        if b != 0.0 {
            assert_near(
                Tan::<P, D>::eval(x),
                a / b,
                1e-11 * (a / b).abs().min(T::MAX.to_num()),
                x,
            );
        }
    }
}

fn check_waves<D: Unit, T: Number>() {
    let (turn, one): (f64, _) = ((D::HALF_TURN * 2).to_num(), T::saturating_from_num(1));
    for x in angles::<D, T>() {
        let (sin, cos) = crate::sin_cos(x.to_num(), turn);
        let radians = x.to_num::<f64>() / turn * std::f64::consts::TAU;
        let sinc = if radians == 0.0 { 1.0 } else { sin / radians };
        let results = [
            Sin::<P, D>::eval(x),
            Cos::<P, D>::eval(x),
            Sinc::<P, D>::eval(x),
        ];
        for (result, exact) in results.into_iter().zip([sin, cos, sinc]) {
            assert_near(result, exact, 1e-11, x);
            assert!(-one <= result && result <= one, "{x} gives {result}");
        }
    }
}

// Each of these adds the functions that need so many integer bits.

fn from_0_bits<T: Number>() {
    check_wrap_and_tangent::<Radians, T>();
    check_wrap_and_tangent::<Turns, T>();
    check_wrap_and_tangent::<Degrees, T>();
    check_quarter_turns::<Turns, T>();
    check_half_turns::<Turns, T>();
}

fn from_1_bit<T: Number>() {
    from_0_bits::<T>();
    check_waves::<Radians, T>();
    check_waves::<Turns, T>();
    check_waves::<Degrees, T>();
}

fn from_2_bits<T: Number>() {
    from_1_bit::<T>();
    check_quarter_turns::<Radians, T>();
}

fn from_3_bits<T: Number>() {
    from_2_bits::<T>();
    check_half_turns::<Radians, T>();
}

fn from_8_bits<T: Number>() {
    from_3_bits::<T>();
    check_quarter_turns::<Degrees, T>();
}

fn from_9_bits<T: Number>() {
    from_8_bits::<T>();
    check_half_turns::<Degrees, T>();
}

macro_rules! formats {
    ($($check:ident: $($format:ident)*;)*) => {$($($check::<$format>();)*)*};
}

#[test]
fn every_format_stays_in_each_range() {
    formats! {
        from_0_bits: I0F16 I0F32;
        from_1_bit: I1F15 I1F31;
        from_2_bits: I2F14 I2F30;
        from_3_bits: I3F13 I4F12 I5F11 I6F10 I7F9 I3F29 I4F28 I5F27 I6F26 I7F25;
        from_8_bits: I8F8 I8F24;
        from_9_bits: I9F7 I10F6 I11F5 I12F4 I13F3 I14F2 I15F1 I16F0
            I9F23 I10F22 I11F21 I12F20 I13F19 I14F18 I15F17 I16F16 I17F15 I18F14 I19F13 I20F12
            I21F11 I22F10 I23F9 I24F8 I25F7 I26F6 I27F5 I28F4 I29F3 I30F2 I31F1 I32F0;
    }
}

#[test]
fn the_arcsine_of_one_is_the_types_own_right_angle() {
    let angle = Asin::<Digits52>::eval(I16F16::ONE);
    assert_eq!(angle, I16F16::FRAC_PI_2);
    assert_eq!(Tan::<Digits52>::eval(angle), I16F16::MAX);
    assert_eq!(Asin::<Digits52>::eval(-I4F12::ONE), -I4F12::FRAC_PI_2);
}

#[test]
fn a_half_turn_is_the_types_own_pi() {
    assert_eq!(Acos::<Digits52>::eval(-I8F24::ONE), I8F24::PI);
    assert_eq!(Atan2::<Digits52>::eval(I8F24::ZERO, -I8F24::ONE), I8F24::PI);
}

#[test]
fn a_wrapped_angle_lands_in_range_and_stays() {
    let wrapped = Wrap::<Digits52>::eval(I4F12::from_bits(12868));
    assert_eq!([wrapped, Wrap::<Digits52>::eval(wrapped)], [-I4F12::PI; 2]);
}

#[test]
fn wrap_keeps_a_least_value_that_is_in_range() {
    let wrapped = (
        Wrap::<Digits52, Turns>::eval(I0F16::MIN),
        Wrap::<Digits52>::eval(I1F15::MIN),
        Wrap::<Digits52, Degrees>::eval(I8F8::MIN),
    );
    assert_eq!(wrapped, (I0F16::MIN, I1F15::MIN, I8F8::MIN));
}
