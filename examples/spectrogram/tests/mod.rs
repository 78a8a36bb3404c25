mod files;
mod reading;

use std::f64::consts::TAU;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::PathBuf;

use rustfft::num_complex::Complex;

use crate::analysis::{Analysis, FLOOR, MOST_COLUMNS};
use crate::options::Options;
use crate::run;
use crate::sound::test_signal;
use files::Form;

const SIZE: usize = 64;

/// A folder for one test.
struct Folder(PathBuf);

impl Folder {
    fn new(test: &str) -> Self {
        let path = std::env::temp_dir().join(format!("spectrogram_{}_{test}", std::process::id()));
        fs::create_dir(&path).unwrap();
        Self(path)
    }

    fn options(&self, input: &str) -> Options {
        Options {
            input: Some(self.0.join(input)),
            output: self.0.join("out.png"),
            size: SIZE,
        }
    }

    fn write(&self, name: &str, bytes: &[u8]) {
        fs::write(self.0.join(name), bytes).unwrap();
    }

    fn picture_of(&self, file: &[u8]) -> Vec<Vec<u8>> {
        self.write("in.wav", file);
        run(&self.options("in.wav")).unwrap();
        self.picture()
    }

    /// The rows of shades, from the top.
    fn picture(&self) -> Vec<Vec<u8>> {
        let file = BufReader::new(File::open(self.0.join("out.png")).unwrap());
        let mut reader = png::Decoder::new(file).read_info().unwrap();
        std::iter::from_fn(|| reader.next_row().unwrap().map(|row| row.data().to_vec())).collect()
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).unwrap();
    }
}

fn columns_by_pieces(samples: &[f32], size: usize, piece: usize) -> Vec<Vec<f32>> {
    let mut analysis = Analysis::new(samples.len(), size);
    samples.chunks(piece).for_each(|piece| analysis.push(piece));
    analysis.columns
}

fn columns(samples: &[f32], size: usize) -> Vec<Vec<f32>> {
    columns_by_pieces(samples, size, samples.len())
}

#[test]
fn the_pieces_that_a_sound_comes_in_change_nothing() {
    let samples: Vec<f32> = (0..6001).map(test_signal).collect();
    let whole = columns(&samples, 18);
    for piece in [1, 17, 1152] {
        assert!(columns_by_pieces(&samples, 18, piece) == whole, "{piece}");
    }
}

#[test]
fn levels_are_those_of_a_direct_transform_in_f64() {
    // A size that is neither a power of two nor a whole number of vectors.
    let (size, samples) = (250, Vec::from_iter((20_000..20_253).map(test_signal)));
    let columns = columns(&samples, size);
    assert_eq!(columns.len(), 4);
    for (frame, levels) in samples.windows(size).zip(columns) {
        for (bin, level) in levels.into_iter().enumerate() {
            let term = |(n, &x): (usize, &f32)| {
                let angle = TAU * n as f64 / size as f64;
                f64::from(x) * (1.0 - angle.cos()) * Complex::cis(-angle * bin as f64)
            };
            let exact = frame
                .iter()
                .enumerate()
                .map(term)
                .sum::<Complex<f64>>()
                .norm();
            let floor = 10_f64.powf(f64::from(FLOOR) / 20.0);
            let exact = (2.0 * exact / size as f64).max(floor);
            // The logarithm's 0.01 dB, and a leak that is well below the floor.
            let error = (10_f64.powf(f64::from(level) / 20.0) - exact).abs();
            assert!(
                error <= 0.0012 * exact + floor / 2.0,
                "{level} dB in bin {bin}"
            );
        }
    }
}

#[test]
fn a_tone_in_any_format_is_a_line_of_its_level_where_it_plays() {
    let folder = Folder::new("tone");
    // Half of full scale, in bin 5, and then silence.
    let tone = |n: u16| 0.5 * (TAU * 5.0 * f64::from(n) / SIZE as f64).sin();
    let samples: Vec<f64> = (0..100).map(tone).chain([0.0; 100]).collect();
    for (format, channels, decibels) in [
        (Form::of(1, 8), 1, -6.02),
        (Form::of(1, 16), 1, -6.02),
        (Form::of(1, 24), 2, -12.04),
        (Form::of(3, 32), 4, -18.06),
    ] {
        // The other channels are silent.
        let frame = |&x: &f64| (0..channels).map(move |channel| if channel == 0 { x } else { 0.0 });
        let interleaved: Vec<f64> = samples.iter().flat_map(frame).collect();
        folder.write("in.wav", &Form { channels, ..format }.file(&interleaved));
        let report = run(&folder.options("in.wav")).unwrap();
        assert!(
            report.contains("0.03 s across and 0 to 4000 Hz"),
            "{report}"
        );

        let rows = folder.picture();
        assert_eq!((rows.len(), rows[0].len()), (SIZE / 2, 200 - SIZE + 1));
        let brightest = (0..rows.len()).max_by_key(|&row| rows[row][0]).unwrap();
        assert_eq!(brightest, SIZE / 2 - 1 - 5, "{format:?}");
        let shown = FLOOR * (1.0 - f32::from(rows[brightest][0]) / 255.0);
        assert!((shown - decibels).abs() < 0.25, "{format:?}: {shown} dB");
        assert!(
            rows.iter()
                .all(|row| row[100..].iter().all(|&shade| shade == 0))
        );
    }
}

#[test]
fn a_click_shows_wherever_it_falls_in_a_long_sound() {
    for at in [8000, 8003, 8006, 8009] {
        let mut samples = vec![0.0; 16_000];
        samples[at] = 1.0;
        let columns = columns(&samples, 16);
        assert!(columns.len() <= MOST_COLUMNS);
        // It is within an eighth of some window's middle, where the weight is above 0.85 of 1/4.
        let loudest = columns.iter().map(|column| column[3]).fold(FLOOR, f32::max);
        assert!((-13.5..-12.0).contains(&loudest), "{loudest} dB at {at}");
    }
}

#[test]
fn bad_options_are_refused() {
    let parse = |line: &str| Options::parse(lexopt::Parser::from_args(line.split_whitespace()));
    assert_eq!(parse("in.wav --size 16 -o out.png").unwrap().size, 16);
    for line in [
        "--size 15",
        "--size 16385",
        "--size big",
        "--colour",
        "a b",
        "-o",
    ] {
        assert!(parse(line).is_err(), "{line}");
    }
}
