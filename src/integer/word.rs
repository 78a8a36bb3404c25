//! [`Word`]: the 32-bit or 64-bit fractions that the kernels are written over.

use core::ops::{Add, BitAnd, BitOr, BitXor, Not, Shl, Shr, Sub};

use super::arithmetic::{
    divide, mul_high, mul_high_roughly, mul_wide, mul_wide_signed, normalize, square_root,
};

/// An unsigned integer, read as a *fraction*, with all bits after the point, or as a *number*, with
/// one bit before it. A *step* is the last bit.
///
/// The shift operators are for constant distances: Armv6-M calls a library for the others.
pub trait Word:
    'static
    + Copy
    + Ord
    + From<u32>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// The wider of this word and `V`.
    type AtLeast<V: Word>: Word;

    const BITS: u32;
    const ZERO: Self;
    /// The top bit.
    const TOP: Self;

    /// The leading bits of a longer fraction.
    fn from_long(fraction: u128) -> Self;
    fn to_long(self) -> u128;
    fn wrapping_add(self, other: Self) -> Self;
    fn wrapping_neg(self) -> Self;
    /// All ones if the top bit is set, else zero.
    fn top_mask(self) -> Self;

    /// `self << bits`, for any distance.
    fn shifted_left(self, bits: u32) -> Self;
    /// `self >> bits`, for any distance.
    fn shifted_right(self, bits: u32) -> Self;
    /// Shifts left until the top bit is set. Returns that, and the shift: for 0, `BITS` − 1 or more.
    fn normalize(self) -> (Self, u32);

    /// The product with a fraction. It falls short by under 1 step in 32 bits, and 7 in 64.
    fn times(self, fraction: Self) -> Self;
    /// The high and the low word of the exact product.
    fn times_in_full(self, other: Self) -> (Self, Self);
    /// The exact product, from the top of a long word, of a signed word and one with no top bit.
    fn signed_times(self, other: Self) -> i128;
    /// The whole product of two half words.
    fn product_of_halves(a: u32, b: u32) -> Self;
    /// Its high half. It falls short by under 1 step in 32 bits, and 3 in 64.
    fn half_times(a: u32, b: u32) -> u32;
    /// The quotient by a word with its top bit set, as a number.
    fn over(self, divisor: Self) -> Self;
    /// The square root of a fraction from 1/4 up, as a number.
    fn root(self) -> Self;

    /// The same fraction in another width, rounded down.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn resize<V: Word>(self) -> V {
        V::from_long(self.to_long())
    }

    #[inline(always)]
    fn low_32(self) -> u32 {
        (self << (Self::BITS - 32)).resize()
    }

    #[inline(always)]
    fn high_half(self) -> u32 {
        (self >> (Self::BITS / 2)).low_32()
    }

    /// A number as a fraction. From 1 up, that is the last step below 1.
    #[inline(always)]
    fn to_fraction(self) -> Self {
        self << 1 | self.top_mask()
    }
}

impl Word for u32 {
    type AtLeast<V: Word> = V;

    const BITS: u32 = 32;
    const ZERO: Self = 0;
    const TOP: Self = 1 << 31;

    #[inline(always)]
    fn from_long(fraction: u128) -> Self {
        (fraction >> 96) as Self
    }

    #[inline(always)]
    fn to_long(self) -> u128 {
        u128::from(self) << 96
    }

