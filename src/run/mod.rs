//! How a formula meets an operand: the choice of arithmetic, the dispatch and the loops.

#[cfg(vectors)]
mod array;
#[cfg(vectors)]
pub mod block;
pub mod buffers;
#[cfg(simd)]
mod dispatch;
#[cfg(estimates)]
mod divider;
#[cfg(feature = "fixed")]
mod fixed_point;
pub mod instruction_set;
#[cfg(vectors)]
mod loops;
pub mod map;
mod operand;
pub mod real;
#[cfg_attr(
    unoptimised,
    allow(dead_code, reason = "debug builds have their own lanes")
)]
pub mod scalar;
#[cfg(any(
    target_arch = "x86",
    target_arch = "x86_64",
    target_arch = "aarch64",
    target_arch = "wasm32"
))]
pub mod simd;
#[cfg(feature = "wide")]
mod wide;
mod widest;

pub use instruction_set::InstructionSet;
pub use operand::{Apply, Operand, eval, eval_all};
pub use real::Real;
pub use widest::on_widest_vectors;
