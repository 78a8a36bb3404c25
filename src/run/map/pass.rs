//! [`Pass`]: the loop that runs a formula.

use super::batch::Loaded;
use super::level::{First, Level, Second, Third};
use super::value::Value;
use crate::run::Real;
use crate::run::buffers::{Slices, fits};

/// The most elements in any batch.
const MOST_LANES: usize = 64;

/// One pass over `I` inputs and `O` outputs of equal length, on one instruction set.
///
/// [`map!`](crate::map!) is only this, with the formula written once:
///
/// ```
/// use tiered_trig::map::{self, Pass, Widest};
///
/// let (xs, mut out) = ([1.0_f32, 2.0], [0.0; 2]);
/// match map::apart([&xs], [&mut out]) {
///     Widest::First(pass) => pass.run(#[inline(always)] |[x]| x * x),
///     Widest::Second(pass) => pass.run(#[inline(always)] |[x]| x * x),
///     Widest::Third(pass) => pass.run(#[inline(always)] |[x]| x * x),
/// }
/// assert_eq!(out, [1.0, 4.0]);
/// ```
pub trait Pass<const I: usize, const O: usize> {
    /// What the formula computes on: a [`Value`].
    type Value;

    /// Writes the formula's results at every position. To run on the pass's instruction set, the
    /// formula must be `#[inline(always)]`.
    fn run<R: Results<Self::Value, O>>(self, formula: impl Fn([Self::Value; I]) -> R);
}

/// A [`Pass`] on the widest instruction set at hand. A closure cannot be generic, so each needs a
/// copy of its own.
#[derive(Debug)]
#[must_use]
pub enum Widest<A, B, C> {
    /// AVX-512.
    First(A),
    /// AVX2.
    Second(B),
    /// What every processor of the target has: SSE2, NEON, SIMD128, or no vectors.
    Third(C),
}

type Passes<S> = Widest<Over<Ranked<1>, S>, Over<Ranked<2>, S>, Over<Ranked<3>, S>>;

/// The pass from `inputs` to `outputs`.
///
/// # Panics
///
/// If the lengths differ.
#[inline(always)]
#[track_caller]
pub fn apart<'a, T: Real, const I: usize, const O: usize>(
    inputs: [&'a [T]; I],
    outputs: [&'a mut [T]; O],
) -> Passes<Slices<'a, T, false, I, O>> {
    const { assert!(I > 0, "a pass needs an input") };
    widest(Slices::new(inputs, outputs))
}

/// The pass that replaces each of `elements`.
#[inline(always)]
pub fn in_place<T: Real>(elements: &mut [T]) -> Passes<Slices<'_, T, true, 0, 1>> {
    widest(Slices::new([], [elements]))
}

#[cfg(vectors)]
#[inline(always)]
fn widest<S>(slices: S) -> Passes<S> {
    use super::level::On;
    use crate::run::dispatch::{Detected, detect};

    match detect() {
        #[cfg(all(
            any(target_arch = "x86", target_arch = "x86_64"),
            not(disable_dispatch_avx512)
        ))]
        Detected::Avx512(isa) => {
            #[cfg(estimates)]
            crate::run::divider::learn();
            Widest::First(Over(On(isa), slices))
        }
        #[cfg(all(
            any(target_arch = "x86", target_arch = "x86_64"),
            not(disable_dispatch_avx2)
        ))]
        Detected::Avx2(isa) => Widest::Second(Over(On(isa), slices)),
        Detected::Baseline(isa) => Widest::Third(Over(On(isa), slices)),
    }
}

#[cfg(not(vectors))]
#[inline(always)]
fn widest<S>(slices: S) -> Passes<S> {
    Widest::Third(Over(super::level::OneByOne, slices))
}

/// A level, and the batches that each number type has on it.
pub trait Rank {
    type Level: Level;
    type Batch<T: Real>: Loaded<Self::Level, T>;
}

/// The `N`th widest level. On some targets they are all one type.
pub struct Ranked<const N: u8>;

impl Rank for Ranked<1> {
    type Level = First;
    type Batch<T: Real> = T::FirstBatch;
}

impl Rank for Ranked<2> {
    type Level = Second;
    type Batch<T: Real> = T::SecondBatch;
}

impl Rank for Ranked<3> {
    type Level = Third;
    type Batch<T: Real> = T::ThirdBatch;
}

/// A level and the slices `S`.
pub struct Over<L: Rank, S>(L::Level, S);

