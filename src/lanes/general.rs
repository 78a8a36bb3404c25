//! The operations that a user's formula has beyond those of the kernels.

use fearless_simd::prelude::*;

use super::{Arithmetic, Lane, Lanes, Pair, Vector};

/// Each gives what the scalar operation gives, in every lane.
pub trait General: Lanes {
    fn floor(self) -> Self;
    /// self·factor + addend, rounded once on any instruction set.
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self;
    fn less_or_equal(self, other: Self) -> Self::Mask;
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
        Pair(self.0.less_or_equal(other.0), self.1.less_or_equal(other.1))
    }
}
