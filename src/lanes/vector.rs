//! One SIMD register as lanes.
//!
//! Unoptimised, each inlined step keeps its own kilobyte of stack. So in a debug profile these are
//! left to the optimiser to inline, which it does from `opt-level = 1`.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

use fearless_simd::prelude::*;

use super::{Abilities, Arithmetic, Hardware, Lanes, X86, normal, round_by_shifting};

/// A vector `V` of `T`, of any width, on the instruction set `S`.
#[derive(Clone, Copy)]
pub struct Vector<S, T, V>(pub V, PhantomData<(S, T)>);

impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Vector<S, T, V> {
    /// Whether it is one register of the widest size, as all are but a user's own vectors.
    pub(super) const IS_NATIVE: bool = size_of::<V>() == size_of::<S::f32s>();

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn new(vector: V) -> Self {
        Self(vector, PhantomData)
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn last_bit_as_sign(self) -> V::Bits {
        self.0.to_bits() << (8 * size_of::<T>() as u32 - 1)
    }

    /// Whether `min` and `max` keep a NaN in their second operand, as the instructions of x86 and
    /// NEON do. `fearless_simd` does not promise it, so the tests hold it to that.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn extremes_keep_nan(self) -> bool {
        (X86 || cfg!(target_arch = "aarch64")) && !self.0.token().level().is_fallback()
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn integers(self) -> <V::Bits as SimdInt<S>>::Signed {
        self.0.to_bits().bitcast()
    }

    /// `is_sign_negative` negates a mask, which is a call in a debug profile.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn has_sign(self) -> V::Mask {
        self.integers().simd_lt(self.constant(0.0).integers())
    }
}

impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Arithmetic for Vector<S, T, V> {
    type Element = T;
    type Mask = V::Mask;
    const FUSED: bool = Self::ABILITIES.has_fma && !cfg!(feature = "reproducible");
    const REGISTERS: usize = 1;
    const ABILITIES: Abilities = match Self::IS_NATIVE {
        true => Abilities::of::<S>(),
        false => Abilities::of::<S>().without_estimates(),
    };

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn splat(self, value: T) -> Self {
        Self::new(SimdBase::splat(self.0.token(), value))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if const { Self::FUSED } {
            Self::new(self.0.mul_add_precise(factor.0, addend.0))
        } else {
            self * factor + addend
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn sqrt(self) -> Self {
        Self::new(self.0.sqrt())
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn abs(self) -> Self {
        Self::new(self.0.abs())
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn less(self, other: Self) -> Self::Mask {
        self.0.simd_lt(other.0)
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn equals(self, other: Self) -> Self::Mask {
        self.0.simd_eq(other.0)
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self::new(mask.select(if_true.0, if_false.0))
    }
}

impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Lanes for Vector<S, T, V> {
    const STAYS_NORMAL: bool = normal::MATTERS;

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn any(mask: V::Mask) -> bool {
        mask.any_true()
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn at_most(self, bound: Self) -> Self {
        if !self.extremes_keep_nan() {
            Self::select(bound.less(self), bound, self)
        } else {
            Self::new(bound.0.min(self.0))
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn at_least(self, bound: Self) -> Self {
        if !self.extremes_keep_nan() {
            Self::select(self.less(bound), bound, self)
        } else {
            Self::new(bound.0.max(self.0))
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn is_odd(self) -> Self::Mask {
        if const { Self::ABILITIES.rounds_and_blends } {
            Self::new(V::from_bits(self.last_bit_as_sign())).has_sign()
        } else {
            self.constant(1.0)
                .negated_if_odd(self)
                .less(self.constant(0.0))
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn times_sign_of(self, other: Self) -> Self {
        let sign = other.0.to_bits() & self.constant(-0.0).0.to_bits();
        Self::new(SimdFloat::from_bits(self.0.to_bits() ^ sign))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn negated_if_odd(self, count: Self) -> Self {
        Self::new(SimdFloat::from_bits(
            self.0.to_bits() ^ count.last_bit_as_sign(),
        ))
    }

    /// As a selection, it would first spread each lane's sign bit, which the mask has done already.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn only_where<const KEPT: bool>(self, mask: Self::Mask) -> Self {
        let bytes = mask.to_vector().to_bytes();
        let ones = V::Bits::from_bytes(SimdBase::from_slice(self.0.token(), bytes.as_slice()));
        Self::new(V::from_bits(
            self.0.to_bits() & if KEPT { ones } else { !ones },
        ))
    }

    #[cfg(estimates)]
    #[inline(always)]
    fn estimate(self, of: super::Estimate) -> Self {
        match of.of_register(self.0) {
            Some(estimate) => Self::new(estimate),
            None => of.by_division(self, super::Estimate::ERROR),
        }
    }

    #[cfg(x86)]
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn rough_estimate(self, of: super::Estimate) -> Self {
        match of.roughly_of_register(self.0) {
            Some(estimate) => Self::new(estimate),
            None => of.roughly_by_division(self),
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn precedes(self, other: Self) -> V::Mask {
        match const { Self::ABILITIES.orders_as_integers } {
            true => self.integers().simd_lt(other.integers()),
            false => self.less(other),
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn mirrored_by_sign(self, sign: Self, axis: Self) -> Self {
        if const { Self::ABILITIES.rounds_and_blends } {
            Self::select(sign.has_sign(), (axis + axis) - self, self)
        } else {
            (axis - axis.times_sign_of(sign)) + self.times_sign_of(sign)
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn round(self) -> Self {
        if const { Self::ABILITIES.rounds_and_blends } {
            Self::new(self.0.round_ties_even())
        } else {
            round_by_shifting(self)
        }
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident($($other:ident)?))*) => {$(
        impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> $operator for Vector<S, T, V> {
            type Output = Self;

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn $method(self $(, $other: Self)?) -> Self {
                Self::new($operator::$method(self.0 $(, $other.0)?))
            }
        }
    )*};
}

operators! { Add add(other) Sub sub(other) Mul mul(other) Div div(other) Neg neg() }
