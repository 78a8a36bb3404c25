//! √(x² + y²), from the mantissas, whose squares can neither overflow nor underflow.

use super::binary::Binary;
use super::word::Word;
use crate::table::integer::Scaled;

#[cfg_attr(not(debug_profile), inline(always))]
pub fn hypot<F: Binary, W: Word>(x: F, y: F) -> F {
    let (zero, (_, a), (_, b)) = (F::Bits::ZERO, x.split(), y.split());
    let (short, long) = (a.min(b), a.max(b));
    if short == zero || long >= F::INFINITY {
        // An infinity prevails over NaN.
        return F::join(zero, if short == F::INFINITY { short } else { long });
    }
    let Scaled { mantissa, exponent } = F::unpack::<W>(long);
    let other = F::unpack::<W>(short).aligned_to(exponent);
    // A product that falls short must not leave the root's domain.
    let square = mantissa.times(mantissa).max(W::TOP >> 1);
    let sum = square.wrapping_add(other.times(other));
    let (sum, exponent) = if sum < square {
        (sum >> 2 | W::TOP >> 1, exponent + 1)
    } else {
        (sum, exponent)
    };
    let root = Scaled::new(sum.root(), exponent + 1);
    F::join(zero, F::pack(root).min(F::INFINITY))
}
