//! A sine oscillator. Writes two seconds of it to a WAV file, and prints each tier's worst spur.
//!
//! ```text
//! cargo run --release -p examples --example oscillator -- [tone.wav]
//! ```

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use rustfft::{FftPlanner, num_complex::Complex};
use tiered_trig::map::ramp;
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147, Precision, Sin, Turns, map};

/// The precision of the WAV file.
type Accuracy = Digits52;

const SAMPLE_RATE: u32 = 48_000;
/// `CYCLES` whole cycles fill `PERIOD` samples (442 Hz), so the spectrum needs no window.
const PERIOD: usize = 16_384;
const CYCLES: usize = 151;

/// The first `len` samples. The step is a whole number of 2⁻¹⁴ turns, so each phase is exact.
fn oscillator<P: Precision>(len: usize) -> Vec<f64> {
    let (turns_per_sample, mut samples) = (CYCLES as f64 / PERIOD as f64, vec![0.0; len]);
    map!(ramp(0.0, turns_per_sample) => &mut samples, |phase| Sin::<P, Turns>::eval(phase));
    samples
}

/// The strongest line but the tone's, in decibels relative to the tone.
fn spur_dbc(period: &[f64]) -> f64 {
    let mut spectrum: Vec<_> = period.iter().map(Complex::from).collect();
    FftPlanner::new()
        .plan_fft_forward(PERIOD)
        .process(&mut spectrum);
    let others = (0..=PERIOD / 2).filter(|&bin| bin != CYCLES);
    let spur = others.map(|bin| spectrum[bin].norm()).fold(0.0, f64::max);
    20.0 * (spur / spectrum[CYCLES].norm()).log10()
}

/// An error within ±e puts at most 2e into a line, and takes at most 2e from the tone.
fn promised_dbc<P: Precision>() -> f64 {
    20.0 * (2.0 * P::MAX_ERROR / (1.0 - 2.0 * P::MAX_ERROR)).log10()
}

/// The tier, with its promised and its measured spur level.
fn tier<P: Precision>() -> (u32, f64, f64) {
    (
        P::TENTHS,
        promised_dbc::<P>(),
        spur_dbc(&oscillator::<P>(PERIOD)),
    )
}

fn tiers() -> [(u32, f64, f64); 5] {
    [
        tier::<Digits32>(),
        tier::<Digits52>(),
        tier::<Digits73>(),
        tier::<Digits121>(),
        tier::<Digits147>(),
    ]
}

fn write_wav<P: Precision>(path: &Path) -> hound::Result<()> {
    let spec = hound::WavSpec {
        channels: 1,
        sample_rate: SAMPLE_RATE,
        bits_per_sample: 32,
        sample_format: hound::SampleFormat::Float,
    };
    let mut wav = hound::WavWriter::create(path, spec)?;
    for sample in oscillator::<P>(2 * SAMPLE_RATE as usize) {
        wav.write_sample(0.5 * sample as f32)?;
    }
    wav.finalize()
}

fn main() -> ExitCode {
    let path = PathBuf::from(std::env::args_os().nth(1).unwrap_or("tone.wav".into()));
    if let Err(error) = write_wav::<Accuracy>(&path) {
        eprintln!("error: cannot write {}: {error}", path.display());
        return ExitCode::FAILURE;
    }
    println!("Wrote {} at Digits{}.\n", path.display(), Accuracy::TENTHS);
    println!("worst spur, dBc  promised  measured");
    for (tenths, promised, measured) in tiers() {
        println!("Digits{tenths:<9}{promised:10.1}{measured:10.1}");
    }
    ExitCode::SUCCESS
}

#[test]
fn spurs_are_below_the_promise() {
    for (tenths, promised, measured) in tiers() {
        assert!(measured <= promised, "Digits{tenths}: {measured} dBc");
    }
}

#[test]
fn a_planted_spur_is_measured() {
    let tone = oscillator::<Digits147>(PERIOD);
    let with_third_harmonic = |n: usize| tone[n] + 1e-4 * tone[3 * n % PERIOD];
    let level = spur_dbc(&Vec::from_iter((0..PERIOD).map(with_third_harmonic)));
    approx::assert_abs_diff_eq!(level, -80.0, epsilon = 1e-6);
}

#[test]
fn the_file_holds_the_tone() -> hound::Result<()> {
    let path = std::env::temp_dir().join(format!("tiered-trig-{}.wav", std::process::id()));
    write_wav::<Accuracy>(&path)?;
    let samples: Result<Vec<f32>, _> = hound::WavReader::open(&path)?.into_samples().collect();
    std::fs::remove_file(path)?;
    let samples = samples?;
    assert_eq!(samples.len(), 96_000);
    for (n, sample) in samples.into_iter().enumerate() {
        let angle = std::f64::consts::TAU * (n * CYCLES % PERIOD) as f64 / PERIOD as f64;
        let error = (2.0 * f64::from(sample) - angle.sin()).abs();
        assert!(
            error <= Accuracy::MAX_ERROR + f64::from(f32::EPSILON),
            "sample {n}"
        );
    }
    Ok(())
}
