//! How many digits each number type holds, and the format that it is computed in.

use crate::precision::{Digits73, Digits147, Precision, max_error};
use crate::table::Tabulated;

/// The type of a result.
pub trait Stored {
    /// What it is computed in, up to [`WIDENS_ABOVE`](Self::WIDENS_ABOVE).
    type Format: Tabulated;
    /// Above this precision it may be computed in `f64` and rounded once.
    const WIDENS_ABOVE: u32 = u32::MAX;
    type FinestDigits: Precision;
    const FINEST_TENTHS: u32 = Self::FinestDigits::TENTHS;
    /// The refusal of anything finer.
    const TOO_FINE: &str;
}

impl Stored for f32 {
    type Format = f32;
    const WIDENS_ABOVE: u32 = 60;
    type FinestDigits = Digits73;
    const TOO_FINE: &str =
        "`f32` holds at most `Digits73`: use fewer digits, or `f64`, which holds `Digits147`";
}

impl Stored for f64 {
    type Format = f64;
    type FinestDigits = Digits147;
    const TOO_FINE: &str = "`f64` holds at most `Digits147`: use fewer digits, or `TwoFloat` \
                            (feature `twofloat`), which holds `Digits<236>`";
}

#[cfg(feature = "twofloat")]
impl Stored for twofloat::TwoFloat {
    type Format = crate::lanes::Double;
    type FinestDigits = crate::precision::Digits<{ crate::precision::FINEST }>;
    const TOO_FINE: &str = "`TwoFloat` holds at most `Digits<236>`: use fewer digits";
}

/// The relative error of the rounding from `f64` to `f32`, or 0 where there is none.
pub const fn final_roundoff<T: Stored>(tenths: u32) -> f64 {
    if tenths > T::WIDENS_ABOVE {
        f32::EPSILON as f64 / 2.0
    } else {
        0.0
    }
}

/// The error that arithmetic in `E` may have, for results of type `T`. Up to
/// [`WIDENS_ABOVE`](Stored::WIDENS_ABOVE), the contract has no allowance for a last rounding.
pub const fn allowed<T: Stored, E>(tenths: u32) -> f64 {
    match size_of::<E>() > size_of::<T::Format>() && tenths <= T::WIDENS_ABOVE {
        true => max_error(tenths) * (1.0 - f32::EPSILON as f64) - f32::EPSILON as f64 / 2.0,
        false => max_error(tenths),
    }
}
