//! Any formula, with estimates in place of the divider.

use core::marker::PhantomData;

use super::{Formula, Numbers};
use crate::integer::Binary;
use crate::lanes::Single;

/// For fused lanes. Where `F` has no [refinement](Formula::REFINEMENT), it is `F`.
pub struct Estimated<F>(PhantomData<F>);

impl<F: Formula<I, O>, const I: usize, const O: usize> Formula<I, O> for Estimated<F> {
    const TENTHS: u32 = F::TENTHS;
    const BAND_END: u32 = F::BAND_END;
    const MEETS_HUGE: bool = F::MEETS_HUGE;

    #[inline(always)]
    fn evaluate<V: Numbers>(arguments: [V; I]) -> [V; O] {
        if const { V::FUSED && F::REFINEMENT.terms::<V::Element>() > 0 } {
            F::evaluate_by_estimates(arguments, const { F::REFINEMENT.terms::<V::Element>() })
        } else {
            F::evaluate(arguments)
        }
    }

    fn evaluate_in_integers<B: Binary>(arguments: [B; I]) -> [B; O] {
        F::evaluate_in_integers(arguments)
    }

    #[inline(always)]
    fn huge_above<V: Numbers>() -> Option<f64> {
        F::huge_above::<V>()
    }

    #[inline(always)]
    fn evaluate_huge<S: Single + Numbers>(arguments: [S; I]) -> [S; O] {
        F::evaluate_huge(arguments)
    }
}
