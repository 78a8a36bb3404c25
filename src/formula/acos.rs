//! The arccosine, in one piece. Outside [−1, 1] its square root is NaN, and so is the result.

use core::marker::PhantomData;

use super::{Facts, Formula, Numbers};
use crate::domain::{Domain, Unit};
use crate::integer::{self, Binary};
use crate::kernel::polynomial::polynomial;
use crate::kernel::refinement::root;
use crate::lanes::normal;
use crate::plan::{Dividing, Inverse, Refinement, tables};
use crate::precision::Precision;

pub struct Arccosine<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Formula<1, 1> for Arccosine<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Acos.band_end(D::UNIT),
        greatest: Some(D::UNIT.per_turn() / 2.0),
        ends_at_one: true,
        refinement: Refinement::of_inverse(Dividing::Acos, P::TENTHS),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let p = const { tables::<V::Element>(P::TENTHS).arccosine(P::MAX_ERROR) };
        [arccosine(x, p, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; 1] {
        let p = const { tables::<V::Element>(P::TENTHS).arccosine(P::MAX_ERROR) };
        [estimated_arccosine(x, p, D::UNIT, terms)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [integer::acos::<P, D, B>(x)]
    }
}

#[inline(always)]
pub fn arccosine<V: Numbers>(x: V, p: &[V::Element], unit: Unit) -> V {
    from_root(x, (x.constant(1.0) - x.abs()).sqrt(), p, unit)
}

#[inline(always)]
pub fn estimated_arccosine<V: Numbers>(x: V, p: &[V::Element], unit: Unit, terms: usize) -> V {
    from_root(x, root(x.constant(1.0) - x.abs(), terms), p, unit)
}

/// acos a = √(1 − a)·p(a) for a ≥ 0, and acos(−a) = π − acos a.
#[inline(always)]
fn from_root<V: Numbers>(x: V, root: V, p: &[V::Element], unit: Unit) -> V {
    let angle = root * unit.convert_radians(polynomial(normal::argument(x.abs()), p));
    // As good as x < 0, but for a widened `f32` the test stays in `f64`, without a branch.
    let negative = x.less(x.constant(-f64::MIN_POSITIVE));
    V::select(negative, unit.turns(x, 0.5) - angle, angle)
}
