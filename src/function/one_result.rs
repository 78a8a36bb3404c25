//! The functions from one number to one number.

use core::marker::PhantomData;

use super::refusal::check;
use crate::domain::{Domain, Radians};
use crate::formula::{
    acos::Arccosine, angle::OfAngle, asin::Arcsine, atan::Arctangent, cos::Cosine, sin::Sine,
    sinc::CardinalSine, tan::Tangent, wrap::Wrapped,
};
use crate::plan::Circular;
use crate::precision::Precision;
use crate::run::{Apart, Element, InPlace, Operand, eval, eval_all};

/// They differ only in their formula. Types of their own, rather than aliases of one generic
/// type, give each a page of documentation and a plain name in error messages.
macro_rules! function {
    ($(#[$doc:meta])* $name:ident, $formula:ty, $circular:expr, $by_std:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name<P: Precision, D = Radians>(PhantomData<(P, D)>);

        impl<P: Precision, D: Domain> $name<P, D> {
            /// The function of one value, or of each lane of an [array or vector](Operand).
            ///
            /// ```
            #[doc = concat!("# use tiered_trig::{", stringify!($name), ", Digits73};")]
            /// let x = 0.5_f64;
            #[doc = concat!("let y = ", stringify!($name), "::<Digits73>::eval(x);")]
            #[doc = concat!("assert!((y - ", $by_std, ").abs() < 5.1e-8);")]
            /// ```
            #[inline(always)]
            #[must_use]
            pub fn eval<T: Operand>(x: T) -> T {
                const { check::<P, D, T::Element>($circular) };
                eval::<$formula, T, 1, 1>([x])[0]
            }

            /// The function of each of `xs`, into `out`, on the widest vectors at hand.
            ///
            /// # Panics
            ///
            /// If the lengths differ, before anything is written.
            ///
            /// ```
            #[doc = concat!("# use tiered_trig::{", stringify!($name), ", Digits52};")]
            /// let (x, mut out) = (0.3_f32, [0.0; 3]);
            #[doc = concat!(stringify!($name), "::<Digits52>::eval_slice(&[0.1, 0.2, x], &mut out);")]
            #[doc = concat!("assert!((out[2] - ", $by_std, ").abs() < 6.4e-6);")]
            /// ```
            #[inline]
            #[track_caller]
            pub fn eval_slice<T: Element>(xs: &[T], out: &mut [T]) {
                const { check::<P, D, T::ComputedAs>($circular) };
                eval_all::<$formula, _, _, 1, 1>(Apart::new([xs], [out]));
            }

            /// Replaces each of `xs` by its function, with the results of
            /// [`eval_slice`](Self::eval_slice).
            ///
            /// ```
            #[doc = concat!("# use tiered_trig::{", stringify!($name), ", Digits52};")]
            /// let x = 0.3_f32;
            /// let mut xs = [0.1, 0.2, x];
            #[doc = concat!(stringify!($name), "::<Digits52>::eval_in_place(&mut xs);")]
            #[doc = concat!("assert!((xs[2] - ", $by_std, ").abs() < 6.4e-6);")]
            /// ```
            #[inline]
            pub fn eval_in_place<T: Element>(xs: &mut [T]) {
                const { check::<P, D, T::ComputedAs>($circular) };
                eval_all::<$formula, _, _, 1, 1>(InPlace::new([], [xs]));
            }
        }
    };
}

function! {
    /// The sine, within *e* = [`P::MAX_ERROR`](Precision::MAX_ERROR) and never outside [−1, 1].
    ///
    /// Within a quarter turn of zero the error is at most *e*·|sin x|, so small angles keep their
    /// digits.
    ///
    /// See [the recipe](crate::recipes#the-index-and-windows).
    ///
    /// ```
    /// use tiered_trig::{Digits32, Sin};
    ///
    /// assert_eq!(Sin::<Digits32>::eval(1e-20_f32), 1e-20);
    /// assert_eq!(Sin::<Digits32>::eval(core::f32::consts::FRAC_PI_2), 1.0);
    /// ```
    Sin, OfAngle<Sine, P, D, <T as Operand>::Element>, Some(Circular::Sin), "x.sin()"
}

function! {
    /// The cosine, within *e* = [`P::MAX_ERROR`](Precision::MAX_ERROR) and never outside [−1, 1].
    ///
    /// From `Digits32` on and within ±0.1 radian, its distance from 1 is right to 2% and two ulps,
    /// unless the domain is `Turns` or `Degrees`.
    ///
    /// See [the recipe](crate::recipes#the-index-and-windows).
    ///
    /// ```
    /// use tiered_trig::{Cos, Digits32};
    ///
    /// assert_eq!(Cos::<Digits32>::eval(0.0_f32), 1.0);
    /// ```
    Cos, OfAngle<Cosine, P, D, <T as Operand>::Element>, Some(Circular::Cos), "x.cos()"
}

function! {
    /// The tangent, within *e*·|tan x|, next to the poles and zeros too.
    ///
    /// ```
    /// use tiered_trig::{Digits52, Tan};
    ///
    /// let steep = Tan::<Digits52>::eval(core::f32::consts::FRAC_PI_2);
    /// assert!((steep / -22_877_332.0 - 1.0).abs() < 6.4e-6);
    /// ```
    Tan, OfAngle<Tangent, P, D, <T as Operand>::Element>, Some(Circular::Tan), "x.tan()"
}

function! {
    /// The arcsine, within *e*·min(1, |asin x|) radians. NaN outside [−1, 1].
    ///
    /// ```
    /// use tiered_trig::{Asin, Degrees, Digits32};
    ///
    /// assert_eq!(Asin::<Digits32, Degrees>::eval(-1.0_f32), -90.0);
    /// ```
    Asin, Arcsine<P, D>, None, "x.asin()"
}

function! {
    /// The arccosine, within *e*·min(1, acos x) radians. NaN outside [−1, 1].
    ///
    /// ```
    /// use tiered_trig::{Acos, Digits32};
    ///
    /// assert_eq!(Acos::<Digits32>::eval(-1.0_f32), core::f32::consts::PI);
    /// ```
    Acos, Arccosine<P, D>, None, "x.acos()"
}

function! {
    /// The arctangent, within *e*·min(1, |atan x|) radians.
    ///
    /// ```
    /// use tiered_trig::{Atan, Digits32};
    ///
    /// assert_eq!(Atan::<Digits32>::eval(1.0_f32), core::f32::consts::FRAC_PI_4);
    /// ```
    Atan, Arctangent<P, D>, None, "x.atan()"
}

function! {
    /// The same angle within half a turn of zero: exactly in turns and degrees, and within *e* in
    /// radians.
    ///
    /// An angle that is in that range, ends included, comes back unchanged. Infinity gives NaN. In
    /// radians the error is a distance around the circle: next to ±π, either end may come.
    ///
    /// ```
    /// use tiered_trig::{Degrees, Digits52, Wrap};
    ///
    /// assert_eq!(Wrap::<Digits52, Degrees>::eval(350.0_f32 - 10.0), -20.0);
    /// assert!((Wrap::<Digits52>::eval(1e22_f64) + 1.020_177_4).abs() < 6.4e-6);
    /// ```
    Wrap, Wrapped<P, D, <T as Operand>::Element>, Some(Circular::Sin), "x"
}

function! {
    /// sin θ/θ, where θ is the angle in radians: within *e*, and never above 1.
    ///
    /// It is exactly 1 at 0. It is 0 at infinity, and in turns and degrees at each further
    /// half turn. The normalised sinc of filter design, sin πt/πt, is that of t/2 turns.
    ///
    /// See [the recipe](crate::recipes#a-function-of-your-own).
    ///
    /// ```
    /// use tiered_trig::{Digits52, Sinc, Turns};
    ///
    /// let taps = [-2.0_f32, -1.0, 0.0, 1.0, 2.0].map(|t| Sinc::<Digits52, Turns>::eval(t / 2.0));
    /// assert_eq!(taps, [0.0, 0.0, 1.0, 0.0, 0.0]);
    /// ```
    Sinc, CardinalSine<P, D, <T as Operand>::Element>, Some(Circular::Sin), "x.sin() / x"
}
