//! What the benchmarks time: this crate and `std` as kernels, on arguments with known results.

use measure::kernel::{Arguments, Kernel, LENGTH, uniform};
use measure::sample::Sample;
use tiered_trig::{Precision, Radians, Real};

use crate::truth::Truth;
use crate::{Entry, Function, Pair, Unit, Width};

/// A call on slices as a kernel, which passes it only those that `F` uses.
pub fn over_slices<F: Entry, T: Sample>(
    call: impl Fn([&[T]; 2], [&mut [T]; 2]) + 'static,
) -> Kernel<T> {
    if const { F::FUNCTION.results().len() == 2 } {
        Kernel::slice_pair(move |xs, one, other| call([xs, xs], [one, other]))
    } else if const { F::FUNCTION.arity() == 2 } {
        Kernel::slice2(move |xs, ys, out| call([xs, ys], [out, &mut []]))
    } else {
        Kernel::slice(move |xs, out| call([xs, xs], [out, &mut []]))
    }
}

/// A plain loop, which the compiler is free to vectorise.
pub fn in_a_loop<F: Entry, T: Sample>(call: impl Fn(T, T) -> [T; 2] + 'static) -> Kernel<T> {
    if const { F::FUNCTION.results().len() == 2 } {
        Kernel::slice_pair(move |xs, one, other| {
            for ((&x, one), other) in xs.iter().zip(one).zip(other) {
                [*one, *other] = call(x, x);
            }
        })
    } else if const { F::FUNCTION.arity() == 2 } {
        Kernel::each2(move |x, y| call(x, y)[0])
    } else {
        Kernel::each(move |x| call(x, x)[0])
    }
}

/// A precision, as a value.
pub struct Tier<T> {
    pub tenths: u32,
    pub slice: fn(Function) -> Kernel<T>,
    pub plain_loop: fn(Function) -> Kernel<T>,
}

impl<T: Sample + Real> Tier<T> {
    /// For the trigonometry.
    pub fn of<P: Precision>() -> Self {
        Self {
            tenths: P::TENTHS,
            slice: |function| pick!(function, trigonometry, F => over_slices::<F, T>(F::slice::<P, Radians, T>)),
            plain_loop: |function| pick!(function, trigonometry, F => in_a_loop::<F, T>(F::eval::<P, Radians, T>)),
        }
    }

    /// For the functions that have no angle.
    pub fn of_reals<P: Precision>() -> Self {
        Self {
            tenths: P::TENTHS,
            slice: |function| pick!(function, reals, F => over_slices::<F, T>(F::slice::<P, Radians, T>)),
            plain_loop: |function| pick!(function, reals, F => in_a_loop::<F, T>(F::eval::<P, Radians, T>)),
        }
    }
}

/// `num-traits` forwards to `std`'s methods, or to `twofloat`'s.
pub fn std_loop<T: Sample>(function: Function) -> Kernel<T> {
    pick!(function, all, F => in_a_loop::<F, T>(F::by_std::<T>))
}

/// What every contestant has to compute, with the right answers.
pub struct Course<T> {
    pub function: Function,
    pub arguments: Arguments<T>,
    truths: Vec<Truth>,
}

fn change<T: Sample>(arguments: &mut Arguments<T>, at: usize, change: fn(Pair) -> Pair) {
    let Arguments { first, second } = arguments;
    [first[at], second[at]] = change([first[at], second[at]].map(|x| x.parts()[0])).map(T::nearest);
}

impl<T: Sample> Course<T> {
    pub fn usual(function: Function) -> Self {
        let contract = function.contract();
        let mut arguments = uniform(contract.reach, LENGTH);
        (0..LENGTH).for_each(|at| change(&mut arguments, at, contract.usual));
        Self::new(function, arguments)
    }

    pub fn new(function: Function, arguments: Arguments<T>) -> Self {
        let truth = |(first, second): (&T, &T)| {
            let pair = [first.parts()[0], second.parts()[0]];
            let mut truth = Truth::new(function, Width::of::<T>(), Unit::Radians, pair);
            truth.refine();
            truth
        };
        let pairs = arguments.first.iter().zip(&arguments.second);
        Self {
            function,
            truths: pairs.map(truth).collect(),
            arguments,
        }
    }

    /// Its arguments, with silence in a third of the places.
    pub fn with_silence(&self) -> Arguments<T> {
        let mut arguments = self.arguments.clone();
        for at in fastrand::Rng::with_seed(3).choose_multiple(0..LENGTH, LENGTH / 3) {
            change(&mut arguments, at, self.function.contract().silence);
        }
        arguments
    }

    /// The digits of the worst result, as the contract counts them at a tier of `tenths`.
    pub fn digits(&self, results: &[T], tenths: u32) -> f64 {
        let error = |(result, truth): (&T, &Truth)| truth.error(result.parts(), tenths);
        let errors = results.iter().zip(&self.truths).map(error);
        -errors.fold(0.0, f64::max).log10()
    }
}
