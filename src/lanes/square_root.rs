//! The square root of each format, by the chip's own instruction where there is one.
//!
//! Stable `core` has no `sqrt`, and `libm` computes it in software on Cortex-M and RISC-V, so
//! inline assembly is the only way to the hardware's. Rust allows no float registers as operands on
//! Arm's single-precision units, and there the value travels through integer registers.
#![allow(unsafe_code)]

#[cfg(not(any(cortex_m_fpu, riscv_f32)))]
#[inline(always)]
pub fn of_f32(x: f32) -> f32 {
    num_traits::Float::sqrt(x)
}

#[cfg(not(any(cortex_m_f64, riscv_f64)))]
#[inline(always)]
pub fn of_f64(x: f64) -> f64 {
    num_traits::Float::sqrt(x)
}

#[cfg(cortex_m_fpu)]
#[inline(always)]
pub fn of_f32(x: f32) -> f32 {
    let mut bits = x.to_bits();
    // SAFETY: every Cortex-M FPU has these instructions, and they write only the named registers.
    unsafe {
        core::arch::asm!(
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

#[cfg(cortex_m_f64)]
#[inline(always)]
pub fn of_f64(x: f64) -> f64 {
    let (mut high, mut low) = ((x.to_bits() >> 32) as u32, x.to_bits() as u32);
    // SAFETY: the unit has double precision, and these write only the named registers.
    unsafe {
        core::arch::asm!(
            "vmov d7, {low}, {high}",
            "vsqrt.f64 d7, d7",
            "vmov {low}, {high}, d7",
            low = inout(reg) low,
            high = inout(reg) high,
            out("d7") _,
            options(pure, nomem, nostack),
        );
    }
    f64::from_bits(u64::from(high) << 32 | u64::from(low))
}

#[cfg(riscv_f32)]
#[inline(always)]
pub fn of_f32(mut x: f32) -> f32 {
    // SAFETY: the extension F has this instruction, and it writes only the named register.
    unsafe { core::arch::asm!("fsqrt.s {0}, {0}", inout(freg) x, options(pure, nomem, nostack)) };
    x
}

#[cfg(riscv_f64)]
#[inline(always)]
pub fn of_f64(mut x: f64) -> f64 {
    // SAFETY: the extension D has this instruction, and it writes only the named register.
    unsafe { core::arch::asm!("fsqrt.d {0}, {0}", inout(freg) x, options(pure, nomem, nostack)) };
    x
}
