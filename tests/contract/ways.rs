//! Each way to call a function, as a generic function that makes its [`Routine`].

use std::convert::identity;

use kit::call::{Call, Float};
use kit::{Entry, Function, Unit, Width, nonempty};
use tiered_trig::fearless_simd::{Level, dispatch, prelude::*};
use tiered_trig::{AnyVector, Domain, InstructionSet, Operand, Precision, fearless_simd};

use crate::routine::{Name, Path, Routine};

pub type Table = &'static [&'static [&'static [fn() -> Routine]]];

/// A [`Table`]. A row has functions or groups of them, domains, a float, a way with its own
/// parameters, and precisions. It stands for every combination of those.
macro_rules! routines {
    ($($($group:ident)|+, $($domain:ty)|+, $float:ident, $way:ident $(<$($of:tt),+>)?: $($tenths:literal)+;)*) => {
        &[$(routines!(@ [$($group)+] [$($domain),+] [$way $float $($($of)+)?] [$($tenths)+])),*]
    };
    (@ [$($group:ident)+] $domains:tt $way:tt $tiers:tt) => {
        &[$(const { &kit::each!($group, F => routines!(@ F $domains $way $tiers)) }.as_flattened().as_flattened()),+]
    };
    (@ $F:ident [$($domain:ty),+] $way:tt $tiers:tt) => {
        [$(routines!(@ $F ($domain) $way $tiers)),+]
    };
    (@ $F:ident ($domain:ty) $way:tt [$($tenths:literal)+]) => {
        [$(routines!(@ $F ($domain) $way $tenths)),+]
    };
    (@ $F:ident ($domain:ty) [$way:ident $($of:tt)+] $tenths:literal) => {
        ways::$way::<$F, Digits<$tenths>, $domain, $($of),+> as fn() -> Routine
    };
}

/// The routines of one function and width in `tables`.
#[track_caller]
pub fn select(tables: &[Table], function: Function, width: Width) -> Vec<Routine> {
    let rows = tables.concat().concat().concat();
    let is_chosen =
        |routine: &Routine| (routine.name.function, routine.name.width) == (function, width);
    let mut routines = nonempty(rows.iter().map(|make| make()).filter(is_chosen));
    routines.sort_by_key(|routine| routine.name);
    routines.dedup_by_key(|routine| routine.name);
    routines
}

/// The body of a way. It is no function, since there are thousands of ways to compile.
macro_rules! routine {
    ($path:expr, $call:expr) => {
        with_call(
            const { &name::<F, P, D, T>($path) },
            F::bound::<P, D, T>(),
            $call,
        )
    };
}

const fn name<F: Entry, P: Precision, D: Domain, T: Float>(path: Path) -> Name {
    Name {
        function: F::FUNCTION,
        width: T::WIDTH,
        unit: Unit::of::<D>(),
        within: match D::REDUCTION.promised() {
            Some(reach) => Some(reach as u32),
            None => None,
        },
        path,
        tenths: P::TENTHS,
    }
}

fn with_call(&name: &Name, bound: f64, call: Call) -> Routine {
    Routine {
        name,
        call,
        bound,
        set: InstructionSet::Scalar,
        estimates: None,
    }
}

pub fn scalar<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine!(Path::Scalar, T::SCALAR(F::eval::<P, D, T>))
}

pub fn integers<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine!(Path::Integers, T::SCALAR(F::in_integers::<P, D, T>))
}

pub fn unfused<F: Entry, P: Precision, D: Domain, T: Float, E: Float>() -> Routine {
    routine!(
        Path::Unfused,
        E::SCALAR(F::computed::<P, D, T, E, false, false>)
    )
}

pub fn fused<F: Entry, P: Precision, D: Domain, T: Float, E: Float>() -> Routine {
    routine!(
        Path::Fused,
        E::SCALAR(F::computed::<P, D, T, E, true, false>)
    )
}

pub fn estimated<F: Entry, P: Precision, D: Domain, T: Float, E: Float>() -> Routine {
    routine!(
        Path::Estimated,
        E::SCALAR(F::computed::<P, D, T, E, true, true>)
    )
}

