//! Folds a phase, or a point of the plane, onto a polynomial's interval and back.

use super::arithmetic::{divide, fraction, normalize};
use crate::table::integer::Polynomial;

/// A quarter of the 2³² steps of a turn.
pub(crate) const QUARTER_TURN: u32 = 1 << 30;

/// A phase as the sine's polynomial takes it.
#[derive(Clone, Copy)]
pub(crate) struct Folded {
    /// From the nearest zero, in Q31 quarter turns.
    distance: u32,
    /// Has the result's sign.
    sign: i32,
}

impl Folded {
    #[inline(always)]
    pub fn for_sine(phase: u32) -> Self {
        let distance = ((phase << 1) as i32).unsigned_abs();
        Self {
            distance,
            sign: phase as i32,
        }
    }

    /// The same as `for_sine` a quarter turn on, but written to share its work.
    #[inline(always)]
    pub fn for_cosine(phase: u32) -> Self {
        let distance = (1 << 31) - Self::for_sine(phase).distance;
        Self {
            distance,
            sign: phase.wrapping_add(QUARTER_TURN) as i32,
        }
    }

    /// The distance as a Q32 fraction.
    #[inline(always)]
    pub fn quarters(self) -> u32 {
        fraction(self.distance)
    }

    /// The result in Q31, within ±`i32::MAX`.
    #[inline(always)]
    pub fn q31(self, sine: Polynomial) -> i32 {
        with_sign_of(self.sign, saturate(sine.at(self.quarters())))
    }

    /// The result in Q15, within ±`i16::MAX`.
    #[inline(always)]
    pub fn q15(self, sine: Polynomial) -> i16 {
        with_sign_of(self.sign, to_q15(sine.at(self.quarters()))) as i16
    }
}

/// The angle of (x, |y|) in steps of 2⁻³² turn: from 0 to 2³¹, both included.
#[inline(always)]
pub(crate) fn upper_angle(arctangent: Polynomial, y: i32, x: i32) -> u32 {
    let (rise, run) = (y.unsigned_abs(), x.unsigned_abs());
    let angle = first_octant(arctangent, rise.min(run), rise.max(run));
    let angle = if rise > run {
        QUARTER_TURN - angle
    } else {
        angle
    };
    if x < 0 {
        2 * QUARTER_TURN - angle
    } else {
        angle
    }
}

/// atan(short/long) in steps of 2⁻³² turn.
#[inline(always)]
fn first_octant(arctangent: Polynomial, short: u32, long: u32) -> u32 {
    if short == long {
        return if long == 0 { 0 } else { QUARTER_TURN / 2 };
    }
    let (long, shift) = normalize(long);
    let slope = fraction(divide(short << shift, long));
    // From Q31 eighths of a turn, rounding to nearest.
    (arctangent.at(slope) + 2) >> 2
}

/// The lesser of `magnitude` and `i32::MAX`, without a comparison.
#[inline(always)]
pub(crate) fn saturate(magnitude: u32) -> u32 {
    (magnitude | ((magnitude as i32) >> 31) as u32) & i32::MAX as u32
}

/// Rounds a Q31 magnitude to Q15, at most `i16::MAX`.
#[inline(always)]
pub(crate) fn to_q15(magnitude: u32) -> u32 {
    ((magnitude + (1 << 15)) >> 16).min(i16::MAX as u32)
}

#[inline(always)]
pub(crate) fn with_sign_of(sign: i32, magnitude: u32) -> i32 {
    let mask = sign >> 31;
    (magnitude as i32 ^ mask) - mask
}
