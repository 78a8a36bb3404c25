//! One file for each function: its plan, then reduce, kernel and restore, from top to bottom.

pub mod acos;
pub mod angle;
pub mod asin;
pub mod atan;
pub mod atan2;
pub mod cos;
#[cfg(any(estimates, feature = "_internals"))]
pub mod estimated;
pub mod sin;
pub mod sin_cos;
pub mod sinc;
pub mod tan;
pub mod wrap;

use crate::integer::Binary;
use crate::lanes::{Lanes, Single};
use crate::plan::Refinement;
use crate::reduce::Reducible;

/// Lanes that a formula can run on.
pub trait Numbers: Lanes<Element: Reducible> {}

impl<V: Lanes<Element: Reducible>> Numbers for V {}

/// One function at one precision in one domain, from `I` arguments to `O` results.
pub trait Formula<const I: usize, const O: usize> {
    const TENTHS: u32;
    /// Where multiply-adds are fused, `f32` arithmetic serves up to this precision too.
    const BAND_END: u32 = 0;
    /// The caller's promise on the first argument's magnitude.
    const PROMISED: Option<f64> = None;
    /// Whether [`huge_above`](Self::huge_above) has a limit for `f32` and `f64`.
    const MEETS_HUGE: bool = false;
    /// Whether it has a [`begin`](Self::begin) of its own.
    const BEGINS_EARLY: bool = false;
    /// The greatest magnitude of a result, if there is one.
    const GREATEST: Option<f64> = None;
    /// Whether an argument beyond ±1 has no result.
    const ENDS_AT_ONE: bool = false;
    /// What [`evaluate_by_estimates`](Self::evaluate_by_estimates) needs to keep the precision.
    const REFINEMENT: Refinement = Refinement::NONE;

    /// For a first argument that is not huge. Has no branch.
    fn evaluate<V: Numbers>(arguments: [V; I]) -> [V; O];

    /// A slow first step of [`evaluate`](Self::evaluate), which a slice starts one block early.
    #[inline(always)]
    fn begin<V: Numbers>(arguments: [V; I]) -> V {
        arguments[0]
    }

    /// All that follows [`begin`](Self::begin).
    #[inline(always)]
    fn finish<V: Numbers>(arguments: [V; I], _begun: V) -> [V; O] {
        Self::evaluate(arguments)
    }

    /// As [`evaluate`](Self::evaluate) on fused lanes, with no division or root. There is at least
    /// one term.
    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>(arguments: [V; I], _terms: usize) -> [V; O] {
        Self::evaluate(arguments)
    }

    /// The function at any arguments, for a chip that lacks the float format it would need.
    fn evaluate_in_integers<B: Binary>(arguments: [B; I]) -> [B; O];

    /// The magnitude above which the first argument is huge, if any is.
    #[inline(always)]
    fn huge_above<V: Numbers>() -> Option<f64> {
        None
    }

    /// For a huge first argument.
    fn evaluate_huge<S: Single + Numbers>(arguments: [S; I]) -> [S; O] {
        Self::evaluate(arguments)
    }

    /// For any arguments.
    #[inline(always)]
    fn evaluate_single<S: Single + Numbers>(arguments: [S; I]) -> [S; O] {
        let x = arguments[0];
        match Self::huge_above::<S>() {
            Some(limit) if x.is_beyond(limit) => Self::evaluate_huge(arguments),
            _ => Self::evaluate(arguments),
        }
    }
}
