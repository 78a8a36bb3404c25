//! Angles beyond a plan's own reducer, such as a phase that has run for a day.
//!
//! They stay in lanes, widened to `f64`, as far as that format reaches. Only the vast ones beyond
//! go to the exact reduction in integers, a lane at a time.

use super::{Period, Reducible, Rest};
use crate::lanes::{Arithmetic, Format, Lanes, Widen};
use crate::plan::{Circular, long_split};
use crate::table::Split;

/// Up to this many degrees, 360 times the count of turns is exact in `f64`.
const LONG_DEGREES: f64 = (1_u64 << 53) as f64;

/// A long split pays where there are vectors. Its bits are not those of the exact reduction.
const fn split_for<V: Lanes<Element: Reducible>>(
    function: Circular,
) -> Option<&'static Split<f64>> {
    match cfg!(simd) && !cfg!(feature = "reproducible") && !V::Element::HAS_LOW_WORD {
        true => long_split::<V::Element>(function, V::FUSED),
        false => None,
    }
}

impl<V: Widen<Element: Reducible>> Rest<V> {
    /// Of any huge x. Other lanes get some rest, and raise no exception.
    #[inline(always)]
    pub fn of_huge(x: V, period: Period) -> Self {
        let split = match period {
            Period::Pi => const { split_for::<V>(Circular::Sin) },
            Period::HalfPi => const { split_for::<V>(Circular::Tan) },
        };
        let Some(split) = split else {
            return Self::exactly(x, period);
        };
        let is_vast = is_finite_beyond(x.abs(), split.reach);
        let wide = x.abs().only_where::<false>(is_vast).widen();
        let Rest { count, r, .. } = Rest::of(wide, wide, period, split.parts);
        // ±1, for an even and an odd count.
        let parity = V::narrow(count.constant(1.0).negated_if_odd(count));
        let long = Self {
            sign: x,
            count: x.constant(1.5 * V::Element::INTEGRAL) + parity.at_most(x.constant(0.0)),
            r: V::narrow(r),
        };
        match V::any(is_vast) {
            true => Self::exactly(x, period).or(is_vast, long),
            false => long,
        }
    }

    /// The same by the exact reduction alone, as under `reproducible` and with no vectors.
    #[inline(always)]
    pub fn exactly(x: V, period: Period) -> Self {
        let [r, count] = not_small(x.abs()).lane_by_lane(&|a| {
            let (r, is_odd) = a.reduce_exactly(period);
            let even = V::Element::from_constant(const { 1.5 * V::Element::INTEGRAL });
            let odd = V::Element::from_constant(const { 1.5 * V::Element::INTEGRAL + 1.0 });
            [r, if is_odd { odd } else { even }]
        });
        Self { sign: x, count, r }
    }
}

/// For a ≥ 0: itself, or where it is huge, exactly a modulo 360. Infinity gives NaN.
///
/// A single number comes here only if it is huge.
#[inline(always)]
pub fn without_huge_degrees<V: Widen<Element: Reducible>>(a: V) -> V {
    if const { V::REGISTERS == 0 } {
        return exactly_wrapped(a);
    }
    let is_vast = is_finite_beyond(a, LONG_DEGREES);
    let r = less_turns_of_degrees(not_small(a.only_where::<false>(is_vast)).widen());
    let mut wrapped = V::narrow(
        r + r
            .constant(360.0)
            .only_where::<true>(r.less(r.constant(0.0))),
    );
    if V::any(is_vast) {
        wrapped = V::select(is_vast, exactly_wrapped(a), wrapped);
    }
    V::select(a.constant(V::Element::DEGREES_REACH).less(a), wrapped, a)
}

#[inline(always)]
fn exactly_wrapped<V: Widen<Element: Reducible>>(a: V) -> V {
    not_small(a).lane_by_lane(&|a| [a.wrap_degrees(); 2])[0]
}

/// In a − 360·k, the product and the difference are both exact.
#[inline(always)]
pub fn less_turns_of_degrees<V: Lanes>(a: V) -> V {
    let turns = (a * a.constant(1.0 / 360.0)).round();
    turns.mul_add(a.constant(-360.0), a)
}

/// An infinite angle needs no exact reduction: it turns into NaN by itself.
#[inline(always)]
fn is_finite_beyond<V: Lanes>(a: V, limit: f64) -> V::Mask {
    a.constant(limit).less(a) & a.less(a.constant(f64::INFINITY))
}

/// The neighbours of a huge lane, raised to where its reduction is defined.
#[inline(always)]
fn not_small<V: Lanes>(a: V) -> V {
    match const { V::REGISTERS } {
        0 => a,
        _ => a.at_least(a.constant(1.0)),
    }
}