    #[inline(always)]
    fn wrapping_add(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    fn wrapping_neg(self) -> Self {
        self.wrapping_neg()
    }

    #[inline(always)]
    fn top_mask(self) -> Self {
        (self as i32 >> 31) as Self
    }

    #[inline(always)]
    fn shifted_left(self, bits: u32) -> Self {
        self.unbounded_shl(bits)
    }

    #[inline(always)]
    fn shifted_right(self, bits: u32) -> Self {
        self.unbounded_shr(bits)
    }

    #[inline(always)]
    fn normalize(self) -> (Self, u32) {
        normalize(self)
    }

    #[inline(always)]
    fn times(self, fraction: Self) -> Self {
        mul_high(self, fraction)
    }

    #[inline(always)]
    fn times_in_full(self, other: Self) -> (Self, Self) {
        halves(mul_wide(self, other))
    }

    #[inline(always)]
    fn signed_times(self, other: Self) -> i128 {
        i128::from(mul_wide_signed(self as i32, other as i32)) << 64
    }

    #[inline(always)]
    fn product_of_halves(a: u32, b: u32) -> Self {
        a * b
    }

    #[inline(always)]
    fn half_times(a: u32, b: u32) -> u32 {
        (a * b) >> 16
    }

    /// Within 3.02 steps.
    #[inline(always)]
    fn over(self, divisor: Self) -> Self {
        divide(self, divisor)
    }

    /// Within 1.1 steps.
    #[inline(always)]
    fn root(self) -> Self {
        square_root(self)
    }
}

#[inline(always)]
fn halves(word: u64) -> (u32, u32) {
    ((word >> 32) as u32, word as u32)
}

#[inline(always)]
fn join(high: u32, low: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

/// The bits that leave the top of `word` in a shift by under 32.
#[inline(always)]
pub fn carried_left(word: u32, bits: u32) -> u32 {
    word >> 1 >> (31 - bits)
}

impl Word for u64 {
    type AtLeast<V: Word> = Self;

    const BITS: u32 = 64;
    const ZERO: Self = 0;
    const TOP: Self = 1 << 63;

    #[inline(always)]
    fn from_long(fraction: u128) -> Self {
        (fraction >> 64) as Self
    }

    #[inline(always)]
    fn to_long(self) -> u128 {
        u128::from(self) << 64
    }

    #[inline(always)]
    fn wrapping_add(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    fn wrapping_neg(self) -> Self {
        self.wrapping_neg()
    }

    #[inline(always)]
    fn top_mask(self) -> Self {
        (self as i64 >> 63) as Self
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn shifted_left(self, bits: u32) -> Self {
        let (high, low) = halves(self);
        match bits {
            0..32 => join(high << bits | carried_left(low, bits), low << bits),
            _ => join(low.unbounded_shl(bits - 32), 0),
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn shifted_right(self, bits: u32) -> Self {
        let (high, low) = halves(self);
        match bits {
            0..32 => join(high >> bits, low >> bits | high << 1 << (31 - bits)),
            _ => join(0, high.unbounded_shr(bits - 32)),
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn normalize(self) -> (Self, u32) {
        let (high, low, skipped) = match halves(self) {
            (0, low) => (low, 0, 32),
            (high, low) => (high, low, 0),
        };
        let (high, shift) = normalize(high);
        let bits = shift % 32;
        let word = join(high | carried_left(low, bits), low << bits);
        (word, skipped + shift)
    }

    /// Leaves out the product of the low halves, and the low halves of the mixed products.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn times(self, fraction: Self) -> Self {
        let ((a, a_low), (b, b_low)) = (halves(self), halves(fraction));
        let mixed = Self::from(mul_high_roughly(a, b_low)) + Self::from(mul_high_roughly(a_low, b));
        mul_wide(a, b) + mixed
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn times_in_full(self, other: Self) -> (Self, Self) {
        let ((a, a_low), (b, b_low)) = (halves(self), halves(other));
        let (carry, lowest) = halves(mul_wide(a_low, b_low));
        let (first, middle) = halves(mul_wide(a, b_low) + Self::from(carry));
        let (second, middle) = halves(mul_wide(a_low, b) + Self::from(middle));
        let high = mul_wide(a, b) + Self::from(first) + Self::from(second);
        (high, join(middle, lowest))
    }

    #[inline(always)]
    fn signed_times(self, other: Self) -> i128 {
        let (high, low) = self.times_in_full(other);
        i128::from(high.wrapping_sub(other & self.top_mask()) as i64) << 64 | i128::from(low)
    }

    #[inline(always)]
    fn product_of_halves(a: u32, b: u32) -> Self {
        mul_wide(a, b)
    }

    #[inline(always)]
    fn half_times(a: u32, b: u32) -> u32 {
        mul_high_roughly(a, b)
    }

    /// Short by under 2⁻⁵⁴ of itself and 15 steps, or over by at most 14 steps.
    #[inline(always)]
    fn over(self, divisor: Self) -> Self {
        // The 16 keeps r below 1/d, whatever the low half and the 32-bit quotient's error.
        let r = join(divide(u32::MAX - 15, divisor.high_half()), 0);
        // n/d = nr/(1 − e) ≈ nr(1 + e), where e = 1 − dr is under 2⁻²⁷.
        let e = (divisor.times(r) << 1).wrapping_neg();
        let estimate = self.times(r);
        estimate + estimate.times(e)
    }

    /// Within 2⁻⁵⁶.
    #[inline(always)]
    fn root(self) -> Self {
        // In Q32, and below the root by at most 9 steps.
        let y = ((square_root(self.high_half()) - 2) << 1).max(1 << 31);
        // √a ≈ y + (a − y²)/2y. The difference is under 2⁻²⁷.
        let rest = ((self - mul_wide(y, y)) >> 5) as u32;
        (Self::from(y) << 31) + (Self::from(divide(rest, y)) << 4)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Both ends and a random point of each of the 2¹⁶ spans that share a first estimate.
    fn words() -> impl Iterator<Item = u64> {
        let mut random = fastrand::Rng::with_seed(8);
        let lows = move |_| [0, (1 << 48) - 1, random.u64(..1 << 48)];
        (0..1 << 16)
            .zip((0..).map(lows))
            .flat_map(|(high, lows)| lows.map(|low| high << 48 | low))
    }

    #[test]
    fn long_shifts_and_products_match_the_built_in_ones() {
        let mut random = fastrand::Rng::with_seed(9);
        for a in words() {
            let (bits, b) = (random.u32(..70), random.u64(..));
            assert_eq!(a.shifted_left(bits), a.unbounded_shl(bits));
            assert_eq!(a.shifted_right(bits), a.unbounded_shr(bits));
            let x = a.unbounded_shr(bits).max(1);
            assert_eq!(x.normalize(), (x << x.leading_zeros(), x.leading_zeros()));
            let shortfall = u128::from(a) * u128::from(b) - a.times(b).to_long();
            assert!(shortfall < 7 << 64, "{a}·{b}");
            let (high, low) = a.times_in_full(b);
            assert_eq!(high.to_long() | low as u128, a as u128 * b as u128);
            assert_eq!(a.signed_times(b >> 1), a as i64 as i128 * (b >> 1) as i128);
        }
    }

    #[test]
    fn long_quotients_are_within_their_bound() {
        let mut random = fastrand::Rng::with_seed(10);
        for d in words().filter(|&d| d >= u64::TOP) {
            for n in [0, 1, d, u64::MAX, random.u64(..)] {
                let exact = (i128::from(n) << 63) / i128::from(d);
                let shortfall = exact - i128::from(n.over(d));
                assert!((-14..=15 + (exact >> 54)).contains(&shortfall), "{n}/{d}");
            }
        }
    }

    #[test]
    fn long_roots_are_within_their_bound() {
        for a in words().filter(|&a| a >= 1 << 62) {
            let exact = (u128::from(a) << 62).isqrt();
            assert!(exact.abs_diff(a.root().into()) < 1 << 7, "{a}");
        }
    }
}
