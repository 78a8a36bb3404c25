//! Fractions in 32-bit words. "Q*n*" is an integer that counts steps of 2⁻ⁿ.
//!
//! All but one function here give the same bits on every target, and need only a 32 × 32 → 32-bit
//! multiplier. Under `cfg(baseline_isa)` that is all there is: Armv6-M has no long multiply, no
//! divide and no count of leading zeros, and the library routines for them are slow.

/// ⌊a·b / 2³²⌋: `a` times the Q32 fraction `b`, in the format of `a`.
#[inline(always)]
pub const fn mul_high(a: u32, b: u32) -> u32 {
    if cfg!(baseline_isa) {
        mul_high_by_halves(a, b)
    } else {
        ((a as u64 * b as u64) >> 32) as u32
    }
}

/// As [`mul_high`], but short by up to 2 more steps where that saves work. Only here do targets
/// differ, so the unit tests take the worse form.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
pub const fn mul_high_roughly(a: u32, b: u32) -> u32 {
    if cfg!(any(baseline_isa, test)) && !cfg!(feature = "reproducible") {
        let (a_high, b_high) = (a >> 16, b >> 16);
        a_high * b_high + ((a_high * (b & 0xffff)) >> 16) + (((a & 0xffff) * b_high) >> 16)
    } else {
        mul_high(a, b)
    }
}

/// a·b, in full.
#[inline(always)]
pub const fn mul_wide(a: u32, b: u32) -> u64 {
    if cfg!(baseline_isa) {
        (mul_high_by_halves(a, b) as u64) << 32 | a.wrapping_mul(b) as u64
    } else {
        a as u64 * b as u64
    }
}

/// a·b, in full.
#[inline(always)]
pub const fn mul_wide_signed(a: i32, b: i32) -> i64 {
    if cfg!(baseline_isa) {
        (mul_high_signed_by_halves(a, b) as i64) << 32 | a.wrapping_mul(b) as u32 as i64
    } else {
        a as i64 * b as i64
    }
}

/// a·b·2^`shift` in full, for an `a` within ±2¹⁵ that the shift leaves in its word.
#[inline(always)]
pub const fn mul_short(a: i32, b: u32, shift: u32) -> i64 {
    if cfg!(baseline_isa) {
        ((((a * (b >> 16) as i32) as i64) << 16) + (a * (b & 0xffff) as i32) as i64) << shift
    } else {
        (a << shift) as i64 * b as i64
    }
}

/// As [`mul_high`], where the fraction `b` runs from −1/2 to 1/2.
#[inline(always)]
pub const fn mul_high_signed(a: i32, b: i32) -> i32 {
    if cfg!(baseline_isa) {
        mul_high_signed_by_halves(a, b)
    } else {
        ((a as i64 * b as i64) >> 32) as i32
    }
}

/// The sum of the middle products has 33 bits, so this takes their mean. The textbook carry chain
/// is no slower, but LLVM recognises it and calls the library's long multiply instead.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
const fn mul_high_by_halves(a: u32, b: u32) -> u32 {
    let (a_high, a_low) = (a >> 16, a & 0xffff);
    let (b_high, b_low) = (b >> 16, b & 0xffff);
    let (first, second) = (a_high * b_low + ((a_low * b_low) >> 16), a_low * b_high);
    a_high * b_high + (((first & second) + ((first ^ second) >> 1)) >> 15)
}

#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
const fn mul_high_signed_by_halves(a: i32, b: i32) -> i32 {
    let (a_high, a_low) = (a >> 16, a & 0xffff);
    let (b_high, b_low) = (b >> 16, b & 0xffff);
    let lowest = (a_low as u32 * b_low as u32) >> 16;
    let (first, second) = (a_high * b_low + lowest as i32, a_low * b_high);
    a_high * b_high + (((first & second) + ((first ^ second) >> 1)) >> 15)
}

/// Has the compiler put the path that calls it out of the way of the others.
#[cold]
#[inline(always)]
pub const fn rarely() {}

/// Shifts a nonzero `x` left until its top bit is set. Returns that, and the shift.
#[inline(always)]
pub const fn normalize(x: u32) -> (u32, u32) {
    // RISC-V counts leading zeros only with the extension Zbb.
    let is_riscv = cfg!(any(target_arch = "riscv32", target_arch = "riscv64"));
    if cfg!(baseline_isa) || is_riscv && !cfg!(target_feature = "zbb") {
        normalize_by_table(x)
    } else {
        let shift = x.leading_zeros();
        (x.wrapping_shl(shift), shift)
    }
}

#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
const fn normalize_by_table(mut x: u32) -> (u32, u32) {
    /// The leading zeros of each 6-bit number. For 0, what brings the whole shift to 31.
    const ZEROS: &[u8; 64] = &{
        let (mut zeros, mut top) = ([1; 64], 1);
        while top < 64 {
            zeros[top] = (top as u8).leading_zeros() as u8 - 2;
            top += 1;
        }
        zeros
    };
    // Most numbers here have few leading zeros.
    let mut shift = 0;
    while x >> 26 == 0 && shift < 30 {
        (x, shift) = (x << 6, shift + 6);
    }
    // The remainder tells the compiler that the shift is small.
    let last = ZEROS[(x >> 26) as usize] as u32 % 8;
    (x << last, shift + last)
}

