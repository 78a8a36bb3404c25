//! Times every call against `std` in the profile that it is built in, on a small stack.
//!
//! ```text
//! cargo run -p debug-build
//! ```
//!
//! Its test holds the same calls to their bounds. The crate's own tests cannot: their hooks keep the
//! vector loops, which a user's debug build leaves out.

mod calls;

use std::hint::black_box;
use std::thread;
use std::time::Instant;

use calls::{Call, DOUBLES, FORMS, Function, SINGLES};
use tiered_trig::Real;

/// A thread of 64 KiB then has room to spare.
const STACK: usize = 48 * 1024;
const LENGTH: usize = 1032;

fn on_a_small_stack(work: fn()) {
    let thread = thread::Builder::new().stack_size(STACK).spawn(work);
    thread.expect("a thread").join().expect("no panic");
}

/// Spread over ±1 for asin and acos, and else over ±2π.
fn arguments<T: Real>(function: &Function<T>, seed: f64) -> Vec<T> {
    let is_bounded = function.name.starts_with("Asin") || function.name.starts_with("Acos");
    let reach = if is_bounded {
        1.0
    } else {
        std::f64::consts::TAU
    };
    let spread = |at: usize| reach * (2.0 * ((at * at) as f64 * seed).fract() - 1.0);
    (1..=LENGTH).map(spread).filter_map(T::from_f64).collect()
}

/// The nanoseconds per element of each call's quickest lap. The calls take turns.
fn race<T: Real>(function: &Function<T>, calls: [Call<T>; 5]) -> [f64; 5] {
    let (mut a, b) = (
        arguments(function, 0.618_034),
        arguments(function, 0.414_214),
    );
    let (mut one, mut other) = (a.clone(), a.clone());
    // Outside a function's domain the result is NaN, which takes the slow path.
    (function.std)(&a, &b, &mut one, &mut other);
    if one.iter().any(|result| result.is_nan()) {
        a.iter_mut().for_each(|x| *x = x.abs());
    }
    let mut quickest = [f64::INFINITY; 5];
    for _ in 0..200 {
        for (quickest, call) in quickest.iter_mut().zip(calls) {
            let start = Instant::now();
            black_box(call)(&a, &b, &mut one, &mut other);
            *quickest = quickest.min(start.elapsed().as_secs_f64() * 1e9 / LENGTH as f64);
        }
    }
    quickest
}

fn print_rows<T: Real>(functions: &[Function<T>]) {
    for function in functions {
        let [eval, slice, map, arrays] = function.forms;
        let [std, ours @ ..] = race(function, [function.std, eval, slice, map, arrays]);
        let costs = ours.map(|ours| format!("{:.2}", ours / std)).join(" | ");
        let (float, error) = (std::any::type_name::<T>(), function.max_error);
        println!(
            "| {} {float} | {error:.0e} | {std:.1} | {costs} |",
            function.name
        );
    }
}

fn main() {
    println!("Cost over the same loop on `std`.\n");
    println!("| Function | Error | `std`, ns | {} |", FORMS.join(" | "));
    println!("|---|--:|--:|--:|--:|--:|--:|");
    on_a_small_stack(|| {
        SINGLES.into_iter().for_each(print_rows);
        DOUBLES.into_iter().for_each(print_rows);
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check<T: Real>(functions: &[Function<T>]) {
        for function in functions {
            let (mut a, b) = (
                arguments(function, 0.618_034),
                arguments(function, 0.414_214),
            );
            let odd = [
                0.0,
                -0.0,
                1e-30,
                1.0,
                -1.0,
                65_792.0,
                3e30,
                f64::INFINITY,
                f64::NAN,
            ];
            a[900..909].copy_from_slice(&odd.map(|x| T::from_f64(x).unwrap()));
            let results = |call: Call<T>| {
                let (mut one, mut other) = (b.clone(), b.clone());
                call(&a, &b, &mut one, &mut other);
                [one, other]
                    .concat()
                    .into_iter()
                    .map(|y| y.to_f64().unwrap())
            };
            // The allowance is for a last rounding of ours, and for the error of `std`.
            let ulp = T::epsilon().to_f64().unwrap();
            for (form, call) in FORMS.into_iter().zip(function.forms) {
                for (ours, std) in results(call).zip(results(function.std)) {
                    let allowed = function.max_error * std.abs().max(1.0) + 1.5 * ulp * std.abs();
                    let is_same = ours == std || ours.is_nan() && std.is_nan();
                    let agrees = is_same || std.is_finite() && (ours - std).abs() <= allowed;
                    assert!(agrees, "{} by {form}: {ours}, not {std}", function.name);
                }
            }
        }
    }

    #[test]
    fn the_forms_agree_with_plain_loops_at_every_length() {
        for (index, check) in kit::forms::checks::<200>().into_iter().enumerate() {
            assert_eq!((0..=200).find(|&len| !check(len)), None, "check {index}");
        }
    }

    #[test]
    fn every_call_fits_a_small_stack_and_keeps_its_bound() {
        on_a_small_stack(|| {
            SINGLES.into_iter().for_each(check);
            DOUBLES.into_iter().for_each(check);
        });
    }
}
