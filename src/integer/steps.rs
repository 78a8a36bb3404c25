//! [`Steps`]: between fixed point and the bits of a float.

use super::binary::Binary;
use super::word::Word;
use crate::table::integer::Scaled;

/// A signed fixed-point format.
#[derive(Clone, Copy)]
pub struct Steps {
    /// The bits after its point.
    pub point: u32,
    /// The most steps that a result may have.
    pub greatest: u32,
}

impl Steps {
    /// Exactly, if `F` has enough digits.
    #[inline(always)]
    pub fn to_float<F: Binary>(self, steps: i32) -> F {
        let size = Scaled::new(steps.unsigned_abs(), 32 - self.point as i32);
        F::join((steps as u32 & u32::TOP).resize(), F::pack(size))
    }

    /// The nearest number of steps, saturated at ±`greatest`.
    #[inline(always)]
    pub fn nearest<F: Binary>(self, x: F) -> i32 {
        let (sign, magnitude) = x.split();
        let Scaled { mantissa, exponent } = F::unpack_normal(magnitude).resize::<u32>();
        let size = match 31 - self.point as i32 - exponent {
            shift @ 0.. => mantissa.shifted_right(shift as u32).div_ceil(2),
            _ => u32::MAX,
        };
        let size = size.min(self.greatest) as i32;
        if sign == F::Bits::ZERO {
            size
        } else {
            size.wrapping_neg()
        }
    }
}
