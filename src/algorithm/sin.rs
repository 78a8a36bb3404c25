//! The sine.

use super::Numbers;
use super::angle::Restore;
use crate::domain::Unit;
use crate::kernel::sine::sine;
use crate::lanes::Format;
use crate::plan::{Circular, Plan};
use crate::reduce::{Folded, Rest};

pub struct Sine;

impl Restore<1> for Sine {
    const FUNCTION: Circular = Circular::Sin;

    /// sin(kπ + r) = (−1)^k·sin r
    #[inline(always)]
    fn from_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> [V; 1] {
        let sign = x.sign.negated_if_odd(x.count);
        [sine(x.r, sign, plan.odd)]
    }

    #[inline(always)]
    fn from_folded<V: Numbers>(x: Folded<V>, plan: &Plan<V::Element>) -> [V; 1] {
        [sine(x.unit.to_radians(x.for_sine), x.sign, plan.odd)]
    }

    #[inline(always)]
    fn of_turns<V: Numbers>(x: V, plan: &Plan<V::Element>) -> [V; 1] {
        // On a Cortex-M, a comparison of floats and its selection cost four instructions.
        if const { cfg!(cortex_m_fpu) && !V::Element::HAS_LOW_WORD } {
            [by_half_turns(x, plan.odd)]
        } else {
            Self::from_folded(Folded::of_turns(x), plan)
        }
    }
}

/// sin(k/2 + r) = (−1)^k·sin r, in turns. It gives the bits of the fold, with one comparison.
#[inline(always)]
fn by_half_turns<V: Numbers>(x: V, odd: &[V::Element]) -> V {
    // Adding these rounds to whole and to half turns. An x that is too large for that is a
    // multiple of a half, and so is what the first rounding leaves of it.
    let whole = x.constant(1.5 * V::Element::INTEGRAL);
    let half = x.constant(0.75 * V::Element::INTEGRAL);
    let wrapped = x + (whole - (x + whole));
    let count = wrapped + half;
    let r = wrapped + (half - count);
    let zero = x.constant(0.0);
    let sin = sine(Unit::Turn.to_radians(r), zero, odd).negated_if_odd(count);
    // A zero r is positive, and a zero sine has the sign of x.
    V::select(r.equals(zero), r * x, sin)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::domain::Reduction;
    use crate::lanes::Scalar;
    use crate::plan;

    fn compare_with_the_fold(stride: usize) {
        let plan = plan::circular::<f32, f32>(Circular::Sin, 32, Reduction::Exact, false);
        let quarters = (-64..64).map(|k| k as f32 / 4.0);
        for x in (0..=u32::MAX)
            .step_by(stride)
            .map(f32::from_bits)
            .chain(quarters)
        {
            let lanes = Scalar::<f32, false>(x);
            let [Scalar(folded)] = Sine::from_folded(Folded::of_turns(lanes), &plan);
            let Scalar(sin) = by_half_turns(lanes, plan.odd);
            assert!(
                sin.to_bits() == folded.to_bits() || sin.is_nan() && folded.is_nan(),
                "{x:e}"
            );
        }
    }

    #[test]
    fn half_turns_give_the_bits_of_the_fold() {
        compare_with_the_fold(16_384);
        compare_with_the_fold(16_381);
    }

    #[test]
    #[ignore = "takes a minute in a release build"]
    fn half_turns_give_the_bits_of_the_fold_for_every_f32() {
        compare_with_the_fold(1);
    }
}
