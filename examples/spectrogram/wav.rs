//! WAV files, which `symphonia` decodes a few samples at a time.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek};
use std::ops::RangeInclusive;
use std::path::Path;

use symphonia::core::errors::Error;
use symphonia::core::formats::FormatReader;
use symphonia::core::io::MediaSourceStream;
use symphonia::default::{formats::WavReader, get_codecs};

const TRUNCATED: &str = "it ends too soon to be a whole WAV file";
/// A program that writes to a pipe cannot know the size of its data. Some state about 2 GiB.
const PLACEHOLDER_SIZES: RangeInclusive<u64> = 0x7ffe_0000..=0x8000_0000;
const MOST_CHANNELS: u16 = 26;

/// Opens it to be read more than once. What comes from a pipe goes to a temporary file for that.
pub fn open(path: &Path) -> Result<File, String> {
    let rewindable = || {
        let mut file = File::open(path)?;
        if file.metadata()?.is_file() {
            return Ok(file);
        }
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut file, &mut copy).map(|_| copy)
    };
    let file = rewindable().map_err(|error| error.to_string())?;
    // Whatever else is wrong with the header, the decoder has better words for it.
    match layout(&file) {
        Ok([channels, ..]) if channels > MOST_CHANNELS => Err(format!(
            "it has {channels} channels, and at most {MOST_CHANNELS} are supported"
        )),
        Ok([channels, frame_bytes, 24]) if frame_bytes == 4 * channels => {
            Err("its 24-bit samples are padded in a way that is not supported".into())
        }
        _ => Ok(file),
    }
}

/// The channels, the bytes of a frame and the bits of a sample. `symphonia` misreads two rare
/// layouts without a word, and does not tell what the header said.
fn layout(mut file: &File) -> io::Result<[u16; 3]> {
    let (mut chunk, mut next) = ([0; 24], 12);
    while !chunk.starts_with(b"fmt ") {
        file.seek(io::SeekFrom::Start(next))?;
        file.read_exact(&mut chunk)?;
        if !chunk[..4].iter().all(|byte| (b' '..=b'~').contains(byte)) {
            return Err(ErrorKind::InvalidData.into());
        }
        let size = u32::from_le_bytes([chunk[4], chunk[5], chunk[6], chunk[7]]);
        next += 8 + u64::from(size).next_multiple_of(2);
    }
    Ok([10, 20, 22].map(|at| u16::from_le_bytes([chunk[at], chunk[at + 1]])))
}

/// Hands the mean of the channels to `take`, from the start, and gives the sample rate.
pub fn decode(mut file: &File, mut take: impl FnMut(&[f32])) -> Result<u32, String> {
    let source = file.rewind().and_then(|()| file.try_clone());
    let source = Box::new(source.map_err(|error| error.to_string())?);
    let stream = MediaSourceStream::new(source, Default::default());
    let mut reader = WavReader::try_new(stream, Default::default()).map_err(explained)?;

    let track = &reader.tracks()[0];
    let stated_frames = track.num_frames;
    let format = track.codec_params.as_ref().and_then(|it| it.audio());
    let format = format.ok_or("it has no sound")?;
    let rate = format.sample_rate.filter(|&rate| rate > 0);
    let rate = rate.ok_or("its sample rate is 0")?;
    let mut decoder = get_codecs()
        .make_audio_decoder(format, &Default::default())
        .map_err(|_| "its samples are in an encoding that is not supported")?;

    let (mut interleaved, mut means) = (Vec::<f32>::new(), Vec::new());
    let (mut frames, mut frame_bytes) = (0, 0);
    loop {
        let packet = match reader.next_packet() {
            Ok(Some(packet)) => packet,
            Ok(None) => break,
            // That is how a file of unknown length ends.
            Err(Error::IoError(error)) if error.kind() == ErrorKind::UnexpectedEof => break,
            Err(error) => return Err(explained(error)),
        };
        let decoded = decoder.decode(&packet).map_err(explained)?;
        let channels = decoded.spec().channels().count();
        decoded.copy_to_vec_interleaved(&mut interleaved);
        let mean = |frame: &[f32]| frame.iter().sum::<f32>() / channels as f32;
        means.clear();
        means.extend(interleaved.chunks_exact(channels).map(mean));
        if !means.iter().all(|x| x.is_finite()) {
            return Err("it has a sample that is NaN or infinite".into());
        }
        if frames == 0 {
            frame_bytes = packet.data.len().checked_div(means.len()).unwrap_or(0) as u64;
        }
        frames += means.len() as u64;
        take(&means);
    }
    match stated_frames {
        Some(stated) if frames < stated && !PLACEHOLDER_SIZES.contains(&(stated * frame_bytes)) => {
            Err(TRUNCATED.into())
        }
        _ => Ok(rate),
    }
}

fn explained(error: Error) -> String {
    match error {
        Error::IoError(error) if error.kind() == ErrorKind::UnexpectedEof => TRUNCATED.into(),
        Error::IoError(error) => error.to_string(),
        Error::DecodeError(reason) | Error::Unsupported(reason) => {
            format!("it is not a WAV file that can be read ({reason})")
        }
        other => other.to_string(),
    }
}
