//! The polynomials and the split of π for a function of an angle.

use super::{Stored, allowed, cheapest, final_roundoff, tables};
use crate::domain::Reduction;
use crate::lanes::{Format, WIDENING_SAVES_STEPS};
use crate::table::{Split, Tables, Tabulated};

/// `Radians` keeps at least this range of |x| on the fast path.
pub const RADIANS_REACH: f64 = 16384.0;

/// Up to this |x|, no `f32` but 0 is a multiple of π as `f64` rounds it.
pub const UNCANCELLED_REACH: f64 = (1 << 22) as f64;

/// An exact reduction ends by rounding its rest to radians, which costs at most this many u.
pub const EXACT_REDUCTION_ROUNDOFFS: f64 = 4.0;

/// The functions of an angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its function")]
pub enum Circular {
    Sin,
    Cos,
    SinCos,
    Tan,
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
}

/// The plan for results of type `T`, computed in the format `E`.
pub const fn circular<T: Stored, E: Tabulated>(
    function: Circular,
    tenths: u32,
    reduction: Reduction,
    fused: bool,
) -> Plan<E> {
    let allowed = allowed_error::<T, E>(function, tenths);
    let mut plan = tables::<E>(tenths).circular(function, allowed, reduction, fused);
    // A sine with one part would take more steps to reach farther.
    let is_widened = WIDENING_SAVES_STEPS && size_of::<E>() > size_of::<T::Format>();
    if is_widened && plan.parts.len() == 1 && matches!(reduction, Reduction::SplitThenExact) {
        plan.reach = plan.reach.min(UNCANCELLED_REACH);
    }
    plan
}

/// The split of `f64` that reaches farthest, if in the format `E` it is as good as an exact
/// reduction, for which every plan leaves room. Narrowing its rest costs the tangent under 2u.
pub const fn long_split<E: Tabulated>(
    function: Circular,
    fused: bool,
) -> Option<&'static Split<f64>> {
    let narrowing = if E::INTEGRAL < f64::INTEGRAL {
        2.0
    } else {
        0.0
    };
    let allowed = (EXACT_REDUCTION_ROUNDOFFS - narrowing) * E::TABLES.roundoff;
    match f64::TABLES.splits(function, fused) {
        [.., longest] if longest.error <= allowed => Some(longest),
        _ => None,
    }
}

/// Sine and cosine pay for a final rounding to `f32` out of their own error.
const fn allowed_error<T: Stored, E>(function: Circular, tenths: u32) -> f64 {
    match function {
        Circular::Tan => allowed::<T, E>(tenths),
        _ => allowed::<T, E>(tenths) - final_roundoff::<T>(tenths) / 2.0,
    }
}

/// Whether a split serves |x| ≤ `reach`. Fused and unfused alike, so that what builds for one
/// target builds for all.
pub const fn is_covered<T: Stored, E: Tabulated>(
    function: Circular,
    tenths: u32,
    reach: f64,
) -> bool {
    let allowed = allowed_error::<T, E>(function, tenths);
    let unfused = circular::<T, E>(function, tenths, Reduction::SplitOnly(reach), false);
    let fused = circular::<T, E>(function, tenths, Reduction::SplitOnly(reach), true);
    let reaches = (unfused.reach >= reach && fused.reach >= reach) || !E::TABLES.has_splits();
    reaches && unfused.error <= allowed && fused.error <= allowed
}
