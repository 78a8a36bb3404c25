//! Fractions in 32-bit words. "Q*n*" is an integer that counts steps of 2⁻ⁿ.
//!
//! Everything here gives the same bits on every target and needs no more than a 32 × 32 → 32-bit
//! multiplier. Under `cfg(baseline_isa)` that is all there is: Armv6-M has no long multiply, no
//! divide and no count of leading zeros, and the library routines for them are slow.

/// ⌊a·b / 2³²⌋: `a` times the Q32 fraction `b`, in the format of `a`.
#[inline(always)]
pub(crate) fn mul_high(a: u32, b: u32) -> u32 {
    if cfg!(baseline_isa) {
        mul_high_by_halves(a, b)
    } else {
        ((u64::from(a) * u64::from(b)) >> 32) as u32
    }
}

/// As [`mul_high`], where the fraction `b` runs from −1/2 to 1/2.
#[inline(always)]
pub(crate) fn mul_high_signed(a: i32, b: i32) -> i32 {
    if cfg!(baseline_isa) {
        mul_high_signed_by_halves(a, b)
    } else {
        ((i64::from(a) * i64::from(b)) >> 32) as i32
    }
}

/// The sum of the middle products has 33 bits, so this takes their mean. The textbook carry chain
/// is no slower, but LLVM recognises it and calls the library's long multiply instead.
#[inline(always)]
fn mul_high_by_halves(a: u32, b: u32) -> u32 {
    let (a_high, a_low) = (a >> 16, a & 0xffff);
    let (b_high, b_low) = (b >> 16, b & 0xffff);
    let (first, second) = (a_high * b_low + ((a_low * b_low) >> 16), a_low * b_high);
    a_high * b_high + (((first & second) + ((first ^ second) >> 1)) >> 15)
}

#[inline(always)]
fn mul_high_signed_by_halves(a: i32, b: i32) -> i32 {
    let (a_high, a_low) = (a >> 16, a & 0xffff);
    let (b_high, b_low) = (b >> 16, b & 0xffff);
    let lowest = (a_low as u32 * b_low as u32) >> 16;
    let (first, second) = (a_high * b_low + lowest as i32, a_low * b_high);
    a_high * b_high + (((first & second) + ((first ^ second) >> 1)) >> 15)
}

/// Shifts a nonzero `x` left until its top bit is set. Returns that, and the shift.
#[inline(always)]
pub(crate) fn normalize(x: u32) -> (u32, u32) {
    if cfg!(baseline_isa) {
        normalize_by_bisection(x)
    } else {
        let shift = x.leading_zeros();
        (x.wrapping_shl(shift), shift)
    }
}

#[inline(always)]
fn normalize_by_bisection(x: u32) -> (u32, u32) {
    let step = |(x, shift): (u32, u32), bits: u32| match x >> (32 - bits) {
        0 => (x << bits, shift + bits),
        _ => (x, shift),
    };
    // Most numbers here have few leading zeros.
    let (x, shift) = match x >> 28 {
        0 => step(step(step((x, 0), 16), 8), 4),
        _ => (x, 0),
    };
    // Two bits for each value of the top nibble, from 7 down to 0: its leading zeros.
    const NIBBLE_ZEROS: u32 = 0b01_01_01_01_10_10_11_11;
    let last = (NIBBLE_ZEROS >> (2 * (x >> 28))) & 3;
    (x << last, shift + last)
}

/// A Q31 number as a Q32 fraction. From 1 up, that is the last step below 1.
#[inline(always)]
pub(crate) fn fraction(q31: u32) -> u32 {
    (q31 << 1) | ((q31 as i32) >> 31) as u32
}

/// n/d in Q31, for a `d` with its top bit set. It is within 2 + 0.51·n/d steps: one each for
/// the two products that make it, and the rest for e and e².
#[inline(always)]
pub(crate) fn divide(n: u32, d: u32) -> u32 {
    // r ≈ 1/d in Q15, from the best line, 48/17 − 32d/17, and two of Newton's steps, r(2 − dr).
    // With d rounded up and all else down, r stays below 1/d, by less than 2⁻¹³ of it.
    let d_up = (d >> 16) + 1;
    let newton = |r: u32| (r * ((d_up * r).wrapping_neg() >> 16)) >> 15;
    let line = (48 << 15) / 17 - ((d_up * ((32 << 15) / 17)) >> 16);
    let r = newton(newton(line)) << 16;

    // n/d = nr/(1 − e) ≈ nr(1 + e + e²), where e = 1 − dr.
    let e = (mul_high(d, r) << 1).wrapping_neg();
    let estimate = mul_high(n, r);
    estimate + mul_high(estimate, e + (((e >> 3) * (e >> 3)) >> 26))
}

/// √a in Q31, for a Q32 fraction from 1/4 up. The relative error is below 2⁻²⁵.
#[inline(always)]
pub(crate) fn square_root(a: u32) -> u32 {
    // r ≈ 1/√a in Q14, from the line 2.134 − 1.22a and three of Newton's steps, r(3 − ar²)/2.
    let short = a >> 16;
    let newton = |r: u32| (r * (((3 << 29) - ((short * r) >> 15) * r) >> 14)) >> 16;
    let line = (2134 << 14) / 1000 - ((short * ((122 << 14) / 100)) >> 16);
    let r = newton(newton(newton(line))) << 16;

    // √a = ar/√(1 − e) ≈ ar(1 + e/2), where e = 1 − ar². The estimate is Q30 and e is Q28.
    let estimate = mul_high(a, r);
    let e = (1 << 28) - mul_high(estimate, r) as i32;
    (estimate << 1).wrapping_add_signed(((estimate >> 16) as i32 * e) >> 12)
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
            assert_eq!(normalize_by_bisection(x), (x << shift, shift));
        }
    }

    #[test]
    fn quotients_are_within_their_bound() {
        let mut random = fastrand::Rng::with_seed(7);
        for d in words().filter(|&d| d >= 1 << 31) {
            for n in [0, 1, 1 << 31, d, u32::MAX, random.u32(..)] {
                let exact = f64::from(n) / f64::from(d);
                let error = f64::from(divide(n, d)) - exact * 2147483648.0;
                assert!(error.abs() <= 2.0 + 0.51 * exact, "{n}/{d}: {error}");
            }
        }
    }

    #[test]
    fn roots_are_within_their_bound() {
        for a in words().filter(|&a| a >= 1 << 30) {
            let error = f64::from(square_root(a)) / (f64::from(a).sqrt() * 32768.0) - 1.0;
            assert!(error.abs() < 1.0 / f64::from(1 << 25), "{a}: {error}");
        }
    }
}
