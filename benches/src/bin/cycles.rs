//! Prints each cell's cycles per element, for `tools/limits.py`.
//!
//! With the word `trace` it times nothing, and runs each cell through [`traced`] for a debugger.

use std::arch::asm;

use measure::course::{LENGTH, uniform};
use measure::function::Function;
use measure::stopwatch::{Runner, race_of};
use race::field::{Raced, cell_name};
use race::options::{Options, fail};
use tiered_trig::InstructionSet;

const TRACED_LENGTHS: [usize; 2] = [256, 512];
/// The limit is that of a core to oneself. On a shared one, only the quickest of many races has that.
const SWEEPS: usize = 20;

fn main() {
    let options = Options::from_env("Usage: cycles [trace] [FUNCTION]...");
    let trace = match options.words.as_slice() {
        [] => false,
        [word] if word == "trace" => true,
        _ => fail("expected `trace` or a function: see --help"),
    };
    println!("{}", InstructionSet::detect());
    let mut quickest: Vec<Timing> = Vec::new();
    for _ in 0..if trace { 1 } else { SWEEPS } {
        let both = |function| [cells::<f32>(function, trace), cells::<f64>(function, trace)];
        let sweep = options.functions().into_iter().flat_map(both).flatten();
        for (index, timing) in sweep.enumerate() {
            match quickest.get_mut(index) {
                Some(best) if best.element <= timing.element => {}
                Some(best) => *best = timing,
                None => quickest.push(timing),
            }
        }
    }
    for timing in quickest {
        let cycles = timing.element / timing.cycle;
        println!("{}\t{cycles}\t{}", timing.cell, 1.0 / timing.cycle);
    }
}

/// In nanoseconds.
struct Timing {
    cell: String,
    element: f64,
    cycle: f64,
}

fn cells<T: Raced>(function: Function, trace: bool) -> Vec<Timing> {
    let mut timings = Vec::new();
    for tier in T::cells() {
        let kernel = (tier.slice)(function);
        let runner = |length| kernel.runner(&uniform(function.reach(), length));
        if trace {
            for mut runner in TRACED_LENGTHS.map(runner) {
                runner.run(1);
                traced(&mut runner);
            }
        } else {
            let [element, cycle] = race_of([runner(LENGTH), clock()]);
            let cell = cell_name::<T>(function, tier.tenths);
            timings.push(Timing {
                cell,
                element,
                cycle,
            });
        }
    }
    timings
}

#[inline(never)]
#[allow(unsafe_code, reason = "the debugger finds it by this name")]
#[unsafe(no_mangle)]
fn traced(runner: &mut Runner) {
    runner.run(1);
}

/// A chain of dependent additions, which take one cycle each.
#[allow(
    unsafe_code,
    reason = "the compiler would sum the chain in closed form"
)]
fn clock() -> Runner {
    const LINKS: usize = 100;
    Runner::new(LINKS, |passes| {
        let mut sum = 0_u64;
        for _ in 0..passes {
            // SAFETY: it touches only its two registers and the flags.
            unsafe {
                asm!(
                    ".rept {links}", "add {sum}, {step}", ".endr",
                    links = const LINKS, sum = inout(reg) sum, step = in(reg) passes,
                    options(nomem, nostack),
                );
            }
        }
        std::hint::black_box(sum);
    })
}
