//! The exponentials, logarithms, tanh, pow and hypot in floats, through their public entry points.
//!
//! The inputs and the contract are those of the integer path. The feature `_full-tests` adds more
//! precisions and the other operands.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod environment;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[path = "../flags/flushed.rs"]
mod flushed;
mod generics;
#[path = "../integer_powers/inputs.rs"]
mod inputs;
#[allow(dead_code, reason = "it serves the circular functions too")]
#[path = "../../examples/errors/oracle.rs"]
mod oracle;
mod pitfalls;
mod routines;
#[allow(dead_code, reason = "it lists the integer path's routines too")]
#[path = "../integer_powers/subjects.rs"]
mod subjects;
#[path = "../integer_powers/truth.rs"]
mod truth;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[path = "../flags/unit.rs"]
mod unit;

use routines::{Number, Routine, routines};
use rstest::rstest;
use subjects::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};
use truth::Truth;

fn is_same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}

#[rstest]
fn every_routine_keeps_the_contract<T: Number>(
    #[values(Exp, Exp2, Exp10, Ln, Log2, Log10, Tanh, Pow, Hypot)] function: Function,
    #[values(0_f32, 0_f64)] _type: T,
) {
    let inputs = inputs::all(function, T::FORMAT);
    let truth = |&[x, y]: &[f64; 2]| Truth::of(function, T::FORMAT, x, y);
    let truths: Vec<_> = inputs.iter().map(truth).collect();
    for routine in routines::<T>(function) {
        for ((result, truth), [x, y]) in routine.of(&inputs).into_iter().zip(&truths).zip(&inputs) {
            assert!(
                truth.admits(result, routine.tenths),
                "{routine} gives {result:e} for {x:e}, {y:e}: {truth:?}"
            );
        }
    }
}

/// Alone, an ordinary element takes the vector path. Next to a NaN, it may take the slow one.
#[rstest]
fn neighbours_and_position_change_nothing<T: Number>(
    #[values(Exp, Ln, Log2, Log10, Tanh, Pow, Hypot)] function: Function,
    #[values(0_f32, 0_f64)] _type: T,
) {
    let inputs: Vec<_> = inputs::all(function, T::FORMAT)
        .into_iter()
        .step_by(7)
        .collect();
    for routine in routines::<T>(function).filter(|routine| routine.way != "eval") {
        let alone: Vec<_> = inputs.iter().map(|&pair| routine.of(&[pair])[0]).collect();
        for neighbour in [
            [1.5, 0.5],
            [0.0, 0.0],
            [-2.0, 3.0],
            [f64::NAN, f64::INFINITY],
        ] {
            let mixed: Vec<_> = inputs
                .iter()
                .flat_map(|&pair| [neighbour, pair, neighbour])
                .collect();
            let results = routine.of(&mixed);
            for ((three, &alone), pair) in results.chunks(3).zip(&alone).zip(&inputs) {
                assert!(
                    is_same(three[1], alone),
                    "{routine} of {pair:?} by {neighbour:?}"
                );
            }
        }
    }
}

#[rstest]
fn symmetries_are_exact<T: Number>(#[values(0_f32, 0_f64)] _type: T) {
    let agree =
        |routine: &Routine<T>, inputs: &[[f64; 2]], image: fn([f64; 2]) -> [f64; 2], sign: f64| {
            let images: Vec<_> = inputs.iter().copied().map(image).collect();
            for ((a, b), pair) in routine
                .of(inputs)
                .into_iter()
                .zip(routine.of(&images))
                .zip(inputs)
            {
                assert!(is_same(a, sign * b), "{routine} of {pair:?}");
            }
        };
    let (slopes, sides) = (inputs::all(Tanh, T::FORMAT), inputs::all(Hypot, T::FORMAT));
    for routine in routines(Tanh) {
        agree(&routine, &slopes, |[x, y]| [-x, y], -1.0);
    }
    for routine in routines(Hypot) {
        agree(&routine, &sides, |[x, y]| [y, x], 1.0);
        agree(&routine, &sides, |[x, y]| [-x, y], 1.0);
        agree(&routine, &sides, |[x, y]| [x, -y], 1.0);
    }
}

#[rstest]
fn powers_of_two_are_exact<T: Number>(#[values(0_f32, 0_f64)] _type: T) {
    let exponents = (T::FORMAT.least_exponent..T::FORMAT.end_exponent).map(f64::from);
    let powers = std::iter::successors(Some(T::FORMAT.beside(0.0, 1)), |x| Some(2.0 * x));
    let (rising, falling): (Vec<_>, Vec<_>) =
        exponents.zip(powers).map(|(n, x)| ([n, x], [x, n])).unzip();
    for (function, pairs) in [(Exp2, rising), (Log2, falling)] {
        let expected: Vec<_> = pairs.iter().map(|pair| pair[1]).collect();
        for routine in routines::<T>(function) {
            assert_eq!(routine.of(&pairs), expected, "{routine}");
        }
    }
}

/// Where the reduction moves on to the next octave, a step is the true one to within rounding,
/// however coarse the table is.
#[rstest]
fn seams_do_not_click<T: Number>(#[values(0_f32, 0_f64)] _type: T) {
    use std::f64::consts::{LN_2, LOG10_2, SQRT_2};

    let halves = [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5_f64];
    let roots = [SQRT_2 / 4.0, SQRT_2 / 2.0, SQRT_2, 2.0 * SQRT_2, 0.5, 2.0];
    for (function, seams) in [
        (Exp2, halves),
        (Exp, halves.map(|n| n * LN_2)),
        (Exp10, halves.map(|n| n * LOG10_2)),
        (Tanh, halves.map(|n| n * LN_2 / 2.0)),
        (Ln, roots),
        (Log2, roots),
        (Log10, roots),
        (Pow, roots),
    ] {
        for (routine, seam) in routines::<T>(function).flat_map(|r| seams.map(|seam| (r, seam))) {
            let sweep: Vec<_> = (-8..8).map(|n| [T::FORMAT.beside(seam, n), 1.0]).collect();
            for pair in routine.of(&sweep).windows(2) {
                let step = (pair[1] / pair[0] - 1.0).abs();
                assert!(
                    step < 12.0 * T::FORMAT.epsilon,
                    "{routine} at {seam}: {step:e}"
                );
            }
        }
    }
}
