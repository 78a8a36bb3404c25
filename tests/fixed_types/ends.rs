//! Every format that compiles, at the ends of each function's range.
//!
//! The ends are the `fixed` crate's own constants, which it rounds down.

use fixed::consts::PI;
use fixed::types::*;
use kit::contract::{Case, Measure};
use kit::{Entry, Function, Unit, Width, entries};
use tiered_trig::{Acos, Asin, Atan2, Tan, Wrap};
use tiered_trig::{Degrees, Digits52, Digits121, Domain, Precision, Radians, Turns};

use crate::{Number, judge};

/// Its error is far below any format's step, so that only the conversion shows.
type P = Digits121;

fn half_turn(unit: Unit) -> I16F112 {
    match unit {
        Unit::Radians => I16F112::from_bits((PI.to_bits() >> 14) as i128),
        _ => I16F112::from_num(unit.turn() / 2.0),
    }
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

/// The corners, and the first multiples of a quarter turn.
fn angles<T: Number>(unit: Unit) -> Vec<T> {
    let quarters = (1..=14).map(|count| T::saturating_from_num(half_turn(unit) / 2 * count));
    quarters.flat_map(around).chain(corners()).collect()
}

/// Each result is within a step of the true one, and within the function's range.
fn check_ends<T: Number>(function: Function, unit: Unit, eval: fn(T, T) -> [T; 2]) {
    let contract = function.contract();
    let [least, greatest] = contract.range.map(|end| match contract.measure {
        Measure::Angle => T::saturating_from_num(half_turn(unit) / 2 * (4.0 * end.abs()) as i128),
        _ => T::saturating_from_num(end.abs()),
    });
    let firsts = if function.takes_angle() {
        angles(unit)
    } else {
        corners()
    };
    let seconds = if function.arity() == 2 {
        corners()
    } else {
        vec![T::ZERO]
    };
    for (&a, &b) in firsts
        .iter()
        .flat_map(|a| seconds.iter().map(move |b| (a, b)))
    {
        let result = eval(a, b)[0];
        judge(function, unit, P::TENTHS, [a, b], result);
        assert!(
            -least <= result && result <= greatest,
            "{function:?} of {a}, {b} is {result}"
        );
    }
}

fn check_wrap<D: Domain, T: Number>() {
    let (unit, step): (_, f64) = (Unit::of::<D>(), T::DELTA.to_num());
    let (turn, end) = (unit.turn(), half_turn(unit));
    let is_in_range = |x: T| -end <= x.to_num::<I64F64>() && x.to_num::<I64F64>() <= end;
    for x in angles::<T>(unit) {
        let wrapped = Wrap::<P, D>::eval(x);
        assert!(is_in_range(wrapped), "{x} wraps to {wrapped}");
        assert!(wrapped == x || !is_in_range(x), "{x} moves to {wrapped}");
        assert_eq!(Wrap::<P, D>::eval(wrapped), wrapped, "from {x}");
        // Unlike a difference of angles, a chord needs no reduction.
        let [(a, b), (c, d)] = [x, wrapped].map(|x| {
            let of = |function| Case::new(function, Width::F64, unit, [x.to_num(), 0.0]).value;
            (of(Function::Sin), of(Function::Cos))
        });
        let chord = (a - c).hypot(b - d) * turn / std::f64::consts::TAU;
        assert!(chord <= step, "{x} wraps to {wrapped}");
    }
}

/// A check of each function in each domain, on the format `T`.
macro_rules! check {
    ($($function:ident)|+ in $domains:tt) => { $(check!(@ $function $domains);)+ };
    (@ $function:ident [$($domain:ty),+]) => {
        $(check_ends(Function::$function, Unit::of::<$domain>(), entries::$function::eval::<P, $domain, T>);)+
    };
}

// Each of these adds the functions that need so many integer bits.

fn from_0_bits<T: Number>() {
    check_wrap::<Radians, T>();
    check_wrap::<Turns, T>();
    check_wrap::<Degrees, T>();
    check!(Tan in [Radians, Turns, Degrees]);
    check!(Asin | Acos | Atan | Atan2 in [Turns]);
}

fn from_1_bit<T: Number>() {
    from_0_bits::<T>();
    check!(Sin | Cos | Sinc in [Radians, Turns, Degrees]);
}

fn from_2_bits<T: Number>() {
    from_1_bit::<T>();
    check!(Asin | Atan in [Radians]);
}

fn from_3_bits<T: Number>() {
    from_2_bits::<T>();
    check!(Acos | Atan2 in [Radians]);
}

fn from_8_bits<T: Number>() {
    from_3_bits::<T>();
    check!(Asin | Atan in [Degrees]);
}

fn from_9_bits<T: Number>() {
    from_8_bits::<T>();
    check!(Acos | Atan2 in [Degrees]);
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
