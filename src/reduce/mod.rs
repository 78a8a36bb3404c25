//! From any angle to one that a polynomial covers.

mod folded;
mod huge;
mod long;
mod split;
#[cfg(feature = "twofloat")]
mod two_words;
mod unit;

pub use folded::Folded;
pub use long::{less_turns_of_degrees, without_huge_degrees};
pub use split::Rest;

use crate::table::Tabulated;

/// What a reduction takes multiples of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Period {
    /// For sine and cosine, which only change sign.
    Pi = 2,
    /// For the tangent, which turns into −cot.
    HalfPi = 4,
}

impl Period {
    #[inline(always)]
    pub const fn per_turn(self) -> u32 {
        self as u32
    }
}

/// A format whose huge angles can be reduced exactly.
pub trait Reducible: Tabulated {
    /// Up to this many degrees, x·(1/360) is close enough to pick the nearest whole turn.
    const DEGREES_REACH: f64;

    /// For a huge x ≥ 0: r = x − k·period, rounded, with |r| ≤ period/2, and whether k is odd.
    /// Infinity gives NaN.
    fn reduce_exactly(self, period: Period) -> (Self, bool);

    /// For a huge x ≥ 0: a number in [0, 720) that is exactly x modulo 360. Infinity gives NaN.
    fn wrap_degrees(self) -> Self;
}
