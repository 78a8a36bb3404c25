use std::f64::consts::TAU;
use std::fs;
use std::io::Read;
use std::path::PathBuf;

use tiered_trig::complex::Complex;

use crate::options::Options;
use crate::receiver::{LEVEL, Receiver};
use crate::transmitter::{TONE, test_signal};
use crate::{Accuracy, receive, run};

fn options(line: &str) -> Result<Options, String> {
    Options::parse(lexopt::Parser::from_args(line.split_whitespace()))
}

/// 30 ms of the test signal.
fn capture(options: &Options) -> Vec<u8> {
    let mut bytes = vec![0; 2 * (0.03 * options.rate) as usize];
    test_signal(options).read_exact(&mut bytes).unwrap();
    bytes
}

/// A folder for one test.
struct Folder(PathBuf);

impl Folder {
    fn new(test: &str) -> Self {
        let path = std::env::temp_dir().join(format!("fm_receiver_{}_{test}", std::process::id()));
        fs::create_dir(&path).unwrap();
        Self(path)
    }

    fn options(&self, input: &str, line: &str) -> Options {
        Options {
            input: Some(self.0.join(input)),
            output: self.0.join("out.wav"),
            ..options(line).unwrap()
        }
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).unwrap();
    }
}

#[test]
fn a_file_becomes_the_tone_that_was_sent() {
    let folder = Folder::new("tone");
    for (line, audio_rate, time_constant) in [
        ("--rate 2048000 --offset 250000", 51_200, 75e-6),
        ("--rate 960000 --offset -100000 --deemphasis 0", 48_000, 0.0),
    ] {
        let options = folder.options("in.iq", line);
        fs::write(folder.0.join("in.iq"), capture(&options)).unwrap();
        run(&options).unwrap();
        let mut wav = hound::WavReader::open(&options.output).unwrap();
        assert_eq!(
            (wav.spec().sample_rate, wav.len()),
            (audio_rate, audio_rate * 3 / 100)
        );

        // The last twenty cycles, once the filters have filled.
        let settled = wav.samples::<i16>().skip(audio_rate as usize / 100);
        let audio: Vec<f64> = settled.map(|x| f64::from(x.unwrap()) / 32767.0).collect();
        let tone = |n: usize| Complex::cis(TAU * TONE * n as f64 / f64::from(audio_rate));
        let count = audio.len() as f64;
        let heard = (0..audio.len())
            .map(|n| audio[n] * tone(n).conj())
            .sum::<Complex<f64>>()
            * 2.0
            / count;
        let rest = (0..audio.len()).map(|n| (audio[n] - (heard * tone(n)).re).powi(2));
        let snr = 10.0 * (heard.norm_sqr() / 2.0 / (rest.sum::<f64>() / count)).log10();
        let expected = LEVEL / (TAU * TONE * time_constant).hypot(1.0);
        assert!(
            (heard.norm() / expected - 1.0).abs() < 0.01,
            "{line}: {heard}"
        );
        assert!(snr > 50.0, "{line}: {snr} dB");
    }
}

#[test]
fn blocks_leave_no_trace_and_memory_does_not_grow() {
    let options = options("--rate 480000").unwrap();
    let bytes = capture(&options);
    let whole = Receiver::<Accuracy>::new(&options).process(&bytes).to_vec();
    let (mut receiver, mut cut) = (Receiver::<Accuracy>::new(&options), Vec::<f32>::new());
    bytes
        .chunks(1234)
        .for_each(|block| cut.extend(receiver.process(block)));
    assert_eq!(whole, cut);
    let again = || {
        bytes
            .chunks(1234)
            .for_each(|block| _ = receiver.process(block))
    };
    assert_eq!(allocation_counter::measure(again).count_total, 0);
}

#[test]
fn bad_input_gets_one_line_and_no_output() {
    let folder = Folder::new("bad");
    fs::write(folder.0.join("empty"), []).unwrap();
    fs::write(folder.0.join("odd"), vec![128; 100_001]).unwrap();
    fs::create_dir(folder.0.join("folder")).unwrap();
    for (input, reason) in [
        ("missing", "os error"),
        ("folder", "os error"),
        ("empty", "empty"),
        ("odd", "odd number of bytes"),
    ] {
        let options = folder.options(input, "");
        let message = run(&options).unwrap_err();
        let (name, said) = message.split_once(": ").unwrap();
        assert!(name.ends_with(input) && said.contains(reason), "{message}");
        assert!(!message.contains('\n') && !options.output.exists());
    }
    let piped = receive(&[128_u8; 3][..], "a pipe", &folder.options("-", ""));
    assert!(piped.unwrap_err().contains("odd number of bytes"));

    fs::write(folder.0.join("out.wav"), [1, 2]).unwrap();
    assert!(run(&folder.options("out.wav", "")).is_err());
    assert_eq!(fs::read(folder.0.join("out.wav")).unwrap(), [1, 2]);
}

#[test]
fn bad_options_are_refused() {
    for line in [
        "--rate 0",
        "--rate NaN",
        "--offset NaN",
        "--offset 2e6",
        "--deemphasis -1",
        "a b",
    ] {
        assert!(options(line).is_err(), "{line}");
    }
}
