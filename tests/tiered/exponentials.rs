//! The second precision: the exponentials and their relatives run at it, and nothing else changes.

use approx::{assert_abs_diff_eq, assert_abs_diff_ne};
use tiered_trig::complex::Complex;
use tiered_trig::num_traits::Float;
use tiered_trig::*;

use super::{assert_same, pairs};

macro_rules! at_q {
    ($x:expr, $y:expr) => {
        [
            $x.exp(),
            $x.exp2(),
            $x.ln(),
            $x.log2(),
            $x.log10(),
            $x.log($y),
            $x.tanh(),
            $x.powf($y),
            $x.hypot($y),
            $x.exp_m1(),
            $x.ln_1p(),
            $x.cbrt(),
        ]
    };
}

fn through_float<T: Float>(x: T, y: T) -> Vec<T> {
    at_q!(x, y).into()
}

fn others<T: Float>(x: T, y: T) -> [T; 10] {
    let (sinh, sum) = (x.sinh(), x * y + y);
    [
        x.sin(),
        x.acos(),
        x.atan2(y),
        x.sqrt(),
        x.powi(3),
        sinh,
        x.cosh(),
        x.asinh(),
        x.atanh(),
        sum,
    ]
}

fn check<T: Real, P: Precision, Q: Precision>() {
    for (x, y) in pairs() {
        let [x, y] = [x, y].map(|x| T::from(x).unwrap());
        let direct = [
            Exp::<Q>::eval(x),
            Exp2::<Q>::eval(x),
            Ln::<Q>::eval(x),
            Log2::<Q>::eval(x),
            Log10::<Q>::eval(x),
            Log2::<Q>::eval(x) / Log2::<Q>::eval(y),
            Tanh::<Q>::eval(x),
            Pow::<Q>::eval(x, y),
            Hypot::<Q>::eval(x, y),
            ExpM1::<Q>::eval(x),
            Ln1p::<Q>::eval(x),
            Cbrt::<Q>::eval(x),
        ];
        let [a, b] = [x, y].map(Tiered::<T, P, Q>::new);
        assert_same(at_q!(a, b), direct);
        assert_same(through_float(a, b), direct);
        let [c, d] = [x, y].map(Tiered::<T, P>::new);
        assert_same(others(a, b), others(c, d));
    }
}

#[test]
fn the_exponentials_run_at_the_second_precision_and_nothing_else_does() {
    check::<f32, Digits52, Digits32>();
    check::<f32, Digits32, Digits73>();
    check::<f64, Digits73, Digits121>();
    assert_ne!(
        Tiered::<f32, Digits52, Digits32>::new(0.7).exp(),
        0.7_f32.exp()
    );
}

#[test]
fn a_logarithm_to_any_base_has_the_errors_of_two() {
    type Number = Tiered<f64, Digits147, Digits32>;
    let numbers = (-40..=40).map(|n| (f64::from(n).powi(3) / 1000.0 + 1e-4).exp());
    for (x, base) in numbers
        .clone()
        .flat_map(|x| numbers.clone().map(move |base| (x, base)))
    {
        let error = Number::new(x).log(base.into()).get() / x.log(base) - 1.0;
        assert!(
            error.abs() <= 2.01 * Digits32::MAX_ERROR,
            "{x} to the base {base}"
        );
    }
    assert_eq!(Number::new(512.0).log(8.0.into()), 3.0);
}

#[test]
fn without_it_a_two_float_keeps_its_own_exponentials() {
    let (x, y) = (twofloat::TwoFloat::from(0.7), twofloat::TwoFloat::from(2.5));
    let [a, b] = [x, y].map(Tiered::<_, Digits202>::new);
    assert_same(through_float(a, b), through_float(x, y));
}

#[test]
fn the_coarser_precision_sets_the_tolerance_and_the_overshoot() {
    fn check<P: Precision, Q: Precision>() {
        let beyond = |errors: f64| Tiered::<f64, P, Q>::new(1.0 + errors * Digits32::MAX_ERROR);
        assert_abs_diff_eq!(beyond(0.0), beyond(0.9));
        assert_abs_diff_ne!(beyond(0.0), beyond(1.1));
        assert_eq!(beyond(31.0).acos(), 0.0);
        assert!(beyond(33.0).asin().is_nan());
    }
    check::<Digits32, Digits121>();
    check::<Digits121, Digits32>();
}

#[test]
fn it_goes_wherever_one_with_a_single_precision_goes() {
    type Number = Tiered<f32, Digits52, Digits32>;
    let mut plain = [1.0_f32, 2.0];
    let numbers = Number::from_mut_slice(&mut plain);
    numbers[0] += 2.0 * numbers[1] - 1.0;
    map!(&mut *numbers, |x| x * x);
    let mut points = [Complex::new(numbers[0], numbers[1])];
    map!(&mut points, |z| Complex::new(z.im, z.re));
    assert_eq!([points[0].re, points[0].im].map(f32::from), [4.0, 16.0]);
    assert_eq!(Log2::<Digits52>::eval(numbers[0]), 4.0);
    assert_eq!(
        numbers.iter().sum::<Number>(),
        "20".parse::<Number>().unwrap()
    );
}
