//! One SIMD register as lanes.

use core::ops::{Add, Div, Mul, Sub};

use bytemuck::Pod;
use fearless_simd::SimdFloatElement;
use fearless_simd::prelude::*;

use super::{Hardware, Lanes, round_by_shifting};
use crate::slice::InstructionSet;

/// An instruction set that slices can run on.
pub trait Isa: Simd {
    const NAME: InstructionSet;
    /// Whether it has fused multiply-add, and with it rounding and 64-bit comparisons.
    const MODERN: bool;
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
impl Isa for fearless_simd::Sse2 {
    const NAME: InstructionSet = InstructionSet::Sse2;
    const MODERN: bool = false;
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
impl Isa for fearless_simd::Avx2 {
    const NAME: InstructionSet = InstructionSet::Avx2;
    const MODERN: bool = true;
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
impl Isa for fearless_simd::Avx512 {
    const NAME: InstructionSet = InstructionSet::Avx512;
    const MODERN: bool = true;
}

#[cfg(target_arch = "aarch64")]
impl Isa for fearless_simd::Neon {
    const NAME: InstructionSet = InstructionSet::Neon;
    const MODERN: bool = true;
}

#[cfg(target_arch = "wasm32")]
impl Isa for fearless_simd::WasmSimd128 {
    const NAME: InstructionSet = InstructionSet::Simd128;
    const MODERN: bool = false;
}

/// A quick look over all lanes, none of them negative.
pub trait Magnitudes {
    /// The greater of the two or up to 1/16 more, where NaN is greatest.
    fn rough_max(self, other: Self) -> Self;
    /// True if a lane is above `limit`, and perhaps if one is close to it, or NaN.
    fn may_exceed(self, limit: f64) -> bool;
}

/// A format that SIMD registers hold.
pub trait Packed: Hardware + SimdFloatElement + Pod {
    fn as_halfwords<S: Simd>(vector: Self::Native<S>) -> S::i16s;
    fn from_halfwords<S: Simd>(halfwords: S::i16s) -> Self::Native<S>;
}

impl Packed for f32 {
    #[inline(always)]
    fn as_halfwords<S: Simd>(vector: S::f32s) -> S::i16s {
        vector.bitcast()
    }

    #[inline(always)]
    fn from_halfwords<S: Simd>(halfwords: S::i16s) -> S::f32s {
        halfwords.bitcast()
    }
}

impl Packed for f64 {
    #[inline(always)]
    fn as_halfwords<S: Simd>(vector: S::f64s) -> S::i16s {
        vector.bitcast()
    }

    #[inline(always)]
    fn from_halfwords<S: Simd>(halfwords: S::i16s) -> S::f64s {
        halfwords.bitcast()
    }
}

/// The widest register of `T` that `S` has.
#[derive(Clone, Copy)]
pub struct Vector<S: Isa, T: Packed>(pub(super) T::Native<S>);

impl<S: Isa, T: Packed> Vector<S, T> {
    #[inline(always)]
    fn last_bit_as_sign(self) -> <T::Native<S> as SimdFloat<S>>::Bits {
        self.0.to_bits() << (8 * size_of::<T>() as u32 - 1)
    }
}

impl<S: Isa, T: Packed> Magnitudes for Vector<S, T> {
    #[inline(always)]
    fn rough_max(self, other: Self) -> Self {
        // A float maximum can drop a NaN, and the larger number with it. The top 16 bits order
        // floats well enough, and even SSE2 has their maximum.
        let (a, b) = (T::as_halfwords::<S>(self.0), T::as_halfwords::<S>(other.0));
        Self(T::from_halfwords::<S>(a.max(b)))
    }

    #[inline(always)]
    fn may_exceed(self, limit: f64) -> bool {
        self.0.simd_le(self.constant(limit).0).any_false()
    }
}

impl<S: Isa, T: Packed> Lanes for Vector<S, T> {
    type Element = T;
    type Mask = <T::Native<S> as SimdBase<S>>::Mask;
    const FUSED: bool = S::MODERN && !cfg!(feature = "reproducible");
    const SPARE_REGISTERS: usize = match S::NAME {
        InstructionSet::Avx512 | InstructionSet::Neon => 14,
        _ => 8,
    };

    #[inline(always)]
    fn splat(self, value: T) -> Self {
        Self(SimdBase::splat(self.0.token(), value))
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if Self::FUSED {
            Self(self.0.mul_add(factor.0, addend.0))
        } else {
            self * factor + addend
        }
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }

    // On a NaN, x86 returns the second operand and NEON the NaN. WebAssembly promises neither.
    #[inline(always)]
    fn at_most(self, bound: Self) -> Self {
        if cfg!(target_arch = "wasm32") {
            Self::select(bound.less(self), bound, self)
        } else {
            Self(bound.0.min(self.0))
        }
    }

    #[inline(always)]
    fn at_least(self, bound: Self) -> Self {
        if cfg!(target_arch = "wasm32") {
            Self::select(self.less(bound), bound, self)
        } else {
            Self(bound.0.max(self.0))
        }
    }

    #[inline(always)]
    fn less(self, other: Self) -> Self::Mask {
        self.0.simd_lt(other.0)
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self::Mask {
        self.0.simd_eq(other.0)
    }

    #[inline(always)]
    fn is_odd(self) -> Self::Mask {
        if S::MODERN {
            <T::Native<S>>::from_bits(self.last_bit_as_sign()).is_sign_negative()
        } else {
            self.constant(1.0)
                .negated_if_odd(self)
                .less(self.constant(0.0))
        }
    }

    #[inline(always)]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self(mask.select(if_true.0, if_false.0))
    }

    #[inline(always)]
    fn times_sign_of(self, other: Self) -> Self {
        let sign = other.0.to_bits() & self.constant(-0.0).0.to_bits();
        Self(SimdFloat::from_bits(self.0.to_bits() ^ sign))
    }

    #[inline(always)]
    fn negated_if_odd(self, count: Self) -> Self {
        Self(SimdFloat::from_bits(
            self.0.to_bits() ^ count.last_bit_as_sign(),
        ))
    }

    #[inline(always)]
    fn round(self) -> Self {
        if S::MODERN {
            Self(self.0.round_ties_even())
        } else {
            round_by_shifting(self)
        }
    }
}

impl<S: Isa, T: Packed> Add for Vector<S, T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl<S: Isa, T: Packed> Sub for Vector<S, T> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl<S: Isa, T: Packed> Mul for Vector<S, T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }
}

impl<S: Isa, T: Packed> Div for Vector<S, T> {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        Self(self.0 / other.0)
    }
}
