//! The exception flags and flush modes of all that `tests/contract` leaves out.
#![cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]

// Its passes are slow to optimise, and have no guard that an optimiser could undo.
#[cfg(debug_assertions)]
mod formulas;
mod modes;
