//! Checks the optimised AVX-512 loops, and fails on a processor that does not run them.
//!
//! An emulator is hundreds of times slower than a processor, so this takes a sample of the tests'
//! arguments. `--in-bochs` leaves out those at which that emulator is wrong.

mod forms;
mod functions;

use tiered_trig::InstructionSet;

fn main() {
    assert_eq!(InstructionSet::detect(), InstructionSet::Avx512);
    forms::check();
    println!("Records, totals and signals agree with their plain loops.");
    functions::check(std::env::args().any(|argument| argument == "--in-bochs"));
}
