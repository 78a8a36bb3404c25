//! Holds any function to the contract under flush-to-zero and denormals-are-zero.
#![allow(dead_code)]

use tiered_trig::Real;

use super::unit::MODES;

/// Zero, subnormals from the least to the greatest, the least normal numbers, and ordinary ones.
pub fn small_numbers<T: Real>() -> Vec<T> {
    let (least, step) = (
        T::min_positive_value(),
        T::min_positive_value() * T::epsilon(),
    );
    let number = |x: f64| T::from(x).unwrap();
    let near_the_least = [0.003, 0.02, 0.43, 0.85, 1.0, 1.7, 70.0].map(|x| least * number(x));
    let others = [
        T::zero(),
        step,
        step * number(7.0),
        least - step,
        number(0.3),
        T::one(),
    ];
    let sizes = near_the_least.into_iter().chain(others);
    sizes.flat_map(|x| [x, -x]).collect()
}

/// Each of the [`small_numbers`] with each.
pub fn small_pairs<T: Real>() -> Vec<[T; 2]> {
    let xs = small_numbers::<T>();
    xs.iter()
        .flat_map(|&a| xs.iter().map(move |&b| [a, b]))
        .collect()
}

/// A zero of the same sign in place of a subnormal.
pub fn flushed<T: Real>(x: T) -> T {
    if x.is_subnormal() {
        T::zero().copysign(x)
    } else {
        x
    }
}

/// Whether `result` is the `usual` one, or a zero in place of one that had underflowed.
pub fn is_usual_or_flushed<T: Real>(result: T, usual: T) -> bool {
    let is_same = |x: T| result == x && result.is_sign_negative() == x.is_sign_negative();
    is_same(usual)
        || usual.abs() <= T::min_positive_value() && is_same(T::zero().copysign(usual))
        || result.is_nan() && usual.is_nan()
}

/// In every mode, each result of `function` must be the usual one, but that any subnormal argument
/// may count as zero and a subnormal result may be zero. It gives one result for each row.
#[track_caller]
pub fn assert_only_subnormals_change<T: Real, const I: usize>(
    name: &str,
    rows: &[[T; I]],
    function: impl Fn([&[T]; I]) -> Vec<T>,
) {
    let columns = |zeroed: usize| -> [Vec<T>; I] {
        std::array::from_fn(|at| {
            let argument = |row: &[T; I]| {
                if zeroed >> at & 1 == 1 {
                    flushed(row[at])
                } else {
                    row[at]
                }
            };
            rows.iter().map(argument).collect()
        })
    };
    let call = |columns: &[Vec<T>; I]| function(columns.each_ref().map(Vec::as_slice));
    let usual: Vec<_> = (0..1 << I).map(|zeroed| call(&columns(zeroed))).collect();
    let arguments = columns(0);
    for mode in MODES {
        let results = mode.run(|| call(&arguments));
        assert_eq!(results.len(), rows.len());
        for (at, result) in results.into_iter().enumerate() {
            assert!(
                usual
                    .iter()
                    .any(|usual| is_usual_or_flushed(result, usual[at])),
                "{name} of {:?} with {mode} gives {result:?}, not {:?}",
                rows[at],
                usual[0][at]
            );
        }
    }
}
