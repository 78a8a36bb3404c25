//! QEMU's `virt`, which starts at the first byte of its memory.

use core::arch::{asm, global_asm};

pub use riscv_semihosting::{debug, nr, syscall};

pub const CODE_BIT: usize = 0;

/// QEMU's count of retired instructions is in nanoseconds of its clock.
#[inline(always)]
pub fn now() -> u32 {
    let count;
    // SAFETY: it only reads a counter.
    unsafe { asm!("csrr {}, minstret", out(reg) count, options(nostack)) };
    count
}

#[inline(always)]
pub fn ticks_since(start: u32) -> u32 {
    now().wrapping_sub(start)
}

#[inline(always)]
pub fn stack_pointer() -> *mut u32 {
    let pointer;
    // SAFETY: it only reads a register.
    unsafe { asm!("mv {}, sp", out(reg) pointer, options(nomem, nostack)) };
    pointer
}

extern "C" fn main() -> ! {
    crate::serve()
}

extern "C" fn trap() -> ! {
    crate::exit(debug::EXIT_FAILURE)
}

global_asm!(
    ".section .start, \"ax\"",
    ".global _start",
    "_start: la sp, stack_top",
    "la t0, 1f",
    "csrw mtvec, t0",
    "tail {main}",
    ".balign 4",
    "1: tail {trap}",
    main = sym main,
    trap = sym trap,
);
