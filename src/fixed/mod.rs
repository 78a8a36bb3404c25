//! Trigonometry, logarithms and magnitudes in integers, for code that has no floats at all.
//!
//! | | Q31 | Q15 |
//! |---|---|---|
//! | A phase of a full turn | 2³², so a `u32` wraps as an angle does | 2¹⁶ |
//! | A sine or cosine of 1 | 2³¹, saturated to `i32::MAX` | 2¹⁵, saturated to `i16::MAX` |
//! | An arctangent of half a turn | 2³¹, saturated to `i32::MAX` | 2¹⁵, saturated to `i16::MAX` |
//!
//! The error is absolute: at most [`P::MAX_ERROR`](Precision::MAX_ERROR) (in radians, for an
//! angle) plus one step of the result. Results saturate at ±`MAX`, so they never wrap and can
//! always be negated. Odd and even symmetry are exact, as are the values on the axes and the
//! arctangent's diagonals. Every target gives the same bits.
//!
//! ```
//! use tiered_trig::{Digits52, fixed};
//!
//! let phase = u32::MAX / 12; // 30°
//! let (sin, cos) = fixed::sin_cos::<Digits52>(phase);
//! assert!(sin.abs_diff(1 << 30) < 13_600);
//! assert!(fixed::atan2::<Digits52>(sin, cos).abs_diff(phase as i32) < 10_300);
//! ```
//!
//! [`log2`], [`exp2`] and [`hypot`] serve a level meter or a gain. Each states its own formats.
//!
//! ```
//! # use tiered_trig::{Digits32, fixed};
//! // The level of a complex sample in Q31, in octaves below full scale. An octave is 6.02 dB.
//! let level = fixed::log2::<Digits32>(fixed::hypot::<Digits32>(3 << 26, -4 << 26));
//! assert_eq!(((level >> 16) * 602) >> 10, -1613); // hundredths of a decibel
//! ```
//!
//! Each is a `const fn`, so a table can be built at compile time:
//!
//! ```
//! # use tiered_trig::{Digits52, fixed};
//! const HALF_ROOT_TWO: i16 = fixed::sin_q15::<Digits52>(1 << 13);
//! assert_eq!(HALF_ROOT_TWO, 23_170);
//! ```
//!
//! 32-bit arithmetic holds up to `Digits<90>`. Asking for more fails the build:
//!
//! ```compile_fail,E0080
//! # use tiered_trig::{Digits, fixed};
//! fixed::sin::<Digits<91>>(1);
//! ```

mod kernel;
mod levels;

use self::kernel::{Folded, Sine, saturate, to_q15, upper_angle, with_sign_of};
pub use self::levels::{exp2, hypot, log2};
use crate::precision::Precision;
use crate::table::integer::Centred;
use crate::table::integer::fixed::{ARCTANGENT, SHORT_SINE, SINE};

/// The finest precision that the rounding errors of 32-bit arithmetic leave room for.
const FINEST: u32 = 90;
/// Rounding to Q15 costs half of the step that a result is allowed. An error of 10⁻⁴·⁹ fits in the
/// other half, 2⁻¹⁶, so a finer table would be wasted.
const FINEST_FOR_Q15_SINE: u32 = 49;
/// Likewise 10⁻⁴·⁴ fits in π·2⁻¹⁶ radians.
const FINEST_FOR_Q15_ANGLE: u32 = 44;

const fn check<P: Precision>() {
    assert!(
        P::TENTHS <= FINEST,
        "fixed point holds at most `Digits<90>`: ask for fewer digits, or use `f64`"
    );
}

/// The cheapest of `family` that serves `P`, or `enough` if that is coarser.
const fn table<P: Precision>(family: &[Centred], enough: u32) -> Centred {
    check::<P>();
    let mut index = 0;
    while family[index].tenths < P::TENTHS && family[index].tenths < enough {
        index += 1;
    }
    family[index]
}

/// Under `reproducible`, no precision takes the short sine: it gives other bits.
const fn sine<P: Precision>(enough: u32) -> Sine {
    if P::TENTHS <= SHORT_SINE.tenths && !cfg!(feature = "reproducible") {
        Sine::Short(SHORT_SINE)
    } else {
        Sine::Long(table::<P>(&SINE, enough))
    }
}

/// The sine in Q31 of `phase`, of which 2³² are a turn.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::sin::<Digits32>(1 << 30), i32::MAX);
/// assert_eq!(fixed::sin::<Digits32>(2 << 30), 0);
/// assert_eq!(fixed::sin::<Digits32>(3 << 30), -i32::MAX);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn sin<P: Precision>(phase: u32) -> i32 {
    Folded::for_sine(phase).q31(const { sine::<P>(FINEST) })
}

