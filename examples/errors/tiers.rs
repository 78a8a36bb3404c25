//! Every function at every named tier, on the narrowest type that holds it with no allowance.

use kit::subject::{Measure, Subject, type_name};
use kit::{Entry, Function, Width, contract};
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147, Digits202, Digits231};
use tiered_trig::{Precision, Radians, Real};
use twofloat::TwoFloat;

/// One for each result of `F`.
fn subjects<F: Entry, P: Precision, T: Real + From<TwoFloat> + Into<TwoFloat>>() -> Vec<Subject> {
    let subject = |(at, &function): (usize, &Function)| {
        let half = match F::FUNCTION.results().len() {
            1 => String::new(),
            _ => format!(".{}", function.name()),
        };
        let (family, tenths) = (F::FUNCTION, P::TENTHS);
        let is_bounded = matches!(function, Function::Asin | Function::Acos);
        Subject {
            name: format!("{family:?}_digits{tenths}{}", half.replace('.', "_")).to_lowercase(),
            title: format!("{family:?}<Digits{tenths}>{half}"),
            tier: Some(tenths),
            function,
            takes_octants: false,
            type_name: type_name::<T>(),
            width: Width::of::<T>(),
            measure: match function.contract().measure {
                contract::Measure::Relative => Measure::Relative,
                contract::Measure::Angle => Measure::RelativeBelowOne,
                _ => Measure::Absolute,
            },
            digits: f64::from(tenths) / 10.0,
            reach: if is_bounded { 1.0 } else { f64::INFINITY },
            eval: Box::new(move |[a, b]| F::eval::<P, Radians, T>(a.into(), b.into())[at].into()),
        }
    };
    F::FUNCTION
        .results()
        .iter()
        .enumerate()
        .map(subject)
        .collect()
}

fn tier<P: Precision, T: Real + From<TwoFloat> + Into<TwoFloat>>() -> Vec<Subject> {
    let subjects = kit::each!(trigonometry, F => subjects::<F, P, T>());
    subjects.into_iter().flatten().collect()
}

pub fn all() -> impl Iterator<Item = Subject> {
    [
        tier::<Digits32, f32>(),
        tier::<Digits52, f32>(),
        tier::<Digits73, f64>(),
        tier::<Digits121, f64>(),
        tier::<Digits147, f64>(),
        tier::<Digits202, TwoFloat>(),
        tier::<Digits231, TwoFloat>(),
    ]
    .into_iter()
    .flatten()
}
