//! What the functions with no angle promise besides their bounds.

use std::f64::consts::{LN_2, LN_10, LOG10_2};

use kit::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow};
use kit::inputs::{alone, reals::decays};
use kit::{Pair, Unit, Width, max_error, nonempty, pairs, same};
use rstest::rstest;

use crate::routine::Routine;
use crate::{inputs, named};

fn routines(function: Function, width: Width) -> Vec<Routine> {
    let all = named::with_rungs(function, width).into_iter();
    nonempty(all.flat_map(Routine::on_each_set))
}

/// The sweep has negated the first argument.
#[test]
fn hypot_has_the_same_bits_in_either_order_and_for_any_signs() {
    for width in Width::ALL {
        let sides = inputs(Hypot, width, Unit::Radians);
        let (xs, ys): (Vec<_>, Vec<_>) = sides.iter().map(|&[x, y]| (x, y)).unzip();
        let [minus_xs, minus_ys] = [&xs, &ys].map(|xs| Vec::from_iter(xs.iter().map(|x| -x)));
        let routines = routines(Hypot, width).into_iter();
        for routine in routines.filter(|r| !r.is_in_integers() || r.name.tenths % 7 == 6) {
            let usual = routine.of(&sides);
            for (a, b) in [(&ys, &xs), (&xs, &minus_ys), (&ys, &minus_xs)] {
                let [results, _] = routine.evaluate(a, b);
                let odd = (0..xs.len()).find(|&at| !same(results[at], usual[at]));
                assert_eq!(odd.map(|at| sides[at]), None, "{routine}");
            }
        }
    }
}

#[test]
fn powers_of_two_are_exact() {
    for width in Width::ALL {
        let [least, _, end] = width.exponents();
        let exponents = Vec::from_iter((least - 3..=end).map(f64::from));
        let powers = Vec::from_iter(exponents.iter().map(|n| width.round(n.exp2())));
        let (twos, finite) = (vec![2.0; powers.len()], 3..powers.len() - 1);
        let check = |routine: Routine, [xs, ys, expected]: [&[f64]; 3]| {
            assert_eq!(routine.evaluate(xs, ys)[0], expected, "{routine}");
        };
        for routine in routines(Exp2, width) {
            check(routine, [&exponents, &twos, &powers]);
        }
        for routine in routines(Log2, width) {
            check(
                routine,
                [&powers, &twos, &exponents].map(|xs| &xs[finite.clone()]),
            );
        }
        for routine in nonempty(
            routines(Pow, width)
                .into_iter()
                .filter(Routine::is_in_integers),
        ) {
            check(routine, [&twos, &exponents, &powers]);
        }
    }
}

/// Where the reduction moves on to the next octave, a step is the true one to within rounding,
/// however coarse the table is. Integers round to their words, and have the next test.
#[test]
fn seams_do_not_click() {
    let seams = |&function: &Function| {
        function
            .contract()
            .seams
            .iter()
            .map(move |&x| (function, x))
    };
    for (function, seam) in nonempty(Function::ALL.iter().flat_map(seams)) {
        for width in Width::ALL {
            let sweep: Vec<Pair> = (-8..8).map(|n| [width.beside(seam, n), 1.0]).collect();
            let all = named::on_each_set(function, width).into_iter();
            for routine in all.filter(|routine| !routine.is_in_integers()) {
                for pair in routine.of(&sweep).windows(2) {
                    let step = (pair[1] / pair[0] - 1.0).abs();
                    assert!(
                        step < 12.0 * width.epsilon(),
                        "{routine} at {seam}: {step:e}"
                    );
                }
            }
        }
    }
}

