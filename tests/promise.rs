//! A broken `Within` promise: an assertion in debug builds, and never a panic in release.
//!
//! It stands alone so that `cargo test --release --test promise` has little to compile.

use std::panic::{AssertUnwindSafe, catch_unwind};

use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Atan, Cos, Digits32, Digits52, Digits73, Sin, SinCos, Tan, Within};

type Promise = Within<7>;
type Samples = [f32; 99];

/// Each call replaces its arguments by results.
const CALLS: [fn(&mut Samples); 6] = [
    |xs| *xs = xs.map(Sin::<Digits32, Promise>::eval),
    |xs| *xs = xs.map(Cos::<Digits73, Promise>::eval),
    |xs| *xs = xs.map(|x| SinCos::<Digits52, Promise>::eval(x).1),
    |xs| *xs = xs.map(|x| Tan::<Digits73, Promise>::eval(x as f64) as f32),
    |xs| Sin::<Digits52, Promise>::eval_slice(&xs.clone(), xs),
    |xs| Tan::<Digits32, Promise>::eval_in_place(xs),
];

#[test]
fn a_broken_promise_is_a_debug_assertion() {
    for (set, call) in instruction_sets()
        .into_iter()
        .flat_map(|set| CALLS.map(|call| (set, call)))
    {
        let attempt = |x| {
            let mut xs = [0.5; 99];
            xs[70] = x;
            let call = AssertUnwindSafe(|| call(&mut xs));
            with_instruction_set(set, || catch_unwind(call)).map(|()| xs)
        };
        let kept = attempt(-7.0).expect("the promise includes its ends");
        assert!(attempt(f32::NAN).expect("NaN breaks no promise")[70].is_nan());
        for x in [7_f32.next_up(), -8.0, f32::MAX, f32::NEG_INFINITY] {
            let outcome = attempt(x);
            assert_eq!(outcome.is_err(), cfg!(debug_assertions), "{x} with {set}");
            match outcome {
                Ok(results) => assert_eq!(results[..70], kept[..70], "{x} with {set}"),
                Err(panic) => {
                    let message = panic.downcast_ref::<String>().unwrap();
                    assert!(message.ends_with("breaks the promise of `Within<7>`"));
                }
            }
        }
    }
}

#[test]
fn an_inverse_function_has_no_promise_to_break() {
    assert_eq!(
        Atan::<Digits52, Promise>::eval(1e3),
        Atan::<Digits52>::eval(1e3)
    );
}
