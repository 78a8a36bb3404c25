//! The floats closest to a multiple of π/2 in each binade: a reducer's hardest arguments.
//!
//! With x = m·2^e and α = 2^e/(π/2) modulo 1, x is close where m·α is close to an integer.

use std::sync::LazyLock;

use astro_float::RoundingMode::ToEven;

use crate::Width;
use crate::oracle::{ALL_BITS, big, half_pi, words};

/// α, in units of 2^−128.
pub fn fraction(exponent: i32) -> u128 {
    static WORDS: LazyLock<Vec<u64>> = LazyLock::new(|| {
        let two_over_pi = big(1.0).div(&half_pi(), ALL_BITS, ToEven);
        words(&two_over_pi).collect()
    });
    let bit = |index: i32| match usize::try_from(index) {
        Ok(index) => WORDS[index / 64] >> (63 - index % 64) & 1,
        Err(_) => 0,
    };
    (exponent..exponent + 128).fold(0, |bits, index| bits << 1 | u128::from(bit(index)))
}

/// From m·α to the nearest integer, with its sign.
pub fn miss(m: i128, alpha: u128) -> i128 {
    (m as u128).wrapping_mul(alpha) as i128
}

/// Significands of this many `bits`, the closest first.
pub fn closest_significands(alpha: u128, bits: u32) -> Vec<i128> {
    let (least, greatest) = (1 << (bits - 1), (1 << bits) - 1);
    // Euclid's algorithm gives the denominators of α's convergents. Keep the last two that fit.
    let (mut dividend, mut divisor) = (u128::MAX, alpha);
    let (mut before, mut last) = (0_i128, 1_i128);
    while dividend / divisor <= ((greatest - before) / last) as u128 {
        (before, last) = (last, before + last * (dividend / divisor) as i128);
        (dividend, divisor) = (divisor, dividend % divisor);
    }
    // Every m is a·last + b·before, and a close one has a small b. For each b the miss is linear
    // in a, so it is least next to its zero or at an end of the binade.
    let mut significands = Vec::new();
    for b in -4..=4 {
        let lowest = (least - b * before + last - 1).div_euclid(last);
        let highest = (greatest - b * before).div_euclid(last);
        let zero = -b as f64 * miss(before, alpha) as f64 / miss(last, alpha) as f64;
        for a in [zero.floor(), zero.ceil()] {
            significands.push((a as i128).min(highest).max(lowest) * last + b * before);
        }
    }
    significands.retain(|m| (least..=greatest).contains(m));
    significands.sort_by_key(|&m| miss(m, alpha).unsigned_abs());
    significands.dedup();
    significands
}

/// The closest in each binade from 1 up. Below 2^40, where splits of π may serve, the runners-up too.
pub fn to_right_angles(width: Width) -> Vec<f64> {
    let (bits, binades) = match width {
        Width::F32 => (f32::MANTISSA_DIGITS, f32::MAX_EXP),
        Width::F64 => (f64::MANTISSA_DIGITS, f64::MAX_EXP),
    };
    let in_binade = |binade: i32| {
        let exponent = binade - (bits as i32 - 1);
        let significands = closest_significands(fraction(exponent), bits).into_iter();
        let count = if binade < 40 { 4 } else { 1 };
        significands
            .take(count)
            .map(move |m| m as f64 * 2_f64.powi(exponent))
    };
    (0..binades).flat_map(in_binade).collect()
}
