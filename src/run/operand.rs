//! [`Operand`]: what `eval` takes.

use core::marker::PhantomData;
use core::ops::IndexMut;

use super::batch::Batch;
use super::call::call;
use super::divider::{divides_slowly, may_estimate};
use super::level::{Level, Twice, baseline, targeted};
use super::real::{Element, Real};
use super::same::Same;
use super::scalar::Evaluate;
use super::slices::{assert_promise, run_algorithm};
use super::stream::arrays::Apart;
use crate::algorithm::Algorithm;
use crate::algorithm::estimated::Estimated;
use crate::lanes::{Block, each, for_each_index};

/// What `eval` takes: a number, or several at once. Sealed.
///
/// | Operand | Runs on |
/// |---|---|
/// | any [`Real`] or [`Element`] | scalar instructions |
/// | an array of them, such as `[f32; 8]` | the vectors that the build targets, if any |
/// | `wide`'s float vectors, with the feature `wide` | the same |
/// | `fearless_simd`'s float vectors | the instruction set of their token |
/// | the values in a [`map!`](crate::map!) or a [`vectorize!`](crate::vectorize!) | the widest vectors at hand |
/// | `fixed`'s signed 16-bit and 32-bit types, with the feature `fixed` | integers |
///
/// Every lane keeps the whole contract, whatever the others hold.
///
/// ```
/// use tiered_trig::{Digits52, Sin, Turns};
///
/// let phases = [0.0_f32, 0.25, 0.5, 1e9];
/// assert_eq!(Sin::<Digits52, Turns>::eval(phases), [0.0, 1.0, 0.0, 0.0]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type of `tiered_trig`",
    label = "use `f32`, `f64`, an array or vector of them, or `TwoFloat` with the feature `twofloat`",
    note = "for slices, see `eval_slice` and `map!`; for integers, the module `fixed`",
    note = "a vector that is generic, such as `S::f32s`, goes in `AnyVector`"
)]
pub trait Operand: Apply<Self::Element> {
    /// The type of each of its numbers.
    type Element: Real;
}

/// Seals [`Operand`], and does its work.
pub trait Apply<T>: Copy {
    const IS_FIXED_POINT: bool = false;

    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O];

    /// For the debug assertion of `Within`.
    fn visit_elements(operand: Self, visit: impl Fn(T));
}

#[diagnostic::do_not_recommend]
impl<T: Element> Operand for T {
    type Element = T::ComputedAs;
}

#[diagnostic::do_not_recommend]
impl<E: Element<ComputedAs = T>, T: Real + Same<E>> Apply<T> for E {
    #[inline(always)]
    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(arguments: [E; I]) -> [E; O] {
        <T as Same<E>>::as_elements(call::<F, T, I, O>(T::same_array(arguments)))
    }

    #[inline(always)]
    fn visit_elements(operand: E, visit: impl Fn(T)) {
        visit(T::same_as(operand));
    }
}

#[diagnostic::do_not_recommend]
impl<T: Real, const N: usize> Operand for [T; N] {
    type Element = T;
}

#[diagnostic::do_not_recommend]
impl<T: Real, const N: usize> Apply<T> for [T; N] {
    #[inline(always)]
    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        if const { !cfg!(vectors) } {
            return lane_by_lane::<F, T, _, I, O>(arguments, N);
        }
        match targeted() {
            Some(level) if const { cfg!(target_feature = "avx2") } => {
                in_arrays::<F, _, T, N, I, O>(level, arguments)
            }
            _ => in_arrays::<F, _, T, N, I, O>(baseline(), arguments),
        }
    }

    #[inline(always)]
    fn visit_elements(operand: Self, visit: impl Fn(T)) {
        operand.into_iter().for_each(visit);
    }
}

/// For arrays or vectors of `len` lanes, in a build with no vector code.
#[inline(always)]
pub fn lane_by_lane<F, T, A, const I: usize, const O: usize>(
    arguments: [A; I],
    len: usize,
) -> [A; O]
where
    F: Algorithm<I, O>,
    T: Real,
    A: Copy + IndexMut<usize, Output = T>,
{
    let (mut results, mut lane, mut at) = ([arguments[0]; O], [T::zero(); I], 0);
    while at < len {
        for_each_index!(index in I => lane[index] = arguments[index][at]);
        let lane = call::<F, T, I, O>(lane);
        for_each_index!(index in O => results[index][at] = lane[index]);
        at += 1;
    }
    results
}

/// Two registers at a time, and then what is left. The compiler unrolls it for a small `N`.
#[inline(always)]
fn in_arrays<
    F: Algorithm<I, O>,
    L: Level,
    T: Real,
    const N: usize,
    const I: usize,
    const O: usize,
>(
    level: L,
    arguments: [[T; N]; I],
) -> [[T; N]; O] {
    let mut results = [arguments[0]; O];
    let inputs = each(arguments.each_ref(), |array| &array[..]);
    let streams = &mut Apart::new(inputs, results.each_mut().map(|array| &mut array[..]));
    let mut done = 0;
    if const { N >= Twice::<T::RegisterOn<L>>::LEN } {
        done = run_algorithm::<F, Twice<T::RegisterOn<L>>, _, 4, I, O>(level.into(), streams, 0);
    }
    if const { !N.is_multiple_of(Twice::<T::RegisterOn<L>>::LEN) } {
        run_algorithm::<F, T::RegisterOn<L>, _, 0, I, O>(level.into(), streams, done);
    }
    results
}

impl<T: Real, G: Evaluate<Element = T>, const N: usize> Operand for Batch<T, G, N> {
    type Element = T;
}

impl<T: Real, G: Evaluate<Element = T>, const N: usize> Apply<T> for Batch<T, G, N> {
    /// A fourth copy of the user's whole formula, for estimates, would cost more than a branch that
    /// always goes one way.
    #[inline(always)]
    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        let blocks = each(arguments, |x| x.0);
        let results = if const { may_estimate::<F, G, I, O>() } && divides_slowly() {
            G::apply::<Estimated<F>, I, O>(blocks)
        } else {
            G::apply::<F, I, O>(blocks)
        };
        each(results, |y| Batch(y, PhantomData))
    }

    fn visit_elements(operand: Self, visit: impl Fn(T)) {
        operand.visit(visit);
    }
}

/// The debug assertion of `Within`, on each element.
#[inline(always)]
pub fn check_promise<F: Algorithm<I, O>, T: Operand, const I: usize, const O: usize>(x: T) {
    if const { cfg!(debug_assertions) && F::FACTS.promised.is_some() } {
        T::visit_elements(x, assert_promise::<F, _, I, O>);
    }
}
