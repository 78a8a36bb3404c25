//! The same angle within half a turn of zero.

use core::marker::PhantomData;

use super::angle::{is_huge, meets_huge};
use super::{Facts, Formula, Numbers};
use crate::domain::{Domain, Reduction, Unit};
use crate::integer::{self, Binary};
use crate::lanes::Single;
use crate::plan::{Circular, RADIANS_REACH, Stored};
use crate::precision::Precision;
use crate::reduce::{Period, Reducible, Rest};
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

    #[cold]
    #[inline(never)]
    fn evaluate_cold<S: Single + Numbers>(x: S) -> S {
        let r = if const { matches!(D::UNIT, Unit::Degree) } {
            less_turns_of_degrees(x.splat(x.abs().element().wrap_degrees()))
        } else {
            Rest::of_huge(x * x.constant(0.5), Period::Pi).r * x.constant(2.0)
        };
        Self::restore(x, r)
    }
}

impl<P: Precision, D: Domain, T: Stored> Formula<1, 1> for Wrapped<P, D, T> {
    const FACTS: Facts = Facts {
        promised: D::REDUCTION.promised(),
        has_slow_path: meets_huge::<D>(),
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
        [integer::wrap::<D, B>(x)]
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
    fn evaluate_rare<S: Single + Numbers>([x]: [S; 1]) -> [S; 1] {
        [Self::evaluate_cold(x)]
    }
}

/// In a − 360·k, the product and the difference are both exact.
#[inline(always)]
fn less_turns_of_degrees<V: Numbers>(a: V) -> V {
    let turns = (a * a.constant(1.0 / 360.0)).round();
    turns.mul_add(a.constant(-360.0), a)
}
