//! The command line.

use std::path::PathBuf;

use lexopt::prelude::*;

const USAGE: &str = "\
usage: spectrogram [FILE] [OPTIONS]

FILE is a WAV file of integers, floats, A-law or µ-law. Its channels are averaged.
With no FILE, the picture shows a test signal: a sweep, a tone with vibrato, and one that fades.

  -o, --output FILE  the PNG file [spectrogram.png]
  --size SAMPLES     the window's length, from 16 to 16384; the picture is half as high [1024]";

pub struct Options {
    pub input: Option<PathBuf>,
    pub output: PathBuf,
    pub size: usize,
}

impl Options {
    pub fn parse(parser: lexopt::Parser) -> Result<Self, String> {
        let options = Self::read(parser).map_err(|error| format!("{error}: see --help"))?;
        if (16..=16_384).contains(&options.size) {
            Ok(options)
        } else {
            Err("--size must be from 16 to 16384".into())
        }
    }

    fn read(mut parser: lexopt::Parser) -> Result<Self, lexopt::Error> {
        let (mut input, mut output, mut size) = (None, "spectrogram.png".into(), 1024);
        while let Some(argument) = parser.next()? {
            match argument {
                Value(path) if input.is_none() => input = Some(path.into()),
                Short('o') | Long("output") => output = parser.value()?.into(),
                Long("size") => size = parser.value()?.parse()?,
                Short('h') | Long("help") => {
                    println!("{USAGE}");
                    std::process::exit(0);
                }
                _ => return Err(argument.unexpected()),
            }
        }
        Ok(Self {
            input,
            output,
            size,
        })
    }
}
