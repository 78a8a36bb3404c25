//! Holds each function beyond the trigonometry to its contract, in floats and in integers: on every
//! `f32` if it has one argument, and else on seeded samples of its worst regions.
//!
//! ```text
//! cargo run --release --example others [-- [FUNCTION]... [floats] [STRIDE]]
//! ```
//!
//! The oracle is `std`'s `f64`. docs/methods/accuracy.md says what is sampled.

mod pairs;
mod plans;

use std::process::ExitCode;

use kit::flushed::{flushed, is_usual_or_flushed};
use kit::modes::MODES;
use kit::truth::Truth;
use kit::{Function, Unit, Width, max_error, nonempty, same};
use plans::{Plan, Way};

const BLOCK: usize = 1 << 12;
/// How many blocks a function of two arguments gets.
const PAIR_BLOCKS: usize = 1 << 14;
/// Redundant work is still done in one block of so many.
const THINNING: usize = 32;

/// A plan, with its greatest error so far in the terms of its bound. A broken rule's is infinite.
struct Record {
    plan: Plan,
    error: f64,
    at: [f32; 2],
    checked: usize,
}

/// Some arguments, with their true results.
struct Block {
    xs: Vec<f32>,
    ys: Vec<f32>,
    truths: Vec<Truth>,
}

impl Block {
    fn new(plan: &Plan, (xs, ys): (Vec<f32>, Vec<f32>)) -> Self {
        let truth = |(&x, &y): (&f32, &f32)| {
            Truth::new(plan.function, Width::F32, plan.unit, [x.into(), y.into()])
        };
        let truths = xs.iter().zip(&ys).map(truth).collect();
        Self { xs, ys, truths }
    }

    fn note(&self, record: &mut Record, at: usize, error: f64) {
        let is_promised = record.plan.reach >= self.xs[at].abs() || self.xs[at].is_nan();
        if error > record.error && is_promised {
            (record.error, record.at) = (error, [self.xs[at], self.ys[at]]);
        }
    }

    fn check(&self, record: &mut Record, is_sample: bool) {
        let plan = record.plan;
        let results = plan.run(&self.xs, &self.ys);
        for (at, (truth, &result)) in self.truths.iter().zip(&results).enumerate() {
            let error = match truth.broken_rule(result.into()) {
                Some(_) => f64::INFINITY,
                None if truth.is_exact => 0.0,
                None if truth.loses_distance(result.into(), plan.tenths) => f64::INFINITY,
                None => truth.error([result.into(), 0.0], plan.tenths),
            };
            self.note(record, at, error);
        }
        record.checked += self.xs.iter().filter(|x| x.abs() <= plan.reach).count();
        if let Some(parity) = plan.function.contract().parity.filter(|_| is_sample) {
            let mirrored = plan.run(&Vec::from_iter(self.xs.iter().map(|x| -x)), &self.ys);
            for (at, (&mirrored, &result)) in mirrored.iter().zip(&results).enumerate() {
                if !same(mirrored.into(), parity * f64::from(result)) {
                    self.note(record, at, f64::INFINITY);
                }
            }
        }
    }

    fn has_subnormal(&self) -> bool {
        let is_subnormal = |x: f64| (3e-46..f64::from(f32::MIN_POSITIVE)).contains(&x.abs());
        let mut cases = self.truths.iter().map(|truth| truth.case);
        cases.any(|case| is_subnormal(case.x) || is_subnormal(case.value))
    }

    /// Each result is the usual one, but that a subnormal argument or result may count as zero.
    fn check_modes(&self, records: &mut [Record]) {
        let flush =
            |xs: &[f32]| Vec::from_iter(xs.iter().map(|&x| flushed(x.into(), Width::F32) as f32));
        let (xs, ys, zeroed) = (&self.xs, &self.ys, [flush(&self.xs), flush(&self.ys)]);
        let columns = [
            (xs, ys),
            (&zeroed[0], ys),
            (xs, &zeroed[1]),
            (&zeroed[0], &zeroed[1]),
        ];
        for record in records
            .iter_mut()
            .filter(|record| record.plan.way != Way::Integers)
        {
            let plan = record.plan;
            let usual = Vec::from_iter(
                columns[..2 * plan.function.arity()]
                    .iter()
                    .map(|(xs, ys)| plan.run(xs, ys)),
            );
            for mode in &MODES[1..] {
                for (at, result) in mode.run(|| plan.run(xs, ys)).into_iter().enumerate() {
                    let allows = |usual: &Vec<f32>| {
                        is_usual_or_flushed(result.into(), usual[at].into(), Width::F32)
                    };
                    if !usual.iter().any(allows) {
                        self.note(record, at, f64::INFINITY);
                    }
                }
            }
        }
    }
}

