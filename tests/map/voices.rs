//! `vectorize!` against a plain loop over each voice.

use tiered_trig::map::Value;
use tiered_trig::{Digits52, Ln, Precision, Sin, Tanh, map, vectorize};

use super::forms::at_each_length;
use super::on_each_set;

type P = Digits52;

/// Each step rounds as a plain float's does.
#[inline(always)]
fn smoothed<V: Value>(state: V, gain: V, x: V::Element) -> V {
    let error = -state + x;
    error
        .less(gain)
        .select(state + gain * error, (state - gain).trunc())
}

macro_rules! check {
    ($float:ident: $($lanes:literal)*) => {$(
        at_each_length(|len| {
            let mut random = fastrand::Rng::with_seed(len as u64);
            let mut number = || random.f64() as $float;
            let (first, gains): ([$float; $lanes], [$float; $lanes]) =
                (std::array::from_fn(|_| number()), std::array::from_fn(|_| number()));
            let (input, mut output) = (Vec::from_iter((0..len).map(|_| number())), vec![0.0; len]);
            let last = vectorize!(|simd| {
                let (mut state, gain) = (simd.load(first), simd.load(gains));
                for (&x, out) in input.iter().zip(&mut output) {
                    if x > 0.1 {
                        state = smoothed(state, gain, x);
                    }
                    *out = state.sum();
                }
                state.to_array()
            });

            let mut states = first;
            for (&x, out) in input.iter().zip(output) {
                for (state, gain) in states.iter_mut().zip(gains).filter(|_| x > 0.1) {
                    *state = smoothed(*state, gain, x);
                }
                let mut halves = states.to_vec();
                while halves.len() > 1 {
                    let upper = halves.split_off(halves.len() / 2);
                    halves.iter_mut().zip(upper).for_each(|(lower, upper)| *lower += upper);
                }
                assert_eq!(out, halves[0]);
            }
            assert_eq!(last, states);
        });
        // Each lane keeps the contract beside others that take a slow path.
        on_each_set(|| {
            let kinds = [0.3, 2e9, 0.0, -1.5, 1e30, 7.0, $float::NAN];
            let xs: [$float; $lanes] = std::array::from_fn(|lane| kinds[lane % 7]);
            let results = vectorize!(|simd| {
                let x = simd.load(xs);
                [Sin::<P>::eval(x).to_array(), Ln::<P>::eval(x).to_array(), Tanh::<P>::eval(x).to_array()]
            });
            for (lane, &x) in xs.iter().enumerate() {
                let singles = [Sin::<P>::eval(x), Ln::<P>::eval(x), Tanh::<P>::eval(x)];
                let x = f64::from(x);
                for (at, exact) in [x.sin(), x.ln(), x.tanh()].into_iter().enumerate() {
                    let result = f64::from(results[at][lane]);
                    let is_close = (result - exact).abs() <= P::MAX_ERROR * exact.abs().max(1.0);
                    assert!(is_close || kit::same(result, exact), "{at} of {x}");
                    assert!(!cfg!(feature = "reproducible") || kit::same(result, singles[at].into()));
                }
            }
        });
    )*};
}

#[test]
fn each_count_of_f32_is_its_voices_one_by_one() {
    check!(f32: 2 4 8 16 32);
}

#[test]
fn each_count_of_f64_is_its_voices_one_by_one() {
    check!(f64: 2 4 8 16 32);
}

#[test]
fn the_body_may_move_return_early_and_hold_a_map() {
    let (name, mut xs) = (String::from("bank"), [1.0_f32; 3]);
    let outcome: Result<String, f32> = vectorize!(move |simd| {
        map!(&mut xs, |x| x + x);
        let total = (0.5 * simd.load([xs[0]; 4]) + 1.0).sum();
        assert_eq!(format!("{:?}", simd.load([1.0_f32, 2.0])), "[1.0, 2.0]");
        if total > 0.0 {
            return Err(total);
        }
        Ok(name)
    });
    assert_eq!((outcome, xs), (Err(8.0), [1.0; 3]));
}
