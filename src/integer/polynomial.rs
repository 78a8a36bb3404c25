//! The one kernel of the integer functions: an odd polynomial that maps [0, 1] onto [0, 1].
//!
//! Each function measures its argument and result in units that make it such a map: the sine in
//! quarter turns, the tangent and arctangent in eighths, the arcsine in twelfths.

use super::arithmetic::{mul_high, mul_high_signed};
use crate::table::integer::Polynomial;

impl Polynomial {
    /// The first of `family`, which runs from short to long, that serves `tenths`.
    pub const fn cheapest(family: &[Self], tenths: u32) -> Self {
        let mut index = 0;
        while family[index].tenths < tenths {
            index += 1;
        }
        family[index]
    }

    /// p(t)/t in Q31, for a Q32 fraction `t`.
    #[inline(always)]
    pub fn gain(self, t: u32) -> u32 {
        let w = (mul_high(t, t) ^ 1 << 31) as i32;
        // w·(c₁ + w·(c₂ + …))
        let mut sum = 0;
        let mut rest = self.higher;
        while let [lower @ .., last] = rest {
            sum = mul_high_signed(last + sum, w);
            rest = lower;
        }
        self.constant.wrapping_add_signed(sum)
    }

    /// p(t) in Q31, for a Q32 fraction `t`. It may pass 1 by its error.
    #[inline(always)]
    pub fn at(self, t: u32) -> u32 {
        mul_high(self.gain(t), t)
    }
}
