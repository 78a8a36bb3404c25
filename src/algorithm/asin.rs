//! The arcsine, in one piece or two. Outside [−1, 1] its square root is NaN, and so is the result.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, means};
use crate::domain::{Domain, Unit};
use crate::integer::{Binary, Family, conversion, in_words, inverse};
use crate::kernel::polynomial::polynomial;
use crate::kernel::refinement::{root, rough_root};
use crate::kernel::reflection::reflected_product;
use crate::kernel::two_pieces::Pieces;
use crate::plan::{Dividing, Form, Inverse, InversePlan, Means, Refinement};
use crate::precision::Precision;

pub struct Arcsine<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Algorithm<1, 1> for Arcsine<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Asin.band_end(D::UNIT),
        greatest: Some(D::UNIT.per_turn() / 4.0),
        ends_at_one: true,
        refinement: Refinement::of_inverse(Dividing::Asin, P::TENTHS),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let plan = &const { Inverse::Asin.plan(P::TENTHS, means::<V>()) };
        [arcsine(x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; 1] {
        let whole = const { Inverse::Asin.plan(P::TENTHS, Means::Unfused) };
        [estimated_arcsine(x, whole.p, D::UNIT, terms)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        let unit = const { conversion(D::UNIT) };
        [in_words!(inverse::asin, Family::Arcsine, unit, x)]
    }
}

#[inline(always)]
pub fn arcsine<V: Numbers>(x: V, plan: &InversePlan<V::Element>, unit: Unit) -> V {
    if const { V::FUSED } {
        match plan.form {
            Form::Pieces => return in_pieces(x, plan.p, unit),
            Form::Rough => return from_cosine(x, rough_root(cosine_squared(x)), plan.p, unit),
            Form::Whole => {}
        }
    }
    from_cosine(x, cosine(x), plan.p, unit)
}

#[inline(always)]
pub fn estimated_arcsine<V: Numbers>(x: V, p: &[V::Element], unit: Unit, terms: usize) -> V {
    from_cosine(x, root(cosine_squared(x), terms), p, unit)
}

/// s = √(1 − x²). Factored, it keeps its digits next to ±1.
#[inline(always)]
fn cosine<V: Numbers>(x: V) -> V {
    let one = x.constant(1.0);
    ((one - x) * (one + x)).sqrt()
}

/// Fused, 1 − x² rounds only once.
#[inline(always)]
fn cosine_squared<V: Numbers>(x: V) -> V {
    x.negated().mul_add(x, x.constant(1.0))
}

/// asin x = x·p(s), since acos(s)/√(1 − s²) is smooth on [0, 1].
#[inline(always)]
fn from_cosine<V: Numbers>(x: V, s: V, p: &[V::Element], unit: Unit) -> V {
    x * unit.convert_radians(polynomial(s, p))
}

/// Above the seam, asin a = π/2 − acos a.
#[inline(always)]
fn in_pieces<V: Numbers>(x: V, p: &[V::Element], unit: Unit) -> V {
    let pieces = Pieces::of(x.abs(), p);
    let length = V::select(pieces.is_above_seam, pieces.chord, x.abs());
    let (factor, quarter) = (unit.convert_radians(pieces.factor), unit.turns(x, 0.25));
    reflected_product(length, factor, pieces.is_above_seam, quarter).times_sign_of(x)
}
