//! Two instructions of the Cortex-M floating-point unit.
//!
//! Stable `core` has no `mul_add` or `sqrt`, and `libm` computes both in software on these cores.
//! Inline assembly is the only way to the hardware's.
#![allow(unsafe_code)]

use core::arch::asm;

/// a·b + addend, rounded once.
#[inline(always)]
pub fn mul_add(a: f32, b: f32, mut addend: f32) -> f32 {
    // SAFETY: every Cortex-M FPU has this instruction, and it writes only its output register.
    unsafe {
        asm!(
            "vfma.f32 {}, {}, {}",
            inout(sreg) addend,
            in(sreg) a,
            in(sreg) b,
            options(pure, nomem, nostack),
        );
    }
    addend
}

#[inline(always)]
pub fn sqrt(x: f32) -> f32 {
    let root;
    // SAFETY: as for `mul_add`.
    unsafe {
        asm!("vsqrt.f32 {}, {}", lateout(sreg) root, in(sreg) x, options(pure, nomem, nostack));
    }
    root
}
