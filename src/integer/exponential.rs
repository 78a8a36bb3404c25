//! The exponentials and the hyperbolic tangent.
//!
//! Their polynomial is the *drop* 2 − 2^(1 − f), which rises from 0 to 1 as the fraction f does. It
//! says how far down its binade 2^−f lies, so it comes straight off the bits of a power of two.
//!
//! Its rounding would swamp a power's small distance from 1, which sets the rate of a slow decay. So
//! next to 1 the power is a *chord*: the straight line from 1 to the polynomial's own value at the
//! seam. A tangent would miss that value, and leave a step.

use super::binary::{Binary, spare_bits};
use super::choice::KEEPS_STORED_BITS;
use super::word::Word;
use crate::table::integer::exponentials::LOG2_E;
use crate::table::integer::{Polynomial, Scaled};

/// An exponent of 2^`OUT_OF_RANGE` takes any format to 0 or ∞.
pub const OUT_OF_RANGE: i32 = 11;

/// A magnitude under 2¹⁶ in fixed point.
#[derive(Clone, Copy)]
pub struct Exponent<W> {
    pub whole: u32,
    pub fraction: W,
    /// Its leading bits, however small it is. The mantissa is from 1/4 up.
    size: Scaled<u32>,
}

impl<W: Word> Exponent<W> {
    /// Of `size`, whose mantissa goes on in `lower`.
    #[inline(always)]
    pub fn new<V: Word>(size: Scaled<V>, lower: V) -> Self {
        let (whole, fraction) = if size.exponent > 0 {
            let bits = size.exponent as u32 % 32;
            let carried = |word: V| word.resize::<u32>() >> (32 - bits);
            let fraction = size.mantissa.shifted_left(bits) | carried(lower).into();
            (carried(size.mantissa), fraction.resize())
        } else {
            (0, size.resize().aligned_to(0))
        };
        Self {
            whole,
            fraction,
            size: size.resize(),
        }
    }

    /// The product is exact until it is cut to fixed point: an error in the exponent becomes a
    /// relative error of the power.
    #[inline(always)]
    pub fn product<V: Word>(a: Scaled<V>, b: Scaled<V>) -> Self {
        let (high, low) = a.mantissa.times_in_full(b.mantissa);
        Self::new(Scaled::new(high, a.exponent + b.exponent), low)
    }

    /// The magnitude of 2 to this power, or to its opposite. Below 2^−`linear_bits`, by the chord.
    #[inline(always)]
    pub fn power<F: Binary>(
        self,
        drop: Polynomial<W>,
        linear_bits: u32,
        is_negative: bool,
    ) -> F::Bits {
        let Self {
            whole,
            fraction,
            size,
        } = self;
        if size.exponent <= 0 && fraction >> (W::BITS - linear_bits) == W::ZERO {
            // The distance from 1 at the seam, as a fraction. The optimiser works both out.
            let seam = W::TOP >> (linear_bits - 1);
            let (below, above) = (seam, seam.wrapping_neg());
            let distance = match is_negative {
                true => drop.times_sum(below, below),
                false => (W::TOP - drop.times_sum(above, above)) << 1,
            };
            let slope = match KEEPS_STORED_BITS {
                true => (core::f64::consts::LN_2 * 65536.0 + 0.5) as u32,
                false => (distance << linear_bits).resize::<u32>().high_half(),
            };
            let distance = Scaled::new(size.mantissa.high_half() * slope, size.exponent);
            return F::beside_one(distance, is_negative);
        }
        // The power is 2^(field − bias)·2^−f.
        let (field, f) = if is_negative {
            (F::BIAS - whole as i32, fraction)
        } else {
            let ceiling = whole + u32::from(fraction != W::ZERO);
            (F::BIAS + ceiling as i32, fraction.wrapping_neg())
        };
        let one = F::Bits::from(1);
        let half_steps = drop.times_sum(f, f).resize::<F::Bits>() >> (spare_bits::<F>() - 1);
        let steps = (half_steps + one) >> 1;
        if ((field - 2) as u32) < 2 * F::BIAS as u32 {
            (F::Bits::from(field as u32) << F::FRACTION_BITS) - steps
        } else if field > 1 {
            F::INFINITY
        } else {
            // Ties round down, which takes half of the least subnormal to 0.
            let below = (one << (F::FRACTION_BITS + 1)) - steps - one;
            (below.shifted_right((1 - field) as u32) + one) >> 1
        }
    }
}

/// The magnitude of a power whose exponent is out of range.
#[inline(always)]
pub fn saturated<F: Binary>(is_negative: bool) -> F::Bits {
    if is_negative {
        F::Bits::ZERO
    } else {
        F::INFINITY
    }
}

/// bˣ, given log₂ b unless that is 1.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn exp<F: Binary, W: Word>(
    drop: Polynomial<W>,
    linear_bits: u32,
    log2_base: Option<Scaled<u64>>,
    x: F,
) -> F {
    let (sign, magnitude) = x.split();
    let is_negative = sign != F::Bits::ZERO;
    if F::field(magnitude) as i32 >= F::BIAS + OUT_OF_RANGE {
        if magnitude > F::INFINITY {
            return F::NAN;
        }
        return F::join(F::Bits::ZERO, saturated::<F>(is_negative));
    }
    // Zero and the subnormals pass for other numbers that are too small to show.
    let size = F::unpack_normal(magnitude).resize::<W::AtLeast<F::Bits>>();
    let exponent = match log2_base {
        Some(factor) => Exponent::product(size, factor.resize()),
        None => Exponent::new(size, Word::ZERO),
    };
    F::join(
        F::Bits::ZERO,
        exponent.power::<F>(drop, linear_bits, is_negative),
    )
}

/// tanh x = d/(2 − d), where d = 1 − e^−2x. Here `drop` is fitted for relative error.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn tanh<F: Binary, W: Word>(drop: Polynomial<W>, x: F) -> F {
    let (sign, magnitude) = x.split();
    // 20 is 1.25·2⁴.
    let twenty = F::ONE + (F::Bits::from(4 * 4 + 1) << (F::FRACTION_BITS - 2));
    if magnitude >= twenty {
        if magnitude > F::INFINITY {
            return F::NAN;
        }
        return F::join(sign, F::ONE);
    }
    let t = F::unpack::<W>(magnitude)
        .times(Some(LOG2_E))
        .times_two_to(1);
    let Exponent {
        whole, fraction, ..
    } = Exponent::<W>::new(t, W::ZERO);
    // Read as a fraction, the drop is 1 − 2^−f. A small t has more digits than its fraction.
    let is_small = t.exponent <= 0;
    let dropped = drop.times_sum(if is_small { t.mantissa } else { fraction }, fraction);
    let d = if is_small {
        Scaled::new(dropped, t.exponent)
    } else {
        Scaled::new(!(!dropped).shifted_right(whole), 0)
    };
    let rest = Scaled::new(!d.aligned_to(1), 1);
    F::join(sign, F::pack(d.over(rest)).min(F::ONE))
}
