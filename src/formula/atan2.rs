//! The angle of a point: a quotient in [0, 1], its arctangent, and up to three reflections.

use core::marker::PhantomData;

use super::atan::{octant_angle, octant_quotient};
use super::{Facts, Formula, Numbers};
use crate::domain::{Domain, Unit};
use crate::integer::{self, Binary};
use crate::lanes::normal;
use crate::plan::{ArctangentPlan, Inverse, tables};
use crate::precision::Precision;

pub struct Arctangent2<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Formula<2, 1> for Arctangent2<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Atan2.band_end(D::UNIT),
        begins_early: true,
        greatest: Some(D::UNIT.per_turn() / 2.0),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([y, x]: [V; 2]) -> [V; 1] {
        let plan = const { tables::<V::Element>(P::TENTHS).arctangent2(P::MAX_ERROR) };
        [arctangent2(y, x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn begin<V: Numbers>([y, x]: [V; 2]) -> V {
        quotient(y, x, D::UNIT)
    }

    #[inline(always)]
    fn finish<V: Numbers>([y, x]: [V; 2], quotient: V) -> [V; 1] {
        let plan = const { tables::<V::Element>(P::TENTHS).arctangent2(P::MAX_ERROR) };
        [from_quotient(y, x, quotient, plan, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([y, x]: [B; 2]) -> [B; 1] {
        [integer::atan2::<P, D, B>(y, x)]
    }
}

/// Degrees would multiply a subnormal quotient's rounding error by 57, so theirs is this much larger.
const DEGREE_BOOST: f64 = 64.0;
/// Makes every subnormal normal. Flush-to-zero would turn one that is multiplied by 1 into zero,
/// after it has passed the test for a zero divisor.
const LIFT: f64 = (1_u64 << 60) as f64;

#[inline(always)]
pub fn arctangent2<V: Numbers>(y: V, x: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    from_quotient(y, x, quotient(y, x, unit), plan, unit)
}

/// The angle of (|x|, |y|) from the nearer axis, reflected into the point's own octant.
#[inline(always)]
fn from_quotient<V: Numbers>(
    y: V,
    x: V,
    quotient: V,
    plan: ArctangentPlan<V::Element>,
    unit: Unit,
) -> V {
    let one = x.constant(1.0);
    let angle = if let Unit::Degree = unit {
        let (unboost, tiny) = (x.constant(1.0 / DEGREE_BOOST), x.constant(1e-30));
        let boosted = if V::STAYS_NORMAL {
            quotient.at_least(tiny)
        } else {
            quotient
        };
        let angle = octant_angle(octant_quotient(boosted * unboost, one, plan), plan, unit);
        V::select(
            quotient.less(tiny),
            quotient * unit.convert_radians(unboost),
            angle,
        )
    } else {
        octant_angle(octant_quotient(quotient, one, plan), plan, unit)
    };
    let quarter = unit.turns(x, 0.25);
    let from_x_axis = V::select(x.abs().less(y.abs()), quarter - angle, angle);
    // θ or π − θ, by the sign bit of x: a comparison would miss −0.
    from_x_axis.mirrored_by_sign(x, quarter).times_sign_of(y)
}

/// The smaller of |x| and |y| over the larger, where 0/0 is 0 and ∞/∞ is 1.
#[inline(always)]
fn quotient<V: Numbers>(y: V, x: V, unit: Unit) -> V {
    let (a, b) = (y.abs(), x.abs());
    let (zero, one) = (x.constant(0.0), x.constant(1.0));
    // A NaN in y reaches the first of these, and one in x the second.
    let (mut low, high) = (a.at_most(b), b.at_least(a));
    let high = V::select(high.equals(zero), one, high);
    let diagonal = low.equals(high);
    if const { V::STAYS_NORMAL } {
        // Next to any axis but the positive x axis, a quotient under 2⁻⁹⁰ is lost in a quarter or
        // half turn, so it may as well be normal. Next to that axis, max(|y|, −x) is `low` itself.
        low = low.at_least(a.binade_of_max(x.negated()).binade_below(90));
    }
    if let Unit::Degree = unit {
        // Scales whichever side cannot overflow or underflow.
        let (boost, unboost) = (x.constant(DEGREE_BOOST), x.constant(1.0 / DEGREE_BOOST));
        let (numerator, denominator) = if const { normal::stays_finite::<V>() } {
            // The same bits, with no dropped product that could raise a flag. Both are negated,
            // since the optimiser would turn a choice of the factor 1 back into such a product.
            let (large, lift) = (one.less(high), x.constant(-LIFT));
            (
                low * V::select(large, one.negated(), x.constant(-LIFT * DEGREE_BOOST)),
                high * V::select(large, unboost.negated(), lift),
            )
        } else {
            let large = one.less(low);
            (
                V::select(large, low, low * boost),
                V::select(large, high * unboost, high),
            )
        };
        V::select(diagonal, boost, numerator / denominator)
    } else {
        V::select(diagonal, one, low / high)
    }
}
