//! The true values of the functions that have a unit.

use astro_float::{BigFloat, RoundingMode::ToEven};

use crate::Function::{Acos, Asin, Atan, Atan2, Cos, Sin, Sinc, Tan, Wrap};
use crate::Unit;
use crate::contract::Case;
use crate::oracle::{self, ALL_BITS, big, div, half_pi, mul};

/// |x| as whole quarter turns modulo 4, and a rest. Every step is exact.
fn quadrant_and_rest(x: f64, unit: Unit) -> (usize, f64) {
    let (wrapped, quarter) = (x.abs() % unit.turn(), unit.turn() / 4.0);
    let quarters = (wrapped / quarter).round();
    (quarters as usize % 4, wrapped - quarters * quarter)
}

pub fn exact(case: Case) -> Option<f64> {
    let (a, b) = (case.x, if case.function == Atan { 1.0 } else { case.y });
    let eighths = |count: f64| Some(case.width.round(count * (case.unit.turn() / 8.0)));
    let signed = |count: f64| eighths(count.copysign(a));
    match case.function {
        _ if a.is_nan() => Some(f64::NAN),
        Asin | Acos if a.abs() > 1.0 => Some(f64::NAN),
        Asin if a == 0.0 || a.abs() == 1.0 => signed(2.0 * a),
        Acos if a == 0.0 || a.abs() == 1.0 => eighths(2.0 - 2.0 * a),
        Asin | Acos => None,
        Atan | Atan2 => match () {
            () if b.is_nan() => Some(f64::NAN),
            () if a == 0.0 || a.is_finite() && b.is_infinite() => signed(2.0 - 2.0 * b.signum()),
            () if a.abs() == b.abs() => signed(2.0 - b.signum()),
            () if b == 0.0 || a.is_infinite() => signed(2.0),
            () => None,
        },
        Sinc if a == 0.0 => Some(1.0),
        Sinc if a.is_infinite() => Some(0.0),
        _ if a.is_infinite() => Some(f64::NAN),
        Wrap if Some(a.abs()) <= eighths(4.0) => Some(a),
        Sin if Some(a.abs()) == eighths(2.0) => Some(a.signum()),
        _ if case.unit == Unit::Radians && a != 0.0 => None,
        Wrap => Some(case.value),
        _ => exact_in_quadrants(case),
    }
}

/// With the signs of IEEE 754's `sinPi`, `cosPi` and `tanPi`.
fn exact_in_quadrants(case: Case) -> Option<f64> {
    let (quadrant, rest) = quadrant_and_rest(case.x, case.unit);
    // A sine of zero has the sign of x, and a cosine of zero is positive.
    let sin = [0.0, 1.0, 0.0, -1.0][quadrant] * case.x.signum();
    let cos = [1.0, 0.0, -1.0, 0.0][quadrant];
    match case.function {
        Sin if rest == 0.0 => Some(sin),
        Cos if rest == 0.0 => Some(cos),
        Tan if rest == 0.0 => Some(sin / cos),
        Tan if rest.abs() == case.unit.turn() / 8.0 => Some(case.value.signum()),
        Sinc if rest == 0.0 && sin == 0.0 => Some(0.0),
        _ => None,
    }
}

/// Of a function of an angle.
pub fn quick(
    Case {
        function, unit, x, ..
    }: Case,
) -> f64 {
    let (turn, to_radians) = (unit.turn(), Unit::Radians.turn() / unit.turn());
    let sin_cos = || {
        let (quadrant, rest) = quadrant_and_rest(x, unit);
        let (s, c) = (rest * to_radians).sin_cos();
        let (sin, cos) = [(s, c), (c, -s), (-s, -c), (-c, s)][quadrant];
        (sin * x.signum(), cos)
    };
    match function {
        Sinc if x.abs() < 1e-100 => 1.0,
        _ if unit == Unit::Radians => function.by_std(x, 0.0),
        Sin => sin_cos().0,
        Cos => sin_cos().1,
        Tan => sin_cos().0 / sin_cos().1,
        Sinc => sin_cos().0 / (x * to_radians),
        Wrap => match x % turn {
            rest if rest.abs() > turn / 2.0 => rest - turn.copysign(x),
            rest => rest,
        },
        _ => unreachable!("{function:?} has no single result of an angle"),
    }
}

pub fn sin_cos(x: &BigFloat, unit: Unit) -> (BigFloat, BigFloat) {
    oracle::sin_cos(x, &unit.right_angle())
}

pub fn tan(x: &BigFloat, unit: Unit) -> BigFloat {
    let (sin, cos) = sin_cos(x, unit);
    div(&sin, &cos)
}

pub fn sinc(x: &BigFloat, unit: Unit) -> BigFloat {
    if x.is_zero() {
        return big(1.0);
    }
    let radians = mul(&div(x, &unit.right_angle()), &half_pi());
    div(&sin_cos(x, unit).0, &radians)
}

pub fn wrap(x: &BigFloat, unit: Unit) -> BigFloat {
    let turn = unit.right_angle().mul(&big(4.0), ALL_BITS, ToEven);
    let turns = x.div(&turn, ALL_BITS, ToEven);
    let nearest = turns.add(&big(0.5), ALL_BITS, ToEven).floor();
    x.sub(&nearest.mul(&turn, ALL_BITS, ToEven), ALL_BITS, ToEven)
}

pub fn in_unit(radians: &BigFloat, unit: Unit) -> BigFloat {
    mul(&div(radians, &half_pi()), &unit.right_angle())
}