/// Whether `plan` must take `x` in every block, and not only in a sample of them.
fn is_due(plan: &Plan, x: f32) -> bool {
    if plan.function.takes_angle() {
        // The sign is set aside first, and a tiny angle gives itself or 1. From 2³² on, a sinc is
        // below every bound, and a wrap has one path in each arithmetic.
        let end = if plan.tenths >= 60 {
            f32::INFINITY
        } else {
            2_f32.powi(32)
        };
        return (2_f32.powi(-32)..=plan.reach.min(end)).contains(&x);
    }
    let is_stand_in = match plan.way {
        Way::Unfused | Way::Fused => matches!(plan.tenths, 60 | 73),
        Way::Scalars => plan.tenths == 60,
        Way::Widened => false,
        Way::Integers => plan.tenths == 73,
    };
    is_stand_in || (plan.function.contract().shows_polynomial)(x.into())
}

/// For plans of one function and unit.
fn sweep(records: &mut [Record], stride: usize) {
    let first_plan = records[0].plan;
    for (index, first) in (0..=u32::MAX).step_by(BLOCK * stride).enumerate() {
        let input = |at: usize| f32::from_bits(first.wrapping_add((at * stride) as u32));
        let is_sample = index % THINNING == 0;
        let takes =
            |plan: &Plan| is_sample || is_due(plan, input(0)) || is_due(plan, input(BLOCK - 1));
        if !records.iter().any(|record| takes(&record.plan)) {
            continue;
        }
        let block = Block::new(
            &first_plan,
            ((0..BLOCK).map(input).collect(), vec![0.0; BLOCK]),
        );
        for record in records.iter_mut().filter(|record| takes(&record.plan)) {
            block.check(record, is_sample);
        }
        if index % 256 == 0 || block.has_subnormal() {
            block.check_modes(records);
        }
    }
}

fn sample(records: &mut [Record], stride: usize) {
    let plan = records[0].plan;
    for seed in 0..(PAIR_BLOCKS / stride).max(1) {
        let block = Block::new(
            &plan,
            pairs::worst_regions(plan.function, seed as u64, BLOCK),
        );
        let is_sample = seed % THINNING == 0;
        records
            .iter_mut()
            .for_each(|record| block.check(record, is_sample));
        if is_sample {
            block.check_modes(records);
        }
    }
}

/// Prints a line for each plan, and returns how many have a fault.
fn faults(function: Function, stride: usize, only_floats: bool) -> usize {
    let (mut plans, mut faults) = (plans::of(function), 0);
    plans.retain(|plan| !only_floats || plan.way != Way::Integers);
    for &unit in Unit::all_for(function) {
        let record = |&plan| Record {
            plan,
            error: 0.0,
            at: [0.0; 2],
            checked: 0,
        };
        let mut records = nonempty(plans.iter().filter(|plan| plan.unit == unit).map(record));
        match function.arity() {
            1 => sweep(&mut records, stride),
            _ => sample(&mut records, stride),
        }
        for Record {
            plan,
            error,
            at,
            checked,
        } in records
        {
            let share = error / max_error(plan.tenths);
            let holds = share <= 1.0 && checked > 0;
            let (verdict, at) = (if holds { "ok" } else { "FAULT" }, &at[..function.arity()]);
            println!("{verdict} {plan}: {share:.3} e at {at:?}, of {checked} inputs");
            faults += usize::from(!holds);
        }
    }
    faults
}

fn main() -> ExitCode {
    let all = || {
        Function::ALL
            .iter()
            .copied()
            .filter(|f| !f.is_trigonometry())
    };
    let (mut functions, mut stride, mut only_floats) = (Vec::new(), 1, false);
    for word in std::env::args().skip(1) {
        match (all().find(|function| function.name() == word), word.parse()) {
            (Some(function), _) => functions.push(function),
            (_, Ok(number @ 1..=0x7_ffff)) => stride = number,
            _ if word == "floats" => only_floats = true,
            _ => {
                let names = Vec::from_iter(all().map(Function::name)).join(", ");
                eprintln!(
                    "usage: others [FUNCTION]... [floats] [STRIDE], for every STRIDE-th input"
                );
                eprintln!("The functions are {names}. A stride is below 2¹⁹.");
                return ExitCode::from(2);
            }
        }
    }
    let chosen = all().filter(|function| functions.is_empty() || functions.contains(function));
    let faults: usize = chosen
        .map(|function| faults(function, stride, only_floats))
        .sum();
    println!("{faults} faults");
    ExitCode::from(u8::from(faults > 0))
}
