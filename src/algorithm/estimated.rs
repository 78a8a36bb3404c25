//! Any algorithm, with estimates in place of the divider.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers};
use crate::integer::Binary;
use crate::lanes::Widen;
use crate::plan::Refinement;

/// For fused lanes. Where `F` has no [refinement](Facts::refinement), it is `F`.
pub struct Estimated<F>(PhantomData<F>);

impl<F: Algorithm<I, O>, const I: usize, const O: usize> Algorithm<I, O> for Estimated<F> {
    const FACTS: Facts = Facts {
        refinement: Refinement::NONE,
        ..F::FACTS
    };

    #[inline(always)]
    fn evaluate<V: Numbers>(arguments: [V; I]) -> [V; O] {
        if const { V::FUSED && F::FACTS.refinement.terms::<V::Element>() > 0 } {
            F::evaluate_by_estimates(
                arguments,
                const { F::FACTS.refinement.terms::<V::Element>() },
            )
        } else {
            F::evaluate(arguments)
        }
    }

    fn evaluate_in_integers<B: Binary>(arguments: [B; I]) -> [B; O] {
        F::evaluate_in_integers(arguments)
    }

    #[inline(always)]
    fn is_rare<V: Numbers>(arguments: [V; I]) -> bool {
        F::is_rare(arguments)
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>(arguments: [V; I]) -> [V; O] {
        if const { V::FUSED && F::FACTS.refinement.terms::<V::Element>() > 0 } {
            let terms = const { F::FACTS.refinement.terms::<V::Element>() };
            F::evaluate_anywhere_by_estimates(arguments, terms)
        } else {
            F::evaluate_anywhere(arguments)
        }
    }
}
