//! The sine and the cosine, from one reduction.

use super::Numbers;
use super::angle::Restore;
use super::cos::Cosine;
use super::sin::Sine;
use crate::kernel::sine::unclamped;
use crate::plan::{Circular, Plan};
use crate::reduce::{Folded, Rest};

pub struct SineAndCosine;

impl Restore<2> for SineAndCosine {
    const FUNCTION: Circular = Circular::SinCos;

    #[inline(always)]
    fn from_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> [V; 2] {
        [Sine::from_rest(x, plan)[0], Cosine::from_rest(x, plan)[0]]
    }

    #[inline(always)]
    fn from_folded<V: Numbers>(x: Folded<V>, plan: &Plan<V::Element>) -> [V; 2] {
        let [sin] = Sine::from_folded(x, plan);
        if const { !V::ABILITIES.branches_on_twin_selections } {
            return [sin, Cosine::from_folded(x, plan)[0]];
        }
        // The same bits, by a clamp that is no twin of the sine's.
        let cos = unclamped(x.unit.to_radians(x.for_cosine), plan.odd);
        [sin, cos.abs().at_most(cos.constant(1.0)).times_sign_of(cos)]
    }
}
