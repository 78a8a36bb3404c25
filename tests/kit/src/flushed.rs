//! Holds any function to the contract under flush-to-zero and denormals-are-zero.

use tiered_trig::Real;

use crate::modes::MODES;
use crate::{Width, same};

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
pub fn flushed(x: f64, width: Width) -> f64 {
    if x.abs() < width.least_normal() {
        0_f64.copysign(x)
    } else {
        x
    }
}

/// Whether `result` is the `usual` one, or a zero in place of one that had underflowed.
pub fn is_usual_or_flushed(result: f64, usual: f64, width: Width) -> bool {
    same(result, usual)
        || usual.abs() <= width.least_normal() && same(result, 0_f64.copysign(usual))
}

/// In every mode, each result of `function` must be the usual one, but that any subnormal argument
/// may count as zero and a subnormal result may be zero. It gives one result for each row.
#[track_caller]
pub fn assert_only_subnormals_change<T: Real, const I: usize>(
    name: &str,
    rows: &[[T; I]],
    function: impl Fn([&[T]; I]) -> Vec<T>,
) {
    assert!(!rows.is_empty(), "there is nothing to check");
    let (width, wide) = (Width::of::<T>(), |x: T| x.to_f64().unwrap());
    let columns = |zeroed: usize| -> [Vec<T>; I] {
        std::array::from_fn(|at| {
            let argument = |row: &[T; I]| {
                if zeroed >> at & 1 == 1 {
                    T::from(flushed(wide(row[at]), width)).unwrap()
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
                    .any(|usual| is_usual_or_flushed(wide(result), wide(usual[at]), width)),
                "{name} of {:?} with {mode} gives {result:?}, not {:?}",
                rows[at],
                usual[0][at]
            );
        }
    }
}
