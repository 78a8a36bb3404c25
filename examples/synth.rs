//! A synthesiser of 16 voices, each a sawtooth through a saturating ladder filter. It plays a few
//! chords into a WAV file, and prints how many times faster than real time it ran.
//!
//! ```text
//! cargo run --release -p examples --example synth -- -o chords.wav
//! ```

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;

use lexopt::Arg::{Long, Short};
use tiered_trig::map::{Value, as_f32_mut};
use tiered_trig::{Digits52, Exp2, Tanh, map, vectorize};

type Accuracy = Digits52;

const USAGE: &str = "usage: synth [-o FILE]\n\n  -o, --output FILE  the WAV file [chords.wav]";
const SAMPLE_RATE: u32 = 48_000;
const VOICES: usize = 16;
/// As MIDI notes. Four voices play each, slightly out of tune with each other.
const CHORDS: [[u8; 4]; 4] = [
    [45, 57, 60, 64],
    [41, 57, 60, 65],
    [48, 55, 60, 64],
    [43, 55, 59, 62],
];
const CHORD_LENGTH: usize = 3 * SAMPLE_RATE as usize / 2;
const RESONANCE: f32 = 2.5;
/// What is left of the envelope after each sample. It halves in 0.36 s.
const DECAY: f32 = 0.999_96;

/// One voice if `V` is a float, and the whole bank if it is a value of `vectorize!`.
struct Voice<V> {
    /// In turns per sample.
    pitch: V,
    phase: V,
    envelope: V,
    poles: [V; 4],
}

impl<V: Value<Element = f32>> Voice<V> {
    #[inline(always)]
    fn new(note: V) -> Self {
        let hertz = 440.0 * Exp2::<Accuracy>::eval((note - 69.0) / 12.0);
        Self {
            pitch: hertz / SAMPLE_RATE as f32,
            phase: (note * 37.3).fract(),
            envelope: note.splat(1.0),
            poles: [note.splat(0.0); 4],
        }
    }

    /// The last pole feeds back through the saturation, so each sample needs the one before it.
    #[inline(always)]
    fn next_sample(&mut self) -> V {
        self.phase = (self.phase + self.pitch).fract();
        self.envelope *= DECAY;
        let cutoff = 0.02 + 0.3 * self.envelope * self.envelope;
        let drive = (4.0 * self.phase - 2.0) * self.envelope;
        let mut signal = Tanh::<Accuracy>::eval(drive - RESONANCE * self.poles[3]);
        for pole in &mut self.poles {
            *pole += cutoff * (signal - *pole);
            signal = *pole;
        }
        signal
    }
}

fn notes(chord: [u8; 4]) -> [f32; VOICES] {
    std::array::from_fn(|voice| f32::from(chord[voice / 4]) + 0.06 * ((voice % 4) as f32 - 1.5))
}

/// The sum of all voices.
fn play(notes: [f32; VOICES], out: &mut [f32]) {
    vectorize!(|simd| {
        let mut bank = Voice::new(simd.load(notes));
        for sample in out {
            *sample = bank.next_sample().sum();
        }
    });
}

fn render() -> Vec<i16> {
    let (mut mix, mut pcm) = (
        vec![0.0; CHORD_LENGTH],
        vec![0; CHORDS.len() * CHORD_LENGTH],
    );
    for (chord, pcm) in CHORDS.into_iter().zip(pcm.chunks_mut(CHORD_LENGTH)) {
        play(notes(chord), &mut mix);
        map!(&mix => as_f32_mut(pcm), |x| 32767.0 * Tanh::<Accuracy>::eval(0.2 * x));
    }
    pcm
}

fn write_wav(path: &Path, pcm: &[i16]) -> hound::Result<()> {
    let spec = hound::WavSpec {
        channels: 1,
        sample_rate: SAMPLE_RATE,
        bits_per_sample: 16,
        sample_format: hound::SampleFormat::Int,
    };
    let mut wav = hound::WavWriter::create(path, spec)?;
    pcm.iter().try_for_each(|&level| wav.write_sample(level))?;
    wav.finalize()
}

fn output_path(mut parser: lexopt::Parser) -> Result<PathBuf, lexopt::Error> {
    let mut path = "chords.wav".into();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('o') | Long("output") => path = parser.value()?.into(),
            Short('h') | Long("help") => {
                println!("{USAGE}");
                std::process::exit(0);
            }
            _ => return Err(argument.unexpected()),
        }
    }
    Ok(path)
}

fn main() -> ExitCode {
    let path = match output_path(lexopt::Parser::from_env()) {
        Ok(path) => path,
        Err(error) => {
            eprintln!("synth: {error}: see --help");
            return ExitCode::FAILURE;
        }
    };
    let start = Instant::now();
    let pcm = render();
    let (taken, seconds) = (start.elapsed(), pcm.len() as f64 / f64::from(SAMPLE_RATE));
    if let Err(error) = write_wav(&path, &pcm) {
        eprintln!("synth: cannot write {}: {error}", path.display());
        return ExitCode::FAILURE;
    }
    println!(
        "Wrote {}: {seconds} s of {VOICES} voices, made {:.0} times faster than real time.",
        path.display(),
        seconds / taken.as_secs_f64()
    );
    ExitCode::SUCCESS
}

/// The notes' pitches may differ in their last bits, and so the two drift apart slowly. A sawtooth's
/// edge that moves by one sample would show, so the single voices take the bank's pitches.
#[test]
fn the_bank_is_its_voices_one_by_one() {
    let (notes, mut bank) = (notes(CHORDS[0]), [0.0; 2000]);
    play(notes, &mut bank);
    let pitches = vectorize!(|simd| Voice::new(simd.load(notes)).pitch.to_array());
    let mut voices = notes.map(Voice::new);
    for (voice, pitch) in voices.iter_mut().zip(pitches) {
        approx::assert_relative_eq!(voice.pitch, pitch, max_relative = 1.3e-5, epsilon = 0.0);
        voice.pitch = pitch;
    }
    for sample in bank {
        let sum: f32 = voices.iter_mut().map(Voice::next_sample).sum();
        approx::assert_abs_diff_eq!(sample, sum, epsilon = 2e-4);
    }
    assert!(bank.iter().any(|sample| sample.abs() > 0.5));
}

#[test]
fn the_file_holds_the_samples() -> hound::Result<()> {
    let (folder, pcm) = (tempfile::tempdir()?, [0, i16::MIN, 1234, i16::MAX]);
    let path = folder.path().join("chords.wav");
    write_wav(&path, &pcm)?;
    let samples: hound::Result<Vec<i16>> = hound::WavReader::open(path)?.into_samples().collect();
    assert_eq!(samples?, pcm);
    Ok(())
}

#[test]
fn a_flag_is_never_taken_for_the_file() {
    let parse = |arguments: &[&str]| output_path(lexopt::Parser::from_args(arguments)).ok();
    assert_eq!(parse(&[]), Some("chords.wav".into()));
    assert_eq!(parse(&["-o", "a.wav"]), Some("a.wav".into()));
    assert_eq!(parse(&["-o"]), None);
    assert_eq!(parse(&["--loud"]), None);
}
