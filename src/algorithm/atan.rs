//! The arctangent: a quotient in [0, 1], its angle, and a reflection.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, means};
use crate::domain::{Domain, Unit};
use crate::integer::{Binary, Family, conversion, in_words, inverse};
use crate::kernel::polynomial::even;
use crate::kernel::refinement::reciprocal;
use crate::kernel::reflection::reflected_product;
use crate::lanes::{Estimate, normal};
use crate::plan::{Dividing, Form, Inverse, InversePlan, Means, Refinement};
use crate::precision::Precision;
use crate::table::Tabulated;

pub struct Arctangent<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Algorithm<1, 1> for Arctangent<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Atan.band_end(D::UNIT),
        greatest: Some(D::UNIT.per_turn() / 4.0),
        refinement: Refinement::of_inverse(Dividing::Atan, P::TENTHS),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let plan = &const { Inverse::Atan.plan(P::TENTHS, means::<V>()) };
        [arctangent(x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; 1] {
        let whole = const { Inverse::Atan.plan(P::TENTHS, Means::Unfused) };
        [estimated_arctangent(x, whole.p, D::UNIT, terms)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        let (unit, one) = (const { conversion(D::UNIT) }, B::join(0.into(), B::ONE));
        [in_words!(inverse::atan2, Family::Arctangent, unit, x, one)]
    }
}

/// From here on, π/2 − 1/a rounds to π/2 in `f32` and `f64`.
const STEEPEST: f64 = (1_u64 << 60) as f64;

#[inline(always)]
pub fn arctangent<V: Numbers>(x: V, plan: &InversePlan<V::Element>, unit: Unit) -> V {
    if const { V::FUSED }
        && let Form::Rough = plan.form
    {
        // A rough estimate raises no exception, and is never subnormal.
        let reciprocal = x.abs().rough_estimate(Estimate::Reciprocal);
        return from_reciprocal(x, reciprocal, plan.p, unit);
    }
    let is_steep = x.constant(1.0).less(x.abs());
    quadrant_angle(quotient(x.abs(), plan), is_steep, plan, unit).times_sign_of(x)
}

/// For a whole polynomial.
#[inline(always)]
pub fn estimated_arctangent<V: Numbers>(x: V, p: &[V::Element], unit: Unit, terms: usize) -> V {
    let one = x.constant(1.0);
    let divisor = x.abs().at_most(x.constant(STEEPEST)).at_least(one);
    // An estimate could pass 1, where the polynomial ends.
    from_reciprocal(x, reciprocal(divisor, terms).at_most(one), p, unit)
}

/// atan a = π/2 − atan(1/a) above 1, and atan(−a) = −atan a.
#[inline(always)]
fn from_reciprocal<V: Numbers>(x: V, reciprocal: V, p: &[V::Element], unit: Unit) -> V {
    let is_steep = x.constant(1.0).less(x.abs());
    let t = V::select(is_steep, reciprocal, x.abs());
    reflected_product(t, slope(t, p, unit), is_steep, unit.turns(x, 0.25)).times_sign_of(x)
}

/// The [`octant_quotient`] of a and 1.
#[inline(always)]
fn quotient<V: Numbers>(a: V, plan: &InversePlan<V::Element>) -> V {
    let one = a.constant(1.0);
    if const { normal::stays_finite::<V>() } {
        // Bounded, a divisor is not zero and its reciprocal is not subnormal.
        let high = a.at_most(a.constant(STEEPEST)).at_least(one);
        return octant_quotient(a.at_most(one), high, plan);
    }
    match plan.form {
        Form::Pieces => octant_quotient(a.at_most(one), a.at_least(one), plan),
        _ => (one / a).at_most(a),
    }
}

/// The angle of a point with the [`octant_quotient`] t: from the other axis, where it is steep.
#[inline(always)]
pub fn quadrant_angle<V: Numbers>(
    t: V,
    is_steep: V::Mask,
    plan: &InversePlan<V::Element>,
    unit: Unit,
) -> V {
    let quarter = unit.turns(t, 0.25);
    if const { V::FUSED } && plan.fuses_reflection && matches!(plan.form, Form::Whole) {
        return reflected_product(t, slope(t, plan.p, unit), is_steep, quarter);
    }
    let angle = octant_angle(t, plan, unit);
    V::select(is_steep, quarter - angle, angle)
}

/// t = low/high, for 0 ≤ low ≤ high where one of the two is 1.
///
/// Above tan(π/8), a short polynomial takes (t − 1)/(t + 1) instead, marked by its sign bit.
#[inline(always)]
pub fn octant_quotient<V: Numbers>(low: V, high: V, plan: &InversePlan<V::Element>) -> V {
    let Form::Pieces = plan.form else {
        return low / high;
    };
    let upper = (high * high.splat(const { V::Element::CONSTANTS.tan_eighth_pi })).less(low);
    // Both halves negated, so that t = 1 gives −0.
    let minus_sum = (low.constant(0.0) - low) - high;
    V::select(upper, high - low, low) / V::select(upper, minus_sum, high)
}

/// In pieces, atan t = π/4 + atan((t − 1)/(t + 1)).
#[inline(always)]
pub fn octant_angle<V: Numbers>(t: V, plan: &InversePlan<V::Element>, unit: Unit) -> V {
    let angle = t * slope(t, plan.p, unit);
    let Form::Pieces = plan.form else {
        return angle;
    };
    let sixteenth = unit.turns(t, 0.0625);
    (sixteenth - sixteenth.times_sign_of(t)) + angle
}

/// atan(t)/t = p(t²).
#[inline(always)]
fn slope<V: Numbers>(t: V, p: &[V::Element], unit: Unit) -> V {
    unit.convert_radians(even(t, p))
}
