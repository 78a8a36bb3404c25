//! The functions as methods that name their precision: `x.sin_at::<P>()`.
//!
//! The traits have a module of their own, so that `use tiered_trig::*` adds no method to a float.
//! For the same reason, [`near_zero`] and [`roots`] are out of the reach of `use methods::*`.

use crate::function::exponent::Exponent;
use crate::function::*;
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

/// Exponentials, logarithms and their relatives, as methods of every [`Operand`] of `f32` or `f64`.
///
/// ```
/// use tiered_trig::methods::ExpAt;
/// use tiered_trig::{Digits32, Digits52};
///
/// assert_eq!(3.0_f32.exp2_at::<Digits32>().log2_at::<Digits32>(), 3.0);
/// assert_eq!(4.0_f64.pow_at::<Digits52>(1.5), 8.0);
/// ```
pub trait ExpAt: Operand {
    methods!(exp_at Exp, exp2_at Exp2, exp10_at Exp10, ln_at Ln, log2_at Log2, log10_at Log10,
        tanh_at Tanh);

    /// [`Pow`] at `P`. In a formula, `y` may be a plain number.
    #[inline(always)]
    #[must_use]
    fn pow_at<P: Precision>(self, y: impl Exponent<Self>) -> Self {
        Pow::<P>::eval(self, y)
    }

    /// [`Hypot`] at `P`.
    #[inline(always)]
    #[must_use]
    fn hypot_at<P: Precision>(self, y: Self) -> Self {
        Hypot::<P>::eval(self, y)
    }
}

impl<T: Operand> ExpAt for T {}

/// [`ExpM1`] and [`Ln1p`] as methods.
pub mod near_zero {
    use super::{ExpM1, Ln1p, Operand, Precision};

    /// The functions that keep a small argument's digits, as methods of every [`Operand`] of `f32` or `f64`.
    ///
    /// ```
    /// use tiered_trig::Digits52;
    /// use tiered_trig::methods::near_zero::NearZeroAt;
    ///
    /// assert_eq!(1e-30_f32.exp_m1_at::<Digits52>().ln_1p_at::<Digits52>(), 1e-30);
    /// ```
    pub trait NearZeroAt: Operand {
        methods!(exp_m1_at ExpM1, ln_1p_at Ln1p);
    }

    impl<T: Operand> NearZeroAt for T {}
}

/// [`Sqrt`], [`InvSqrt`] and [`Cbrt`] as methods.
pub mod roots {
    use super::{Cbrt, InvSqrt, Operand, Precision, Sqrt};

    /// The roots, as methods of every [`Operand`] of `f32` or `f64`.
    ///
    /// ```
    /// use tiered_trig::Digits52;
    /// use tiered_trig::methods::roots::RootAt;
    ///
    /// assert!((64.0_f32.sqrt_at::<Digits52>().cbrt_at::<Digits52>() - 2.0).abs() < 2e-5);
    /// ```
    pub trait RootAt: Operand {
        methods!(sqrt_at Sqrt, inv_sqrt_at InvSqrt, cbrt_at Cbrt);
    }

    impl<T: Operand> RootAt for T {}
}
