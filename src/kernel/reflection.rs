//! The last step of an inverse function: an angle, or what it leaves of a larger one.

use crate::lanes::Lanes;

/// a·b, or `whole` − a·b where `mask` is set, in one multiply-add. The product is from 0 to `whole`.
#[inline(always)]
pub fn reflected_product<V: Lanes>(a: V, b: V, mask: V::Mask, whole: V) -> V {
    a.mul_add(b, whole.negated().only_where::<true>(mask)).abs()
}
