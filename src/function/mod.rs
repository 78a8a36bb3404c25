//! The entry points: public names, their docs and their refusals.

mod atan2;
mod one_result;
pub(crate) mod refusal;
mod sin_cos;

pub use atan2::Atan2;
pub use one_result::{Acos, Asin, Atan, Cos, Sin, Sinc, Tan, Wrap};
pub use sin_cos::SinCos;
