//! The entry points: public names, their docs, their bounds and their refusals.

mod bounds;
mod circular;
pub(crate) mod exponent;
mod exponential;
mod one_result;
pub(crate) mod refusal;
mod sin_cos;

pub use circular::*;
pub use exponential::*;
pub use sin_cos::SinCos;
