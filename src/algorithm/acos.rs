//! The arccosine, in one piece or two. Outside [−1, 1] its square root is NaN, and so is the result.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, means};
use crate::domain::{Domain, Unit};
use crate::integer::{Binary, Family, conversion, in_words, inverse};
use crate::kernel::polynomial::polynomial;
use crate::kernel::refinement::{root, rough_root};
use crate::kernel::reflection::reflected_product;
use crate::kernel::two_pieces::Pieces;
use crate::lanes::normal;
use crate::plan::{Dividing, Form, Inverse, InversePlan, Means, Refinement};
use crate::precision::Precision;

pub struct Arccosine<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Algorithm<1, 1> for Arccosine<P, D> {
    const FACTS: Facts = Facts {
        band_end: Inverse::Acos.band_end(D::UNIT),
        greatest: Some(D::UNIT.per_turn() / 2.0),
        ends_at_one: true,
        refinement: Refinement::of_inverse(Dividing::Acos, P::TENTHS),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let plan = &const { Inverse::Acos.plan(P::TENTHS, means::<V>()) };
        [arccosine(x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; 1] {
        let whole = const { Inverse::Acos.plan(P::TENTHS, Means::Unfused) };
        [estimated_arccosine(x, whole.p, D::UNIT, terms)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        let unit = const { conversion(D::UNIT) };
        [in_words!(inverse::acos, Family::Arcsine, unit, x)]
    }
}

#[inline(always)]
pub fn arccosine<V: Numbers>(x: V, plan: &InversePlan<V::Element>, unit: Unit) -> V {
    let rest = x.constant(1.0) - x.abs();
    if const { V::FUSED } {
        match plan.form {
            Form::Pieces => return in_pieces(x, plan.p, unit),
            // Up to 1, a root is at least its argument. That makes it exact there.
            Form::Rough => {
                return from_root(x, rough_root(rest).at_least(rest), plan.p, true, unit);
            }
            Form::Whole => {}
        }
    }
    from_root(x, rest.sqrt(), plan.p, plan.fuses_reflection, unit)
}

/// For a whole polynomial.
#[inline(always)]
pub fn estimated_arccosine<V: Numbers>(x: V, p: &[V::Element], unit: Unit, terms: usize) -> V {
    from_root(x, root(x.constant(1.0) - x.abs(), terms), p, true, unit)
}

/// acos a = √(1 − a)·p(a) for a ≥ 0, and acos(−a) = π − acos a.
#[inline(always)]
fn from_root<V: Numbers>(x: V, root: V, p: &[V::Element], fuses: bool, unit: Unit) -> V {
    let factor = unit.convert_radians(polynomial(normal::argument(x.abs()), p));
    let half = unit.turns(x, 0.5);
    if const { V::FUSED } && fuses {
        return reflected_product(root, factor, is_negative(x), half);
    }
    let angle = root * factor;
    V::select(is_negative(x), half - angle, angle)
}

/// Below the seam, acos x = π/2 − asin x.
#[inline(always)]
fn in_pieces<V: Numbers>(x: V, p: &[V::Element], unit: Unit) -> V {
    let pieces = Pieces::of(x.abs(), p);
    let (quarter, half) = (unit.turns(x, 0.25), unit.turns(x, 0.5));
    let beyond_seam = half.negated().only_where::<true>(is_negative(x));
    let offset = V::select(pieces.is_above_seam, beyond_seam, quarter.negated());
    let length = V::select(pieces.is_above_seam, pieces.chord, x);
    length
        .mul_add(unit.convert_radians(pieces.factor), offset)
        .abs()
}

/// Next to zero either answer will do.
#[inline(always)]
fn is_negative<V: Numbers>(x: V) -> V::Mask {
    match const { V::REGISTERS } {
        // As good as x < 0, but for a widened `f32` the test stays in `f64`, without a branch.
        0 => x.less(x.constant(-f64::MIN_POSITIVE)),
        _ => x.precedes(x.constant(0.0)),
    }
}
