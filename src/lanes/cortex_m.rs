//! What the Cortex-M floating-point unit needs inline assembly for.
//!
//! Stable `core` has no `sqrt`, and `libm` computes it in software on these cores, so inline
//! assembly is the only way to the hardware's. Rust allows no float registers as operands on
//! single-precision FPUs, and the value travels through an integer register. Those moves would
//! cost a fused multiply-add more than it saves, so multiply-adds stay unfused.
#![allow(unsafe_code)]

use core::arch::asm;

#[inline(always)]
pub fn sqrt(x: f32) -> f32 {
    let mut bits = x.to_bits();
    // SAFETY: every Cortex-M FPU has these instructions, and they write only the named registers.
    unsafe {
        asm!(
            "vmov s15, {bits}",
            "vsqrt.f32 s15, s15",
            "vmov {bits}, s15",
            bits = inout(reg) bits,
            out("s15") _,
            options(pure, nomem, nostack),
        );
    }
    f32::from_bits(bits)
}

/// Returns `rare`, and keeps the code for its usual value behind a real branch. Otherwise LLVM
/// makes that whole path conditional, at one `it` instruction for every four others.
#[inline(always)]
pub fn branch_on(rare: bool) -> bool {
    if !rare {
        // SAFETY: it is empty.
        unsafe { asm!("", options(nomem, nostack, preserves_flags)) };
    }
    rare
}
