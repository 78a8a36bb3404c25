//! One channel of samples, from a WAV file or made up. It is never in memory as a whole.

use std::f64::consts::TAU;
use std::fs::File;
use std::path::Path;

use crate::wav;

pub struct Sound {
    /// There is none for the test signal.
    file: Option<File>,
    /// In samples.
    pub len: usize,
    /// In hertz.
    pub rate: u32,
}

impl Sound {
    pub const TEST_SIGNAL: Self = Self {
        file: None,
        len: 5 * TEST_RATE as usize,
        rate: TEST_RATE,
    };

    /// Reads the file through, since its header may not know its length.
    pub fn open(path: &Path) -> Result<Self, String> {
        let (file, mut len) = (wav::open(path)?, 0);
        let rate = wav::decode(&file, |samples| len += samples.len())?;
        let file = Some(file);
        Ok(Self { file, len, rate })
    }

    /// Hands the samples to `take`, a few at a time. Full scale is ±1.
    pub fn play(&self, mut take: impl FnMut(&[f32])) -> Result<(), String> {
        match &self.file {
            Some(file) => _ = wav::decode(file, take)?,
            None => (0..self.len).for_each(|n| take(&[test_signal(n)])),
        }
        Ok(())
    }
}

const TEST_RATE: u32 = 16_000;

/// A sweep from 0 to 8 kHz in five seconds, a tone at 6 kHz with vibrato, and one at 1 kHz that is
/// struck each second and fades by 80 dB. It is made with `std`.
pub fn test_signal(n: usize) -> f32 {
    let time = n as f64 / f64::from(TEST_RATE);
    let sweep = 0.4 * (TAU * 800.0 * time * time).sin();
    let vibrato = 0.01 * (TAU * 6e3 * time + 200.0 * (TAU * 1.5 * time).sin()).sin();
    let struck = 0.4 * 1e-4_f64.powf(time.fract()) * (TAU * 1e3 * time).sin();
    (sweep + vibrato + struck) as f32
}
