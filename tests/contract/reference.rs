//! The true values: from `std` with its error bounded, and in arbitrary precision.

use astro_float::{BigFloat, RoundingMode::ToEven};

use crate::oracle::{self, BITS, big, half_pi};
use crate::routine::Pair;
use crate::terms::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use crate::terms::{Unit, Width};

/// |x| as whole quarter turns modulo 4, and a rest. Every step is exact.
fn quadrant_and_rest(x: f64, unit: Unit) -> (usize, f64) {
    let (wrapped, quarter) = (x.abs() % unit.turn(), unit.turn() / 4.0);
    let quarters = (wrapped / quarter).round();
    (quarters as usize % 4, wrapped - quarters * quarter)
}

/// The result, where the contract, C's Annex F or IEEE 754's `sinPi`, `cosPi` and `tanPi` fix it
/// bit for bit.
pub fn exact(function: Function, width: Width, unit: Unit, [a, b]: Pair) -> Option<f64> {
    let eighths = |count: f64| Some(width.round(count * (unit.turn() / 8.0)));
    let signed = |count: f64| eighths(count.copysign(a));
    match function {
        _ if a.is_nan() => Some(f64::NAN),
        Sin | Cos | Tan => exact_of_angle(function, width, unit, a),
        Asin | Acos if a.abs() > 1.0 => Some(f64::NAN),
        Asin if a == 0.0 || a.abs() == 1.0 => signed(2.0 * a),
        Acos if a == 0.0 || a.abs() == 1.0 => eighths(2.0 - 2.0 * a),
        Atan => exact(Atan2, width, unit, [a, 1.0]),
        Atan2 if b.is_nan() => Some(f64::NAN),
        Atan2 if a == 0.0 || a.is_finite() && b.is_infinite() => signed(2.0 - 2.0 * b.signum()),
        Atan2 if a.abs() == b.abs() => signed(2.0 - b.signum()),
        Atan2 if b == 0.0 || a.is_infinite() => signed(2.0),
        _ => None,
    }
}

fn exact_of_angle(function: Function, width: Width, unit: Unit, x: f64) -> Option<f64> {
    if x.is_infinite() {
        return Some(f64::NAN);
    }
    if unit == Unit::Radians && x != 0.0 {
        let is_peak = function == Sin && x.abs() == width.round(unit.turn() / 4.0);
        return is_peak.then_some(x.signum());
    }
    let (quadrant, rest) = quadrant_and_rest(x, unit);
    // A sine of zero has the sign of x, and a cosine of zero is positive.
    let sin = [0.0, 1.0, 0.0, -1.0][quadrant] * x.signum();
    let cos = [1.0, 0.0, -1.0, 0.0][quadrant];
    match function {
        Sin if rest == 0.0 => Some(sin),
        Cos if rest == 0.0 => Some(cos),
        Tan if rest == 0.0 => Some(sin / cos),
        Tan if rest.abs() == unit.turn() / 8.0 => Some(quick(Tan, unit, [x, 0.0]).signum()),
        _ => None,
    }
}

/// Within [`doubt`] of the true value.
pub fn quick(function: Function, unit: Unit, [a, b]: Pair) -> f64 {
    let sin_cos = || {
        if unit == Unit::Radians {
            return (a.sin(), a.cos());
        }
        let (quadrant, rest) = quadrant_and_rest(a, unit);
        let (s, c) = (rest * (Unit::Radians.turn() / unit.turn())).sin_cos();
        let (sin, cos) = [(s, c), (c, -s), (-s, -c), (-c, s)][quadrant];
        (sin * a.signum(), cos)
    };
    match function {
        Sin => sin_cos().0,
        Cos => sin_cos().1,
        Tan if unit == Unit::Radians => a.tan(),
        Tan => sin_cos().0 / sin_cos().1,
        Asin => a.asin() * unit.per_radian(),
        Acos => a.acos() * unit.per_radian(),
        Atan => a.atan() * unit.per_radian(),
        Atan2 => a.atan2(b) * unit.per_radian(),
        SinCos => unreachable!("it has two results"),
    }
}

/// How far a `value` of [`quick`] may be off: `std`'s one ulp, and a change of unit's roundings.
pub fn doubt(function: Function, unit: Unit, [x, _]: Pair, value: f64) -> f64 {
    let ulps = if unit == Unit::Radians { 1.0 } else { 3.0 };
    // glibc's reduction keeps too few bits for the floats closest to a multiple of π/2.
    let is_reduced = unit == Unit::Radians && function.circular().is_some() && x.abs() > 1.0;
    let reduction = if is_reduced {
        1e-26 * (1.0 + value * value)
    } else {
        0.0
    };
    ulps * f64::EPSILON * value.abs() + reduction + 64.0 * f64::from_bits(1)
}

/// Good to 38 digits, for arguments that have no [`exact`] result.
pub fn precise(function: Function, unit: Unit, [a, b]: Pair) -> BigFloat {
    let right_angle = match unit {
        Unit::Radians => half_pi(),
        _ => big(unit.turn() / 4.0),
    };
    let sin_cos = || oracle::sin_cos(&big(a), &right_angle);
    let in_unit = |radians: BigFloat| {
        let right_angles = radians.div(&half_pi(), BITS, ToEven);
        right_angles.mul(&right_angle, BITS, ToEven)
    };
    match function {
        Sin => sin_cos().0,
        Cos => sin_cos().1,
        Tan => {
            let (sin, cos) = sin_cos();
            sin.div(&cos, BITS, ToEven)
        }
        Asin => in_unit(oracle::asin(&big(a))),
        Acos => in_unit(oracle::acos(&big(a))),
        Atan => in_unit(oracle::atan2(&big(a), &big(1.0))),
        Atan2 => in_unit(oracle::atan2(&big(a), &big(b))),
        SinCos => unreachable!("it has two results"),
    }
}

/// `scale` times the [`precise`] value, as a sum of two words.
pub fn in_two_words(function: Function, unit: Unit, arguments: Pair, scale: f64) -> Pair {
    let value = precise(function, unit, arguments).mul(&big(scale), BITS, ToEven);
    let high = oracle::to_f64(&value);
    [high, oracle::to_f64(&value.sub(&big(high), BITS, ToEven))]
}

/// Keeps the low word of a subnormal result, and its error, from underflowing.
pub const MAGNIFIER: f64 = (1_u128 << 120) as f64;

#[test]
fn the_quick_reference_is_within_its_doubt() {
    for function in Function::ALL.into_iter().filter(|&f| f != SinCos) {
        for unit in Unit::ALL {
            let inputs = crate::inputs::all(function, Width::F64, unit);
            for &arguments in inputs.iter().step_by(inputs.len() / 150) {
                if exact(function, Width::F64, unit, arguments).is_none() {
                    let value = quick(function, unit, arguments);
                    let [high, low] = in_two_words(function, unit, arguments, MAGNIFIER);
                    assert!(
                        (value * MAGNIFIER - high - low).abs()
                            <= doubt(function, unit, arguments, value) * MAGNIFIER,
                        "{function:?} of {arguments:?} in {unit:?} is not {value:e}"
                    );
                }
            }
        }
    }
}
