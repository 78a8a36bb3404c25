//! [`Real`] and [`Element`]: the number types.

use core::fmt::{Debug, Display};

use num_traits::{Float, FloatConst, FromPrimitive, NumAssign};

use super::inference::{Inferred, LeftOfBatches};
use super::same::Same;

/// A number type that the functions take: `f32`, `f64`, or `TwoFloat` with its feature. Sealed.
///
/// [`Trig<P>`](crate::Trig) implies it. Use it alone in code that works at several precisions.
///
/// ```
/// use tiered_trig::{Digits32, Digits52, Real, Sin};
///
/// fn disagreement<T: Real>(x: T) -> T {
///     (Sin::<Digits32>::eval(x) - Sin::<Digits52>::eval(x)).abs()
/// }
/// assert!(disagreement(1.0_f32) < 7e-4);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type of `tiered_trig`",
    label = "use `f32`, `f64`, or `TwoFloat` with the feature `twofloat`",
    note = "for integers, see the module `fixed`"
)]
pub trait Real:
    Inferred
    + Element<ComputedAs = Self>
    + Float
    + FloatConst
    + FromPrimitive
    + NumAssign
    + Debug
    + Display
    + Default
    + Send
    + Sync
    + 'static
{
}

impl Real for f32 {}
impl Real for f64 {}
#[cfg(feature = "twofloat")]
impl Real for twofloat::TwoFloat {}

/// The same types as [`Real`], as a bound that brings no method or constant into scope. Sealed.
///
/// Use it beside a float trait of your own, whose names would be ambiguous beside those of `Real`.
/// It gives `eval` on single numbers, `eval_slice`, `eval_in_place` and [`map!`](crate::map!), where a
/// plain `T` goes on the right of an operator.
///
/// See [the recipe](crate::recipes#generic-code).
///
/// ```
/// use tiered_trig::{Digits52, Element, Sin, map};
///
/// trait Sample: Copy {
///     const PI: Self;
/// }
/// impl Sample for f32 {
///     const PI: f32 = core::f32::consts::PI;
/// }
///
/// fn half_sines<T: Sample + Element>(positions: &mut [T]) {
///     map!(positions, |x| Sin::<Digits52>::eval(x * T::PI));
/// }
/// let mut positions = [0.0_f32, 0.5];
/// half_sines(&mut positions);
/// assert_eq!(positions, [0.0, 1.0]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type of `tiered_trig`",
    label = "use `f32`, `f64`, or `TwoFloat` with the feature `twofloat`",
    note = "for integers, see `map::as_f32` and the module `fixed`"
)]
pub trait Element: Copy + 'static {
    /// The same type. If `Real` were a supertrait, `T::one()` would be ambiguous in a user's
    /// `fn f<T: TheirFloat + Element>`. Only a `Real` itself meets this bound, which seals the trait.
    #[doc(hidden)]
    type ComputedAs: Real + Same<Self>;
}

impl Element for f32 {
    type ComputedAs = Self;
}

impl Element for f64 {
    type ComputedAs = Self;
}

#[cfg(feature = "twofloat")]
impl Element for twofloat::TwoFloat {
    type ComputedAs = Self;
}

/// Lets a generic `T` stand on the left of an operator in a [`map!`](crate::map!).
///
/// `f32` and `f64` can always stand on either side, and a generic `T` on the right. [`Real`] cannot
/// include this, since a second `Mul` would stop Rust from inferring `x * cast(0.5).unwrap()`.
///
/// ```
/// use tiered_trig::map::LeftOperand;
/// use tiered_trig::{Cos, Digits52, Precision, Trig, map};
///
/// fn dip<P: Precision, T: Trig<P> + LeftOperand>(level: T, phases: &mut [T]) {
///     map!(phases, |phase| level - Cos::<P>::eval(phase));
/// }
/// let mut phases = [0.0_f32];
/// dip::<Digits52, _>(3.0, &mut phases);
/// assert_eq!(phases, [2.0]);
/// ```
pub trait LeftOperand: Real + LeftOfBatches<Self> {}

impl LeftOperand for f32 {}
impl LeftOperand for f64 {}
#[cfg(feature = "twofloat")]
impl LeftOperand for twofloat::TwoFloat {}
