//! The operations that a user's formula has beyond those of the kernels.

use fearless_simd::prelude::*;

use super::{Lane, Lanes, Pair, Vector};

/// Each gives what the scalar operation gives, in every lane.
pub trait General: Lanes {
    fn floor(self) -> Self;
    /// self·factor + addend, rounded once on any instruction set.
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self;
    fn less_or_equal(self, other: Self) -> Self::Mask;
    fn both(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn either(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn not(mask: Self::Mask) -> Self::Mask;
}

impl<S: Simd, T: Lane, V: SimdFloat<S, Element = T>> General for Vector<S, T, V> {
    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn floor(self) -> Self {
        if const { Self::MODERN } {
            return Self::new(self.0.floor());
        }
        let nearest = self.abs().round().times_sign_of(self);
        nearest - Self::select(self.less(nearest), self.constant(1.0), self.constant(0.0))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self {
        Self::new(self.0.mul_add_precise(factor.0, addend.0))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn less_or_equal(self, other: Self) -> V::Mask {
        self.0.simd_le(other.0)
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn both(a: V::Mask, b: V::Mask) -> V::Mask {
        a & b
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn either(a: V::Mask, b: V::Mask) -> V::Mask {
        a | b
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn not(mask: V::Mask) -> V::Mask {
        !mask
    }
}

impl<V: General> General for Pair<V> {
    #[inline(always)]
    fn floor(self) -> Self {
        Self(self.0.floor(), self.1.floor())
    }

    #[inline(always)]
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self {
        Self(
            self.0.exact_mul_add(factor.0, addend.0),
            self.1.exact_mul_add(factor.1, addend.1),
        )
    }

    #[inline(always)]
    fn less_or_equal(self, other: Self) -> Self::Mask {
        (self.0.less_or_equal(other.0), self.1.less_or_equal(other.1))
    }

    #[inline(always)]
    fn both(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        (V::both(a.0, b.0), V::both(a.1, b.1))
    }

    #[inline(always)]
    fn either(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        (V::either(a.0, b.0), V::either(a.1, b.1))
    }

    #[inline(always)]
    fn not(mask: Self::Mask) -> Self::Mask {
        (V::not(mask.0), V::not(mask.1))
    }
}
