//! x·y + z with one rounding, where the processor has no instruction for it.
//!
//! The library routines do not all manage that. `libm` 0.2, which `std` links on many targets too,
//! rounds a subnormal `f32` twice, and in `f64` can overlook the bits that break a tie.

/// The product is exact in `f64`. An inexact sum is moved to its odd neighbour, which is no tie
/// between two `f32`s and has none between it and the true sum.
#[inline]
pub fn of_f32(x: f32, y: f32, z: f32) -> f32 {
    let (product, z) = (f64::from(x) * f64::from(y), f64::from(z));
    let sum = product + z;
    if !sum.is_finite() {
        return sum as f32;
    }
    // Knuth's two-sum.
    let added = sum - product;
    let missing = (product - (sum - added)) + (z - added);
    if missing == 0.0 {
        return sum as f32;
    }
    let towards_zero = sum.to_bits() - ((sum.to_bits() ^ missing.to_bits()) >> 63);
    f64::from_bits(towards_zero | 1) as f32
}

/// In integers of 128 bits.
pub fn of_f64(x: f64, y: f64, z: f64) -> f64 {
    if x == 0.0 || y == 0.0 || !x.is_finite() || !y.is_finite() {
        return x * y + z;
    } else if z == 0.0 {
        return x * y;
    } else if !z.is_finite() {
        return z;
    }
    let [x, y, z] = [x, y, z].map(Term::of);
    let product = Term {
        exponent: x.exponent + y.exponent,
        size: x.size * y.size,
        is_negative: x.is_negative != y.is_negative,
    };
    let (product, z) = (product.with_leading_zeros(1), z.with_leading_zeros(1));
    let (large, small) = (product.max(z), product.min(z));
    // Each term ends in 21 zeros or more. So if bits are lost here, at most one digit cancels.
    let aligned = shifted_to_odd(small.size, large.exponent - small.exponent);
    let size = match large.is_negative == small.is_negative {
        true => large.size + aligned,
        false => large.size - aligned,
    };
    match size {
        0 => 0.0,
        _ => Term { size, ..large }.rounded(),
    }
}

/// ±`size`·2^`exponent`. Those with as many leading zeros are ordered by magnitude.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Term {
    exponent: i32,
    size: u128,
    is_negative: bool,
}

impl Term {
    fn of(x: f64) -> Self {
        let (size, exponent, sign) = num_traits::Float::integer_decode(x);
        Self {
            exponent: exponent.into(),
            size: size.into(),
            is_negative: sign < 0,
        }
    }

    fn with_leading_zeros(self, zeros: u32) -> Self {
        let shift = self.size.leading_zeros() - zeros;
        Self {
            exponent: self.exponent - shift as i32,
            size: self.size << shift,
            ..self
        }
    }

    /// To nearest, and a tie to even.
    fn rounded(self) -> f64 {
        let Self { exponent, size, .. } = self.with_leading_zeros(0);
        // The leading bit adds 1 to the exponent field, as does a carry from rounding.
        let field = exponent + 127 + 1022;
        let size = shifted_to_odd(size, (-field).max(0));
        let (kept, rest) = (size >> 75, size << 53);
        let rounds_up = rest | kept & 1 > 1 << 127;
        let bits = ((field.max(0) as u64) << 52) + kept as u64 + u64::from(rounds_up);
        f64::from_bits(bits.min(f64::INFINITY.to_bits()) | u64::from(self.is_negative) << 63)
    }
}

/// `size` >> `bits`, made odd if that loses anything.
fn shifted_to_odd(size: u128, bits: i32) -> u128 {
    let kept = size.unbounded_shr(bits as u32);
    kept | u128::from(kept.unbounded_shl(bits as u32) != size)
}
