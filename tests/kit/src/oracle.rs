//! The exact functions, in arbitrary precision.

use std::cell::RefCell;

use astro_float::{BigFloat, Consts, RoundingMode::ToEven, Word};
use tiered_trig::num_traits::Float;
use twofloat::TwoFloat;

/// Of a result: 38 digits.
pub const BITS: usize = 128;
/// Enough to hold any `TwoFloat`, and to reduce it.
pub const ALL_BITS: usize = 2432;

thread_local! {
    static CONSTS: RefCell<Consts> = RefCell::new(Consts::new().unwrap());
}

pub fn with_consts<R>(compute: impl FnOnce(&mut Consts) -> R) -> R {
    CONSTS.with_borrow_mut(compute)
}

/// The value of a finite number. `BigFloat::from_f64` would misread subnormals.
pub fn big(x: impl Into<TwoFloat>) -> BigFloat {
    let x = x.into();
    let [hi, lo] = [x.hi(), x.lo()].map(|word| {
        assert!(word.is_finite(), "{x:?} is not finite");
        let (mantissa, exponent, sign) = word.integer_decode();
        let mut big = BigFloat::from_i64(i64::from(sign) * mantissa as i64, 64);
        if mantissa != 0 {
            big.set_exponent(big.exponent().unwrap() + i32::from(exponent));
        }
        big
    });
    hi.add(&lo, ALL_BITS, ToEven)
}

/// The mantissa from the top, in words of 64 bits, whatever the target's own are.
pub fn words(x: &BigFloat) -> impl Iterator<Item = u64> {
    let join = |parts: &[Word]| {
        let shifted = parts.iter().rev().zip([64 - Word::BITS, 0]);
        shifted.fold(0, |word, (&part, shift)| word | u128::from(part) << shift) as u64
    };
    let parts = x.mantissa_digits().expect("a finite number");
    parts.rchunks(8 / size_of::<Word>()).map(join)
}

/// The leading 53 bits.
pub fn to_f64(x: &BigFloat) -> f64 {
    let exponent = x.exponent().expect("a finite number");
    let top = words(x)
        .next()
        .map_or(0.0, |word| (word >> 11) as f64 * 0.5.powi(53));
    let magnitude = top * 2.0.powi(exponent / 2) * 2.0.powi(exponent - exponent / 2);
    if x.is_negative() {
        -magnitude
    } else {
        magnitude
    }
}

/// The leading 106 bits, as a high and a low word.
pub fn two_words(x: &BigFloat) -> [f64; 2] {
    let high = to_f64(x);
    [high, to_f64(&x.sub(&big(high), ALL_BITS, ToEven))]
}

pub fn add(x: &BigFloat, y: &BigFloat) -> BigFloat {
    x.add(y, BITS, ToEven)
}

pub fn sub(x: &BigFloat, y: &BigFloat) -> BigFloat {
    x.sub(y, BITS, ToEven)
}

pub fn mul(x: &BigFloat, y: &BigFloat) -> BigFloat {
    x.mul(y, BITS, ToEven)
}

pub fn div(x: &BigFloat, y: &BigFloat) -> BigFloat {
    x.div(y, BITS, ToEven)
}

pub fn sqrt(x: &BigFloat) -> BigFloat {
    x.sqrt(BITS, ToEven)
}

pub fn cbrt(x: &BigFloat) -> BigFloat {
    x.cbrt(BITS, ToEven)
}

pub fn exp(x: &BigFloat) -> BigFloat {
    with_consts(|consts| x.exp(BITS, ToEven, consts))
}

pub fn ln(x: &BigFloat) -> BigFloat {
    with_consts(|consts| x.ln(BITS, ToEven, consts))
}

/// For a tiny x, by two terms of its series.
pub fn exp_m1(x: &BigFloat) -> BigFloat {
    match to_f64(x).abs() < 1e-12 {
        true => add(x, &mul(&mul(x, x), &big(0.5))),
        false => sub(&exp(x), &big(1.0)),
    }
}

/// The same.
pub fn ln_1p(x: &BigFloat) -> BigFloat {
    match to_f64(x).abs() < 1e-12 {
        true => sub(x, &mul(&mul(x, x), &big(0.5))),
        false => ln(&add(x, &big(1.0))),
    }
}

/// xʸ, for a whole y if x is negative.
pub fn power(x: &BigFloat, y: &BigFloat) -> BigFloat {
    let size = exp(&mul(&ln(&x.abs()), y));
    if x.is_negative() && to_f64(y) % 2.0 != 0.0 {
        -size
    } else {
        size
    }
}

pub fn tanh(x: &BigFloat) -> BigFloat {
    if to_f64(x).abs() < 1e-12 {
        return x.clone();
    }
    let (growth, one) = (exp(&add(x, x)), big(1.0));
    div(&sub(&growth, &one), &add(&growth, &one))
}

pub fn half_pi() -> BigFloat {
    with_consts(|consts| consts.pi(ALL_BITS, ToEven)).mul(&big(0.5), ALL_BITS, ToEven)
}

/// The sine and cosine of x, in the unit that has `right_angle` to a quarter turn.
pub fn sin_cos(x: &BigFloat, right_angle: &BigFloat) -> (BigFloat, BigFloat) {
    let quarters = x.div(right_angle, ALL_BITS, ToEven);
    let nearest = quarters.add(&big(0.5), ALL_BITS, ToEven).floor();
    let offset = quarters
        .sub(&nearest, ALL_BITS, ToEven)
        .mul(&half_pi(), BITS, ToEven);
    let sin = with_consts(|consts| offset.sin(BITS, ToEven, consts));
    let cos = sqrt(&sub(&big(1.0), &mul(&sin, &sin)));
    let turns = nearest.div(&big(4.0), ALL_BITS, ToEven);
    match (4.0 * to_f64(&turns.sub(&turns.floor(), ALL_BITS, ToEven))) as u8 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}

/// atan2(y, x) in radians, away from the origin.
pub fn atan2(y: &BigFloat, x: &BigFloat) -> BigFloat {
    let mut angle = if x.is_zero() {
        half_pi()
    } else {
        with_consts(|consts| y.div(x, BITS, ToEven).abs().atan(BITS, ToEven, consts))
    };
    if x.is_negative() && !x.is_zero() {
        angle = sub(&mul(&half_pi(), &big(2.0)), &angle);
    }
    if y.is_negative() { -angle } else { angle }
}

/// √(1 − x²).
fn other_side(x: &BigFloat) -> BigFloat {
    let below = big(1.0).sub(x, ALL_BITS, ToEven);
    let above = big(1.0).add(x, ALL_BITS, ToEven);
    sqrt(&mul(&below, &above))
}

pub fn asin(x: &BigFloat) -> BigFloat {
    atan2(x, &other_side(x))
}

pub fn acos(x: &BigFloat) -> BigFloat {
    atan2(&other_side(x), x)
}
