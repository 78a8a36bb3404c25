//! bˣ = 2ᵏ·2ʳ, for the whole number of octaves k that is nearest, and the rest |r| ≤ ½.

use super::polynomial::polynomial;
use crate::lanes::bits::{bias, fraction_bits};
use crate::lanes::{COMPARES_SLOWLY, Format, Lanes, normal};
use crate::plan::{Conversion, ExponentialPlan};

/// A sum with this is rounded to an integer, and has that plus `offset` in its last bits.
pub const fn shift<E: Format>(offset: i32) -> f64 {
    1.5 * E::INTEGRAL + offset as f64
}

/// b^(x + low), at any x. Only base 2 takes a `low`, which is within a few ulps of x.
#[inline(always)]
pub fn exponential<V: Lanes>(x: V, low: Option<V>, plan: &ExponentialPlan<V::Element>) -> V {
    let places = const { fraction_bits::<V::Element>() };
    if COMPARES_SLOWLY && !x.is_beyond(plan.normal_below) {
        // One branch costs less than the limits, and the bits are the same.
        let (shifted, power) = split(x, low, x.constant(const { shift::<V::Element>(0) }), plan);
        return power.bits_plus(shifted.bits_up(places));
    }
    let limited = x
        .at_most(x.constant(plan.limit))
        .at_least(x.constant(-plan.limit));
    let low = match low {
        Some(low) => Some(V::select(limited.equals(x), low, x.constant(0.0))),
        None => None,
    };
    let shift = x.constant(const { shift::<V::Element>(2 * bias::<V::Element>()) });
    let (shifted, power) = split(limited, low, shift, plan);
    // 2ᵏ may be out of range where the result is not. Its two halves are normal, so only the last
    // product rounds, and that overflows or underflows just as the result should.
    let first = shifted
        .bits_up(places - 1)
        .bits_and(x.constant(f64::INFINITY));
    let second = shifted.bits_up(places).bits_minus(first);
    power * first * second
}

/// k + `shift`, and 2ʳ.
#[inline(always)]
fn split<V: Lanes>(x: V, low: Option<V>, shift: V, plan: &ExponentialPlan<V::Element>) -> (V, V) {
    let (shifted, r) = match plan.conversion {
        Conversion::None => {
            let shifted = x + shift;
            (shifted, x - (shifted - shift))
        }
        Conversion::Product(scale) => {
            let factor = x.splat(scale.to_octaves.value);
            let shifted = x.mul_add(factor, shift);
            (shifted, x.mul_add(factor, shift - shifted))
        }
        Conversion::Split(scale) => {
            let factor = x.splat(scale.to_octaves.value);
            let shifted = x.mul_add(factor, shift);
            let (minus_k, [high, low]) = (shift - shifted, scale.octave);
            let rest = minus_k.mul_add(x.splat(low), minus_k.mul_add(x.splat(high), x));
            (shifted, rest * factor)
        }
    };
    let r = match low {
        Some(low) => r + low,
        None => r,
    };
    (shifted, polynomial(normal::signed_argument(r), plan.p))
}
