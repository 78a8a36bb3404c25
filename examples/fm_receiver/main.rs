//! A broadcast FM receiver: from the raw I/Q samples of `rtl_sdr` to a mono WAV file.
//!
//! ```text
//! cargo run --release -p examples --example fm_receiver            # its own test signal
//! rtl_sdr -f 99.75M -n 20480000 capture.iq                                    # 10 s, for 100 MHz
//! cargo run --release -p examples --example fm_receiver -- capture.iq --offset 250000
//! ```

mod filter;
mod options;
mod receiver;
#[cfg(test)]
mod tests;
mod transmitter;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::process::ExitCode;

use hound::{SampleFormat, WavSpec, WavWriter};

use options::Options;
use receiver::Receiver;

/// The precision of the whole receiver.
type Accuracy = tiered_trig::Digits52;

/// Bytes at a time, an even number. Memory does not grow with the input.
const BLOCK: u64 = 1 << 16;
/// A WAV file's length in bytes has 32 bits.
const MOST_SAMPLES: u32 = u32::MAX / 2 - (1 << 20);
const ODD: &str = "an odd number of bytes, so not pairs of I and Q";

fn main() -> ExitCode {
    match Options::parse(lexopt::Parser::from_env()).and_then(|options| run(&options)) {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("fm_receiver: {message}");
            ExitCode::FAILURE
        }
    }
}

/// Either way, the text is one line for the user.
fn run(options: &Options) -> Result<String, String> {
    let Some(path) = &options.input else {
        return receive(
            transmitter::test_signal(options),
            "the test signal",
            options,
        );
    };
    let name = path.display().to_string();
    if path == Path::new("-") {
        return receive(io::stdin(), "standard input", options);
    }
    let file = File::open(path).map_err(|error| format!("{name}: {error}"))?;
    // A pipe's length shows only at its end.
    if file
        .metadata()
        .is_ok_and(|it| it.is_file() && it.len() % 2 == 1)
    {
        return Err(format!("{name}: {ODD}"));
    }
    if options
        .output
        .canonicalize()
        .is_ok_and(|out| path.canonicalize().ok() == Some(out))
    {
        return Err(format!("{name}: the output would overwrite it"));
    }
    receive(file, &name, options)
}

fn receive(mut input: impl Read, name: &str, options: &Options) -> Result<String, String> {
    let mut read_block = |bytes: &mut Vec<u8>| {
        bytes.clear();
        match input.by_ref().take(BLOCK).read_to_end(bytes) {
            Ok(len) if len % 2 == 1 => Err(format!("{name}: {ODD}")),
            Ok(_) => Ok(()),
            Err(error) => Err(format!("{name}: {error}")),
        }
    };
    let mut bytes = Vec::new();
    read_block(&mut bytes)?;
    if bytes.is_empty() {
        return Err(format!("{name}: it is empty"));
    }

    let mut receiver = Receiver::<Accuracy>::new(options);
    let output = options.output.display();
    let unwritten = |error: hound::Error| format!("{output}: {error}");
    let spec = WavSpec {
        channels: 1,
        sample_rate: receiver.audio_rate().round() as u32,
        bits_per_sample: 16,
        sample_format: SampleFormat::Int,
    };
    let mut wav = WavWriter::create(&options.output, spec).map_err(unwritten)?;
    while !bytes.is_empty() {
        if wav.len() > MOST_SAMPLES {
            return Err(format!("{output}: a WAV file holds no more"));
        }
        for &sample in receiver.process(&bytes) {
            let level = (sample * f32::from(i16::MAX)).round() as i16;
            wav.write_sample(level).map_err(unwritten)?;
        }
        read_block(&mut bytes)?;
    }
    let (rate, samples) = (spec.sample_rate, wav.len());
    wav.finalize().map_err(unwritten)?;
    let seconds = f64::from(samples) / f64::from(rate);
    Ok(format!(
        "{output}: {seconds:.2} s at {rate} Hz, from {name}"
    ))
}
