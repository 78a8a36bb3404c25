//! The arcsine, in one piece. Outside [−1, 1] its square root is NaN, and so is the result.

use core::marker::PhantomData;

use super::{Facts, Formula, Numbers};
use crate::domain::{Domain, Unit};
use crate::integer::{self, Binary};
use crate::kernel::polynomial::polynomial;
use crate::kernel::refinement::root;
use crate::plan::{Dividing, Inverse, Refinement, tables};
use crate::precision::Precision;

pub struct Arcsine<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Formula<1, 1> for Arcsine<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Asin.band_end(D::UNIT),
        begins_early: true,
        greatest: Some(D::UNIT.per_turn() / 4.0),
        ends_at_one: true,
        refinement: Refinement::of_inverse(Dividing::Asin, P::TENTHS),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>(arguments: [V; 1]) -> [V; 1] {
        Self::finish(arguments, Self::begin(arguments))
    }

    /// The whole polynomial waits for this root, longer than the processor's own window can hide.
    #[inline(always)]
    fn begin<V: Numbers>([x]: [V; 1]) -> V {
        arcsine_root(x)
    }

    #[inline(always)]
    fn finish<V: Numbers>([x]: [V; 1], root: V) -> [V; 1] {
        let p = const { tables::<V::Element>(P::TENTHS).arcsine(P::MAX_ERROR) };
        [arcsine(x, root, p, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; 1] {
        Self::finish([x], estimated_arcsine_root(x, terms))
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [integer::asin::<P, D, B>(x)]
    }
}

/// s = √(1 − x²). Factored, it keeps its digits next to ±1.
#[inline(always)]
pub fn arcsine_root<V: Numbers>(x: V) -> V {
    let one = x.constant(1.0);
    ((one - x) * (one + x)).sqrt()
}

/// The same. Fused, 1 − x² rounds only once.
#[inline(always)]
pub fn estimated_arcsine_root<V: Numbers>(x: V, terms: usize) -> V {
    root(x.negated().mul_add(x, x.constant(1.0)), terms)
}

/// asin x = x·p(s), since acos(s)/√(1 − s²) is smooth on [0, 1].
#[inline(always)]
pub fn arcsine<V: Numbers>(x: V, s: V, p: &[V::Element], unit: Unit) -> V {
    x * unit.convert_radians(polynomial(s, p))
}
