//! Reduction of turns and degrees by reflection, which is exact.

use crate::domain::Unit;
use crate::lanes::{FUSES_SLOWLY, Lanes, normal};
use crate::table::Tabulated;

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

impl<V: Lanes<Element: Tabulated>> Folded<V> {
    #[inline(always)]
    pub fn of_turns(x: V) -> Self {
        let a = x.abs();
        Self::new(x, a - a.round(), Unit::Turn)
    }

    /// In |x| − 360·k, the product and the difference are both exact.
    #[inline(always)]
    pub fn of_degrees(x: V) -> Self {
        let a = x.abs();
        let turns = (normal::nudged(a) * a.constant(1.0 / 360.0)).round();
        let r = if FUSES_SLOWLY {
            turns * a.constant(-360.0) + a
        } else {
            turns.mul_add(a.constant(-360.0), a)
        };
        Self::new(x, r, Unit::Degree)
    }

    /// From r, which is |x| less its nearest whole number of turns.
    #[inline(always)]
    fn new(x: V, r: V, unit: Unit) -> Self {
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
