//! Products that keep what their rounding loses.

use crate::lanes::Lanes;
use crate::lanes::bits::fraction_bits;

/// a·b + c, for a c that cancels all but the product's last bits.
///
/// Unfused, the halves of a and b give exact products. Only that of a's lower half rounds, and it
/// is under 2⁻¹¹ of the whole in `f32`, and 2⁻²⁵ in `f64`.
#[inline(always)]
pub fn residual<V: Lanes>(a: V, b: V, c: V) -> V {
    if const { V::FUSED } {
        return a.mul_add(b, c);
    }
    let (upper_a, upper_b) = (upper_half(a), upper_half(b));
    ((upper_a * upper_b + c) + upper_a * (b - upper_b)) + (a - upper_a) * b
}

/// a·b, rounded, and what is missing from it.
#[inline(always)]
pub fn product<V: Lanes>(a: V, b: V) -> (V, V) {
    let rounded = a * b;
    (rounded, residual(a, b, minus(rounded)))
}

/// −x, in the form that the compiler folds into a multiply-add.
#[inline(always)]
pub fn minus<V: Lanes>(x: V) -> V {
    x.constant(-0.0) - x
}

/// The leading 12 or 26 bits.
#[inline(always)]
fn upper_half<V: Lanes>(x: V) -> V {
    let places = const { fraction_bits::<V::Element>() / 2 + 1 };
    x.bits_down(places).bits_up(places)
}
