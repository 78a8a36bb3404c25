//! The optimiser assumes that nobody reads the exception flags, and could undo a guard. So CI runs
//! these few calls in a release build too. `tests/contract` tries every routine, unoptimised.
#![cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]

// Its passes are slow to optimise, and have no guard that an optimiser could undo.
#[cfg(debug_assertions)]
mod formulas;
mod modes;

use std::hint::black_box;

use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Acos, Atan, Atan2, Cos, Degrees, Digits52, Digits121, Real, Sin, Tan, map};

type Call<T> = fn(&[T], &[T], &mut [T]);

fn each<T: Real>(ys: &[T], xs: &[T], out: &mut [T], function: impl Fn(T, T) -> T) {
    for ((out, &y), &x) in out.iter_mut().zip(ys).zip(xs) {
        *out = function(y, x);
    }
}

/// No result of these arguments is subnormal.
fn check<T: Real>(calls: &[Call<T>], ys: &[T], xs: &[T]) {
    for (index, call) in calls.iter().enumerate() {
        for (set, len) in instruction_sets()
            .into_iter()
            .flat_map(|set| [(set, 3), (set, 67)])
        {
            for (&y, &x) in ys.iter().flat_map(|y| xs.iter().map(move |x| (y, x))) {
                let (ys, xs, mut out) = (vec![y; len], vec![x; len], vec![y; len]);
                let run = || black_box(call)(&ys, &xs, &mut out);
                let (flags, ()) = with_instruction_set(set, || kit::modes::raised_by(run));
                assert_eq!(flags, 0, "call {index} of {y:?}, {x:?} on {len} with {set}");
            }
        }
    }
}

#[test]
fn quiet_signals_raise_nothing() {
    type P = Digits52;
    let singles: [Call<f32>; 7] = [
        |ys, xs, out| each(ys, xs, out, |y, _| Cos::<P>::eval(y)),
        |ys, xs, out| each(ys, xs, out, |y, _| Cos::<P, Degrees>::eval(y)),
        |ys, xs, out| each(ys, xs, out, |y, _| Tan::<P>::eval(y)),
        |ys, xs, out| each(ys, xs, out, |y, _| Acos::<P>::eval(y)),
        |ys, xs, out| each(ys, xs, out, |y, _| Atan::<P>::eval(y)),
        |ys, _, out| Sin::<P>::eval_slice(ys, out),
        |ys, _, out| map!(ys => out, |y| Atan::<P>::eval(y)),
    ];
    check(
        &singles,
        &[0.0, f32::MIN_POSITIVE, -1e-20, 1e-5, 0.5],
        &[1.0],
    );
    check(&[singles[4], singles[6]], &[1e20, f32::MAX], &[1.0]);
    let doubles: [Call<f64>; 2] = [
        |ys, xs, out| each(ys, xs, out, |y, _| Sin::<Digits121>::eval(y)),
        |ys, _, out| Cos::<Digits121>::eval_slice(ys, out),
    ];
    check(&doubles, &[0.0, f64::MIN_POSITIVE, 1e-155, -1e-39], &[1.0]);
}

#[test]
fn the_angle_of_a_point_raises_nothing() {
    let calls: [Call<f32>; 4] = [
        |ys, xs, out| each(ys, xs, out, Atan2::<Digits52>::eval),
        |ys, xs, out| each(ys, xs, out, Atan2::<Digits52, Degrees>::eval),
        Atan2::<Digits52>::eval_slice,
        Atan2::<Digits52, Degrees>::eval_slice,
    ];
    check(
        &calls,
        &[0.0, 1e-20, 1e-5, 1.0, f32::MAX],
        &[0.0, 1.0, -1.0, 2e-38, -f32::MAX],
    );
    check(&calls, &[0.0, 1e30, f32::MAX], &[f32::MAX]);
}
