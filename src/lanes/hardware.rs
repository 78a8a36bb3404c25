//! `f32` and `f64` as formats.

use num_traits::Float;

use super::{Bits, Format};
use crate::precision::{Precision, overshoot};

/// Whether scalar code has a fused multiply-add instruction that stable Rust can reach.
const SCALAR_FMA: bool = cfg!(all(
    feature = "std",
    any(
        target_feature = "fma",
        all(target_arch = "aarch64", target_feature = "neon")
    )
));

/// A float with operators of its own. No function takes `self`, so none shows as a user's method.
pub trait Number: Float + Default + 'static {
    /// 0, 1, 2, …, for the lanes of any block. It is empty for a type that has no vectors.
    const LANE_NUMBERS: &[Self] = &[];

    /// Correctly rounded, where the type's own is.
    #[inline(always)]
    fn square_root_of(x: Self) -> Self {
        x.sqrt()
    }

    /// ±1 for an x that is beyond it by at most `P`'s [`overshoot`], and else x.
    #[inline(always)]
    fn cut_overshoot<P: Precision>(x: Self) -> Self {
        let excess = x.abs() - Self::one();
        let is_slight = Some(excess) <= Self::from(overshoot::<P>());
        match excess > Self::zero() && is_slight {
            true => x.signum(),
            false => x,
        }
    }

    /// The float's own `abs`, where it has one. Without `std`, that of `Float` is a call.
    #[inline(always)]
    fn magnitude_of(x: Self) -> Self {
        x.abs()
    }

    /// Whether it might round a position: an `f32` holds every one up to 2²⁴, which no block straddles.
    #[inline(always)]
    fn rounds_index(index: usize) -> bool {
        size_of::<Self>() == 4 && index as u64 >= 1 << 24
    }

    /// The nearest number to a position in a slice.
    #[inline(always)]
    fn of_index(index: usize) -> Self {
        // Processors convert signed integers in one step.
        Self::from(index as isize).unwrap_or_default()
    }

    /// x·factor + addend, for a caller that has the instruction.
    #[inline(always)]
    fn fused_mul_add_of(x: Self, factor: Self, addend: Self) -> Self {
        x.mul_add(factor, addend)
    }

    /// The same, rounded once on any processor.
    #[inline(always)]
    fn exact_mul_add_of(x: Self, factor: Self, addend: Self) -> Self {
        x.mul_add(factor, addend)
    }
}

#[cfg(feature = "twofloat")]
impl Number for twofloat::TwoFloat {}

/// A format that processors implement, with access to its bits.
pub trait Hardware: Format + Number + Bits + bytemuck::Pod + Into<f64> {
    /// Whether scalar code fuses its multiply-adds on this target.
    const FUSES: bool;

    /// Negated if `other` has its sign bit set.
    fn xor_sign_bit(self, other: Self) -> Self;
    /// Negated if `other` has its last bit set.
    fn xor_last_bit(self, other: Self) -> Self;
    /// |self| > |other|, with NaN the greatest. In integers, which leaves the FPU to the kernel.
    fn outranks(self, other: Self) -> bool;
    /// Limited to [−1, 1], for a self within ±2. NaN stays. In integers too.
    #[cfg(cortex_m_fpu)]
    fn cut_to_one(self) -> Self;
}

/// The two formats differ only in their width, and no trait gives their bits.
macro_rules! hardware {
    ($float:ident, $bits:ident, $of_float:ident, $mul_add:path) => {
        impl Format for $float {
            const INTEGRAL: f64 = (1_u64 << ($float::MANTISSA_DIGITS - 1)) as f64;

            #[inline(always)]
            fn from_constant(value: f64) -> Self {
                value as $float
            }
        }

        impl Number for $float {
            const LANE_NUMBERS: &[Self] = &{
                let (mut numbers, mut lane) = ([0.0; super::MOST_LANES], 0);
                while lane < numbers.len() {
                    numbers[lane] = lane as Self;
                    lane += 1;
                }
                numbers
            };

            #[inline(always)]
            fn square_root_of(x: Self) -> Self {
                super::square_root::$of_float(x)
            }

            /// In integers, so that a chip without the format links no software comparison.
            #[inline(always)]
            fn cut_overshoot<P: Precision>(x: Self) -> Self {
                let steps = x.abs().to_bits().wrapping_sub(const { Self::to_bits(1.0) });
                match steps <= const { (overshoot::<P>() / Self::EPSILON as f64) as $bits } {
                    true => Self::from_bits(x.to_bits() - steps),
                    false => x,
                }
            }

            #[inline(always)]
            fn magnitude_of(x: Self) -> Self {
                x.abs()
            }

            #[inline(always)]
            fn fused_mul_add_of(x: Self, factor: Self, addend: Self) -> Self {
                $mul_add(x, factor, addend)
            }

            #[inline(always)]
            fn exact_mul_add_of(x: Self, factor: Self, addend: Self) -> Self {
                match const { SCALAR_FMA || cfg!(cortex_m_fpu) && $bits::BITS == 32 } {
                    true => $mul_add(x, factor, addend),
                    false => super::rounded_once::$of_float(x, factor, addend),
                }
            }
        }

        impl Hardware for $float {
            const FUSES: bool = SCALAR_FMA && !cfg!(feature = "reproducible");

            #[inline(always)]
            fn xor_sign_bit(self, other: Self) -> Self {
                Self::from_bits(
                    self.to_bits() ^ (other.to_bits() & const { 1 << ($bits::BITS - 1) }),
                )
            }

            #[inline(always)]
            fn xor_last_bit(self, other: Self) -> Self {
                Self::from_bits(self.to_bits() ^ (other.to_bits() << const { $bits::BITS - 1 }))
            }

            #[inline(always)]
            fn outranks(self, other: Self) -> bool {
                self.to_bits() << 1 > other.to_bits() << 1
            }

            #[cfg(cortex_m_fpu)]
            #[inline(always)]
            fn cut_to_one(self) -> Self {
                // One more on the exponent sets its top bit from 1 up, and clears it for NaN.
                let raised = self.to_bits().wrapping_add($float::MIN_POSITIVE.to_bits());
                let from_one =
                    super::cortex_m::spread_bit_30((raised >> ($bits::BITS - 32)) as u32);
                let fraction = from_one as $bits >> ($bits::BITS + 1 - $float::MANTISSA_DIGITS);
                Self::from_bits(self.to_bits() & !fraction)
            }
        }
    };
}

#[cfg(cortex_m_fpu)]
hardware!(f32, u32, of_f32, super::cortex_m_fused::mul_add);
#[cfg(not(cortex_m_fpu))]
hardware!(f32, u32, of_f32, Float::mul_add);
hardware!(f64, u64, of_f64, Float::mul_add);
