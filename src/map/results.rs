//! What a formula must return for its outputs.

#[cfg(feature = "num-complex")]
use num_complex::Complex;

use super::pass::Over;
use crate::lanes::Shape;
use crate::run::Real;
use crate::run::inference::BatchOn;
use crate::run::level::Level;
use crate::run::stream::{Of, Streams};

/// A formula's result, for outputs of the shape `S` and values `V`.
#[diagnostic::on_unimplemented(
    message = "the formula does not return what its outputs take",
    label = "this gives `{Self}`",
    note = "return a value for a slice or a total, an array or a `Complex` for a slice of those, and a tuple for several outputs",
    note = "a plain number `c` becomes a value by `x.splat(c)`, and a comparison by `.select(a, b)`"
)]
pub trait Returned<S: Shape, V: Copy> {
    fn into_shape(self) -> Of<S, V>;
}

/// The shape of a record.
pub trait Compound: Shape {}

impl<const N: usize> Compound for [(); N] {}
#[cfg(feature = "num-complex")]
impl Compound for Complex<()> {}

impl<V: Copy, const N: usize> Returned<[(); N], V> for [V; N] {
    #[inline(always)]
    fn into_shape(self) -> Self {
        self
    }
}

#[cfg(feature = "num-complex")]
impl<V: Copy> Returned<Complex<()>, V> for Complex<V> {
    #[inline(always)]
    fn into_shape(self) -> Self {
        self
    }
}

/// Tuples of outputs take their own shape. This lists all but those of up to three plain outputs,
/// which may take a user's own type too.
macro_rules! as_they_are {
    ($([$($generics:tt)*] $shape:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Copy, $($generics)*> Returned<$shape, V> for Of<$shape, V> {
            #[inline(always)]
            fn into_shape(self) -> Self {
                self
            }
        }
    )*};
}

as_they_are! {
    [A: Compound, B: Shape] (A, B);
    [B: Compound] ((), B);
    [A: Compound, B: Shape, C: Shape] (A, B, C);
    [B: Compound, C: Shape] ((), B, C);
    [C: Compound] ((), (), C);
    [A: Shape, B: Shape, C: Shape, D: Shape] (A, B, C, D);
    [A: Shape, B: Shape, C: Shape, D: Shape, E: Shape] (A, B, C, D, E);
    [A: Shape, B: Shape, C: Shape, D: Shape, E: Shape, F: Shape] (A, B, C, D, E, F);
}

/// Runs the formula of a `map!`.
#[inline(always)]
pub fn run<L: Level, T: Real, S: Streams<Element = T>, R: Returned<S::Taken, BatchOn<T, L>>>(
    pass: Over<L, S>,
    formula: impl Fn(Of<S::Given, BatchOn<T, L>>) -> R,
) {
    pass.run_shaped(
        #[inline(always)]
        move |values| formula(values).into_shape(),
    );
}

/// The same, for results that `regroup` puts into the shape of the outputs.
#[inline(always)]
pub fn run_regrouped<L: Level, T: Real, S: Streams<Element = T>, R>(
    pass: Over<L, S>,
    formula: impl Fn(Of<S::Given, BatchOn<T, L>>) -> R,
    regroup: impl Fn(R) -> Of<S::Taken, BatchOn<T, L>>,
) {
    pass.run_shaped(
        #[inline(always)]
        move |values| regroup(formula(values)),
    );
}
