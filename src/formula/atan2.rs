//! The angle of a point: a quotient in [0, 1], its arctangent, and up to three reflections.

use core::marker::PhantomData;

use super::atan::{from_nearer_axis, marks_steep, octant_angle, octant_quotient, quadrant_angle};
use super::{Facts, Formula, Numbers, means};
use crate::domain::{Domain, Unit};
use crate::integer::{self, Binary};
use crate::lanes::bits::{bias, two_to};
use crate::lanes::normal;
use crate::plan::{Form, Inverse, InversePlan};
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
        let plan = &const { Inverse::Atan2.plan(P::TENTHS, means::<V>()) };
        [arctangent2(y, x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn begin<V: Numbers>([y, x]: [V; 2]) -> V {
        quotient(y, x, D::UNIT)
    }

    #[inline(always)]
    fn finish<V: Numbers>([y, x]: [V; 2], quotient: V) -> [V; 1] {
        let plan = &const { Inverse::Atan2.plan(P::TENTHS, means::<V>()) };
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
pub fn arctangent2<V: Numbers>(y: V, x: V, plan: &InversePlan<V::Element>, unit: Unit) -> V {
    from_quotient(y, x, quotient(y, x, unit), plan, unit)
}

/// The angle of (|x|, |y|) from the nearer axis, reflected into the point's own octant.
#[inline(always)]
fn from_quotient<V: Numbers>(
    y: V,
    x: V,
    quotient: V,
    plan: &InversePlan<V::Element>,
    unit: Unit,
) -> V {
    let (one, is_steep) = (x.constant(1.0), x.abs().less(y.abs()));
    let size = match const { marks_steep::<V>() } {
        true => quotient.abs(),
        false => quotient,
    };
    let from_x_axis = match (unit, plan.form) {
        (Unit::Degree, _) => {
            from_nearer_axis(unboosted_angle(size, plan), quotient, is_steep, unit)
        }
        (_, Form::Pieces) => {
            let angle = octant_angle(octant_quotient(size, one, plan), plan, unit);
            from_nearer_axis(angle, quotient, is_steep, unit)
        }
        _ => quadrant_angle(quotient, is_steep, plan, unit),
    };
    // θ or π − θ, by the sign bit of x: a comparison would miss −0.
    from_x_axis
        .mirrored_by_sign(x, unit.turns(x, 0.25))
        .times_sign_of(y)
}

/// The angle in degrees, up to 45, of a quotient that is [boosted](DEGREE_BOOST).
#[inline(always)]
fn unboosted_angle<V: Numbers>(quotient: V, plan: &InversePlan<V::Element>) -> V {
    let unboost = quotient.constant(1.0 / DEGREE_BOOST);
    let tiny = quotient.constant(1e-30);
    let boosted = if V::STAYS_NORMAL {
        quotient.at_least(tiny)
    } else {
        quotient
    };
    let t = octant_quotient(boosted * unboost, quotient.constant(1.0), plan);
    V::select(
        quotient.less(tiny),
        quotient * Unit::Degree.convert_radians(unboost),
        octant_angle(t, plan, Unit::Degree),
    )
}

/// The [quotient](marks_steep) of |y| and |x|, where 0/0 is 0 and ∞/∞ is 1.
#[inline(always)]
fn quotient<V: Numbers>(y: V, x: V, unit: Unit) -> V {
    let (a, b) = (y.abs(), x.abs());
    let (zero, one) = (x.constant(0.0), x.constant(1.0));
    // A NaN in either reaches one of these.
    let (mut low, high) = match const { marks_steep::<V>() } {
        true => (
            a.magnitude_at_most(b),
            V::select(b.precedes(a), a.negated(), b),
        ),
        false => (a.at_most(b), b.at_least(a)),
    };
    let high = V::select(high.equals(zero), one, high);
    let diagonal = low.equals(high);
    if const { V::STAYS_NORMAL } {
        // Next to any axis but the positive x axis, a quotient under 2⁻⁹⁰ is lost in a quarter or
        // half turn, so it may as well be normal. Next to that axis, max(|y|, −x) is `low` itself.
        let greater = match const { V::REGISTERS } {
            0 => a.at_least(x.negated()),
            _ => a.negated().bits_rough_max(x),
        };
        // Below the least exponent this pattern is negative, and changes nothing.
        let step = x.constant(const { two_to(90 - bias::<V::Element>()) });
        low = low.magnitude_at_least(greater.bits_and(x.constant(f64::INFINITY)).bits_minus(step));
    }
    if let Unit::Degree = unit {
        // Scales whichever side cannot overflow or underflow.
        let (boost, unboost) = (x.constant(DEGREE_BOOST), x.constant(1.0 / DEGREE_BOOST));
        let (numerator, denominator) = if const { normal::stays_finite::<V>() } {
            // The same bits, with no dropped product that could raise a flag. Both are negated,
            // since the optimiser would turn a choice of the factor 1 back into such a product.
            let (large, lift) = (one.less(high.abs()), x.constant(-LIFT));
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
