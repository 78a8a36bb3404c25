//! The jobs of the integer path, which targets with no floating-point unit take.

use tiered_trig::internals::choice::Function;
use tiered_trig::internals::{Unit, integer};
use tiered_trig::{Degrees, Digits, Domain, Precision, Radians, Turns};

use crate::jobs::{ATAN2_RADIUS, Code, Evaluate, INFINITY, Job, NARROW_TENTHS};

/// The finest precision that an `f32` holds.
const FINEST: u32 = 73;

/// What tells the jobs of one family, at this index of `integer::rungs`, apart: the table, and
/// whether the contract allows for the final rounding.
const fn kind(tenths: u32, family: usize) -> usize {
    2 * integer::rungs::<f32>(tenths)[family] + (tenths > NARROW_TENTHS) as usize
}

const fn is_finest(tenths: u32, family: usize) -> bool {
    tenths == FINEST || kind(tenths, family) != kind(tenths + 1, family)
}

/// Adds the jobs that `P` is the finest precision of. No others are compiled.
fn add<P: Precision, D: Domain>(jobs: &mut Vec<(usize, Job)>, unit: Unit) {
    let mut push = |family, function, evaluate: Evaluate| {
        let last = if function == Function::Atan2 {
            ATAN2_RADIUS.to_bits()
        } else {
            INFINITY
        };
        let (code, tenths) = (Code::Integer(evaluate), P::TENTHS);
        jobs.push((
            family,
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
        ($family:literal: $($function:ident $name:ident($($argument:ident),+)),+) => {
            if const { is_finest(P::TENTHS, $family) } {
                $(push($family, Function::$function, |[a, b], out| {
                    for ((&a, &b), out) in a.iter().zip(b).zip(out) {
                        let [$($argument),+, ..] = [a, b];
                        *out = integer::$name::<P, D, f32>($($argument),+);
                    }
                });)+
            }
        };
    }
    push!(0: Sin sin(x), Cos cos(x));
    push!(1: Tan tan(x));
    push!(2: Asin asin(x), Acos acos(x));
    push!(3: Atan atan(x), Atan2 atan2(y, x));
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
    let is_selected = |(family, job): &(usize, Job)| {
        let of = |tenths| kind(tenths, *family);
        precisions.iter().any(|&n| of(n) == of(job.tenths))
    };
    jobs.into_iter()
        .filter(is_selected)
        .map(|(_, job)| job)
        .collect()
}
