//! The functions beyond trigonometry: their arguments, exact results and measure of error.

use std::f64::consts::TAU;

use astro_float::{BigFloat, Consts};

use self::Elementary::*;
use super::course::{LENGTH, uniform};
use super::kernel::Arguments;
use super::oracle::{BITS, Exact, ROUNDING};
use super::sample::Sample;

/// A function beyond trigonometry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Elementary {
    Exp,
    Exp2,
    Exp10,
    Ln,
    Log2,
    Log10,
    Tanh,
    Pow,
    Hypot,
}

impl Elementary {
    pub const ALL: [Self; 9] = [
        Self::Exp,
        Self::Exp2,
        Self::Exp10,
        Self::Ln,
        Self::Log2,
        Self::Log10,
        Self::Tanh,
        Self::Pow,
        Self::Hypot,
    ];

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

pub struct Course<T> {
    function: Elementary,
    pub arguments: Arguments<T>,
    exact: Vec<Exact>,
}

impl<T: Sample> Course<T> {
    /// Arguments in ±6.28, or up to 6.28 where they must be positive. Exponents of pow are in ±3.14.
    pub fn usual(function: Elementary) -> Self {
        let mut arguments = uniform::<T>(TAU, LENGTH);
        if matches!(function, Ln | Log2 | Log10 | Pow) {
            arguments.first.iter_mut().for_each(|x| *x = x.abs());
        }
        if function == Pow {
            let half = T::nearest(0.5);
            arguments.second.iter_mut().for_each(|y| *y = *y * half);
        }
        let constants = &mut Consts::new().expect("there is memory for a few constants");
        let pairs = arguments.first.iter().zip(&arguments.second);
        let exact = pairs.map(|(x, y)| exact(function, x.parts()[0], y.parts()[0], constants));
        Self {
            function,
            exact: exact.collect(),
            arguments,
        }
    }

    /// The same, with silence in a third of the places: zeros, or for an exponential, a zero result.
    pub fn with_zeros(&self) -> Arguments<T> {
        let Arguments {
            mut first,
            mut second,
        } = self.arguments.clone();
        let mut random = fastrand::Rng::with_seed(3);
        for at in random.choose_multiple(0..LENGTH, LENGTH / 3) {
            (first[at], second[at]) = match self.function {
                Exp | Exp2 | Exp10 => (T::nearest(-1e4), T::zero()),
                Pow => (T::zero(), second[at].abs()),
                _ => (T::zero(), T::zero()),
            };
        }
        Arguments { first, second }
    }

    /// The digits of the worst result, as the contract counts them up to `Digits<60>` in `f32`.
    pub fn digits(&self, results: &[T]) -> f64 {
        let errors = results.iter().zip(&self.exact);
        let errors = errors.map(|(&result, &exact)| error(self.function, result, exact));
        -errors.fold(0.0, f64::max).log10()
    }
}

fn exact(function: Elementary, x: f64, y: f64, constants: &mut Consts) -> Exact {
    let [x, y, two, ten] = [x, y, 2.0, 10.0].map(|value| BigFloat::from_f64(value, BITS));
    let square = |value: &BigFloat| value.mul(value, BITS, ROUNDING);
    Exact::of(&match function {
        Exp => x.exp(BITS, ROUNDING, constants),
        Exp2 => two.pow(&x, BITS, ROUNDING, constants),
        Exp10 => ten.pow(&x, BITS, ROUNDING, constants),
        Ln => x.ln(BITS, ROUNDING, constants),
        Log2 => x.log2(BITS, ROUNDING, constants),
        Log10 => x.log10(BITS, ROUNDING, constants),
        Tanh => x.tanh(BITS, ROUNDING, constants),
        Pow => x.pow(&y, BITS, ROUNDING, constants),
        Hypot => (square(&x).add(&square(&y), BITS, ROUNDING)).sqrt(BITS, ROUNDING),
    })
}

/// The least e with which `result` meets the contract.
fn error<T: Sample>(function: Elementary, result: T, exact: Exact) -> f64 {
    let absolute = ((result.parts()[0] - exact.high) - exact.low).abs();
    let size = exact.high.abs();
    match function {
        _ if absolute.is_nan() => f64::INFINITY,
        // Beyond ±1 the error is absolute, with two roundings allowed.
        Ln | Log2 | Log10 if size > 1.0 => (absolute - T::epsilon().parts()[0] * size).max(0.0),
        _ => absolute / size,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn std_has_its_digits_and_a_known_error_is_found() {
        let references: [fn(f64, f64) -> f64; 9] = [
            |x, _| x.exp(),
            |x, _| x.exp2(),
            |x, _| 10_f64.powf(x),
            |x, _| x.ln(),
            |x, _| x.log2(),
            |x, _| x.log10(),
            |x, _| x.tanh(),
            f64::powf,
            f64::hypot,
        ];
        for (function, reference) in Elementary::ALL.into_iter().zip(references) {
            let course = Course::<f64>::usual(function);
            let pairs = course.arguments.first.iter().zip(&course.arguments.second);
            let mut results: Vec<_> = pairs.map(|(&x, &y)| reference(x, y)).collect();
            assert!(course.digits(&results) > 15.3, "{function:?}");
            let small = results.iter_mut().find(|result| result.abs() < 0.9);
            *small.unwrap() *= 1.0 + 1e-5;
            assert!((course.digits(&results) - 5.0).abs() < 1e-6, "{function:?}");
        }
    }
}
