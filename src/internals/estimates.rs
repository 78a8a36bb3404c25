//! The estimates that stand in for the divider, on any machine.

use std::string::String;
use std::vec::Vec;

use super::traced::Traced;
use crate::kernel::refinement::{reciprocal, root};
use crate::lanes::BIAS;
pub use crate::lanes::Estimate;
pub use crate::plan::{Dividing, Refinement};
use crate::run::instruction_set::ESTIMATES;

/// Where estimates come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The worst that a processor may give, on either side.
    High,
    Low,
    /// AVX-512's own.
    Processor,
}

/// Runs `work` with this thread's estimates from `source`. Under `with_instruction_set`, AVX-512
/// takes estimates if there is a source, and only then.
pub fn with_estimates<R>(source: Option<Source>, work: impl FnOnce() -> R) -> R {
    let bias = match source {
        Some(Source::High) => Some(1.0),
        Some(Source::Low) => Some(-1.0),
        _ => None,
    };
    let outer = (ESTIMATES.replace(source.is_some()), BIAS.replace(bias));
    let result = work();
    ESTIMATES.set(outer.0);
    BIAS.set(outer.1);
    result
}

/// The operations that refine an estimate with so many terms, one a line.
pub fn trace(of: Estimate, terms: usize) -> Vec<String> {
    Traced::<true>::record(|x, _| match of {
        Estimate::Reciprocal => reciprocal(x, terms),
        Estimate::ReciprocalRoot => root(x, terms),
    })
}
