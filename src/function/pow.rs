//! [`Pow`].

use core::marker::PhantomData;

use super::refusal::check_floats;
use crate::algorithm::pow::Power;
use crate::precision::Precision;
use crate::run::Accepts;
use crate::run::{Apart, Element, InPlace};
use crate::run::{Operand, eval_all};

/// xʸ, within *e* times the result, however large y is.
///
/// It is exactly 1 where y is 0 or x is 1. Zeros, infinities, NaN and a negative x give what C's
/// `pow` gives, so a negative x needs a whole y.
///
/// See [the recipe](crate::recipes#choices).
///
/// ```
/// use tiered_trig::{Digits52, Pow};
///
/// assert!((Pow::<Digits52>::eval(-0.3_f32, 3.0) / -0.027 - 1.0).abs() < 6.4e-6);
/// assert!(Pow::<Digits52>::eval(-0.3_f32, 0.5).is_nan());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pow<P: Precision>(PhantomData<P>);

impl<P: Precision> Pow<P> {
    /// The power of one `f32` or `f64`, or of each lane of [arrays or vectors](Operand).
    ///
    /// `y` has the type of `x`. In a [formula](crate::map!) it may also be a plain number.
    ///
    /// ```
    /// # use tiered_trig::{Digits32, Pow, map};
    /// let mut levels = [0.0_f32, 0.5, 1.0];
    /// map!(&mut levels, |x| Pow::<Digits32>::eval(x, 2.0));
    /// assert_eq!(levels, [0.0, 0.25, 1.0]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn eval<T: Operand>(x: T, y: impl Exponent<T>) -> T {
        const { check_floats::<P, T>() };
        T::apply_to::<Power<P, T::Element>, 2, 1>([x, Exponent::like(x, y)])[0]
    }

    /// Each of `xs` to the power of its element of `ys`, into `out`, on the widest vectors at hand.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, Pow};
    /// let mut out = [0.0_f32; 2];
    /// Pow::<Digits52>::eval_slice(&[4.0, 0.0], &[-0.5, 0.0], &mut out);
    /// assert_eq!(out, [0.5, 1.0]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_slice<T: Element>(xs: &[T], ys: &[T], out: &mut [T]) {
        const { check_floats::<P, T>() };
        eval_all::<Power<P, T::ComputedAs>, _, _, 2, 1>(Apart::new([xs, ys], [out]));
    }

    /// Raises each of `xs` to the power of its element of `ys`.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[inline]
    #[track_caller]
    pub fn eval_in_place<T: Element>(xs: &mut [T], ys: &[T]) {
        const { check_floats::<P, T>() };
        eval_all::<Power<P, T::ComputedAs>, _, _, 2, 1>(InPlace::new([ys], [xs]));
    }
}

/// What raises a `T` to a power: another `T`, or in a formula a plain number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exponent of `{T}`",
    label = "use the type of the base or, in a formula, a number of the slices' own type"
)]
pub trait Exponent<T> {
    fn like(base: T, exponent: Self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T: Accepts<Y>, Y> Exponent<T> for Y {
    #[inline(always)]
    fn like(base: T, exponent: Y) -> T {
        T::accept(base, exponent)
    }
}
