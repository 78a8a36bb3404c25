//! Steps that several functions share, for scalars and vectors. None branches on a vector.

pub mod exponential;
pub mod logarithm;
pub mod polynomial;
pub mod refinement;
pub mod reflection;
pub mod sine;
pub mod two_pieces;
pub mod two_words;
