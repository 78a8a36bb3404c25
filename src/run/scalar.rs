//! A formula on one `f32` or `f64` at a time.

use crate::formula::Formula;
use crate::lanes::{Hardware, Scalar};
use crate::plan::Stored;
use crate::reduce::Reducible;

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

/// Each of one or two values. Unlike `array::map` it is always inlined: it keeps the caller's
/// instruction set, and costs little in a debug build.
#[inline(always)]
pub fn each<A: Copy, B: Copy, const N: usize>(values: [A; N], convert: impl Fn(A) -> B) -> [B; N] {
    const { assert!(N <= 2) };
    let mut converted = [convert(values[0]); N];
    if const { N == 2 } {
        converted[N - 1] = convert(values[N - 1]);
    }
    converted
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
            crate::formula::evaluate_single::<F, _, I, O>(wide),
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
        crate::formula::evaluate_single::<F, _, I, O>(lanes),
        #[inline(always)]
        |y| y.0,
    )
}

/// The same as [`in_floats`] unfused, in the fewest steps that a debug build allows.
#[cfg(unoptimised)]
macro_rules! in_unoptimised {
    ($arguments:ident in $lanes:ident, to $float:ident) => {{
        use crate::lanes::Unoptimised;

        let mut lanes = const { [Unoptimised(0.0); I] };
        lanes[0] = Unoptimised($arguments[0] as $lanes);
        if const { I == 2 } {
            lanes[1] = Unoptimised($arguments[1] as $lanes);
        }
        let (lanes, mut results) = (
            crate::formula::evaluate_single::<F, _, I, O>(lanes),
            const { [0.0; O] },
        );
        results[0] = lanes[0].0 as $float;
        if const { O == 2 } {
            results[1] = lanes[1].0 as $float;
        }
        results
    }};
}
#[cfg(unoptimised)]
pub(super) use in_unoptimised;
