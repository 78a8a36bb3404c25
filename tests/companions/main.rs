//! The contract of `Wrap` and `Sinc`, on every type, operand and domain.

mod cases;
#[cfg(target_arch = "x86_64")]
mod environment;
#[cfg(target_arch = "x86_64")]
#[path = "../flags/flushed.rs"]
mod flushed;
#[allow(dead_code, reason = "the inverse functions are not needed")]
#[path = "../../examples/errors/oracle.rs"]
mod oracle;
mod subjects;
#[cfg(target_arch = "x86_64")]
#[path = "../flags/unit.rs"]
mod unit;

use rstest::rstest;
use tiered_trig::{Degrees, Digits32, Digits73, Digits147, Sinc, Turns, Wrap};

use cases::{Function, Unit, Width};
use subjects::{Number, Subject};

#[rstest]
fn every_operand_keeps_the_contract(
    #[values(Function::Wrap, Function::Sinc)] function: Function,
    #[values(Width::F32, Width::F64, Width::TwoFloat)] width: Width,
    #[values(Unit::Radians, Unit::Turns, Unit::Degrees)] unit: Unit,
) {
    match width {
        Width::F32 => check(subjects::singles(), function, width, unit),
        Width::F64 => check(subjects::doubles(), function, width, unit),
        Width::TwoFloat => check(subjects::two_floats(), function, width, unit),
    }
}

fn check<T: Number>(subjects: Vec<Subject<T>>, function: Function, width: Width, unit: Unit) {
    let cases = cases::all(function, width, unit);
    let subjects = subjects::select(subjects, function, unit);
    assert!(!subjects.is_empty());
    for subject in subjects {
        let cases: Vec<_> = cases.iter().filter(|case| subject.takes(case.x)).collect();
        let xs: Vec<_> = cases.iter().map(|case| case.x).collect();
        let negated: Vec<_> = xs.iter().map(|&x| -x).collect();
        let results = subject.run(&xs).into_iter().zip(subject.run(&negated));
        for (case, (y, of_negated)) in cases.iter().zip(results) {
            if let Err(fault) = case.judge(subject.tenths, y, of_negated) {
                panic!("{subject} of {:?} is {y:?}: {fault}", case.x);
            }
        }
    }
}

#[test]
fn the_judge_finds_a_tier_that_is_too_coarse() {
    let is_refused = |function, coarse: fn(f64) -> f64| {
        let cases = cases::all(function, Width::F32, Unit::Radians);
        cases.iter().any(|case| {
            let [y, of_negated] = [case.x.hi(), -case.x.hi()].map(|x| coarse(x).into());
            case.judge(52, y, of_negated) == Err("too far off")
        })
    };
    assert!(is_refused(Function::Sinc, Sinc::<Digits32>::eval));
    assert!(is_refused(Function::Wrap, |x| {
        Wrap::<tiered_trig::Digits<20>>::eval(x as f32).into()
    }));
}

#[test]
fn bounds_are_the_contract() {
    let e = 10_f64.powf(-7.3);
    let near = |bound: f64, expected: f64| (bound / expected - 1.0).abs() < 1e-12;
    assert!(near(Sinc::<Digits73, Turns>::bound::<f32>().get(), e));
    assert!(near(Wrap::<Digits73>::bound::<f64>().get(), e));
    // Half an ulp of π.
    let rounding = f64::from(f32::EPSILON);
    assert!(near(Wrap::<Digits73>::bound::<f32>().get(), e + rounding));
    assert_eq!(Wrap::<Digits147, Degrees>::bound::<f64>().get(), 0.0);
}
