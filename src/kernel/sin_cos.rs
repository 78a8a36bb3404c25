//! Sine and cosine on [−π/2, π/2].

use super::polynomial::polynomial;
use crate::lanes::Lanes;

/// sin r = r·p(r²). The fit peaks a few ulps above 1, and the clamp makes that exactly 1.
#[inline(always)]
pub fn sine<V: Lanes>(r: V, p: &[V::Element]) -> V {
    (r * polynomial(r * r, p)).clamp()
}

/// [`sine`] of two angles.
#[inline(always)]
pub fn sines<V: Lanes>(a: V, b: V, p: &[V::Element]) -> [V; 2] {
    V::clamp_both(a * polynomial(a * a, p), b * polynomial(b * b, p))
}

/// cos r = q(r²). It starts at 1 and falls, so it needs no clamp.
#[inline(always)]
pub fn cosine<V: Lanes>(r: V, q: &[V::Element]) -> V {
    polynomial(r * r, q)
}
