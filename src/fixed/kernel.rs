//! Folds a phase, or a point of the plane, onto a polynomial's interval and back.

use crate::integer::arithmetic::{divide, mul_high, mul_high_signed, normalize};
use crate::lanes::unrolled;
use crate::table::integer::{Centred, ShortSine};

/// A quarter of the 2³² steps of a turn.
const QUARTER_TURN: u32 = 1 << 30;

/// The polynomial of the sine.
#[derive(Clone, Copy)]
pub enum Sine {
    Short(ShortSine),
    Long(Centred),
}

/// A phase as the sine's polynomial takes it.
#[derive(Clone, Copy)]
pub struct Folded {
    /// From the nearest zero, in Q31 quarter turns.
    distance: u32,
    /// Has the result's sign.
    sign: i32,
}

impl Folded {
    #[inline(always)]
    pub const fn for_sine(phase: u32) -> Self {
        // `unsigned_abs` is a selection, which the compiler would repeat in each use.
        let mask = ((phase << 1) as i32 >> 31) as u32;
        let distance = (phase << 1 ^ mask).wrapping_sub(mask);
        Self {
            distance,
            sign: phase as i32,
        }
    }

    /// The same as `for_sine` a quarter turn on, but written to share its work.
    #[inline(always)]
    pub const fn for_cosine(phase: u32) -> Self {
        let distance = (1 << 31) - Self::for_sine(phase).distance;
        Self {
            distance,
            sign: phase.wrapping_add(QUARTER_TURN) as i32,
        }
    }

    /// The result in Q31, within ±`i32::MAX`.
    #[inline(always)]
    pub const fn q31(self, sine: Sine) -> i32 {
        let magnitude = match sine {
            Sine::Short(p) => short_sine(p, self.distance >> 16),
            Sine::Long(p) => saturate(at(p, fraction(self.distance))),
        };
        with_sign_of(self.sign, magnitude)
    }

    /// The result in Q15, within ±`i16::MAX`, for a phase of 16 bits.
    #[inline(always)]
    pub const fn q15(self, sine: Sine) -> i16 {
        let magnitude = match sine {
            // Rounding down takes the one step that a result is allowed.
            Sine::Short(p) => short_sine(p, self.distance >> 16) >> 16,
            // The low half is zero but at 1, where the result saturates without it.
            Sine::Long(p) => to_q15(at(p, fraction(self.distance) & !0xffff)),
        };
        with_sign_of(self.sign, magnitude) as i16
    }
}

/// p(t) in Q31, saturated, for a `t` in Q15. No product needs more than 32 bits.
#[inline(always)]
const fn short_sine(p: ShortSine, t: u32) -> u32 {
    let [first, second, third] = p.coefficients;
    let z = (t * t) >> 15;
    let value = t * (first - ((z * (second - ((z * third) >> 15))) >> 15));
    value - (value >> 31)
}

/// p(t) in Q31, for a Q32 fraction `t`. It may pass 1 by its error.
#[inline(always)]
const fn at(p: Centred, t: u32) -> u32 {
    times_sum(p, t, mul_high(t, t))
}

/// t·(c₀ + w·(c₁ + w·(c₂ + …))), where w = z − 1/2.
#[inline(always)]
const fn times_sum(p: Centred, t: u32, z: u32) -> u32 {
    let w = (z ^ 1 << 31) as i32;
    let (mut sum, mut rest) = (0, p.higher);
    unrolled!(if !cfg!(baseline_isa), while let [lower @ .., last] = rest => {
        (sum, rest) = (mul_high_signed(*last + sum, w), lower);
    });
    mul_high(p.constant.wrapping_add_signed(sum), t)
}

/// A polynomial in t itself, and not in t².
#[derive(Clone, Copy)]
pub struct Curve {
    pub p: Centred,
    /// Whether it multiplies only the high halves of words.
    pub is_rough: bool,
}

impl Curve {
    /// In Q31 and below 1, for a Q32 fraction `t`.
    #[inline(always)]
    pub const fn at(self, t: u32) -> u32 {
        if !self.is_rough {
            return saturate(times_sum(self.p, t, t));
        }
        let (w, mut sum, mut rest) = ((t >> 16) as i32 - (1 << 15), 0, self.p.higher);
        unrolled!(while let [lower @ .., last] = rest => {
            (sum, rest) = (((*last + sum) >> 16) * w, lower);
        });
        saturate((self.p.constant.wrapping_add_signed(sum) >> 16) * (t >> 16))
    }
}

/// A Q31 number as a Q32 fraction. From 1 up, that is the last step below 1.
#[inline(always)]
const fn fraction(q31: u32) -> u32 {
    (q31 << 1) | ((q31 as i32) >> 31) as u32
}

/// The angle of (x, |y|) in steps of 2⁻³² turn: from 0 to 2³¹, both included.
#[inline(always)]
pub const fn upper_angle(arctangent: Centred, y: i32, x: i32) -> u32 {
    let (rise, run) = (y.unsigned_abs(), x.unsigned_abs());
    let short = if run < rise { run } else { rise };
    let long = if run > rise { run } else { rise };
    let angle = first_octant(arctangent, short, long);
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
const fn first_octant(arctangent: Centred, short: u32, long: u32) -> u32 {
    if short == long {
        return if long == 0 { 0 } else { QUARTER_TURN / 2 };
    }
    let (long, shift) = normalize(long);
    let slope = fraction(divide(short << shift, long));
    // From Q31 eighths of a turn, rounding to nearest.
    (at(arctangent, slope) + 2) >> 2
}

/// The lesser of `magnitude` and `i32::MAX`, without a comparison.
#[inline(always)]
pub const fn saturate(magnitude: u32) -> u32 {
    (magnitude | ((magnitude as i32) >> 31) as u32) & i32::MAX as u32
}

/// Rounds a Q31 magnitude to Q15, at most `i16::MAX`.
#[inline(always)]
pub const fn to_q15(magnitude: u32) -> u32 {
    saturate(magnitude + (1 << 15)) >> 16
}

#[inline(always)]
pub const fn with_sign_of(sign: i32, magnitude: u32) -> i32 {
    let mask = sign >> 31;
    (magnitude as i32 ^ mask) - mask
}