/// The cosine in Q31 of `phase`: the [`sin`] of a quarter turn more, bit for bit.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::cos::<Digits32>(0), i32::MAX);
/// assert_eq!(fixed::cos::<Digits32>(1 << 30), 0);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn cos<P: Precision>(phase: u32) -> i32 {
    Folded::for_cosine(phase).q31(const { sine::<P>(FINEST) })
}

/// The [`sin`] and the [`cos`] of `phase`, in that order.
///
/// ```
/// # use tiered_trig::{Digits73, fixed};
/// let (sin, cos) = fixed::sin_cos::<Digits73>(1 << 29); // 45°
/// assert_eq!(sin, cos);
/// assert!(sin.abs_diff(1_518_500_250) <= 108);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn sin_cos<P: Precision>(phase: u32) -> (i32, i32) {
    let sine = const { sine::<P>(FINEST) };
    (
        Folded::for_sine(phase).q31(sine),
        Folded::for_cosine(phase).q31(sine),
    )
}

/// The angle of the point (`x`, `y`), where 2³¹ is half a turn. Cast to `u32`, it is a phase.
///
/// Every pair is an ordinary input. The origin has the angle 0. Half a turn saturates, so the
/// negative x axis gives `i32::MAX` and no result has the opposite sign to `y`.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::atan2::<Digits32>(7, 7), 1 << 29);
/// assert_eq!(fixed::atan2::<Digits32>(i32::MIN, 0), -(1 << 30));
/// assert_eq!(fixed::atan2::<Digits32>(0, -1), i32::MAX);
/// assert_eq!(fixed::atan2::<Digits32>(0, 0), 0);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn atan2<P: Precision>(y: i32, x: i32) -> i32 {
    let angle = upper_angle(const { table::<P>(&ARCTANGENT, FINEST) }, y, x);
    with_sign_of(y, saturate(angle))
}

/// The sine in Q15 of `phase`, of which 2¹⁶ are a turn.
///
/// ```
/// # use tiered_trig::{Digits52, fixed};
/// assert_eq!(fixed::sin_q15::<Digits52>(1 << 13), 23_170); // 45°
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn sin_q15<P: Precision>(phase: u16) -> i16 {
    let sine = const { sine::<P>(FINEST_FOR_Q15_SINE) };
    Folded::for_sine((phase as u32) << 16).q15(sine)
}

/// The cosine in Q15 of `phase`: the [`sin_q15`] of a quarter turn more, bit for bit.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::cos_q15::<Digits32>(1 << 15), -i16::MAX);
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn cos_q15<P: Precision>(phase: u16) -> i16 {
    let sine = const { sine::<P>(FINEST_FOR_Q15_SINE) };
    Folded::for_cosine((phase as u32) << 16).q15(sine)
}

/// The [`sin_q15`] and the [`cos_q15`] of `phase`, in that order.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::sin_cos_q15::<Digits32>(0), (0, i16::MAX));
/// ```
#[cfg_attr(not(microcontroller), inline(always))]
#[must_use]
pub const fn sin_cos_q15<P: Precision>(phase: u16) -> (i16, i16) {
    let (sine, phase) = (
        const { sine::<P>(FINEST_FOR_Q15_SINE) },
        (phase as u32) << 16,
    );
    (
        Folded::for_sine(phase).q15(sine),
        Folded::for_cosine(phase).q15(sine),
    )
}

/// As [`atan2`], where 2¹⁵ is half a turn.
///
/// ```
/// # use tiered_trig::{Digits32, fixed};
/// assert_eq!(fixed::atan2_q15::<Digits32>(i16::MIN, i16::MIN), -3 << 13); // −135°
/// assert_eq!(fixed::atan2_q15::<Digits32>(0, -1), i16::MAX);
/// ```
#[inline(always)]
#[must_use]
pub const fn atan2_q15<P: Precision>(y: i16, x: i16) -> i16 {
    short_angle::<P>((y as i32) << 16, (x as i32) << 16)
}

#[cfg_attr(not(microcontroller), inline(always))]
const fn short_angle<P: Precision>(y: i32, x: i32) -> i16 {
    let arctangent = const { table::<P>(&ARCTANGENT, FINEST_FOR_Q15_ANGLE) };
    with_sign_of(y, to_q15(upper_angle(arctangent, y, x))) as i16
}
