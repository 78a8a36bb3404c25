//! [`Trig`] and [`Finest`]: for code that is generic over the number type.

use crate::function::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use crate::plan::Stored;
use crate::precision::Precision;
use crate::run::{Element, Real};

/// The finest precision that the [`Element`] `T` holds: `Digits73` for `f32`, `Digits147` for `f64`
/// and `Digits<236>` for `TwoFloat`. Generic code needs no `where` clause for it.
///
/// ```
/// use tiered_trig::{Finest, Real, Sin};
///
/// fn best_sin<T: Real>(x: T) -> T {
///     Sin::<Finest<T>>::eval(x)
/// }
/// assert!((best_sin(1.0_f32) - 0.841_470_96).abs() < 1e-7);
/// assert!((best_sin(1.0_f64) - 0.841_470_984_807_896_5).abs() < 2e-15);
/// ```
pub type Finest<T> = <<T as Element>::ComputedAs as Stored>::FinestDigits;

/// A number type with trigonometry at the precision `P`, in radians.
///
/// Every [`Real`] has it for every `P`. It brings `num-traits`' `Float`, `FloatConst`,
/// `FromPrimitive` and `NumAssign`, so this one bound is enough for generic arithmetic.
///
/// ```
/// use tiered_trig::{Digits52, Precision, Sin, Trig};
///
/// fn tone<P: Precision, T: Trig<P>>(turns: T, gain: T) -> T {
///     gain * Sin::<P>::eval(turns * T::TAU())
/// }
/// assert_eq!(tone::<Digits52, f32>(0.25, 3.0), 3.0);
/// ```
///
/// # Two traps
///
/// Under this bound, **`x.sin()` ignores `P`**: it is `Float`'s, at full precision and full cost.
/// And **`T::sin(x)` does not compile**, because `Float` has that name too:
///
/// ```compile_fail,E0034
/// # use tiered_trig::{Precision, Trig};
/// fn wave<P: Precision, T: Trig<P>>(x: T) -> T {
///     T::sin(x)
/// }
/// ```
///
/// Name the precision at the call. Or leave the code generic over `Float`, and give it a
/// [`Tiered`](crate::Tiered), whose `x.sin()` does run at `P`.
///
/// ```
/// use tiered_trig::methods::TrigAt;
/// use tiered_trig::{Digits32, Precision, Sin, Tiered, Trig};
///
/// fn three_ways<P: Precision, T: Trig<P>>(x: T) -> [T; 3] {
///     [x.sin_at::<P>(), <T as Trig<P>>::sin(x), Tiered::<T, P>::new(x).sin().get()]
/// }
/// assert_eq!(three_ways::<Digits32, f32>(1.0), [Sin::<Digits32>::eval(1.0); 3]);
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
