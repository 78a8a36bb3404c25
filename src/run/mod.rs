//! How an algorithm meets an operand: the choice of arithmetic, the dispatch and the loop.

pub mod bank;
pub mod batch;
#[cfg(vectors)]
mod block;
mod call;
mod divider;
#[cfg(feature = "fixed")]
mod fixed_point;
pub mod inference;
pub mod instruction_set;
pub mod level;
pub mod main_loop;
mod mixed;
mod operand;
pub mod real;
pub mod same;
pub mod scalar;
#[cfg(simd_crate)]
pub mod simd;
mod slices;
pub mod stream;
#[cfg(feature = "wide")]
mod wide;

pub use inference::Accepts;
pub use instruction_set::InstructionSet;
pub use level::on_widest_vectors;
pub use operand::{Apply, Operand, check_promise};
pub use real::{Element, Real};
pub use slices::eval_all;
pub use stream::arrays::{Apart, InPlace};
