//! From an angle of any size to its *phase*: the fraction of a turn that it leaves over.

use super::arithmetic::{mul_high, mul_wide};
use super::binary::{Binary, spare_bits};
use super::word::Word;
use crate::lanes::unrolled;
use crate::table::integer::{Conversion, Scaled, Turns};

impl Conversion {
    /// The angle in turns, if it is small enough to need no reduction.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn small_turns<F: Binary, W: Word>(self, magnitude: F::Bits) -> Option<Scaled<W>> {
        if F::field(magnitude) as i32 >= F::BIAS + self.small {
            return None;
        }
        Some(F::unpack(magnitude).times(self.turns.map(|c| c.leading)))
    }

    /// The phase of a finite angle, as a long fraction with `bits` good bits: a multiple of 32.
    ///
    /// It is within 2 steps for `f32` and 4 for `f64`, and exact at every eighth of a turn.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn phase<F: Binary>(self, magnitude: F::Bits, bits: u32) -> u128 {
        // A subnormal angle is read as a normal one: both have the phase 0.
        let Scaled { mantissa, exponent } = F::unpack_normal(magnitude);
        let Some(turns) = self.turns else {
            return match exponent {
                0.. => mantissa.shifted_left(exponent as u32),
                _ => mantissa.shifted_right(exponent.unsigned_abs()),
            }
            .to_long();
        };
        // Payne and Hanek's method. The angle is m·2^e, where e is shared by eight binades.
        let field = F::field(magnitude);
        let m = mantissa.shifted_right(spare_bits::<F>() - field % 8);
        let (group, words) = (field as usize / 8, bits as usize / 32);
        let mut sum = product::<F>(m.low_32(), turns, group, 0, words);
        if F::Bits::BITS == 64 {
            sum = sum.wrapping_add(product::<F>(m.high_half(), turns, group, 1, words));
        }
        // The sum is short by under 1½ steps for `f32`, and 3⅛ for `f64`. Rounding it up to a
        // multiple of 2 or 4 restores a phase that is one, as that of 45° is. In radians none is.
        let slack = match self.radian {
            Some(_) => u128::from(F::Bits::BITS / 16 - 1),
            None => 0,
        };
        (sum.wrapping_add(slack) & !slack) << (128 - bits)
    }

    /// The same angle within half a turn of zero: the signed phase, times a turn. That is within 11
    /// steps of a 64-bit word before it is rounded.
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn wrap<F: Binary>(self, x: F) -> F {
        let (sign, magnitude) = x.split();
        if magnitude >= F::INFINITY {
            return F::NAN;
        }
        if magnitude <= F::pack(self.eighth_turn.times_two_to(2)) {
            return x;
        }
        let phase = u64::from_long(self.phase::<F>(magnitude, 64));
        let turns = Scaled::new((phase as i64).unsigned_abs(), 0);
        let mut size = turns.times(Some(self.eighth_turn.times_two_to(3)));
        if self.radian.is_some() {
            // In turns and degrees the result is a multiple of x's last place: of 1,024 steps.
            size.mantissa = (size.mantissa + 512) & !1023;
        }
        F::join(sign ^ (phase & u64::TOP).resize(), F::pack(size))
    }
}

/// The first `words` after the point of m·c·2^(e + 32·`first`). Earlier bits of c only add whole
/// turns. It is short by under 1 + m/2³² steps.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
fn product<F: Binary>(m: u32, c: Turns, group: usize, first: usize, words: usize) -> u128 {
    let mut sum = u128::from(m.wrapping_mul(F::window(c, group, first)));
    let mut indices = 1..words;
    unrolled!(while let Some(index) = indices.next() => {
        let part = mul_wide(m, F::window(c, group, first + index));
        sum = (sum << 32).wrapping_add(part.into());
    });
    sum.wrapping_add(mul_high(m, F::window(c, group, first + words)).into())
}