/// A plain loop, which an optimiser may vectorise.
#[allow(dead_code, reason = "only `optimised.rs` has an optimiser")]
pub fn looped<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine!(
        Path::Looped,
        T::SLICES(|[a, b], [one, other]| {
            for (((&a, &b), one), other) in a.iter().zip(b).zip(one).zip(other) {
                [*one, *other] = F::eval::<P, D, T>(a, b);
            }
        })
    )
}

pub fn slice<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine!(Path::Slice, T::SLICES(F::slice::<P, D, T>))
}

pub fn in_place<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine!(Path::InPlace, T::SLICES(F::in_place::<P, D, T>))
}

pub fn mapped<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine!(Path::Mapped, T::SLICES(F::mapped::<P, D, T>))
}

pub fn array<F: Entry, P: Precision, D: Domain, T: Float, const N: usize>() -> Routine {
    routine!(Path::Array(N), T::SLICES(through::<F, P, D, T, [T; N], N>))
}

/// A vector of the crate `wide`.
pub fn wide<F: Entry, P: Precision, D: Domain, T: Float, V, const N: usize>() -> Routine
where
    V: Operand + From<[T; N]> + Into<[T; N]>,
{
    routine!(Path::Wide(N), T::SLICES(through::<F, P, D, T, V, N>))
}

/// Cuts slices into runs of `len`, the last filled up with its first element.
fn by_runs<T: Float>(
    (len, results): (usize, usize),
    [a, b]: [&[T]; 2],
    [one, other]: [&mut [T]; 2],
    evaluate: &dyn Fn(&mut [T], &mut [T]),
) {
    for start in (0..a.len()).step_by(len) {
        let run = start..a.len().min(start + len);
        let (mut firsts, mut lasts) = ([a[start]; 16], [b[start]; 16]);
        firsts[..run.len()].copy_from_slice(&a[run.clone()]);
        lasts[..run.len()].copy_from_slice(&b[run.clone()]);
        evaluate(&mut firsts[..len], &mut lasts[..len]);
        one[run.clone()].copy_from_slice(&firsts[..run.len()]);
        if results == 2 {
            other[run.clone()].copy_from_slice(&lasts[..run.len()]);
        }
    }
}

/// An operand `V` that converts to and from an array of `N`.
fn through<F: Entry, P: Precision, D: Domain, T: Float, V, const N: usize>(
    arguments: [&[T]; 2],
    results: [&mut [T]; 2],
) where
    V: Operand + From<[T; N]> + Into<[T; N]>,
{
    by_runs(
        (N, F::FUNCTION.results().len()),
        arguments,
        results,
        &|a, b| {
            let operand = |lanes: &[T]| V::from(lanes.try_into().unwrap());
            let [one, other] = F::eval::<P, D, V>(operand(a), operand(b));
            a.copy_from_slice(&one.into());
            b.copy_from_slice(&other.into());
        },
    );
}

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
        pub fn $way<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
            #[inline(always)]
            fn on<F: Entry, P: Precision, D: Domain, S: Simd>(simd: S, xs: [&[$float]; 2], ys: [&mut [$float]; 2]) {
                by_runs((<$vector>::LEN, F::FUNCTION.results().len()), xs, ys, &|a, b| {
                    let operand = |lanes: &[$float]| $wrap(<$vector>::from_slice(simd, lanes));
                    let [one, other]: [$vector; 2] = F::eval::<P, D, _>(operand(a), operand(b)).map($unwrap);
                    one.store_slice(a);
                    other.store_slice(b);
                });
            }
            routine!(Path::Fearless($lanes), Call::$call(|xs, ys| {
                dispatch!(level($lanes > 0), simd => on::<F, P, D, _>(simd, xs, ys));
            }))
        }
    )*};
}

fearless! {
    simd_f32x4: Singles f32, 4, fearless_simd::f32x4<S>, identity, identity;
    simd_f32x8: Singles f32, 8, fearless_simd::f32x8<S>, identity, identity;
    simd_f32x16: Singles f32, 16, fearless_simd::f32x16<S>, identity, identity;
    simd_f64x4: Doubles f64, 4, fearless_simd::f64x4<S>, identity, identity;
    simd_widest: Singles f32, 0, S::f32s, AnyVector, |any| any.0;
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
