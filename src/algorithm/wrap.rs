//! The same angle within half a turn of zero.

use core::marker::PhantomData;

use super::angle::{is_huge, slow_path};
use super::{Algorithm, Facts, Numbers};
use crate::domain::{Domain, Reduction, Unit};
use crate::integer::{Binary, conversion};
use crate::lanes::Widen;
use crate::plan::{Circular, RADIANS_REACH, Stored};
use crate::precision::Precision;
use crate::reduce::{Period, Reducible, Rest, less_turns_of_degrees, without_huge_degrees};
use crate::table::{Split, Tabulated};

/// For results of type `T`.
pub struct Wrapped<P, D, T>(PhantomData<(P, D, T)>);

impl<P: Precision, D: Domain, T: Stored> Wrapped<P, D, T> {
    /// x modulo 2π is twice x/2 modulo π. So a split of π serves, with twice its reach and twice
    /// its error. This is the shortest that will do, and of those the one that reaches farthest.
    const fn split<V: Numbers>() -> &'static Split<V::Element> {
        let tables = V::Element::TABLES;
        let splits = tables.splits(Circular::Sin, V::FUSED);
        // Taking off one more turn adds the error of the format's 2π, which is under 3u.
        let allowed = (P::MAX_ERROR - 3.0 * tables.roundoff) / 2.0;
        let needed = match D::REDUCTION {
            Reduction::SplitOnly(promised) => promised,
            _ => RADIANS_REACH,
        };
        // The last reaches farthest and is the most accurate there: it serves any `Within` that
        // the sine accepts.
        let mut best = &splits[splits.len() - 1];
        let mut rest = splits;
        while let [earlier @ .., split] = rest {
            let serves = 2.0 * split.reach >= needed && split.error <= allowed;
            if serves && split.parts.len() < best.parts.len() {
                best = split;
            }
            rest = earlier;
        }
        best
    }

    /// From r, which is |x| less whole turns, and may be a little over half a turn in size.
    #[inline(always)]
    fn restore<V: Numbers>(x: V, r: V) -> V {
        let (half, turn) = (D::UNIT.turns(x, 0.5), D::UNIT.turns(x, 1.0));
        // Exact, by Sterbenz's lemma.
        let r = V::select(half.less(r.abs()), r - turn.times_sign_of(r), r);
        // The π of an `f32` is in range, though it is above that of the `f64` it is computed in.
        // No `f32` equals this limit, which keeps the test in `f64`, without a branch.
        let end = if const { P::TENTHS > T::WIDENS_ABOVE && matches!(D::UNIT, Unit::Radian) } {
            x.constant(const { (core::f32::consts::PI as f64).next_up() })
        } else {
            half
        };
        V::select(end.less(x.abs()), r, x.abs()).times_sign_of(x)
    }
}

impl<P: Precision, D: Domain, T: Stored> Algorithm<1, 1> for Wrapped<P, D, T> {
    const FACTS: Facts = Facts {
        promised: D::REDUCTION.promised(),
        slow_path: slow_path::<D>(),
        wraps_at: Some(D::UNIT.per_turn() / 2.0),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let a = x.abs();
        if const { matches!(D::UNIT, Unit::Turn) } {
            return [(a - a.round()).times_sign_of(x)];
        }
        // A smaller angle is its own result, and scaling it could leave the normal range.
        let a = a.at_least(x.constant(1.0));
        let r = if const { matches!(D::UNIT, Unit::Degree) } {
            less_turns_of_degrees(a)
        } else {
            let parts = const { Self::split::<V>().parts };
            Rest::of(x, a * x.constant(0.5), Period::Pi, parts).r * x.constant(2.0)
        };
        [Self::restore(x, r)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [const { conversion(D::UNIT) }.wrap(x)]
    }

    #[inline(always)]
    fn is_rare<V: Numbers>([x]: [V; 1]) -> bool {
        let limit = const {
            let reach = 2.0 * Self::split::<V>().reach;
            match (D::REDUCTION, D::UNIT) {
                (_, Unit::Turn) => None,
                (_, Unit::Degree) => Some(V::Element::DEGREES_REACH),
                (Reduction::SplitOnly(promised), _) if promised <= reach => None,
                _ => Some(reach),
            }
        };
        is_huge(x, limit)
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x]: [V; 1]) -> [V; 1] {
        let a = x.abs().at_least(x.constant(1.0));
        if const { matches!(D::UNIT, Unit::Degree) } {
            return [Self::restore(
                x,
                less_turns_of_degrees(without_huge_degrees(a)),
            )];
        }
        let half = a * x.constant(0.5);
        let mut rest = Rest::of_huge(half, Period::Pi);
        if const { V::REGISTERS > 0 } {
            let split = const { Self::split::<V>() };
            let is_huge = x.constant(split.reach).less(half);
            let ordinary = Rest::of(
                x,
                half.only_where::<false>(is_huge),
                Period::Pi,
                split.parts,
            );
            rest = rest.or(is_huge, ordinary);
        }
        [Self::restore(x, rest.r * x.constant(2.0))]
    }
}