/// n/d in Q31, for a `d` with its top bit set. It is within 2 + 0.51·n/d steps: one each for
/// the two products that make it, and the rest for e and e².
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
pub const fn divide(n: u32, d: u32) -> u32 {
    // r ≈ 1/d in Q15, from the best line, 48/17 − 32d/17, and two of Newton's steps, r(2 − dr).
    // With d rounded up and all else down, r stays below 1/d, by less than 2⁻¹³ of it.
    #[inline(always)]
    const fn newton(r: u32, d: u32) -> u32 {
        (r * ((d * r).wrapping_neg() >> 16)) >> 15
    }
    let d_up = (d >> 16) + 1;
    let line = (48 << 15) / 17 - ((d_up * ((32 << 15) / 17)) >> 16);
    let r = newton(newton(line, d_up), d_up) << 16;

    // n/d = nr/(1 − e) ≈ nr(1 + e + e²), where e = 1 − dr.
    let e = (mul_high(d, r) << 1).wrapping_neg();
    let estimate = mul_high(n, r);
    estimate + mul_high(estimate, e + (((e >> 3) * (e >> 3)) >> 26))
}

/// √a in Q31, for a Q32 fraction from 1/4 up. It is within 1.1 steps.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
pub const fn square_root(a: u32) -> u32 {
    // r ≈ 1/√a in Q14, from the line 2.134 − 1.22a and two of Newton's steps, r(3 − ar²)/2.
    #[inline(always)]
    const fn newton(r: u32, short: u32) -> u32 {
        (r * (((3 << 29) - ((short * r) >> 15) * r) >> 14)) >> 16
    }
    let short = a >> 16;
    let line = (2134 << 14) / 1000 - ((short * ((122 << 14) / 100)) >> 16);
    let r = newton(newton(line, short), short);

    // Twice y + (a − y²)·r/2, from y = ar: in Q16, in Q26, and in Q31. The squares wrap, but each
    // difference is small enough to come out exactly.
    let y = (short * r) >> 14;
    let rest = a.wrapping_sub(y.wrapping_mul(y)) as i32;
    let y = (y << 10).wrapping_add_signed(((rest >> 6) * r as i32) >> 15);
    let rest = (a << 20).wrapping_sub(y.wrapping_mul(y)) as i32;
    (y << 5).wrapping_add_signed(((rest >> 15) * r as i32) >> 21)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Both ends and a random point of each of the 2¹⁶ spans that share a first estimate.
    fn words() -> impl Iterator<Item = u32> {
        let mut random = fastrand::Rng::with_seed(5);
        (0..1 << 16)
            .flat_map(move |high| [0, 0xffff, random.u32(..1 << 16)].map(|low| high << 16 | low))
    }

    #[test]
    fn the_baseline_forms_give_the_same_bits() {
        let mut random = fastrand::Rng::with_seed(6);
        for a in words() {
            for b in [0, a, u32::MAX >> 1, 1 << 31, u32::MAX, random.u32(..)] {
                let product = u64::from(a) * u64::from(b);
                assert_eq!(u64::from(mul_high_by_halves(a, b)), product >> 32);
                let (a, b) = (a as i32, b as i32);
                let product = i64::from(a) * i64::from(b);
                assert_eq!(i64::from(mul_high_signed_by_halves(a, b)), product >> 32);
            }
            let x = (a >> random.u32(..32)).max(1);
            let shift = x.leading_zeros();
            assert_eq!(normalize_by_table(x), (x << shift, shift));
        }
    }

    fn check_quotient(n: u32, d: u32) {
        let exact = f64::from(n) / f64::from(d);
        let error = f64::from(divide(n, d)) - exact * 2147483648.0;
        assert!(error.abs() <= 2.0 + 0.51 * exact, "{n}/{d}: {error}");
    }

    fn check_root(a: u32) {
        let error = f64::from(square_root(a)) - f64::from(a).sqrt() * 32768.0;
        assert!(error.abs() < 1.1, "{a}: {error}");
    }

    #[test]
    fn quotients_are_within_their_bound() {
        let mut random = fastrand::Rng::with_seed(7);
        for d in words().filter(|&d| d >= 1 << 31) {
            for n in [0, 1, 1 << 31, d, u32::MAX, random.u32(..)] {
                check_quotient(n, d);
            }
        }
    }

    #[test]
    fn roots_are_within_their_bound() {
        words().filter(|&a| a >= 1 << 30).for_each(check_root);
    }

    /// These are what the 64-bit quotient and root start from.
    #[test]
    #[ignore = "takes a minute in a release build"]
    fn every_root_and_reciprocal_is_within_its_bound() {
        (1 << 30..=u32::MAX).for_each(check_root);
        (1 << 31..=u32::MAX).for_each(|d| check_quotient(u32::MAX - 15, d));
    }
}
