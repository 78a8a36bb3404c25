//! The hyperbolic tangent, by its addition theorem: x = k·ln 2/2 + r, and tanh(k·ln 2/2) is
//! (2ᵏ − 1)/(2ᵏ + 1). So there is one piece, with no cancellation next to zero.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers};
use crate::integer::{Binary, Family, exponential::tanh, in_words};
use crate::kernel::exponential::shift;
use crate::kernel::polynomial::polynomial;
use crate::kernel::two_words::minus;
use crate::lanes::bits::{bias, fraction_bits};
use crate::lanes::normal;
use crate::plan::cheapest;
use crate::precision::Precision;
use crate::table::Tabulated;
use crate::table::integer::exponentials::HYPERBOLIC_TANGENT;

/// From here on, 2ᵏ − 1 and 2ᵏ + 1 round to the same number, and the result is 1.
const FLAT: f64 = 20.0;

pub struct HyperbolicTangent<P>(PhantomData<P>);

impl<P: Precision> Algorithm<1, 1> for HyperbolicTangent<P> {
    const FACTS: Facts = Facts::plain(P::TENTHS);

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [hyperbolic_tangent(x, const { plan(P::MAX_ERROR) })]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [in_words!(tanh, Family::Own(HYPERBOLIC_TANGENT), x)]
    }
}

pub const fn plan<E: Tabulated>(allowed: f64) -> &'static [E] {
    cheapest(E::EXPONENTIALS.hyperbolic_tangent, allowed).p
}

#[inline(always)]
pub fn hyperbolic_tangent<V: Numbers>(x: V, odd: &[V::Element]) -> V {
    let x = x.at_most(x.constant(FLAT)).at_least(x.constant(-FLAT));
    let scale = const { V::Element::EXPONENTIALS.natural };
    let shift = x.constant(const { shift::<V::Element>(bias::<V::Element>()) });
    let shifted = x.mul_add(x.splat(scale.to_octaves.value) * x.constant(2.0), shift);
    // One word of ln 2 is enough: the slope falls faster than k grows.
    let r = (shifted - shift).mul_add(x.splat(scale.from_octaves.value) * x.constant(-0.5), x);
    let t = r * polynomial(normal::square(r), odd);
    let power = shifted.bits_up(const { fraction_bits::<V::Element>() });
    // For −k both are the same but for a sign and a factor 2ᵏ, so the result is odd to the bit.
    // Negated, the difference keeps the sign of a zero.
    let (below, above) = (minus(x.constant(1.0) - power), power + x.constant(1.0));
    t.mul_add(above, below) / t.mul_add(below, above)
}
