//! An FM discriminator: the message is the angle from each complex sample to the next. Prints each
//! tier's signal-to-noise ratio and throughput.
//!
//! ```text
//! cargo run --release --example fm_discriminator --features num-complex
//! ```

use std::f64::consts::TAU;
use std::hint::black_box;
use std::time::Instant;

use num_complex::{Complex, Complex32};
use tiered_trig::complex::Arg;
use tiered_trig::{Digits32, Digits52, Digits73, Precision};

/// The precision of the receiver.
type Accuracy = Digits52;

const SAMPLES: usize = 4096;
const SAMPLE_RATE: f64 = 240e3;
const DEVIATION: f64 = 75e3;
const TONE: f64 = 1e3;

/// Recovers the phase step before each sample but the first, in radians.
fn discriminate<P: Precision>(samples: &[Complex32], steps: &mut [f32]) {
    const BLOCK: usize = 256;
    let mut rotations = [Complex32::ZERO; BLOCK];
    for (start, steps) in (0..).step_by(BLOCK).zip(steps.chunks_mut(BLOCK)) {
        let rotations = &mut rotations[..steps.len()];
        for (rotation, pair) in rotations.iter_mut().zip(samples[start..].windows(2)) {
            *rotation = pair[1] * pair[0].conj();
        }
        Arg::<P>::eval_slice(rotations, steps);
    }
}

/// A broadcast test tone, as radians of phase per sample.
fn message() -> impl Iterator<Item = f64> {
    let time = (0..SAMPLES).map(|n| n as f64 / SAMPLE_RATE);
    time.map(|time| TAU * DEVIATION / SAMPLE_RATE * (TAU * TONE * time).sin())
}

fn transmit() -> Vec<Complex32> {
    let mut phase = 0.0;
    let sample = |step: f64| {
        phase += step;
        Complex::new(phase.cos() as f32, phase.sin() as f32)
    };
    [0.0].into_iter().chain(message()).map(sample).collect()
}

fn snr_db<P: Precision>() -> f64 {
    let mut steps = vec![0.0; SAMPLES];
    discriminate::<P>(&transmit(), &mut steps);
    let errors = message()
        .zip(steps)
        .map(|(sent, step)| f64::from(step) - sent);
    20.0 * (rms(message()) / rms(errors)).log10()
}

/// The angle is within e of its own size. Rounding two samples, their product and the angle to f32
/// adds at most 3 ε radians.
fn promised_snr_db<P: Precision>() -> f64 {
    -20.0 * (P::MAX_ERROR + 3.0 * f64::from(f32::EPSILON) / rms(message())).log10()
}

fn rms(values: impl Iterator<Item = f64>) -> f64 {
    (values.map(|value| value * value).sum::<f64>() / SAMPLES as f64).sqrt()
}

/// The best of many runs.
fn megasamples_per_second<P: Precision>() -> f64 {
    let (samples, mut steps) = (transmit(), vec![0.0; SAMPLES]);
    let run = |_| {
        let start = Instant::now();
        discriminate::<P>(black_box(&samples), black_box(&mut steps));
        SAMPLES as f64 / start.elapsed().as_secs_f64() / 1e6
    };
    (0..1000).map(run).fold(0.0, f64::max)
}

fn report<P: Precision>() {
    let (promised, measured) = (promised_snr_db::<P>(), snr_db::<P>());
    let speed = megasamples_per_second::<P>();
    println!(
        "Digits{:<4}{promised:14.1}{measured:14.1}{speed:14.0}",
        P::TENTHS
    );
}

fn main() {
    println!("            promised, dB  measured, dB    Msamples/s\nThis receiver:");
    report::<Accuracy>();
    println!("Each tier:");
    report::<Digits32>();
    report::<Digits52>();
    report::<Digits73>();
}

#[test]
fn each_tier_keeps_its_promise() {
    assert!(snr_db::<Digits32>() >= promised_snr_db::<Digits32>());
    assert!(snr_db::<Digits52>() >= promised_snr_db::<Digits52>());
    assert!(snr_db::<Digits73>() >= promised_snr_db::<Digits73>());
}

#[test]
fn a_coarser_tier_is_noisier() {
    assert!(snr_db::<Digits32>() + 20.0 < snr_db::<Digits52>());
}
