//! [`Hypot`].

use core::marker::PhantomData;

use super::refusal::{check_floats, check_operand};
use crate::algorithm::hypot::Hypotenuse;
use crate::precision::Precision;
use crate::run::{Apart, Element, InPlace, Operand, eval_all};

/// √(x² + y²), within *e* times the result. No step overflows or underflows before the result does.
///
/// It has the same bits for either order and any signs. It is infinite if either argument is, even
/// if the other is NaN.
///
/// See [the recipe](crate::recipes#interleaved-and-complex-data).
///
/// ```
/// use tiered_trig::{Digits52, Hypot};
///
/// assert!((Hypot::<Digits52>::eval(3e30_f32, -4e30) / 5e30 - 1.0).abs() < 6.4e-6);
/// assert_eq!(Hypot::<Digits52>::eval(0.0_f32, 0.0), 0.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Hypot<P: Precision>(PhantomData<P>);

impl<P: Precision> Hypot<P> {
    /// The distance of one point from the origin, or of each lane of [arrays or vectors](Operand).
    #[inline(always)]
    #[must_use]
    pub fn eval<T: Operand>(x: T, y: T) -> T {
        const { check_operand::<P, T>(true) };
        T::apply_to::<Hypotenuse<P>, 2, 1>([x, y])[0]
    }

    /// The distance of each point, into `out`, on the widest vectors at hand.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, Hypot};
    /// let mut out = [0.0_f32; 2];
    /// Hypot::<Digits52>::eval_slice(&[-2.0, 0.0], &[0.0, 1e-30], &mut out);
    /// assert_eq!(out, [2.0, 1e-30]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_slice<T: Element>(xs: &[T], ys: &[T], out: &mut [T]) {
        const { check_floats::<P, T>() };
        eval_all::<Hypotenuse<P>, _, _, 2, 1>(Apart::new([xs, ys], [out]));
    }

    /// Replaces each of `xs` by the distance of its point.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[inline]
    #[track_caller]
    pub fn eval_in_place<T: Element>(xs: &mut [T], ys: &[T]) {
        const { check_floats::<P, T>() };
        eval_all::<Hypotenuse<P>, _, _, 2, 1>(InPlace::new([ys], [xs]));
    }
}
