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
use kit::contract::Contract;
use tiered_trig::Real;

/// The manual's figure.
const STACK: usize = 64 * 1024;
const LENGTH: usize = 1032;

fn on_a_small_stack(work: fn()) {
    let thread = thread::Builder::new().stack_size(STACK).spawn(work);
    thread.expect("a thread").join().expect("no panic");
}

/// The two usual arguments.
fn arguments<T: Real>(function: &Function<T>) -> [Vec<T>; 2] {
    let Contract { reach, usual, .. } = function.function.contract();
    let spread = |at: usize, seed: f64| reach * (2.0 * ((at * at) as f64 * seed).fract() - 1.0);
    let pairs = (1..=LENGTH).map(|at| usual([spread(at, 0.618_034), spread(at, 0.414_214)]));
    [0, 1].map(|side| Vec::from_iter(pairs.clone().filter_map(|pair| T::from_f64(pair[side]))))
}

/// The nanoseconds per element of each call's quickest lap. The calls take turns.
fn race<T: Real>(function: &Function<T>, calls: [Call<T>; 5]) -> [f64; 5] {
    let [a, b] = arguments(function);
    let (mut one, mut other) = (a.clone(), a.clone());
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
        let (name, float) = (function.name, std::any::type_name::<T>());
        println!("| {name} {float} | {std:.1} | {costs} |");
    }
}

fn main() {
    println!("Cost over the same loop on `std`.\n");
    println!("| Function | `std`, ns | {} |", FORMS.join(" | "));
    println!("|---|--:|--:|--:|--:|--:|");
    on_a_small_stack(|| {
        SINGLES.into_iter().for_each(print_rows);
        DOUBLES.into_iter().for_each(print_rows);
    });
}

#[cfg(test)]
mod tests {
    use kit::truth::Truth;
    use kit::{Unit, Width};

    use super::*;

    const UNUSUAL: [f64; 10] = [
        0.0,
        1e-40,
        1e-30,
        1e-5,
        0.01,
        1.0,
        65_792.0,
        3e30,
        f64::INFINITY,
        f64::NAN,
    ];

    fn check<T: Real>(functions: &[Function<T>]) {
        let width = [Width::F32, Width::F64][size_of::<T>() / 8];
        for function in functions {
            let [mut a, b] = arguments(function);
            let unusual = UNUSUAL.into_iter().flat_map(|x| [x, -x]);
            a.splice(900..920, unusual.filter_map(T::from_f64));
            for (form, call) in FORMS.into_iter().zip(function.forms) {
                let (mut one, mut other) = (b.clone(), b.clone());
                call(&a, &b, &mut one, &mut other);
                for (&part, results) in function.function.results().iter().zip([one, other]) {
                    for at in 0..LENGTH {
                        let [x, y, result] =
                            [a[at], b[at], results[at]].map(|x| x.to_f64().unwrap());
                        let mut truth = Truth::new(part, width, Unit::Radians, [x, y]);
                        let fault = truth.fault(result, function.tenths);
                        assert_eq!(
                            fault, None,
                            "{} by {form}: {result:e} for {x:e}, {y:e}",
                            function.name
                        );
                    }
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
