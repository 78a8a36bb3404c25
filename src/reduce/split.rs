//! Reduction of radians by a multiple of π or π/2.

use super::{Period, Reducible};
use crate::lanes::{Format, Lanes, Single, normal};
use crate::table::Tabulated;

/// x = ±(k·period + r), with |r| at most half the period, or barely more.
#[derive(Clone, Copy)]
pub struct Rest<V> {
    /// Has the sign ±.
    pub sign: V,
    /// Has k's parity in its last bit.
    pub count: V,
    pub r: V,
}

impl<V: Lanes<Element: Tabulated>> Rest<V> {
    /// Cody and Waite's reduction: r = x − k·c₁ − k·c₂ − …, where the `parts` sum to the period.
    #[inline(always)]
    pub fn of(sign: V, x: V, period: Period, parts: &[V::Element]) -> Self {
        let positive = x.constant(0.0);
        if let [] = parts {
            return Self {
                sign,
                count: positive,
                r: x,
            };
        }
        let mut r = x;
        // Adding 1.5·2^(p−1) rounds x/period to k, and leaves k in the low bits.
        let shift = x.constant(1.5 * V::Element::INTEGRAL);
        let periods_per_pi = x.constant((period.per_turn() / 2) as f64);
        let scalable = if V::FUSED { x } else { normal::nudged(x) };
        let count = scalable.mul_add(
            x.splat(V::Element::CONSTANTS.inverse_pi) * periods_per_pi,
            shift,
        );
        let k = count - shift;
        let mut rest = parts;
        while let [part, smaller @ ..] = rest {
            r = k.mul_add(positive - x.splat(*part), r);
            rest = smaller;
        }
        Self { sign, count, r }
    }
}

impl<S: Single<Element: Reducible>> Rest<S> {
    /// The exact reduction.
    #[inline(always)]
    pub fn of_huge(x: S, period: Period) -> Self {
        let (r, odd) = x.abs().element().reduce_exactly(period);
        let even = 1.5 * S::Element::INTEGRAL;
        let count = S::select(odd, x.constant(even + 1.0), x.constant(even));
        Self {
            sign: x,
            count,
            r: x.splat(r),
        }
    }
}
