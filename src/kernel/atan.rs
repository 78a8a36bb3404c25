//! Arctangent of one argument and of two.

use super::polynomial::polynomial;
use crate::domain::Unit;
use crate::lanes::{Format, Lanes};
use crate::table::choice::ArctangentPlan;

/// atan a = π/2 − atan(1/a) above 1, and atan(−a) = −atan a.
#[inline(always)]
pub fn arctangent<V: Lanes>(x: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    let (a, one) = (x.abs(), x.constant(1.0));
    let angle = first_octant(a.at_most(one), a.at_least(one), plan, unit);
    V::select(one.less(a), unit.turns(x, 0.25) - angle, angle).times_sign_of(x)
}

/// The angle of (|x|, |y|) from the nearer axis, then reflected into the point's own octant.
#[inline(always)]
pub fn arctangent2<V: Lanes>(y: V, x: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    let (a, b) = (y.abs(), x.abs());
    // A NaN in y reaches the first of these, and one in x the second.
    let (low, high) = (a.at_most(b), b.at_least(a));
    let angle = match unit {
        Unit::Degree => small_angles_in_degrees(low, high, plan),
        _ => first_octant(
            slope(low, high, low / high, 1.0),
            x.constant(1.0),
            plan,
            unit,
        ),
    };
    let quarter = unit.turns(x, 0.25);
    let from_x_axis = V::select(b.less(a), quarter - angle, angle);
    // θ or π − θ, by the sign bit of x: a comparison would miss −0.
    let base = quarter - quarter.times_sign_of(x);
    (base + from_x_axis.times_sign_of(x)).times_sign_of(y)
}

/// `quotient`, except that 0/0 is 0 and ∞/∞ is `diagonal`.
#[inline(always)]
fn slope<V: Lanes>(low: V, high: V, quotient: V, diagonal: f64) -> V {
    let zero = low.constant(0.0);
    let level = V::select(zero.less(low), low.constant(diagonal), zero);
    V::select(low.equals(high), level, quotient)
}

/// As `first_octant`. A subnormal quotient would have its rounding error multiplied by 57, so
/// this divides 64 times higher and takes tiny angles from there.
#[inline(always)]
fn small_angles_in_degrees<V: Lanes>(low: V, high: V, plan: ArctangentPlan<V::Element>) -> V {
    let (one, up, down) = (
        low.constant(1.0),
        low.constant(64.0),
        low.constant(1.0 / 64.0),
    );
    let large = one.less(low);
    let quotient = V::select(large, low, low * up) / V::select(large, high * down, high);
    let raised = slope(low, high, quotient, 64.0);
    let angle = first_octant(raised * down, one, plan, Unit::Degree);
    let tiny_angle = raised * Unit::Degree.convert_radians(down);
    V::select(raised.less(low.constant(1e-30)), tiny_angle, angle)
}

/// atan(low/high), for 0 ≤ low ≤ high where one of the two is 1.
#[inline(always)]
fn first_octant<V: Lanes>(low: V, high: V, plan: ArctangentPlan<V::Element>, unit: Unit) -> V {
    if !plan.short {
        return odd_series(low / high, plan.odd, unit);
    }
    // Above tan(π/8): atan t = π/4 + atan((t − 1)/(t + 1)).
    let upper = (high * high.splat(V::Element::CONSTANTS.tan_eighth_pi)).less(low);
    let t = V::select(upper, low - high, low) / V::select(upper, low + high, high);
    let angle = odd_series(t, plan.odd, unit);
    V::select(upper, unit.turns(t, 0.125) + angle, angle)
}

/// atan t = t·p(t²).
#[inline(always)]
fn odd_series<V: Lanes>(t: V, p: &[V::Element], unit: Unit) -> V {
    t * unit.convert_radians(polynomial(t * t, p))
}
