//! The logarithm, the power of two and the magnitude.

use super::kernel::{Curve, saturate};
use super::{FINEST, check, table};
use crate::integer::arithmetic::{mul_high, normalize, square_root};
use crate::precision::Precision;
use crate::table::integer::Centred;
use crate::table::integer::fixed::{EXPONENTIAL, LOGARITHM, ROUGH_EXPONENTIAL, ROUGH_LOGARITHM};

/// The bits after the point of a logarithm.
const POINT: u32 = 26;

/// Cutting both sides to 16 bits moves a hypotenuse by under 2^−14.5 of itself.
const FINEST_ROUGH_HYPOT: u32 = 43;

const fn curve<P: Precision>(rough: &[Centred], fine: &[Centred]) -> Curve {
    let is_rough = P::TENTHS <= rough[rough.len() - 1].tenths;
    let p = table::<P>(if is_rough { rough } else { fine }, FINEST);
    Curve { p, is_rough }
}

/// The logarithm to base 2 of `x`, from Q31 to Q26. It is within *e* and one step, and exact at
/// every power of two.
///
/// Zero and negative numbers give `-i32::MAX`, which is below every true result. If `x` has only
/// n bits after its point, add `(31 - n) << 26` to the result.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::log2::<Digits32>(1 << 28), -3 << 26); // of 1/8
/// assert_eq!(fixed::log2::<Digits32>(0), -i32::MAX);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn log2<P: Precision>(x: i32) -> i32 {
    if x <= 0 {
        return -i32::MAX;
    }
    // x = 2^−shift·(1 + t).
    let (normal, shift) = normalize(x as u32);
    let rise = const { curve::<P>(&ROUGH_LOGARITHM, &LOGARITHM) }.at(normal << 1);
    ((rise + (1 << (30 - POINT))) >> (31 - POINT)) as i32 - (shift << POINT) as i32
}

/// 2 to the power `x`, from Q26 to Q31: the inverse of [`log2`]. It is within *e* times the result
/// and one step, and exact at every whole number from −31 to −1.
///
/// From 0 up it saturates at `i32::MAX`. For a result with only n bits after its point, and so room
/// for a gain, take `(31 - n) << 26` off `x`. Near the end of a fade that overflows, and the gain is 0.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::exp2::<Digits32>(-3 << 26), 1 << 28);
/// assert_eq!(fixed::exp2::<Digits32>(0), i32::MAX);
///
/// let gain_q15 = |x: i32| x.checked_sub(16 << 26).map_or(0, fixed::exp2::<Digits32>);
/// assert_eq!([2 << 26, 0, -15 << 26, i32::MIN].map(gain_q15), [4 << 15, 1 << 15, 1, 0]);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn exp2<P: Precision>(x: i32) -> i32 {
    if x >= 0 {
        return i32::MAX;
    }
    // x = t − 1 − octaves.
    let (octaves, t) = (!x as u32 >> POINT, (x as u32) << (32 - POINT));
    let rise = const { curve::<P>(&ROUGH_EXPONENTIAL, &EXPONENTIAL) }.at(t);
    saturate(halved((1 << 31 | rise) >> octaves)) as i32
}

/// √(x² + y²), in the format that `x` and `y` share. It is within *e* times the result and one
/// step, and saturates at `i32::MAX`.
///
/// It is exact on the axes, and has the same bits for either order and any signs.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::hypot::<Digits32>(-30, 40), 50);
/// assert_eq!(fixed::hypot::<Digits32>(i32::MIN, i32::MIN), i32::MAX);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn hypot<P: Precision>(x: i32, y: i32) -> i32 {
    const { check::<P>() };
    let (a, b) = (x.unsigned_abs(), y.unsigned_abs());
    let (short, long) = if a < b { (a, b) } else { (b, a) };
    if short == 0 || long >> 31 == 1 {
        return saturate(long) as i32;
    }
    let (long, shift) = normalize(long);
    let is_rough = const { P::TENTHS <= FINEST_ROUGH_HYPOT };
    // The 1 centres the error of two squares that are rounded down. The root is then within 1.6
    // of its own steps, of which `Digits<90>` allows 1.07.
    let (sum, carry) =
        (square(long, is_rough) + 1).overflowing_add(square(short << shift, is_rough));
    let (sum, shift) = match carry {
        true => (sum >> 2 | 1 << 30, shift - 1),
        false => (sum, shift),
    };
    // The root is in Q31, and the sides were read as Q32.
    match shift {
        0 => i32::MAX,
        1 => saturate(square_root(sum)) as i32,
        _ => halved(square_root(sum) >> (shift - 2)) as i32,
    }
}

/// Of a Q32 fraction.
#[inline(always)]
const fn square(x: u32, is_rough: bool) -> u32 {
    if is_rough {
        (x >> 16) * (x >> 16)
    } else {
        mul_high(x, x)
    }
}

/// Rounded up.
#[inline(always)]
const fn halved(x: u32) -> u32 {
    x - (x >> 1)
}
