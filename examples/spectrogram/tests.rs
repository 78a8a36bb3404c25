use std::f64::consts::TAU;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::PathBuf;

use hound::{SampleFormat, WavSpec, WavWriter};
use rustfft::num_complex::Complex;

use crate::analysis::{FLOOR, MOST_COLUMNS, columns};
use crate::options::Options;
use crate::run;
use crate::sound::Sound;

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

    /// The samples go in the first channel, and the others are silent. 32 bits mean floats.
    fn write_wav(&self, name: &str, (channels, bits): (u16, u16), samples: &[f64]) {
        let spec = WavSpec {
            channels,
            sample_rate: 8000,
            bits_per_sample: bits,
            sample_format: if bits == 32 {
                SampleFormat::Float
            } else {
                SampleFormat::Int
            },
        };
        let mut wav = WavWriter::create(self.0.join(name), spec).unwrap();
        let frame = |&x: &f64| (0..channels).map(move |channel| if channel == 0 { x } else { 0.0 });
        for x in samples.iter().flat_map(frame) {
            match bits {
                32 => wav.write_sample(x as f32).unwrap(),
                _ => wav
                    .write_sample((x * f64::from(1 << (bits - 1))).round() as i32)
                    .unwrap(),
            }
        }
        wav.finalize().unwrap();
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

#[test]
fn levels_are_those_of_a_direct_transform_in_f64() {
    // A size that is neither a power of two nor a whole number of vectors.
    let (size, samples) = (250, &Sound::test_signal().samples[20_000..20_253]);
    let columns = columns(samples, size);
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
    for (format, decibels) in [
        ((1, 8), -6.02),
        ((1, 16), -6.02),
        ((2, 24), -12.04),
        ((4, 32), -18.06),
    ] {
        folder.write_wav("in.wav", format, &samples);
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
fn a_file_that_cannot_be_read_gets_one_line_and_no_output() {
    let folder = Folder::new("bad");
    folder.write_wav("good", (1, 16), &[0.0; 100]);
    folder.write_wav("short", (1, 16), &[0.0; 10]);
    folder.write_wav("spoiled", (1, 32), &[f64::NAN; 100]);
    let good = fs::read(folder.0.join("good")).unwrap();
    // The format's tag is at byte 20, and 7 is µ-law.
    let compressed = [&good[..20], &[7], &good[21..]].concat();
    for (name, bytes) in [
        ("empty", &[][..]),
        ("text", b"Not a sound, but some words."),
        ("cut", &good[..150]),
        ("compressed", &compressed),
    ] {
        fs::write(folder.0.join(name), bytes).unwrap();
    }
    fs::create_dir(folder.0.join("folder")).unwrap();
    for (input, reason) in [
        ("missing", "os error"),
        ("folder", "os error"),
        ("empty", "ends too soon"),
        ("cut", "ends too soon"),
        ("text", "not a valid WAV file"),
        ("compressed", "neither plain integers nor"),
        ("short", "it has 10 samples, and one window takes 64"),
        ("spoiled", "NaN"),
    ] {
        let options = folder.options(input);
        let message = run(&options).unwrap_err();
        let (name, said) = message.split_once(": ").unwrap();
        assert!(name.ends_with(input) && said.contains(reason), "{message}");
        assert!(!message.contains('\n') && !options.output.exists());
    }

    for (output, reason) in [("good", "would overwrite"), ("missing/out.png", "os error")] {
        let options = Options {
            output: folder.0.join(output),
            ..folder.options("good")
        };
        assert!(run(&options).unwrap_err().contains(reason));
    }
    assert_eq!(fs::read(folder.0.join("good")).unwrap(), good);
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
