//! [`Operand`]: what `eval` takes.

use num_traits::ToPrimitive;

use super::buffers::Buffers;
use super::real::Real;
use crate::formula::Formula;

/// What `eval` takes: a number, or several at once. Sealed.
///
/// | Operand | Runs on |
/// |---|---|
/// | any [`Real`] | scalar instructions |
/// | an array of them, such as `[f32; 8]` | the vectors that the build targets, if any |
/// | `wide`'s float vectors, with the feature `wide` | the same |
/// | `fearless_simd`'s float vectors | the instruction set of their token |
/// | the values in a [`map!`](crate::map!) | the widest vectors at hand |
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

    fn apply_to<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O];

    /// For the debug assertion of `Within`.
    fn visit_elements(operand: Self, visit: impl Fn(T));
}

#[diagnostic::do_not_recommend]
impl<T: Real> Operand for T {
    type Element = T;
}

#[diagnostic::do_not_recommend]
impl<T: Real> Apply<T> for T {
    #[inline(always)]
    fn apply_to<F: Formula<I, O>, const I: usize, const O: usize>(arguments: [T; I]) -> [T; O] {
        T::apply_formula::<F, I, O>(arguments)
    }

    #[inline(always)]
    fn visit_elements(operand: T, visit: impl Fn(T)) {
        visit(operand);
    }
}

#[diagnostic::do_not_recommend]
impl<T: Real, const N: usize> Operand for [T; N] {
    type Element = T;
}

#[diagnostic::do_not_recommend]
impl<T: Real, const N: usize> Apply<T> for [T; N] {
    #[inline(always)]
    fn apply_to<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        T::apply_formula_to_arrays::<F, N, I, O>(arguments)
    }

    #[inline(always)]
    fn visit_elements(operand: Self, visit: impl Fn(T)) {
        operand.into_iter().for_each(visit);
    }
}

/// What every `eval` does.
#[inline(always)]
pub fn eval<F: Formula<I, O>, T: Operand, const I: usize, const O: usize>(
    arguments: [T; I],
) -> [T; O] {
    if const { cfg!(debug_assertions) && F::FACTS.promised.is_some() } {
        T::visit_elements(arguments[0], |x| {
            assert_promise(x, const { F::FACTS.promised })
        });
    }
    T::apply_to::<F, I, O>(arguments)
}

/// What every slice entry point does.
#[inline(always)]
pub fn eval_all<F, T, B, const I: usize, const O: usize>(buffers: B)
where
    F: Formula<I, O>,
    T: Real,
    B: Buffers<T, I, O>,
{
    if const { cfg!(debug_assertions) && F::FACTS.promised.is_some() } {
        (0..buffers.len()).for_each(|at| assert_promise(buffers.get(at)[0], F::FACTS.promised));
    }
    T::apply_formula_to_all::<F, B, I, O>(buffers);
}

#[inline(always)]
fn assert_promise<T: Real>(x: T, promised: Option<f64>) {
    if let (Some(wide), Some(promised)) = (ToPrimitive::to_f64(&x), promised) {
        let broken = wide > promised || wide < -promised;
        assert!(!broken, "{x} breaks the promise of `Within<{promised}>`");
    }
}
