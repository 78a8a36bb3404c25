//! Double-double arithmetic.
//!
//! Each operation is within 2⁻¹⁰² of the exact result, plus half a subnormal step, and treats zeros,
//! infinities and NaN as `f64` does. None uses a fused multiply-add, so the bits are the same on
//! every target. The sum, product and quotient are those that Joldes, Muller and Popescu analyse
//! (2017), after Dekker (1971).

use core::ops::{Add, Div, Mul, Neg, Sub};

use num_traits::Float;

/// The number `hi + lo`, where `hi` is that sum rounded. An infinity or a NaN has `lo` = 0.
///
/// That makes the order of the pairs the order of the numbers.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Double {
    pub hi: f64,
    pub lo: f64,
}

/// Below this, the rounding error of a product is itself rounded.
const TINY: f64 = Double::power_of_two(-900);

impl Double {
    /// The caller sees to it that `hi` is `hi + lo` rounded.
    #[inline]
    pub const fn new(hi: f64, lo: f64) -> Self {
        Self { hi, lo }
    }

    /// a + b, exactly.
    #[inline]
    pub const fn sum(a: f64, b: f64) -> Self {
        let hi = a + b;
        let b_part = hi - a;
        Self::new(hi, (a - (hi - b_part)) + (b - b_part))
    }

    /// a + b, exactly, if |a| ≥ |b| or a = 0.
    #[inline]
    pub const fn ordered_sum(a: f64, b: f64) -> Self {
        let hi = a + b;
        Self::new(hi, b - (hi - a))
    }

    /// a·b, exactly, if that is neither tiny nor next to overflow.
    #[inline]
    pub const fn product(a: f64, b: f64) -> Self {
        let ((a1, a2), (b1, b2)) = (halves(a), halves(b));
        let hi = a * b;
        Self::new(hi, ((a1 * b1 - hi) + a1 * b2 + a2 * b1) + a2 * b2)
    }

    /// The sum, away from overflow. A zero has either sign.
    #[inline]
    pub const fn plus(self, other: Self) -> Self {
        let high = Self::sum(self.hi, other.hi);
        let low = Self::sum(self.lo, other.lo);
        let most = Self::ordered_sum(high.hi, high.lo + low.hi);
        Self::ordered_sum(most.hi, most.lo + low.lo)
    }

    /// The product, away from overflow and underflow.
    #[inline]
    pub const fn times(self, other: Self) -> Self {
        let high = Self::product(self.hi, other.hi);
        let cross = self.hi * other.lo + self.lo * other.hi;
        Self::ordered_sum(high.hi, high.lo + cross)
    }

    /// The quotient, away from overflow and underflow.
    #[inline]
    pub const fn over(self, other: Self) -> Self {
        let first = self.hi / other.hi;
        let taken = Self::product(first, other.hi);
        let left = ((self.hi - taken.hi) - taken.lo) + (self.lo - first * other.lo);
        Self::ordered_sum(first, left / other.hi)
    }

    #[inline]
    pub fn square_root(self) -> Self {
        // One step of Newton's method from the root of the high word.
        let root = |x: Self| {
            let first = Float::sqrt(x.hi);
            let taken = Self::product(first, first);
            let left = ((x.hi - taken.hi) - taken.lo) + x.lo;
            Self::ordered_sum(first, left / (2.0 * first))
        };
        if (TINY..1.0 / TINY).contains(&self.hi) {
            root(self)
        } else if self.hi > 0.0 && self.hi.is_finite() {
            let half = self.exponent() / 2;
            root(self.scaled(-2 * half)).scaled(half)
        } else {
            Float::sqrt(self.hi).into()
        }
    }

