//! A low-pass filter that computes only the samples that decimation keeps.

use std::iter::Sum;
use std::ops::Mul;

use tiered_trig::map::ramp;
use tiered_trig::{Cos, Precision, Sinc, Turns, map};

pub struct Decimator<T> {
    taps: Vec<f32>,
    factor: usize,
    /// The input that later outputs still need.
    pending: Vec<T>,
    output: Vec<T>,
}

impl<T: Copy + Default + Sum + Mul<f32, Output = T>> Decimator<T> {
    /// A sinc under a Hamming window: flat up to `pass`, and about 50 dB down from `stop`. Both are
    /// in turns per sample.
    pub fn new<P: Precision>(pass: f64, stop: f64, factor: usize) -> Self {
        let half = (1.65 / (stop - pass)).ceil() as f32;
        let cutoff = ((pass + stop) / 2.0) as f32;
        let (mut taps, mut total) = (vec![0.0; 2 * half as usize + 1], map::Sum::new());
        map!(ramp(-half, 1.0) => (&mut taps, &mut total), |n| {
            let window = 0.54 + 0.46 * Cos::<P, Turns>::eval(n / (2.0 * half));
            let tap = window * Sinc::<P, Turns>::eval(n * cutoff);
            (tap, tap)
        });
        let gain = total.get();
        map!(&mut taps, |tap| tap / gain);
        assert!(factor <= taps.len());
        Self {
            pending: vec![T::default(); taps.len() - 1],
            taps,
            factor,
            output: Vec::new(),
        }
    }

    pub fn process(&mut self, input: &[T]) -> &mut [T] {
        self.pending.extend_from_slice(input);
        let windows = self.pending.windows(self.taps.len()).step_by(self.factor);
        let filtered = |window: &[T]| {
            window
                .iter()
                .zip(&self.taps)
                .map(|(&x, &tap)| x * tap)
                .sum::<T>()
        };
        self.output.clear();
        self.output.extend(windows.map(filtered));
        self.pending.drain(..self.output.len() * self.factor);
        &mut self.output
    }
}
