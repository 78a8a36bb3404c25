//! An algorithm on one block, and its simplest case: one number.

use super::call::{Inline, call};
use crate::algorithm::{Algorithm, Facts, evaluate_single};
use crate::lanes::{Block, Hardware, Scalar, WIDENING_SAVES_STEPS, for_each_index};
use crate::plan::Stored;

/// A block that algorithms run on.
pub trait Evaluate: Block {
    /// Two of it in step, where that gains anything.
    type Twice: Evaluate<Element = Self::Element, Isa = Self::Isa>;

    /// `F` at any arguments.
    fn apply<F: Algorithm<I, O>, const I: usize, const O: usize>(arguments: [Self; I])
    -> [Self; O];
}

/// One impl for every number would overlap with that for every vector.
macro_rules! blocks_of_one {
    ($($number:ty),*) => {$(
        impl Evaluate for $number {
            type Twice = Self;

            #[inline(always)]
            fn apply<F: Algorithm<I, O>, const I: usize, const O: usize>(xs: [Self; I]) -> [Self; O] {
                call::<F, Self, I, O>(xs)
            }
        }
    )*};
}

blocks_of_one!(f32, f64);
#[cfg(feature = "twofloat")]
blocks_of_one!(twofloat::TwoFloat);

/// A debug build has lanes of its own, which take fewer steps and never fuse.
#[cfg(unoptimised)]
use crate::lanes::{Unoptimised as Lane, Unoptimised as Widened};
#[cfg(not(unoptimised))]
type Lane<T> = Scalar<T, FUSES>;
#[cfg(not(unoptimised))]
type Widened<T> = Scalar<T, FUSES, true>;
const FUSES: bool = f32::FUSES && !cfg!(unoptimised);

/// Whether one `f32` goes to `f64` wherever that [suits](Facts::suits_widening) its algorithm.
const WIDENS_FREELY: bool = WIDENING_SAVES_STEPS && cfg!(all(x86, not(unoptimised))) && !FUSES;

/// `F` on a type of lanes, whose format may be wider than the arguments'. With no optimiser, a generic
/// function would pay for each conversion with a copy.
macro_rules! on_lanes {
    ($lanes:ty, $arguments:ident) => {{
        type Lanes = $lanes;
        let (mut lanes, mut results) = (const { [Lanes { 0: 0.0 }; I] }, const { [0.0; O] });
        for_each_index!(at in I => lanes[at].0 = $arguments[at] as _);
        let lanes = evaluate_single::<F, _, I, O>(lanes);
        for_each_index!(at in O => results[at] = lanes[at].0 as Self);
        results
    }};
}

/// Whether the chip lacks the format that the float kernels would best run in. Under `reproducible`
/// they run all the same, for their bits.
const fn in_integers(needs_f64: bool) -> bool {
    !cfg!(feature = "reproducible") && (cfg!(soft_f32) || needs_f64 && cfg!(soft_f64))
}

/// Whether a Cortex-M fuses, which is dear there. It does so only where that keeps it from integers.
const fn fuses_in_band(facts: Facts) -> bool {
    let is_in_band = f32::WIDENS_ABOVE < facts.tenths && facts.tenths <= facts.band_end;
    cfg!(all(cortex_m_fpu, not(unoptimised)))
        && is_in_band
        && in_integers(true)
        && !in_integers(false)
}

impl Inline for f32 {
    #[inline(always)]
    fn apply_inline<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [f32; I],
    ) -> [f32; O] {
        if const { fuses_in_band(F::FACTS) } {
            on_lanes!(Scalar<f32, true>, arguments)
        } else if const { in_integers(F::FACTS.tenths > Self::WIDENS_ABOVE || F::FACTS.suits_integers) }
        {
            F::evaluate_in_integers(arguments)
        } else if const { widens::<F, f32, I, O>(FUSES) || WIDENS_FREELY && F::FACTS.suits_widening }
        {
            on_lanes!(Widened<f64>, arguments)
        } else {
            on_lanes!(Lane<f32>, arguments)
        }
    }
}

impl Inline for f64 {
    #[inline(always)]
    fn apply_inline<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [f64; I],
    ) -> [f64; O] {
        if const { in_integers(true) } {
            F::evaluate_in_integers(arguments)
        } else {
            on_lanes!(Lane<f64>, arguments)
        }
    }
}

#[cfg(feature = "twofloat")]
impl Inline for twofloat::TwoFloat {
    #[inline]
    fn apply_inline<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        evaluate_single::<F, _, I, O>(arguments.map(crate::lanes::Double::from)).map(Self::from)
    }
}

/// Whether `F` needs `f64` arithmetic for a result of type `T`, which has less.
pub const fn widens<F: Algorithm<I, O>, T: Stored, const I: usize, const O: usize>(
    fused: bool,
) -> bool {
    F::FACTS.tenths > T::WIDENS_ABOVE && !(fused && F::FACTS.tenths <= F::FACTS.band_end)
}
