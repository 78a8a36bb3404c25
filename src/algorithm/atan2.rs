//! The angle of a point: a quotient in [0, 1], its arctangent, and up to three reflections.

use core::marker::PhantomData;

use super::atan::{octant_angle, octant_quotient, quadrant_angle};
use super::{Algorithm, Facts, Numbers, means};
use crate::domain::{Domain, Unit};
use crate::integer::{Binary, Family, conversion, in_words, inverse};
use crate::lanes::normal;
use crate::plan::{Inverse, InversePlan};
use crate::precision::Precision;

pub struct Arctangent2<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Algorithm<2, 1> for Arctangent2<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Atan2.band_end(D::UNIT),
        greatest: Some(D::UNIT.per_turn() / 2.0),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([y, x]: [V; 2]) -> [V; 1] {
        let plan = &const { Inverse::Atan2.plan(P::TENTHS, means::<V>()) };
        [arctangent2(y, x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([y, x]: [B; 2]) -> [B; 1] {
        let unit = const { conversion(D::UNIT) };
        [in_words!(inverse::atan2, Family::Arctangent, unit, y, x)]
    }
}

#[inline(always)]
pub fn arctangent2<V: Numbers>(y: V, x: V, plan: &InversePlan<V::Element>, unit: Unit) -> V {
    let (a, b, one) = (y.abs(), x.abs(), x.constant(1.0));
    let (is_steep, quarter) = (b.less(a), unit.turns(x, 0.25));
    // A NaN in either argument reaches one of these.
    let (low, high) = (a.at_most(b), b.at_least(a));
    // 0/0 counts as 0, and ∞/∞ as 1.
    let high = V::select(high.equals(x.constant(0.0)), one, high);
    let is_diagonal = low.equals(high);
    // Next to any axis but the positive x axis, a tiny quotient is lost in a quarter or half turn.
    // Next to that axis, max(|y|, −x) is `low` itself.
    let low = normal::dividend(low, a.at_least(x.negated()));
    let from_x_axis = if let Unit::Degree = unit {
        let angle = in_degrees(low, high, is_diagonal, plan);
        V::select(is_steep, quarter - angle, angle)
    } else {
        let t = V::select(is_diagonal, one, low / high);
        quadrant_angle(folded(t, plan), is_steep, plan, unit)
    };
    // θ or π − θ, by the sign bit of x: a comparison would miss −0.
    from_x_axis.mirrored_by_sign(x, quarter).times_sign_of(y)
}

/// A quotient in [0, 1], as the plan's polynomial takes it.
#[inline(always)]
fn folded<V: Numbers>(t: V, plan: &InversePlan<V::Element>) -> V {
    octant_quotient(t, t.constant(1.0), plan)
}

/// Degrees would multiply a subnormal quotient's rounding error by 57, so theirs is this much larger.
const BOOST: f64 = 64.0;

/// atan(low/high), up to 45°.
#[inline(always)]
fn in_degrees<V: Numbers>(
    low: V,
    high: V,
    is_diagonal: V::Mask,
    plan: &InversePlan<V::Element>,
) -> V {
    let (unboost, (dividend, divisor)) = (low.constant(1.0 / BOOST), boosted_sides(low, high));
    let boosted = V::select(is_diagonal, low.constant(BOOST), dividend / divisor);
    // A tiny angle is its own tangent.
    let tiny = low.constant(1e-30);
    let is_tiny = boosted.less(tiny);
    // The optimiser would take a product with a maximum on both of its sides, and so underflow.
    let normal = match const { V::STAYS_NORMAL } {
        true => boosted + tiny.only_where::<true>(is_tiny),
        false => boosted,
    };
    let t = folded(normal * unboost, plan);
    V::select(
        is_tiny,
        boosted * Unit::Degree.convert_radians(unboost),
        octant_angle(t, plan, Unit::Degree),
    )
}

/// Sides whose quotient is [`BOOST`] times as large. The one that scales stays in range.
#[inline(always)]
fn boosted_sides<V: Numbers>(low: V, high: V) -> (V, V) {
    let (one, unboost) = (low.constant(1.0), low.constant(1.0 / BOOST));
    if const { !normal::stays_finite::<V>() } {
        let is_large = one.less(low);
        return (
            V::select(is_large, low, low * low.constant(BOOST)),
            V::select(is_large, high * unboost, high),
        );
    }
    // The same bits, with no dropped product that could raise a flag. Both sides are negated, since
    // the optimiser would turn a choice of the factor 1 back into such a product. Small ones are
    // lifted, since flush-to-zero would make a zero of a subnormal divisor that has passed its test.
    let (is_large, lift) = (one.less(high), -((1_u64 << 60) as f64));
    (
        low * V::select(is_large, one.negated(), low.constant(lift * BOOST)),
        high * V::select(is_large, unboost.negated(), low.constant(lift)),
    )
}
