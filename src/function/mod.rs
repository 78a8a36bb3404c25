//! The entry points, and what each of them evaluates.

mod atan2;
pub(crate) mod circular;
pub(crate) mod inverse;
mod one_result;
pub(crate) mod refusal;
mod sin_cos;

pub use atan2::Atan2;
pub use one_result::{Acos, Asin, Atan, Cos, Sin, Tan};
pub use sin_cos::SinCos;

use crate::lanes::{Lanes, Single};

/// One function at one precision in one domain, from `I` arguments to `O` results.
pub trait Formula<const I: usize, const O: usize> {
    const TENTHS: u32;
    /// The caller's promise on the first argument's magnitude.
    const PROMISED: Option<f64> = None;

    /// For a first argument that is not huge. Has no branch.
    fn evaluate<V: Lanes>(arguments: [V; I]) -> [V; O];

    /// A slow first step of [`evaluate`](Self::evaluate), which a slice starts one block early.
    #[inline(always)]
    fn begin<V: Lanes>(arguments: [V; I]) -> V {
        arguments[0]
    }

    /// All that follows [`begin`](Self::begin).
    #[inline(always)]
    fn finish<V: Lanes>(arguments: [V; I], _begun: V) -> [V; O] {
        Self::evaluate(arguments)
    }

    /// The function at any `f32` arguments, for a target with no floating-point unit.
    fn evaluate_in_integers(arguments: [f32; I]) -> [f32; O];

    /// The magnitude above which the first argument is huge, if any is.
    #[inline(always)]
    fn huge_above<V: Lanes>() -> Option<f64> {
        None
    }

    /// For a huge first argument.
    fn evaluate_huge<S: Single>(arguments: [S; I]) -> [S; O] {
        Self::evaluate(arguments)
    }

    /// For any arguments.
    #[inline(always)]
    fn evaluate_single<S: Single>(arguments: [S; I]) -> [S; O] {
        let x = arguments[0];
        match Self::huge_above::<S>() {
            Some(limit) if x.is_beyond(limit) => Self::evaluate_huge(arguments),
            _ => Self::evaluate(arguments),
        }
    }
}
