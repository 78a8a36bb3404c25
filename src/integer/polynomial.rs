//! The one kernel of the float functions: a polynomial on [0, 1].

use super::word::Word;
use crate::lanes::unrolled;
use crate::table::integer::{Polynomial, Scaled};

impl<W: Word> Polynomial<W> {
    /// p(t), for t from 0 to 1. However small t is, the result keeps its digits.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn at(self, t: Scaled<W>) -> Scaled<W> {
        self.given_square(t, self.square(t))
    }

    /// t² as a fraction, to as many bits as the polynomial uses.
    #[inline(always)]
    pub fn square(self, t: Scaled<W>) -> W {
        let t = t.fraction();
        match self.head {
            [] => W::product_of_halves(t.high_half(), t.high_half()),
            _ => t.times(t),
        }
    }

    /// p(t), where t² is known.
    #[inline(always)]
    pub fn given_square(self, t: Scaled<W>, square: W) -> Scaled<W> {
        let z = if self.mirrored { !square } else { square };
        let mantissa = match self.head {
            [] => W::product_of_halves(t.mantissa.high_half(), self.sum_of_tail(z)),
            _ => t.mantissa.times(self.sum(z)),
        };
        Scaled::new(mantissa, t.exponent + 1)
    }

    /// The fraction t times the sum at z, as a number. For a polynomial that is not mirrored.
    #[inline(always)]
    pub fn times_sum(self, t: W, z: W) -> W {
        self.given_square(Scaled::new(t, 0), z).mantissa
    }

    /// Horner's rule, from the tail's sum on.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn sum(self, z: W) -> W {
        let (mut sum, mut rest) = match (self.head, self.tail) {
            ([lower @ .., last], []) => (*last, lower),
            _ => (W::from(self.sum_of_tail(z)) << self.tail_shift, self.head),
        };
        // Without a long multiply, a step is so long that a loop adds little time and saves flash.
        unrolled!(if !cfg!(baseline_isa), while let [lower @ .., last] = rest => {
            (sum, rest) = (*last - sum.times(z), lower);
        });
        sum
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn sum_of_tail(self, z: W) -> u32 {
        let (mut sum, mut rest) = (0, self.tail);
        unrolled!(if !cfg!(baseline_isa) || W::BITS == 32, while let [lower @ .., last] = rest => {
            (sum, rest) = (last - W::half_times(sum, z.high_half()), lower);
        });
        sum
    }
}
