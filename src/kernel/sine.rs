//! The sine on [−π/2, π/2]. In turns and degrees it serves the cosine too.

use super::polynomial::even;
use crate::lanes::Lanes;

/// sin r = r·p(r²). The fit peaks a few ulps above 1, and the clamp makes that exactly 1.
/// So does a rounding to `f32`.
///
/// It is negated where `sign` is. That is done to the factor r, which does not wait for p.
#[inline(always)]
pub fn sine<V: Lanes>(r: V, sign: V, p: &[V::Element]) -> V {
    let sine = r.times_sign_of(sign) * even(r, p);
    match const { V::IS_WIDENED } {
        true => sine,
        false => sine.clamp(),
    }
}

/// r·p(r²).
#[inline(always)]
pub fn unclamped<V: Lanes>(r: V, p: &[V::Element]) -> V {
    r * even(r, p)
}
