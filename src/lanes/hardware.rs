//! `f32` and `f64` as formats.

use num_traits::Float;

use super::Format;
use crate::domain::{Period, huge};
use crate::table::{Constants, Tables, double, single};

/// Whether scalar code has a fused multiply-add instruction that stable Rust can reach.
const SCALAR_FMA: bool = cfg!(all(
    feature = "std",
    any(
        target_feature = "fma",
        all(target_arch = "aarch64", target_feature = "neon")
    )
));

/// A format that processors implement, with access to its bits.
pub trait Hardware: Format + Float + Default {
    /// Whether scalar code fuses its multiply-adds on this target.
    const FUSES: bool;

    /// Of the bits.
    fn xor(self, other: Self) -> Self;
    /// −0 if the sign bit is set, else +0.
    fn sign_bit(self) -> Self;
    /// −0 if the last bit is set, else +0.
    fn last_bit_as_sign(self) -> Self;
    /// |self| > |other|, with NaN the greatest. In integers, which leaves the FPU to the kernel.
    fn outranks(self, other: Self) -> bool;

    /// self·factor + addend, rounded once.
    #[inline(always)]
    fn fused_mul_add(self, factor: Self, addend: Self) -> Self {
        Float::mul_add(self, factor, addend)
    }

    /// Correctly rounded.
    #[inline(always)]
    fn square_root(self) -> Self {
        Float::sqrt(self)
    }
}

impl Format for f32 {
    const TABLES: Tables<Self> = single::TABLES;
    const CONSTANTS: Constants<Self> = single::CONSTANTS;
    const INTEGRAL: f64 = (1 << 23) as f64;
    const DEGREES_REACH: f64 = (1 << 20) as f64;

    #[inline(always)]
    fn from_constant(value: f64) -> Self {
        value as f32
    }

    #[inline(always)]
    fn reduce_exactly(self, period: Period) -> (Self, bool) {
        huge::reduce_f32(self, period)
    }

    #[inline(always)]
    fn wrap_degrees(self) -> Self {
        huge::wrap_degrees_f32(self)
    }
}

impl Hardware for f32 {
    const FUSES: bool = SCALAR_FMA && !cfg!(feature = "reproducible");

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self::from_bits(self.to_bits() ^ other.to_bits())
    }

    #[inline(always)]
    fn sign_bit(self) -> Self {
        Self::from_bits(self.to_bits() & (1 << 31))
    }

    #[inline(always)]
    fn last_bit_as_sign(self) -> Self {
        Self::from_bits(self.to_bits() << 31)
    }

    #[inline(always)]
    fn outranks(self, other: Self) -> bool {
        self.to_bits() << 1 > other.to_bits() << 1
    }

    #[cfg(cortex_m_fpu)]
    #[inline(always)]
    fn square_root(self) -> Self {
        super::cortex_m::sqrt(self)
    }
}

impl Format for f64 {
    const TABLES: Tables<Self> = double::TABLES;
    const CONSTANTS: Constants<Self> = double::CONSTANTS;
    const INTEGRAL: f64 = (1_u64 << 52) as f64;
    const DEGREES_REACH: f64 = (1_u64 << 36) as f64;

    #[inline(always)]
    fn from_constant(value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn reduce_exactly(self, period: Period) -> (Self, bool) {
        huge::reduce_f64(self, period)
    }

    #[inline(always)]
    fn wrap_degrees(self) -> Self {
        huge::wrap_degrees_f64(self)
    }
}

impl Hardware for f64 {
    const FUSES: bool = SCALAR_FMA && !cfg!(feature = "reproducible");

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self::from_bits(self.to_bits() ^ other.to_bits())
    }

    #[inline(always)]
    fn sign_bit(self) -> Self {
        Self::from_bits(self.to_bits() & (1 << 63))
    }

    #[inline(always)]
    fn last_bit_as_sign(self) -> Self {
        Self::from_bits(self.to_bits() << 63)
    }

    #[inline(always)]
    fn outranks(self, other: Self) -> bool {
        self.to_bits() << 1 > other.to_bits() << 1
    }
}
