//! The arguments of `Wrap` and `Sinc`. None is negative.

use astro_float::RoundingMode::ToEven;
use twofloat::TwoFloat;

use super::{Sampling, alone};
use crate::oracle::{ALL_BITS, big, two_words};
use crate::{Pair, Unit};

pub fn of_floats(Sampling { width, unit, .. }: Sampling) -> Vec<Pair> {
    let beside = |x: TwoFloat, steps| width.beside(x.hi(), steps).into();
    let xs = finite(unit, beside).into_iter().map(|x| x.hi());
    alone(xs.chain([f64::INFINITY, f64::NAN]))
}

pub fn of_two_floats(unit: Unit) -> Vec<TwoFloat> {
    finite(unit, |x, steps| x + x.hi() * 1e-31 * f64::from(steps))
}

fn finite(unit: Unit, beside: impl Fn(TwoFloat, i32) -> TwoFloat) -> Vec<TwoFloat> {
    let around = |x| [-1, 0, 1].map(|steps| beside(x, steps));
    let mut random = fastrand::Rng::with_seed(13);
    let mut xs = Vec::new();
    // The zeros, the peaks, and the ends of the range, where a reducer picks between two periods.
    let far = (4..160).map(|bits| (random.u64(..) >> (64 - bits / 4)) as f64 * 4.0 + 2.0);
    for quarters in (1..=8).map(f64::from).chain(far) {
        let [high, low] = two_words(&unit.right_angle().mul(&big(quarters), ALL_BITS, ToEven));
        xs.extend(around(TwoFloat::new_add(high, low)));
    }
    // Where one path hands over to another.
    for exponent in [
        -60, 0, 3, 4, 8, 9, 14, 15, 16, 17, 20, 22, 23, 24, 32, 33, 36, 52, 53, 100,
    ] {
        xs.extend(around(2_f64.powi(exponent).into()));
    }
    let exponents = (-70..60).chain((-1074..1024).step_by(23));
    let sizes = exponents.map(|exponent| 2_f64.powf(exponent.into()));
    for size in sizes.chain([unit.turn() / 2.0; 100]) {
        let high = size * 2.0 * random.f64();
        xs.push(TwoFloat::new_add(high, high * 1e-16 * random.f64()));
    }
    // The `f32` and the `f64` that are closest to a multiple of π/2, times 2 and 4.
    let single = 16_367_173.0 * 2_f64.powi(72);
    let double = 6_381_956_970_095_103.0 * 2_f64.powi(797);
    let closest = [2.0 * single, 4.0 * single, 2.0 * double, 4.0 * double];
    let singles = [f32::from_bits(1), f32::MIN_POSITIVE, f32::MAX].map(f64::from);
    let doubles = [0.0, 5e-324, 1e-45, f64::MIN_POSITIVE, f64::MAX];
    let others = closest.into_iter().chain(singles).chain(doubles);
    xs.extend(others.map(TwoFloat::from));
    xs.retain(|x| x.hi().is_finite());
    xs
}
