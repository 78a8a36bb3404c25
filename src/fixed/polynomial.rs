//! The one kernel of the integer functions: an odd polynomial that maps [0, 1] onto [0, 1].
//!
//! Each function measures its argument and result in units that make it such a map: the sine in
//! quarter turns, the tangent and arctangent in eighths, the arcsine in twelfths.

use super::arithmetic::mul_high;

/// How the signs of a polynomial's coefficients run. The first is positive.
#[derive(Clone, Copy)]
pub(crate) enum Signs {
    Alternating,
    Positive,
}

/// p(t) = t·(c₀ ± c₁t² + c₂t⁴ ± …), with p(1) = 1.
#[derive(Clone, Copy)]
pub(crate) struct Polynomial {
    /// The finest precision it serves, all rounding included.
    pub tenths: u32,
    pub signs: Signs,
    /// |cᵢ| in Q31. Where the signs alternate they decrease, so no partial sum is negative.
    pub magnitudes: &'static [u32],
}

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
        let square = mul_high(t, t);
        let horner = |sum, magnitude| match self.signs {
            Signs::Alternating => magnitude - mul_high(sum, square),
            Signs::Positive => magnitude + mul_high(sum, square),
        };
        let from_last = self.magnitudes.iter().copied().rev();
        from_last.reduce(horner).unwrap_or(0)
    }

    /// p(t) in Q31, for a Q32 fraction `t`. It may pass 1 by its error.
    #[inline(always)]
    pub fn at(self, t: u32) -> u32 {
        mul_high(self.gain(t), t)
    }
}
