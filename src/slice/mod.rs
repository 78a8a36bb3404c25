//! Formulas over slices: where the elements live, which instruction set runs, and the loops.

#[cfg(simd)]
mod blocks;
mod buffers;
#[cfg(simd)]
mod dispatch;
mod instruction_set;

#[cfg(not(simd))]
pub use self::one_by_one as fastest;
#[cfg(feature = "num-complex")]
pub use buffers::common_len;
pub use buffers::{Apart, Buffers, InPlace, Widened};
#[cfg(simd)]
pub use dispatch::in_vectors as fastest;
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
