//! Published crates that are generic over `Float`, run on `Tiered` and held to their `f64` results.
//!
//! Each budget is the tier's error through the crate's formula, plus the type's own roundings. At
//! `Digits32` each must also show an error that only the tier explains.

mod arrays_and_files;
mod attitude;
mod edges;
mod rotations;

use biquad::{Coefficients, Type};
use geo::{AffineOps, AffineTransform, Distance, Haversine, Point};
use num_complex::Complex;
use tiered_trig::budget::Bound;
use tiered_trig::num_traits::{Float, FloatConst, FromPrimitive};
use tiered_trig::{Digits32, Digits52, Digits121, Precision, Real, Tiered};

trait Number: Float + FloatConst + FromPrimitive + std::fmt::Debug {}

impl<T: Float + FloatConst + FromPrimitive + std::fmt::Debug> Number for T {}

/// A computation in someone else's crate.
trait Job {
    /// The worst error, in multiples of the tier's *e* and of the type's epsilon.
    const TIER_ERRORS: f64;
    const ROUNDINGS: f64;

    /// From two numbers in [−1, 1].
    fn run<T: Number>(u: f64, v: f64) -> Vec<T>;
}

fn number<T: Number>(x: f64) -> T {
    T::from_f64(x).unwrap()
}

/// Holds the job to its budget, and gives its worst error.
fn worst_error<J: Job, T: Real, P: Precision>() -> f64 {
    let epsilon = T::epsilon().to_f64().unwrap();
    let tier = Bound::new(P::MAX_ERROR).times(J::TIER_ERRORS);
    let budget = tier.plus(Bound::new(epsilon).times(J::ROUNDINGS));
    let grid = || (-32..=32).map(|n| f64::from(n) / 32.0);
    let mut worst = 0.0;
    for (u, v) in grid().flat_map(|u| grid().map(move |v| (u, v))) {
        let results = J::run::<Tiered<T, P>>(u, v).into_iter();
        for (tiered, plain) in results.zip(J::run::<f64>(u, v)) {
            let error = (tiered.get().to_f64().unwrap() - plain).abs();
            assert!(
                error <= budget.get(),
                "{:?} at ({u}, {v}): {error:e}",
                P::default()
            );
            worst = error.max(worst);
        }
    }
    worst
}

fn check<J: Job>() {
    assert!(worst_error::<J, f64, Digits32>() > Digits32::MAX_ERROR / 100.0);
    worst_error::<J, f32, Digits52>();
    worst_error::<J, f64, Digits121>();
}

struct ComplexFunctions;

impl Job for ComplexFunctions {
    /// exp z has a radius of at most 2.72. A power of 1.5 has a radius of at most 1.69, and the error
    /// of a sine on top of 1.5 times that of an angle.
    const TIER_ERRORS: f64 = 4.3;
    const ROUNDINGS: f64 = 16.0;

    fn run<T: Number>(u: f64, v: f64) -> Vec<T> {
        let z = Complex::new(number::<T>(u), number(v));
        let polar = Complex::from_polar(z.re, number(100.0 * v));
        let results = [
            polar,
            z.exp(),
            z.sin(),
            z.cosh(),
            z.sqrt(),
            z.powf(number(1.5)),
        ];
        results
            .iter()
            .flat_map(|z| [z.re, z.im])
            .chain([z.arg()])
            .collect()
    }
}

#[test]
fn num_complex() {
    check::<ComplexFunctions>();
}

struct Geometry;

impl Job for Geometry {
    /// The haversine h is sin² + cos·cos·sin², with each cosine above ½: 6e of itself. The angle
    /// 2·asin √h stays under 90°, so that moves it by at most 6e, and the arcsine by 1.6e more.
    const TIER_ERRORS: f64 = 7.6;
    const ROUNDINGS: f64 = 16.0;

    fn run<T: Number>(u: f64, v: f64) -> Vec<T> {
        let point = |x, y| Point::new(number::<T>(x), number(y));
        let metres = Haversine.distance(point(5.0, 10.0), point(5.0 + 60.0 * u, 55.0 * v));
        let rotation = AffineTransform::rotate(number(180.0 * u), point(0.0, 0.0));
        let turned = point(0.6, 0.8).affine_transform(&rotation);
        vec![metres / number(Haversine.radius()), turned.x(), turned.y()]
    }
}

#[test]
fn geo() {
    check::<Geometry>();
}

struct FilterDesign;

impl Job for FilterDesign {
    /// The worst is a₁ = −2·cos ω/(1 + α) with α = sin ω/2Q: 2e from the cosine, and e/Q from α.
    const TIER_ERRORS: f64 = 4.0;
    const ROUNDINGS: f64 = 16.0;

    fn run<T: Number>(u: f64, v: f64) -> Vec<T> {
        let (frequency, q) = (number::<T>(0.5 + 0.45 * u), number(2.5 + 2.0 * v));
        let design = |kind| Coefficients::from_normalized_params(kind, frequency, q).unwrap();
        let filters = [Type::LowPass, Type::HighPass, Type::Notch].map(design);
        filters
            .iter()
            .flat_map(|it| [it.a1, it.a2, it.b0, it.b1, it.b2])
            .collect()
    }
}

#[test]
fn biquad() {
    check::<FilterDesign>();
}

/// With fine trigonometry, all of the error is that of the gain's `powf`.
#[test]
fn biquad_takes_its_gain_at_the_second_precision() {
    fn b0<T: Number>(decibels: f64) -> f64 {
        let kind = Type::PeakingEQ(number::<T>(decibels));
        let filter = Coefficients::from_normalized_params(kind, number(0.3), number(0.7));
        filter.unwrap().b0.to_f64().unwrap()
    }
    let error =
        |decibels| b0::<Tiered<f64, Digits121, Digits32>>(decibels) / b0::<f64>(decibels) - 1.0;
    let worst = (-96..=96)
        .map(|n| error(f64::from(n) / 4.0).abs())
        .fold(0.0, f64::max);
    // b₀ = (1 + α·A)/(1 + α/A), so it has at most twice the relative error of A.
    assert!(
        (0.01..2.0).contains(&(worst / Digits32::MAX_ERROR)),
        "{worst:e}"
    );
}
