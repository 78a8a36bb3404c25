//! How a formula meets an operand: the choice of arithmetic, the dispatch and the loop.
//!
//! From the top down. A file imports only those that follow it.

#[cfg(feature = "fixed")]
mod fixed_point;

#[cfg(simd_crate)]
pub mod simd;

#[cfg(feature = "wide")]
mod wide;

pub mod pass;

pub mod value;

mod operand;

mod slices;

mod main_loop;

pub mod stream;

pub mod real;

pub mod inference;

pub mod batch;

pub mod level;

mod divider;

pub mod instruction_set;

#[cfg(vectors)]
mod block;

pub mod scalar;

pub use inference::Accepts;
pub use instruction_set::InstructionSet;
pub use level::on_widest_vectors;
pub use operand::{Apply, Operand, eval};
pub use real::Real;
pub use slices::eval_all;
pub use stream::arrays::{Apart, InPlace};
