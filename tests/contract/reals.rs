//! What the functions with no angle promise besides their bounds.

use std::f64::consts::{LN_2, LN_10};

use kit::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow};
use kit::inputs::alone;
use kit::{Pair, Unit, Width, max_error, nonempty, same};

use crate::coverage::pairs;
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
/// however coarse the table is.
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
            for routine in named::on_each_set(function, width) {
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

/// Smoothers of one and five seconds at 48 kHz, and 16 steps an octave from 0.01 down.
fn small_exponents(width: Width) -> Vec<f64> {
    let falling = (0..16 * 56).map(|n| 0.01 * (-f64::from(n) / 16.0).exp2());
    let sizes = [1.0 / 48e3, 1.0 / 240e3, 1e-30, 1e-40, 1e-310];
    let signed = sizes.into_iter().chain(falling).flat_map(|x| [-x, x]);
    signed.map(|x| width.round(x)).collect()
}

/// Between them, these tiers select each polynomial that the promises next to 1 cover.
fn next_to_one(function: Function, width: Width) -> Vec<Routine> {
    let tiers = [26, 32, 36, 45, 52, 60, 66, 73, 80, 100, 120, 121, 140, 147];
    nonempty(
        routines(function, width)
            .into_iter()
            .filter(|r| tiers.contains(&r.name.tenths)),
    )
}

/// The coefficient of a slow decay is such a power.
#[test]
fn a_power_next_to_one_keeps_its_distance_from_one() {
    const BASE: f64 = 0.375;
    let logarithms = [(Exp, 1.0), (Exp2, LN_2), (Exp10, LN_10), (Pow, BASE.ln())];
    for (&(function, log), &width) in pairs(&logarithms, &Width::ALL) {
        let xs = small_exponents(width);
        let arguments = Vec::from_iter(
            xs.iter()
                .map(|&x| if function == Pow { [BASE, x] } else { [x, 0.0] }),
        );
        for routine in next_to_one(function, width) {
            for (x, power) in xs.iter().zip(routine.of(&arguments)) {
                let (found, exact) = (power - 1.0, (x * log).exp_m1());
                let ulp = width.epsilon() * if exact < 0.0 { 0.5 } else { 1.0 };
                let is_close = (found - exact).abs() <= 0.02 * exact.abs() + 2.0 * ulp;
                assert!(
                    is_close && found * exact.signum() >= 0.0,
                    "{routine} of {x:e}: 1 + {found:e}"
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
        let near = alone(small_exponents(width).iter().map(|x| width.round(1.0 + x)));
        for routine in next_to_one(function, width) {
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
