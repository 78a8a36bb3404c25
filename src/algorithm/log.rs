//! The logarithm to each of the three bases: log₂ x, converted.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, SlowPath};
use crate::integer::{Binary, Family, in_words, logarithm::log};
use crate::kernel::logarithm::{Factored, any_abnormal, has_logarithm};
use crate::kernel::polynomial::polynomial;
use crate::kernel::two_words::minus;
use crate::lanes::{Format, Widen};
use crate::plan::{Base, Conversion, LogarithmPlan, Stored};
use crate::precision::Precision;
use crate::table::integer::{self, logarithms::BINARY, logarithms::DECIMAL, logarithms::NATURAL};

/// In integers, in the order of [`Base::ALL`].
const BASES: [integer::Logarithm; 3] = [BINARY, NATURAL, DECIMAL];

/// For the base `Base::ALL[BASE]`, and results of type `T`.
pub struct Logarithm<P, T, const BASE: usize>(PhantomData<(P, T)>);

impl<P: Precision, T: Stored, const BASE: usize> Logarithm<P, T, BASE> {
    const fn plan<V: Numbers>() -> LogarithmPlan<V::Element> {
        Base::ALL[BASE].logarithm::<_, T::Format>(P::MAX_ERROR, V::FUSED)
    }
}

impl<P: Precision, T: Stored, const BASE: usize> Algorithm<1, 1> for Logarithm<P, T, BASE> {
    const FACTS: Facts = Facts {
        slow_path: SlowPath::Near,
        starts_at_zero: true,
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [logarithm(
            Factored::of_normal(x),
            &const { Self::plan::<V>() },
        )]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        let base = const { BASES[BASE] };
        [in_words!(log, Family::Logarithm(BASES[BASE]), base, x)]
    }

    #[inline(always)]
    fn is_rare<V: Numbers>([x]: [V; 1]) -> bool {
        any_abnormal(x)
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x]: [V; 1]) -> [V; 1] {
        let (zero, is_ordinary) = (x.constant(0.0), has_logarithm(x));
        // +∞ and NaN are their own logarithms. A subnormal x may count as zero here.
        let special = V::select(x.less(x.constant(1.0)), x.constant(f64::NEG_INFINITY), x);
        let special = V::select(x.less(zero), x.constant(f64::NAN), special);
        if !V::any(is_ordinary) {
            return [special];
        }
        let ordinary = logarithm(Factored::of(x, is_ordinary), &const { Self::plan::<V>() });
        [V::select(is_ordinary, ordinary, special)]
    }
}

#[inline(always)]
pub fn logarithm<V: Numbers>(x: Factored<V>, plan: &LogarithmPlan<V::Element>) -> V {
    let k = x.octaves;
    match *plan {
        LogarithmPlan::Undivided(p, octave) => {
            let p = polynomial(x.m, p);
            let step = k.constant(octave / V::Element::INTEGRAL);
            x.steps.mul_add(step, x.m.mul_add(p, minus(p)))
        }
        LogarithmPlan::Odd(p, Conversion::None) => x.fraction_plus(k, p),
        LogarithmPlan::Odd(p, Conversion::Product(scale)) => {
            x.fraction_plus(k, p) * k.splat(scale.from_octaves.value)
        }
        LogarithmPlan::Odd(p, Conversion::Split(scale)) => {
            let (factor, [high, low]) = (k.splat(scale.from_octaves.value), scale.octave);
            let rest = x.fraction(p).mul_add(factor, k * k.splat(low));
            k.mul_add(k.splat(high), rest)
        }
    }
}
