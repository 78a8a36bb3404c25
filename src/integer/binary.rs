//! [`Binary`]: `f32` and `f64` as bits, taken apart and put together again.

use super::word::Word;
use crate::plan::Stored;
use crate::table::integer::{Scaled, Turns};

/// One of IEEE 754's binary formats. A *magnitude* is the bits without the sign. Magnitudes are
/// ordered as their values are, and NaNs come last.
pub trait Binary: Stored + Copy {
    /// The integer of the same width.
    type Bits: Word;
    /// The stored bits of the significand.
    const FRACTION_BITS: u32;
    /// The exponent field of 1.
    const BIAS: i32;
    /// The magnitude of 1.
    const ONE: Self::Bits;
    /// The magnitude of ∞.
    const INFINITY: Self::Bits;
    /// The result where there is none.
    const NAN: Self;

    /// The sign bit, and the magnitude.
    fn split(self) -> (Self::Bits, Self::Bits);
    /// The inverse of [`split`](Self::split). A sign bit in `magnitude` reverses `sign`.
    fn join(sign: Self::Bits, magnitude: Self::Bits) -> Self;
    /// Word `index` after the point of c·2^e, where 2^e is the spacing of the floats whose exponent
    /// field is 8·`group`.
    fn window(c: Turns, group: usize, index: usize) -> u32;

    /// The exponent field.
    #[inline(always)]
    fn field(magnitude: Self::Bits) -> u32 {
        (magnitude >> Self::FRACTION_BITS).low_32()
    }

    /// Whether these bits, the sign among them, are those of a normal number above 0.
    #[inline(always)]
    fn is_positive_normal(bits: Self::Bits) -> bool {
        let least = Self::Bits::from(1) << Self::FRACTION_BITS;
        let above_least = bits.wrapping_add(least.wrapping_neg());
        above_least.resize::<u32>() < (Self::INFINITY - least).resize::<u32>()
    }

    /// The value of a magnitude, if that is normal.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn unpack_normal(magnitude: Self::Bits) -> Scaled<Self::Bits> {
        let mantissa = magnitude << spare_bits::<Self>() | Self::Bits::TOP;
        Scaled::new(mantissa, Self::field(magnitude) as i32 + 1 - Self::BIAS)
    }

    /// The leading bits of any magnitude, normalized unless it is 0.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn unpack<W: Word>(magnitude: Self::Bits) -> Scaled<W> {
        match Self::field(magnitude) {
            0 => Scaled::new(magnitude << spare_bits::<Self>(), 2 - Self::BIAS).normalized(),
            _ => Self::unpack_normal(magnitude),
        }
        .resize()
    }

    /// The magnitude of the nearest float, which must be finite.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn pack<W: Word>(value: Scaled<W>) -> Self::Bits {
        if value.mantissa == W::ZERO {
            return Self::Bits::ZERO;
        }
        let Scaled { mantissa, exponent } = value.normalized().resize::<Self::Bits>();
        let half_steps = mantissa >> (spare_bits::<Self>() - 1);
        let rounded = |half_steps| (half_steps + Self::Bits::from(1)) >> 1;
        // The mantissa's leading bit adds 1 to the exponent field, as does a carry from rounding.
        match exponent + Self::BIAS - 2 {
            field @ 0.. => {
                (Self::Bits::from(field as u32) << Self::FRACTION_BITS) + rounded(half_steps)
            }
            field => rounded(half_steps.shifted_right(field.unsigned_abs())),
        }
    }

    /// The magnitude of the nearest float to 1 ± `distance`, for a distance under 1/2.
    #[inline(always)]
    fn beside_one(distance: Scaled<u32>, is_below: bool) -> Self::Bits {
        // Below 1, the floats are twice as close.
        let exponent = spare_bits::<Self>() as i32 - i32::from(is_below);
        let half_steps = distance.resize::<Self::Bits>().aligned_to(exponent);
        let steps = (half_steps + Self::Bits::from(1)) >> 1;
        match is_below {
            true => Self::ONE - steps,
            false => Self::ONE + steps,
        }
    }

    /// The nearest float to the leading bits of `steps`·2⁻⁶⁴.
    #[inline(always)]
    fn of_fraction(steps: i64) -> Self {
        let size = Scaled::new(steps.unsigned_abs(), 0).resize::<Self::Bits>();
        Self::join((steps as u64 & u64::TOP).resize(), Self::pack(size))
    }

    /// As [`pack`](Self::pack), for a normalized value that is not subnormal.
    #[inline(always)]
    fn pack_normal<W: Word>(value: Scaled<W>) -> Self::Bits {
        let Scaled { mantissa, exponent } = value.resize::<Self::Bits>();
        let half_steps = mantissa >> (spare_bits::<Self>() - 1);
        let field = Self::Bits::from((exponent + Self::BIAS - 2) as u32);
        (field << Self::FRACTION_BITS) + ((half_steps + Self::Bits::from(1)) >> 1)
    }
}

/// How many more bits the format has than its significand.
#[inline(always)]
pub const fn spare_bits<F: Binary>() -> u32 {
    F::Bits::BITS - 1 - F::FRACTION_BITS
}

impl Binary for f32 {
    type Bits = u32;
    const FRACTION_BITS: u32 = 23;
    const BIAS: i32 = 127;
    const ONE: u32 = 1.0_f32.to_bits();
    const INFINITY: u32 = Self::INFINITY.to_bits();
    const NAN: Self = Self::NAN;

    #[inline(always)]
    fn split(self) -> (u32, u32) {
        (self.to_bits() & u32::TOP, self.to_bits() & !u32::TOP)
    }

    #[inline(always)]
    fn join(sign: u32, magnitude: u32) -> Self {
        Self::from_bits(sign ^ magnitude)
    }

    #[inline(always)]
    fn window(c: Turns, group: usize, index: usize) -> u32 {
        c.single_windows[group % 32 + 4 * index]
    }
}

impl Binary for f64 {
    type Bits = u64;
    const FRACTION_BITS: u32 = 52;
    const BIAS: i32 = 1023;
    const ONE: u64 = 1.0_f64.to_bits();
    const INFINITY: u64 = Self::INFINITY.to_bits();
    const NAN: Self = Self::NAN;

    #[inline(always)]
    fn split(self) -> (u64, u64) {
        (self.to_bits() & u64::TOP, self.to_bits() & !u64::TOP)
    }

    #[inline(always)]
    fn join(sign: u64, magnitude: u64) -> Self {
        Self::from_bits(sign ^ magnitude)
    }

    /// Up to group 118, the four words that make a 64-bit phase are all zero.
    #[inline(always)]
    fn window(c: Turns, group: usize, index: usize) -> u32 {
        c.double_windows[(group % 256).saturating_sub(118) + 4 * index]
    }
}
