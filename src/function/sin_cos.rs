//! [`SinCos`].

use core::marker::PhantomData;

use super::bounds::promised;
use super::refusal::check;
use crate::algorithm::angle::OfAngle;
use crate::algorithm::sin_cos::SineAndCosine;
use crate::budget::Bound;
use crate::domain::{Domain, Radians};
use crate::plan::Circular;
use crate::precision::Precision;
use crate::run::{Apart, Element, InPlace, Operand, Real, check_promise, eval_all};

/// The sine and the cosine from one reduction, each as accurate as [`Sin`](super::Sin) and
/// [`Cos`](super::Cos).
///
/// See [the recipe](crate::recipes#from-slices-to-slices).
///
/// ```
/// use tiered_trig::{Digits32, SinCos, Turns};
///
/// assert_eq!(SinCos::<Digits32, Turns>::eval(0.25_f32), (1.0, 0.0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SinCos<P: Precision, D = Radians>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> SinCos<P, D> {
    /// (sin x, cos x), of one value or of each lane of an [array or vector](Operand).
    ///
    /// ```
    /// # use tiered_trig::{Digits73, SinCos};
    /// let (sin, cos) = SinCos::<Digits73>::eval(2.0_f64);
    /// assert!((sin.hypot(cos) - 1.0).abs() < 1e-7);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn eval<T: Operand>(x: T) -> (T, T) {
        const { check::<P, D, T::Element>(Some(Circular::SinCos)) };
        check_promise::<OfAngle<SineAndCosine, P, D, T::Element>, T, 1, 2>(x);
        let [sin, cos] = T::apply_to::<OfAngle<SineAndCosine, P, D, T::Element>, 1, 2>([x]);
        (sin, cos)
    }

    /// The sine and cosine of each of `xs`, on the widest vectors at hand.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::{Degrees, Digits52, SinCos};
    /// let (mut sines, mut cosines) = ([0.0_f32; 2], [0.0; 2]);
    /// SinCos::<Digits52, Degrees>::eval_slice(&[0.0, 90.0], &mut sines, &mut cosines);
    /// assert_eq!((sines, cosines), ([0.0, 1.0], [1.0, 0.0]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_slice<T: Element>(xs: &[T], sines: &mut [T], cosines: &mut [T]) {
        const { check::<P, D, T::ComputedAs>(Some(Circular::SinCos)) };
        eval_all::<OfAngle<SineAndCosine, P, D, T::ComputedAs>, _, _, 1, 2>(Apart::new(
            [xs],
            [sines, cosines],
        ));
    }

    /// Replaces each of `xs` by its sine, and writes its cosine to `cosines`.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::{Degrees, Digits52, SinCos};
    /// let (mut xs, mut cosines) = ([0.0_f32, 90.0], [0.0; 2]);
    /// SinCos::<Digits52, Degrees>::eval_in_place(&mut xs, &mut cosines);
    /// assert_eq!((xs, cosines), ([0.0, 1.0], [1.0, 0.0]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_in_place<T: Element>(xs: &mut [T], cosines: &mut [T]) {
        const { check::<P, D, T::ComputedAs>(Some(Circular::SinCos)) };
        eval_all::<OfAngle<SineAndCosine, P, D, T::ComputedAs>, _, _, 1, 2>(InPlace::new(
            [],
            [xs, cosines],
        ));
    }

    /// The greatest absolute error in `T`.
    ///
    /// ```
    /// # use tiered_trig::{SinCos, Digits73, Precision};
    /// assert_eq!(SinCos::<Digits73>::bound::<f32>().get(), Digits73::MAX_ERROR);
    /// ```
    #[must_use]
    pub const fn bound<T: Real>() -> Bound {
        promised::<P, D, T>()
    }
}
