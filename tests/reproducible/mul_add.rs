//! Under `reproducible`, `Value::mul_add` rounds once on every path.

use kit::checksums::mul_add::mismatches;
use tiered_trig::internals::{instruction_sets, with_instruction_set};

#[test]
fn sums_beside_a_tie_round_once() {
    for set in instruction_sets() {
        assert_eq!(with_instruction_set(set, mismatches), 0, "{set}");
    }
}

/// A build for plain x86-64 takes software for single numbers, whatever the processor has.
#[cfg(target_arch = "x86_64")]
#[test]
fn software_gives_the_bits_of_the_instruction() {
    use core::arch::x86_64::*;

    use kit::same;
    use tiered_trig::map::Value;

    #[target_feature(enable = "fma")]
    fn by_instruction([x, y, z]: [f64; 3], [a, b, c]: [f32; 3]) -> (f64, f32) {
        let double = _mm_fmadd_sd(_mm_set_sd(x), _mm_set_sd(y), _mm_set_sd(z));
        let single = _mm_fmadd_ss(_mm_set_ss(a), _mm_set_ss(b), _mm_set_ss(c));
        (_mm_cvtsd_f64(double), _mm_cvtss_f32(single))
    }

    if !is_x86_feature_detected!("fma") {
        return println!("SKIPPED: this processor has no fused multiply-add");
    }
    let mut random = fastrand::Rng::with_seed(24);
    for _ in 0..400_000 {
        let doubles = operands(&mut random, 11, 52).map(f64::from_bits);
        let singles = operands(&mut random, 8, 23).map(|bits| f32::from_bits(bits as u32));
        #[allow(unsafe_code, reason = "the instruction is the oracle")]
        // SAFETY: the processor has it.
        let (double, single) = unsafe { by_instruction(doubles, singles) };
        let ([x, y, z], [a, b, c]) = (doubles, singles);
        assert!(same(Value::mul_add(x, y, z), double), "{doubles:?}");
        assert!(
            same(Value::mul_add(a, b, c).into(), single.into()),
            "{singles:?}"
        );
    }
}

/// Runs of ones and zeros make ties and cancellation common. The addend is near the product's size,
/// and the product is often at an end of the range.
#[cfg(target_arch = "x86_64")]
fn operands(random: &mut fastrand::Rng, exponent_bits: u32, fraction_bits: u32) -> [u64; 3] {
    let (top, width) = ((1 << exponent_bits) - 1, fraction_bits as i32);
    let product = [0, top, random.i32(-width..top)][random.usize(..3)] + random.i32(-width..9);
    let first = random.i32(-9..top + 9);
    let reach = [1, 2 * width + 9][random.usize(..2)];
    let addend = product + random.i32(-reach..=reach);
    [first, product + top / 2 - first, addend].map(|field| {
        let runs = (0..random.u32(..5)).map(|_| (1 << random.u32(..=fraction_bits)) - 1);
        let fraction = runs.fold(0, |bits, run: u64| bits ^ run);
        let head = random.u64(..2) << exponent_bits | field.clamp(0, top) as u64;
        head << fraction_bits | fraction
    })
}
