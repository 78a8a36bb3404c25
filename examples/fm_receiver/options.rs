//! The command line.

use std::path::PathBuf;

use lexopt::prelude::*;

const USAGE: &str = "\
usage: fm_receiver [FILE] [OPTIONS]

FILE holds unsigned 8-bit pairs of I and Q, as rtl_sdr writes them; - is standard input.
With no FILE, the receiver hears a test signal: one second of 1 kHz, beside a stronger station.

  -o, --output FILE  the WAV file [fm.wav]
  --rate HZ          samples per second, from 240000 to 100000000 [2048000]
  --offset HZ        the station's frequency less the tuner's [0; 250000 for the test signal]
  --deemphasis US    75 in the Americas, 50 in Europe, or 0 for none [75]";

pub struct Options {
    pub input: Option<PathBuf>,
    pub output: PathBuf,
    pub rate: f64,
    pub offset: f64,
    /// In seconds.
    pub deemphasis: f64,
}

impl Options {
    pub fn parse(parser: lexopt::Parser) -> Result<Self, String> {
        let options = Self::read(parser).map_err(|error| format!("{error}: see --help"))?;
        if !(240e3..=100e6).contains(&options.rate) {
            Err("--rate must be from 240000 to 100000000".into())
        } else if !(0.0..=options.rate / 2.0).contains(&options.offset.abs()) {
            Err("--offset must be within half of --rate".into())
        } else if !(0.0..=1e-3).contains(&options.deemphasis) {
            Err("--deemphasis must be from 0 to 1000".into())
        } else {
            Ok(options)
        }
    }

    fn read(mut parser: lexopt::Parser) -> Result<Self, lexopt::Error> {
        let (mut input, mut output, mut offset) = (None, "fm.wav".into(), None);
        let (mut rate, mut microseconds) = (2_048_000.0_f64, 75.0);
        while let Some(argument) = parser.next()? {
            match argument {
                Value(path) if input.is_none() => input = Some(path.into()),
                Short('o') | Long("output") => output = parser.value()?.into(),
                Long("rate") => rate = parser.value()?.parse()?,
                Long("offset") => offset = Some(parser.value()?.parse()?),
                Long("deemphasis") => microseconds = parser.value()?.parse()?,
                Short('h') | Long("help") => {
                    println!("{USAGE}");
                    std::process::exit(0);
                }
                _ => return Err(argument.unexpected()),
            }
        }
        let usual_offset = if input.is_none() {
            250e3_f64.min(rate / 4.0)
        } else {
            0.0
        };
        Ok(Self {
            input,
            output,
            rate,
            offset: offset.unwrap_or(usual_offset),
            deemphasis: microseconds / 1e6,
        })
    }
}
