//! Exact reduction of a double-double, by Payne and Hanek's method on both words at once.
//!
//! The words are summed in fixed point, because the low one can cancel most of the high one's rest.

use num_traits::Float;

use super::{Period, Reducible};
use crate::lanes::Double;
use crate::table::{TURNS_PER_RADIAN_64, Tabulated};

/// A fraction of a turn in fixed point, least significant word first.
///
/// It is right to 2⁻²⁶⁶. There are under 2¹²⁸ pairs of words, so the closest to a quarter turn is
/// expected near 2⁻¹³⁰, and its rest still has every bit that a `Double` holds.
type Phase = [u64; 5];

impl Reducible for Double {
    const DEGREES_REACH: f64 = (1_u64 << 32) as f64;

    #[inline]
    fn reduce_exactly(self, period: Period) -> (Self, bool) {
        reduce(self, period)
    }

    #[inline]
    fn wrap_degrees(self) -> Self {
        wrap_degrees(self)
    }
}

/// It takes every x ≥ 0.
fn reduce(x: Double, period: Period) -> (Double, bool) {
    if x.hi < core::f64::consts::PI / f64::from(period.per_turn()) {
        return (x, false);
    }
    if !x.hi.is_finite() {
        return (f64::NAN.into(), false);
    }
    let mut phase = [0; 5];
    add_phase(&mut phase, x.hi);
    add_phase(&mut phase, x.lo);

    // The top bits count periods. The others, read with a sign, are the rest.
    let shift = 64 - period.per_turn().ilog2();
    let periods = phase[4].wrapping_add(1 << (shift - 1)) >> shift;
    phase[4] = phase[4].wrapping_sub(periods << shift);
    let turns = if (phase[4] as i64) < 0 {
        -to_double(phase.map(|word| !word))
    } else {
        to_double(phase)
    };
    let turn = Double::CONSTANTS.pi.times(2.0.into());
    (turns.times(turn), periods % 2 == 1)
}

/// Each word wraps exactly, and two words hold their sum.
fn wrap_degrees(x: Double) -> Double {
    let (high, low) = (x.hi.wrap_degrees(), x.lo.abs().wrap_degrees());
    if x.lo < 0.0 && low > 0.0 {
        Double::sum(high + 360.0, -low)
    } else {
        Double::sum(high, low)
    }
}

/// Adds x/2π to the phase, modulo 1.
#[inline]
fn add_phase(phase: &mut Phase, x: f64) {
    if x == 0.0 {
        return;
    }
    // With x = m·2ᵉ, the bits of 1/2π above 2⁻ᵉ give whole turns. The window starts below them.
    let (mantissa, exponent, sign) = x.integer_decode();
    let (first, shift) = (i32::from(exponent) >> 6, exponent & 63);
    let table = |index: i32| {
        TURNS_PER_RADIAN_64
            .get(index as usize)
            .map_or(0, |&word| u128::from(word))
    };
    let mut carry = 0_i128;
    for (word, index) in phase.iter_mut().zip((first + 1..first + 6).rev()) {
        let window = ((table(index) << 64 | table(index + 1)) << shift >> 64) as i128;
        carry += i128::from(*word) + i128::from(i64::from(sign) * mantissa as i64) * window;
        *word = carry as u64;
        carry >>= 64;
    }
}

/// The leading 106 bits of a phase.
#[inline]
fn to_double(phase: Phase) -> Double {
    let top = (2..5).rfind(|&index| phase[index] != 0).unwrap_or(2);
    let zeros = phase[top].leading_zeros();
    let bits = (u128::from(phase[top]) << 64 | u128::from(phase[top - 1])) << zeros
        | u128::from(phase[top - 2]) << zeros >> 64;
    let unit = Double::power_of_two(64 * (top as i32 - 4) - zeros as i32 - 53);
    let (hi, lo) = ((bits >> 75) as i64, (bits << 53 >> 65) as i64);
    Double::ordered_sum(
        hi as f64 * unit,
        lo as f64 * (unit * Double::power_of_two(-63)),
    )
}
