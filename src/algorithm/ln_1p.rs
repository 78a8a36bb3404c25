//! ln(1 + x) = k·ln 2 + ln(1 + n), for 1 + x = 2ᵏ·(1 + n) with 1 + n between √½ and √2.
//!
//! The rounded sum 1 + x only picks k. Then n = x·2⁻ᵏ + (2⁻ᵏ − 1) rounds once, and is x itself next
//! to zero. The logarithm is odd in w = 2n/(2 + n).

use core::f64::consts::SQRT_2;
use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, SlowPath};
use crate::integer::{Binary, Family, in_words, near_zero::ln_1p};
use crate::kernel::exponential::less_octaves;
use crate::kernel::logarithm::{any_abnormal, has_logarithm};
use crate::kernel::polynomial::polynomial;
use crate::lanes::{Format, Widen, normal};
use crate::plan::{NaturalPlan, natural};
use crate::precision::Precision;
use crate::table::Tabulated;
use crate::table::integer::logarithms::NATURAL;

pub struct LogarithmOfSum<P>(PhantomData<P>);

impl<P: Precision> Algorithm<1, 1> for LogarithmOfSum<P> {
    const FACTS: Facts = Facts {
        slow_path: SlowPath::Near,
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [logarithm_of_sum(x, &const { plan(P::MAX_ERROR, V::FUSED) })]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [in_words!(ln_1p, Family::Beyond(NATURAL.ladder), x)]
    }

    #[inline(always)]
    fn is_rare<V: Numbers>([x]: [V; 1]) -> bool {
        any_abnormal(x + x.constant(1.0))
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x]: [V; 1]) -> [V; 1] {
        let (pole, is_ordinary) = (x.constant(-1.0), has_logarithm(x + x.constant(1.0)));
        // +∞ and NaN are their own logarithms.
        let special = V::select(x.less(pole), x.constant(f64::NAN), x);
        let special = V::select(x.equals(pole), x.constant(f64::NEG_INFINITY), special);
        if !V::any(is_ordinary) {
            return [special];
        }
        let [ordinary] = Self::evaluate([x.only_where::<true>(is_ordinary)]);
        [V::select(is_ordinary, ordinary, special)]
    }
}

/// The contract allows two roundings of a large result. Fused steps take one, which leaves the
/// other for the error of ln 2.
pub const fn plan<E: Tabulated>(allowed: f64, fused: bool) -> NaturalPlan<E> {
    let of_factor = E::EXPONENTIALS.natural.from_octaves.error;
    let by_product = if fused { 0.0 } else { of_factor };
    natural(E::EXPONENTIALS.logarithm_of_sum, allowed, by_product)
}

/// For a finite x > −1.
#[inline(always)]
pub fn logarithm_of_sum<V: Numbers>(x: V, plan: &NaturalPlan<V::Element>) -> V {
    let (one, two) = (x.constant(1.0), x.constant(2.0));
    // −k, in the place of an exponent. With that sign, a zero keeps its own through each sum below.
    let below = x.constant(SQRT_2).bits_minus(x + one);
    let field = below.bits_and(x.constant(f64::NEG_INFINITY));
    // 2⁻ᵏ can be subnormal. Twice that is normal or 0.
    let n = (two - two.bits_plus(field)).mul_add(x.constant(-0.5), x.bits_plus(field));
    let w = (n + n) / (n + two);
    let fraction = w * polynomial(normal::square(w), plan.p);
    let step = const { 1.0 / V::Element::INTEGRAL };
    less_octaves(fraction, field.bits_to_number(0), step, plan)
}
