//! A user's formula over slices: the values that it sees, and the pass that runs it.

mod batch;
mod group;
mod level;
mod operators;
mod pass;
mod value;

pub use batch::{Batch, Loaded};
pub use level::{First, Level, Second, Third};
pub use operators::{Accepts, LeftOf, LeftOperand, StillArithmetic};
pub use pass::{Pass, Results, Widest, apart, in_place};
pub use value::{Mask, Value};
