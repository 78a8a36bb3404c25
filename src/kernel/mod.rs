//! The formulas, each written once for scalars and vectors. None of them branches on its input.

pub mod asin_acos;
pub mod atan;
mod polynomial;
pub mod sin_cos;
pub mod tan;
