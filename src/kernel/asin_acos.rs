//! Arcsine and arccosine. Each is one piece, with a square root for the singularity at ±1.
//!
//! Outside [−1, 1] that root is NaN, and so is the result.

use super::polynomial::polynomial;
use crate::domain::Unit;
use crate::lanes::Lanes;

/// s = √(1 − x²). Factored, it keeps its digits next to ±1.
#[inline(always)]
pub fn arcsine_root<V: Lanes>(x: V) -> V {
    let one = x.constant(1.0);
    ((one - x) * (one + x)).sqrt()
}

/// asin x = x·p(s), since acos(s)/√(1 − s²) is smooth on [0, 1].
#[inline(always)]
pub fn arcsine<V: Lanes>(x: V, s: V, p: &[V::Element], unit: Unit) -> V {
    x * unit.convert_radians(polynomial(s, p))
}

/// acos a = √(1 − a)·p(a) for a ≥ 0, and acos(−a) = π − acos a.
#[inline(always)]
pub fn arccosine<V: Lanes>(x: V, p: &[V::Element], unit: Unit) -> V {
    let a = x.abs();
    let angle = (x.constant(1.0) - a).sqrt() * unit.convert_radians(polynomial(a, p));
    // As good as x < 0, but for a widened `f32` the test stays in `f64`, without a branch.
    let negative = x.less(x.constant(-f64::MIN_POSITIVE));
    V::select(negative, unit.turns(x, 0.5) - angle, angle)
}
