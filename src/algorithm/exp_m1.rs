//! eˣ − 1 = 2ᵏ·(eʳ − 1) + (2ᵏ − 1), for x = k·ln 2 + r. Next to zero k is 0, and nothing cancels.

use core::f64::consts::LN_2;
use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers};
use crate::integer::{Binary, Family, in_words, near_zero};
use crate::kernel::exponential::{less_octaves, shift};
use crate::kernel::polynomial::polynomial;
use crate::kernel::two_words::minus;
use crate::lanes::bits::{bias, fraction_bits};
use crate::lanes::normal;
use crate::plan::{NaturalPlan, natural};
use crate::precision::Precision;
use crate::table::Tabulated;
use crate::table::integer::exponentials::EXP_M1;

/// From here down, the result rounds to −1.
const FLAT: f64 = -40.0;

pub struct ExponentialMinusOne<P>(PhantomData<P>);

impl<P: Precision> Algorithm<1, 1> for ExponentialMinusOne<P> {
    const FACTS: Facts = Facts::plain(P::TENTHS);

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [exp_m1(x, &const { plan(P::MAX_ERROR, V::FUSED) })]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [in_words!(near_zero::exp_m1, Family::Own(EXP_M1), x)]
    }
}

/// An error in k·ln 2 becomes a relative error of the result. Only a fused product adds none.
pub const fn plan<E: Tabulated>(allowed: f64, fused: bool) -> NaturalPlan<E> {
    let rounding = if fused { 0.0 } else { 0.5 / E::INTEGRAL };
    let by_product = E::EXPONENTIALS.natural.from_octaves.error + rounding;
    natural(E::EXPONENTIALS.exp_m1, allowed, by_product)
}

#[inline(always)]
pub fn exp_m1<V: Numbers>(x: V, plan: &NaturalPlan<V::Element>) -> V {
    // The result has overflowed by here, and k is still at most bias + 1.
    let greatest = x.constant(const { LN_2 * (bias::<V::Element>() as f64 + 1.25) });
    let x = x.at_most(greatest).at_least(x.constant(FLAT));
    let scale = const { V::Element::EXPONENTIALS.natural };
    let shift = x.constant(const { shift::<V::Element>(bias::<V::Element>() - 1) });
    let shifted = x.mul_add(x.splat(scale.to_octaves.value), shift);
    let r = less_octaves(x, shifted - shift, 1.0, plan);
    // 2ᵏ can overflow where the result does not. So this is 2ᵏ⁻¹·(2·(eʳ − 1) + 2 − 2¹⁻ᵏ).
    let half_power = shifted.bits_up(const { fraction_bits::<V::Element>() });
    let one = x.constant(1.0);
    let reciprocal = one.bits_plus(one).bits_minus(half_power);
    // Negated, the difference keeps the sign of a zero.
    let whole = minus(reciprocal - x.constant(2.0));
    r.mul_add(polynomial(normal::signed_argument(r), plan.p), whole) * half_power
}
