//! [`Trig`]: the functions by way of the number type.

use crate::function::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use crate::precision::Precision;
use crate::run::Real;

/// A number type with trigonometry at the precision `P`, in radians.
///
/// Every [`Real`] has it for every `P`. It brings `num-traits`' `Float`, `FloatConst`,
/// `FromPrimitive` and `NumAssign`, so this one bound is enough for generic arithmetic. The
/// functions take no `self`, so `x.cos()` keeps its usual meaning.
///
/// ```
/// use tiered_trig::{Digits52, Precision, Sin, Trig};
///
/// fn tone<P: Precision, T: Trig<P>>(turns: T, gain: T) -> T {
///     gain * Sin::<P>::eval(turns * T::TAU())
/// }
/// assert_eq!(tone::<Digits52, f32>(0.25, 3.0), 3.0);
/// ```
pub trait Trig<P: Precision>: Real {
    /// The sine, as [`Sin`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::sin(0.0_f64), 0.0);
    /// ```
    #[inline(always)]
    #[must_use]
    fn sin(x: Self) -> Self {
        Sin::<P>::eval(x)
    }

    /// The cosine, as [`Cos`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::cos(0.0_f64), 1.0);
    /// ```
    #[inline(always)]
    #[must_use]
    fn cos(x: Self) -> Self {
        Cos::<P>::eval(x)
    }

    /// The sine and cosine, as [`SinCos`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::sin_cos(0.0_f64), (0.0, 1.0));
    /// ```
    #[inline(always)]
    #[must_use]
    fn sin_cos(x: Self) -> (Self, Self) {
        SinCos::<P>::eval(x)
    }

    /// The tangent, as [`Tan`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::tan(0.0_f64), 0.0);
    /// ```
    #[inline(always)]
    #[must_use]
    fn tan(x: Self) -> Self {
        Tan::<P>::eval(x)
    }

    /// The arcsine, as [`Asin`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::asin(1.0_f64), core::f64::consts::FRAC_PI_2);
    /// ```
    #[inline(always)]
    #[must_use]
    fn asin(x: Self) -> Self {
        Asin::<P>::eval(x)
    }

    /// The arccosine, as [`Acos`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::acos(1.0_f64), 0.0);
    /// ```
    #[inline(always)]
    #[must_use]
    fn acos(x: Self) -> Self {
        Acos::<P>::eval(x)
    }

    /// The arctangent, as [`Atan`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::atan(1.0_f64), core::f64::consts::FRAC_PI_4);
    /// ```
    #[inline(always)]
    #[must_use]
    fn atan(x: Self) -> Self {
        Atan::<P>::eval(x)
    }

    /// The angle of the point (x, y), as [`Atan2`] gives it.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Trig};
    /// assert_eq!(Trig::<Digits73>::atan2(0.0_f64, -1.0), core::f64::consts::PI);
    /// ```
    #[inline(always)]
    #[must_use]
    fn atan2(y: Self, x: Self) -> Self {
        Atan2::<P>::eval(y, x)
    }
}

impl<P: Precision, T: Real> Trig<P> for T {}
