//! The entry points: public names, their docs, their bounds and their refusals.

mod atan2;
mod bounds;
mod circular;
mod exponential;
mod hypot;
mod one_argument;
pub(crate) mod pow;
pub(crate) mod refusal;
mod sin_cos;

pub use atan2::Atan2;
pub use circular::*;
pub use exponential::*;
pub use hypot::Hypot;
pub use pow::Pow;
pub use sin_cos::SinCos;
