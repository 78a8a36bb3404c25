//! bˣ from 2ᵏ·2ʳ, for a whole k and a small rest r.
//!
//! 2ᵏ may be out of range where the result is not, so it comes in two factors that are normal. Only
//! the last product rounds, overflows or underflows. At the [`floor`] the factors are zero, which
//! is quick, where an underflow to zero would be slow. That leaves them too small by some octaves
//! of *headroom*, which the tables make up for.

use super::polynomial::polynomial;
use crate::lanes::bits::{bias, fraction_bits};
use crate::lanes::{COMPARES_SLOWLY, Format, Lanes, normal};
use crate::plan::{Conversion, ExponentialPlan, floor};
use crate::table::exponential::Scale;

/// A sum with this is rounded to an integer, and has that plus `offset` in its last bits.
pub const fn shift<E: Format>(offset: i32) -> f64 {
    1.5 * E::INTEGRAL + offset as f64
}

/// b^(x + low), at any x. Only base 2 takes a `low`, which is within a few ulps of x.
#[inline(always)]
#[allow(
    clippy::manual_map,
    reason = "a closure would not inherit the instruction set"
)]
pub fn exponential<V: Lanes>(x: V, low: Option<V>, plan: &ExponentialPlan<V::Element>) -> V {
    // Where comparisons are slow, one branch costs less than the limits. The bits are the same.
    if COMPARES_SLOWLY && !x.is_beyond(plan.normal_below) {
        return within_limits::<V, true>(x, low, plan);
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
    within_limits::<V, false>(limited, low, plan)
}

#[inline(always)]
fn within_limits<V: Lanes, const NORMAL: bool>(
    x: V,
    low: Option<V>,
    plan: &ExponentialPlan<V::Element>,
) -> V {
    match &plan.conversion {
        Conversion::None => power_of_two::<V, NORMAL>(x, low, plan.p),
        Conversion::Product(scale) => squared(x, scale, false, plan.p),
        Conversion::Split(scale) => squared(x, scale, true, plan.p),
    }
}

/// k + floor is shared between two exponent fields, so a whole x gives its power exactly. If the
/// result is known to be `NORMAL`, k is simply added to the polynomial's exponent.
#[inline(always)]
fn power_of_two<V: Lanes, const NORMAL: bool>(x: V, low: Option<V>, p: &[V::Element]) -> V {
    let shift = x.constant(
        const {
            let headroom = 2 * bias::<V::Element>() - floor::<V::Element>();
            shift::<V::Element>(if NORMAL {
                -headroom
            } else {
                floor::<V::Element>()
            })
        },
    );
    let shifted = x + shift;
    let r = match low {
        Some(low) => (x - (shifted - shift)) + low,
        None => x - (shifted - shift),
    };
    let power = polynomial(normal::signed_argument(r), p);
    let places = const { fraction_bits::<V::Element>() };
    if NORMAL {
        return power.bits_plus(shifted.bits_up(places));
    }
    let first = shifted
        .bits_up(places - 1)
        .bits_and(x.constant(f64::INFINITY));
    power * first * shifted.bits_up(places).bits_minus(first)
}

/// Other bases have no such exact points, and take three steps less as the square of their root.
/// Here k is even, and |r| ≤ 1.
#[inline(always)]
fn squared<V: Lanes>(x: V, scale: &Scale<V::Element>, splits: bool, p: &[V::Element]) -> V {
    let shift = x.constant(const { 2.0 * shift::<V::Element>(floor::<V::Element>() / 2) });
    let factor = x.splat(scale.to_octaves.value);
    let shifted = x.mul_add(factor, shift);
    let minus_k = shift - shifted;
    let r = if splits {
        let (high, low) = (x.splat(scale.octave[0]), x.splat(scale.octave[1]));
        minus_k.mul_add(low, minus_k.mul_add(high, x)) * factor
    } else {
        x.mul_add(factor, minus_k)
    };
    let power = polynomial(normal::signed_argument(r), p);
    let root = power * shifted.bits_up(const { fraction_bits::<V::Element>() });
    root * root
}