impl<L: Rank, T: Real, const I: usize, const O: usize> Pass<I, O>
    for Over<L, Slices<'_, T, false, I, O>>
{
    type Value = L::Batch<T>;

    #[inline(always)]
    fn run<R: Results<Self::Value, O>>(self, formula: impl Fn([Self::Value; I]) -> R) {
        self.run_to_the_end(formula);
    }
}

impl<L: Rank, T: Real> Pass<1, 1> for Over<L, Slices<'_, T, true, 0, 1>> {
    type Value = L::Batch<T>;

    #[inline(always)]
    fn run<R: Results<Self::Value, 1>>(self, formula: impl Fn([Self::Value; 1]) -> R) {
        self.run_to_the_end(formula);
    }
}

impl<L: Rank, T: Real, const IN_PLACE: bool, const J: usize, const O: usize>
    Over<L, Slices<'_, T, IN_PLACE, J, O>>
{
    /// A ragged end goes through the same loop as a whole batch on the stack. Its spare lanes
    /// repeat the last element, and so raise no exception that it does not.
    #[inline(never)]
    fn run_to_the_end<R: Results<L::Batch<T>, O>, const I: usize>(
        self,
        formula: impl Fn([L::Batch<T>; I]) -> R,
    ) {
        let Self(level, mut slices) = self;
        let (len, lanes) = (slices.input(0).len(), L::Batch::<T>::LEN);
        let done = len - len % lanes;
        Over::<L, _>(level, slices.reborrowed()).whole_batches(&formula);
        if done == len {
            return;
        }
        let mut inputs = [[T::zero(); MOST_LANES]; J];
        let mut outputs = [[T::zero(); MOST_LANES]; O];
        for index in 0..I {
            let row = match (IN_PLACE, index) {
                (true, 0) => &mut outputs[0],
                _ => &mut inputs[index - usize::from(IN_PLACE)],
            };
            row[..lanes].fill(slices.input(index)[len - 1]);
            row[..len - done].copy_from_slice(&slices.input(index)[done..]);
        }
        let padded = Slices::<T, IN_PLACE, J, O>::new(
            inputs.each_ref().map(|row| &row[..lanes]),
            outputs.each_mut().map(|row| &mut row[..lanes]),
        );
        Over::<L, _>(level, padded).whole_batches(&formula);
        for (index, row) in outputs.iter().enumerate() {
            slices.output(index)[done..].copy_from_slice(&row[..len - done]);
        }
    }

    /// Its loops use no iterator, which would be a call in a debug build.
    #[inline(never)]
    fn whole_batches<R: Results<L::Batch<T>, O>, const I: usize>(
        self,
        formula: &impl Fn([L::Batch<T>; I]) -> R,
    ) {
        let Self(level, mut slices) = self;
        level.enable(
            #[inline(always)]
            move || {
                let (mut slices, lanes) = (slices.reborrowed(), L::Batch::<T>::LEN);
                let (len, mut at) = (slices.input(0).len(), 0);
                while fits(at, lanes, len) {
                    let mut arguments = [Loaded::load(level, slices.input(0), at); I];
                    let mut index = 1;
                    while index < I {
                        arguments[index] = Loaded::load(level, slices.input(index), at);
                        index += 1;
                    }
                    let results = formula(arguments).into_array();
                    let mut index = 0;
                    while index < O {
                        Loaded::store(results[index], slices.output(index), at);
                        index += 1;
                    }
                    at += lanes;
                }
            },
        );
    }
}

/// What a formula returns for `O` outputs: a value, or a tuple of two or three.
#[diagnostic::on_unimplemented(
    message = "the formula does not return one value for each of its {O} output(s)",
    label = "this gives `{Self}`",
    note = "return a value for one output, and a tuple for two or three",
    note = "a plain number `c` becomes a value by `x.splat(c)`, and a comparison by `.select(a, b)`"
)]
pub trait Results<V, const O: usize> {
    /// In the order of the outputs.
    fn into_array(self) -> [V; O];
}

#[diagnostic::do_not_recommend]
impl<V: Value> Results<V, 1> for V {
    #[inline(always)]
    fn into_array(self) -> [V; 1] {
        [self]
    }
}

#[diagnostic::do_not_recommend]
impl<V: Value> Results<V, 2> for (V, V) {
    #[inline(always)]
    fn into_array(self) -> [V; 2] {
        [self.0, self.1]
    }
}

#[diagnostic::do_not_recommend]
impl<V: Value> Results<V, 3> for (V, V, V) {
    #[inline(always)]
    fn into_array(self) -> [V; 3] {
        [self.0, self.1, self.2]
    }
}
