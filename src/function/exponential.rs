//! The exponentials, the logarithms, tanh, the powers and the roots. They take a precision and no domain.

use core::marker::PhantomData;

use super::bounds::{of_logarithm, relative, within_one};
use super::exponent::Exponent;
use super::one_result::{Number, function};
use super::refusal::{check_floats, check_operand};
use crate::algorithm::sqrt::{InverseSquareRoot, SquareRoot};
use crate::algorithm::{cbrt::CubeRoot, exp_m1::ExponentialMinusOne, ln_1p::LogarithmOfSum};
use crate::algorithm::{exp::Exponential, log::Logarithm, tanh::HyperbolicTangent};
use crate::algorithm::{hypot::Hypotenuse, pow::Power};
use crate::budget::{Bound, RelativeBound};
use crate::plan::Base;
use crate::precision::Precision;
use crate::run::{Apart, Element, InPlace, Operand, Real, check_promise, eval_all};

function! {
    /// eˣ, within *e* = [`P::MAX_ERROR`](Precision::MAX_ERROR) times the result. It is exactly 1 at 0.
    ///
    /// From `Digits<26>` on and for |x| ≤ 0.01, the result's distance from 1 is right to 2% and two
    /// ulps, so a slow decay keeps its rate. The same holds for [`Exp2`] and [`Exp10`].
    ///
    /// See [the recipe](crate::recipes#in-place).
    ///
    /// ```
    /// use tiered_trig::{Digits52, Exp};
    ///
    /// assert!((Exp::<Digits52>::eval(1.0_f32) / core::f32::consts::E - 1.0).abs() < 6.4e-6);
    /// assert_eq!(Exp::<Digits52>::eval([-1000.0_f32, 0.0, 1000.0]), [0.0, 1.0, f32::INFINITY]);
    /// ```
    Exp<P> = Exponential<P, Number<T>, { Base::E as usize }>, "x.exp()",
    check_floats::<P, T>(), RelativeBound = relative::<P, T>()
}

function! {
    /// 2ˣ, within *e* times the result. It is exact at every integer.
    ///
    /// ```
    /// use tiered_trig::{Digits32, Exp2};
    ///
    /// let hertz = |note: f32| 440.0 * Exp2::<Digits32>::eval((note - 69.0) / 12.0);
    /// assert_eq!(hertz(81.0), 880.0);
    /// ```
    Exp2<P> = Exponential<P, Number<T>, { Base::Two as usize }>, "x.exp2()",
    check_operand::<P, T>(true), RelativeBound = relative::<P, T>()
}

function! {
    /// 10ˣ, within *e* times the result. It is exactly 1 at 0.
    ///
    /// See [the recipe](crate::recipes#decibels-softplus-and-smoothers).
    ///
    /// ```
    /// use tiered_trig::{Digits32, Exp10};
    ///
    /// let gain = |decibels: f32| Exp10::<Digits32>::eval(decibels / 20.0);
    /// assert!((gain(-6.0) - 0.501).abs() < 1e-3);
    /// assert_eq!(gain(f32::NEG_INFINITY), 0.0);
    /// ```
    Exp10<P> = Exponential<P, Number<T>, { Base::Ten as usize }>, "tiered_trig::num_traits::Float::powf(10.0, x)",
    check_floats::<P, T>(), RelativeBound = relative::<P, T>()
}

function! {
    /// The natural logarithm, within *e*·min(1, |ln x|). A result beyond ±1 may add two roundings.
    /// Those of the greatest result are in [`bound`](Self::bound), and at many digits they outweigh *e*.
    ///
    /// It is +0 at 1, −∞ at either zero, and NaN below that.
    ///
    /// ```
    /// use tiered_trig::{Digits52, Ln};
    ///
    /// assert!((Ln::<Digits52>::eval(10.0_f64) - core::f64::consts::LN_10).abs() < 6.4e-6);
    /// assert_eq!(Ln::<Digits52>::eval([0.0_f32, 1.0]), [f32::NEG_INFINITY, 0.0]);
    /// ```
    Ln<P> = Logarithm<P, Number<T>, { Base::E as usize }>, "x.ln()",
    check_floats::<P, T>(), Bound = of_logarithm::<P, T>(Base::E)
}

function! {
    /// The logarithm to base 2, with the bound of [`Ln`]. It is exact at every power of two.
    ///
    /// ```
    /// use tiered_trig::{Digits32, Log2};
    ///
    /// assert_eq!(Log2::<Digits32>::eval(0.125_f32), -3.0);
    /// ```
    Log2<P> = Logarithm<P, Number<T>, { Base::Two as usize }>, "x.log2()",
    check_operand::<P, T>(true), Bound = of_logarithm::<P, T>(Base::Two)
}

function! {
    /// The logarithm to base 10, with the bound of [`Ln`]. It is +0 at 1.
    ///
    /// See [the recipe](crate::recipes#decibels-softplus-and-smoothers).
    ///
    /// ```
    /// use tiered_trig::{Digits32, Log10};
    ///
    /// let decibels = 20.0 * Log10::<Digits32>::eval(0.5_f32);
    /// assert!((decibels + 6.02).abs() < 0.01);
    /// ```
    Log10<P> = Logarithm<P, Number<T>, { Base::Ten as usize }>, "x.log10()",
    check_floats::<P, T>(), Bound = of_logarithm::<P, T>(Base::Ten)
}

