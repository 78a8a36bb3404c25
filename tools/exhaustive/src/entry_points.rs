//! Ties the jobs, whose plans are chosen at run time, to the code that a named tier compiles to.

use kit::call::Float;
use kit::{Entry, entries};
use tiered_trig::internals::choice::Function;
use tiered_trig::internals::estimates::{Source, with_estimates};
use tiered_trig::internals::{Form, Unit, with_instruction_set};
use tiered_trig::{
    Acos, Asin, Atan, Degrees, Digits, Digits32, Digits52, Digits73, Domain, InstructionSet,
    Precision, Radians, Turns,
};

use crate::jobs::{Code, Job, selected_by};

/// The function's result, then that of `SinCos` or the same again.
fn compiled<P: Precision, D: Domain, E: Float, const FUSED: bool>(
    function: Function,
    source: Option<Source>,
    a: E,
    b: E,
) -> [E; 2] {
    let function = kit::Function::ALL
        .iter()
        .find(|f| format!("{f:?}") == format!("{function:?}"));
    let function = *function.expect("it is in the catalogue");
    if source.is_some() {
        let call = kit::pick!(function, trigonometry, F => F::computed::<P, D, f32, E, true, true> as fn(E, E) -> _);
        return with_estimates(source, || call(a, b));
    }
    let [own, _] =
        kit::pick!(function, trigonometry, F => F::computed::<P, D, f32, E, FUSED, false>(a, b));
    let [sin, cos] = entries::SinCos::computed::<P, D, f32, E, FUSED, false>(a, b);
    match function {
        kit::Function::Sin => [own, sin],
        kit::Function::Cos => [own, cos],
        _ => [own, own],
    }
}

/// Only vectors take rough estimates.
fn in_a_slice<P: Precision, D: Domain>(function: Function, source: Option<Source>, x: f32) -> f32 {
    let mut out = [0.0];
    if const { P::TENTHS <= Digits32::TENTHS } {
        let call = match function {
            Function::Asin => Asin::<P, D>::eval_slice,
            Function::Acos => Acos::<P, D>::eval_slice,
            _ => Atan::<P, D>::eval_slice,
        };
        with_estimates(source, || {
            with_instruction_set(InstructionSet::Avx2, || call(&[x], &mut out))
        });
    }
    out[0]
}

/// Each compiled result must be, bit for bit, that of a job of its precision.
fn tie<P: Precision, D: Domain, E: Float + From<f32>, const FUSED: bool>(
    unit: Unit,
    sets: [InstructionSet; 2],
) -> Result<(), String> {
    let source = |job: &Job| job.estimates().map(|(_, source)| source);
    let mut jobs = selected_by(P::TENTHS, unit, FUSED);
    jobs.retain(|job| matches!(job.code, Code::Narrow(_)) == (size_of::<E>() == 4));
    for (job, bits) in jobs.iter().flat_map(|job| {
        let step = (job.inputs.end() - job.inputs.start()) as usize / 300 + 1;
        job.inputs
            .clone()
            .step_by(step)
            .map(move |bits| (job, bits))
    }) {
        let (a, b) = (f32::from_bits(bits), -3.0);
        let results = match job.form() {
            Form::Rough => [in_a_slice::<P, D>(job.function, source(job), a).into(); 2],
            _ => compiled::<P, D, E, FUSED>(job.function, source(job), a.into(), b.into()),
        };
        for expected in results {
            let expected = expected.to_f32().unwrap_or(f32::NAN);
            let mut serving = jobs.iter().filter(|other| {
                other.function == job.function
                    && (other.form() == Form::Rough) == (job.form() == Form::Rough)
                    && (other.huge || source(other) == source(job))
                    && other.inputs.contains(&bits)
            });
            let agrees = serving.any(|other| {
                let mut out = [0.0];
                other.evaluate(sets, [&[a], &[b]], &mut out);
                out[0].to_bits() == expected.to_bits() || out[0].is_nan() && expected.is_nan()
            });
            if !agrees {
                return Err(format!("{job}: the entry point gives other bits at {a:e}"));
            }
        }
    }
    Ok(())
}

fn tie_tier<P: Precision, E: Float + From<f32>>(sets: [InstructionSet; 2]) -> Result<(), String> {
    tie::<P, Radians, E, false>(Unit::Radian, sets)?;
    tie::<P, Radians, E, true>(Unit::Radian, sets)?;
    tie::<P, Turns, E, false>(Unit::Turn, sets)?;
    tie::<P, Degrees, E, true>(Unit::Degree, sets)
}

pub fn check(sets: [InstructionSet; 2]) -> Result<(), String> {
    tie_tier::<Digits32, f32>(sets)?;
    tie_tier::<Digits52, f32>(sets)?;
    tie::<Digits32, Radians, f64, false>(Unit::Radian, sets)?;
    tie::<Digits52, Radians, f64, false>(Unit::Radian, sets)?;
    tie::<Digits<65>, Radians, f32, true>(Unit::Radian, sets)?;
    tie::<Digits<65>, Radians, f64, false>(Unit::Radian, sets)?;
    tie_tier::<Digits73, f64>(sets)
}
