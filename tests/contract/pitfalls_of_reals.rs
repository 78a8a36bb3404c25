//! What other libraries have got wrong, in each mode for subnormal numbers.

use std::f64::consts::LN_2;

use kit::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};
use kit::call::Float;
use kit::modes::MODES;
use kit::{Width, max_error, nonempty, same};

use crate::named::on_each_set;

const INFINITY: f64 = f64::INFINITY;

/// Each case is two arguments and the result: exact if that is 0, ±1 or not finite, and else within
/// the precision and two roundings. A subnormal one may be a step off, or flushed.
#[track_caller]
fn check(function: Function, width: Width, cases: &[[f64; 3]]) {
    let (xs, ys): (Vec<_>, Vec<_>) = nonempty(cases)
        .iter()
        .map(|case| (case[0], case[1]))
        .unzip();
    let is_subnormal = |&x: &f64| width.round(x) != 0.0 && x.abs() < width.least_normal();
    for (routine, mode) in kit::pairs(&on_each_set(function, width), MODES) {
        let error = max_error(routine.name.tenths) + width.epsilon();
        let [results, _] = routine.evaluate_in([&xs, &ys], &mut |work| mode.run(work));
        for (case @ &[x, y, right], result) in cases.iter().zip(results) {
            let is_right = if !right.is_finite() || right == 0.0 || right.abs() == 1.0 {
                same(result, right)
            } else {
                (result - right).abs() <= error * right.abs() + width.subnormal_step()
            };
            let flushes = mode.zeroes_arguments || mode.zeroes_results;
            assert!(
                is_right || flushes && case.iter().any(is_subnormal),
                "{routine} of {x:e}, {y:e} is {result:e}, not {right:e}"
            );
        }
    }
}

fn alone(cases: &[(f64, f64)]) -> Vec<[f64; 3]> {
    cases.iter().map(|&(x, right)| [x, 0.0, right]).collect()
}

#[test]
fn the_exponent_does_not_wrap_around() {
    for width in Width::ALL {
        let largest = width.greatest();
        let far = [2000.0, 65536.0, 1e9, 1e30, largest, INFINITY];
        let mut cases: Vec<_> = far
            .iter()
            .flat_map(|&x| [(x, INFINITY), (-x, 0.0)])
            .collect();
        cases.extend([(f64::NAN, f64::NAN), (0.0, 1.0), (-0.0, 1.0)]);
        for function in [Exp, Exp2, Exp10] {
            check(function, width, &alone(&cases));
        }
        check(
            Exp,
            width,
            &alone(&[(1000.0, INFINITY), (800.0, INFINITY), (-1000.0, 0.0)]),
        );
    }
}

kit::tests!(reals, a_nan_of_any_payload_stays_nan);
fn a_nan_of_any_payload_stays_nan(function: Function) {
    let nans = [0x7f80_0001, 0x7fc0_01ff, 0xffc0_0180, 0xffff_ffff].map(f32::from_bits);
    let (nans, twos) = (&nans.map(Float::widen), &[2.0; 4]);
    for routine in on_each_set(function, Width::F32) {
        for (xs, ys) in &[(nans, twos), (twos, nans)][..function.arity()] {
            let [results, _] = routine.evaluate(*xs, *ys);
            assert!(results.iter().all(|x| x.is_nan()), "{routine}: {results:?}");
        }
    }
}

#[test]
fn the_ends_of_the_range_are_reached() {
    let by_std = |xs: &[f64]| Vec::from_iter(xs.iter().map(|&x| [x, 0.0, x.exp()]));
    check(
        Exp,
        Width::F32,
        &by_std(&[88.0, 88.5, 88.687_5, -87.0, -87.25, -87.5, -95.0, -103.0]),
    );
    check(
        Exp,
        Width::F64,
        &by_std(&[
            709.0, 709.5, 709.75, -708.0, -708.25, -709.0, -730.0, -744.0,
        ]),
    );
}

#[test]
fn logarithms_of_zero_infinity_and_the_least_number() {
    for width in Width::ALL {
        let (least, exponent) = (width.subnormal_step(), f64::from(width.exponents()[0]));
        let below_one = width.beside(1.0, -1);
        for (function, octave) in [(Ln, LN_2), (Log2, 1.0), (Log10, std::f64::consts::LOG10_2)] {
            let cases = [
                (0.0, -INFINITY),
                (-0.0, -INFINITY),
                (INFINITY, INFINITY),
                (-1.0, f64::NAN),
                (-INFINITY, f64::NAN),
                (1.0, 0.0),
                (least, exponent * octave),
                (below_one, (below_one - 1.0).ln_1p() / LN_2 * octave),
            ];
            check(function, width, &alone(&cases));
        }
    }
}

#[test]
fn tanh_flattens_at_one_and_keeps_its_digits() {
    for width in Width::ALL {
        let flat = [20.0, 45.0, 89.0, 710.0, 1e30, INFINITY].map(|x| (x, 1.0));
        let small =
            [0.0, 2_f64.powi(-120), 2_f64.powi(-30), 2_f64.powi(-10)].map(|x| (x, x.tanh()));
        let cases = flat
            .iter()
            .chain(&small)
            .flat_map(|&(x, y)| [(x, y), (-x, -y)]);
        check(Tanh, width, &alone(&cases.collect::<Vec<_>>()));
        let sweep: Vec<_> = (0..2000)
            .map(|n| [2.0 + f64::from(n) / 100.0, 0.0])
            .collect();
        for routine in on_each_set(Tanh, width) {
            assert!(routine.of(&sweep).iter().all(|&y| y <= 1.0), "{routine}");
        }
    }
}

#[test]
fn powers_of_zero_of_negative_numbers_and_to_huge_exponents() {
    for width in Width::ALL {
        let negative = width.round(-0.588_159_8);
        let mut cases = vec![
            [negative, 2.0, negative * negative],
            [negative, 3.0, negative.powf(3.0)],
            [negative, 0.5, f64::NAN],
            [0.0, 0.01, 0.0],
            [0.0, 1e-30, 0.0],
            [0.0, 0.0, 1.0],
            [0.0, -0.01, INFINITY],
            [-0.0, 3.0, -0.0],
            [-0.0, -3.0, -INFINITY],
            [f64::NAN, 0.0, 1.0],
            [1.0, f64::NAN, 1.0],
            [-1.0, INFINITY, 1.0],
        ];
        for x in [-3, -1, 1, 2, 1000].map(|steps| width.beside(1.0, steps)) {
            for y in [-80.0, 1.0, 80.0].map(|size| width.round(size / x.ln())) {
                cases.push([x, y, x.powf(y)]);
            }
        }
        check(Pow, width, &cases);
    }
}

#[test]
fn hypot_of_the_origin_and_of_squares_out_of_range() {
    for width in Width::ALL {
        let [least, _, end] = width.exponents();
        let mut cases = vec![
            [0.0, 0.0, 0.0],
            [-0.0, 0.0, 0.0],
            [INFINITY, f64::NAN, INFINITY],
            [f64::NAN, -INFINITY, INFINITY],
        ];
        for exponent in [least, 2 - end, -end / 2 - 9, 0, end / 2, end - 3] {
            let unit = f64::from(exponent).exp2();
            cases.push([3.0 * unit, -4.0 * unit, 5.0 * unit]);
        }
        check(Hypot, width, &cases);
    }
}
