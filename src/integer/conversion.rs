//! [`Conversion`]: converts angles to and from fractions of a turn.

use super::arithmetic::mul_high;
use crate::table::integer::{Conversion, Scaled};

impl Conversion {
    /// A small angle, in 2^−`halvings` of a turn.
    #[inline(always)]
    pub(super) fn in_parts_of_a_turn(self, magnitude: u32, halvings: i32) -> Scaled {
        let angle = Scaled::unpack(magnitude);
        let turns = match self.windows {
            Some(_) => angle.times(self.turns),
            None => angle,
        };
        Scaled::new(turns.mantissa, turns.exponent + halvings)
    }

    /// Any finite angle modulo a turn, to within a step of 2⁻³² turn.
    #[inline(always)]
    pub(super) fn phase(self, magnitude: u32) -> u32 {
        let Some(windows) = self.windows else {
            return (phase_of_turns(magnitude) >> 32) as u32;
        };
        let (m, [first, second, _]) = align(magnitude, windows);
        m.wrapping_mul(first).wrapping_add(mul_high(m, second) + 1)
    }

    /// Any finite angle modulo a turn, to within a step of 2⁻⁶⁴ turn. No `f32` comes closer than
    /// 2⁻³² turn to a multiple of π/2, so the tangent has 32 good bits at every pole and zero.
    #[inline(always)]
    pub(super) fn long_phase(self, magnitude: u32) -> u64 {
        let Some(windows) = self.windows else {
            return phase_of_turns(magnitude);
        };
        let (m, [first, second, third]) = align(magnitude, windows);
        let high = m.wrapping_mul(first).wrapping_add(mul_high(m, second));
        let product = u64::from(high) << 32 | u64::from(m.wrapping_mul(second));
        product.wrapping_add(u64::from(mul_high(m, third) + 1))
    }
}

/// Payne and Hanek's method. Writes the angle as m·2^(8k − 150), with m below 2³¹, and returns m
/// and the first 96 bits after the point of c·2^(8k − 150). Earlier bits only add whole turns.
///
/// A product with these words falls short, by less than 1½ steps, so the callers add one step. A
/// phase that is a whole number of steps, as 45° is, then comes out exactly. A subnormal angle is
/// read as a normal one: all its words are zero.
#[inline(always)]
fn align(magnitude: u32, windows: &[u32; 40]) -> (u32, [u32; 3]) {
    let biased = magnitude >> 23 & 0xff;
    let k = biased as usize / 8;
    let m = (magnitude << 8 | 1 << 31) >> (8 - biased % 8);
    (m, [windows[k], windows[k + 4], windows[k + 8]])
}

/// The 64 bits after the point. Below 2⁻⁴¹ they are taken as 0.
#[inline(always)]
fn phase_of_turns(magnitude: u32) -> u64 {
    let mantissa = magnitude & 0x7f_ffff | 1 << 23;
    match (magnitude >> 23).wrapping_sub(86) {
        shift @ 0..32 => {
            u64::from(mantissa >> 1 >> (31 - shift)) << 32 | u64::from(mantissa << shift)
        }
        shift @ 32..64 => u64::from(mantissa << (shift - 32)) << 32,
        _ => 0,
    }
}
