//! xʸ = 2^(y·log₂ |x|), and then its sign.
//!
//! A relative error δ in that product is one of δ·|ln result| in the result, however large y is:
//! up to 105δ in `f32` and 746δ in `f64`. Where one word's rounding is too much for that, the
//! logarithm and the product are carried in two.

use core::marker::PhantomData;

use super::{Facts, Formula, Numbers};
use crate::integer::{self, Binary};
use crate::kernel::exponential::power_of_two;
use crate::kernel::logarithm::{Factored, any_abnormal};
use crate::kernel::two_words::product;
use crate::lanes::bits::{fraction_bits, two_to};
use crate::lanes::{COMPARES_SLOWLY, Format, Single};
use crate::plan::{PowerPlan, Stored, Words, power as plan};
use crate::precision::Precision;

/// For results of type `T`.
pub struct Power<P, T>(PhantomData<(P, T)>);

impl<P: Precision, T: Stored> Power<P, T> {
    /// Whether one `f32` is enough for the logarithm.
    const FITS_ONE_SINGLE: bool = matches!(plan::<f32, f32>(P::MAX_ERROR).logarithm, Words::One(_));

    #[cold]
    #[inline(never)]
    fn evaluate_cold<S: Single + Numbers>(x: S, y: S) -> S {
        let (zero, one, infinity) = (x.constant(0.0), x.constant(1.0), x.constant(f64::INFINITY));
        let (a, huge) = (x.abs(), x.constant(HUGE_EXPONENT));
        let y = not_tiny(y).at_most(huge).at_least(huge.negated());
        if y.equals(zero) || x.equals(one) {
            one
        } else if !x.equals(x) || !y.equals(y) {
            x.constant(f64::NAN)
        } else if a.equals(zero) || a.equals(infinity) {
            let magnitude = S::select(a.equals(zero) == y.less(zero), infinity, zero);
            // An infinite x takes any y, as a zero does.
            signed(magnitude, zero.times_sign_of(x), y)
        } else {
            let plan = &const { plan::<_, T::Format>(P::MAX_ERROR) };
            signed(power(Factored::of(a), y, plan), x, y)
        }
    }
}

impl<P: Precision, T: Stored> Formula<2, 1> for Power<P, T> {
    const FACTS: Facts = Facts {
        has_slow_path: true,
        suits_integers: P::TENTHS <= f32::WIDENS_ABOVE && !Self::FITS_ONE_SINGLE,
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x, y]: [V; 2]) -> [V; 1] {
        let plan = &const { plan::<_, T::Format>(P::MAX_ERROR) };
        if COMPARES_SLOWLY {
            return [power(factored(x), y, plan)];
        }
        let y = not_tiny(y);
        let magnitude = power(factored(x), y, plan);
        // Signs would add a third to the time, and most bases have none.
        match x.any_bits_from(x.constant(-0.0)) {
            true => [signed(magnitude, x, y)],
            false => [magnitude],
        }
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x, y]: [B; 2]) -> [B; 1] {
        [integer::pow::<P, B>(x, y)]
    }

    /// A subnormal x, a huge y, infinity and NaN. Where comparisons are slow, also any x ≤ 0.
    #[inline(always)]
    fn is_rare<V: Numbers>([x, y]: [V; 2]) -> bool {
        let base = if COMPARES_SLOWLY { x } else { x.abs() };
        any_abnormal(base) || y.abs().any_bits_from(y.constant(HUGE_EXPONENT))
    }

    #[inline(always)]
    fn evaluate_rare<S: Single + Numbers>([x, y]: [S; 2]) -> [S; 1] {
        [Self::evaluate_cold(x, y)]
    }
}

/// From this |y| on, the power of any |x| but 1 is out of range.
const HUGE_EXPONENT: f64 = two_to(64);

/// Up to this |y|, the power of any x but 0 rounds to 1.
const fn least_exponent<E: Format>() -> f64 {
    two_to(-(fraction_bits::<E>() as i32) - 17)
}

/// y, moved to where no product with it underflows. The power stays the same.
#[inline(always)]
fn not_tiny<V: Numbers>(y: V) -> V {
    let magnitude = y
        .abs()
        .at_least(y.constant(const { least_exponent::<V::Element>() }));
    magnitude
        .times_sign_of(y)
        .only_where::<false>(y.equals(y.constant(0.0)))
}

/// |x|, for an x that is not rare.
#[inline(always)]
fn factored<V: Numbers>(x: V) -> Factored<V> {
    let a = if COMPARES_SLOWLY { x } else { x.abs() };
    // With this for a logarithm, every y but 0 takes 0ʸ out of range.
    let far = const { -4096.0 / least_exponent::<V::Element>() };
    Factored::of_normal(a).with_octaves_of_zero(a, far)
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

/// xʸ from |x|ʸ: an odd y keeps the sign of x, and a negative x needs a whole y.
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
