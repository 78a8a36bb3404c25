//! xʸ = 2^(y·log₂ x).

use super::arithmetic::rarely;
use super::binary::Binary;
use super::exponential::{Exponent, OUT_OF_RANGE, saturated};
use super::logarithm::{Log, as_if_normal};
use super::word::Word;
use crate::table::integer::Polynomial;
use crate::table::integer::logarithms::BINARY;

/// `sum` is a polynomial of the logarithm to base 2, and `drop` one of the exponential.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn pow<F: Binary, L: Word, W: Word>(
    sum: Polynomial<L>,
    drop: Polynomial<W>,
    linear_bits: u32,
    x: F,
    y: F,
) -> F {
    let ((x_sign, base), (y_sign, exponent)) = (x.split(), y.split());
    let zero = F::Bits::ZERO;
    let (mut sign, mut bits) = (zero, x_sign | base);
    if !F::is_positive_normal(bits) || exponent > F::INFINITY {
        rarely();
        if exponent == zero || bits == F::ONE {
            return F::join(zero, F::ONE);
        }
        if base > F::INFINITY || exponent > F::INFINITY {
            return F::NAN;
        }
        let parity = parity::<F>(exponent);
        sign = x_sign & parity.unwrap_or(zero);
        if base == zero || base == F::INFINITY {
            return F::join(sign, saturated::<F>((base == zero) == (y_sign == zero)));
        }
        if x_sign != zero && parity.is_none() {
            return F::NAN;
        }
        bits = as_if_normal::<F>(base);
    }
    let Some(log) = Log::<F, L>::of(sum, BINARY, bits, 0) else {
        return F::join(sign, F::ONE);
    };
    // Zero and the subnormals pass for other numbers that are too small to show, and ∞ for a huge one.
    let factor = F::unpack_normal(exponent).resize();
    let is_negative = log.sign != y_sign;
    let magnitude = if factor.exponent + log.size.exponent - 2 >= OUT_OF_RANGE {
        saturated::<F>(is_negative)
    } else {
        Exponent::product(factor, log.size).power::<F>(drop, linear_bits, is_negative)
    };
    F::join(sign, magnitude)
}

/// For a whole number other than 0, its last bit in the place of a sign. ∞ is even.
#[inline(always)]
fn parity<F: Binary>(magnitude: F::Bits) -> Option<F::Bits> {
    let value = F::unpack_normal(magnitude);
    let places = u32::try_from(value.exponent - 1).ok()?;
    let from_units = value.mantissa.shifted_left(places);
    (from_units << 1 == F::Bits::ZERO).then_some(from_units)
}
