//! [`Real`]: the number types, and the arithmetic that each is computed in.

use core::fmt::{Debug, Display};

use num_traits::{Float, FloatConst, FromPrimitive, NumAssign};

use crate::function::Formula;
use crate::lanes::{Format, Hardware, Scalar};
use crate::slice::{self, Buffers};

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
pub trait Arithmetic: Copy + Default {
    /// What it is computed in, up to [`WIDENS_ABOVE`](Self::WIDENS_ABOVE).
    type Format: Format;
    /// Above this precision it is computed in `f64` and rounded once.
    const WIDENS_ABOVE: u32 = u32::MAX;
    const FINEST_TENTHS: u32;
    /// The refusal of anything finer.
    const TOO_FINE: &str;

    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O];

    #[inline]
    fn apply_formula_to_all<F, B, const I: usize, const O: usize>(buffers: B)
    where
        F: Formula<I, O>,
        B: Buffers<Self, I, O>,
    {
        slice::one_by_one::<F, Self, B, I, O>(buffers);
    }
}

impl Arithmetic for f32 {
    type Format = f32;
    const WIDENS_ABOVE: u32 = 60;
    const FINEST_TENTHS: u32 = 73;
    const TOO_FINE: &str =
        "`f32` holds at most `Digits73`: use fewer digits, or `f64`, which holds `Digits147`";

    #[inline(always)]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f32; I],
    ) -> [f32; O] {
        if const { F::TENTHS > Self::WIDENS_ABOVE } {
            f64::apply_formula::<F, I, O>(arguments.map(f64::from)).map(|wide| wide as f32)
        } else if const { crate::integer::IS_USED } {
            F::evaluate_in_integers(arguments)
        } else {
            in_scalars::<F, f32, { f32::FUSES }, I, O>(arguments)
        }
    }

    #[cfg(simd)]
    #[inline]
    fn apply_formula_to_all<F, B, const I: usize, const O: usize>(buffers: B)
    where
        F: Formula<I, O>,
        B: Buffers<f32, I, O>,
    {
        if const { F::TENTHS > Self::WIDENS_ABOVE } {
            slice::in_vectors::<F, f32, slice::ThroughF64, B, I, O>(buffers);
        } else {
            slice::in_vectors::<F, f32, slice::Native, B, I, O>(buffers);
        }
    }
}

impl Arithmetic for f64 {
    type Format = f64;
    const FINEST_TENTHS: u32 = 147;
    const TOO_FINE: &str = "`f64` holds at most `Digits147`: use fewer digits, or `TwoFloat` \
                            (feature `twofloat`), which holds `Digits<236>`";

    #[inline(always)]
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [f64; I],
    ) -> [f64; O] {
        in_scalars::<F, f64, { f64::FUSES }, I, O>(arguments)
    }

    #[cfg(simd)]
    #[inline]
    fn apply_formula_to_all<F, B, const I: usize, const O: usize>(buffers: B)
    where
        F: Formula<I, O>,
        B: Buffers<f64, I, O>,
    {
        slice::in_vectors::<F, f64, slice::Native, B, I, O>(buffers);
    }
}

#[inline(always)]
pub fn in_scalars<
    F: Formula<I, O>,
    T: Hardware,
    const FUSED: bool,
    const I: usize,
    const O: usize,
>(
    arguments: [T; I],
) -> [T; O] {
    F::evaluate_single(arguments.map(Scalar::<T, FUSED>)).map(|result| result.0)
}

/// The relative error of the rounding from `f64` to `f32`, or 0 where there is none.
pub const fn final_roundoff<T: Real>(tenths: u32) -> f64 {
    if tenths > T::WIDENS_ABOVE {
        f32::EPSILON as f64 / 2.0
    } else {
        0.0
    }
}

/// What every scalar entry point does.
#[inline(always)]
pub fn eval<F: Formula<I, O>, T: Real, const I: usize, const O: usize>(
    arguments: [T; I],
) -> [T; O] {
    if let (true, Some(promised)) = (cfg!(debug_assertions), F::PROMISED) {
        assert_promise(arguments[0], promised);
    }
    T::apply_formula::<F, I, O>(arguments)
}

/// What every slice entry point does.
#[inline(always)]
pub fn eval_all<F, T, B, const I: usize, const O: usize>(buffers: B)
where
    F: Formula<I, O>,
    T: Real,
    B: Buffers<T, I, O>,
{
    if let (true, Some(promised)) = (cfg!(debug_assertions), F::PROMISED) {
        (0..buffers.len()).for_each(|at| assert_promise(buffers.get(at)[0], promised));
    }
    T::apply_formula_to_all::<F, B, I, O>(buffers);
}

fn assert_promise<T: Real>(x: T, promised: f64) {
    let broken = x.to_f64().is_some_and(|x| x.abs() > promised);
    assert!(!broken, "{x} breaks the promise of `Within<{promised}>`");
}
