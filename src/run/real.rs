//! [`Real`]: the number types, and the arithmetic that each is computed in.

use core::fmt::{Debug, Display};

use num_traits::{Float, FloatConst, FromPrimitive, NumAssign};

use super::buffers::Buffers;
use super::map::{Batch, Level, Loaded};
use super::scalar::in_floats;
use crate::formula::Formula;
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
    /// What a formula in `map!` sees of it.
    type BatchOn<L: Level>: Loaded<L, Element = Self>;

    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O];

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

impl Arithmetic for f32 {
    type BatchOn<L: Level> = Batch<f32, L::F32s>;

    #[inline(always)]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f32; I],
    ) -> [f32; O] {
        if const { crate::integer::IS_USED && F::TENTHS <= Self::WIDENS_ABOVE } {
            F::evaluate_in_integers(arguments)
        } else {
            in_floats::<F, f32, { f32::FUSES }, I, O>(arguments)
        }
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
    type BatchOn<L: Level> = Batch<f64, L::F64s>;

    #[inline(always)]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f64; I],
    ) -> [f64; O] {
        in_floats::<F, f64, { f64::FUSES }, I, O>(arguments)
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
    type BatchOn<L: Level> = Batch<Self, Self>;

    #[inline]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        F::evaluate_single(arguments.map(crate::lanes::Double::from)).map(Self::from)
    }
}