    /// p(z), constant term first, by Horner's rule with compensation: a second sum gathers the low
    /// words and each step's rounding errors. The error is under 2⁻¹⁰⁴·n²·Σ|pᵢzⁱ| for n terms.
    pub fn polynomial(p: &[Self], z: Self) -> Self {
        let [rest @ .., last] = p else {
            return 0.0.into();
        };
        let (mut hi, mut lo) = (last.hi, last.lo);
        for term in rest.iter().rev() {
            let product = Self::product(hi, z.hi);
            let sum = Self::sum(product.hi, term.hi);
            lo = lo * z.hi + ((hi * z.lo + term.lo) + (product.lo + sum.lo));
            hi = sum.hi;
        }
        Self::sum(hi, lo)
    }

    /// 2ⁿ for −1022 ≤ n ≤ 1023.
    #[inline]
    pub const fn power_of_two(n: i32) -> f64 {
        f64::from_bits(((n + 1023) as u64) << 52)
    }

    /// self·2ⁿ, rounded once where the words turn subnormal.
    pub fn scaled(self, n: i32) -> Self {
        let hi = scaled(self.hi, n);
        if !hi.is_finite() || hi == 0.0 {
            return hi.into();
        }
        let rounded_off = self.hi - scaled(hi, -n);
        Self::ordered_sum(hi, scaled(rounded_off + self.lo, n))
    }

    /// ⌊log₂|hi|⌋, or −1023 for a subnormal.
    #[inline]
    pub const fn exponent(self) -> i32 {
        (self.hi.abs().to_bits() >> 52) as i32 - 1023
    }

    /// Whether the number is finite and its low word has all its bits.
    #[inline]
    fn is_ordinary(self) -> bool {
        (TINY..=f64::MAX).contains(&self.hi.abs())
    }

    fn is_finite_and_not_zero(self) -> bool {
        self.hi.is_finite() && self.hi != 0.0
    }

    #[cold]
    fn zero_or_huge_sum(self, other: Self) -> Self {
        let rough = self.hi + other.hi;
        if !self.hi.is_finite() || !other.hi.is_finite() || self == -other {
            return rough.into();
        }
        self.scaled(-2).plus(other.scaled(-2)).scaled(2)
    }

    #[cold]
    fn extreme_product(self, other: Self) -> Self {
        if !self.is_finite_and_not_zero() || !other.is_finite_and_not_zero() {
            return (self.hi * other.hi).into();
        }
        let (m, n) = (self.exponent(), other.exponent());
        self.scaled(-m).times(other.scaled(-n)).scaled(m + n)
    }

    #[cold]
    fn extreme_quotient(self, other: Self) -> Self {
        if !self.is_finite_and_not_zero() || !other.is_finite_and_not_zero() {
            return (self.hi / other.hi).into();
        }
        let (m, n) = (self.exponent(), other.exponent());
        self.scaled(-m).over(other.scaled(-n)).scaled(m - n)
    }
}

/// x as two numbers of 26 bits. Rounding the bits overflows later than Veltkamp's product does.
#[inline]
const fn halves(x: f64) -> (f64, f64) {
    let upper = f64::from_bits(x.to_bits().wrapping_add(1 << 26) & (u64::MAX << 27));
    (upper, x - upper)
}

/// x·2ⁿ for |n| ≤ 3000.
fn scaled(x: f64, n: i32) -> f64 {
    let third = Double::power_of_two(n / 3);
    x * third * third * Double::power_of_two(n - 2 * (n / 3))
}

impl Neg for Double {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.hi, -self.lo)
    }
}

impl Add for Double {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let sum = self.plus(other);
        if sum.is_finite_and_not_zero() {
            sum
        } else {
            self.zero_or_huge_sum(other)
        }
    }
}

impl Sub for Double {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Double {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let product = self.times(other);
        if product.is_ordinary() {
            product
        } else {
            self.extreme_product(other)
        }
    }
}

impl Div for Double {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        let quotient = self.over(other);
        if self.is_ordinary() && quotient.is_ordinary() {
            quotient
        } else {
            self.extreme_quotient(other)
        }
    }
}

impl From<f64> for Double {
    #[inline]
    fn from(x: f64) -> Self {
        Self::new(x, 0.0)
    }
}
