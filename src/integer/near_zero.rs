//! eˣ − 1 and ln(1 + x). Next to zero each is x times a sum, so a small result keeps its digits.

use super::binary::{Binary, spare_bits};
use super::exponential::{Exponent, OUT_OF_RANGE};
use super::logarithm::{Log, slope};
use super::word::Word;
use crate::table::integer::exponentials::LOG2_E;
use crate::table::integer::logarithms::NATURAL;
use crate::table::integer::{Polynomial, Scaled};

/// Whether both functions round to x itself.
#[inline(always)]
fn is_tiny<F: Binary>(magnitude: F::Bits) -> bool {
    F::field(magnitude) < F::BIAS as u32 - F::FRACTION_BITS - 2
}

/// With |x|·log₂ e = k + r, eˣ is 2^±k·2^±r. As a fraction, `sum` is (1 − 2^−r)/r at z = r + 1/2.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn exp_m1<F: Binary, W: Word>(sum: Polynomial<W>, x: F) -> F {
    let (sign, magnitude) = x.split();
    let is_negative = sign != F::Bits::ZERO;
    if is_tiny::<F>(magnitude) || magnitude > F::INFINITY {
        return x;
    }
    if F::field(magnitude) as i32 >= F::BIAS + OUT_OF_RANGE {
        return F::join(sign, if is_negative { F::ONE } else { F::INFINITY });
    }
    let size = F::unpack_normal(magnitude).resize::<W::AtLeast<F::Bits>>();
    let (high, low) = size.mantissa.times_in_full(LOG2_E.mantissa.resize());
    let octaves = Scaled::new(high, size.exponent + LOG2_E.exponent);
    let Exponent {
        whole, fraction, ..
    } = Exponent::<W>::new(octaves, low);
    let k = whole + u32::from(fraction >= W::TOP);
    let z = if is_negative { fraction } else { !fraction } ^ W::TOP;
    let sum = sum.sum(z);
    let result = if k == 0 {
        Scaled::new(high.resize::<W>().times(sum), octaves.exponent)
    } else {
        // 1 − (z − 1/2)·sum, as a number.
        let power = W::TOP + (sum >> 2) - (z.times(sum) >> 1);
        if is_negative {
            Scaled::new(W::TOP - power.shifted_right(k), 1)
        } else if k as i32 <= F::BIAS + 1 {
            Scaled::new(power - W::TOP.shifted_right(k), k as i32 + 1)
        } else {
            return F::join(sign, F::INFINITY);
        }
    };
    F::join(sign, F::pack_normal(result.normalized()).min(F::INFINITY))
}

/// Under 1/64, x is the u of the logarithm's first cell. From there up, 1 + x fits in a significand
/// and a byte, until the 1 is too small to show.
///
/// That adds under 9 steps of a 32-bit word to the error of ln, and under 60 of a 64-bit one.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn ln_1p<F: Binary, W: Word>(sum: Polynomial<W>, x: F) -> F {
    let (sign, magnitude) = x.split();
    let is_negative = sign != F::Bits::ZERO;
    if is_negative && magnitude >= F::ONE {
        return match magnitude == F::ONE {
            true => F::join(sign, F::INFINITY),
            false => F::NAN,
        };
    }
    if is_tiny::<F>(magnitude) || magnitude >= F::INFINITY {
        return x;
    }
    let size = F::unpack_normal(magnitude);
    if size.exponent <= -6 {
        let size = size.resize::<W>();
        let u = size.aligned_to(-5);
        let slope = slope(sum, if is_negative { u.wrapping_neg() } else { u });
        let log = Scaled::new(
            size.mantissa.times(slope),
            size.exponent + 1 + NATURAL.exponent,
        );
        return F::join(sign, F::pack_normal(log.normalized()));
    }
    let exponent = size.exponent.max(1) + 1;
    let one = Scaled::new(F::Bits::TOP, 1).aligned_to(exponent);
    let term = size.aligned_to(exponent);
    let total = if is_negative { one - term } else { one + term };
    let Scaled { mantissa, exponent } = Scaled::new(total, exponent).normalized();
    let field = F::Bits::from((exponent + F::BIAS - 2) as u32) << F::FRACTION_BITS;
    let bits = field + (mantissa >> spare_bits::<F>());
    let next_byte = (mantissa >> (spare_bits::<F>() - 8)).low_32() as u8;
    match Log::<F, W>::of(sum, NATURAL, bits, next_byte) {
        Some(log) => F::join(sign, F::pack_normal(log.size)),
        None => x,
    }
}
