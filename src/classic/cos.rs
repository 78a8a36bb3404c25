//! Cosines and sines.

use super::fold::{double, single};
use super::hart;

/// cos x for |x| ≤ π/2, with no reduction: Hart's 3 terms, to 3.22 digits.
///
/// ```
/// # use tiered_trig::classic::cos_32s;
/// const Y: f32 = cos_32s(0.5);
/// assert!((Y - 0.5_f32.cos()).abs() < 6.3e-04);
/// ```
#[inline]
#[must_use]
pub const fn cos_32s(x: f32) -> f32 {
    single::even(&hart::COS_32, x)
}

/// cos x, to 3.22 digits for |x| ≤ 2π and [fewer beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::cos_32;
/// const Y: f32 = cos_32(0.5);
/// assert!((Y - 0.5_f32.cos()).abs() < 6.3e-04);
/// ```
#[inline]
#[must_use]
pub const fn cos_32(x: f32) -> f32 {
    single::cos(&hart::COS_32, x)
}

/// sin x as [`cos_32`]`(π/2 − x)`, to 3.22 digits for |x| ≤ 2π. It is not 0 at 0.
///
/// ```
/// # use tiered_trig::classic::sin_32;
/// const Y: f32 = sin_32(0.5);
/// assert!((Y - 0.5_f32.sin()).abs() < 6.3e-04);
/// ```
#[inline]
#[must_use]
pub const fn sin_32(x: f32) -> f32 {
    cos_32(core::f32::consts::FRAC_PI_2 - x)
}

/// cos x for |x| ≤ π/2, with no reduction: Hart's 4 terms, to 5.16 digits.
///
/// ```
/// # use tiered_trig::classic::cos_52s;
/// const Y: f32 = cos_52s(0.5);
/// assert!((Y - 0.5_f32.cos()).abs() < 7.2e-06);
/// ```
#[inline]
#[must_use]
pub const fn cos_52s(x: f32) -> f32 {
    single::even(&hart::COS_52, x)
}

/// cos x, to 5.16 digits for |x| ≤ 2π and [fewer beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::cos_52;
/// const Y: f32 = cos_52(0.5);
/// assert!((Y - 0.5_f32.cos()).abs() < 7.2e-06);
/// ```
#[inline]
#[must_use]
pub const fn cos_52(x: f32) -> f32 {
    single::cos(&hart::COS_52, x)
}

/// sin x as [`cos_52`]`(π/2 − x)`, to 5.15 digits for |x| ≤ 2π. It is not 0 at 0.
///
/// ```
/// # use tiered_trig::classic::sin_52;
/// const Y: f32 = sin_52(0.5);
/// assert!((Y - 0.5_f32.sin()).abs() < 7.4e-06);
/// ```
#[inline]
#[must_use]
pub const fn sin_52(x: f32) -> f32 {
    cos_52(core::f32::consts::FRAC_PI_2 - x)
}

/// cos x for |x| ≤ π/2, with no reduction: Hart's 5 terms, to 7.33 digits.
///
/// ```
/// # use tiered_trig::classic::cos_73s;
/// const Y: f64 = cos_73s(0.5);
/// assert!((Y - 0.5_f64.cos()).abs() < 4.9e-08);
/// ```
#[inline]
#[must_use]
pub const fn cos_73s(x: f64) -> f64 {
    double::even(&hart::COS_73, x)
}

/// cos x, to 7.33 digits for |x| ≤ 2π and [fewer beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::cos_73;
/// const Y: f64 = cos_73(0.5);
/// assert!((Y - 0.5_f64.cos()).abs() < 4.9e-08);
/// ```
#[inline]
#[must_use]
pub const fn cos_73(x: f64) -> f64 {
    double::cos(&hart::COS_73, x)
}

/// sin x as [`cos_73`]`(π/2 − x)`, to 7.33 digits for |x| ≤ 2π. It is not 0 at 0.
///
/// ```
/// # use tiered_trig::classic::sin_73;
/// const Y: f64 = sin_73(0.5);
/// assert!((Y - 0.5_f64.sin()).abs() < 4.9e-08);
/// ```
#[inline]
#[must_use]
pub const fn sin_73(x: f64) -> f64 {
    cos_73(core::f64::consts::FRAC_PI_2 - x)
}

/// cos x for |x| ≤ π/2, with no reduction: Hart's 7 terms, to 12.12 digits.
///
/// ```
/// # use tiered_trig::classic::cos_121s;
/// const Y: f64 = cos_121s(0.5);
/// assert!((Y - 0.5_f64.cos()).abs() < 7.9e-13);
/// ```
#[inline]
#[must_use]
pub const fn cos_121s(x: f64) -> f64 {
    double::even(&hart::COS_121, x)
}

/// cos x, to 12.12 digits for |x| ≤ 2π and [fewer beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::cos_121;
/// const Y: f64 = cos_121(0.5);
/// assert!((Y - 0.5_f64.cos()).abs() < 7.9e-13);
/// ```
#[inline]
#[must_use]
pub const fn cos_121(x: f64) -> f64 {
    double::cos(&hart::COS_121, x)
}

/// sin x as [`cos_121`]`(π/2 − x)`, to 12.12 digits for |x| ≤ 2π. It is not 0 at 0.
///
/// ```
/// # use tiered_trig::classic::sin_121;
/// const Y: f64 = sin_121(0.5);
/// assert!((Y - 0.5_f64.sin()).abs() < 7.9e-13);
/// ```
#[inline]
#[must_use]
pub const fn sin_121(x: f64) -> f64 {
    cos_121(core::f64::consts::FRAC_PI_2 - x)
}

/// cos x for |x| ≤ π/2, with no reduction: Hart's 8 terms, to 14.6 digits.
///
/// ```
/// # use tiered_trig::classic::cos_147s;
/// const Y: f64 = cos_147s(0.5);
/// assert!((Y - 0.5_f64.cos()).abs() < 2.6e-15);
/// ```
#[inline]
#[must_use]
pub const fn cos_147s(x: f64) -> f64 {
    double::even(&hart::COS_147, x)
}

/// cos x, to 14.6 digits for |x| ≤ 2π and [fewer beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::cos_147;
/// const Y: f64 = cos_147(0.5);
/// assert!((Y - 0.5_f64.cos()).abs() < 2.6e-15);
/// ```
#[inline]
#[must_use]
pub const fn cos_147(x: f64) -> f64 {
    double::cos(&hart::COS_147, x)
}

/// sin x as [`cos_147`]`(π/2 − x)`, to 14.5 digits for |x| ≤ 2π. It is not 0 at 0.
///
/// ```
/// # use tiered_trig::classic::sin_147;
/// const Y: f64 = sin_147(0.5);
/// assert!((Y - 0.5_f64.sin()).abs() < 3.3e-15);
/// ```
#[inline]
#[must_use]
pub const fn sin_147(x: f64) -> f64 {
    cos_147(core::f64::consts::FRAC_PI_2 - x)
}
