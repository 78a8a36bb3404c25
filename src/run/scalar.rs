//! A formula on one block, and its simplest case: one number.
#![cfg_attr(
    unoptimised,
    allow(dead_code, reason = "debug builds have their own lanes")
)]

use super::call::{Inline, call};
use crate::formula::{Facts, Formula, evaluate_single};
use crate::lanes::{Block, Hardware, Number, Scalar, each};
use crate::plan::Stored;
use crate::reduce::Reducible;

/// A block that formulas run on.
pub trait Evaluate: Block {
    /// Two of it in step, where that gains anything.
    type Twice: Evaluate<Element = Self::Element, Isa = Self::Isa>;

    /// `F` at any arguments.
    fn apply<F: Formula<I, O>, const I: usize, const O: usize>(arguments: [Self; I]) -> [Self; O];
}

/// One impl for every [`Computed`] would overlap with that for every vector.
macro_rules! blocks_of_one {
    ($($number:ty),*) => {$(
        impl Evaluate for $number {
            type Twice = Self;

            #[inline(always)]
            fn apply<F: Formula<I, O>, const I: usize, const O: usize>(xs: [Self; I]) -> [Self; O] {
                match const { cfg!(microcontroller) } {
                    true => call::<F, Self, I, O>(xs),
                    false => Self::apply_formula::<F, I, O>(xs),
                }
            }
        }
    )*};
}

blocks_of_one!(f32, f64);
#[cfg(feature = "twofloat")]
blocks_of_one!(twofloat::TwoFloat);

/// A float that formulas run on.
pub trait Computed: Stored + Number + Inline {}

impl<T: Stored + Number + Inline> Computed for T {}

/// The same as [`in_floats`] unfused, in the fewest steps that a debug build allows.
#[cfg(unoptimised)]
macro_rules! in_unoptimised {
    ($arguments:ident in $lanes:ident, to $float:ident) => {{
        use crate::lanes::{Unoptimised, for_each_index};

        let (mut lanes, mut results) = (const { [Unoptimised(0.0); I] }, const { [0.0; O] });
        for_each_index!(at in I => lanes[at] = Unoptimised($arguments[at] as $lanes));
        let lanes = evaluate_single::<F, _, I, O>(lanes);
        for_each_index!(at in O => results[at] = lanes[at].0 as $float);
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
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f32; I],
    ) -> [f32; O] {
        if const { fuses_in_band(F::FACTS) } {
            in_scalars::<F, f32, true, I, O>(arguments)
        } else if const { in_integers(F::FACTS.tenths > Self::WIDENS_ABOVE || F::FACTS.suits_integers) }
        {
            F::evaluate_in_integers(arguments)
        } else {
            #[cfg(unoptimised)]
            if const { F::FACTS.tenths > Self::WIDENS_ABOVE } {
                in_unoptimised!(arguments in f64, to f32)
            } else {
                in_unoptimised!(arguments in f32, to f32)
            }
            #[cfg(not(unoptimised))]
            in_floats::<F, f32, { f32::FUSES }, I, O>(arguments)
        }
    }
}

impl Inline for f64 {
    #[inline(always)]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f64; I],
    ) -> [f64; O] {
        if const { in_integers(true) } {
            F::evaluate_in_integers(arguments)
        } else {
            #[cfg(unoptimised)]
            return in_unoptimised!(arguments in f64, to f64);
            #[cfg(not(unoptimised))]
            in_floats::<F, f64, { f64::FUSES }, I, O>(arguments)
        }
    }
}

#[cfg(feature = "twofloat")]
impl Inline for twofloat::TwoFloat {
    #[inline]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        evaluate_single::<F, _, I, O>(arguments.map(crate::lanes::Double::from)).map(Self::from)
    }
}

/// `f32` or `f64`.
pub trait Primitive: Hardware + Reducible + Stored {
    /// Exactly.
    fn widened(self) -> f64;
    /// To nearest.
    fn rounded(wide: f64) -> Self;
}

impl Primitive for f32 {
    #[inline(always)]
    fn widened(self) -> f64 {
        self as f64
    }

    #[inline(always)]
    fn rounded(wide: f64) -> Self {
        wide as f32
    }
}

impl Primitive for f64 {
    #[inline(always)]
    fn widened(self) -> f64 {
        self
    }

    #[inline(always)]
    fn rounded(wide: f64) -> Self {
        wide
    }
}

/// Whether `F` needs `f64` arithmetic for a result of type `T`, which has less.
pub const fn widens<F: Formula<I, O>, T: Stored, const I: usize, const O: usize>(
    fused: bool,
) -> bool {
    F::FACTS.tenths > T::WIDENS_ABOVE && !(fused && F::FACTS.tenths <= F::FACTS.band_end)
}

/// In the arithmetic of `T`, or above its digits in `f64`, rounded once.
#[inline(always)]
pub fn in_floats<
    F: Formula<I, O>,
    T: Primitive,
    const FUSED: bool,
    const I: usize,
    const O: usize,
>(
    arguments: [T; I],
) -> [T; O] {
    if const { widens::<F, T, I, O>(FUSED) } {
        let wide = each(
            arguments,
            #[inline(always)]
            |x| Scalar::<f64, FUSED>(x.widened()),
        );
        each(
            evaluate_single::<F, _, I, O>(wide),
            #[inline(always)]
            |y| T::rounded(y.0),
        )
    } else {
        in_scalars::<F, T, FUSED, I, O>(arguments)
    }
}

/// In the arithmetic of `T`.
#[inline(always)]
pub fn in_scalars<
    F: Formula<I, O>,
    T: Primitive,
    const FUSED: bool,
    const I: usize,
    const O: usize,
>(
    arguments: [T; I],
) -> [T; O] {
    let lanes = each(
        arguments,
        #[inline(always)]
        |x| Scalar::<T, FUSED>(x),
    );
    each(
        evaluate_single::<F, _, I, O>(lanes),
        #[inline(always)]
        |y| y.0,
    )
}
