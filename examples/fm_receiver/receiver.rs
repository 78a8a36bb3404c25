//! Shift, filter, decimate, discriminate.

use tiered_trig::complex::Complex;
use tiered_trig::map::as_f32;
use tiered_trig::signal::{Discriminator, Oscillator};
use tiered_trig::{Precision, Turns, map};

use crate::filter::Decimator;
use crate::options::Options;

/// In hertz, at full modulation.
pub const DEVIATION: f64 = 75e3;
/// The level of full modulation, which leaves room for mistuning.
pub const LEVEL: f64 = 0.8;

pub struct Receiver<P: Precision> {
    tuner: Oscillator<P>,
    channel: Decimator<Complex<f32>>,
    discriminator: Discriminator<P, Turns>,
    /// It stops the stereo pilot, at 19 kHz.
    audio: Decimator<f32>,
    audio_rate: f64,
    gain: f32,
    /// The de-emphasis has one pole: this much of its `level` stays at each sample.
    decay: f32,
    level: f32,
    samples: Vec<Complex<f32>>,
    steps: Vec<f32>,
}

impl<P: Precision> Receiver<P> {
    pub fn new(
        &Options {
            rate,
            offset,
            deemphasis,
            ..
        }: &Options,
    ) -> Self {
        let first = (rate / 240e3).floor();
        let channel_rate = rate / first;
        let second = (channel_rate / 48e3).floor();
        let audio_rate = channel_rate / second;
        Self {
            tuner: Oscillator::new(-offset / rate),
            channel: Decimator::new::<P>(90e3 / rate, 140e3 / rate, first as usize),
            discriminator: Discriminator::new(),
            audio: Decimator::new::<P>(15e3 / channel_rate, 19e3 / channel_rate, second as usize),
            audio_rate,
            gain: (LEVEL * channel_rate / DEVIATION) as f32,
            decay: (-1.0 / (deemphasis.abs() * audio_rate)).exp() as f32,
            level: 0.0,
            samples: Vec::new(),
            steps: Vec::new(),
        }
    }

    pub fn audio_rate(&self) -> f64 {
        self.audio_rate
    }

    /// From pairs of bytes to the audio that they complete.
    pub fn process(&mut self, bytes: &[u8]) -> &[f32] {
        let pairs = bytes.as_chunks::<2>().0;
        self.samples.resize(pairs.len(), Complex::ZERO);
        map!(as_f32(pairs) => &mut self.samples, |[i, q]| Complex::new(i - 127.5, q - 127.5));

        self.tuner.mix(&mut self.samples);
        let channel = self.channel.process(&self.samples);
        self.steps.resize(channel.len(), 0.0);
        self.discriminator.process(channel, &mut self.steps);
        let audio = self.audio.process(&self.steps);

        for sample in audio.iter_mut() {
            self.level = self.decay * self.level + (1.0 - self.decay) * self.gain * *sample;
            *sample = self.level;
        }
        audio
    }
}
