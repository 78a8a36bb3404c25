//! Folds a phase, or a point of the plane, onto a polynomial's interval and back.

use super::arithmetic::{divide, fraction, normalize};
use super::polynomial::Polynomial;

/// A quarter of the 2³² steps of a turn.
pub(crate) const QUARTER_TURN: u32 = 1 << 30;

/// The distance from `phase` to the nearest zero of the sine, as a Q32 fraction of a quarter turn.
#[inline(always)]
pub(crate) fn fold(phase: u32) -> u32 {
    fraction(((phase << 1) as i32).unsigned_abs())
}

/// The sine in Q31, within ±`i32::MAX`.
#[inline(always)]
pub(super) fn sin(sine: Polynomial, phase: u32) -> i32 {
    let magnitude = sine.at(fold(phase)).min(i32::MAX as u32);
    with_sign_of(phase as i32, magnitude)
}

/// The sine in Q15, within ±`i16::MAX`.
#[inline(always)]
pub(super) fn sin_q15(sine: Polynomial, phase: u32) -> i16 {
    with_sign_of(phase as i32, to_q15(sine.at(fold(phase)))) as i16
}

/// The angle of (x, |y|) in steps of 2⁻³² turn: from 0 to 2³¹, both included.
#[inline(always)]
pub(super) fn upper_angle(arctangent: Polynomial, y: i32, x: i32) -> u32 {
    let (rise, run) = (y.unsigned_abs(), x.unsigned_abs());
    let octant = |short: u32, long: u32| {
        if short == long {
            return if long == 0 { 0 } else { QUARTER_TURN / 2 };
        }
        let (long, shift) = normalize(long);
        let slope = fraction(divide(short << shift, long));
        // From Q31 eighths of a turn, rounding to nearest.
        (arctangent.at(slope) + 2) >> 2
    };
    let angle = octant(rise.min(run), rise.max(run));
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

/// Rounds a Q31 magnitude to Q15, at most `i16::MAX`.
#[inline(always)]
pub(super) fn to_q15(magnitude: u32) -> u32 {
    ((magnitude + (1 << 15)) >> 16).min(i16::MAX as u32)
}

#[inline(always)]
pub(super) fn with_sign_of(sign: i32, magnitude: u32) -> i32 {
    let mask = sign >> 31;
    (magnitude as i32 ^ mask) - mask
}
