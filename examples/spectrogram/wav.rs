//! WAV files, which `symphonia` decodes a few samples at a time.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek};
use std::ops::RangeInclusive;
use std::path::Path;

use symphonia::core::errors::Error;
use symphonia::core::formats::FormatReader;
use symphonia::core::io::{MediaSourceStream, ReadOnlySource};
use symphonia::default::{formats::WavReader, get_codecs};

const TRUNCATED: &str = "it ends too soon to be a whole WAV file";
/// A program that writes to a pipe cannot know the size of its data. Some state about 2 GiB.
const PLACEHOLDER_SIZES: RangeInclusive<u64> = 0x7ffe_0000..=0x8000_0000;
/// The tags of integers, floats, A-law, µ-law and the extensible header.
const UNCOMPRESSED: [u16; 5] = [1, 3, 6, 7, EXTENSIBLE];
const EXTENSIBLE: u16 = 0xfffe;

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
    rewindable().map_err(|error| error.to_string())
}

/// The start of the file, to the end of its format chunk, and where that chunk's fields begin.
fn head(mut file: &File) -> io::Result<(Vec<u8>, usize)> {
    let (mut chunk, mut fields, mut next) = ([0; 8], 0, 12);
    while !chunk.starts_with(b"fmt ") {
        file.seek(io::SeekFrom::Start(next))?;
        file.read_exact(&mut chunk)?;
        if !chunk[..4].iter().all(|byte| (b' '..=b'~').contains(byte)) {
            return Err(ErrorKind::InvalidData.into());
        }
        let size = u32::from_le_bytes([chunk[4], chunk[5], chunk[6], chunk[7]]);
        fields = next + 8;
        next = fields + u64::from(size).next_multiple_of(2);
    }
    let mut head = Vec::new();
    file.rewind()?;
    file.take(next).read_to_end(&mut head)?;
    Ok((head, fields as usize))
}

/// Rewrites a format chunk as that of one channel whose samples fill their bytes, and gives the true
/// number of channels. `symphonia` refuses other sizes of sample, and channels that it has no name for.
fn as_one_channel(fields: &mut [u8]) -> Result<usize, String> {
    let (words, _) = fields.as_chunks_mut::<2>();
    let [tag, channels, _, _, _, _, frame_bytes, bits, extension @ ..] = words else {
        return Ok(1);
    };
    let [format, count, stated, size] =
        [*tag, *channels, *frame_bytes, *bits].map(u16::from_le_bytes);
    let bytes = size.div_ceil(8);
    if !UNCOMPRESSED.contains(&format) {
        return Ok(1);
    } else if stated == 0 || count.checked_mul(bytes) != Some(stated) {
        return Err(format!(
            "its header contradicts itself: {count} × {size} bits are not a frame of {stated} bytes"
        ));
    }
    [*channels, *frame_bytes, *bits] = [1, bytes, bytes.saturating_mul(8)].map(u16::to_le_bytes);
    if let (EXTENSIBLE, [_, _, speakers, more_speakers, ..]) = (format, extension) {
        [*speakers, *more_speakers] = [[0; 2]; 2];
    }
    Ok(count.into())
}

/// Hands the mean of the channels to `take`, from the start, and gives the sample rate.
pub fn decode(mut file: &File, mut take: impl FnMut(&[f32])) -> Result<u32, String> {
    // Whatever else is wrong with the header, the decoder has better words for it.
    let (mut head, fields) = head(file).unwrap_or_default();
    let channels = as_one_channel(&mut head[fields..])?;
    let rest = file.seek(io::SeekFrom::Start(head.len() as u64));
    let rest = rest
        .and_then(|_| file.try_clone())
        .map_err(|error| error.to_string())?;
    let source = ReadOnlySource::new(io::Cursor::new(head).chain(rest));
    let stream = MediaSourceStream::new(Box::new(source), Default::default());
    let mut reader = WavReader::try_new(stream, Default::default()).map_err(explained)?;

    let track = &reader.tracks()[0];
    let stated_samples = track.num_frames;
    let format = track.codec_params.as_ref().and_then(|it| it.audio());
    let format = format.ok_or("it has no sound")?;
    let rate = format.sample_rate.filter(|&rate| rate > 0);
    let rate = rate.ok_or("its sample rate is 0")?;
    let mut decoder = get_codecs()
        .make_audio_decoder(format, &Default::default())
        .map_err(|_| "its samples are in an encoding that is not supported")?;

    let (mut fresh, mut interleaved, mut means) = (Vec::<f32>::new(), Vec::new(), Vec::new());
    let (mut samples, mut sample_bytes) = (0, 0);
    loop {
        let packet = match reader.next_packet() {
            Ok(Some(packet)) => packet,
            Ok(None) => break,
            // That is how a file of unknown length ends.
            Err(Error::IoError(error)) if error.kind() == ErrorKind::UnexpectedEof => break,
            Err(error) => return Err(explained(error)),
        };
        let decoded = decoder.decode(&packet).map_err(explained)?;
        decoded.copy_to_vec_interleaved(&mut fresh);
        // A packet may end within a frame.
        interleaved.extend(&fresh);
        let mean = |frame: &[f32]| frame.iter().sum::<f32>() / channels as f32;
        means.clear();
        means.extend(interleaved.chunks_exact(channels).map(mean));
        interleaved.drain(..means.len() * channels);
        if !means.iter().all(|x| x.is_finite()) {
            return Err("it has a sample that is NaN or infinite".into());
        }
        if samples == 0 {
            sample_bytes = packet.data.len().checked_div(fresh.len()).unwrap_or(0) as u64;
        }
        samples += fresh.len() as u64;
        take(&means);
    }
    match stated_samples {
        Some(stated)
            if samples < stated && !PLACEHOLDER_SIZES.contains(&(stated * sample_bytes)) =>
        {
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
