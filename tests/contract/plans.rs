//! What the crate says of the trigonometry's plans: where they change, and how they round.

use std::ops::RangeInclusive;

use kit::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use kit::call::Float;
use kit::inputs::Sampling;
use kit::truth::F32_ARITHMETIC_UP_TO;
use kit::{Pair, Unit, Width, pairs};
use tiered_trig::InstructionSet;
use tiered_trig::internals::estimates::{Dividing, Estimate, Refinement};
use tiered_trig::internals::{Circular, Form, Format, Inverse, Means, Reducible, Reduction};
use tiered_trig::internals::{integer_noise, plan};

use crate::routine::{Name, Path, Routine};

/// Some for the functions that can take estimates.
pub fn dividing(function: Function) -> Option<Dividing> {
    match function {
        Tan => Some(Dividing::Tan),
        Asin => Some(Dividing::Asin),
        Acos => Some(Dividing::Acos),
        Atan => Some(Dividing::Atan),
        _ => None,
    }
}

/// Some for the inverse functions.
pub fn inverse(function: Function) -> Option<Inverse> {
    match function {
        Asin => Some(Inverse::Asin),
        Acos => Some(Inverse::Acos),
        Atan => Some(Inverse::Atan),
        Atan2 => Some(Inverse::Atan2),
        _ => None,
    }
}

/// Some for the functions of an angle.
pub fn circular(function: Function) -> Option<Circular> {
    match function {
        Sin => Some(Circular::Sin),
        Cos => Some(Circular::Cos),
        SinCos => Some(Circular::SinCos),
        Tan => Some(Circular::Tan),
        _ => None,
    }
}

/// The seeded arguments, with the seams of the reduction among them.
pub fn inputs(function: Function, width: Width, unit: Unit) -> Vec<Pair> {
    let reaches = &reaches(width, unit);
    #[rustfmt::skip]
    let sampling = Sampling { function, width, unit, reaches };
    sampling.arguments()
}

/// The magnitudes at which the reduction changes. In radians, they are the reach of each split of π
/// that a function of this width can select.
pub fn reaches(width: Width, unit: Unit) -> Vec<f64> {
    match unit {
        Unit::Radians => reaches_of_splits(width),
        Unit::Turns => vec![f32::INTEGRAL, f64::INTEGRAL],
        Unit::Degrees => vec![f32::DEGREES_REACH, f64::DEGREES_REACH, 2.0 * f64::INTEGRAL],
    }
}

fn reaches_of_splits(width: Width) -> Vec<f64> {
    fn climb<E: Float>(precisions: RangeInclusive<u32>, reaches: &mut Vec<f64>) {
        let functions = [Circular::Sin, Circular::Tan];
        for tenths in precisions.rev().step_by(10) {
            for (&function, &fused) in pairs(&functions, &[false, true]) {
                let mut needed = 0.0;
                loop {
                    let reach =
                        plan::<E, E>(function, tenths, Reduction::SplitOnly(needed), fused).reach;
                    if reach < needed {
                        break;
                    }
                    reaches.push(reach);
                    needed = reach.next_up();
                }
            }
        }
    }
    let mut reaches = Vec::new();
    climb::<f64>(20..=147, &mut reaches);
    if width == Width::F32 {
        climb::<f32>(20..=F32_ARITHMETIC_UP_TO, &mut reaches);
    }
    reaches.sort_by(f64::total_cmp);
    reaches.dedup();
    reaches
}

/// How much rounding may move a routine's error from one float to the next. It is relative as e is.
pub fn noise(routine: &Routine) -> f64 {
    match (rough_loss(routine), routine.estimates) {
        (Some(loss), _) => loss,
        (None, Some(_)) => noise_of_estimates(routine.name),
        (None, None) => noise_of_words(routine.name),
    }
}

/// What a rough estimate may add to its error, if it takes one: on whole registers of AVX2.
pub fn rough_loss(routine: &Routine) -> Option<f64> {
    let is_on_avx2 = match routine.name.path {
        Path::Slice | Path::InPlace | Path::Mapped | Path::Fearless(8) => {
            routine.set == InstructionSet::Avx2
        }
        Path::Array(_) | Path::Wide(_) => cfg!(target_feature = "avx2"),
        _ => false,
    };
    if !is_on_avx2 || routine.name.width != Width::F32 || cfg!(feature = "reproducible") {
        return None;
    }
    if routine.name.function == Function::InvSqrt {
        return (routine.name.tenths <= 60).then_some(Estimate::ROUGH_ERROR);
    }
    let inverse = inverse(routine.name.function)?;
    let plan = inverse.plan::<f32>(routine.name.tenths, Means::RoughEstimates);
    inverse.rough_loss().filter(|_| plan.form == Form::Rough)
}

/// The rounding of integer words, which may be narrower than the type.
fn noise_of_words(name: Name) -> f64 {
    let noise = match (name.path, name.width) {
        _ if !name.function.is_trigonometry() => None,
        (Path::Integers, Width::F32) => integer_noise::<f32>(name.function.name(), name.tenths),
        (Path::Integers, Width::F64) => integer_noise::<f64>(name.function.name(), name.tenths),
        _ => None,
    };
    noise.unwrap_or(0.0)
}

/// How far a refined estimate can be from the divider's result.
fn noise_of_estimates(name: Name) -> f64 {
    let reduction = match (name.unit, name.within) {
        (Unit::Radians, Some(reach)) => Reduction::SplitOnly(reach.into()),
        (Unit::Radians, None) => Reduction::SplitThenExact,
        _ => Reduction::Exact,
    };
    let function = dividing(name.function).expect("only these take estimates");
    let refinement = match function {
        Dividing::Tan => Refinement::of_angle::<f64>(Circular::Tan, name.tenths, reduction),
        _ => Refinement::of_inverse(function, name.tenths),
    };
    let is_single = name.width == Width::F32 && name.tenths <= F32_ARITHMETIC_UP_TO;
    match (is_single, refinement.single, refinement.double) {
        (true, terms @ 1.., _) => function.loss::<f32>(terms),
        (false, _, terms @ 1..) => function.loss::<f64>(terms),
        _ => 0.0,
    }
}
