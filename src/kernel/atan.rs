//! Arctangent of one argument and of two: a quotient in [0, 1], its angle, and a reflection.

use super::polynomial::polynomial;
use crate::domain::Unit;
use crate::lanes::{Format, Lanes};
use crate::table::choice::ArctangentPlan;

/// atan a = π/2 − atan(1/a) above 1, and atan(−a) = −atan a.
#[inline(always)]
pub fn arctangent<V: Lanes>(x: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    let (a, one) = (x.abs(), x.constant(1.0));
    let t = if plan.short {
        octant_quotient(a.at_most(one), a.at_least(one), plan)
    } else {
        (one / a).at_most(a)
    };
    let angle = octant_angle(t, plan, unit);
    V::select(one.less(a), unit.turns(x, 0.25) - angle, angle).times_sign_of(x)
}

/// Degrees would multiply a subnormal quotient's rounding error by 57, so theirs is this much larger.
const DEGREE_BOOST: f64 = 64.0;

/// The smaller of |x| and |y| over the larger, where 0/0 is 0 and ∞/∞ is 1.
#[inline(always)]
fn arctangent2_quotient<V: Lanes>(y: V, x: V, unit: Unit) -> V {
    let (a, b) = (y.abs(), x.abs());
    let (zero, one) = (x.constant(0.0), x.constant(1.0));
    // A NaN in y reaches the first of these, and one in x the second.
    let (low, high) = (a.at_most(b), b.at_least(a));
    let (quotient, diagonal) = if let Unit::Degree = unit {
        // Scales whichever side cannot overflow or underflow.
        let (large, boost) = (one.less(low), x.constant(DEGREE_BOOST));
        let shrunk = high * x.constant(1.0 / DEGREE_BOOST);
        (
            V::select(large, low, low * boost) / V::select(large, shrunk, high),
            boost,
        )
    } else {
        (low / high, one)
    };
    V::select(
        low.equals(high),
        V::select(zero.less(low), diagonal, zero),
        quotient,
    )
}

/// The angle of (|x|, |y|) from the nearer axis, reflected into the point's own octant.
#[inline(always)]
pub fn arctangent2<V: Lanes>(y: V, x: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    let (quotient, one) = (arctangent2_quotient(y, x, unit), x.constant(1.0));
    let angle = if let Unit::Degree = unit {
        let unboost = x.constant(1.0 / DEGREE_BOOST);
        let angle = octant_angle(octant_quotient(quotient * unboost, one, plan), plan, unit);
        let tiny_angle = quotient * unit.convert_radians(unboost);
        V::select(quotient.less(x.constant(1e-30)), tiny_angle, angle)
    } else {
        octant_angle(octant_quotient(quotient, one, plan), plan, unit)
    };
    let quarter = unit.turns(x, 0.25);
    let from_x_axis = V::select(x.abs().less(y.abs()), quarter - angle, angle);
    // θ or π − θ, by the sign bit of x: a comparison would miss −0.
    let base = quarter - quarter.times_sign_of(x);
    (base + from_x_axis.times_sign_of(x)).times_sign_of(y)
}

/// t = low/high, for 0 ≤ low ≤ high where one of the two is 1.
///
/// Above tan(π/8), a short polynomial takes (t − 1)/(t + 1) instead, marked by its sign bit.
#[inline(always)]
fn octant_quotient<V: Lanes>(low: V, high: V, plan: ArctangentPlan<V::Element>) -> V {
    if !plan.short {
        return low / high;
    }
    let upper = (high * high.splat(V::Element::CONSTANTS.tan_eighth_pi)).less(low);
    // Both halves negated, so that t = 1 gives −0.
    let minus_sum = (low.constant(0.0) - low) - high;
    V::select(upper, high - low, low) / V::select(upper, minus_sum, high)
}

/// atan t = t·p(t²), and atan t = π/4 + atan((t − 1)/(t + 1)).
#[inline(always)]
fn octant_angle<V: Lanes>(t: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    let angle = t * unit.convert_radians(polynomial(t * t, plan.odd));
    if !plan.short {
        return angle;
    }
    let sixteenth = unit.turns(t, 0.0625);
    (sixteenth - sixteenth.times_sign_of(t)) + angle
}
