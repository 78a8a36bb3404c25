//! Tells `bytemuck` that a [`Tiered`] is its `T` in memory, which makes casts of slices safe.
//!
//! Its traits are unsafe to implement. Its derive macros would write these same three lines, and
//! add `syn` to every user's build.
#![allow(unsafe_code)]

use bytemuck::{Pod, TransparentWrapper, Zeroable};

use super::Tiered;

// SAFETY: `Tiered` is `repr(transparent)` over `T`, its other field is a `PhantomData`, and it has
// no invariant of its own.
unsafe impl<T, P, Q> TransparentWrapper<T> for Tiered<T, P, Q> {}
// SAFETY: as above.
unsafe impl<T: Zeroable, P, Q> Zeroable for Tiered<T, P, Q> {}
// SAFETY: as above.
unsafe impl<T: Pod, P: Copy + 'static, Q: Copy + 'static> Pod for Tiered<T, P, Q> {}
