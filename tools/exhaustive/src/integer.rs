//! The jobs of the integer path, which targets with no floating-point unit take.

use kit::{Entry, entries};
use tiered_trig::internals::choice::Function;
use tiered_trig::internals::{Unit, integer_rung};
use tiered_trig::{Degrees, Digits, Domain, Precision, Radians, Turns};

use crate::jobs::{ATAN2_RADIUS, Code, Evaluate, INFINITY, Job, NARROW_TENTHS};

/// The finest precision that an `f32` holds.
const FINEST: u32 = 73;

/// What tells the jobs of one function apart: the table, and whether the contract allows for the final
/// rounding.
const fn kind(tenths: u32, name: &str) -> usize {
    2 * integer_rung::<f32>(name, tenths) + (tenths > NARROW_TENTHS) as usize
}

const fn is_finest(tenths: u32, name: &str) -> bool {
    tenths == FINEST || kind(tenths, name) != kind(tenths + 1, name)
}

/// Adds the jobs that `P` is the finest precision of. No others are compiled.
fn add<P: Precision, D: Domain>(jobs: &mut Vec<(&str, Job)>, unit: Unit) {
    let mut push = |name, function, evaluate: Evaluate| {
        let last = if function == Function::Atan2 {
            ATAN2_RADIUS.to_bits()
        } else {
            INFINITY
        };
        let (code, tenths) = (Code::Integer(evaluate), P::TENTHS);
        jobs.push((
            name,
            Job {
                function,
                unit,
                code,
                tenths,
                inputs: 0..=last,
                huge: false,
            },
        ));
    };
    macro_rules! push {
        ($($function:ident)+) => {$(
            if const { is_finest(P::TENTHS, kit::Function::$function.name()) } {
                push(kit::Function::$function.name(), Function::$function, |[a, b], out| {
                    for ((&a, &b), out) in a.iter().zip(b).zip(out) {
                        *out = entries::$function::in_integers::<P, D, f32>(a, b)[0];
                    }
                });
            }
        )+};
    }
    push!(Sin Cos Tan Asin Acos Atan Atan2);
}

/// One job for each table that one of `precisions` selects, in each unit.
pub fn distinct(precisions: &[u32]) -> Vec<Job> {
    let mut jobs = Vec::new();
    macro_rules! add {
        ($($tenths:literal)*) => {$(
            add::<Digits<$tenths>, Radians>(&mut jobs, Unit::Radian);
            add::<Digits<$tenths>, Turns>(&mut jobs, Unit::Turn);
            add::<Digits<$tenths>, Degrees>(&mut jobs, Unit::Degree);
        )*};
    }
    add!(20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40);
    add!(41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60);
    add!(61 62 63 64 65 66 67 68 69 70 71 72 73);
    let is_selected = |(name, job): &(&str, Job)| {
        let of = |tenths| kind(tenths, name);
        precisions.iter().any(|&n| of(n) == of(job.tenths))
    };
    jobs.into_iter()
        .filter(is_selected)
        .map(|(_, job)| job)
        .collect()
}
