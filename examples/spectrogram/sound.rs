//! One channel of samples, from a WAV file or made up.

use std::f64::consts::TAU;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use hound::{SampleFormat, WavReader};

pub struct Sound {
    /// Full scale is ±1.
    pub samples: Vec<f32>,
    /// In hertz.
    pub rate: u32,
}

impl Sound {
    /// The mean of the file's channels, or the reason why there is none.
    pub fn read(path: &Path) -> Result<Self, String> {
        let file = File::open(path).map_err(|error| error.to_string())?;
        let wav = WavReader::new(BufReader::new(file)).map_err(explained)?;
        let spec = wav.spec();
        let interleaved: hound::Result<Vec<f32>> = match spec.sample_format {
            SampleFormat::Float => wav.into_samples().collect(),
            SampleFormat::Int => {
                let step = 0.5_f32.powi(i32::from(spec.bits_per_sample) - 1);
                wav.into_samples::<i32>()
                    .map(|x| Ok(x? as f32 * step))
                    .collect()
            }
        };
        let interleaved = interleaved.map_err(explained)?;
        if spec.sample_rate == 0 {
            return Err("its sample rate is 0".into());
        }
        if !interleaved.iter().all(|x| x.is_finite()) {
            return Err("it has a sample that is NaN or infinite".into());
        }
        let mean = |frame: &[f32]| frame.iter().sum::<f32>() / f32::from(spec.channels);
        Ok(Self {
            samples: interleaved
                .chunks_exact(spec.channels.into())
                .map(mean)
                .collect(),
            rate: spec.sample_rate,
        })
    }

    /// Five seconds of a sweep from 0 to 8 kHz, a tone at 6 kHz with vibrato, and one at 1 kHz that
    /// is struck each second and fades by 80 dB. It is made with `std`.
    pub fn test_signal() -> Self {
        let rate = 16_000;
        let sample = |n: u32| {
            let time = f64::from(n) / f64::from(rate);
            let sweep = 0.4 * (TAU * 800.0 * time * time).sin();
            let vibrato = 0.01 * (TAU * 6e3 * time + 200.0 * (TAU * 1.5 * time).sin()).sin();
            let struck = 0.4 * 1e-4_f64.powf(time.fract()) * (TAU * 1e3 * time).sin();
            (sweep + vibrato + struck) as f32
        };
        Self {
            samples: (0..5 * rate).map(sample).collect(),
            rate,
        }
    }
}

fn explained(error: hound::Error) -> String {
    match error {
        hound::Error::IoError(error) if error.raw_os_error().is_some() => error.to_string(),
        hound::Error::IoError(_) => "it ends too soon to be a whole WAV file".into(),
        hound::Error::FormatError(reason) => format!("it is not a valid WAV file ({reason})"),
        _ => "its samples are neither plain integers nor 32-bit floats".into(),
    }
}
