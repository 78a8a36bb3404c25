//! Exact reduction of huge arguments, in integers.
//!
//! For radians this is Payne and Hanek's method. With x = m·2^e, the bits of 1/2π above 2^−e give
//! only whole turns, and those far below give nothing that shows. So m times a short window of
//! them is x as a fraction of a turn.

use core::{f32, f64};

use super::{Period, Reducible};
use crate::table::{TURNS_PER_RADIAN_32, TURNS_PER_RADIAN_64};

impl Reducible for f32 {
    const DEGREES_REACH: f64 = (1_u64 << 20) as f64;

    #[inline(always)]
    fn reduce_exactly(self, period: Period) -> (Self, bool) {
        reduce_f32(self, period)
    }

    #[inline(always)]
    fn wrap_degrees(self) -> Self {
        wrap_degrees_f32(self)
    }
}

impl Reducible for f64 {
    const DEGREES_REACH: f64 = (1_u64 << 36) as f64;

    #[inline(always)]
    fn reduce_exactly(self, period: Period) -> (Self, bool) {
        reduce_f64(self, period)
    }

    #[inline(always)]
    fn wrap_degrees(self) -> Self {
        wrap_degrees_f64(self)
    }
}

/// m and e in |x| = m·2^e, for a normal x.
#[inline(always)]
fn unpack_f32(x: f32) -> (u32, i32) {
    let bits = x.to_bits();
    (bits & 0x7f_ffff | 1 << 23, (bits >> 23 & 0xff) as i32 - 150)
}

/// m and e in |x| = m·2^e, for a normal x.
#[inline(always)]
fn unpack_f64(x: f64) -> (u64, i32) {
    let bits = x.to_bits();
    (
        bits & ((1 << 52) - 1) | 1 << 52,
        (bits >> 52 & 0x7ff) as i32 - 1075,
    )
}

/// |x|/2π modulo 1, in units of 2^−64 and at most 2 of them low. For |x| ≥ 2^−9.
#[inline(always)]
fn turn_fraction_f32(x: f32) -> u64 {
    let (m, e) = unpack_f32(x);
    let start = (e + 32) as usize;
    // No exponent starts beyond word 4. Saying so removes the bounds checks.
    let words = &TURNS_PER_RADIAN_32[(start / 32).min(4)..];
    let window = |high: u32, low: u32| {
        u64::from(high << (start % 32) | low >> 1 >> (31 - start % 32)) * u64::from(m)
    };
    (window(words[0], words[1]) << 32)
        .wrapping_add(window(words[1], words[2]))
        .wrapping_add(window(words[2], words[3]) >> 32)
}

/// |x|/2π modulo 1, as `N` ≤ 4 words from the top, at most 2 units low. For |x| ≥ 2^−12.
#[inline(always)]
fn turn_fraction_f64<const N: usize>(x: f64) -> [u64; N] {
    let (m, e) = unpack_f64(x);
    let start = (e + 64) as usize;
    let words = &TURNS_PER_RADIAN_64[(start / 64).min(16)..];
    let window = |i: usize| {
        let bits = words[i] << (start % 64) | words[i + 1] >> 1 >> (63 - start % 64);
        u128::from(bits) * u128::from(m)
    };
    let mut fraction = [0; N];
    let mut sum = window(N);
    for i in (0..N).rev() {
        sum = window(i) + (sum >> 64);
        fraction[i] = sum as u64;
    }
    fraction
}

/// No `f32` is within 2^−30 periods of a multiple of π/2, so the rest's top word is not empty.
#[inline]
fn reduce_f32(x: f32, period: Period) -> (f32, bool) {
    if !x.is_finite() {
        return (f32::NAN, false);
    }
    // In units of 2^−63 periods. The top bit is the parity of the multiple below.
    let periods = turn_fraction_f32(x) << (period.per_turn() / 4);
    let odd = periods.wrapping_add(1 << 62) >> 63 == 1;
    let rest = (periods << 1) as i64;
    // The rest's top 32 significant bits, so that one narrow conversion does all the rounding.
    let (high, low) = ((rest >> 32) as i32, rest as u32);
    let spare = (high ^ high << 1 | 1).leading_zeros();
    let top = high << spare | (low >> 1 >> (31 - spare)) as i32;
    let step = f32::consts::TAU / period.per_turn() as f32 / (1_u64 << 32) as f32;
    (
        top as f32 * f32::from_bits(step.to_bits() - (spare << 23)),
        odd,
    )
}

/// No `f64` is within 2^−62 periods of a multiple of π/2, so the rest keeps 62 good bits.
#[inline]
fn reduce_f64(x: f64, period: Period) -> (f64, bool) {
    if !x.is_finite() {
        return (f64::NAN, false);
    }
    let [high, low] = turn_fraction_f64(x);
    let periods = (u128::from(high) << 64 | u128::from(low)) << (period.per_turn() / 4);
    let odd = periods.wrapping_add(1 << 126) >> 127 == 1;
    let rest = (periods << 1) as i128;
    let high = (rest >> 64) as i64;
    let spare = (high ^ high << 1 | 1).leading_zeros();
    let top = (rest << spare >> 64) as i64;
    let step = f64::consts::TAU / f64::from(period.per_turn()) / (1_u128 << 64) as f64;
    (
        top as f64 * f64::from_bits(step.to_bits() - (u64::from(spare) << 52)),
        odd,
    )
}

/// 2^e modulo 360. From 2³ on, it repeats every twelve doublings.
#[inline(always)]
fn power_of_two_in_degrees(e: u32) -> u32 {
    (1 << if e < 3 { e } else { 3 + (e - 3) % 12 }) % 360
}

/// For x ≥ 1. The whole part comes from the bits: the optimiser would run `x as u32` for every x, and
/// a huge one raises *invalid*.
#[inline]
fn wrap_degrees_f32(x: f32) -> f32 {
    match unpack_f32(x) {
        _ if !x.is_finite() => f32::NAN,
        (m, e @ 0..) => (m % 360 * power_of_two_in_degrees(e as u32) % 360) as f32,
        (m, e) => x - (m.unbounded_shr(e.unsigned_abs()) / 360 * 360) as f32,
    }
}

/// For x ≥ 0.
#[inline]
fn wrap_degrees_f64(x: f64) -> f64 {
    match unpack_f64(x) {
        _ if !x.is_finite() => f64::NAN,
        (m, e @ 0..) => f64::from((m % 360) as u32 * power_of_two_in_degrees(e as u32) % 360),
        (m, e) => x - (m.unbounded_shr(e.unsigned_abs()) / 360 * 360) as f64,
    }
}
