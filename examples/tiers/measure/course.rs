//! Arguments, their exact results, and the contract's measure of error.

use std::f64::consts::FRAC_PI_2;

use super::function::Function;
use super::kernel::Arguments;
use super::oracle::{Exact, Oracle};
use super::sample::Sample;

/// Elements in a timed slice: few enough to stay in the first-level cache.
pub const LENGTH: usize = 1024;

/// `len` arguments spread at random over ±`reach`, the same in every run.
pub fn uniform<T: Sample>(reach: f64, len: usize) -> Arguments<T> {
    let mut random = fastrand::Rng::with_seed(1968);
    let mut draw = || T::nearest(reach * (2.0 * random.f64() - 1.0));
    let (first, second) = (0..len).map(|_| (draw(), draw())).unzip();
    Arguments { first, second }
}

/// What every contestant has to compute, with the right answers.
pub struct Course<T> {
    pub function: Function,
    pub arguments: Arguments<T>,
    exact: Vec<Exact>,
}

impl<T: Sample> Course<T> {
    pub fn usual(function: Function) -> Self {
        Self::new(function, uniform(function.reach(), LENGTH))
    }

    pub fn new(function: Function, arguments: Arguments<T>) -> Self {
        let mut oracle = Oracle::default();
        let pairs = arguments.first.iter().zip(&arguments.second);
        let exact =
            pairs.map(|(first, second)| oracle.eval(function, first.parts()[0], second.parts()[0]));
        Self {
            function,
            exact: exact.collect(),
            arguments,
        }
    }

    /// The digits of the worst result, as the contract counts them at a tier of `tenths`.
    pub fn digits(&self, results: &[T], tenths: u32) -> f64 {
        let errors = (0..results.len()).map(|index| self.error(index, results[index], tenths));
        -errors.fold(0.0, f64::max).log10()
    }

    /// The least e with which `result` meets the contract for the arguments at `index`.
    fn error(&self, index: usize, result: T, tenths: u32) -> f64 {
        let (exact, [high, low]) = (self.exact[index], result.parts());
        let absolute = ((high - exact.high) + (low - exact.low)).abs();
        if absolute.is_nan() {
            return f64::INFINITY;
        }
        let relative_to = |scale: f64| (absolute - result.allowance(tenths)).max(0.0) / scale;
        let size = exact.high.abs();
        let near_zero = self.arguments.first[index].parts()[0].abs() <= FRAC_PI_2;
        match self.function {
            Function::Sin if near_zero => absolute.max(relative_to(size)),
            Function::Sin | Function::Cos => absolute,
            Function::Tan => relative_to(size),
            _ => relative_to(size.min(1.0)),
        }
    }
}
