//! The polynomials of the inverse functions.

use super::cheapest;
use crate::table::Tables;

/// Folding atan's argument onto [0, tan(π/8)] costs as much as this many terms.
const FOLD_COST: usize = 4;

/// The polynomial for atan on [0, 1].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ArctangentPlan<T: 'static> {
    /// p in t·p(t²).
    pub odd: &'static [T],
    /// Whether it covers only [0, tan(π/8)].
    pub short: bool,
}

impl<T: Copy> Tables<T> {
    /// The polynomial for asin.
    pub const fn arcsine(&self, allowed: f64) -> &'static [T] {
        cheapest(self.arcsine, allowed).p
    }

    /// The polynomial for acos.
    pub const fn arccosine(&self, allowed: f64) -> &'static [T] {
        cheapest(self.arccosine, allowed).p
    }

    /// The plan for atan, whose one division can do the folding too.
    pub const fn arctangent(&self, allowed: f64) -> ArctangentPlan<T> {
        let long = self.arctangent2(allowed);
        if self.short_arctangent.is_empty() {
            return long;
        }
        let short = self.short_arctangent(allowed);
        if short.odd.len() + FOLD_COST < long.odd.len() {
            short
        } else {
            long
        }
    }

    /// The plan that folds only if it must. For atan2, folding would take a second division.
    pub const fn arctangent2(&self, allowed: f64) -> ArctangentPlan<T> {
        if self.arctangent.is_empty() {
            return self.short_arctangent(allowed);
        }
        let odd = cheapest(self.arctangent, allowed).p;
        ArctangentPlan { odd, short: false }
    }

    const fn short_arctangent(&self, allowed: f64) -> ArctangentPlan<T> {
        let odd = cheapest(self.short_arctangent, allowed).p;
        ArctangentPlan { odd, short: true }
    }
}
