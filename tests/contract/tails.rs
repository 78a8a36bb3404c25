//! The manual's recipes keep their relative error where the plain formulas lose every digit.

use kit::modes::MODES;
use kit::{Width, nonempty};
use tiered_trig::internals::{Binary, InIntegers};
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{
    Digits32, Digits52, Digits73, Digits121, Exp, ExpM1, Ln1p, Precision, Real, map,
};

/// Holds each way to compute `exact` to so many times *e*, and two roundings, in every mode.
fn check<P: Precision, T: Real>(
    xs: impl Iterator<Item = f64>,
    (exact, times): (fn(f64) -> f64, f64),
    singly: [fn(T) -> T; 2],
    in_place: fn(&mut [T]),
) {
    let xs = nonempty(xs.map(|x| T::from_f64(x).unwrap()));
    let allowed = times * P::MAX_ERROR * (1.0 + P::MAX_ERROR) + 2.0 * Width::of::<T>().epsilon();
    for mode in MODES {
        let each = |call: fn(T) -> T| mode.run(|| Vec::from_iter(xs.iter().map(|&x| call(x))));
        let mut ways = Vec::from(singly.map(each));
        for set in instruction_sets() {
            let mut results = xs.clone();
            with_instruction_set(set, || mode.run(|| in_place(&mut results)));
            ways.push(results);
        }
        for (way, results) in ways.iter().enumerate() {
            for (x, result) in xs.iter().zip(results) {
                let [x, result] = [x, result].map(|number| number.to_f64().unwrap());
                let error = (result / exact(x) - 1.0).abs();
                assert!(error <= allowed, "way {way} with {mode}: {error:e} at {x}");
            }
        }
    }
}

fn softplus<P: Precision, T: Real + Binary>() {
    check::<P, T>(
        (-320..=320).map(|n| f64::from(n) / 4.0),
        (|x| x.exp().ln_1p(), 2.0),
        [
            |x| x.max(T::zero()) + Ln1p::<P>::eval(Exp::<P>::eval(-x.abs())),
            |x| x.max(T::zero()) + Ln1p::<P>::eval(Exp::<P>::eval(InIntegers(-x.abs()))).0,
        ],
        |xs| {
            map!(xs, |x| x.max(T::zero())
                + Ln1p::<P>::eval(Exp::<P>::eval(-x.abs())))
        },
    );
}

fn smoother<P: Precision, T: Real + Binary>() {
    check::<P, T>(
        (-480..=28).map(|n| (f64::from(n) / 4.0).exp2()),
        (|t| -(-t).exp_m1(), 1.0),
        [
            |t| -ExpM1::<P>::eval(-t),
            |t| -ExpM1::<P>::eval(InIntegers(-t)).0,
        ],
        |ts| map!(ts, |t| -ExpM1::<P>::eval(-t)),
    );
}

#[test]
fn softplus_keeps_its_digits_in_both_tails() {
    softplus::<Digits32, f32>();
    softplus::<Digits73, f32>();
    softplus::<Digits121, f64>();
}

#[test]
fn a_slow_smoother_keeps_its_coefficient() {
    smoother::<Digits52, f32>();
    smoother::<Digits121, f64>();
}
