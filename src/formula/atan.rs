//! The arctangent: a quotient in [0, 1], its angle, and a reflection.

use core::marker::PhantomData;

use super::{Facts, Formula, Numbers, means};
use crate::domain::{Domain, Unit};
use crate::integer::{self, Binary};
use crate::kernel::polynomial::polynomial;
use crate::kernel::refinement::reciprocal;
use crate::kernel::reflection::reflected_product;
use crate::lanes::{COMPARES_SLOWLY, Estimate, normal};
use crate::plan::{Dividing, Form, Inverse, InversePlan, Means, Refinement};
use crate::precision::Precision;
use crate::table::Tabulated;

pub struct Arctangent<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D> Arctangent<P, D> {
    const fn plan<V: Numbers>() -> InversePlan<V::Element> {
        Inverse::Atan.plan(P::TENTHS, means::<V>())
    }
}

impl<P: Precision, D: Domain> Formula<1, 1> for Arctangent<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Atan.band_end(D::UNIT),
        begins_early: true,
        greatest: Some(D::UNIT.per_turn() / 4.0),
        refinement: Refinement::of_inverse(Dividing::Atan, P::TENTHS),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [arctangent(x, &const { Self::plan::<V>() }, D::UNIT)]
    }

    #[inline(always)]
    fn begin<V: Numbers>([x]: [V; 1]) -> V {
        quotient(x, &const { Self::plan::<V>() })
    }

    #[inline(always)]
    fn finish<V: Numbers>([x]: [V; 1], t: V) -> [V; 1] {
        [match const { Self::plan::<V>().form } {
            Form::Rough => Self::evaluate([x])[0],
            _ => from_quotient(x, t, &const { Self::plan::<V>() }, D::UNIT),
        }]
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; 1] {
        let whole = const { Inverse::Atan.plan(P::TENTHS, Means::Unfused) };
        [estimated_arctangent(x, whole.p, D::UNIT, terms)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [integer::atan::<P, D, B>(x)]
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
    from_quotient(x, quotient(x, plan), plan, unit)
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

/// The [quotient](marks_steep) of |x| and 1, or in pieces their [`octant_quotient`].
#[inline(always)]
fn quotient<V: Numbers>(x: V, plan: &InversePlan<V::Element>) -> V {
    let (a, one) = (x.abs(), x.constant(1.0));
    // Bounded, a divisor is not zero and a reciprocal is not subnormal.
    let divisor = match const { normal::stays_finite::<V>() } {
        true => a.roughly_within(x.constant(0.5), x.constant(STEEPEST)),
        false => a,
    };
    match plan.form {
        Form::Pieces => octant_quotient(a.at_most(one), divisor.at_least(one), plan),
        _ if const { marks_steep::<V>() } => V::select(one.less(a), one.negated() / divisor, a),
        _ if const { normal::stays_finite::<V>() } => a.at_most(one / divisor),
        _ => (one / a).at_most(a),
    }
}

#[inline(always)]
fn from_quotient<V: Numbers>(x: V, t: V, plan: &InversePlan<V::Element>, unit: Unit) -> V {
    let is_steep = x.constant(1.0).precedes(x.abs());
    let angle = match plan.form {
        Form::Pieces => {
            let angle = octant_angle(t, plan, unit);
            V::select(is_steep, unit.turns(x, 0.25) - angle, angle)
        }
        _ => quadrant_angle(t, is_steep, plan, unit),
    };
    angle.times_sign_of(x)
}

/// The quotient of a point (b, a) ≥ 0 is a/b, or b/a where it is steep: where a > b. These lanes
/// give a steep one a minus sign, which a multiply-add takes as it is, with no second comparison.
pub const fn marks_steep<V: Numbers>() -> bool {
    V::FUSED && !COMPARES_SLOWLY
}

/// The angle of a point with the [quotient](marks_steep) t, for a whole polynomial.
#[inline(always)]
pub fn quadrant_angle<V: Numbers>(
    t: V,
    is_steep: V::Mask,
    plan: &InversePlan<V::Element>,
    unit: Unit,
) -> V {
    let slope = slope(t, plan.p, unit);
    if const { !marks_steep::<V>() } {
        return from_nearer_axis(t * slope, t, is_steep, unit);
    }
    // A steep point's angle is π/2 + atan t.
    let axis = t.constant(0.0).mirrored_by_sign(t, unit.turns(t, 0.125));
    match plan.fuses_reflection {
        true => t.mul_add(slope, axis),
        false => t * slope + axis,
    }
}

/// The same, given its `angle` from the nearer axis.
#[inline(always)]
pub fn from_nearer_axis<V: Numbers>(angle: V, t: V, is_steep: V::Mask, unit: Unit) -> V {
    match const { marks_steep::<V>() } {
        true => angle.mirrored_by_sign(t, unit.turns(t, 0.125)),
        false => V::select(is_steep, unit.turns(t, 0.25) - angle, angle),
    }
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
    unit.convert_radians(polynomial(normal::square(t), p))
}
