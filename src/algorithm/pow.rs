//! xʸ = 2^(y·log₂ |x|), and then its sign.
//!
//! A relative error δ in that product is one of δ·|ln result| in the result, however large y is:
//! up to 105δ in `f32` and 746δ in `f64`. Where one word's rounding is too much for that, the
//! logarithm and the product are carried in two.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, SlowPath};
use crate::integer::{Binary, Family, in_words, power::pow};
use crate::kernel::exponential::power_of_two;
use crate::kernel::logarithm::{Factored, any_abnormal, has_logarithm};
use crate::kernel::two_words::product;
use crate::lanes::bits::{any_extreme, fraction_bits, two_to};
use crate::lanes::{COMPARES_SLOWLY, Format, Widen};
use crate::plan::{self, PowerPlan, Stored, Words, allowed};
use crate::precision::Precision;

/// For results of type `T`.
pub struct Power<P, T>(PhantomData<(P, T)>);

impl<P: Precision, T: Stored> Power<P, T> {
    /// Whether one `f32` is enough for the logarithm.
    const FITS_ONE_SINGLE: bool = matches!(
        plan::power::<f32, f32>(P::MAX_ERROR, false).logarithm,
        Words::One(_)
    );

    const fn plan<V: Numbers>() -> PowerPlan<V::Element> {
        plan::power::<_, T::Format>(allowed::<T, V::Element>(P::TENTHS), V::IS_WIDENED)
    }
}

impl<P: Precision, T: Stored> Algorithm<2, 1> for Power<P, T> {
    const FACTS: Facts = Facts {
        slow_path: SlowPath::Near,
        suits_integers: P::TENTHS <= f32::WIDENS_ABOVE && !Self::FITS_ONE_SINGLE,
        suits_widening: !Self::FITS_ONE_SINGLE,
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x, y]: [V; 2]) -> [V; 1] {
        let plan = &const { Self::plan::<V>() };
        [power(Factored::of_normal(x), y, plan)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x, y]: [B; 2]) -> [B; 1] {
        let bits = const { Family::PowerExponential.linear_bits::<B>(P::TENTHS) };
        if const { Family::PowerExponential.is_narrow::<B>(P::TENTHS) } {
            let drop = const { Family::PowerExponential.narrow::<B>(P::TENTHS) };
            [in_words!(pow, Family::PowerLogarithm, drop, bits, x, y)]
        } else {
            let drop = const { Family::PowerExponential.wide::<B>(P::TENTHS) };
            [in_words!(pow, Family::PowerLogarithm, drop, bits, x, y)]
        }
    }

    /// An x that is not positive and normal, and a y that is huge, NaN or next to zero.
    #[inline(always)]
    fn is_rare<V: Numbers>([x, y]: [V; 2]) -> bool {
        any_abnormal(x)
            || match const { COMPARES_SLOWLY || V::IS_WIDENED } {
                true => y.abs().any_bits_from(y.constant(HUGE_EXPONENT)),
                false => any_extreme([y], const { least_octave::<V::Element>() }),
            }
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x, y]: [V; 2]) -> [V; 1] {
        let (a, y) = (x.abs(), moderate(y));
        let (is_ordinary, mut result) = (has_logarithm(a), power_of_an_end(a, y));
        if V::any(is_ordinary) {
            let plan = &const { Self::plan::<V>() };
            let ordinary = power(Factored::of(a, is_ordinary), y, plan);
            result = V::select(is_ordinary, ordinary, result);
        }
        [with_special_cases(result, x, y, is_ordinary)]
    }
}

/// From this |y| on, the power of any |x| but 1 is out of range.
const HUGE_EXPONENT: f64 = two_to(64);

/// Up to |y| = 2^this, the power of any x but 0 rounds to 1.
const fn least_octave<E: Format>() -> i32 {
    -(fraction_bits::<E>() as i32) - 17
}

/// y, moved to where no product with it underflows or overflows. The power stays the same.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
fn moderate<V: Numbers>(y: V) -> V {
    let least = y.constant(const { two_to(least_octave::<V::Element>()) });
    let magnitude = y.abs().at_least(least).at_most(y.constant(HUGE_EXPONENT));
    magnitude
        .times_sign_of(y)
        .only_where::<false>(y.equals(y.constant(0.0)))
}

/// 0 and ∞ are their own powers, or each other's.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
fn power_of_an_end<V: Numbers>(a: V, y: V) -> V {
    let infinity = a.constant(f64::INFINITY);
    let end = infinity.only_where::<false>(a.less(a.constant(1.0)));
    V::select(y.less(a.constant(0.0)), infinity.bits_minus(end), end)
}

/// xʸ from |x|ʸ, by the rules for signs, NaN and 1.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
fn with_special_cases<V: Numbers>(mut result: V, x: V, y: V, is_ordinary: V::Mask) -> V {
    let (zero, one) = (x.constant(0.0), x.constant(1.0));
    if x.any_bits_from(x.constant(-0.0)) {
        // An infinite x takes any y, as a zero does.
        let sign = one.only_where::<true>(is_ordinary).times_sign_of(x);
        result = signed(result, sign, y);
    }
    let result = V::select(x.equals(x) & y.equals(y), result, x.constant(f64::NAN));
    V::select(y.equals(zero) | x.equals(one), one, result)
}

#[inline(always)]
pub fn power<V: Numbers>(x: Factored<V>, y: V, plan: &PowerPlan<V::Element>) -> V {
    let (octaves, low) = match &plan.logarithm {
        Words::One(odd) => (y * x.fraction_plus(x.octaves, odd), None),
        Words::Two(table, exact_cube) => {
            let (high, low) = x.in_two_words(table, *exact_cube);
            let (octaves, missing) = product(y, high);
            (octaves, Some(y.mul_add(low, missing)))
        }
    };
    power_of_two(octaves, low, &plan.exponential)
}

/// An odd y keeps the sign of x, and a negative x needs a whole y.
#[inline(always)]
fn signed<V: Numbers>(magnitude: V, x: V, y: V) -> V {
    let (zero, one) = (x.constant(0.0), x.constant(1.0));
    let a = y.abs();
    let pairs = (a * x.constant(0.5)).round();
    let rest = (a - (pairs + pairs)).abs();
    let is_undefined = x.less(zero) & !(rest.equals(zero) | rest.equals(one));
    let result = V::select(rest.equals(one), magnitude.times_sign_of(x), magnitude);
    V::select(is_undefined, x.constant(f64::NAN), result)
}
