//! The entry points: public names, their docs, their bounds and their refusals.

mod atan2;
mod bounds;
mod exponential;
mod hypot;
mod one_result;
pub(crate) mod pow;
pub(crate) mod refusal;
mod sin_cos;

pub use atan2::Atan2;
pub use exponential::*;
pub use hypot::Hypot;
pub use one_result::*;
pub use pow::Pow;
pub use sin_cos::SinCos;
