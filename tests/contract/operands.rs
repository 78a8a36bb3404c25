//! Arrays, vectors and `map!` as [`Way`]s, so that every check of slices runs on them too.

use std::convert::identity;
use std::marker::PhantomData;

use tiered_trig::fearless_simd::{Level, dispatch, prelude::*};
use tiered_trig::{AnyVector, InstructionSet, Operand, fearless_simd};

use crate::entry::{Entry, Float, Way};
use crate::routine::{Call, Path};
use crate::terms::Function;

/// Cuts slices into runs of `len`, the last filled up with its first element.
#[inline(always)]
fn by_runs<F: Entry, T: Float>(
    len: usize,
    [a, b]: [&[T]; 2],
    [one, other]: [&mut [T]; 2],
    evaluate: impl Fn(&mut [T], &mut [T]),
) {
    for start in (0..a.len()).step_by(len) {
        let run = start..a.len().min(start + len);
        let (mut firsts, mut lasts) = ([a[start]; 16], [b[start]; 16]);
        firsts[..run.len()].copy_from_slice(&a[run.clone()]);
        lasts[..run.len()].copy_from_slice(&b[run.clone()]);
        evaluate(&mut firsts[..len], &mut lasts[..len]);
        one[run.clone()].copy_from_slice(&firsts[..run.len()]);
        if F::FUNCTION == Function::SinCos {
            other[run.clone()].copy_from_slice(&lasts[..run.len()]);
        }
    }
}

/// An operand `V` that converts to and from an array of `N`.
fn through<F: Entry, T: Float, V, const N: usize>(arguments: [&[T]; 2], results: [&mut [T]; 2])
where
    V: Operand + From<[T; N]> + Into<[T; N]>,
{
    by_runs::<F, T>(N, arguments, results, |a, b| {
        let operand = |lanes: &[T]| V::from(lanes.try_into().unwrap());
        let [one, other] = F::of_operands(operand(a), operand(b));
        a.copy_from_slice(&one.into());
        b.copy_from_slice(&other.into());
    });
}

pub struct Mapped;

impl Way for Mapped {
    const PATH: Path = Path::Mapped;

    fn call<F: Entry, T: Float>() -> Call {
        T::CALL(F::mapped::<T>)
    }
}

pub struct Array<const N: usize>;

impl<const N: usize> Way for Array<N> {
    const PATH: Path = Path::Array(N);

    fn call<F: Entry, T: Float>() -> Call {
        T::CALL(through::<F, T, [T; N], N>)
    }
}

/// A vector of the crate `wide`.
pub struct Wide<V>(PhantomData<V>);

macro_rules! wide {
    ($($vector:ident: $call:ident $lanes:literal),*) => {$(
        impl Way for Wide<wide::$vector> {
            const PATH: Path = Path::Wide($lanes);

            fn call<F: Entry, T: Float>() -> Call {
                Call::$call(through::<F, _, wide::$vector, $lanes>)
            }
        }
    )*};
}

wide!(f32x4: Singles 4, f32x8: Singles 8, f64x2: Doubles 2, f64x4: Doubles 4);

/// The level that the test has chosen. SSE4.2, which slices never take, stands in for SSE2 if asked.
fn level(_with_sse4: bool) -> Level {
    let best = Level::new();
    match InstructionSet::detect() {
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx2 => best.as_avx2().unwrap().level(),
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Sse2 => match best.as_sse4_2().filter(|_| _with_sse4) {
            Some(simd) => simd.level(),
            None => best.as_sse2().unwrap().level(),
        },
        _ => best,
    }
}

/// A vector of `fearless_simd`, inside its `dispatch!`. The widest, 0 lanes here, is an `AnyVector`.
macro_rules! fearless {
    ($($way:ident: $call:ident $float:ty, $lanes:literal, $vector:ty, $wrap:expr, $unwrap:expr;)*) => {$(
        #[cfg_attr(not(feature = "_full-tests"), allow(dead_code))]
        pub struct $way;

        impl Way for $way {
            const PATH: Path = Path::Fearless($lanes);

            fn call<F: Entry, T: Float>() -> Call {
                #[inline(always)]
                fn on<F: Entry, S: Simd>(simd: S, arguments: [&[$float]; 2], results: [&mut [$float]; 2]) {
                    by_runs::<F, _>(<$vector>::LEN, arguments, results, |a, b| {
                        let operand = |lanes: &[$float]| $wrap(<$vector>::from_slice(simd, lanes));
                        let [one, other]: [$vector; 2] = F::of_operands(operand(a), operand(b)).map($unwrap);
                        one.store_slice(a);
                        other.store_slice(b);
                    });
                }
                Call::$call(|arguments, results| {
                    dispatch!(level($lanes > 0), simd => on::<F, _>(simd, arguments, results));
                })
            }
        }
    )*};
}

fearless! {
    F32x4: Singles f32, 4, fearless_simd::f32x4<S>, identity, identity;
    F32x16: Singles f32, 16, fearless_simd::f32x16<S>, identity, identity;
    F64x4: Doubles f64, 4, fearless_simd::f64x4<S>, identity, identity;
    WidestF32: Singles f32, 0, S::f32s, AnyVector, |any| any.0;
}

/// The kernels rely on this where it is free, though `fearless_simd` does not promise it.
#[test]
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn min_and_max_keep_a_nan_in_their_second_operand() {
    use tiered_trig::internals::{instruction_sets, with_instruction_set};

    fn check<S: Simd>(simd: S) {
        let (one, nan) = (S::f32s::splat(simd, 1.0), S::f32s::splat(simd, f32::NAN));
        assert!((one.min(nan).is_nan() & one.max(nan).is_nan()).all_true());
        let (one, nan) = (S::f64s::splat(simd, 1.0), S::f64s::splat(simd, f64::NAN));
        assert!((one.min(nan).is_nan() & one.max(nan).is_nan()).all_true());
    }
    for set in instruction_sets() {
        for with_sse4 in [false, true] {
            dispatch!(with_instruction_set(set, || level(with_sse4)), simd => check(simd));
        }
    }
}
