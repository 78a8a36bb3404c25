//! The measure of error finds errors of a known size.

use super::course::Course;
use super::function::Function::{self, *};
use super::kernel::Arguments;
use super::oracle::Oracle;
use super::sample::Sample;

#[test]
fn the_oracle_agrees_with_mpmath_to_30_digits() {
    let cases = [
        (Sin, 1e22, 1.0, -0.8522008497671888, -6.7806825896773284e-18),
        (Cos, 2.0, 1.0, -0.4161468365471424, 1.990596398957495e-17),
        (Tan, 1.5, 1.0, 14.101419947171719, 6.270315165067482e-16),
        (
            Asin,
            -0.75,
            1.0,
            -0.848062078981481,
            -3.5058948874954465e-18,
        ),
        (Acos, -0.75, 1.0, 2.4188584057763776, 6.473823484486311e-17),
        (Atan, 3.0, 1.0, 1.2490457723982544, -2.196203799612311e-18),
        (Atan2, 1.0, -2.0, 2.677945044588987, 1.5527705369303147e-16),
        (
            Atan2,
            -1.0,
            -2.0,
            -2.677945044588987,
            -1.5527705369303147e-16,
        ),
        (
            Atan2,
            -1.0,
            2.0,
            -0.4636476090008061,
            -2.2698777452961687e-17,
        ),
    ];
    for (function, first, second, high, low) in cases {
        let exact = Oracle::default().eval(function, first, second);
        let error = (exact.high - high) + (exact.low - low);
        assert!((error / high).abs() < 1e-30, "{function:?}: {exact:?}");
    }
}

fn digits<T: Sample>(function: Function, x: T, result: T, tenths: u32) -> f64 {
    let (first, second) = (vec![x], vec![T::one()]);
    Course::new(function, Arguments { first, second }).digits(&[result], tenths)
}

#[test]
fn errors_are_absolute_or_relative_as_in_the_contract() {
    let cases = [
        (Sin, 0.01, f64::sin(0.01) * (1.0 + 1e-5)),
        (Sin, 3.1, f64::sin(3.1) + 1e-5),
        (Cos, 1.5, f64::cos(1.5) - 1e-5),
        (Tan, 1.5, f64::tan(1.5) * (1.0 + 1e-5)),
        (Atan, 0.01, f64::atan(0.01) * (1.0 - 1e-5)),
        (Acos, -0.9, f64::acos(-0.9) + 1e-5),
    ];
    for (function, x, result) in cases {
        let digits = digits(function, x, result, 52);
        assert!((digits - 5.0).abs() < 1e-6, "{function:?}({x}): {digits}");
    }
    assert_eq!(digits(Sin, 1.0, f64::NAN, 52), f64::NEG_INFINITY);
}

#[test]
fn only_a_fine_f32_is_allowed_its_rounding() {
    let rounded = f64::acos(-0.75) as f32;
    assert!(digits(Acos, -0.75, rounded, 60) < 9.0);
    assert_eq!(digits(Acos, -0.75, rounded, 61), f64::INFINITY);
    assert!(digits(Acos, -0.75, rounded.next_up().next_up(), 61) < 7.0);
    assert!(digits(Cos, 2.0, f64::cos(2.0) as f32, 61) < 9.0);
}
