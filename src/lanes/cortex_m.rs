//! Where LLVM would make code conditional, which costs a Cortex-M more than it saves.
#![allow(unsafe_code)]

use core::arch::asm;

/// −1 if bit 30 is set, else 0. Written in Rust, this and its use become a selection.
#[inline(always)]
pub fn spread_bit_30(word: u32) -> i32 {
    let spread;
    // SAFETY: every Cortex-M with an FPU has this instruction, and it writes only its result.
    unsafe {
        asm!(
            "sbfx {}, {}, #30, #1",
            lateout(reg) spread,
            in(reg) word,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    spread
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
