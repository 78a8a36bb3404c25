//! One SIMD register as lanes.
//!
//! Unoptimised, each inlined step keeps its own kilobyte of stack. So in a debug profile these are
//! left to the optimiser to inline, which it does from `opt-level = 1`.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

use bytemuck::Pod;
use fearless_simd::SimdFloatElement;
use fearless_simd::prelude::*;

use super::{Arithmetic, Hardware, Lanes, X86, normal, round_by_shifting};

/// A format that SIMD registers hold.
pub trait Lane: Hardware + SimdFloatElement + Pod {}

impl<T: Hardware + SimdFloatElement + Pod> Lane for T {}

/// A vector `V` of `T`, of any width, on the instruction set `S`.
#[derive(Clone, Copy)]
pub struct Vector<S, T, V>(pub V, PhantomData<(S, T)>);

impl<S: Simd, T: Lane, V: SimdFloat<S, Element = T>> Vector<S, T, V> {
    /// Whether `S` has fused multiply-add, and with it rounding, blends and 64-bit comparisons.
    /// Only speed depends on this guess, since the exact forms below serve any `S`.
    pub(super) const MODERN: bool = S::f32s::LEN >= 8 || cfg!(target_arch = "aarch64");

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

    /// Whether to compare top halfwords as integers. On AMD cores that leaves the multipliers free,
    /// where on Intel's AVX-512 it would take a port that is scarcer still.
    const COMPARES_HALFWORDS: bool =
        X86 && !cfg!(saves_stack) && size_of::<V>() == size_of::<S::i16s>() && size_of::<V>() < 64;

    /// The same for whole lanes. AVX2 compares those of 64 bits, but has no maximum of them.
    const ORDERS_AS_INTEGERS: bool = X86 && S::f32s::LEN == 8;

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

    /// Only for a `V` of the widest size.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn halfwords(self) -> S::i16s {
        S::i16s::from_slice(self.0.token(), bytemuck::must_cast_slice(self.0.as_slice()))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn with_halfwords(mut self, halfwords: S::i16s) -> Self {
        halfwords.store_slice(bytemuck::must_cast_slice_mut(self.0.as_mut_slice()));
        self
    }

    /// The halfwords of a power of two, with `lower` in place of all but each lane's top one.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn top_halfwords_over(self, lower: i16) -> S::i16s {
        let (halfwords, isa) = (self.halfwords(), self.0.token());
        halfwords
            .simd_eq(0)
            .select(S::i16s::splat(isa, lower), halfwords)
    }
}

impl<S: Simd, T: Lane, V: SimdFloat<S, Element = T>> Arithmetic for Vector<S, T, V> {
    type Element = T;
    type Mask = V::Mask;
    const FUSED: bool = Self::MODERN && !cfg!(feature = "reproducible");
    const REGISTERS: usize = 1;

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

impl<S: Simd, T: Lane, V: SimdFloat<S, Element = T>> Lanes for Vector<S, T, V> {
    const STAYS_NORMAL: bool = normal::MATTERS;

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn any(mask: V::Mask) -> bool {
        mask.any_true()
    }

    /// A float maximum can drop a NaN, and the larger number with it. Integers order floats too,
    /// and even SSE2 has the maximum of 16-bit ones.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn rough_max(self, other: Self) -> Self {
        if const { size_of::<V>() == size_of::<S::i16s>() } {
            self.with_halfwords(self.halfwords().max(other.halfwords()))
        } else {
            Self::new(V::from_bits(self.0.to_bits().max(other.0.to_bits())))
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn may_exceed(self, limit: f64) -> bool {
        // Four bits of the fraction are within the top 16 of either format.
        let top_bits = f64::from_bits(limit.to_bits() >> 48 << 48);
        self.0.simd_lt(self.constant(top_bits).0).any_false()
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
        if const { Self::MODERN } {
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
        match const { Self::ORDERS_AS_INTEGERS } {
            true => self.integers().simd_lt(other.integers()),
            false => self.less(other),
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn magnitude_at_most(self, bound: Self) -> Self {
        match const { Self::ORDERS_AS_INTEGERS && size_of::<T>() == 4 } {
            true => Self::new(self.integers().min(bound.integers()).bitcast()),
            false => self.at_most(bound),
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn magnitude_at_least(self, bound: Self) -> Self {
        match const { Self::ORDERS_AS_INTEGERS && size_of::<T>() == 4 } {
            true => Self::new(self.integers().max(bound.integers()).bitcast()),
            false => self.at_least(bound),
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn roughly_within(self, least: Self, most: Self) -> Self {
        if const { Self::COMPARES_HALFWORDS } {
            let bounded = self.halfwords().min(most.top_halfwords_over(i16::MAX));
            self.with_halfwords(bounded.max(least.top_halfwords_over(i16::MIN)))
        } else {
            self.at_most(most).at_least(least)
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn mirrored_by_sign(self, sign: Self, axis: Self) -> Self {
        if const { Self::MODERN } {
            Self::select(sign.has_sign(), (axis + axis) - self, self)
        } else {
            (axis - axis.times_sign_of(sign)) + self.times_sign_of(sign)
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn round(self) -> Self {
        if const { Self::MODERN } {
            Self::new(self.0.round_ties_even())
        } else {
            round_by_shifting(self)
        }
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident($($other:ident)?))*) => {$(
        impl<S: Simd, T: Lane, V: SimdFloat<S, Element = T>> $operator for Vector<S, T, V> {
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
