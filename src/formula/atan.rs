//! The arctangent: a quotient in [0, 1], its angle, and a reflection.

use core::marker::PhantomData;

use super::{Facts, Formula, Numbers};
use crate::domain::{Domain, Unit};
use crate::integer::{self, Binary};
use crate::kernel::polynomial::polynomial;
use crate::kernel::refinement::reciprocal;
use crate::lanes::{normal, selects_slowly};
use crate::plan::{ArctangentPlan, Dividing, Inverse, Refinement, tables};
use crate::precision::Precision;
use crate::table::Tabulated;

pub struct Arctangent<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D> Arctangent<P, D> {
    const fn plan<V: Numbers>() -> ArctangentPlan<V::Element> {
        if selects_slowly::<V>() {
            tables::<V::Element>(P::TENTHS).arctangent2(P::MAX_ERROR)
        } else {
            tables::<V::Element>(P::TENTHS).arctangent(P::MAX_ERROR)
        }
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
        [arctangent(x, const { Self::plan::<V>() }, D::UNIT)]
    }

    #[inline(always)]
    fn begin<V: Numbers>([x]: [V; 1]) -> V {
        quotient(x, const { Self::plan::<V>() })
    }

    #[inline(always)]
    fn finish<V: Numbers>([x]: [V; 1], t: V) -> [V; 1] {
        [from_quotient(x, t, const { Self::plan::<V>() }, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; 1] {
        [estimated_arctangent(
            x,
            const { Self::plan::<V>() },
            D::UNIT,
            terms,
        )]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [integer::atan::<P, D, B>(x)]
    }
}

/// From here on, π/2 − 1/a rounds to π/2 in `f32` and `f64`.
const STEEPEST: f64 = (1_u64 << 60) as f64;

#[inline(always)]
pub fn arctangent<V: Numbers>(x: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    from_quotient(x, quotient(x, plan), plan, unit)
}

/// For a plan that is not short.
#[inline(always)]
pub fn estimated_arctangent<V: Numbers>(
    x: V,
    plan: ArctangentPlan<V::Element>,
    unit: Unit,
    terms: usize,
) -> V {
    let (a, one) = (x.abs(), x.constant(1.0));
    let divisor = a.at_most(x.constant(STEEPEST)).at_least(one);
    // An estimate could pass 1, where the polynomial ends.
    let t = V::select(one.less(a), reciprocal(divisor, terms).at_most(one), a);
    from_quotient(x, t, plan, unit)
}

/// The lesser of |x| and 1/|x|.
#[inline(always)]
fn quotient<V: Numbers>(x: V, plan: ArctangentPlan<V::Element>) -> V {
    let (a, one) = (x.abs(), x.constant(1.0));
    // Bounded, a divisor is not zero and a reciprocal is not subnormal.
    let guarded = const { normal::stays_finite::<V>() };
    let divisor = if guarded {
        a.roughly_at_most(x.constant(STEEPEST))
    } else {
        a
    };
    if plan.short {
        octant_quotient(a.at_most(one), divisor.at_least(one), plan)
    } else if guarded {
        a.at_most(one / divisor.roughly_at_least(x.constant(0.5)))
    } else {
        (one / a).at_most(a)
    }
}

/// atan a = π/2 − atan(1/a) above 1, and atan(−a) = −atan a.
#[inline(always)]
fn from_quotient<V: Numbers>(x: V, t: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    let angle = octant_angle(t, plan, unit);
    V::select(
        x.constant(1.0).less(x.abs()),
        unit.turns(x, 0.25) - angle,
        angle,
    )
    .times_sign_of(x)
}

/// t = low/high, for 0 ≤ low ≤ high where one of the two is 1.
///
/// Above tan(π/8), a short polynomial takes (t − 1)/(t + 1) instead, marked by its sign bit.
#[inline(always)]
pub fn octant_quotient<V: Numbers>(low: V, high: V, plan: ArctangentPlan<V::Element>) -> V {
    if !plan.short {
        return low / high;
    }
    let upper = (high * high.splat(const { V::Element::CONSTANTS.tan_eighth_pi })).less(low);
    // Both halves negated, so that t = 1 gives −0.
    let minus_sum = (low.constant(0.0) - low) - high;
    V::select(upper, high - low, low) / V::select(upper, minus_sum, high)
}

/// atan t = t·p(t²), and atan t = π/4 + atan((t − 1)/(t + 1)).
#[inline(always)]
pub fn octant_angle<V: Numbers>(t: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    let angle = t * unit.convert_radians(polynomial(normal::square(t), plan.odd));
    if !plan.short {
        return angle;
    }
    let sixteenth = unit.turns(t, 0.0625);
    (sixteenth - sixteenth.times_sign_of(t)) + angle
}
