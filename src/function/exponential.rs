//! The exponentials, the logarithms, tanh and the roots. They take a precision and no domain.

use core::marker::PhantomData;

use super::bounds::{of_logarithm, relative, within_one};
use super::refusal::{check_floats, check_operand};
use crate::budget::{Bound, RelativeBound};
use crate::formula::Formula;
use crate::formula::sqrt::{InverseSquareRoot, SquareRoot};
use crate::formula::{cbrt::CubeRoot, exp_m1::Growth, ln_1p::LogarithmOfSum};
use crate::formula::{exp::Exponential, log::Logarithm, tanh::HyperbolicTangent};
use crate::plan::Base;
use crate::precision::Precision;
use crate::run::{Apart, Element, InPlace, Operand, Real, eval, eval_all};

type Number<T> = <T as Operand>::Element;

/// Types of their own give each a page of documentation and a plain name in error messages.
macro_rules! function {
    ($(#[$doc:meta])* $name:ident, $formula:ty, $by_std:literal, $kind:ident = $bound:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name<P: Precision>(PhantomData<P>);

        impl<P: Precision> $name<P> {
            /// The function of one `f32` or `f64`, or of each lane of an [array or vector](Operand).
            #[inline(always)]
            #[must_use]
            pub fn eval<T: Operand>(x: T) -> T {
                const { check_operand::<P, T>(<$formula>::FACTS.takes_fixed_point) };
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
            #[doc = concat!("assert!((out[2] / ", $by_std, " - 1.0).abs() < 6.4e-6);")]
            /// ```
            #[inline]
            #[track_caller]
            pub fn eval_slice<T: Element>(xs: &[T], out: &mut [T]) {
                const { check_floats::<P, T>() };
                eval_all::<$formula, _, _, 1, 1>(Apart::new([xs], [out]));
            }

            /// Replaces each of `xs` by its function, with the results of
            /// [`eval_slice`](Self::eval_slice).
            #[inline]
            pub fn eval_in_place<T: Element>(xs: &mut [T]) {
                const { check_floats::<P, T>() };
                eval_all::<$formula, _, _, 1, 1>(InPlace::new([], [xs]));
            }

            /// The greatest error in `T`, with every rounding that the contract allows: absolute
            /// as a [`Bound`], and relative as a [`RelativeBound`]. A subnormal result may be one
            /// step further off.
            #[must_use]
            pub const fn bound<T: Real>() -> $kind {
                $bound
            }
        }
    };
}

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
    Exp, Exponential<P, Number<T>, { Base::E as usize }>, "x.exp()",
    RelativeBound = relative::<P, T>()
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
    Exp2, Exponential<P, Number<T>, { Base::Two as usize }>, "x.exp2()",
    RelativeBound = relative::<P, T>()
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
    Exp10, Exponential<P, Number<T>, { Base::Ten as usize }>, "10_f32.powf(x)",
    RelativeBound = relative::<P, T>()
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
    Ln, Logarithm<P, Number<T>, { Base::E as usize }>, "x.ln()",
    Bound = of_logarithm::<P, T>(Base::E)
}

function! {
    /// The logarithm to base 2, with the bound of [`Ln`]. It is exact at every power of two.
    ///
    /// ```
    /// use tiered_trig::{Digits32, Log2};
    ///
    /// assert_eq!(Log2::<Digits32>::eval(0.125_f32), -3.0);
    /// ```
    Log2, Logarithm<P, Number<T>, { Base::Two as usize }>, "x.log2()",
    Bound = of_logarithm::<P, T>(Base::Two)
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
    Log10, Logarithm<P, Number<T>, { Base::Ten as usize }>, "x.log10()",
    Bound = of_logarithm::<P, T>(Base::Ten)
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
    Tanh, HyperbolicTangent<P>, "x.tanh()",
    Bound = within_one::<P, T>()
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
    ExpM1, Growth<P>, "x.exp_m1()",
    RelativeBound = relative::<P, T>()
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
    Ln1p, LogarithmOfSum<P>, "x.ln_1p()",
    Bound = of_logarithm::<P, T>(Base::E)
}

function! {
    /// The cube root, within *e* times the result. It is odd, and exactly 1 at 1.
    ///
    /// ```
    /// use tiered_trig::{Cbrt, Digits52};
    ///
    /// assert!((Cbrt::<Digits52>::eval(-27.0_f32) / -3.0 - 1.0).abs() < 6.4e-6);
    /// ```
    Cbrt, CubeRoot<P>, "x.cbrt()",
    RelativeBound = relative::<P, T>()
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
    Sqrt, SquareRoot<P>, "x.sqrt()",
    RelativeBound = relative::<P, T>()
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
    InvSqrt, InverseSquareRoot<P>, "x.sqrt().recip()",
    RelativeBound = relative::<P, T>()
}
