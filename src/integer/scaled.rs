//! [`Scaled`]: a float taken apart, so that a chain of operations unpacks and rounds only once.

use super::arithmetic::{divide, fraction, mul_high, normalize, square_root};
use crate::table::integer::{Polynomial, Scaled};

/// The sign bit of an `f32`.
pub(super) const SIGN: u32 = 1 << 31;
// Without their signs, floats are ordered as their bits are, and NaNs come last.
pub(super) const ONE: u32 = 1.0_f32.to_bits();
pub(super) const INFINITY: u32 = f32::INFINITY.to_bits();

/// The sign bit of `x`, and its other bits.
#[inline(always)]
pub(super) fn split(x: f32) -> (u32, u32) {
    (x.to_bits() & SIGN, x.to_bits() & !SIGN)
}

/// The inverse of [`split`].
#[inline(always)]
pub(super) fn join(sign: u32, magnitude: u32) -> f32 {
    f32::from_bits(sign | magnitude)
}

impl Scaled {
    #[inline(always)]
    pub const fn new(mantissa: u32, exponent: i32) -> Self {
        Self { mantissa, exponent }
    }

    /// A number with `point` bits after its binary point.
    #[inline(always)]
    pub const fn from_fixed(number: u32, point: i32) -> Self {
        Self::new(number, 32 - point)
    }

    /// The leading 32 bits of a nonzero Q63 number.
    #[inline(always)]
    pub fn from_q63(number: u64) -> Self {
        let (high, low, exponent) = match (number >> 32) as u32 {
            0 => (number as u32, 0, -31),
            high => (high, number as u32, 1),
        };
        let (high, shift) = normalize(high);
        Self::new(high | (low >> 1) >> (31 - shift), exponent - shift as i32)
    }

    /// The value of an `f32` with no sign, normalized unless it is 0. Infinity reads as 2¹²⁸.
    #[inline(always)]
    pub fn unpack(magnitude: u32) -> Self {
        match magnitude >> 23 {
            0 => Self::new(magnitude << 8, -125).normalized(),
            biased => Self::new(magnitude << 8 | 1 << 31, biased as i32 - 126),
        }
    }

    /// The bits of the nearest `f32`, which must be finite.
    #[inline(always)]
    pub fn pack(self) -> u32 {
        if self.mantissa == 0 {
            return 0;
        }
        let Self { mantissa, exponent } = self.normalized();
        // The mantissa's leading bit adds 1 to the exponent field, as does a carry from rounding.
        let field = exponent + 125;
        if field >= 0 {
            ((field as u32) << 23) + (((mantissa >> 7) + 1) >> 1)
        } else {
            (shift_right(mantissa, 7 - field) + 1) >> 1
        }
    }

    #[inline(always)]
    pub fn normalized(self) -> Self {
        let (mantissa, shift) = normalize(self.mantissa);
        Self::new(mantissa, self.exponent - shift as i32)
    }

    /// The value as a Q32 fraction, for an exponent of at most 1.
    #[inline(always)]
    pub fn fraction(self) -> u32 {
        if self.exponent > 0 {
            fraction(self.mantissa)
        } else {
            shift_right(self.mantissa, -self.exponent)
        }
    }

    /// The value with `point` bits after its binary point, which must be no more than it has.
    #[inline(always)]
    pub fn to_fixed(self, point: i32) -> u32 {
        shift_right(self.mantissa, 32 - point - self.exponent)
    }

    #[inline(always)]
    pub fn doubled(self) -> Self {
        Self::new(self.mantissa, self.exponent + 1)
    }

    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        let mantissa = mul_high(self.mantissa, other.mantissa);
        Self::new(mantissa, self.exponent + other.exponent)
    }

    /// The quotient by a normalized `divisor`.
    #[inline(always)]
    pub fn over(self, divisor: Self) -> Self {
        let mantissa = divide(self.mantissa, divisor.mantissa);
        Self::new(mantissa, self.exponent - divisor.exponent + 1)
    }

    /// The square root of a Q32 fraction.
    #[inline(always)]
    pub fn root_of(fraction: u32) -> Self {
        if fraction == 0 {
            return Self::new(0, 0);
        }
        let pairs = normalize(fraction).1 / 2;
        Self::new(square_root(fraction << (2 * pairs)), 1 - pairs as i32)
    }

    /// p(self), for a value of at most 1. However small that is, it keeps its digits.
    #[inline(always)]
    pub fn through(self, p: Polynomial) -> Self {
        self.times(Self::from_fixed(p.gain(self.fraction()), 31))
    }
}

/// ⌊x / 2^bits⌋, for any `bits` from 0 up.
#[inline(always)]
fn shift_right(x: u32, bits: i32) -> u32 {
    x.checked_shr(bits as u32).unwrap_or(0)
}
