//! The floating-point unit's exception flags and its modes for subnormal numbers.
//!
//! Rust has no safe way to either. The work is behind `black_box`, so none moves across them.
#![allow(unsafe_code)]

use std::hint::black_box;
use std::io::Write;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{fmt, io, process, thread};

pub use registers::{SUBNORMAL, TRAPS};

/// The flags that `work` raises.
pub fn raised_by<R>(work: impl FnOnce() -> R) -> (u64, R) {
    registers::set_status(registers::status() & !(TRAPS | SUBNORMAL));
    let result = black_box(black_box(work)());
    (registers::status() & (TRAPS | SUBNORMAL), result)
}

/// What the unit does with subnormal numbers. Audio hosts set either bit, or both.
#[derive(Clone, Copy, Debug)]
pub struct Mode {
    /// Flush-to-zero.
    pub zeroes_results: bool,
    /// Denormals-are-zero.
    pub zeroes_arguments: bool,
}

/// Every mode of this processor. AArch64 has one bit for both.
pub const MODES: &[Mode] = &[
    Mode::new(false, false),
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    Mode::new(true, true),
    #[cfg(target_arch = "x86_64")]
    Mode::new(true, false),
    #[cfg(target_arch = "x86_64")]
    Mode::new(false, true),
];

impl Mode {
    const fn new(zeroes_results: bool, zeroes_arguments: bool) -> Self {
        Self {
            zeroes_results,
            zeroes_arguments,
        }
    }

    /// Runs `work` in this mode. If it hangs, the tests end in failure.
    ///
    /// Make its arguments before and judge its results after, since the mode changes comparisons
    /// and conversions too.
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        // WebAssembly has one mode, and no threads.
        let _watch = (MODES.len() > 1).then(|| watch_for_a_hang(self));
        let usual = Restore(registers::control());
        let results = u64::from(self.zeroes_results) * registers::ZERO_RESULTS;
        let arguments = u64::from(self.zeroes_arguments) * registers::ZERO_ARGUMENTS;
        registers::set_control(usual.0 | results | arguments);
        black_box(black_box(work)())
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match (self.zeroes_results, self.zeroes_arguments) {
            (false, false) => "gradual underflow",
            (true, false) => "flush-to-zero",
            (false, true) => "denormals-are-zero",
            (true, true) => "flush-to-zero and denormals-are-zero",
        })
    }
}

/// Puts the control register back, after a panic too.
struct Restore(u64);

impl Drop for Restore {
    fn drop(&mut self) {
        registers::set_control(self.0);
    }
}

/// Ends the process unless the result is dropped in time, since nothing can stop a single thread.
fn watch_for_a_hang(mode: Mode) -> mpsc::Sender<()> {
    const PATIENCE: Duration = Duration::from_secs(100);
    let (sender, receiver) = mpsc::channel();
    let test = thread::current();
    thread::spawn(move || {
        if receiver.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
            // The harness would capture `eprintln!`, and never show it.
            let name = test.name().unwrap_or("a test");
            _ = writeln!(io::stderr(), "{name} hangs with {mode}");
            process::exit(1);
        }
    });
    sender
}

#[cfg(target_arch = "x86_64")]
mod registers {
    use std::arch::asm;

    pub use {set_status as set_control, status as control};

    /// Invalid, divide by zero and overflow.
    pub const TRAPS: u64 = 1 | 4 | 8;
    /// A subnormal operand, and underflow.
    pub const SUBNORMAL: u64 = 2 | 16;
    pub const ZERO_RESULTS: u64 = 1 << 15;
    pub const ZERO_ARGUMENTS: u64 = 1 << 6;

    pub fn status() -> u64 {
        let mut word = 0_u32;
        // SAFETY: it writes only `word`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut word) };
        word.into()
    }

    pub fn set_status(word: u64) {
        let word = word as u32;
        // SAFETY: no reserved bit is set, and no trap unmasked.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const word) };
    }
}

#[cfg(target_arch = "aarch64")]
mod registers {
    use std::arch::asm;

    /// Invalid, divide by zero and overflow.
    pub const TRAPS: u64 = 1 | 2 | 4;
    /// Subnormals take no longer here, so the crate lets them be.
    pub const SUBNORMAL: u64 = 0;
    pub const ZERO_RESULTS: u64 = 1 << 24;
    pub const ZERO_ARGUMENTS: u64 = ZERO_RESULTS;

    pub fn status() -> u64 {
        let word;
        // SAFETY: it writes only `word`.
        unsafe { asm!("mrs {}, fpsr", out(reg) word) };
        word
    }

    pub fn set_status(word: u64) {
        // SAFETY: it changes only flags.
        unsafe { asm!("msr fpsr, {}", in(reg) word) };
    }

    pub fn control() -> u64 {
        let word;
        // SAFETY: it writes only `word`.
        unsafe { asm!("mrs {}, fpcr", out(reg) word) };
        word
    }

    pub fn set_control(word: u64) {
        // SAFETY: no reserved bit is set, and no trap unmasked.
        unsafe { asm!("msr fpcr, {}", in(reg) word) };
    }
}

/// The tests know no flag and no mode of other processors.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod registers {
    pub use {set_status as set_control, status as control};

    pub const TRAPS: u64 = 0;
    pub const SUBNORMAL: u64 = 0;
    pub const ZERO_RESULTS: u64 = 0;
    pub const ZERO_ARGUMENTS: u64 = 0;

    pub fn status() -> u64 {
        0
    }

    pub fn set_status(_: u64) {}
}
