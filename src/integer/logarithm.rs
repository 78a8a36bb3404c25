//! The logarithms: log(2ᵏ·m) = k·log 2 + log(1/r) + log(1 + u), as [`Logarithm`] describes.
//!
//! The terms are added in fixed point, in two words. Next to 1 the first two cancel exactly, and u
//! is exact, so a small result keeps its digits.

use core::hint::black_box;

use super::arithmetic::{mul_short, rarely};
use super::binary::{Binary, spare_bits};
use super::word::Word;
use crate::table::integer::{Cell, Logarithm, Polynomial, Scaled};

/// The word in which a polynomial in `W` gives the logarithm of an `F`.
type Working<F, W> = <W as Word>::AtLeast<<F as Binary>::Bits>;

/// A logarithm other than 0.
pub struct Log<F: Binary, W: Word> {
    pub sign: F::Bits,
    /// Normalized.
    pub size: Scaled<Working<F, W>>,
}

/// The logarithm to `base`, of which `sum` is a polynomial.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn log<F: Binary, W: Word>(sum: Polynomial<W>, base: Logarithm, x: F) -> F {
    let (zero, (sign, magnitude)) = (F::Bits::ZERO, x.split());
    let mut bits = sign | magnitude;
    if !F::is_positive_normal(bits) {
        rarely();
        // In a build for size, LLVM would make this a comparison of floats, in software.
        let hidden = if const { cfg!(for_size) } {
            black_box(bits)
        } else {
            bits
        };
        if hidden << 1 == zero {
            return F::join(F::Bits::TOP, F::INFINITY);
        }
        if bits >= F::INFINITY {
            return if bits == F::INFINITY { x } else { F::NAN };
        }
        bits = as_if_normal::<F>(bits);
    }
    match Log::<F, W>::of(sum, base, bits, 0) {
        Some(Log { sign, size }) => F::join(sign, F::pack_normal(size)),
        None => F::join(zero, zero),
    }
}

/// A finite magnitude above 0, with a leading 1 implied. A subnormal's exponent field turns negative.
#[inline(always)]
pub fn as_if_normal<F: Binary>(magnitude: F::Bits) -> F::Bits {
    let Scaled { mantissa, exponent } = F::unpack::<F::Bits>(magnitude);
    let field = F::Bits::from((exponent + F::BIAS - 2) as u32) << F::FRACTION_BITS;
    field.wrapping_add(mantissa >> spare_bits::<F>())
}

impl<F: Binary, W: Word> Log<F, W> {
    /// Of bits [`as_if_normal`], unless they are those of 1. The significand goes on in `next_byte`.
    #[inline(always)]
    pub fn of(sum: Polynomial<W>, base: Logarithm, bits: F::Bits, next_byte: u8) -> Option<Self> {
        let whole_bits = spare_bits::<F>() + 1;
        let k = (bits.resize::<u32>() as i32 >> (32 - whole_bits)) - F::BIAS;
        // With 9 bits before the point.
        let fraction = (bits << whole_bits).resize::<Working<F, W>>() >> 9;
        let significand = fraction | Working::<F, W>::TOP >> 8;
        let index = ((fraction.resize::<u32>() + (1 << 17)) >> 18) as usize;
        let total = if Working::<F, W>::BITS == 32 {
            let Cell { reciprocal, log } = base.short[index];
            let near = (near_one::<F, _, W>(sum, significand, next_byte, reciprocal) >> 64) as i64;
            let shift = 32 - whole_bits;
            let far = mul_short(k, base.short[32].log[0], shift) + (i64::from(log[0]) << shift);
            i128::from(far + (near >> (whole_bits + 4))) << 64
        } else {
            let Cell { reciprocal, log } = base.long[index];
            let near = near_one::<F, _, W>(sum, significand, next_byte, reciprocal);
            let two = base.long[32].log;
            let far = (far_word(k, two[0], log[0]) << 64)
                + (far_word(k, two[1], log[1]) << 32)
                + far_word(k, two[2], log[2]);
            (far << (32 - whole_bits)) + (near >> (whole_bits + 4))
        };
        // The complement of a negative total is a step short of its size.
        let size = Scaled::from_two_words((total ^ total >> 127) as u128)?;
        Some(Self {
            sign: F::Bits::from_long(total as u128) & F::Bits::TOP,
            size: size.times_two_to(whole_bits as i32 + base.exponent),
        })
    }
}

/// k·log 2 + log(1/r), from one word of each.
#[inline(always)]
fn far_word(k: i32, two: u32, cell: u32) -> i128 {
    i128::from(mul_short(k, two, 0) + i64::from(cell))
}

/// log(1 + u), in Q132.
#[inline(always)]
fn near_one<F: Binary, V: Word, W: Word>(
    sum: Polynomial<W>,
    significand: V,
    next_byte: u8,
    reciprocal: u32,
) -> i128 {
    // 32u, as a signed fraction. The product's 1 wraps away.
    let (_, u) = significand.times_in_full(reciprocal.into());
    let lower = V::from(u32::from(next_byte) * reciprocal) << (V::BITS - 9 - F::FRACTION_BITS);
    let u = u.wrapping_add(lower >> 8);
    u.signed_times(slope(sum, u).resize())
}

/// log(1 + u)/u as a number, from 32u as a signed fraction.
#[inline(always)]
pub fn slope<V: Word, W: Word>(sum: Polynomial<W>, u: V) -> W {
    // A power needs 59 bits. With a small z, each step of the sum shrinks the errors before it.
    sum.sum((u ^ V::TOP).resize::<W>() >> if W::BITS == 64 { 3 } else { 0 })
}
