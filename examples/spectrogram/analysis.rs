//! Window, transform, decibels. All but the transform is `map!`.

use std::sync::Arc;

use rustfft::num_complex::Complex;
use rustfft::{Fft, FftPlanner};
use tiered_trig::map::{Sum, ramp};
use tiered_trig::{Cos, Digits, Log10, Turns, budget, map};

/// The least level that shows, in decibels. A sine at full scale has 0.
pub const FLOOR: f32 = -100.0;
pub const MOST_COLUMNS: usize = 1280;

/// An error in the window leaks into every bin, so it must stay below the floor.
type WindowAccuracy = Digits<{ budget::for_db(-FLOOR as f64) }>;
/// A level is ten times the logarithm, so this gives 0.01 dB: far less than one shade.
type LevelAccuracy = Digits<{ budget::for_error(0.001) }>;

/// The periodic Hann window, scaled so that a sine's bin shows its amplitude.
fn window(size: usize) -> Vec<f32> {
    let (mut window, mut total) = (vec![0.0; size], Sum::new());
    map!(ramp(0.0, 1.0 / size as f32) => (&mut window, &mut total), |turns| {
        let weight = 0.5 - 0.5 * Cos::<WindowAccuracy, Turns>::eval(turns);
        (weight, weight)
    });
    let gain = 2.0 / total.get();
    map!(&mut window, |weight| weight * gain);
    window
}

/// The levels from 0 up to half the sample rate, at each time, of a sound that comes in pieces.
///
/// Windows overlap by at least three quarters. In a long sound, a column has the greatest levels of
/// several, so that no click falls between two columns.
pub struct Analysis {
    pub columns: Vec<Vec<f32>>,
    /// From one window to the next, in samples.
    hop: usize,
    windows_per_column: usize,
    windows_done: usize,
    /// The samples from the start of the next window on.
    pending: Vec<f32>,
    window: Vec<f32>,
    fft: Arc<dyn Fft<f32>>,
    bins: Vec<Complex<f32>>,
    scratch: Vec<Complex<f32>>,
}

impl Analysis {
    /// For a sound of `len` samples, which must fill one window of `size`.
    pub fn new(len: usize, size: usize) -> Self {
        let starts = len - size + 1;
        let hop = starts.div_ceil(MOST_COLUMNS).min(size / 4);
        let windows = starts.div_ceil(hop);
        let windows_per_column = windows.div_ceil(MOST_COLUMNS);
        let fft = FftPlanner::new().plan_fft_forward(size);
        Self {
            columns: vec![vec![FLOOR; size / 2]; windows.div_ceil(windows_per_column)],
            hop,
            windows_per_column,
            windows_done: 0,
            pending: Vec::new(),
            window: window(size),
            bins: vec![Complex::ZERO; size],
            scratch: vec![Complex::ZERO; fft.get_inplace_scratch_len()],
            fft,
        }
    }

    pub fn push(&mut self, samples: &[f32]) {
        self.pending.extend(samples);
        let (size, bins) = (self.window.len(), &mut self.bins[..]);
        let frames = self.pending.windows(size).step_by(self.hop);
        let used = frames.len() * self.hop;
        for frame in frames {
            let column = self.windows_done / self.windows_per_column;
            // A file that is still being recorded is longer than it was.
            let Some(levels) = self.columns.get_mut(column) else {
                break;
            };
            map!((frame, &self.window) => &mut *bins, |x, weight| {
                Complex::new(x * weight, x.splat(0.0))
            });
            self.fft.process_with_scratch(bins, &mut self.scratch);
            // Silence gives −∞, so the floor stays.
            map!((levels, &bins[..size / 2]), |level, z| {
                level.max(10.0 * Log10::<LevelAccuracy>::eval(z.re * z.re + z.im * z.im))
            });
            self.windows_done += 1;
        }
        self.pending.drain(..used);
    }
}