/// In integers, the step across a seam differs from the true one by no more than a 16-bit word's
/// rounding. That is far below the error of the coarsest tables.
#[test]
fn binades_meet() {
    for (&function, &width) in pairs(&[Exp2, Log2], &Width::ALL) {
        let all = routines(function, width).into_iter();
        for routine in nonempty(all.filter(Routine::is_in_integers)) {
            let epsilon = width.epsilon();
            let slack = (max_error(routine.name.tenths) + epsilon).min(5e-5) + 4.0 * epsilon;
            for n in [-3.0, -2.0, -1.0, 1.0, 2.0, 3.0_f64] {
                let (x, scale) = if function == Exp2 {
                    (n, n.exp2())
                } else {
                    (n.exp2(), 1.0)
                };
                let ends = routine.of(&[-1, 1].map(|side| [width.beside(x, side), 0.0]));
                let step = (ends[0] - ends[1]).abs() - 2.0 * epsilon * ends[0].abs();
                assert!(step <= slack * scale, "{routine} at {x}");
            }
        }
    }
}

/// The greatest step against the direction of a rising curve, beyond one rounding and in *e*.
fn worst_step_back(routine: &Routine, arguments: &[Pair]) -> (f64, Pair) {
    let (results, epsilon) = (routine.of(arguments), routine.name.width.epsilon());
    let (mut highest, mut worst) = (0.0_f64, (0.0, arguments[0]));
    for (&result, &at) in results.iter().zip(arguments) {
        let step = (highest / result - 1.0 - epsilon) / max_error(routine.name.tenths);
        if step > worst.0 {
            worst = (step, at);
        }
        highest = highest.max(result);
    }
    worst
}

/// A slow sweep of a gain or an altitude must not turn back, though words are coarser than floats.
#[rstest]
#[case::exp(Exp, |octaves| [octaves * LN_2, 0.0])]
#[case::exp2(Exp2, |octaves| [octaves, 0.0])]
#[case::exp10(Exp10, |octaves| [octaves * LOG10_2, 0.0])]
#[case::pow_of_its_exponent(Pow, |octaves| [2.0, octaves])]
#[case::altimeter(Pow, |octaves: f64| [(octaves / 0.1903).exp2(), 0.1903])]
fn no_power_in_integers_steps_back(#[case] function: Function, #[case] at: fn(f64) -> Pair) {
    for width in Width::ALL {
        let arguments = kit::inputs::reals::rising_octaves().into_iter().map(at);
        let arguments = Vec::from_iter(arguments.map(|pair| pair.map(|x| width.round(x))));
        let mut routines = routines(function, width);
        routines.retain(|routine| routine.is_in_integers() && routine.name.tenths >= 32);
        for routine in nonempty(routines) {
            let (step, at) = worst_step_back(&routine, &arguments);
            assert!(
                step <= 0.07,
                "{routine} steps back by {step:.3} e at {at:?}"
            );
        }
    }
}

/// It may change its formula at a power of two.
#[rstest]
#[case::cos(Function::Cos, 0)]
#[case::sin_cos(Function::SinCos, 1)]
fn a_cosine_in_integers_has_no_seam(#[case] function: Function, #[case] result: usize) {
    for width in Width::ALL {
        let seams = (1..28).map(|n| 0.5_f64.powi(n));
        let xs = Vec::from_iter(seams.flat_map(|x| [width.beside(x, -1), x]));
        let mut routines = routines(function, width);
        routines.retain(|routine| routine.is_in_integers() && routine.name.unit == Unit::Radians);
        for routine in nonempty(routines) {
            let allowed = 0.07 * max_error(routine.name.tenths) + width.epsilon();
            let cosines = &routine.evaluate(&xs, &xs)[result];
            for (pair, x) in cosines.chunks(2).zip(xs.chunks(2)) {
                assert!(
                    (pair[0] - pair[1]).abs() <= allowed,
                    "{routine} at {}",
                    x[1]
                );
            }
        }
    }
}

#[test]
fn a_logarithm_next_to_one_keeps_its_digits() {
    for (&(function, unit), &width) in
        pairs(&[(Ln, 1.0), (Log2, LN_2), (Log10, LN_10)], &Width::ALL)
    {
        let near = alone(decays().iter().map(|x| width.round(1.0 + x)));
        for routine in routines(function, width) {
            let allowed = max_error(routine.name.tenths) + width.epsilon();
            for ([x, _], result) in near.iter().zip(routine.of(&near)) {
                let exact = (x - 1.0).ln_1p() / unit;
                assert!(
                    (result - exact).abs() <= allowed * exact.abs(),
                    "{routine} of {x}"
                );
            }
        }
    }
}
