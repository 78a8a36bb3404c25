//! A spectrogram: from a WAV file to a PNG picture, with time to the right and frequency upward.
//!
//! ```text
//! cargo run --release -p examples --example spectrogram                          # its own test signal
//! cargo run --release -p examples --example spectrogram -- song.wav -o song.png
//! ```

mod analysis;
mod options;
mod picture;
mod sound;
#[cfg(test)]
mod tests;
mod wav;

use std::process::ExitCode;

use analysis::{Analysis, FLOOR};
use options::Options;
use sound::Sound;

fn main() -> ExitCode {
    match Options::parse(lexopt::Parser::from_env()).and_then(|options| run(&options)) {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("spectrogram: {message}");
            ExitCode::FAILURE
        }
    }
}

/// Either way, the text is one line for the user.
fn run(
    Options {
        input,
        output,
        size,
    }: &Options,
) -> Result<String, String> {
    let (name, sound) = match input {
        Some(path) => (path.display().to_string(), Sound::open(path)),
        None => ("the test signal".into(), Ok(Sound::TEST_SIGNAL)),
    };
    let named = |reason| format!("{name}: {reason}");
    let sound = sound.map_err(named)?;
    let Sound { len, rate, .. } = sound;
    if len < *size {
        return Err(format!(
            "{name}: it has {len} samples, and one window takes {size}"
        ));
    }
    let source = input.as_ref().and_then(|path| path.canonicalize().ok());
    if source.is_some() && source == output.canonicalize().ok() {
        return Err(format!("{name}: the output would overwrite it"));
    }

    let mut analysis = Analysis::new(len, *size);
    sound
        .play(|samples| analysis.push(samples))
        .map_err(named)?;
    let written = picture::write(output, &analysis.columns);
    let output = output.display();
    written.map_err(|error| format!("{output}: {error}"))?;
    let (seconds, top) = (len as f64 / f64::from(rate), rate / 2);
    Ok(format!(
        "{output}: {seconds:.2} s across and 0 to {top} Hz upward, \
         from {FLOOR} dB (black) to 0 dB (pale), of {name}"
    ))
}
