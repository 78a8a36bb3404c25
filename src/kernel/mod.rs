//! Steps that several functions share, for scalars and vectors. None branches on its input.

pub mod polynomial;
pub mod refinement;
pub mod sine;
