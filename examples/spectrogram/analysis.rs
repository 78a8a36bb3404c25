//! Window, transform, decibels. All but the transform is `map!`.

use rustfft::FftPlanner;
use rustfft::num_complex::Complex;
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

/// The levels from 0 up to half the sample rate, at each time. There must be `size` samples.
///
/// Windows overlap by at least three quarters. In a long sound, a column has the greatest levels of
/// several, so that no click falls between two columns.
pub fn columns(samples: &[f32], size: usize) -> Vec<Vec<f32>> {
    let hop = (samples.len() - size + 1)
        .div_ceil(MOST_COLUMNS)
        .min(size / 4);
    let frames = samples.windows(size).step_by(hop);
    let per_column = frames.len().div_ceil(MOST_COLUMNS);
    let mut columns = vec![vec![FLOOR; size / 2]; frames.len().div_ceil(per_column)];

    let (window, fft) = (window(size), FftPlanner::new().plan_fft_forward(size));
    let mut bins = vec![Complex::<f32>::ZERO; size];
    let mut scratch = vec![Complex::ZERO; fft.get_inplace_scratch_len()];
    for (index, frame) in frames.enumerate() {
        map!((frame, &window) => &mut bins, |x, weight| Complex::new(x * weight, x.splat(0.0)));
        fft.process_with_scratch(&mut bins, &mut scratch);
        // Silence gives −∞, so the floor stays.
        map!(
            (&mut columns[index / per_column], &bins[..size / 2]),
            |level, z| {
                level.max(10.0 * Log10::<LevelAccuracy>::eval(z.re * z.re + z.im * z.im))
            }
        );
    }
    columns
}
