//! Which work is redundant, and why. All of it is still sampled, and `--thorough` does it in full.

use tiered_trig::internals::Unit;
use tiered_trig::internals::choice::Function;

use crate::jobs::{Code, Job, NARROW_TENTHS};

/// How much of one binade a job runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    BothSigns,
    /// For code that sets the sign aside before anything else.
    Positive,
    Sampled,
}

impl Coverage {
    /// For each job, on the magnitudes from 2^`exponent`. Finer jobs come first in `jobs`.
    pub fn of(jobs: &[Job], exponent: i32) -> Vec<Self> {
        let coverage = |(index, job): (usize, &Job)| {
            let has_stand_in = || jobs[..index].iter().any(|finer| kin(finer) == kin(job));
            match job.code {
                // Its quotient is no `f32`, so no sweep is complete.
                Code::Integer(_) if job.function == Function::Atan2 => Self::Sampled,
                _ if tables_play_no_part(job, exponent) && has_stand_in() => Self::Sampled,
                _ if sets_sign_aside(job) => Self::Positive,
                _ => Self::BothSigns,
            }
        };
        jobs.iter().enumerate().map(coverage).collect()
    }
}

/// Whether it works on |x| alone, and only copies the sign to its result.
fn sets_sign_aside(job: &Job) -> bool {
    match (job.function, job.code) {
        (Function::Atan | Function::Atan2, _) | (_, Code::Integer(_)) => true,
        (Function::Asin | Function::Acos, _) => false,
        _ => job.huge || job.unit != Unit::Radian,
    }
}

/// The same for jobs that differ only in their tables.
fn kin(job: &Job) -> impl PartialEq {
    let arithmetic = match job.code {
        Code::Narrow(choice) => Some((32, choice.fused)),
        Code::Widened(choice) => Some((64, choice.fused)),
        Code::Integer(_) => None,
    };
    (
        job.function,
        job.unit,
        job.huge,
        arithmetic,
        job.form(),
        job.estimates().map(|(_, source)| source),
        job.tenths > NARROW_TENTHS,
    )
}

/// Whether the finest job of its kin, or this one on other inputs, already shows all there is.
fn tables_play_no_part(job: &Job, exponent: i32) -> bool {
    match (job.function, job.unit, job.code) {
        // NaN comes before any table.
        (Function::Asin | Function::Acos, ..) if exponent > 0 => true,
        // Whole numbers of turns all reduce to zero.
        (Function::Sin | Function::Cos | Function::Tan, Unit::Turn, _) if exponent >= 23 => true,
        // The integer tables differ in their first terms too.
        (.., Code::Integer(_)) => false,
        // No period is taken off, and every polynomial is at an end where all tables have the same
        // value, or gives the same result for the whole binade.
        _ if exponent < -32 => true,
        (Function::Atan, ..) => exponent >= 32,
        // Huge degrees wrap, with no table, to smaller inputs.
        (_, Unit::Degree, _) => job.huge,
        _ => false,
    }
}
