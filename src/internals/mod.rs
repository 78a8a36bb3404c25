//! Hooks for this repository's tests and proofs. Not part of the public API.
#![allow(missing_docs)]

pub mod choice;
pub mod estimates;
pub mod kernels;
pub mod powers;
mod targets;
mod traced;

use std::vec::Vec;

pub use self::targets::{InIntegers, InScalars, integer_noise, integer_rung};
pub use crate::domain::{Reduction, Unit};
pub use crate::integer::Binary;
pub use crate::lanes::{Format, Hardware};
pub use crate::plan::{
    Circular, Form, Inverse, InversePlan, Means, Plan, circular as plan, is_covered, long_split,
    tables,
};
pub use crate::reduce::Reducible;
use crate::run::InstructionSet;
use crate::run::instruction_set::ONLY;
pub use crate::table::Tabulated;

/// Runs `work` with this thread's slice calls on `set`, if the machine has it.
pub fn with_instruction_set<R>(set: InstructionSet, work: impl FnOnce() -> R) -> R {
    let outer = ONLY.replace(Some(set));
    let result = work();
    ONLY.set(outer);
    result
}

/// Every instruction set that slice calls can take on this machine.
pub fn instruction_sets() -> Vec<InstructionSet> {
    use InstructionSet::{Avx2, Avx512, Neon, Scalar, Simd128, Sse2};
    [Scalar, Sse2, Avx2, Avx512, Neon, Simd128]
        .into_iter()
        .filter(|&set| with_instruction_set(set, InstructionSet::detect) == set)
        .collect()
}

/// 10^(−tenths/10).
pub const fn max_error(tenths: u32) -> f64 {
    crate::precision::max_error(tenths)
}
