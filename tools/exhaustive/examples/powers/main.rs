//! Holds the exponentials, logarithms and tanh to their contract on every `f32`, and pow and hypot
//! on seeded samples of their worst regions.
//!
//! ```text
//! cargo run --release --example powers [-- STRIDE]
//! ```
//!
//! Each plan runs through `eval` on vectors, at the finest precision that selects it: fused on AVX2, and
//! unfused on SSE2. The oracle is `std`'s `f64`. Where no polynomial shows in the result, one plan of
//! each kind takes every input, and the others one block in 32. All blocks with a subnormal
//! argument or result, and a sample of the others, also run in each mode that flushes subnormals.

mod contract;
mod pairs;
mod plans;
#[path = "../../../../tests/flags/unit.rs"]
mod unit;

use std::process::ExitCode;

use contract::{Function, Truths};
use plans::Plan;

const BLOCK: usize = 1 << 12;
/// How many blocks of pairs pow and hypot get.
const PAIR_BLOCKS: usize = 1 << 14;

/// The greatest error of a plan so far, in the terms of its bound, and the arguments that gave it.
#[derive(Clone, Copy, Default)]
struct Worst {
    error: f64,
    at: [f32; 2],
}

/// Some arguments, with their true results.
struct Block {
    xs: Vec<f32>,
    ys: Vec<f32>,
    truths: Truths,
}

impl Block {
    fn new(function: Function, xs: Vec<f32>, ys: Vec<f32>) -> Self {
        let truths = Truths::of(function, &xs, &ys);
        Self { xs, ys, truths }
    }

    fn check(&self, plan: &Plan, worst: &mut Worst) {
        let results = plan.run(&self.xs, &self.ys);
        if let Some((at, error)) = self.truths.worse_than(worst.error, plan.tenths, &results) {
            let at = [self.xs[at], self.ys[at]];
            *worst = Worst { error, at };
        }
    }

    /// Each result is the usual one, but that a subnormal argument or result may count as zero.
    fn check_modes(&self, plans: &[Plan], worst: &mut [Worst]) {
        let flush = |x: f32| {
            if x.is_subnormal() {
                0_f32.copysign(x)
            } else {
                x
            }
        };
        let is_same = |a: f32, b: f32| a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan();
        let run_all = || Vec::from_iter(plans.iter().map(|plan| plan.run(&self.xs, &self.ys)));
        let usual = run_all();
        for mode in &unit::MODES[1..] {
            for (index, results) in mode.run(run_all).into_iter().enumerate() {
                for (at, (&result, &usual)) in results.iter().zip(&usual[index]).enumerate() {
                    let (x, y) = (self.xs[at], self.ys[at]);
                    let is_flushed = result == 0.0 && usual.abs() <= f32::MIN_POSITIVE;
                    let is_of_zeros = || {
                        let xs = [flush(x), x, flush(x), flush(x)].repeat(2);
                        let ys = [y, flush(y), flush(y), flush(y)].repeat(2);
                        let of_zeros = plans[index].run(&xs, &ys);
                        of_zeros
                            .into_iter()
                            .any(|other| is_same(result, flush(other)))
                    };
                    if !(is_same(result, usual) || is_flushed || is_of_zeros()) {
                        worst[index] = Worst {
                            error: f64::INFINITY,
                            at: [x, y],
                        };
                    }
                }
            }
        }
    }
}

fn sweep(function: Function, plans: &[Plan], stride: usize) -> Vec<Worst> {
    let mut worst = vec![Worst::default(); plans.len()];
    for (index, first) in (0..=u32::MAX).step_by(BLOCK * stride).enumerate() {
        let input = |at: usize| f32::from_bits(first.wrapping_add((at * stride) as u32));
        let xs: Vec<_> = (0..BLOCK).map(input).collect();
        let ends = [xs[0], xs[BLOCK - 1]];
        let block = Block::new(function, xs, vec![0.0; BLOCK]);
        let is_sample = index % 32 == 0;
        let takes_all = is_sample || ends.iter().any(|&x| function.shows_polynomial(x));
        for (plan, worst) in plans.iter().zip(&mut worst) {
            if takes_all || plan.tenths == 60 {
                block.check(plan, worst);
            }
        }
        if index % 256 == 0 || block.truths.has_subnormal || ends.iter().any(|x| x.is_subnormal()) {
            block.check_modes(plans, &mut worst);
        }
    }
    worst
}

fn sample(function: Function, plans: &[Plan], stride: usize) -> Vec<Worst> {
    let mut worst = vec![Worst::default(); plans.len()];
    for seed in 0..(PAIR_BLOCKS / stride).max(1) {
        let (xs, ys) = pairs::worst_regions(function, seed as u64, BLOCK);
        let block = Block::new(function, xs, ys);
        for (plan, worst) in plans.iter().zip(&mut worst) {
            block.check(plan, worst);
        }
        if seed % 32 == 0 {
            block.check_modes(plans, &mut worst);
        }
    }
    worst
}

fn main() -> ExitCode {
    let stride = std::env::args().nth(1).map_or(Ok(1), |text| text.parse());
    let Ok(stride @ 1..) = stride else {
        eprintln!("usage: powers [STRIDE], to check every STRIDE-th input");
        return ExitCode::from(2);
    };
    let mut passed = true;
    for (function, plans) in plans::all() {
        let worst = match function {
            Function::Pow | Function::Hypot => sample(function, &plans, stride),
            _ => sweep(function, &plans, stride),
        };
        for (plan, Worst { error, at: [x, y] }) in plans.iter().zip(worst) {
            let share = error * 10_f64.powf(f64::from(plan.tenths) / 10.0);
            let verdict = if share <= 1.0 { "ok" } else { "FAULT" };
            let (tenths, way) = (plan.tenths, if plan.fused { "fused" } else { "unfused" });
            println!("{verdict} {function:?}<{tenths}>, {way}: {share:.3} e at {x:e}, {y:e}");
            passed &= share <= 1.0;
        }
    }
    ExitCode::from(u8::from(!passed))
}
