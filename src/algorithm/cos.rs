//! The cosine.

use super::Numbers;
use super::angle::Restore;
use crate::kernel::polynomial::even;
use crate::kernel::sine::sine;
use crate::plan::{Circular, Plan};
use crate::reduce::{Folded, Rest};

pub struct Cosine;

impl Restore<1> for Cosine {
    const FUNCTION: Circular = Circular::Cos;

    /// cos(kπ + r) = (−1)^k·q(r²). On [−π/2, π/2], q starts at 1 and falls, so it needs no clamp.
    #[inline(always)]
    fn from_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> [V; 1] {
        [even(x.r, plan.even).negated_if_odd(x.count)]
    }

    /// Through the odd polynomial, whose zero is exact.
    #[inline(always)]
    fn from_folded<V: Numbers>(x: Folded<V>, plan: &Plan<V::Element>) -> [V; 1] {
        let positive = x.sign.constant(0.0);
        [sine(x.unit.to_radians(x.for_cosine), positive, plan.odd)]
    }
}
