//! √x, 1/√x and ∛x. For the N-th root, x is 2^(Nq)·a, with a fraction a from 2^−N up.
//!
//! The last two start from a guess r of a^(−1/N) in half a word. With its rest d = 1 − a·r^N,
//!
//! 1/√a = r·(1 − d)^(−1/2), and ∛a = a·r²·(1 − d)^(−2/3).
//!
//! The binomial series has coefficients under 1, so n terms after its 1 leave under d^(n + 1).
//! In steps of a fraction, a product is short by at most 1 in 32 bits, and 7 in 64. The cube root's
//! three main products are from 1/8 up, as a is, and reach the result by factors of 1/3, 2/3 and 1.
//! With the cut of a, that is under 3 products of 8 times their size, and the series adds under one.

use super::arithmetic::rarely;
use super::binary::Binary;
use super::choice::before_rounding;
use super::word::Word;
use crate::lanes::unrolled;
use crate::precision::Precision;
use crate::table::integer::Scaled;

/// The greatest d, for N = 2 and 3. A test tries every guess.
const RESTS: [f64; 2] = [1.45e-4, 3.35e-4];
/// As many as `Digits147` needs.
const MOST_TERMS: usize = 4;

/// √x.
#[inline(always)]
pub fn sqrt<P: Precision, F: Binary>(x: F) -> F {
    if const { is_narrow::<F>(P::TENTHS) } {
        square_root::<F, u32>(x)
    } else {
        square_root::<F, u64>(x)
    }
}

/// 1/√x.
#[inline(always)]
pub fn inv_sqrt<P: Precision, F: Binary>(x: F) -> F {
    let terms = const { terms::<F>(2, P::TENTHS) };
    if const { is_narrow::<F>(P::TENTHS) } {
        inverse_square_root::<F, u32>(terms, x)
    } else {
        inverse_square_root::<F, u64>(terms, x)
    }
}

/// ∛x.
#[inline(always)]
pub fn cbrt<P: Precision, F: Binary>(x: F) -> F {
    let terms = const { terms::<F>(3, P::TENTHS) };
    if const { is_narrow::<F>(P::TENTHS) } {
        cube_root::<F, u32>(terms, x)
    } else {
        cube_root::<F, u64>(terms, x)
    }
}

/// Whether 32-bit words leave room for the series.
pub const fn is_narrow<F: Binary>(tenths: u32) -> bool {
    2.0 * rounding(true) <= before_rounding::<F>(tenths)
}

/// Bounds the relative error of the steps in a word, and that of [`Word::root`].
const fn rounding(is_narrow: bool) -> f64 {
    1.0 / (1_u64 << if is_narrow { 27 } else { 55 }) as f64
}

/// How many terms of the series serve `tenths`.
pub const fn terms<F: Binary>(root: u32, tenths: u32) -> usize {
    let rest = RESTS[root as usize - 2];
    let left = before_rounding::<F>(tenths) - rounding(is_narrow::<F>(tenths));
    let (mut terms, mut error) = (0, rest);
    while error > left && terms < MOST_TERMS {
        (terms, error) = (terms + 1, error * rest);
    }
    terms
}

/// The coefficients of d, d², … in (1 − d)^(1/N − 1), as fractions.
const fn series(root: u32) -> [u64; MOST_TERMS] {
    let (mut all, mut coefficient, mut n) = ([0; MOST_TERMS], 1_u128 << 64, 0);
    while n < MOST_TERMS {
        let next = root as u128 * (n as u128 + 1);
        coefficient = coefficient * (next - 1) / next;
        all[n] = coefficient as u64;
        n += 1;
    }
    all
}

/// a^(−1/N) in Q7, at the middle of each 32nd.
const fn first_guesses(root: u32) -> [u8; 32] {
    let (mut all, mut cell) = ([u8::MAX; 32], 0);
    while cell < 32 {
        while (2 * cell as u64 + 1) * (2 * all[cell] as u64 - 1).pow(root) > 64 << (8 * root) {
            all[cell] -= 1;
        }
        cell += 1;
    }
    all
}

/// a^(−1/N) in Q15, from the leading 16 bits of a. Newton's steps r·(1 + d/N) come from below, and
/// each rounding keeps them there.
#[inline(always)]
fn guess<const N: u32>(short: u32) -> u32 {
    #[inline(always)]
    fn newton<const N: u32>(short: u32, r: u32) -> u32 {
        let mut power = (short + 1) * r;
        power = ((power >> 15) + 1) * r;
        if N == 3 {
            power = ((power >> 15) + 1) * r;
        }
        let rest = u32::TOP.wrapping_sub(power) as i32 >> 15;
        let share = (rest * const { 65536 / N as i32 }) >> 16;
        r.wrapping_add_signed((r as i32 * share) >> 16)
    }
    let first = const { &first_guesses(N) }[(short >> 11) as usize % 32];
    newton::<N>(short, newton::<N>(short, u32::from(first) << 8))
}

