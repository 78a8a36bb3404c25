//! The trigonometry that has one result.

use core::marker::PhantomData;

use super::bounds::{around_the_circle, of_angle, promised, with_rounding};
use super::exponent::Exponent;
use super::one_result::{Number, function};
use super::refusal::check;
use crate::algorithm::{
    acos::Arccosine, angle::OfAngle, asin::Arcsine, atan::Arctangent, atan2::Arctangent2,
    cos::Cosine, sin::Sine, sinc::CardinalSine, tan::Tangent, wrap::Wrapped,
};
use crate::budget::{Bound, RelativeBound};
use crate::domain::{Domain, Radians};
use crate::plan::Circular;
use crate::precision::Precision;
use crate::run::{Apart, Element, InPlace, Operand, Real, check_promise, eval_all};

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
    Sin<P, D> = OfAngle<Sine, P, D, Number<T>>, "x.sin()",
    check::<P, D, Number<T>>(Some(Circular::Sin)), Bound = promised::<P, D, T>()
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
    Cos<P, D> = OfAngle<Cosine, P, D, Number<T>>, "x.cos()",
    check::<P, D, Number<T>>(Some(Circular::Cos)), Bound = promised::<P, D, T>()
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
    Tan<P, D> = OfAngle<Tangent, P, D, Number<T>>, "x.tan()",
    check::<P, D, Number<T>>(Some(Circular::Tan)), RelativeBound = RelativeBound(with_rounding::<P, T>())
}

function! {
    /// The arcsine, within *e*·min(1, |asin x|) radians. NaN outside [−1, 1].
    ///
    /// ```
    /// use tiered_trig::{Asin, Degrees, Digits32};
    ///
    /// assert_eq!(Asin::<Digits32, Degrees>::eval(-1.0_f32), -90.0);
    /// ```
    Asin<P, D> = Arcsine<P, D>, "x.asin()",
    check::<P, D, Number<T>>(None), Bound = of_angle::<P, D, T>(0.25)
}

function! {
    /// The arccosine, within *e*·min(1, acos x) radians. NaN outside [−1, 1].
    ///
    /// ```
    /// use tiered_trig::{Acos, Digits32};
    ///
    /// assert_eq!(Acos::<Digits32>::eval(-1.0_f32), core::f32::consts::PI);
    /// ```
    Acos<P, D> = Arccosine<P, D>, "x.acos()",
    check::<P, D, Number<T>>(None), Bound = of_angle::<P, D, T>(0.5)
}

function! {
    /// The arctangent, within *e*·min(1, |atan x|) radians.
    ///
    /// ```
    /// use tiered_trig::{Atan, Digits32};
    ///
    /// assert_eq!(Atan::<Digits32>::eval(1.0_f32), core::f32::consts::FRAC_PI_4);
    /// ```
    Atan<P, D> = Arctangent<P, D>, "x.atan()",
    check::<P, D, Number<T>>(None), Bound = of_angle::<P, D, T>(0.25)
}

function! {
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
    Atan2<P, D>(y in ys, x: T, in xs) 2 = Arctangent2<P, D>, "y.atan2(x)",
    check::<P, D, Number<T>>(None), Bound = of_angle::<P, D, T>(0.5)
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
    Wrap<P, D> = Wrapped<P, D, Number<T>>, "x",
    check::<P, D, Number<T>>(Some(Circular::Sin)), Bound = around_the_circle::<P, D, T>()
}

function! {
    /// sin θ/θ, where θ is the angle in radians: within *e*, and never above 1.
    ///
    /// It is exactly 1 at 0. It is 0 at infinity, and in turns and degrees at each further
    /// half turn. The normalised sinc of filter design, sin πt/πt, is that of t/2 turns.
    ///
    /// See [the recipe](crate::recipes#generic-code).
    ///
    /// ```
    /// use tiered_trig::{Digits52, Sinc, Turns};
    ///
    /// let taps = [-2.0_f32, -1.0, 0.0, 1.0, 2.0].map(|t| Sinc::<Digits52, Turns>::eval(t / 2.0));
    /// assert_eq!(taps, [0.0, 0.0, 1.0, 0.0, 0.0]);
    /// ```
    Sinc<P, D> = CardinalSine<P, D, Number<T>>, "x.sin() / x",
    check::<P, D, Number<T>>(Some(Circular::Sin)), Bound = promised::<P, D, T>()
}
