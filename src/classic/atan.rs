//! Arctangents, and the arcsines and arccosines made from them.

use core::f64::consts::{FRAC_PI_2, FRAC_PI_6};

use super::fold::double::odd;
use super::hart;

const TAN_FRAC_PI_6: f64 = 0.577_350_269_189_625_7;
const TAN_FRAC_PI_12: f64 = 0.267_949_192_431_122_7;

/// atan x by Crenshaw's reduction onto |x| ≤ tan(π/12).
#[inline]
const fn atan<const M: usize, const N: usize>(ratio: &([f64; M], [f64; N]), x: f64) -> f64 {
    // atan t = π/2 − atan(1/t).
    let steep = x.abs() > 1.0;
    let t = if steep { 1.0 / x.abs() } else { x.abs() };
    // atan t = π/6 + atan((t − k)/(1 + kt)), where k = tan(π/6).
    let angle = if t > TAN_FRAC_PI_12 {
        FRAC_PI_6 + odd(ratio, (t - TAN_FRAC_PI_6) / (1.0 + TAN_FRAC_PI_6 * t))
    } else {
        odd(ratio, t)
    };
    if steep { FRAC_PI_2 - angle } else { angle }.copysign(x)
}

/// tan(asin x) = x/√(1 − x²): infinite at ±1 and NaN beyond.
#[inline]
const fn tan_of_asin(x: f64) -> f64 {
    // The factors keep the digits that 1 − x·x would cancel.
    let cos_squared = (1.0 - x) * (1.0 + x);
    if cos_squared > 0.0 {
        x * reciprocal_sqrt(cos_squared)
    } else if cos_squared == 0.0 {
        x * f64::INFINITY
    } else {
        f64::NAN
    }
}

/// 1/√x for a positive normal x, since `f64::sqrt` is neither `const` nor in `core`.
#[inline]
const fn reciprocal_sqrt(x: f64) -> f64 {
    // Halving and negating the exponent is right to 3.5%; each of Newton's steps squares that.
    let mut y = f64::from_bits(0x5fe6_eb50_c7b5_37a9 - (x.to_bits() >> 1));
    let mut steps = 0;
    while steps < 4 {
        y += y * (0.5 - 0.5 * x * y * y);
        steps += 1;
    }
    y
}

/// atan x for |x| ≤ tan(π/12), with no reduction, to 6.62 digits relative.
///
/// ```
/// # use tiered_trig::classic::atan_66s;
/// const Y: f64 = atan_66s(0.25);
/// assert!((Y / 0.25_f64.atan() - 1.0).abs() < 2.5e-07);
/// ```
#[inline]
#[must_use]
pub const fn atan_66s(x: f64) -> f64 {
    odd(&hart::ATAN_66, x)
}

/// atan x, to 6.62 digits relative for every x.
///
/// ```
/// # use tiered_trig::classic::atan_66;
/// const Y: f64 = atan_66(0.5);
/// assert!((Y / 0.5_f64.atan() - 1.0).abs() < 2.5e-07);
/// ```
#[inline]
#[must_use]
pub const fn atan_66(x: f64) -> f64 {
    atan(&hart::ATAN_66, x)
}

/// asin x as [`atan_66`]`(x/√(1 − x²))`, to 6.62 digits relative. NaN for |x| > 1.
///
/// ```
/// # use tiered_trig::classic::asin_66;
/// const Y: f64 = asin_66(0.5);
/// assert!((Y / 0.5_f64.asin() - 1.0).abs() < 2.5e-07);
/// ```
#[inline]
#[must_use]
pub const fn asin_66(x: f64) -> f64 {
    atan_66(tan_of_asin(x))
}

/// acos x as π/2 − [`asin_66`]`(x)`, to 7.2 digits absolute. NaN for |x| > 1.
///
/// ```
/// # use tiered_trig::classic::acos_66;
/// const Y: f64 = acos_66(0.5);
/// assert!((Y - 0.5_f64.acos()).abs() < 6.6e-08);
/// ```
#[inline]
#[must_use]
pub const fn acos_66(x: f64) -> f64 {
    FRAC_PI_2 - asin_66(x)
}

/// atan x for |x| ≤ tan(π/12), with no reduction, to 13.67 digits relative.
///
/// ```
/// # use tiered_trig::classic::atan_137s;
/// const Y: f64 = atan_137s(0.25);
/// assert!((Y / 0.25_f64.atan() - 1.0).abs() < 2.2e-14);
/// ```
#[inline]
#[must_use]
pub const fn atan_137s(x: f64) -> f64 {
    odd(&hart::ATAN_137, x)
}

/// atan x, to 13.67 digits relative for every x.
///
/// ```
/// # use tiered_trig::classic::atan_137;
/// const Y: f64 = atan_137(0.5);
/// assert!((Y / 0.5_f64.atan() - 1.0).abs() < 2.2e-14);
/// ```
#[inline]
#[must_use]
pub const fn atan_137(x: f64) -> f64 {
    atan(&hart::ATAN_137, x)
}

/// asin x as [`atan_137`]`(x/√(1 − x²))`, to 13.67 digits relative. NaN for |x| > 1.
///
/// ```
/// # use tiered_trig::classic::asin_137;
/// const Y: f64 = asin_137(0.5);
/// assert!((Y / 0.5_f64.asin() - 1.0).abs() < 2.2e-14);
/// ```
#[inline]
#[must_use]
pub const fn asin_137(x: f64) -> f64 {
    atan_137(tan_of_asin(x))
}

/// acos x as π/2 − [`asin_137`]`(x)`, to 14.2 digits absolute. NaN for |x| > 1.
///
/// ```
/// # use tiered_trig::classic::acos_137;
/// const Y: f64 = acos_137(0.5);
/// assert!((Y - 0.5_f64.acos()).abs() < 6.6e-15);
/// ```
#[inline]
#[must_use]
pub const fn acos_137(x: f64) -> f64 {
    FRAC_PI_2 - asin_137(x)
}
