//! bˣ from 2ᵏ·2ʳ, for a whole k and a small rest r.
//!
//! 2ᵏ may be out of range where the result is not, so it comes in two factors that are normal. Only
//! the last product rounds, overflows or underflows. At the [`floor`] the factors are zero, which
//! is quick, where an underflow to zero would be slow. That leaves them too small by some octaves
//! of *headroom*, which the tables make up for. Widened lanes need only one factor, which is zero at
//! the floor of `f32`.

use super::polynomial::polynomial;
use crate::lanes::bits::{bias, fraction_bits};
use crate::lanes::{COMPARES_SLOWLY, Format, Lanes, normal};
use crate::plan::{Conversion, ExponentialPlan, NaturalPlan, WIDENED_FLOOR, floor};
use crate::table::Tabulated;

/// A sum with this is rounded to an integer, and has that plus `offset` in its last bits.
pub const fn shift<E: Format>(offset: i32) -> f64 {
    1.5 * E::INTEGRAL + offset as f64
}

/// 2^(x + low) at any x, for a `low` that is within a few ulps of x.
///
/// k + floor is shared between two exponent fields, so a whole x gives its power exactly.
#[inline(always)]
#[allow(
    clippy::manual_map,
    reason = "a closure would not inherit the instruction set"
)]
pub fn power_of_two<V: Lanes>(x: V, low: Option<V>, plan: &ExponentialPlan<V::Element>) -> V {
    let places = const { fraction_bits::<V::Element>() };
    // Where comparisons are slow, one branch costs less than the limits. The bits are the same.
    if COMPARES_SLOWLY && !x.is_beyond(plan.normal_below) {
        let shift = const { shift::<V::Element>(floor::<V::Element>() - 2 * bias::<V::Element>()) };
        let (shifted, power) = octaves_and_power(x, low, shift, plan.p);
        return power.bits_plus(shifted.bits_up(places));
    }
    let limited = limited(x, plan);
    if const { V::IS_WIDENED } {
        let shift = const { shift::<V::Element>(WIDENED_FLOOR) };
        let (shifted, power) = octaves_and_power(limited, None, shift, plan.p);
        return power * shifted.bits_up(places);
    }
    let low = match low {
        Some(low) => Some(low.only_where::<true>(limited.equals(x))),
        None => None,
    };
    let shift = const { shift::<V::Element>(floor::<V::Element>()) };
    let (shifted, power) = octaves_and_power(limited, low, shift, plan.p);
    let first = shifted
        .bits_up(places - 1)
        .bits_and(x.constant(f64::INFINITY));
    power * first * shifted.bits_up(places).bits_minus(first)
}

/// k + [`shift`], and the polynomial of the rest, |r| ≤ ½.
#[inline(always)]
fn octaves_and_power<V: Lanes>(x: V, low: Option<V>, shift: f64, p: &[V::Element]) -> (V, V) {
    let shift = x.constant(shift);
    let shifted = x + shift;
    let k = shifted - shift;
    let r = match low {
        Some(low) => normal::signed_argument((x - k) + low),
        // Only a tiny x leaves a tiny rest, so the guard need not wait for k.
        None => normal::signed_argument(x) - k,
    };
    (shifted, polynomial(r, p))
}

/// bˣ at any x, for another base. It has no such exact points, and takes three steps less as the
/// square of its root. Then k is even, and |r| ≤ 1.
#[inline(always)]
pub fn power_of_base<V: Lanes>(x: V, plan: &ExponentialPlan<V::Element>) -> V {
    let (Conversion::Product(scale) | Conversion::Split(scale)) = &plan.conversion else {
        return x.constant(f64::NAN);
    };
    let needs_limits = !COMPARES_SLOWLY || x.is_beyond(plan.normal_below);
    let x = if needs_limits { limited(x, plan) } else { x };
    let shift = x.constant(match const { V::IS_WIDENED } {
        true => const { shift::<V::Element>(WIDENED_FLOOR) },
        false => const { 2.0 * shift::<V::Element>(floor::<V::Element>() / 2) },
    });
    let factor = x.splat(scale.to_octaves.value);
    let shifted = x.mul_add(factor, shift);
    let minus_k = shift - shifted;
    let r = if let Conversion::Split(_) = plan.conversion {
        let (high, low) = (x.splat(scale.octave[0]), x.splat(scale.octave[1]));
        normal::signed_argument(minus_k.mul_add(low, minus_k.mul_add(high, x)) * factor)
    } else if const { V::FUSED } {
        x.mul_add(factor, minus_k)
    } else {
        normal::signed_argument(x * factor) + minus_k
    };
    let scaled = polynomial(r, plan.p) * shifted.bits_up(const { fraction_bits::<V::Element>() });
    match const { V::IS_WIDENED } {
        true => scaled,
        false => scaled * scaled,
    }
}

/// x − k·ln 2, where k is `count` times `unit`, a power of two. If k is +0, a zero keeps its sign.
#[inline(always)]
pub fn less_octaves<V: Lanes<Element: Tabulated>>(
    x: V,
    count: V,
    unit: f64,
    plan: &NaturalPlan<V::Element>,
) -> V {
    let (scale, unit) = (
        const { V::Element::EXPONENTIALS.natural },
        x.constant(-unit),
    );
    if !plan.is_split {
        return count.mul_add(x.splat(scale.from_octaves.value) * unit, x);
    }
    let (high, low) = (x.splat(scale.octave[0]), x.splat(scale.octave[1]));
    count.mul_add(low * unit, count.mul_add(high * unit, x))
}

/// x, moved to where k fits an exponent field. The result stays the same, and so does NaN.
#[inline(always)]
fn limited<V: Lanes>(x: V, plan: &ExponentialPlan<V::Element>) -> V {
    let (limited, least) = (x.at_most(x.constant(plan.greatest)), x.constant(plan.least));
    match plan.cutoff {
        Some(cutoff) => V::select(x.less(x.constant(cutoff)), least, limited),
        None => limited.at_least(least),
    }
}
