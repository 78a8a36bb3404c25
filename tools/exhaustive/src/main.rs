//! Checks every `f32` input of every plan against the contract. See docs/methods/accuracy.md.

mod contract;
mod coverage;
mod entry_points;
mod estimates;
mod integer;
mod jobs;
mod neighbours;
mod oracle;
mod sweep;

use std::error::Error;
use std::process::ExitCode;
use std::sync::atomic::{AtomicU32, Ordering};
use std::thread;
use std::time::Instant;

use lexopt::prelude::*;
use tiered_trig::InstructionSet;
use tiered_trig::internals::Unit;
use tiered_trig::internals::choice::{Function, unfused_and_fused_sets};

use crate::jobs::{Code, Job, NARROW_TENTHS};
use crate::sweep::{Sweep, Worst};

const USAGE: &str = "\
usage: exhaustive [FUNCTION]... [--named | --band] [--stride N] [--only KIND]... [--thorough] [--verbose]

  FUNCTION    sin, cos, tan, asin, acos, atan or atan2; all by default
  --named     only what Digits32, Digits52 and Digits73 select
  --band      only what stays in f32 arithmetic above Digits<60>
  --stride N  every N-th input of each binade; an odd N varies the low bits
  --only      only the plans of this kind: floats, integers, widened, estimates, huge or degrees
  --thorough  also the work that symmetry, or another plan's result, makes redundant
  --verbose   the worst error of every plan, and not only of each function";

const BINADES: u32 = 256;

struct Options {
    jobs: Vec<Job>,
    stride: usize,
    thorough: bool,
    verbose: bool,
}

fn options() -> Result<Options, lexopt::Error> {
    let (mut functions, mut precisions) = (Vec::new(), Vec::from_iter(20..=73));
    let (mut stride, mut thorough, mut verbose, mut only) = (1, false, false, Vec::new());
    let mut band = false;
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("named") => precisions = vec![32, 52, 73],
            Long("band") => band = true,
            Long("stride") => stride = parser.value()?.parse()?,
            Long("only") => only.push(parser.value()?.string()?),
            Long("thorough") => thorough = true,
            Long("verbose") => verbose = true,
            Long("help") | Short('h') => {
                println!("{USAGE}");
                std::process::exit(0);
            }
            Value(name) => {
                let is_named =
                    |function: &Function| name.eq_ignore_ascii_case(format!("{function:?}"));
                let function = Function::ALL.into_iter().find(is_named);
                functions.push(function.ok_or(format!("no function is called {name:?}"))?);
            }
            _ => return Err(argument.unexpected()),
        }
    }
    if !(1..=1 << 23).contains(&stride) {
        return Err("the stride must be from 1 to 8388608".into());
    }
    let mut jobs = [jobs::distinct(&precisions), integer::distinct(&precisions)].concat();
    let is_widened = |job: &Job| matches!(job.code, Code::Widened(_));
    for kind in only {
        let is_of_kind: fn(&Job) -> bool = match kind.as_str() {
            "floats" => |job| !matches!(job.code, Code::Integer(_)),
            "integers" => |job| matches!(job.code, Code::Integer(_)),
            "widened" => is_widened,
            "estimates" => |job| job.estimates().is_some(),
            "huge" => |job| job.huge,
            "degrees" => |job| job.unit == Unit::Degree,
            _ => return Err(format!("no kind of plan is called {kind:?}").into()),
        };
        jobs.retain(is_of_kind);
    }
    jobs.retain(|job| functions.is_empty() || functions.contains(&job.function));
    jobs.retain(|job| !band || matches!(job.code, Code::Narrow(_)) && job.tenths > NARROW_TENTHS);
    if jobs.is_empty() {
        return Err("no plan is of that kind, so there is nothing to check".into());
    }
    jobs.sort_by_key(|job| (job.function as u8, job.unit as u8, is_widened(job)));
    Ok(Options {
        jobs,
        stride,
        thorough,
        verbose,
    })
}

fn sweep_all(
    Options {
        jobs,
        stride,
        thorough,
        ..
    }: &Options,
    sets: [InstructionSet; 2],
) -> Vec<Worst> {
    let (next, done, start) = (AtomicU32::new(0), AtomicU32::new(0), Instant::now());
    let work = || {
        let mut sweep = Sweep::new(jobs, sets, *thorough);
        while let turn @ ..BINADES = next.fetch_add(1, Ordering::Relaxed) {
            // A scrambled order mixes cheap binades with dear ones, so the estimate is fair.
            sweep.binade(turn * 157 % BINADES, *stride);
            let done = done.fetch_add(1, Ordering::Relaxed) + 1;
            let seconds = start.elapsed().as_secs_f64();
            if done % 8 == 0 && seconds > 5.0 {
                let left = seconds * f64::from(BINADES - done) / f64::from(done);
                eprintln!("{done} of {BINADES} binades in {seconds:.0} s, about {left:.0} s left");
            }
        }
        sweep.worst
    };
    let mut all = vec![Worst::default(); jobs.len()];
    thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        for worker in Vec::from_iter((0..cores).map(|_| scope.spawn(work))) {
            let found = worker.join().expect("a worker panicked");
            all.iter_mut()
                .zip(found)
                .for_each(|(all, found)| all.merge(found));
        }
    });
    all
}

/// Prints each fault, and for each function the plan that comes closest to its bound.
fn report(options: &Options, worst: &[Worst]) -> usize {
    let share = |(job, worst): &(&Job, &Worst)| worst.score.error() / job.allowed();
    let rows = Vec::from_iter(options.jobs.iter().zip(worst));
    let mut faults = 0;
    for rows in rows.chunk_by(|a, b| a.0.function == b.0.function) {
        let closest = rows.iter().map(share).fold(0.0, f64::max);
        for row @ (job, worst) in rows {
            let holds = (0.0..=1.0).contains(&share(row)) && worst.checked > 0;
            faults += usize::from(!holds);
            if !holds || options.verbose || share(row) == closest {
                let at = match job.function {
                    Function::Atan2 => format!("({:e}, {:e})", worst.at[0], worst.at[1]),
                    _ => format!("{:e}", worst.at[0]),
                };
                let (verdict, allowed) = (if holds { "ok" } else { "FAULT" }, job.allowed());
                println!(
                    "{verdict:5} {job:66} {} at {at}, allowed {allowed:.4e}",
                    worst.score
                );
            }
        }
    }
    faults
}

fn run() -> Result<bool, Box<dyn Error>> {
    let options = options()?;
    let sets = unfused_and_fused_sets().ok_or("this needs an x86 processor with AVX2")?;
    let start = Instant::now();
    let worst = sweep_all(&options, sets);
    let mut faults = report(&options, &worst);
    let among_others = neighbours::faults(&options.jobs, sets, options.stride);
    for fault in among_others
        .into_iter()
        .chain(entry_points::check(sets).err())
    {
        println!("FAULT {fault}");
        faults += 1;
    }
    println!(
        "{faults} faults in {} plans, {:.3e} results, stride {}, on {} and {}, in {:.1} s",
        worst.len(),
        worst.iter().map(|worst| worst.checked).sum::<u64>() as f64,
        options.stride,
        sets[0],
        sets[1],
        start.elapsed().as_secs_f64(),
    );
    Ok(faults == 0)
}

fn main() -> ExitCode {
    match run() {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}
