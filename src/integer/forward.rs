//! The sine, cosine and tangent.

use super::phase::{Folded, QUARTER_TURN};
use super::scaled::{INFINITY, ONE, SIGN, join, split};
use crate::table::integer::{Conversion, Polynomial, Scaled};

#[inline(always)]
pub(super) fn sin(sine: Polynomial, unit: Conversion, x: f32) -> f32 {
    let (sign, magnitude) = split(x);
    if magnitude >= INFINITY {
        return f32::NAN;
    }
    let phase = unit.phase(magnitude);
    let quarters = if magnitude < unit.small {
        unit.in_parts_of_a_turn(magnitude, 2)
    } else {
        Scaled::from_fixed(Folded::for_sine(phase).quarters(), 32)
    };
    join(
        sign ^ sign_of_sine(phase),
        quarters.through(sine).pack().min(ONE),
    )
}

#[inline(always)]
pub(super) fn cos(sine: Polynomial, unit: Conversion, x: f32) -> f32 {
    let (_, magnitude) = split(x);
    if magnitude >= INFINITY {
        return f32::NAN;
    }
    let phase = unit.phase(magnitude).wrapping_add(QUARTER_TURN);
    let value = Scaled::from_fixed(sine.at(Folded::for_sine(phase).quarters()), 31);
    join(sign_of_sine(phase), value.pack().min(ONE))
}

/// The sign bit of the sine. Its zero at half a turn is positive, as in IEEE 754's sinPi.
#[inline(always)]
fn sign_of_sine(phase: u32) -> u32 {
    phase & phase.wrapping_sub(1) & SIGN
}

#[inline(always)]
pub(super) fn tan(tangent: Polynomial, unit: Conversion, x: f32) -> f32 {
    let (mut sign, magnitude) = split(x);
    if magnitude >= INFINITY {
        return f32::NAN;
    }
    let (eighths, near_pole) = if magnitude < unit.small {
        (unit.in_parts_of_a_turn(magnitude, 3), false)
    } else {
        let phase = unit.long_phase(magnitude);
        let high = (phase >> 32) as u32;
        let near_pole = high.wrapping_add(QUARTER_TURN / 2) & QUARTER_TURN != 0;
        // From the nearest zero or pole, in Q63 eighths of a turn.
        let offset = (phase << 2) as i64;
        if offset == 0 {
            // As in IEEE 754's tanPi: +0, +∞, −0, −∞ around the turn.
            return join(sign ^ (high & SIGN), if near_pole { INFINITY } else { 0 });
        }
        // The tangent is negative in the odd quadrants.
        sign ^= (high << 1) & SIGN;
        (Scaled::from_q63(offset.unsigned_abs()), near_pole)
    };
    // |tan(π/2 ± a)| = 1/tan a.
    let mut value = eighths.through(tangent);
    if near_pole {
        value = Scaled::unpack(ONE).over(value.normalized());
    }
    join(sign, value.pack())
}
