//! Reciprocals and square roots from the processor's estimates, with so many terms of a series.
//!
//! One term is the estimate itself, and each further one gains 13 or 14 bits. Both are exact at 1.

use super::polynomial::polynomial;
use crate::lanes::{Estimate, Format, Lanes};

/// 1/d = y/(1 − e) = y·(1 + e + e² + …), for an estimate y and e = 1 − d·y.
///
/// Both d and 1/d must be normal.
#[inline(always)]
pub fn reciprocal<V: Lanes>(d: V, terms: usize) -> V {
    let y = d.estimate(Estimate::Reciprocal);
    if terms == 1 {
        return y;
    }
    let e = d.negated().mul_add(y, d.constant(1.0));
    let mut sum = e;
    let mut left = terms - 2;
    while left > 0 {
        (sum, left) = (sum.mul_add(e, e), left - 1);
    }
    y.mul_add(sum, y)
}

/// Keeps the estimate finite at 0, and is lost in any other 1 − x or 1 − x².
const TINY: f64 = 1.0 / (1_u128 << 120) as f64;

/// √a, within [`Estimate::ROUGH_ERROR`] and a rounding. Unless it is 0, |a| must be at least 2⁻⁶⁰.
#[inline(always)]
pub fn rough_root<V: Lanes>(a: V) -> V {
    a * (a + a.constant(TINY)).rough_estimate(Estimate::ReciprocalRoot)
}

/// √a = s/√(1 − e) = s·(1 + e/2 + 3e²/8 + …), for an estimate y of 1/√a, s = a·y and e = 1 − s·y.
///
/// Unless it is 0, |a| must be at least 2⁻⁶⁰.
#[inline(always)]
pub fn root<V: Lanes>(a: V, terms: usize) -> V {
    let y = (a + a.constant(TINY)).estimate(Estimate::ReciprocalRoot);
    let s = a * y;
    if terms == 1 {
        return s;
    }
    let e = s.negated().mul_add(y, a.constant(1.0));
    let coefficient = V::Element::from_constant;
    let series = [coefficient(0.5), coefficient(0.375), coefficient(0.3125)];
    (s * e).mul_add(polynomial(e, &series[..terms - 1]), s)
}
