//! log₂ x = k + log₂ m, for x = 2ᵏ·m with √½ < m < √2.
//!
//! With s = (m − 1)/(m + 1), log₂ m is odd in s, and needs half the terms that it would in m.

use super::polynomial::polynomial;
use super::two_words::{minus, product, residual};
use crate::lanes::bits::{bias, fraction_bits, two_to};
use crate::lanes::normal::least_normal;
use crate::lanes::{COMPARES_SLOWLY, Format, Lanes};
use crate::table::Tabulated;
use crate::table::exponential::PreciseLogarithm;

/// Whether a lane is anything but positive and normal.
#[inline(always)]
pub fn any_abnormal<V: Lanes>(x: V) -> bool {
    // This takes the positive normal numbers to the patterns below 2^bias, and no others.
    let rank = x.bits_minus(x.constant(const { least_normal::<V::Element>() }));
    rank.any_bits_from(x.constant(const { two_to(bias::<V::Element>()) }))
}

/// Where x is positive and finite.
#[inline(always)]
pub fn has_logarithm<V: Lanes>(x: V) -> V::Mask {
    let (zero, is_finite) = (x.constant(0.0), x.less(x.constant(f64::INFINITY)));
    if const { COMPARES_SLOWLY } {
        // LLVM would make the two comparisons below a test of the float's class, in 20 instructions.
        return zero.less(V::select(is_finite, x, zero));
    }
    zero.less(x) & is_finite
}

/// A positive number, as 2ᵏ·m.
#[derive(Clone, Copy)]
pub struct Factored<V> {
    /// k.
    pub octaves: V,
    /// k times [`INTEGRAL`](Format::INTEGRAL), which vectors get with one step less.
    pub steps: V,
    pub m: V,
    pub s: V,
}

impl<V: Lanes<Element: Tabulated>> Factored<V> {
    /// For a positive normal x. Any other gives some k, and an m in its range.
    #[inline(always)]
    pub fn of_normal(x: V) -> Self {
        let above = x.bits_minus(x.splat(const { V::Element::EXPONENTIALS.root_half }));
        let field = above.bits_and(x.constant(f64::NEG_INFINITY));
        let m = x.bits_minus(field);
        let one = x.constant(1.0);
        Self {
            octaves: field.bits_to_number(const { fraction_bits::<V::Element>() }),
            steps: field.bits_to_number(0),
            m,
            s: (m - one) / (m + one),
        }
    }

    /// The same, for a subnormal x too. Where that is not `is_ordinary`, it gives those of 1.
    ///
    /// The optimiser may test a subnormal x by its bits, though denormals-are-zero is set. So no step
    /// here depends on that mode: x comes into range by its bits too, and not by a product.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    pub fn of(x: V, is_ordinary: V::Mask) -> Self {
        let x = V::select(is_ordinary, x, x.constant(1.0));
        let least = x.constant(const { least_normal::<V::Element>() });
        let is_small = x.less(least);
        if !V::any(is_small) {
            return Self::of_normal(x);
        }
        let integral = x.constant(V::Element::INTEGRAL);
        let lift = (least * integral).only_where::<true>(is_small);
        let mut raised = Self::of_normal(x.bits_plus(lift) - lift);
        let octaves = x.constant(const { fraction_bits::<V::Element>() as f64 });
        raised.octaves = raised.octaves - octaves.only_where::<true>(is_small);
        raised.steps = raised.octaves * integral;
        raised
    }

    /// log₂ m + `addend`.
    #[inline(always)]
    pub fn fraction_plus(self, addend: V, odd: &[V::Element]) -> V {
        self.s.mul_add(polynomial(self.s * self.s, odd), addend)
    }

    /// log₂ m.
    #[inline(always)]
    pub fn fraction(self, odd: &[V::Element]) -> V {
        self.s * polynomial(self.s * self.s, odd)
    }

    /// log₂ x, rounded, and what is missing from it.
    ///
    /// The term in s is an exact product, and the rest is under 1/100 of log₂ m. With an
    /// `exact_cube`, what is left to round is under 1/5000.
    #[inline(always)]
    pub fn in_two_words(self, table: &PreciseLogarithm<V::Element>, exact_cube: bool) -> (V, V) {
        let Self { octaves, m, s, .. } = self;
        let (one, c1, c3) = (
            s.constant(1.0),
            s.splat(table.linear[0]),
            s.splat(table.cubic[0]),
        );
        let (linear, linear_low) = product(c1, s);
        let (square, square_low) = product(s, s);
        let (cube, cube_low) = product(square, s);
        let higher = polynomial(square, table.higher);

        // The quotient s left this remainder, which adds c₁·remainder/(2 + 2s) to the logarithm.
        let remainder = residual(minus(s), m - one, (m - one) - (s + s));
        let slope = (one - s) + (square - cube);
        let mut small = (remainder * slope).mul_add(c1 * s.constant(0.5), linear_low);
        small = s.mul_add(s.splat(table.linear[1]), small);
        if !exact_cube {
            small = cube.mul_add(square.mul_add(higher, c3), small);
            let high = octaves + (linear + small);
            return (high, ((octaves - high) + linear) + small);
        }
        let (cubic, cubic_low) = product(c3, cube);
        small = square_low
            .mul_add(s, cube_low)
            .mul_add(c3, small + cubic_low);
        small = cube.mul_add(square.mul_add(higher, s.splat(table.cubic[1])), small);
        let high = octaves + (linear + (cubic + small));
        (high, (((octaves - high) + linear) + cubic) + small)
    }
}
