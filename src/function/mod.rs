//! The entry points: public names, their docs and their refusals.

mod atan2;
mod exponential;
mod hypot;
mod one_result;
mod pow;
pub(crate) mod refusal;
mod sin_cos;

pub use atan2::Atan2;
pub use exponential::{Exp, Exp2, Exp10, Ln, Log2, Log10, Tanh};
pub use hypot::Hypot;
pub use one_result::{Acos, Asin, Atan, Cos, Sin, Sinc, Tan, Wrap};
pub use pow::{Exponent, Pow};
pub use sin_cos::SinCos;
