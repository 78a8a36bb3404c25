//! The sine.

use super::Numbers;
use super::angle::Restore;
use crate::domain::Domain;
use crate::integer;
use crate::kernel::sine::sine;
use crate::plan::{Circular, Plan};
use crate::precision::Precision;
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
    fn in_integers<P: Precision, D: Domain>(x: f32) -> [f32; 1] {
        [integer::sin::<P, D>(x)]
    }
}