/// a and q, of a finite magnitude above 0.
#[inline(always)]
fn factored<const N: u32, F: Binary, W: Word>(magnitude: F::Bits) -> (W, i32) {
    /// A multiple of N that makes every exponent positive.
    const OFFSET: i32 = 1200;
    let Scaled { mantissa, exponent } = F::unpack::<W>(magnitude);
    let raised = (exponent + OFFSET) as u32 + N - 1;
    // Armv6-M has no division. The product is exact for numbers this small.
    let q = (raised * const { 65536_u32.div_ceil(N) }) >> 16;
    let shift = (N * q + N - 1 - raised) % 4;
    (mantissa.shifted_right(shift), q as i32 - OFFSET / N as i32)
}

/// 1/√a or ∛a, with two bits before the point.
#[inline(always)]
fn refined<const N: u32, W: Word>(a: W, terms: usize) -> W {
    let (one, short) = (W::TOP >> 1, guess::<N>(a.resize::<u32>() >> 16));
    let (r, product) = (
        (short << 16).resize::<W>(),
        a.times((short * short).resize()),
    );
    let (start, d) = match N {
        2 => (r >> 1, (one - product) << 2),
        _ => (product, ((one >> 1) - product.times(r)) << 3),
    };
    if terms == 0 {
        return start;
    }
    let (mut sum, mut left) = (W::ZERO, terms);
    unrolled!(while let 1.. = left => {
        left -= 1;
        sum = d.times(const { &series(N) }[left % MOST_TERMS].resize::<W>() + sum);
    });
    start + start.times(sum)
}

/// The magnitude of 2ⁿ.
#[inline(always)]
fn two_to<F: Binary>(n: i32) -> F::Bits {
    F::Bits::from((n + F::BIAS) as u32) << F::FRACTION_BITS
}

/// Whether a magnitude is 0, infinite or NaN. With its sign among the bits, any negative number is.
#[inline(always)]
fn is_special<F: Binary>(bits: F::Bits) -> bool {
    bits.wrapping_add(!F::Bits::ZERO) >= F::INFINITY - F::Bits::from(1)
}

#[cfg_attr(not(debug_profile), inline(always))]
fn square_root<F: Binary, W: Word>(x: F) -> F {
    let (sign, magnitude) = x.split();
    if is_special::<F>(sign | magnitude) {
        rarely();
        let is_own_root = magnitude == F::Bits::ZERO || sign == F::Bits::ZERO;
        return if is_own_root { x } else { F::NAN };
    }
    let (a, q) = factored::<2, F, W>(sign | magnitude);
    let root = match a == W::TOP >> 1 {
        true => two_to::<F>(q - 1),
        false => F::pack_normal(Scaled::new(a.root(), q + 1).normalized()),
    };
    F::join(F::Bits::ZERO, root)
}

#[cfg_attr(not(debug_profile), inline(always))]
fn inverse_square_root<F: Binary, W: Word>(terms: usize, x: F) -> F {
    let (sign, magnitude) = x.split();
    if is_special::<F>(sign | magnitude) {
        rarely();
        // ±0 and +∞ change places with ±∞ and +0.
        return match magnitude == F::Bits::ZERO || sign | magnitude == F::INFINITY {
            true => F::join(sign, F::INFINITY - magnitude),
            false => F::NAN,
        };
    }
    let (a, q) = factored::<2, F, W>(sign | magnitude);
    let root = match a == W::TOP >> 1 {
        true => two_to::<F>(1 - q),
        false => F::pack_normal(Scaled::new(refined::<2, W>(a, terms), 2 - q).normalized()),
    };
    F::join(F::Bits::ZERO, root)
}

#[cfg_attr(not(debug_profile), inline(always))]
fn cube_root<F: Binary, W: Word>(terms: usize, x: F) -> F {
    let (sign, magnitude) = x.split();
    if is_special::<F>(magnitude) {
        rarely();
        return x;
    }
    let (a, q) = factored::<3, F, W>(magnitude);
    let root = match a == W::TOP >> 2 {
        true => two_to::<F>(q - 1),
        false => F::pack_normal(Scaled::new(refined::<3, W>(a, terms), 2 + q).normalized()),
    };
    F::join(sign, root)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// At both ends of each span that shares a guess. The products are exact in `u128`.
    fn check<const N: u32>() {
        let one = 1_u128 << (16 + 15 * N);
        for short in 1 << (16 - N)..1 << 16 {
            let power = u128::from(guess::<N>(short)).pow(N);
            assert!(u128::from(short + 1) * power <= one, "{N}: {short}");
            let rest = (one - u128::from(short) * power) as f64 / one as f64;
            assert!(
                rest <= RESTS[N as usize - 2],
                "{N}: {short} leaves {rest:e}"
            );
        }
    }

    #[test]
    fn every_guess_is_low_and_within_its_rest() {
        check::<2>();
        check::<3>();
    }
}
