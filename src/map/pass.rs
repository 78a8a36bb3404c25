//! [`Pass`]: the pass whose body is a user's formula.

use core::marker::PhantomData;

use super::value::Value;
use crate::lanes::Shape;
use crate::run::Real;
use crate::run::batch::Batch;
use crate::run::inference::BatchOn;
use crate::run::level::{First, Interleaved, Level, Second, Third, Widest, widest};
use crate::run::main_loop::{align_the_frame, run_blocks};
use crate::run::stream::arrays::{Apart, InPlace, Slices};
use crate::run::stream::{Of, Streams};

/// One pass over `I` inputs and `O` outputs of equal length, on one instruction set.
///
/// On plain slices, [`map!`](crate::map!) is only this, with the formula written once:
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

    /// Writes the formula's results at every position. It is quickest if the formula is
    /// `#[inline(always)]`.
    fn run<R: Results<Self::Value, O>>(self, formula: impl Fn([Self::Value; I]) -> R);
}

/// The streams `S` on the level `L`.
pub struct Over<L, S>(L, S);

pub type Passes<S> = Widest<Over<First, S>, Over<Second, S>, Over<Third, S>>;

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
) -> Passes<Apart<'a, T, I, O>> {
    over(Slices::new(inputs, outputs))
}

/// The pass that replaces each of `elements`.
#[inline(always)]
pub fn in_place<T: Real>(elements: &mut [T]) -> Passes<InPlace<'_, T, 1, 0, 1>> {
    over(Slices::new([], [elements]))
}

/// The pass over any streams. Panics if their lengths differ.
#[inline(always)]
#[track_caller]
pub fn over<S: Streams>(streams: S) -> Passes<S> {
    streams.len();
    match widest() {
        Widest::First(level) => Widest::First(Over(level, streams)),
        Widest::Second(level) => Widest::Second(Over(level, streams)),
        Widest::Third(level) => Widest::Third(Over(level, streams)),
    }
}

impl<L: Level, T: Real, S: Streams<Element = T>> Over<L, S> {
    /// The ragged end goes through the same loop, so the formula is compiled once.
    #[inline(always)]
    pub fn run_shaped(
        self,
        formula: impl Fn(Of<S::Given, BatchOn<T, L>>) -> Of<S::Taken, BatchOn<T, L>>,
    ) {
        let Self(level, streams) = self;
        level.enable(
            #[inline(always)]
            move || {
                align_the_frame::<Interleaved<T, L>>();
                run_blocks::<Interleaved<T, L>, S, _, true>(
                    level.into(),
                    &mut { streams },
                    0,
                    #[inline(always)]
                    |given| {
                        let values = S::Given::map(given, |block| Batch(block, PhantomData));
                        S::Taken::map(formula(values), |value| value.0)
                    },
                )
            },
        );
    }
}

impl<L: Level, T: Real, const I: usize, const J: usize, const O: usize> Pass<I, O>
    for Over<L, Slices<'_, T, I, J, O>>
{
    type Value = BatchOn<T, L>;

    #[inline(always)]
    fn run<R: Results<Self::Value, O>>(self, formula: impl Fn([Self::Value; I]) -> R) {
        self.run_shaped(
            #[inline(always)]
            move |values| formula(values).into_array(),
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
