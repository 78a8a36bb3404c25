//! The pass without the macro. It is hidden, since `map!` does all that it does, and it stays for
//! the programs that use it.

use super::pass::{Over, Passes, over};
use super::results::Returned;
use super::value::Value;
use crate::run::Real;
use crate::run::inference::BatchOn;
use crate::run::level::Level;
use crate::run::stream::Of;
use crate::run::stream::arrays::{Apart, InPlace, Slices};

/// One pass over `I` inputs and `O` outputs of equal length, on one instruction set.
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

/// Up to three plain outputs take any [`Results`], which users may implement.
macro_rules! plain {
    ($($count:literal: $shape:ty, $array:pat => $shaped:expr;)*) => {$(
        impl<V: Copy, R: Results<V, $count>> Returned<$shape, V> for R {
            #[inline(always)]
            fn into_shape(self) -> Of<$shape, V> {
                let $array = self.into_array();
                $shaped
            }
        }
    )*};
}

plain! {
    1: (), [a] => a;
    2: ((), ()), [a, b] => (a, b);
    3: ((), (), ()), [a, b, c] => (a, b, c);
}
