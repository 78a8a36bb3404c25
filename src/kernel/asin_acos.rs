//! Arcsine and arccosine. Each is one piece, with a square root for the singularity at ±1.
//!
//! Outside [−1, 1] that root is NaN, and so is the result.

use super::polynomial::polynomial;
use crate::domain::Unit;
use crate::lanes::Lanes;

/// asin x = x·p(s) with s = √(1 − x²), since acos(s)/√(1 − s²) is smooth on [0, 1].
#[inline(always)]
pub fn arcsine<V: Lanes>(x: V, p: &[V::Element], unit: Unit) -> V {
    // Factored, 1 − x² keeps its digits next to ±1.
    let one = x.constant(1.0);
    let s = ((one - x) * (one + x)).sqrt();
    x * unit.convert_radians(polynomial(s, p))
}

/// acos a = √(1 − a)·p(a) for a ≥ 0, and acos(−a) = π − acos a.
#[inline(always)]
pub fn arccosine<V: Lanes>(x: V, p: &[V::Element], unit: Unit) -> V {
    let a = x.abs();
    let angle = (x.constant(1.0) - a).sqrt() * unit.convert_radians(polynomial(a, p));
    V::select(x.less(x.constant(0.0)), unit.turns(x, 0.5) - angle, angle)
}
