//! Two blocks in step. They are inlined as [`Vector`](super::Vector)s are.

use core::ops::{Add, Div, Mul, Sub};

use super::{Estimate, Lanes, Magnitudes};

/// Interleaves two independent chains of instructions, so that each hides the other's latency.
#[derive(Clone, Copy)]
pub struct Pair<V>(pub V, pub V);

impl<V: Magnitudes> Magnitudes for Pair<V> {
    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn may_exceed(self, limit: f64) -> bool {
        self.0.rough_max(self.1).may_exceed(limit)
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn rough_max(self, other: Self) -> Self {
        Self(self.0.rough_max(other.0), self.1.rough_max(other.1))
    }
}

impl<V: Lanes> Lanes for Pair<V> {
    type Element = V::Element;
    type Mask = (V::Mask, V::Mask);
    const FUSED: bool = V::FUSED;
    const STAYS_NORMAL: bool = V::STAYS_NORMAL;
    const SPARE_REGISTERS: usize = V::SPARE_REGISTERS;
    const IN_STEP: usize = 2 * V::IN_STEP;

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn splat(self, value: V::Element) -> Self {
        let half = self.0.splat(value);
        Self(half, half)
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(
            self.0.mul_add(factor.0, addend.0),
            self.1.mul_add(factor.1, addend.1),
        )
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt(), self.1.sqrt())
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn abs(self) -> Self {
        Self(self.0.abs(), self.1.abs())
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn round(self) -> Self {
        Self(self.0.round(), self.1.round())
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn at_most(self, bound: Self) -> Self {
        Self(self.0.at_most(bound.0), self.1.at_most(bound.1))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn at_least(self, bound: Self) -> Self {
        Self(self.0.at_least(bound.0), self.1.at_least(bound.1))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn times_sign_of(self, other: Self) -> Self {
        Self(self.0.times_sign_of(other.0), self.1.times_sign_of(other.1))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn negated_if_odd(self, count: Self) -> Self {
        Self(
            self.0.negated_if_odd(count.0),
            self.1.negated_if_odd(count.1),
        )
    }

    #[inline(always)]
    fn estimate(self, of: Estimate) -> Self {
        Self(self.0.estimate(of), self.1.estimate(of))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn roughly_at_most(self, bound: Self) -> Self {
        Self(
            self.0.roughly_at_most(bound.0),
            self.1.roughly_at_most(bound.1),
        )
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn roughly_at_least(self, bound: Self) -> Self {
        Self(
            self.0.roughly_at_least(bound.0),
            self.1.roughly_at_least(bound.1),
        )
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn binade_of_max(self, other: Self) -> Self {
        Self(self.0.binade_of_max(other.0), self.1.binade_of_max(other.1))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn binade_below(self, n: u32) -> Self {
        Self(self.0.binade_below(n), self.1.binade_below(n))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn mirrored_by_sign(self, sign: Self, axis: Self) -> Self {
        Self(
            self.0.mirrored_by_sign(sign.0, axis.0),
            self.1.mirrored_by_sign(sign.1, axis.1),
        )
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn less(self, other: Self) -> Self::Mask {
        (self.0.less(other.0), self.1.less(other.1))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn equals(self, other: Self) -> Self::Mask {
        (self.0.equals(other.0), self.1.equals(other.1))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn is_odd(self) -> Self::Mask {
        (self.0.is_odd(), self.1.is_odd())
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self(
            V::select(mask.0, if_true.0, if_false.0),
            V::select(mask.1, if_true.1, if_false.1),
        )
    }
}

impl<V: Lanes> Add for Pair<V> {
    type Output = Self;

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl<V: Lanes> Sub for Pair<V> {
    type Output = Self;

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

impl<V: Lanes> Mul for Pair<V> {
    type Output = Self;

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0, self.1 * other.1)
    }
}

impl<V: Lanes> Div for Pair<V> {
    type Output = Self;

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn div(self, other: Self) -> Self {
        Self(self.0 / other.0, self.1 / other.1)
    }
}
