//! What other libraries have got wrong, in each mode for subnormal numbers.

use std::f64::consts::LN_2;

use rstest::rstest;

use crate::routines::{Number, columns, routines};
use crate::subjects::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};

const INFINITY: f64 = f64::INFINITY;

/// Each case is two arguments and the result: exact if that is 0, ±1 or not finite, and else within
/// the precision and two roundings. A subnormal one may be a step off, or flushed.
#[track_caller]
fn check<T: Number>(function: Function, cases: &[[f64; 3]]) {
    let pairs: Vec<_> = cases.iter().map(|&[x, y, _]| [x, y]).collect();
    let [xs, ys] = columns::<T>(&pairs);
    for routine in routines::<T>(function) {
        let error = 10_f64.powf(-f64::from(routine.tenths) / 10.0) + T::FORMAT.epsilon;
        for (flushes, results) in in_each_mode(|| routine.run([&xs, &ys])) {
            for (&[x, y, right], result) in cases.iter().zip(results) {
                let result: f64 = result.into();
                let is_right = if !right.is_finite() || right == 0.0 || right.abs() == 1.0 {
                    crate::is_same(result, right)
                } else {
                    (result - right).abs() <= error * right.abs() + T::FORMAT.beside(0.0, 1)
                };
                let may_flush =
                    flushes && [x, y, right].iter().any(|&x| T::nearest(x).is_subnormal());
                assert!(
                    is_right || may_flush,
                    "{routine} of {x:e}, {y:e} is {result:e}, not {right:e}"
                );
            }
        }
    }
}

/// With whether the mode flushes anything.
fn in_each_mode<R>(work: impl Fn() -> R) -> Vec<(bool, R)> {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    return Vec::from_iter(crate::unit::MODES.iter().map(|mode| {
        (
            mode.zeroes_arguments || mode.zeroes_results,
            mode.run(&work),
        )
    }));
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    vec![(false, work())]
}

fn alone(cases: &[(f64, f64)]) -> Vec<[f64; 3]> {
    cases.iter().map(|&(x, right)| [x, 0.0, right]).collect()
}

#[rstest]
fn the_exponent_does_not_wrap_around<T: Number>(#[values(0_f32, 0_f64)] _type: T) {
    let largest = T::max_value().into();
    let far = [2000.0, 65536.0, 1e9, 1e30, largest, INFINITY];
    let mut cases: Vec<_> = far
        .iter()
        .flat_map(|&x| [(x, INFINITY), (-x, 0.0)])
        .collect();
    cases.extend([(f64::NAN, f64::NAN), (0.0, 1.0), (-0.0, 1.0)]);
    for function in [Exp, Exp2, Exp10] {
        check::<T>(function, &alone(&cases));
    }
    check::<T>(
        Exp,
        &alone(&[(1000.0, INFINITY), (800.0, INFINITY), (-1000.0, 0.0)]),
    );
}

#[test]
fn a_nan_of_any_payload_stays_nan() {
    let nans = [0x7f80_0001, 0x7fc0_01ff, 0xffc0_0180, 0xffff_ffff].map(f32::from_bits);
    for function in [Exp, Exp2, Exp10, Ln, Log2, Log10, Tanh, Pow, Hypot] {
        for routine in routines::<f32>(function) {
            let mut results = routine.run([&nans, &[2.0; 4]]);
            if matches!(function, Pow | Hypot) {
                results.extend(routine.run([&[2.0; 4], &nans]));
            }
            assert!(results.iter().all(|x| x.is_nan()), "{routine}: {results:?}");
        }
    }
}

#[test]
fn the_ends_of_the_range_are_reached() {
    let by_std = |xs: &[f64]| Vec::from_iter(xs.iter().map(|&x| [x, 0.0, x.exp()]));
    check::<f32>(
        Exp,
        &by_std(&[88.0, 88.5, 88.687_5, -87.0, -87.25, -87.5, -95.0, -103.0]),
    );
    check::<f64>(
        Exp,
        &by_std(&[
            709.0, 709.5, 709.75, -708.0, -708.25, -709.0, -730.0, -744.0,
        ]),
    );
}

#[rstest]
fn logarithms_of_zero_infinity_and_the_least_number<T: Number>(#[values(0_f32, 0_f64)] _type: T) {
    let (least, exponent) = (
        T::FORMAT.beside(0.0, 1),
        f64::from(T::FORMAT.least_exponent),
    );
    let below_one = T::FORMAT.beside(1.0, -1);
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
        check::<T>(function, &alone(&cases));
    }
}

#[rstest]
fn tanh_flattens_at_one_and_keeps_its_digits<T: Number>(#[values(0_f32, 0_f64)] _type: T) {
    let flat = [20.0, 45.0, 89.0, 710.0, 1e30, INFINITY].map(|x| (x, 1.0));
    let small = [0.0, 2_f64.powi(-120), 2_f64.powi(-30), 2_f64.powi(-10)].map(|x| (x, x.tanh()));
    let cases = flat
        .iter()
        .chain(&small)
        .flat_map(|&(x, y)| [(x, y), (-x, -y)]);
    check::<T>(Tanh, &alone(&cases.collect::<Vec<_>>()));
    let sweep: Vec<_> = (0..2000)
        .map(|n| [2.0 + f64::from(n) / 100.0, 0.0])
        .collect();
    for routine in routines::<T>(Tanh) {
        assert!(routine.of(&sweep).iter().all(|&y| y <= 1.0), "{routine}");
    }
}

#[rstest]
fn powers_of_zero_of_negative_numbers_and_to_huge_exponents<T: Number>(
    #[values(0_f32, 0_f64)] _type: T,
) {
    let negative = T::FORMAT.round(-0.588_159_8);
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
    for x in [-3, -1, 1, 2, 1000].map(|steps| T::FORMAT.beside(1.0, steps)) {
        for y in [-80.0, 1.0, 80.0].map(|size| T::FORMAT.round(size / x.ln())) {
            cases.push([x, y, x.powf(y)]);
        }
    }
    check::<T>(Pow, &cases);
}

#[rstest]
fn hypot_of_the_origin_and_of_squares_out_of_range<T: Number>(#[values(0_f32, 0_f64)] _type: T) {
    let (least, end) = (T::FORMAT.least_exponent, T::FORMAT.end_exponent);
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
    check::<T>(Hypot, &cases);
}
