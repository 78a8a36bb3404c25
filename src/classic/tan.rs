//! Tangents.

use super::fold::{double, single};
use super::hart;

/// tan(x·π/4) for |x| ≤ 1, with no reduction, to 3.23 digits absolute and 2.47 relative.
///
/// ```
/// # use tiered_trig::classic::tan_32s;
/// const Y: f32 = tan_32s(0.5);
/// assert!((Y - std::f32::consts::FRAC_PI_8.tan()).abs() < 6.1e-04);
/// ```
#[inline]
#[must_use]
pub const fn tan_32s(x: f32) -> f32 {
    single::odd(&hart::TAN_32, x)
}

/// tan x, to 2.47 digits relative for |x| ≤ 2π, next to the poles too, and [fewer
/// beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::tan_32;
/// const Y: f32 = tan_32(0.5);
/// assert!((Y / 0.5_f32.tan() - 1.0).abs() < 3.5e-03);
/// ```
#[inline]
#[must_use]
pub const fn tan_32(x: f32) -> f32 {
    single::tan(&hart::TAN_32, x)
}

/// tan(x·π/4) for |x| ≤ 1, with no reduction, to 5.56 digits absolute and 4.67 relative.
///
/// ```
/// # use tiered_trig::classic::tan_56s;
/// const Y: f32 = tan_56s(0.5);
/// assert!((Y - std::f32::consts::FRAC_PI_8.tan()).abs() < 2.9e-06);
/// ```
#[inline]
#[must_use]
pub const fn tan_56s(x: f32) -> f32 {
    single::odd(&hart::TAN_56, x)
}

/// tan x, to 4.67 digits relative for |x| ≤ 2π, next to the poles too, and [fewer
/// beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::tan_56;
/// const Y: f32 = tan_56(0.5);
/// assert!((Y / 0.5_f32.tan() - 1.0).abs() < 2.2e-05);
/// ```
#[inline]
#[must_use]
pub const fn tan_56(x: f32) -> f32 {
    single::tan(&hart::TAN_56, x)
}

/// tan(x·π/4) for |x| ≤ 1, with no reduction, to 8.2 digits absolute and 7.17 relative.
///
/// ```
/// # use tiered_trig::classic::tan_82s;
/// const Y: f64 = tan_82s(0.5);
/// assert!((Y - std::f64::consts::FRAC_PI_8.tan()).abs() < 6.6e-09);
/// ```
#[inline]
#[must_use]
pub const fn tan_82s(x: f64) -> f64 {
    double::odd(&hart::TAN_82, x)
}

/// tan x, to 7.17 digits relative for |x| ≤ 2π, next to the poles too, and [fewer
/// beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::tan_82;
/// const Y: f64 = tan_82(0.5);
/// assert!((Y / 0.5_f64.tan() - 1.0).abs() < 7.0e-08);
/// ```
#[inline]
#[must_use]
pub const fn tan_82(x: f64) -> f64 {
    double::tan(&hart::TAN_82, x)
}

/// tan(x·π/4) for |x| ≤ 1, with no reduction, to 13.95 digits absolute and 12.77 relative.
///
/// ```
/// # use tiered_trig::classic::tan_141s;
/// const Y: f64 = tan_141s(0.5);
/// assert!((Y - std::f64::consts::FRAC_PI_8.tan()).abs() < 1.2e-14);
/// ```
#[inline]
#[must_use]
pub const fn tan_141s(x: f64) -> f64 {
    double::odd(&hart::TAN_141, x)
}

/// tan x, to 12.77 digits relative for |x| ≤ 2π, next to the poles too, and [fewer
/// beyond](super#large-arguments).
///
/// ```
/// # use tiered_trig::classic::tan_141;
/// const Y: f64 = tan_141(0.5);
/// assert!((Y / 0.5_f64.tan() - 1.0).abs() < 1.8e-13);
/// ```
#[inline]
#[must_use]
pub const fn tan_141(x: f64) -> f64 {
    double::tan(&hart::TAN_141, x)
}
