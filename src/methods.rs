//! The functions as methods that name their precision: `x.sin_at::<P>()`.
//!
//! The trait has a module of its own, so that `use tiered_trig::*` adds no method to a float.

use crate::function::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Sinc, Tan, Wrap};
use crate::precision::Precision;
use crate::run::Operand;

macro_rules! methods {
    ($($method:ident $function:ident),*) => {$(
        #[doc = concat!("[`", stringify!($function), "`] at `P`.")]
        #[inline(always)]
        #[must_use]
        fn $method<P: Precision>(self) -> Self {
            $function::<P>::eval(self)
        }
    )*};
}

/// Trigonometry in radians, as methods of every [`Operand`]. No name is one of `std` or `num-traits`.
///
/// ```
/// use tiered_trig::methods::TrigAt;
/// use tiered_trig::{Digits32, Digits52};
///
/// let angle = 1.0_f32.sin_at::<Digits52>().asin_at::<Digits32>();
/// assert!((angle - 1.0).abs() < 7e-4);
/// ```
pub trait TrigAt: Operand {
    methods!(sin_at Sin, cos_at Cos, tan_at Tan, asin_at Asin, acos_at Acos, atan_at Atan,
        sinc_at Sinc, wrap_at Wrap);

    /// [`SinCos`] at `P`.
    #[inline(always)]
    #[must_use]
    fn sin_cos_at<P: Precision>(self) -> (Self, Self) {
        SinCos::<P>::eval(self)
    }

    /// [`Atan2`] at `P`, of the point (`x`, `self`).
    #[inline(always)]
    #[must_use]
    fn atan2_at<P: Precision>(self, x: Self) -> Self {
        Atan2::<P>::eval(self, x)
    }
}

impl<T: Operand> TrigAt for T {}
