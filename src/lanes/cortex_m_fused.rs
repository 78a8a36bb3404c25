//! The fused multiply-add of a Cortex-M, which gives `f32` its band above `Digits<60>`.
//!
//! Stable `core` has no `mul_add`, and Rust allows no float registers as operands of inline assembly
//! on a single-precision unit. So values travel through integer registers, and those moves cost more
//! than one multiply-add does. The two long chains of them are each one statement, with the bits of
//! the same chain on any other chip.
#![allow(unsafe_code)]

use core::arch::asm;

use super::unrolled;

/// x·factor + addend.
#[inline(always)]
pub fn mul_add(x: f32, factor: f32, addend: f32) -> f32 {
    let sum;
    // SAFETY: every Cortex-M FPU has these instructions, and they write only the named registers.
    unsafe {
        asm!(
            "vmov s14, s15, {x}, {factor}",
            "vmov s13, {sum}",
            "vfma.f32 s13, s14, s15",
            "vmov {sum}, s13",
            x = in(reg) x,
            factor = in(reg) factor,
            sum = inout(reg) addend => sum,
            out("s13") _, out("s14") _, out("s15") _,
            options(pure, nomem, nostack),
        );
    }
    sum
}

/// Horner's rule.
#[inline(always)]
pub fn polynomial(z: f32, coefficients: &[f32]) -> f32 {
    // The length is known at compile time, and only its arm remains.
    macro_rules! by_length {
        ($($length:literal)+) => {$(
            if let Ok(all) = <&[f32; $length]>::try_from(coefficients) {
                return horner(z, all);
            }
        )+};
    }
    by_length!(3 4 5 6 7 8 9 10);
    let [lower @ .., highest] = coefficients else {
        return 0.0;
    };
    let (mut sum, mut rest) = (*highest, lower);
    unrolled!(while let [lower @ .., next] = rest => {
        (sum, rest) = (mul_add(sum, z, *next), lower);
    });
    sum
}

/// One instruction loads the coefficients, to end in `s15`. Each then takes in the one above it.
#[inline(always)]
fn horner<const N: usize>(z: f32, coefficients: &[f32; N]) -> f32 {
    const { assert!(N <= 10) };
    let sum;
    // SAFETY: as above, and it reads only the array.
    unsafe {
        asm!(
            "vldmia {coefficients}, {{s{first}-s15}}",
            "vmov s5, {z}",
            ".if {first} <= 14; vfma.f32 s14, s15, s5; .endif",
            ".if {first} <= 13; vfma.f32 s13, s14, s5; .endif",
            ".if {first} <= 12; vfma.f32 s12, s13, s5; .endif",
            ".if {first} <= 11; vfma.f32 s11, s12, s5; .endif",
            ".if {first} <= 10; vfma.f32 s10, s11, s5; .endif",
            ".if {first} <= 9; vfma.f32 s9, s10, s5; .endif",
            ".if {first} <= 8; vfma.f32 s8, s9, s5; .endif",
            ".if {first} <= 7; vfma.f32 s7, s8, s5; .endif",
            ".if {first} <= 6; vfma.f32 s6, s7, s5; .endif",
            "vmov {z}, s{first}",
            first = const 16 - N,
            coefficients = in(reg) coefficients,
            z = inout(reg) z => sum,
            out("s5") _, out("s6") _, out("s7") _, out("s8") _, out("s9") _, out("s10") _,
            out("s11") _, out("s12") _, out("s13") _, out("s14") _, out("s15") _,
            options(pure, readonly, nostack),
        );
    }
    sum
}

/// Cody and Waite's reduction, for two or three `parts`: the count x·`inverse` + `shift`, and x less
/// each part times the count less `shift`.
#[inline(always)]
pub fn split(x: f32, inverse: f32, shift: f32, parts: &[f32]) -> Option<[f32; 2]> {
    if let Ok(two) = <&[f32; 2]>::try_from(parts) {
        return Some(split_by(x, inverse, shift, two));
    }
    let three = <&[f32; 3]>::try_from(parts).ok()?;
    Some(split_by(x, inverse, shift, three))
}

#[inline(always)]
fn split_by<const N: usize>(x: f32, inverse: f32, shift: f32, parts: &[f32; N]) -> [f32; 2] {
    const { assert!(N == 2 || N == 3) };
    let (count, rest): (f32, f32);
    // SAFETY: as above.
    unsafe {
        asm!(
            "vldmia {parts}, {{s13-s{last}}}",
            "vmov s9, s10, {shift}, {x}",
            "vmov s11, s12, {shift}, {inverse}",
            "vfma.f32 s9, s10, s12",
            "vsub.f32 s11, s9, s11",
            "vfms.f32 s10, s11, s13",
            "vfms.f32 s10, s11, s14",
            ".if {last} == 15; vfms.f32 s10, s11, s15; .endif",
            "vmov {count}, {rest}, s9, s10",
            last = const 12 + N,
            parts = in(reg) parts,
            x = in(reg) x,
            inverse = in(reg) inverse,
            shift = in(reg) shift,
            count = lateout(reg) count,
            rest = lateout(reg) rest,
            out("s9") _, out("s10") _, out("s11") _, out("s12") _, out("s13") _, out("s14") _,
            out("s15") _,
            options(pure, readonly, nostack),
        );
    }
    [count, rest]
}
