//! bˣ = 2ᵏ·2ʳ, for the whole number of octaves k that is nearest, and the rest |r| ≤ ½.

use super::polynomial::polynomial;
use crate::lanes::bits::{bias, fraction_bits};
use crate::lanes::{COMPARES_SLOWLY, Format, Lanes, normal};
use crate::plan::{Conversion, ExponentialPlan, floor};

/// A sum with this is rounded to an integer, and has that plus `offset` in its last bits.
pub const fn shift<E: Format>(offset: i32) -> f64 {
    1.5 * E::INTEGRAL + offset as f64
}

/// The tables' powers are this many octaves too large, since the two factors of 2ᵏ are too small.
const fn headroom<E: Format>() -> i32 {
    2 * bias::<E>() - floor::<E>()
}

/// b^(x + low), at any x. Only base 2 takes a `low`, which is within a few ulps of x.
#[inline(always)]
pub fn exponential<V: Lanes>(x: V, low: Option<V>, plan: &ExponentialPlan<V::Element>) -> V {
    let places = const { fraction_bits::<V::Element>() };
    if COMPARES_SLOWLY && !x.is_beyond(plan.normal_below) {
        // One branch costs less than the limits, and the bits are the same.
        let shift = x.constant(const { shift::<V::Element>(-headroom::<V::Element>()) });
        let (shifted, power) = split(x, low, shift, plan);
        return power.bits_plus(shifted.bits_up(places));
    }
    let (limited, least) = (x.at_most(x.constant(plan.greatest)), x.constant(plan.least));
    let limited = match plan.cutoff {
        Some(cutoff) => V::select(x.less(x.constant(cutoff)), least, limited),
        None => limited.at_least(least),
    };
    let low = match low {
        Some(low) => Some(low.cleared_where(!limited.equals(x))),
        None => None,
    };
    let shift = x.constant(const { shift::<V::Element>(floor::<V::Element>()) });
    let (shifted, power) = split(limited, low, shift, plan);
    // 2ᵏ may be out of range where the result is not. So k + floor is shared between the exponent
    // fields of two factors, and only the last product rounds, overflows or underflows. At the
    // floor both are zero, which is quick, where an underflow to zero would be slow.
    let first = shifted
        .bits_up(places - 1)
        .bits_and(x.constant(f64::INFINITY));
    let second = shifted.bits_up(places).bits_minus(first);
    power * first * second
}

/// k + `shift`, and 2^(r + headroom).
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
