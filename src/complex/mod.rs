//! Between polar form and [`Complex`], at a chosen precision. Needs the feature `num-complex`.
//!
//! [`Cis`], [`FromPolar`] and [`Arg`] are `num-complex`'s `cis`, `from_polar` and `arg`, with a
//! precision and a domain, and with slice forms on vector instructions. Their `eval` also takes
//! [`Tiered`](crate::Tiered) numbers, and the values in a [`map!`](crate::map!).
//!
//! ```
//! use tiered_trig::complex::{Arg, Cis};
//! use tiered_trig::{Digits52, Turns};
//!
//! let z = Cis::<Digits52, Turns>::eval(0.25_f32);
//! assert_eq!((z.re, z.im), (0.0, 1.0));
//! assert_eq!(Arg::<Digits52, Turns>::eval(z), 0.25);
//! ```

mod streams;

use core::marker::PhantomData;
use core::ops::Mul;

pub use num_complex::Complex;

use self::streams::{Coordinates, Points};
use crate::algorithm::angle::OfAngle;
use crate::algorithm::atan2::Arctangent2;
use crate::algorithm::sin_cos::SineAndCosine;
use crate::domain::{Domain, Radians};
use crate::function::refusal::check;
use crate::function::{Atan2, SinCos};
use crate::plan::Circular;
use crate::precision::Precision;
use crate::run::{Operand, Real, eval_all};

/// cos θ + i·sin θ, each part as accurate as [`SinCos`] makes it.
///
/// See [the recipe](crate::recipes#interleaved-and-complex-data).
///
/// ```
/// use tiered_trig::{Digits73, complex::Cis};
///
/// let z = Cis::<Digits73>::eval(2.0_f64);
/// assert!((z.norm_sqr() - 1.0).abs() < 2e-7);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cis<P: Precision, D = Radians>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Cis<P, D> {
    /// The point of the unit circle at one angle.
    #[inline(always)]
    #[must_use]
    pub fn eval<T: Operand>(angle: T) -> Complex<T> {
        let (sin, cos) = SinCos::<P, D>::eval(angle);
        Complex::new(cos, sin)
    }

    /// The point at each of `angles`, into `out`.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::complex::{Cis, Complex};
    /// # use tiered_trig::{Degrees, Digits52};
    /// let mut out = [Complex::<f32>::ZERO; 2];
    /// Cis::<Digits52, Degrees>::eval_slice(&[0.0, 90.0], &mut out);
    /// assert_eq!(out, [Complex::ONE, Complex::I]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_slice<T: Real>(angles: &[T], out: &mut [Complex<T>]) {
        const { check::<P, D, T>(Some(Circular::SinCos)) };
        eval_all::<OfAngle<SineAndCosine, P, D, T>, T, _, 1, 2>((angles, Points([], out)));
    }
}

/// r·(cos θ + i·sin θ): [`Cis`] times the radius, with one more rounding in each part.
///
/// ```
/// use tiered_trig::{Digits73, complex::FromPolar};
///
/// let z = FromPolar::<Digits73>::eval(5.0_f64, 0.75_f64.atan());
/// assert!((z.re - 4.0).abs() < 3e-7 && (z.im - 3.0).abs() < 3e-7);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "from_polar")]
pub struct FromPolar<P: Precision, D = Radians>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> FromPolar<P, D> {
    /// The point at one radius and angle.
    #[inline(always)]
    #[must_use]
    pub fn eval<T: Operand + Mul<Output = T>>(radius: T, angle: T) -> Complex<T> {
        let (sin, cos) = SinCos::<P, D>::eval(angle);
        Complex::new(cos * radius, sin * radius)
    }

    /// The point at each radius and angle, into `out`.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::complex::{FromPolar, Complex};
    /// # use tiered_trig::{Degrees, Digits52};
    /// let mut out = [Complex::<f32>::ZERO; 2];
    /// FromPolar::<Digits52, Degrees>::eval_slice(&[2.0, 3.0], &[0.0, 90.0], &mut out);
    /// assert_eq!(out, [Complex::new(2.0, 0.0), Complex::new(0.0, 3.0)]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_slice<T: Real>(radii: &[T], angles: &[T], out: &mut [Complex<T>]) {
        const { check::<P, D, T>(Some(Circular::SinCos)) };
        eval_all::<OfAngle<SineAndCosine, P, D, T>, T, _, 1, 2>((angles, Points([radii], out)));
    }
}

/// The angle of a complex number, as [`Atan2`] gives it.
///
/// ```
/// use tiered_trig::Digits32;
/// use tiered_trig::complex::{Arg, Complex};
///
/// assert_eq!(Arg::<Digits32>::eval(Complex::new(-1.0_f32, 0.0)), core::f32::consts::PI);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Arg<P: Precision, D = Radians>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Arg<P, D> {
    /// The angle of one number.
    #[inline(always)]
    #[must_use]
    pub fn eval<T: Operand>(z: Complex<T>) -> T {
        Atan2::<P, D>::eval(z.im, z.re)
    }

    /// The angle of each of `zs`, into `out`.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    ///
    /// ```
    /// # use tiered_trig::complex::{Arg, Complex};
    /// # use tiered_trig::{Degrees, Digits52};
    /// let mut out = [0.0_f32; 2];
    /// Arg::<Digits52, Degrees>::eval_slice(&[Complex::ONE, Complex::I], &mut out);
    /// assert_eq!(out, [0.0, 90.0]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn eval_slice<T: Real>(zs: &[Complex<T>], out: &mut [T]) {
        const { check::<P, D, T>(None) };
        eval_all::<Arctangent2<P, D>, T, _, 2, 1>((Coordinates(zs), out));
    }
}
