//! Tangent and cotangent on [−π/4, π/4].

use super::polynomial::polynomial;
use crate::lanes::Lanes;

/// tan r = r·p(r²)/q(r²). Where `invert` is set the halves swap, for cot r from the one division.
#[inline(always)]
pub fn tangent<V: Lanes>(r: V, invert: V::Mask, p: &[V::Element], q: &[V::Element]) -> V {
    let z = r * r;
    let (odd, even) = (r * polynomial(z, p), polynomial(z, q));
    let (numerator, denominator) = V::swap_where(invert, odd, even);
    numerator / denominator
}
