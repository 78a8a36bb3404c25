//! Reduction of radians by a multiple of π or π/2.

use crate::lanes::{Format, Lanes, Single};

/// What a reduction takes multiples of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Period {
    /// For sine and cosine, which only change sign.
    Pi = 2,
    /// For the tangent, which turns into −cot.
    HalfPi = 4,
}

impl Period {
    #[inline(always)]
    pub const fn per_turn(self) -> u32 {
        self as u32
    }
}

/// x = ±(k·period + r), with |r| at most half the period, or barely more.
#[derive(Clone, Copy)]
pub struct Rest<V> {
    /// Has the sign ±.
    pub sign: V,
    /// Has k's parity in its last bit.
    pub count: V,
    pub r: V,
}

impl<V: Lanes> Rest<V> {
    /// Cody and Waite's reduction: r = x − k·c₁ − k·c₂ − …, where the `parts` sum to the period.
    #[inline(always)]
    pub fn of(x: V, period: Period, parts: &[V::Element]) -> Self {
        let positive = x.constant(0.0);
        if parts.is_empty() {
            return Self {
                sign: positive,
                count: positive,
                r: x,
            };
        }
        let mut r = x;
        // Adding 1.5·2^(p−1) rounds x/period to k, and leaves k in the low bits.
        let shift = x.constant(1.5 * V::Element::INTEGRAL);
        let periods_per_pi = x.constant(f64::from(period.per_turn() / 2));
        let count = r.mul_add(
            x.splat(V::Element::CONSTANTS.inverse_pi) * periods_per_pi,
            shift,
        );
        let k = count - shift;
        let mut rest = parts;
        while let [part, smaller @ ..] = rest {
            r = k.mul_add(positive - x.splat(*part), r);
            rest = smaller;
        }
        Self {
            sign: positive,
            count,
            r,
        }
    }
}

impl<S: Single> Rest<S> {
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
