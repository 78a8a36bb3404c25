//! Prints each cell's cycles per element, for `tools/limits.py`.
//!
//! With the word `trace` it times nothing, and runs each cell through [`traced`] for a debugger.

use std::arch::asm;

use kit::Function;
use measure::kernel::{LENGTH, uniform};
use measure::stopwatch::{Runner, race_of};
use race::field::{Raced, cell_name};
use race::options::{Options, fail};
use tiered_trig::InstructionSet;

const TRACED_LENGTHS: [usize; 2] = [256, 512];
/// The limit is that of a core to oneself. On a shared one, only the quickest of many races has that.
const SWEEPS: usize = 20;

fn main() {
    let options = Options::from_env("Usage: cycles [trace] [FUNCTION]...");
    let work = match options.words.as_slice() {
        [] => time,
        [word] if word == "trace" => trace,
        _ => fail("expected `trace` or a function: see --help"),
    };
    println!("{}", InstructionSet::detect());
    let both = |function| [cells::<f32>(function), cells::<f64>(function)];
    let cells: Vec<Cell> = options
        .functions()
        .into_iter()
        .flat_map(both)
        .flatten()
        .collect();
    work(&cells);
}

struct Cell {
    name: String,
    /// For a slice of the given length.
    runner: Box<dyn Fn(usize) -> Runner>,
}

fn cells<T: Raced>(function: Function) -> [Cell; 2] {
    T::cells().map(|tier| {
        let kernel = (tier.slice)(function);
        Cell {
            name: cell_name::<T>(function.name(), tier.tenths),
            runner: Box::new(move |length| {
                kernel.runner(&uniform(function.contract().reach, length))
            }),
        }
    })
}

fn time(cells: &[Cell]) {
    // The nanoseconds of an element, and of a cycle in the same race.
    let mut quickest = vec![[f64::INFINITY; 2]; cells.len()];
    for _ in 0..SWEEPS {
        for (cell, best) in cells.iter().zip(&mut quickest) {
            let times = race_of([(cell.runner)(LENGTH), clock()]);
            if times[0] < best[0] {
                *best = times;
            }
        }
    }
    for (cell, [element, cycle]) in cells.iter().zip(quickest) {
        println!("{}\t{}\t{}", cell.name, element / cycle, 1.0 / cycle);
    }
}

fn trace(cells: &[Cell]) {
    for cell in cells {
        for mut runner in TRACED_LENGTHS.map(&cell.runner) {
            runner.run(1);
            traced(&mut runner);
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
