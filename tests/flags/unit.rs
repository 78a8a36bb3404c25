//! The floating-point unit's exception flags and its flush-to-zero mode.
//!
//! Rust has no safe way to either. The work is behind `black_box`, so none moves across them.
#![allow(unsafe_code, dead_code)]

use std::arch::asm;
use std::hint::black_box;

pub use registers::{SUBNORMAL, TRAPS};

/// The flags that `work` raises.
pub fn raised_by<R>(work: impl FnOnce() -> R) -> (u64, R) {
    registers::set_status(registers::status() & !(TRAPS | SUBNORMAL));
    let result = black_box(black_box(work)());
    (registers::status() & (TRAPS | SUBNORMAL), result)
}

/// Runs `work` as an audio host would: subnormal operands and results are zero.
pub fn flushing<R>(work: impl FnOnce() -> R) -> R {
    let usual = registers::control();
    registers::set_control(usual | registers::FLUSH);
    let result = black_box(black_box(work)());
    registers::set_control(usual);
    result
}

#[cfg(target_arch = "x86_64")]
mod registers {
    use super::asm;
    pub use {set_status as set_control, status as control};

    /// Invalid, divide by zero and overflow.
    pub const TRAPS: u64 = 1 | 4 | 8;
    /// A subnormal operand, and underflow.
    pub const SUBNORMAL: u64 = 2 | 16;
    /// Flush-to-zero and denormals-are-zero.
    pub const FLUSH: u64 = 1 << 15 | 1 << 6;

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
    use super::asm;

    /// Invalid, divide by zero and overflow.
    pub const TRAPS: u64 = 1 | 2 | 4;
    /// Subnormals take no longer here, so the crate lets them be.
    pub const SUBNORMAL: u64 = 0;
    pub const FLUSH: u64 = 1 << 24;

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
