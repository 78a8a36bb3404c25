//! Reduction of radians by a multiple of π or π/2.

use super::Period;
use crate::lanes::{Format, Lanes, unrolled};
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
        let (mut r, zero) = (x, x.constant(0.0));
        let [_, ..] = parts else {
            return Self {
                sign,
                count: zero,
                r,
            };
        };
        // Adding 1.5·2^(p−1) rounds x/period to k, and leaves k in the low bits. Four times each
        // term gives the same bits, and the least x then has a normal product.
        let scale = const {
            if V::STAYS_NORMAL && !V::FUSED {
                4.0
            } else {
                1.0
            }
        };
        let shift = x.constant(scale * 1.5 * V::Element::INTEGRAL);
        let periods_per_pi = x.constant(scale * (period.per_turn() / 2) as f64);
        let inverse = x.splat(const { V::Element::CONSTANTS.inverse_pi }) * periods_per_pi;
        #[cfg(cortex_m_fpu)]
        if let Some([count, r]) = x.own_split(inverse, shift, parts) {
            return Self { sign, count, r };
        }
        let count = x.mul_add(inverse, shift);
        let k = count - shift;
        let mut rest = parts;
        unrolled!(while let [part, smaller @ ..] = rest => {
            r = k.mul_add(x.splat(*part) * x.constant(-1.0 / scale), r);
            rest = smaller;
        });
        Self { sign, count, r }
    }

    /// Itself where `mask` is set, and `other` elsewhere.
    #[inline(always)]
    pub fn or(self, mask: V::Mask, other: Self) -> Self {
        Self {
            sign: V::select(mask, self.sign, other.sign),
            count: V::select(mask, self.count, other.count),
            r: V::select(mask, self.r, other.r),
        }
    }
}
