//! The logarithms: log(2ᵏ·m) = k·log 2 + log(1/r) + log(1 + u), as [`Logarithm`] describes.
//!
//! The terms are added in fixed point, in two words. Next to 1 the first two cancel exactly, and u
//! is exact, so a small result keeps its digits.

use super::arithmetic::mul_wide;
use super::binary::{Binary, spare_bits};
use super::word::Word;
use crate::table::integer::logarithms::RECIPROCALS;
use crate::table::integer::{Logarithm, Polynomial, Scaled};

/// The logarithm to `base`, of which `sum` is a polynomial.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn log<F: Binary, W: Word>(sum: Polynomial<W>, base: Logarithm, x: F) -> F {
    let (zero, (sign, magnitude)) = (F::Bits::ZERO, x.split());
    let bits = sign | magnitude;
    let value = if F::is_positive_normal(bits) {
        F::unpack_normal(bits)
    } else if magnitude == zero {
        return F::join(F::Bits::TOP, F::INFINITY);
    } else if bits == F::INFINITY {
        return x;
    } else if bits > F::INFINITY {
        return F::NAN;
    } else {
        F::unpack(bits)
    };
    match of_positive::<F, W>(sum, base, value) {
        Some((sign, size)) => F::join(sign, F::pack_normalized(size)),
        None => F::join(zero, zero),
    }
}

/// The sign bit and the normalized size of the logarithm of a normalized `x`, unless that is 1.
#[inline(always)]
pub fn of_positive<F: Binary, W: Word>(
    sum: Polynomial<W>,
    base: Logarithm,
    x: Scaled<F::Bits>,
) -> Option<(F::Bits, Scaled<W::AtLeast<F::Bits>>)> {
    let (width, whole_bits) = (W::AtLeast::<F::Bits>::BITS, spare_bits::<F>() + 1);
    let cell = (x.mantissa.resize::<u32>() << 1 >> 26).div_ceil(2) as usize;
    let near = near_one::<W::AtLeast<F::Bits>, W>(sum, x.mantissa.resize(), cell);
    let far = if width == 32 {
        of_cell::<F, 1>(base.short, x.exponent - 1, cell)
    } else {
        of_cell::<F, 3>(base.long, x.exponent - 1, cell)
    };
    let total = (far << (32 - whole_bits)) + (near >> (whole_bits + 4));
    let total = total & -1 << (128 - 2 * width);
    let size = Scaled::from_two_words(total.unsigned_abs())?;
    let sign = F::Bits::from_long(total as u128) & F::Bits::TOP;
    Some((sign, size.times_two_to(whole_bits as i32 + base.exponent)))
}

/// log(1 + u), in Q132.
#[inline(always)]
fn near_one<V: Word, W: Word>(sum: Polynomial<W>, significand: V, cell: usize) -> i128 {
    // 32u, as a signed fraction. The reciprocal is in Q14, and the product's 1 wraps away.
    let (_, u) = (significand >> 8).times_in_full(u32::from(RECIPROCALS[cell]).into());
    // A power needs 59 bits. With a small z, each step of the sum shrinks the errors before it.
    let z = (u ^ V::TOP).resize::<W>() >> if W::BITS == 64 { 3 } else { 0 };
    let slope = sum.sum(z).resize::<V>();
    let (high, low) = u.times_in_full(slope);
    let high = high.wrapping_add((slope & u.top_mask()).wrapping_neg());
    (high.to_long() | low.to_long() >> V::BITS) as i128
}

/// k·log 2 + log(1/r), in Q96.
#[inline(always)]
fn of_cell<F: Binary, const WORDS: usize>(logs: &[[u32; WORDS]; 33], k: i32, cell: usize) -> i128 {
    // Short unsigned factors are the cheapest, so k counts from the least that there is.
    #[inline(always)]
    fn sum<const WORDS: usize>(logs: &[[u32; WORDS]; 33], count: u16, cell: usize) -> i128 {
        let (mut total, mut word) = (0, 0);
        while word < WORDS {
            let part = mul_wide(count.into(), logs[32][word]) + u64::from(logs[cell][word]);
            total += i128::from(part) << (64 - 32 * word);
            word += 1;
        }
        total
    }
    let least = F::BIAS + F::FRACTION_BITS as i32;
    sum(logs, (k + least) as u16, cell) - sum(logs, least as u16, 0)
}
