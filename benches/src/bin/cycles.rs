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

fn main() {
    let options = Options::from_env("Usage: cycles [trace] [FUNCTION]...");
    let trace = match options.words.as_slice() {
        [] => false,
        [word] if word == "trace" => true,
        _ => fail("expected `trace` or a function: see --help"),
    };
    println!("{}", InstructionSet::detect());
    for function in options.functions() {
        cells::<f32>(function, trace);
        cells::<f64>(function, trace);
    }
}

fn cells<T: Raced>(function: Function, trace: bool) {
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
            println!("{cell}\t{}\t{}", element / cycle, 1.0 / cycle);
        }
    }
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
