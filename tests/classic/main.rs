//! The classic routines against their documentation.

mod hart;

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};

use kit::subject::{Measure, Subject};
use kit::{Function, classics, nonempty};
use tiered_trig::classic::*;
use twofloat::TwoFloat;

fn eval(subject: &Subject, x: f64) -> f64 {
    (subject.eval)([x.into(); 2]).hi()
}

/// The C library's value, which is good to about 16 digits.
fn nearly_exact(subject: &Subject, x: f64) -> f64 {
    let unit = if subject.takes_octants {
        FRAC_PI_4
    } else {
        1.0
    };
    subject.function.by_std(x * unit, 0.0)
}

fn those(is_chosen: fn(&Subject) -> bool) -> Vec<Subject> {
    nonempty(classics::all().into_iter().filter(is_chosen))
}

fn is_periodic(subject: &Subject) -> bool {
    subject.reach.is_infinite() && subject.function != Function::Atan
}

/// Zeros, poles, the seams of each reduction and the ends of each domain, with their neighbours.
fn edges(subject: &Subject) -> Vec<f64> {
    let tan_15 = (PI / 12.0).tan();
    let octants = (1..=8).map(|k| f64::from(k) * FRAC_PI_4);
    let seams = [
        1.0,
        tan_15,
        1.0 / tan_15,
        (PI / 12.0).sin(),
        (PI / 12.0).cos(),
        0.5_f64.sqrt(),
    ];
    let (width, step) = (subject.width, subject.width.epsilon());
    octants
        .chain(seams)
        .flat_map(|x| (-4..=4).map(move |steps| x * (1.0 + f64::from(steps) * step / 2.0)))
        .chain([0.0, 1e-30, 1e-10, width.subnormal_step()])
        .flat_map(|x| [x, -x].map(|x| width.round(x)))
        .filter(|x| x.abs() <= subject.reach.min(subject.width.round(TAU)))
        .collect()
}

/// Checks the bound, and returns the share of it that was used.
#[track_caller]
fn check(subject: &Subject, x: impl Into<TwoFloat>) -> f64 {
    let x = x.into();
    let share = subject.sample(x).scaled_error.abs() / subject.bound();
    assert!(
        share <= 1.0,
        "{}({x:?}) errs by {share} of its bound",
        subject.name
    );
    share
}

#[test]
fn documented_digits_hold_and_are_not_understated() {
    for subject in classics::all() {
        let sweep = subject.arguments((-TAU, TAU), if subject.digits > 13.0 { 600 } else { 100 });
        let shares = sweep
            .into_iter()
            .chain(edges(&subject))
            .map(|x| check(&subject, x));
        let most = shares.fold(0.0, f64::max);
        assert!(most > 0.7, "{} uses only {most} of its bound", subject.name);
    }
}

#[test]
fn documented_digits_hold_on_a_dense_sweep() {
    for subject in &those(|subject| subject.digits < 14.0) {
        for x in nonempty(subject.arguments((-TAU, TAU), 200_000)) {
            let exact = nearly_exact(subject, x);
            let scale = if subject.measure == Measure::Absolute {
                1.0
            } else {
                exact.abs()
            };
            let error = (eval(subject, x) - exact).abs();
            assert!(
                error <= subject.bound() * scale,
                "{}({x}) errs by {error}",
                subject.name
            );
        }
    }
}

#[test]
fn arctangents_and_twofloat_routines_hold_for_every_size() {
    let mut rng = fastrand::Rng::with_seed(137);
    for subject in &those(|subject| subject.reach.is_infinite()) {
        let has_low_word = subject.type_name == "TwoFloat";
        if has_low_word || subject.function == Function::Atan {
            check(subject, f64::MAX);
            for _ in 0..300 {
                let hi = f64::from_bits(rng.u64(..f64::MAX.to_bits())).copysign(rng.f64() - 0.5);
                let lo = if has_low_word {
                    hi * rng.f64() * 1e-17
                } else {
                    0.0
                };
                check(subject, TwoFloat::new_add(hi, lo));
            }
        }
    }
}

#[test]
fn large_arguments_decay_as_documented() {
    let mut rng = fastrand::Rng::with_seed(2);
    for subject in &those(is_periodic) {
        let drift = match (subject.type_name, subject.function) {
            ("f32", Function::Sin) => 1.0e-7,
            ("f32", _) => 2.8e-8,
            ("f64", Function::Sin) => 1.7e-16,
            ("f64", _) => 3.9e-17,
            _ => continue,
        };
        for _ in 0..20_000 {
            let x = subject.width.round(TAU * (0.1_f64 / drift).powf(rng.f64()));
            let x = if rng.bool() { x } else { -x };
            let (result, exact) = (eval(subject, x), nearly_exact(subject, x));
            let error = if subject.function == Function::Tan {
                // The angle between the two slopes.
                ((result - exact) / (1.0 + result * exact)).atan()
            } else {
                result - exact
            };
            let allowed = subject.bound() + drift * x.abs();
            assert!(
                error.abs() <= allowed,
                "{}({x}) errs by {error}",
                subject.name
            );
        }
    }
}

#[test]
fn every_argument_has_a_result() {
    for subject in classics::all() {
        let name = &subject.name;
        assert!(eval(&subject, f64::NAN).is_nan(), "{name}");
        for sign in [1.0, -1.0] {
            let at = |x: f64| eval(&subject, sign * x);
            let (huge, infinite) = (at(subject.width.greatest()), at(f64::INFINITY));
            match subject.function {
                Function::Sin | Function::Cos if is_periodic(&subject) => {
                    assert!(huge.abs() <= 1.0 && infinite.is_nan(), "{name}");
                }
                Function::Tan if !subject.takes_octants => {
                    assert!(huge.is_finite() && infinite.is_nan(), "{name}")
                }
                Function::Asin | Function::Acos => {
                    assert!(
                        [at(1.0_f64.next_up()), huge, infinite]
                            .iter()
                            .all(|y| y.is_nan())
                    );
                    assert_eq!(at(1.0), nearly_exact(&subject, sign), "{name}");
                }
                Function::Atan if subject.reach.is_infinite() => {
                    assert_eq!(infinite, sign * FRAC_PI_2, "{name}");
                }
                _ => {}
            }
            if !matches!(
                subject.function,
                Function::Sin | Function::Cos | Function::Acos
            ) {
                assert_eq!(at(0.0).to_bits(), (sign * 0.0).to_bits(), "{name}");
            }
        }
    }
}

#[test]
fn the_compiler_computes_the_same_values() {
    const fn all(x: f64) -> [f64; 8] {
        let (cos, tan) = (sin_52(x as f32) as f64, tan_56(x as f32) as f64);
        [
            cos,
            tan,
            cos_147(x),
            sin_73(x),
            tan_141(x),
            atan_137(x),
            asin_137(x),
            acos_66(x),
        ]
    }
    const ARGUMENTS: [f64; 8] = [
        -0.0,
        0.3,
        -1.0,
        TAU,
        -1e30,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
    ];
    const RESULTS: [[f64; 8]; 8] = {
        let mut results = [[0.0; 8]; 8];
        let mut row = 0;
        while row < 8 {
            results[row] = all(ARGUMENTS[row]);
            row += 1;
        }
        results
    };
    let bits = |y: f64| (!y.is_nan()).then_some(y.to_bits());
    for (x, results) in ARGUMENTS.into_iter().zip(RESULTS) {
        assert_eq!(
            all(std::hint::black_box(x)).map(bits),
            results.map(bits),
            "{x}"
        );
    }
}
