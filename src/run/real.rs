//! [`Real`]: the number types, and the arithmetic that each is computed in.

use core::fmt::{Debug, Display};

use num_traits::{Float, FloatConst, FromPrimitive, NumAssign};

use super::buffers::Buffers;
use super::map::{Batch, First, LeftOf, Level, Loaded, Second, StillArithmetic, Third, Value};
#[cfg(not(unoptimised))]
use super::scalar::in_floats;
use crate::formula::Formula;
#[cfg(not(unoptimised))]
use crate::lanes::Hardware;
use crate::plan::Stored;

/// A number type that the functions take: `f32`, `f64`, or `TwoFloat` with its feature. Sealed.
///
/// [`Trig<P>`](crate::Trig) implies it. Use it alone in code that works at several precisions.
///
/// ```
/// use tiered_trig::{Digits32, Digits52, Real, Sin};
///
/// fn disagreement<T: Real>(x: T) -> T {
///     (Sin::<Digits32>::eval(x) - Sin::<Digits52>::eval(x)).abs()
/// }
/// assert!(disagreement(1.0_f32) < 7e-4);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type of `tiered_trig`",
    label = "use `f32`, `f64`, or `TwoFloat` with the feature `twofloat`",
    note = "for integers, see the module `fixed`"
)]
pub trait Real:
    Arithmetic
    + Float
    + FloatConst
    + FromPrimitive
    + NumAssign
    + Debug
    + Display
    + Default
    + Send
    + Sync
    + 'static
{
}

impl Real for f32 {}
impl Real for f64 {}

/// Seals [`Real`], and does its work.
pub trait Arithmetic: Stored + Copy + Default {
    /// What a formula in `map!` sees of it, on each level.
    type FirstBatch: Value<Element = Self, SameElement = Self> + Loaded<First, Self>;
    type SecondBatch: Value<Element = Self, SameElement = Self> + Loaded<Second, Self>;
    type ThirdBatch: Value<Element = Self, SameElement = Self> + Loaded<Third, Self>;
    /// Itself, under a name that generic code cannot resolve. So these operators reach `f32` and
    /// `f64`, and leave the inference of a generic `T`'s own operators alone.
    type Unresolved: LeftOf<Self>
        + LeftOf<Self::FirstBatch>
        + LeftOf<Self::SecondBatch>
        + LeftOf<Self::ThirdBatch>
        + StillArithmetic<Self>;

    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O];

    #[inline(always)]
    fn apply_formula_to_arrays<F: Formula<I, O>, const N: usize, const I: usize, const O: usize>(
        arguments: [[Self; N]; I],
    ) -> [[Self; N]; O] {
        let (mut results, mut at) = ([arguments[0]; O], 0);
        while at < N {
            let mut lane = [arguments[0][at]; I];
            lane[I - 1] = arguments[I - 1][at];
            let lane = Self::apply_formula::<F, I, O>(lane);
            (results[0][at], results[O - 1][at]) = (lane[0], lane[O - 1]);
            at += 1;
        }
        results
    }

    #[inline]
    fn apply_formula_to_all<F, B, const I: usize, const O: usize>(mut buffers: B)
    where
        F: Formula<I, O>,
        B: Buffers<Self, I, O>,
    {
        let (mut at, len) = (0, buffers.len());
        while at < len {
            buffers.set(at, Self::apply_formula::<F, I, O>(buffers.get(at)));
            at += 1;
        }
    }
}

/// Whether the chip lacks the format that the float kernels would run in. Under `reproducible`
/// they run all the same, for their bits.
const fn in_integers(needs_f64: bool) -> bool {
    !cfg!(feature = "reproducible") && (cfg!(soft_f32) || needs_f64 && cfg!(soft_f64))
}

/// Whether a Cortex-M fuses, which is dear there. It does so only where that keeps it from integers.
const fn fuses_in_band(facts: crate::formula::Facts) -> bool {
    let is_in_band = f32::WIDENS_ABOVE < facts.tenths && facts.tenths <= facts.band_end;
    cfg!(all(cortex_m_fpu, not(unoptimised)))
        && is_in_band
        && in_integers(true)
        && !in_integers(false)
}

impl Arithmetic for f32 {
    type FirstBatch = Batch<f32, <First as Level>::F32s>;
    type SecondBatch = Batch<f32, <Second as Level>::F32s>;
    type ThirdBatch = Batch<f32, <Third as Level>::F32s>;
    type Unresolved = Self;

    #[inline(always)]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f32; I],
    ) -> [f32; O] {
        if const { fuses_in_band(F::FACTS) } {
            super::scalar::in_scalars::<F, f32, true, I, O>(arguments)
        } else if const { in_integers(F::FACTS.tenths > Self::WIDENS_ABOVE) } {
            F::evaluate_in_integers(arguments)
        } else {
            #[cfg(unoptimised)]
            if const { F::FACTS.tenths > Self::WIDENS_ABOVE } {
                super::scalar::in_unoptimised!(arguments in f64, to f32)
            } else {
                super::scalar::in_unoptimised!(arguments in f32, to f32)
            }
            #[cfg(not(unoptimised))]
            in_floats::<F, f32, { f32::FUSES }, I, O>(arguments)
        }
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn apply_formula_to_arrays<F: Formula<I, O>, const N: usize, const I: usize, const O: usize>(
        arguments: [[Self; N]; I],
    ) -> [[Self; N]; O] {
        super::array::in_arrays::<F, Self, N, I, O>(arguments)
    }

    #[cfg(vectors)]
    #[inline]
    fn apply_formula_to_all<F, B, const I: usize, const O: usize>(buffers: B)
    where
        F: Formula<I, O>,
        B: Buffers<f32, I, O>,
    {
        super::loops::in_vectors::<F, f32, B, I, O>(buffers);
    }
}

impl Arithmetic for f64 {
    type FirstBatch = Batch<f64, <First as Level>::F64s>;
    type SecondBatch = Batch<f64, <Second as Level>::F64s>;
    type ThirdBatch = Batch<f64, <Third as Level>::F64s>;
    type Unresolved = Self;

    #[inline(always)]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f64; I],
    ) -> [f64; O] {
        if const { in_integers(true) } {
            F::evaluate_in_integers(arguments)
        } else {
            #[cfg(unoptimised)]
            return super::scalar::in_unoptimised!(arguments in f64, to f64);
            #[cfg(not(unoptimised))]
            in_floats::<F, f64, { f64::FUSES }, I, O>(arguments)
        }
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn apply_formula_to_arrays<F: Formula<I, O>, const N: usize, const I: usize, const O: usize>(
        arguments: [[Self; N]; I],
    ) -> [[Self; N]; O] {
        super::array::in_arrays::<F, Self, N, I, O>(arguments)
    }

    #[cfg(vectors)]
    #[inline]
    fn apply_formula_to_all<F, B, const I: usize, const O: usize>(buffers: B)
    where
        F: Formula<I, O>,
        B: Buffers<f64, I, O>,
    {
        super::loops::in_vectors::<F, f64, B, I, O>(buffers);
    }
}

#[cfg(feature = "twofloat")]
impl Real for twofloat::TwoFloat {}

#[cfg(feature = "twofloat")]
impl Arithmetic for twofloat::TwoFloat {
    type FirstBatch = Batch<Self, Self>;
    type SecondBatch = Batch<Self, Self>;
    type ThirdBatch = Batch<Self, Self>;
    type Unresolved = Self;

    #[inline]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        crate::formula::evaluate_single::<F, _, I, O>(arguments.map(crate::lanes::Double::from))
            .map(Self::from)
    }
}
