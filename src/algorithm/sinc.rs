//! sin θ/θ, where θ is the angle in radians.

use core::marker::PhantomData;

use super::angle::{self, slow_path};
use super::sin::Sine;
use super::{Algorithm, Facts, Numbers};
use crate::domain::{Domain, Unit};
use crate::integer::{Binary, Family, conversion, forward, in_words};
use crate::lanes::{Format, Widen};
use crate::plan::{Circular, Plan, Stored, allowed, final_roundoff};
use crate::precision::Precision;
use crate::table::Tabulated;

/// Below this in any unit, the result is within 2⁻¹¹⁷ of 1.
const TINY: f64 = 1.0 / (1_u64 << 60) as f64;
/// A whole number of turns, beyond which the result is within 2⁻¹⁰² of 0.
const MOST_TURNS: f64 = (1_u128 << 100) as f64;
/// A huge angle in place of infinity, whose sine would raise an exception.
const STAND_IN: f64 = (1_u64 << 30) as f64;

/// For results of type `T`.
pub struct CardinalSine<P, D, T>(PhantomData<(P, D, T)>);

impl<P: Precision, D: Domain, T: Stored> CardinalSine<P, D, T> {
    /// The sine's error is relative up to θ = π/2, and beyond that the division shrinks it. So it
    /// passes to the quotient at most whole. Rounding θ adds under 1.5u, and dividing u/2.
    const fn plan<V: Numbers>() -> Plan<V::Element> {
        let tables = V::Element::TABLES;
        let roundings = 2.0 * tables.roundoff + final_roundoff::<T>(P::TENTHS) / 2.0;
        tables.circular(
            Circular::Sin,
            allowed::<T, V::Element>(P::TENTHS) - roundings,
            D::REDUCTION,
            V::FUSED,
        )
    }
}

impl<P: Precision, D: Domain, T: Stored> Algorithm<1, 1> for CardinalSine<P, D, T> {
    const FACTS: Facts = Facts {
        suits_widening: angle::suits_widening::<D>(),
        promised: D::REDUCTION.promised(),
        slow_path: slow_path::<D>(),
        greatest: Some(1.0),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let (tiny, one) = (x.constant(TINY), x.constant(1.0));
        let mut a = x.abs().at_least(tiny);
        if const { matches!(D::UNIT, Unit::Turn) } {
            a = a.at_most(x.constant(MOST_TURNS));
        }
        let [sine] = angle::evaluate::<Sine, D, V, 1>(a, &const { Self::plan::<V>() });
        let quotient = (sine / D::UNIT.to_radians(a)).at_most(one);
        if const { V::Element::HAS_LOW_WORD } {
            // One word rounds a tiny angle's sine to the angle. Two words tell them apart.
            return [V::select(a.equals(tiny), one, quotient)];
        }
        [quotient]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        let unit = const { conversion(D::UNIT) };
        [in_words!(forward::sinc, Family::CardinalSine, unit, x)]
    }

    #[inline(always)]
    fn is_rare<V: Numbers>([x]: [V; 1]) -> bool {
        angle::is_huge(x, const { angle::huge_above::<D, _>(&Self::plan::<V>()) })
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x]: [V; 1]) -> [V; 1] {
        let is_infinite = x.abs().equals(x.constant(f64::INFINITY));
        let a = V::select(
            is_infinite,
            x.constant(STAND_IN),
            x.abs().at_least(x.constant(TINY)),
        );
        let [sine] = angle::evaluate_anywhere::<Sine, D, V, 1>(a, &const { Self::plan::<V>() });
        let quotient = (sine / D::UNIT.to_radians(a)).at_most(x.constant(1.0));
        [quotient.only_where::<false>(is_infinite)]
    }
}
