//! Sine and cosine on [−π/2, π/2].

use super::polynomial::polynomial;
use crate::lanes::Lanes;

/// sin r = r·p(r²). The fit peaks a few ulps above 1, and the clamp makes that exactly 1.
#[inline(always)]
pub fn sine<V: Lanes>(r: V, p: &[V::Element]) -> V {
    let sine = r * polynomial(r * r, p);
    sine.at_most(r.constant(1.0)).at_least(r.constant(-1.0))
}

/// cos r = q(r²). It starts at 1 and falls, so it needs no clamp.
#[inline(always)]
pub fn cosine<V: Lanes>(r: V, q: &[V::Element]) -> V {
    polynomial(r * r, q)
}
