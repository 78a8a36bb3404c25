//! What the functions of an angle share: the plan, and the reduction that suits the domain.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, SlowPath};
use crate::domain::{Degrees, Domain, Reduction, Unit};
use crate::integer::{Binary, Family, conversion, forward, in_words};
use crate::lanes::{Widen, ends};
use crate::plan::{self, Circular, Plan, Refinement, Stored, UNCANCELLED_REACH};
use crate::precision::Precision;
use crate::reduce::{Folded, Period, Reducible, Rest, without_huge_degrees};

/// How a function with `O` results follows from each kind of reduced angle.
pub trait Restore<const O: usize> {
    const FUNCTION: Circular;
    const PERIOD: Period = Period::Pi;

    fn from_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> [V; O];
    fn from_folded<V: Numbers>(x: Folded<V>, plan: &Plan<V::Element>) -> [V; O];

    /// See [`Algorithm::evaluate_by_estimates`].
    #[inline(always)]
    fn from_rest_by_estimates<V: Numbers>(
        x: Rest<V>,
        plan: &Plan<V::Element>,
        _terms: usize,
    ) -> [V; O] {
        Self::from_rest(x, plan)
    }

    #[inline(always)]
    fn of_turns<V: Numbers>(x: V, plan: &Plan<V::Element>) -> [V; O] {
        Self::from_folded(Folded::of_turns(x), plan)
    }
}

/// `F` at an x that is not huge.
#[inline(always)]
pub fn evaluate<F: Restore<O>, D: Domain, V: Numbers, const O: usize>(
    x: V,
    plan: &Plan<V::Element>,
) -> [V; O] {
    if const { matches!(D::UNIT, Unit::Turn) } {
        F::of_turns(x, plan)
    } else if const { matches!(D::UNIT, Unit::Degree) } {
        F::from_folded(Folded::of_degrees(x), plan)
    } else {
        F::from_rest(rest::<F, V, O>(x, plan), plan)
    }
}

/// Of an angle in radians that is not huge.
#[inline(always)]
pub fn rest<F: Restore<O>, V: Numbers, const O: usize>(x: V, plan: &Plan<V::Element>) -> Rest<V> {
    // With one part, r can cancel to a zero that is positive whatever the sign of x. The sine
    // would not be odd there, so it reduces |x|. Longer splits never cancel.
    let cancels = !V::IS_WIDENED || plan.reach > UNCANCELLED_REACH;
    let (sign, x) = match (F::FUNCTION, plan.parts) {
        (Circular::Sin | Circular::SinCos, [_]) if cancels => (x, x.abs()),
        _ => (x.constant(0.0), x),
    };
    Rest::of(sign, x, F::PERIOD, plan.parts)
}

/// `F` at any x.
#[inline(always)]
pub fn evaluate_anywhere<F: Restore<O>, D: Domain, V: Numbers + Widen, const O: usize>(
    x: V,
    plan: &Plan<V::Element>,
) -> [V; O] {
    if const { matches!(D::UNIT, Unit::Degree) } {
        evaluate::<F, Degrees, V, O>(without_huge_degrees(x.abs()).times_sign_of(x), plan)
    } else {
        F::from_rest(rest_anywhere::<F, V, O>(x, plan), plan)
    }
}

/// Of any angle in radians. A single number comes here only if it is huge.
#[inline(always)]
pub fn rest_anywhere<F: Restore<O>, V: Numbers + Widen, const O: usize>(
    x: V,
    plan: &Plan<V::Element>,
) -> Rest<V> {
    let huge = Rest::of_huge(x, F::PERIOD);
    if const { V::REGISTERS == 0 } {
        return huge;
    }
    let is_huge = x.constant(plan.reach).less(x.abs());
    huge.or(
        is_huge,
        rest::<F, V, O>(x.only_where::<false>(is_huge), plan),
    )
}

