//! ∛x = x·y²·(1 − d)^(−⅔), for a guess y of 1/∛|x| and its rest d = 1 − |x|·y³.
//!
//! A float's bits are nearly its logarithm, so a third of them gives the guess. That is exact at the
//! powers of 8 and linear between powers of 2, which keeps |x|·y³ from 1 to 81/64. There is no
//! division, and zeros and signs take care of themselves.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, SlowPath};
use crate::integer::{Binary, roots};
use crate::kernel::polynomial::polynomial;
use crate::kernel::two_words::minus;
use crate::lanes::bits::{any_extreme, bias, fraction_bits, two_to};
use crate::lanes::normal::least_normal;
use crate::lanes::{Format, Widen};
use crate::plan::cheapest;
use crate::precision::Precision;
use crate::table::Tabulated;

/// Thrice this many octaves make any subnormal number normal.
const LIFT: i32 = 18;

pub struct CubeRoot<P>(PhantomData<P>);

impl<P: Precision> Algorithm<1, 1> for CubeRoot<P> {
    const FACTS: Facts = Facts {
        slow_path: SlowPath::Far,
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [cube_root(x, const { plan(P::MAX_ERROR) })]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [roots::cbrt::<P, B>(x)]
    }

    /// Subnormal numbers, infinity and NaN.
    #[inline(always)]
    fn is_rare<V: Numbers>([x]: [V; 1]) -> bool {
        any_extreme([x], const { 1 - bias::<V::Element>() })
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x]: [V; 1]) -> [V; 1] {
        let is_finite = x.abs().less(x.constant(f64::INFINITY));
        if !V::any(is_finite) {
            return [x];
        }
        let least = x.constant(const { least_normal::<V::Element>() });
        let (is_small, one) = (x.abs().less(least), x.constant(1.0));
        let up = V::select(is_small, x.constant(const { two_to(3 * LIFT) }), one);
        let down = V::select(is_small, x.constant(const { two_to(-LIFT) }), one);
        let [root] = Self::evaluate([x.only_where::<true>(is_finite) * up]);
        [V::select(is_finite, root * down, x)]
    }
}

pub const fn plan<E: Tabulated>(allowed: f64) -> &'static [E] {
    cheapest(E::EXPONENTIALS.cube_root, allowed).p
}

/// For a normal x, or a zero.
#[inline(always)]
pub fn cube_root<V: Numbers>(x: V, p: &[V::Element]) -> V {
    let (size, y) = (x.abs(), guess(x.abs()));
    let square = y * y;
    let d = minus(size * y).mul_add(square, x.constant(1.0));
    (x * square) * polynomial(d, p)
}

/// The bits of the sign and the exponent: 9 or 12.
const fn upper_bits<E: Format>() -> u32 {
    bias::<E>().ilog2() + 3
}

/// 4/3 of the bits of 1, less a third of those of `size`. Vectors cannot divide integers, so the
/// leading bits go through the fraction of a float whose last place is 1.
#[inline(always)]
fn guess<V: Numbers>(size: V) -> V {
    let places = const { upper_bits::<V::Element>() };
    let origin = const {
        let octave = 1_u64 << (fraction_bits::<V::Element>() - upper_bits::<V::Element>());
        let (one, integral) = (
            bias::<V::Element>() as u64 * octave,
            V::Element::INTEGRAL as u64,
        );
        (4 * (integral + one) / 3) as f64
    };
    let leading = size
        .bits_down(places)
        .bits_plus(size.constant(V::Element::INTEGRAL));
    let guess = leading.mul_add(size.constant(-1.0 / 3.0), size.constant(origin));
    guess.bits_up(places)
}
