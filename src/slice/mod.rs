//! Formulas over slices: where the elements live, which instruction set runs, and the loops.

#[cfg(simd)]
mod blocks;
mod buffers;
#[cfg(simd)]
mod dispatch;
mod instruction_set;

#[cfg(simd)]
pub use blocks::{Native, ThroughF64};
#[cfg(feature = "num-complex")]
pub use buffers::assert_same_len;
pub use buffers::{Apart, Buffers, InPlace};
#[cfg(simd)]
pub use dispatch::in_vectors;
pub use instruction_set::InstructionSet;

use crate::function::Formula;
use crate::real::Arithmetic;

/// For targets and types that have no vectors.
#[inline]
pub fn one_by_one<F, T, B, const I: usize, const O: usize>(mut buffers: B)
where
    F: Formula<I, O>,
    T: Arithmetic,
    B: Buffers<T, I, O>,
{
    for at in 0..buffers.len() {
        buffers.set(at, T::apply_formula::<F, I, O>(buffers.get(at)));
    }
}
