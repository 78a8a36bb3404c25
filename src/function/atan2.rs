//! [`Atan2`].

use core::marker::PhantomData;

use super::refusal::check;
use crate::algorithm::atan2::Arctangent2;
use crate::domain::{Domain, Radians};
use crate::precision::Precision;
use crate::run::{Apart, Element, InPlace, Operand, eval_all};

/// The angle of the point (x, y), within *e*·min(1, |angle|) radians.
///
/// The axes and diagonals are exact. Zeros and infinities give what C's `atan2` gives.
///
/// See [the recipe](crate::recipes#integers-and-both-floats).
///
/// ```
/// use tiered_trig::{Atan2, Degrees, Digits32};
///
/// assert_eq!(Atan2::<Digits32, Degrees>::eval(2.0_f32, -2.0), 135.0);
/// assert_eq!(Atan2::<Digits32>::eval(0.0_f32, 0.0), 0.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Atan2<P: Precision, D = Radians>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Atan2<P, D> {
    /// The angle of one point, or of each lane of [arrays or vectors](Operand). Note the order: y, then x.
    ///
    /// ```
    /// # use tiered_trig::{Atan2, Digits73};
    /// let angle = Atan2::<Digits73>::eval(3.0_f64, -4.0);
    /// assert!((angle - 3.0_f64.atan2(-4.0)).abs() < 5.1e-8);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn eval<T: Operand>(y: T, x: T) -> T {
        const { check::<P, D, T::Element>(None) };
        T::apply_to::<Arctangent2<P, D>, 2, 1>([y, x])[0]
    }

    /// The angle of each point, into `out`, on the widest vectors at hand.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::{Atan2, Digits52, Turns};
    /// let mut out = [0.0_f32; 2];
    /// Atan2::<Digits52, Turns>::eval_slice(&[1.0, 0.0], &[0.0, -1.0], &mut out);
    /// assert_eq!(out, [0.25, 0.5]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_slice<T: Element>(ys: &[T], xs: &[T], out: &mut [T]) {
        const { check::<P, D, T::ComputedAs>(None) };
        eval_all::<Arctangent2<P, D>, _, _, 2, 1>(Apart::new([ys, xs], [out]));
    }

    /// Replaces each of `ys` by the angle of its point.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::{Atan2, Digits52, Turns};
    /// let mut ys = [1.0_f32, 0.0];
    /// Atan2::<Digits52, Turns>::eval_in_place(&mut ys, &[0.0, -1.0]);
    /// assert_eq!(ys, [0.25, 0.5]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_in_place<T: Element>(ys: &mut [T], xs: &[T]) {
        const { check::<P, D, T::ComputedAs>(None) };
        eval_all::<Arctangent2<P, D>, _, _, 2, 1>(InPlace::new([xs], [ys]));
    }
}
