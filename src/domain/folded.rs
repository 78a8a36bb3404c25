//! Reduction of turns and degrees by reflection, which is exact.

use super::Unit;
use crate::lanes::Lanes;

/// Two angles within a quarter turn of zero, in the domain's unit. A zero among them is positive.
#[derive(Clone, Copy)]
pub struct Folded<V> {
    /// Has the sign of x.
    pub sign: V,
    /// Its sine is sin |x|. Exact.
    pub for_sine: V,
    /// Its sine is cos x. Exact wherever it is the smaller of the two.
    pub for_cosine: V,
    pub unit: Unit,
}

impl<V: Lanes> Folded<V> {
    /// From r, which is |x| less its nearest whole number of turns.
    #[inline(always)]
    pub fn new(x: V, r: V, unit: Unit) -> Self {
        Self {
            sign: x,
            // sin r = sin(±½ turn − r)
            for_sine: r
                .at_most(unit.turns(r, 0.5) - r)
                .at_least(unit.turns(r, -0.5) - r),
            // cos r = sin(¼ turn − |r|)
            for_cosine: unit.turns(r, 0.25) - r.abs(),
            unit,
        }
    }
}
