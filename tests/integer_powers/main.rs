//! The exponentials, logarithms, tanh, pow and hypot as a chip with no floating-point unit computes
//! them, at every precision of `f32` and `f64`.

mod inputs;
#[allow(dead_code, reason = "it serves the circular functions too")]
#[path = "../../examples/errors/oracle.rs"]
mod oracle;
mod subjects;
mod truth;

use rstest::rstest;
use subjects::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};
use subjects::{DOUBLE, Format, SINGLE};
use truth::Truth;

#[rstest]
fn every_precision_keeps_the_contract(
    #[values(Exp, Exp2, Exp10, Ln, Log2, Log10, Tanh, Pow, Hypot)] function: Function,
    #[values(SINGLE, DOUBLE)] format: Format,
) {
    let inputs = inputs::all(function, format);
    for &[x, y] in &inputs {
        let truth = Truth::of(function, format, x, y);
        for subject in format.subjects {
            let result = (subject.eval)(function, x, y);
            assert!(
                truth.admits(result, subject.tenths),
                "Digits<{}> gives {result:e} for {x:e}, {y:e}: {truth:?}",
                subject.tenths
            );
        }
    }
}

#[rstest]
fn symmetries_are_exact(#[values(SINGLE, DOUBLE)] format: Format) {
    for subject in format.subjects.iter().step_by(7) {
        let eval = |function, x, y| (subject.eval)(function, x, y);
        for [x, _] in inputs::all(Tanh, format) {
            let (result, opposite) = (eval(Tanh, x, 0.0), eval(Tanh, -x, 0.0));
            assert!(x.is_nan() || result.to_bits() == (-opposite).to_bits());
            assert!(x.is_nan() || result.abs() <= 1.0);
        }
        for [x, y] in inputs::all(Hypot, format) {
            let results = [(x, y), (y, x), (-x, y), (y, -x)].map(|(x, y)| eval(Hypot, x, y));
            assert!(results.iter().all(|r| r.to_bits() == results[0].to_bits()));
        }
    }
}

#[rstest]
fn powers_of_two_are_exact(#[values(SINGLE, DOUBLE)] format: Format) {
    for n in format.least_exponent - 3..=format.end_exponent {
        let power = format.round(f64::from(n).exp2());
        for subject in format.subjects.iter().step_by(3) {
            assert_eq!((subject.eval)(Exp2, n.into(), 0.0), power);
            assert_eq!((subject.eval)(Pow, 2.0, n.into()), power);
            if power > 0.0 && power.is_finite() {
                assert_eq!((subject.eval)(Log2, power, 0.0), f64::from(n));
            }
        }
    }
}

/// Across a seam, the step differs from the true one by no more than a 16-bit word's rounding. That
/// is far below the error of the coarsest tables.
#[rstest]
fn binades_meet(#[values(SINGLE, DOUBLE)] format: Format) {
    for subject in format.subjects {
        let noise = (10_f64.powf(-f64::from(subject.tenths) / 10.0) + format.epsilon).min(5e-5);
        let step = |function, x: f64| {
            let around = [-1, 1].map(|side| format.beside(x, side));
            let [a, b] = around.map(|x| (subject.eval)(function, x, 0.0));
            (a - b).abs() - 2.0 * format.epsilon * a.abs()
        };
        for n in [-3.0, -2.0, -1.0, 1.0, 2.0, 3.0_f64] {
            let slack = noise + 4.0 * format.epsilon;
            assert!(step(Exp2, n) <= slack * n.exp2(), "2^{n}");
            assert!(step(Log2, n.exp2()) <= slack, "log₂ 2^{n}");
        }
    }
}

#[test]
fn the_check_notices_twice_the_error() {
    for function in [Exp, Exp2, Exp10, Ln, Log2, Log10, Tanh, Pow, Hypot] {
        let truth = Truth::of(function, DOUBLE, 1.25, 0.75);
        let result = (DOUBLE.subjects[127].eval)(function, 1.25, 0.75);
        assert!(truth.admits(result, 147));
        assert!(!truth.admits(result * (1.0 + 4e-15), 147));
    }
}
