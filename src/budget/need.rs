//! From a need to tenths of a digit, rounding to the safe side.

use crate::precision::{COARSEST, FINEST, max_error};

/// The least N whose error, 10<sup>−N/10</sup>, is at most `error`. Never below 20.
///
/// # Panics
///
/// If no precision is that fine, or `error` is NaN. In a constant, that fails the build.
///
/// ```
/// use tiered_trig::budget::for_error;
///
/// assert_eq!(for_error(1e-6), 60);
/// assert_eq!(for_error(0.99e-6), 61);
/// ```
#[must_use]
pub const fn for_error(error: f64) -> u32 {
    assert!(
        error >= max_error(FINEST),
        "no precision has so small an error: the finest is `Digits<236>`"
    );
    let mut tenths = COARSEST;
    while tenths < FINEST && max_error(tenths) > error {
        tenths += 1;
    }
    tenths
}

/// The least N whose error is at most 2<sup>−bits</sup>: half a step of a signed sample of that
/// many bits, at full scale. Never below 20.
///
/// # Panics
///
/// Above 78 bits, which no precision has. In a constant, that fails the build.
///
/// ```
/// assert_eq!(tiered_trig::budget::for_bits(16), 49);
/// ```
#[must_use]
pub const fn for_bits(bits: u32) -> u32 {
    for_error(match 1_u128.checked_shl(bits) {
        Some(steps) => 1.0 / steps as f64,
        None => 0.0,
    })
}

/// The least N whose error is at least `db` decibels below an amplitude of 1. Never below 20.
///
/// # Panics
///
/// If `db` is negative, NaN, or above 472. In a constant, that fails the build.
///
/// ```
/// assert_eq!(tiered_trig::budget::for_db(96.0), 48);
/// ```
#[must_use]
pub const fn for_db(db: f64) -> u32 {
    // Taking −96 as a need for no digits would be a silent and costly misreading.
    assert!(
        db >= 0.0,
        "`for_db` takes the decibels below full scale as a positive number"
    );
    // A digit is 20 dB, so a tenth of one is 2 dB.
    assert!(
        db <= 2.0 * FINEST as f64,
        "no precision has so small an error: the finest is `Digits<236>`"
    );
    let mut tenths = COARSEST;
    while tenths < FINEST && 2.0 * (tenths as f64) < db {
        tenths += 1;
    }
    tenths
}
