//! A float taken apart, so that a chain of operations unpacks and rounds only once.
//!
//! Products are left with the few leading zeros that they gain: a mantissa has bits to spare.

use super::arithmetic::rarely;
use super::word::{Word, carried_left};
use crate::table::integer::Scaled;

impl<W: Word> Scaled<W> {
    #[inline(always)]
    pub fn new(mantissa: W, exponent: i32) -> Self {
        Self { mantissa, exponent }
    }

    /// The leading bits of a long number that has under `zeros` leading zeros: 32 or 64.
    #[inline(always)]
    pub fn from_long(number: u128, zeros: u32) -> Self {
        let (number, exponent) = match u32::from_long(number) {
            0 if zeros > 32 => (number << 32, -31),
            _ => (number, 1),
        };
        let (leading, shift) = W::from_long(number).normalize();
        let carried = carried_left(u32::from_long(number << W::BITS), shift % 32);
        Self::new(leading | carried.into(), exponent - shift as i32)
    }

    /// The normalized value of a fraction in the two leading words, unless they are 0.
    #[inline(always)]
    pub fn from_two_words(fraction: u128) -> Option<Self> {
        let (high, low) = (W::from_long(fraction), W::from_long(fraction << W::BITS));
        if high == W::ZERO {
            rarely();
            return (low != W::ZERO).then(|| Self::new(low, -(W::BITS as i32)).normalized());
        }
        let (leading, shift) = high.normalize();
        let carried = (low >> 1).shifted_right((W::BITS - 1 - shift) % W::BITS);
        Some(Self::new(leading | carried, -(shift as i32)))
    }

    /// The square root of a fraction.
    #[inline(always)]
    pub fn root_of<V: Word>(fraction: V) -> Self {
        if fraction == V::ZERO {
            return Self::new(W::ZERO, 0);
        }
        let (normal, shift) = fraction.normalize();
        let even = normal.resize::<W>().shifted_right(shift % 2);
        Self::new(even.root(), 1 - (shift / 2) as i32)
    }

    #[inline(always)]
    pub fn resize<V: Word>(self) -> Scaled<V> {
        Scaled::new(self.mantissa.resize(), self.exponent)
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn normalized(self) -> Self {
        let (mantissa, shift) = self.mantissa.normalize();
        Self::new(mantissa, self.exponent - shift as i32)
    }

    /// The mantissa that goes with `exponent`, which must be no less than its own.
    #[inline(always)]
    pub fn aligned_to(self, exponent: i32) -> W {
        self.mantissa
            .shifted_right((exponent - self.exponent) as u32)
    }

    /// The value as a fraction, for an exponent of at most 1.
    #[inline(always)]
    pub fn fraction(self) -> W {
        if self.exponent > 0 {
            self.mantissa.to_fraction()
        } else {
            self.aligned_to(0)
        }
    }

    #[inline(always)]
    pub fn times_two_to(self, power: i32) -> Self {
        Self::new(self.mantissa, self.exponent + power)
    }

    /// The product with a constant, where none stands for 1.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn times(self, constant: Option<Scaled<u64>>) -> Self {
        match constant {
            Some(Scaled { mantissa, exponent }) => Self::new(
                self.mantissa.times(mantissa.resize()),
                self.exponent + exponent,
            ),
            None => self,
        }
    }

    /// The quotient by a normalized `divisor`.
    #[inline(always)]
    pub fn over(self, divisor: Self) -> Self {
        let mantissa = self.mantissa.over(divisor.mantissa);
        Self::new(mantissa, self.exponent - divisor.exponent + 1)
    }
}
