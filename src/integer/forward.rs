//! The sine, cosine, sinc and tangent.

use super::binary::Binary;
use super::word::Word;
use crate::table::integer::{Conversion, Polynomial, Scaled};

/// `sine` is sin(πt/2), and at least 1 where t is the last step below 1. Under 2^−`flat_bits` radians,
/// if there are any, the cosine is a [`parabola`].
#[cfg_attr(not(debug_profile), inline(always))]
pub fn sin_cos<F: Binary, W: Word>(
    sine: Polynomial<W>,
    flat_bits: Option<u32>,
    unit: Conversion,
    x: F,
) -> (F, F) {
    let (sign, magnitude) = x.split();
    if magnitude >= F::INFINITY {
        return (F::NAN, F::NAN);
    }
    let phase = W::from_long(unit.phase::<F>(magnitude, W::BITS));
    let rise = rise(phase);
    let flat_bits = flat_bits.filter(|bits| F::field(magnitude) < F::BIAS as u32 - bits);
    let cos = match flat_bits {
        Some(bits) if W::BITS == 32 => parabola::<F, W>(sine, bits, unit, magnitude),
        _ => signed::<F, W>(sine, !rise, phase ^ phase << 1),
    };
    let small = unit.small_turns::<F, W>(magnitude);
    let sin = if const { cfg!(for_size) && W::BITS == 64 } {
        // A long polynomial is worth one copy for both kinds of angle.
        let (quarters, fraction, sign) = match small {
            Some(turns) => (
                turns.times_two_to(2),
                turns.times_two_to(2).fraction(),
                W::ZERO,
            ),
            None => (Scaled::new(rise, 0), rise, phase),
        };
        let size = sine.given_square(quarters, sine.square(Scaled::new(fraction, 0)));
        match size.mantissa {
            number if number == W::ZERO => F::Bits::ZERO,
            _ => F::pack(size).min(F::ONE) | (sign & W::TOP).resize(),
        }
    } else {
        match small {
            Some(turns) => F::pack(sine.at(turns.times_two_to(2))),
            None => signed::<F, W>(sine, rise, phase),
        }
    };
    // Wide words leave no registers for an early branch, and their seam is tiny.
    let cos = match flat_bits {
        Some(bits) if W::BITS == 64 => parabola::<F, W>(sine, bits, unit, magnitude),
        _ => cos,
    };
    (F::join(sign, sin), F::join(F::Bits::ZERO, cos))
}

/// The magnitude of 1 − c·x², for x under the seam 2^−`bits`. The polynomial's error would swamp a
/// cosine's small distance from 1, which sets a filter's corner. With this c the two meet at the seam.
#[inline(always)]
fn parabola<F: Binary, W: Word>(
    sine: Polynomial<W>,
    bits: u32,
    unit: Conversion,
    magnitude: F::Bits,
) -> F::Bits {
    // The optimiser works out c.
    let seam = F::Bits::from(F::BIAS as u32 - bits) << F::FRACTION_BITS;
    let quarters = !rise(W::from_long(unit.phase::<F>(seam, W::BITS)));
    let at_seam = W::TOP - sine.at(Scaled::new(quarters, 0)).mantissa;
    let c = (at_seam << (2 * bits + 1)).resize::<u32>().high_half();

    let x = F::unpack_normal(magnitude.resize::<W>().resize()).resize::<u32>();
    let square = x.mantissa.high_half() * x.mantissa.high_half();
    F::beside_one(Scaled::new(square.high_half() * c, 2 * x.exponent), true)
}

/// In quarter turns, from the nearest zero of the sine. Its complement is from that of the cosine.
#[inline(always)]
fn rise<W: Word>(phase: W) -> W {
    phase << 2 ^ (phase << 1).top_mask()
}

/// The bits of the sine of so many `quarters`, with the top bit of `sign`. Zeros are positive, as in
/// IEEE 754's sinPi.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
fn signed<F: Binary, W: Word>(sine: Polynomial<W>, quarters: W, sign: W) -> F::Bits {
    let size = sine.at(Scaled::new(quarters, 0));
    let magnitude = match size.mantissa {
        number if number == W::ZERO => return F::Bits::ZERO,
        number if number >= W::TOP => F::ONE,
        _ => F::pack(size),
    };
    magnitude | (sign & W::TOP).resize()
}

/// sin θ/θ, where θ is x in radians.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn sinc<F: Binary, W: Word>(sine: Polynomial<W>, unit: Conversion, x: F) -> F {
    let (zero, (_, magnitude)) = (F::Bits::ZERO, x.split());
    if magnitude >= F::INFINITY {
        return F::join(
            zero,
            if magnitude > F::INFINITY {
                magnitude
            } else {
                zero
            },
        );
    }
    if magnitude == zero {
        return F::join(zero, F::ONE);
    }
    let phase = W::from_long(unit.phase::<F>(magnitude, W::BITS));
    let sin = match unit.small_turns::<F, W>(magnitude) {
        Some(turns) => sine.at(turns.times_two_to(2)),
        None => sine.at(Scaled::new(rise(phase), 0)),
    };
    if sin.mantissa == W::ZERO {
        return F::join(zero, zero);
    }
    let in_unit = sin.normalized().times(unit.radian).normalized();
    let size = F::pack(in_unit.over(F::unpack(magnitude)));
    F::join((phase & W::TOP).resize(), size.min(F::ONE))
}

/// `tangent` is tan(πt/4).
#[cfg_attr(not(debug_profile), inline(always))]
pub fn tan<F: Binary, W: Word>(tangent: Polynomial<W>, unit: Conversion, x: F) -> F {
    let (mut sign, magnitude) = x.split();
    if magnitude >= F::INFINITY {
        return F::NAN;
    }
    let (eighths, near_pole) = if let Some(turns) = unit.small_turns::<F, W>(magnitude) {
        (turns.times_two_to(3), false)
    } else {
        // No float of n bits comes within 2⁻ⁿ turn of a zero or pole without being one, so a whole
        // word of the phase is left after its leading zeros.
        let phase = unit.phase::<F>(magnitude, F::Bits::BITS + W::BITS);
        let near_pole = u32::from_long(phase).wrapping_add(1 << 29) & 1 << 30 != 0;
        // From the nearest zero or pole, in eighths of a turn.
        let offset = ((phase << 2) as i128).unsigned_abs();
        // The tangent is negative in the odd quadrants.
        sign = sign ^ (F::Bits::from_long(phase << 1) & F::Bits::TOP);
        if unit.radian.is_some() && phase << 3 == 0 {
            // As in IEEE 754's tanPi: +0, +∞, −0, −∞ around the turn.
            let at_axis = sign ^ (F::Bits::from_long(phase ^ phase << 1) & F::Bits::TOP);
            return match (offset, near_pole) {
                (0, false) => F::join(at_axis, F::Bits::ZERO),
                (0, true) => F::join(at_axis, F::INFINITY),
                _ => F::join(sign, F::ONE),
            };
        }
        (Scaled::from_long(offset, F::Bits::BITS), near_pole)
    };
    // |tan(π/2 ± a)| = 1/tan a.
    let mut value = tangent.at(eighths);
    if near_pole {
        value = Scaled::new(W::TOP, 1).over(value.normalized());
    }
    F::join(sign, F::pack(value))
}
