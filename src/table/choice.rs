//! The cheapest tables and reducer that meet an error. All of it runs at compile time.

use super::{Split, Table, Tables};

/// `Radians` keeps at least this range of |x| on the fast path.
pub const RADIANS_REACH: f64 = 16384.0;

/// An exact reduction ends by rounding its rest to radians, which costs at most this many u.
pub const EXACT_REDUCTION_ROUNDOFFS: f64 = 4.0;

/// Folding atan's argument onto [0, tan(π/8)] costs as much as this many terms.
const FOLD_COST: usize = 4;

/// The functions of an angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its function")]
pub enum Circular {
    Sin,
    Cos,
    SinCos,
    Tan,
}

/// How a domain reduces its angles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reduction {
    /// By a split of π where that reaches, and exactly beyond.
    SplitThenExact,
    /// By a split of π that must reach this far.
    SplitOnly(f64),
    /// Exactly, in the domain's own unit.
    Exact,
}

/// What one circular function evaluates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan<T: 'static> {
    /// p in r·p(r²): the sine, or the tangent's numerator.
    pub odd: &'static [T],
    /// q in q(r²): the cosine, or the tangent's denominator.
    pub even: &'static [T],
    /// The split of π, or of π/2 for the tangent.
    pub parts: &'static [T],
    /// The greatest |x| that the split serves.
    pub reach: f64,
    /// Bounds the error of the whole. Above what was asked, if nothing meets that.
    pub error: f64,
}

impl<T> Plan<T> {
    /// Multiply-adds, up to a constant.
    pub const fn cost(&self) -> usize {
        self.odd.len() + self.even.len() + self.parts.len()
    }

    /// Meeting the error comes first, then cost, then reach.
    const fn beats(&self, other: &Self, allowed: f64) -> bool {
        if other.error > allowed || self.error > allowed {
            return self.error < other.error;
        }
        self.cost() < other.cost() || (self.cost() == other.cost() && self.reach > other.reach)
    }
}

/// The polynomial for atan on [0, 1].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ArctangentPlan<T: 'static> {
    /// p in t·p(t²).
    pub odd: &'static [T],
    /// Whether it covers only [0, tan(π/8)].
    pub short: bool,
}

/// The first table that is good enough, or else the last.
///
/// Nothing here panics, since dead branches are evaluated too. The entry points do the refusing.
const fn cheapest<T>(ladder: &'static [Table<T>], allowed: f64) -> &'static Table<T> {
    let mut rung = 0;
    while rung + 1 < ladder.len() && ladder[rung].error > allowed {
        rung += 1;
    }
    &ladder[rung]
}

const fn max(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

impl<T: Copy> Tables<T> {
    /// The plan for `function` with an error of at most `allowed`.
    pub const fn circular(
        &self,
        function: Circular,
        allowed: f64,
        reduction: Reduction,
        fused: bool,
    ) -> Plan<T> {
        let exact_error = EXACT_REDUCTION_ROUNDOFFS * self.roundoff;
        let (needed_reach, least_error) = match reduction {
            Reduction::SplitThenExact => (RADIANS_REACH, exact_error),
            Reduction::SplitOnly(reach) => (reach, 0.0),
            Reduction::Exact => {
                // A folded angle takes its cosine from the sine polynomial.
                let function = match function {
                    Circular::Tan => Circular::Tan,
                    _ => Circular::Sin,
                };
                return self.polynomials(function, allowed, exact_error);
            }
        };
        let splits = self.splits(function, fused);
        // The empty split, with the exact reduction behind it: all that a format needs to have.
        let mut best = self.polynomials(function, allowed, exact_error);
        best.reach = splits[0].reach;
        let mut found = false;
        let mut index = 0;
        while index < splits.len() {
            let split = &splits[index];
            let mut plan = self.polynomials(function, allowed, max(split.error, least_error));
            (plan.parts, plan.reach) = (split.parts, split.reach);
            if split.reach >= needed_reach && (!found || plan.beats(&best, allowed)) {
                (best, found) = (plan, true);
            }
            index += 1;
        }
        best
    }

    /// Whether there is any split of π but the empty one.
    pub const fn has_splits(&self) -> bool {
        self.pi_unfused.len() > 1
    }

    /// The splits of π, or of π/2 for the tangent.
    pub const fn splits(&self, function: Circular, fused: bool) -> &'static [Split<T>] {
        match (function, fused) {
            (Circular::Tan, false) => self.half_pi_unfused,
            (Circular::Tan, true) => self.half_pi_fused,
            (_, false) => self.pi_unfused,
            (_, true) => self.pi_fused,
        }
    }

    /// The cheapest polynomials that leave room for the reducer.
    const fn polynomials(&self, function: Circular, allowed: f64, reducer_error: f64) -> Plan<T> {
        let sine = cheapest(self.sine, allowed - reducer_error);
        let cosine = cheapest(self.cosine, allowed - reducer_error);
        let tangent = cheapest(self.tangent, allowed - reducer_error);
        let none: &[T] = &[];
        let (odd, even, error) = match function {
            Circular::Sin => (sine.p, none, sine.error),
            Circular::Cos => (none, cosine.p, cosine.error),
            Circular::SinCos => (sine.p, cosine.p, max(sine.error, cosine.error)),
            // Two relative errors compound.
            Circular::Tan => (tangent.p, tangent.q, tangent.error * (1.0 + reducer_error)),
        };
        Plan {
            odd,
            even,
            parts: none,
            reach: f64::INFINITY,
            error: error + reducer_error,
        }
    }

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
