//! The tangent.

use super::Numbers;
use super::angle::Restore;
use crate::kernel::polynomial::polynomial;
use crate::kernel::refinement::reciprocal;
use crate::lanes::{Format, Lanes, normal};
use crate::plan::{Circular, Plan};
use crate::reduce::{Folded, Period, Rest};

pub struct Tangent;

impl Restore<1> for Tangent {
    const FUNCTION: Circular = Circular::Tan;
    const PERIOD: Period = Period::HalfPi;

    #[inline(always)]
    fn from_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> [V; 1] {
        let (numerator, denominator) = fraction_of_rest(x, plan);
        [numerator / denominator]
    }

    /// No float is an odd multiple of π/2, so the denominator is normal.
    #[inline(always)]
    fn from_rest_by_estimates<V: Numbers>(
        x: Rest<V>,
        plan: &Plan<V::Element>,
        terms: usize,
    ) -> [V; 1] {
        let (numerator, denominator) = fraction_of_rest(x, plan);
        [numerator * reciprocal(denominator, terms)]
    }

    /// The two angles are complementary: the size comes from the smaller, the sign from sin/cos.
    #[inline(always)]
    fn from_folded<V: Numbers>(x: Folded<V>, plan: &Plan<V::Element>) -> [V; 1] {
        let (rise, run) = (x.for_sine.abs(), x.for_cosine.abs());
        let (angle, steep, one) = (rise.at_most(run), run.less(rise), run.constant(1.0));
        let ratio = if const { V::Element::HAS_LOW_WORD } {
            // cot a = c·cot(c·a) for tiny a, and c·a loses no bits to underflow in radians.
            let tiny = run.less(run.constant(1e-200));
            let c = V::select(tiny, run.constant((1_u128 << 100) as f64), one);
            c * tangent(x.unit.to_radians(c * angle), steep, plan.odd, plan.even)
        } else {
            tangent(x.unit.to_radians(angle), steep, plan.odd, plan.even)
        };
        let size = V::select(rise.equals(run), one, ratio);
        [size.times_sign_of(x.sign.times_sign_of(x.for_sine).times_sign_of(x.for_cosine))]
    }
}

/// tan(kπ/2 + r) is tan r for even k, and −cot r for odd k.
#[inline(always)]
fn fraction_of_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> (V, V) {
    let r = x.r.negated_if_odd(x.count).times_sign_of(x.sign);
    fraction(
        r,
        normal::square(x.r),
        x.count.is_odd(),
        plan.odd,
        plan.even,
    )
}

/// tan r = r·p(r²)/q(r²) on [−π/4, π/4]. Where `invert` is set the halves swap, for cot r from the
/// one division.
#[inline(always)]
pub fn tangent<V: Lanes>(r: V, invert: V::Mask, p: &[V::Element], q: &[V::Element]) -> V {
    let (numerator, denominator) = fraction(r, normal::square(r), invert, p, q);
    numerator / denominator
}

/// Its halves, given z = r². The sign of r may then come late.
#[inline(always)]
fn fraction<V: Lanes>(r: V, z: V, invert: V::Mask, p: &[V::Element], q: &[V::Element]) -> (V, V) {
    let (odd, even) = (r * polynomial(z, p), polynomial(z, q));
    let numerator = V::select(invert, even, odd);
    match const { V::ABILITIES.branches_on_twin_selections } {
        true => (numerator, odd.bits_plus(even).bits_minus(numerator)),
        false => (numerator, V::select(invert, odd, even)),
    }
}
