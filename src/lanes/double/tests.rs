//! The arithmetic against arbitrary precision, over the whole exponent range.

use astro_float::{BigFloat, RoundingMode::ToEven};
use num_traits::Float;

use super::Double;

const BITS: usize = 2304;

/// Built from integers, because `BigFloat::from_f64` misreads subnormals.
fn big_word(x: f64) -> BigFloat {
    let (mantissa, exponent, sign) = x.integer_decode();
    let mut big = BigFloat::from_i64(i64::from(sign) * mantissa as i64, 64);
    if mantissa != 0 {
        big.set_exponent(big.exponent().unwrap() + i32::from(exponent));
    }
    big
}

fn big(x: Double) -> BigFloat {
    big_word(x.hi).add(&big_word(x.lo), BITS, ToEven)
}

fn with_low_word(rng: &mut fastrand::Rng, hi: f64) -> Double {
    let depth = if rng.bool() { 53 } else { rng.i32(53..200) };
    Double::ordered_sum(hi, hi * (rng.f64() - 0.5) * 0.5.powi(depth))
}

/// Often at one end of the range.
fn random(rng: &mut fastrand::Rng) -> Double {
    let magnitude = match rng.u8(..6) {
        0 => rng.u64(1..1 << 60) >> rng.u8(..50) | 1,
        1 => f64::MAX.to_bits() - (rng.u64(..1 << 54) >> rng.u8(..54)),
        2 | 3 => (4.0 * rng.f64()).to_bits(),
        _ => rng.u64(1..f64::MAX.to_bits()),
    };
    let sign = u64::from(rng.bool()) << 63;
    with_low_word(rng, f64::from_bits(sign | magnitude))
}

#[track_caller]
fn assert_close(result: Double, exact: &BigFloat, operands: (Double, Double)) {
    if result.hi.is_infinite() {
        assert!(exact.abs() > big_word(f64::MAX), "overflow: {operands:?}");
        assert_eq!((result.hi < 0.0, result.lo), (exact.is_negative(), 0.0));
        return;
    }
    assert_eq!(result.hi + result.lo, result.hi, "overlap: {operands:?}");
    let half_step = big_word(f64::from_bits(1)).mul(&big_word(0.5), 64, ToEven);
    let allowed = exact.abs().mul(&big_word(0.5.powi(102)), 64, ToEven);
    let error = big(result).sub(exact, BITS, ToEven).abs();
    assert!(
        error <= allowed.add(&half_step, BITS, ToEven),
        "{operands:?} gave {result:?}"
    );
}

#[test]
fn operations_keep_102_bits() {
    let mut rng = fastrand::Rng::with_seed(102);
    for _ in 0..10_000 {
        let a = random(&mut rng);
        let b = if rng.u8(..8) == 0 {
            with_low_word(&mut rng, a.hi)
        } else {
            random(&mut rng)
        };
        let (x, y) = (big(a), big(b));
        assert_close(a + b, &x.add(&y, BITS, ToEven), (a, b));
        assert_close(a - b, &x.sub(&y, BITS, ToEven), (a, b));
        assert_close(a * b, &x.mul(&y, 192, ToEven), (a, b));
        assert_close(a / b, &x.div(&y, 192, ToEven), (a, b));
        if a.hi > 0.0 {
            assert_close(a.square_root(), &x.sqrt(192, ToEven), (a, a));
        }
    }
}

#[test]
fn special_values_are_those_of_f64() {
    let same = |result: Double, expected: f64| {
        let equal = result.hi.to_bits() == expected.to_bits();
        result.lo == 0.0 && (equal || result.hi.is_nan() && expected.is_nan())
    };
    let values = [0.0, 1.0, f64::INFINITY, f64::NAN]
        .map(|x| [x, -x])
        .concat();
    for &a in &values {
        assert!(same(Double::from(a).square_root(), a.sqrt()), "sqrt {a}");
        for &b in &values {
            let (x, y) = (Double::from(a), Double::from(b));
            assert!(same(x + y, a + b), "{a} + {b}");
            assert!(same(x - y, a - b), "{a} - {b}");
            assert!(same(x * y, a * b), "{a} * {b}");
            assert!(same(x / y, a / b), "{a} / {b}");
        }
    }
}