function! {
    /// The hyperbolic tangent, within *e*·|tanh x|.
    ///
    /// It is odd, never beyond ±1, and exactly ±1 from ±20 on.
    ///
    /// See [the recipe](crate::recipes#feedback-across-voices).
    ///
    /// ```
    /// use tiered_trig::{Digits32, Tanh};
    ///
    /// assert_eq!(Tanh::<Digits32>::eval([1e-20_f32, -1e20]), [1e-20, -1.0]);
    /// ```
    Tanh<P> = HyperbolicTangent<P>, "x.tanh()",
    check_floats::<P, T>(), Bound = within_one::<P, T>()
}

function! {
    /// eˣ − 1, within *e* times the result, however small x is.
    ///
    /// It is ±0 at ±0, and never under −1.
    ///
    /// See [the recipe](crate::recipes#decibels-softplus-and-smoothers).
    ///
    /// ```
    /// use tiered_trig::{Digits32, ExpM1};
    ///
    /// assert_eq!(ExpM1::<Digits32>::eval([1e-20_f32, -100.0]), [1e-20, -1.0]);
    /// ```
    ExpM1<P> = ExponentialMinusOne<P>, "x.exp_m1()",
    check_floats::<P, T>(), RelativeBound = relative::<P, T>()
}

function! {
    /// ln(1 + x), with the bound of [`Ln`], however small x is.
    ///
    /// It is ±0 at ±0, −∞ at −1, and NaN below that.
    ///
    /// See [the recipe](crate::recipes#decibels-softplus-and-smoothers).
    ///
    /// ```
    /// use tiered_trig::{Digits32, Ln1p};
    ///
    /// assert_eq!(Ln1p::<Digits32>::eval([1e-20_f32, -1.0]), [1e-20, f32::NEG_INFINITY]);
    /// ```
    Ln1p<P> = LogarithmOfSum<P>, "x.ln_1p()",
    check_floats::<P, T>(), Bound = of_logarithm::<P, T>(Base::E)
}

function! {
    /// The cube root, within *e* times the result. It is odd, and exactly 1 at 1.
    ///
    /// ```
    /// use tiered_trig::{Cbrt, Digits52};
    ///
    /// assert!((Cbrt::<Digits52>::eval(-27.0_f32) / -3.0 - 1.0).abs() < 6.4e-6);
    /// ```
    Cbrt<P> = CubeRoot<P>, "x.cbrt()",
    check_floats::<P, T>(), RelativeBound = relative::<P, T>()
}

function! {
    /// The square root, within *e* times the result. It is exactly 1 at 1, and NaN below zero.
    ///
    /// It takes the processor's instruction where there is one, and else works in integers.
    ///
    /// ```
    /// use tiered_trig::{Digits52, Sqrt};
    ///
    /// assert!((Sqrt::<Digits52>::eval(2.0_f32) / core::f32::consts::SQRT_2 - 1.0).abs() < 6.4e-6);
    /// ```
    Sqrt<P> = SquareRoot<P>, "x.sqrt()",
    check_floats::<P, T>(), RelativeBound = relative::<P, T>()
}

function! {
    /// 1/√x, within *e* times the result. It is exactly 1 at 1, ±∞ at ±0, and NaN below that.
    ///
    /// ```
    /// use tiered_trig::{Digits32, InvSqrt};
    ///
    /// let [x, y] = [3.0_f32, 4.0];
    /// let scale = InvSqrt::<Digits32>::eval(x * x + y * y);
    /// assert!((x * scale - 0.6).abs() < 4e-4);
    /// ```
    InvSqrt<P> = InverseSquareRoot<P>, "x.sqrt().recip()",
    check_floats::<P, T>(), RelativeBound = relative::<P, T>()
}

function! {
    /// xʸ, within *e* times the result, however large y is.
    ///
    /// It is exactly 1 where y is 0 or x is 1. Zeros, infinities, NaN and a negative x give what C's
    /// `pow` gives, so a negative x needs a whole y. In a [formula](crate::map!), y may be a plain number.
    ///
    /// See [the recipe](crate::recipes#choices).
    ///
    /// ```
    /// use tiered_trig::{Digits52, Pow};
    ///
    /// assert!((Pow::<Digits52>::eval(-0.3_f32, 3.0) / -0.027 - 1.0).abs() < 6.4e-6);
    /// assert!(Pow::<Digits52>::eval(-0.3_f32, 0.5).is_nan());
    /// ```
    Pow<P>(x in xs, y: impl Exponent<T>, in ys) 2 = Power<P, Number<T>>, "x.powf(y)",
    check_floats::<P, T>(), RelativeBound = relative::<P, T>()
}

function! {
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
    Hypot<P>(x in xs, y: T, in ys) 2 = Hypotenuse<P>, "x.hypot(y)",
    check_operand::<P, T>(true), RelativeBound = relative::<P, T>()
}
