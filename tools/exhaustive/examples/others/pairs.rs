//! Seeded arguments for pow and hypot.

use std::f64::consts::SQRT_2;

use fastrand::Rng;
use kit::Function;

fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * random.f64()
}

fn sign(random: &mut Rng) -> f64 {
    if random.bool() { 1.0 } else { -1.0 }
}

/// A base next to 1, next to a seam, or anywhere. Its exponent takes it next to overflow, into the
/// subnormals, just above them, or anywhere.
fn power(random: &mut Rng) -> (f64, f64) {
    let x = match random.u8(..4) {
        0 => 1.0 + sign(random) * between(random, -24.0, -2.0).exp2(),
        1 => SQRT_2.powf(sign(random)) * between(random, 0.97, 1.03),
        2 => between(random, 0.25, 4.0),
        _ => between(random, -149.0, 128.0).exp2(),
    };
    let x = f64::from(x as f32);
    let ranges = [
        (127.0, 128.01),
        (127.999, 128.001),
        (-152.0, -126.0),
        (-126.01, -125.0),
        (-160.0, 160.0),
    ];
    let (low, high) = ranges[random.usize(..ranges.len())];
    let y = between(random, low, high) / x.log2();
    if random.u8(..8) == 0 {
        (-x, y.round())
    } else {
        (x, y)
    }
}

/// Sides next to either end of the range or anywhere, and alike or far apart.
fn point(random: &mut Rng) -> (f64, f64) {
    let ranges = [(126.0, 128.0), (-149.0, -120.0), (-149.0, 128.0)];
    let (low, high) = ranges[random.usize(..ranges.len())];
    let x = sign(random) * between(random, low, high).exp2();
    let apart = [1.0, 16.0, 200.0][random.usize(..3)];
    (x, x * sign(random) * between(random, -apart, 0.0).exp2())
}

pub fn worst_regions(function: Function, seed: u64, count: usize) -> (Vec<f32>, Vec<f32>) {
    let mut random = Rng::with_seed(seed);
    let pair = if function == Function::Pow {
        power
    } else {
        point
    };
    let pairs = (0..count).map(|_| pair(&mut random));
    pairs.map(|(x, y)| (x as f32, y as f32)).unzip()
}
