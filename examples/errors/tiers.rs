//! Every function at every named tier, on the narrowest type that holds it with no allowance.

use tiered_trig::{
    Acos, Asin, Atan, Atan2, Cos, Digits32, Digits52, Digits73, Digits121, Digits147, Digits202,
    Digits231, Precision, Real, Sin, SinCos, Tan,
};
use twofloat::TwoFloat;

use crate::subject::{Function, Measure, Number, Subject};

fn subject<P: Precision, T: Number>(
    name: &str,
    function: Function,
    routine: fn(T, T) -> T,
) -> Subject {
    let (measure, reach) = match function {
        Function::Sin | Function::Cos => (Measure::Absolute, f64::INFINITY),
        Function::Tan | Function::TanOfOctants => (Measure::Relative, f64::INFINITY),
        Function::Asin | Function::Acos => (Measure::RelativeBelowOne, 1.0),
        Function::Atan | Function::Atan2 => (Measure::RelativeBelowOne, f64::INFINITY),
    };
    // `SinCos` has a subject for each half of its result.
    let (family, half) = name.split_at(name.find('.').unwrap_or(name.len()));
    Subject {
        name: format!("{family}_digits{}{}", P::TENTHS, half.replace('.', "_")).to_lowercase(),
        title: format!("{family}<Digits{}>{half}", P::TENTHS),
        tier: Some(P::TENTHS),
        function,
        format: T::FORMAT,
        measure,
        digits: f64::from(P::TENTHS) / 10.0,
        reach,
        eval: Box::new(move |[first, second]| routine(first.into(), second.into()).into()),
    }
}

fn tier<P: Precision, T: Number + Real>() -> [Subject; 9] {
    let subject = subject::<P, T>;
    [
        subject("Sin", Function::Sin, |x, _| Sin::<P>::eval(x)),
        subject("Cos", Function::Cos, |x, _| Cos::<P>::eval(x)),
        subject("SinCos.sin", Function::Sin, |x, _| SinCos::<P>::eval(x).0),
        subject("SinCos.cos", Function::Cos, |x, _| SinCos::<P>::eval(x).1),
        subject("Tan", Function::Tan, |x, _| Tan::<P>::eval(x)),
        subject("Asin", Function::Asin, |x, _| Asin::<P>::eval(x)),
        subject("Acos", Function::Acos, |x, _| Acos::<P>::eval(x)),
        subject("Atan", Function::Atan, |x, _| Atan::<P>::eval(x)),
        subject("Atan2", Function::Atan2, |y, x| Atan2::<P>::eval(y, x)),
    ]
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
