//! The cosine.

use super::Numbers;
use super::angle::Restore;
use crate::domain::Domain;
use crate::integer::{self, Binary};
use crate::kernel::polynomial::polynomial;
use crate::kernel::sine::sine;
use crate::lanes::{Lanes, normal};
use crate::plan::{Circular, Plan};
use crate::precision::Precision;
use crate::reduce::{Folded, Rest};

pub struct Cosine;

impl Restore<1> for Cosine {
    const FUNCTION: Circular = Circular::Cos;

    /// cos(kπ + r) = (−1)^k·cos r
    #[inline(always)]
    fn from_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> [V; 1] {
        [cosine(x.r, plan.even).negated_if_odd(x.count)]
    }

    /// Through the odd polynomial, whose zero is exact.
    #[inline(always)]
    fn from_folded<V: Numbers>(x: Folded<V>, plan: &Plan<V::Element>) -> [V; 1] {
        let positive = x.sign.constant(0.0);
        [sine(x.unit.to_radians(x.for_cosine), positive, plan.odd)]
    }

    #[inline(always)]
    fn in_integers<P: Precision, D: Domain, B: Binary>(x: B) -> [B; 1] {
        [integer::cos::<P, D, B>(x)]
    }
}

/// cos r = q(r²) on [−π/2, π/2]. It starts at 1 and falls, so it needs no clamp.
#[inline(always)]
pub fn cosine<V: Lanes>(r: V, q: &[V::Element]) -> V {
    polynomial(normal::square(r), q)
}