/// The |x| above which an argument is huge, if the domain has such arguments.
pub const fn huge_above<D: Domain, E: Reducible>(plan: &Plan<E>) -> Option<f64> {
    match (D::REDUCTION, D::UNIT) {
        (Reduction::SplitThenExact, _) => Some(plan.reach),
        // A format with no splits of π has only the exact reduction.
        (Reduction::SplitOnly(promised), _) if plan.reach < promised => Some(plan.reach),
        (_, Unit::Degree) => Some(E::DEGREES_REACH),
        _ => None,
    }
}

/// Whether any lane may be beyond the `limit`, if there is one.
#[inline(always)]
pub fn is_huge<V: Numbers>(x: V, limit: Option<f64>) -> bool {
    matches!(limit, Some(limit) if x.is_beyond(limit))
}

/// There is one where [`huge_above`] has a limit for `f32` and `f64`.
pub const fn slow_path<D: Domain>() -> SlowPath {
    match (D::REDUCTION, D::UNIT) {
        (Reduction::SplitThenExact, _) | (_, Unit::Degree) => SlowPath::Far,
        _ => SlowPath::None,
    }
}

/// It saves the parts of a split. In the other domains a plain loop vectorises, which gains more.
pub const fn suits_widening<D: Domain>() -> bool {
    matches!(D::REDUCTION, Reduction::SplitThenExact)
}

/// The function `F` of an angle in the domain `D`, for results of type `T`.
pub struct OfAngle<F, P, D, T>(PhantomData<(F, P, D, T)>);

impl<F, P: Precision, D: Domain, T: Stored> OfAngle<F, P, D, T> {
    const fn plan<V: Numbers, const O: usize>() -> Plan<V::Element>
    where
        F: Restore<O>,
    {
        plan::circular::<T, V::Element>(F::FUNCTION, P::TENTHS, D::REDUCTION, V::FUSED)
    }
}

impl<F, P, D, T, const O: usize> Algorithm<1, O> for OfAngle<F, P, D, T>
where
    F: Restore<O>,
    P: Precision,
    D: Domain,
    T: Stored,
{
    const FACTS: Facts = Facts {
        band_end: F::FUNCTION.band_end(D::UNIT, D::REDUCTION),
        suits_widening: suits_widening::<D>(),
        promised: D::REDUCTION.promised(),
        slow_path: slow_path::<D>(),
        greatest: match F::FUNCTION {
            Circular::Tan => None,
            _ => Some(1.0),
        },
        refinement: Refinement::of_angle::<T>(F::FUNCTION, P::TENTHS, D::REDUCTION),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; O] {
        evaluate::<F, D, V, O>(x, &const { Self::plan::<V, O>() })
    }

    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>([x]: [V; 1], terms: usize) -> [V; O] {
        let plan = &const { Self::plan::<V, O>() };
        F::from_rest_by_estimates(rest::<F, V, O>(x, plan), plan, terms)
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; O] {
        let unit = const { conversion(D::UNIT) };
        if const { matches!(F::FUNCTION, Circular::Tan) } {
            let tan = in_words!(forward::tan, Family::Tangent, unit, x);
            return ends(tan, tan);
        }
        let flat_bits = match const { F::FUNCTION } {
            Circular::Sin => None,
            _ => const { Family::Sine.flat_bits::<B>(P::TENTHS, D::UNIT) },
        };
        let (sin, cos) = in_words!(forward::sin_cos, Family::Sine, flat_bits, unit, x);
        match const { F::FUNCTION } {
            Circular::Sin => ends(sin, sin),
            Circular::Cos => ends(cos, cos),
            _ => ends(sin, cos),
        }
    }

    #[inline(always)]
    fn is_rare<V: Numbers>([x]: [V; 1]) -> bool {
        is_huge(x, const { huge_above::<D, _>(&Self::plan::<V, O>()) })
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x]: [V; 1]) -> [V; O] {
        evaluate_anywhere::<F, D, V, O>(x, &const { Self::plan::<V, O>() })
    }

    #[inline(always)]
    fn evaluate_anywhere_by_estimates<V: Numbers + Widen>([x]: [V; 1], terms: usize) -> [V; O] {
        let plan = &const { Self::plan::<V, O>() };
        F::from_rest_by_estimates(rest_anywhere::<F, V, O>(x, plan), plan, terms)
    }
}
