//! WAV files for the tests, written byte by byte, in the forms that ordinary tools save.

#[derive(Clone, Copy, Debug)]
pub struct Form {
    /// 1 for integers, 3 for floats, 6 for A-law and 7 for µ-law.
    pub tag: u16,
    pub bits: u16,
    pub channels: u16,
    /// With these, the header is the extensible one.
    pub valid_bits: Option<u16>,
    /// Whole chunks, on either side of the samples.
    pub before: &'static [u8],
    pub after: &'static [u8],
    /// What stands for the size of the samples, where the writer did not know it.
    pub stated_size: Option<u32>,
}

pub const PLAIN: Form = Form {
    tag: 1,
    bits: 16,
    channels: 1,
    valid_bits: None,
    before: b"",
    after: b"",
    stated_size: None,
};

impl Form {
    pub const fn of(tag: u16, bits: u16) -> Self {
        Self { tag, bits, ..PLAIN }
    }

    /// A file at 8 kHz, with these interleaved samples as integers or floats.
    pub fn file(self, samples: &[f64]) -> Vec<u8> {
        let encoded = |&x: &f64| match (self.tag, self.bits) {
            (3, 32) => (x as f32).to_le_bytes().to_vec(),
            (3, _) => x.to_le_bytes().to_vec(),
            (_, 8) => vec![(128.0 + 128.0 * x).round() as u8],
            (_, bits) => {
                let word = (x * 2_f64.powi(31)).round() as i32;
                word.to_le_bytes()[4 - usize::from(bits.div_ceil(8))..].to_vec()
            }
        };
        self.around(&samples.iter().flat_map(encoded).collect::<Vec<_>>())
    }

    pub fn around(self, data: &[u8]) -> Vec<u8> {
        let size = self.stated_size.unwrap_or(data.len() as u32);
        let format = self.format();
        let format_size = (format.len() as u32).to_le_bytes();
        let head = [b"WAVEfmt ", &format_size[..], &format, self.before, b"data"].concat();
        let whole = size.saturating_add((head.len() + 4 + self.after.len()) as u32);
        let (whole, size) = (whole.to_le_bytes(), size.to_le_bytes());
        [b"RIFF", &whole[..], &head, &size, data, self.after].concat()
    }

    fn format(self) -> Vec<u8> {
        let (frame, rate) = (self.channels * self.bits.div_ceil(8), 8000);
        let per_second = u32::from(frame) * u32::from(rate);
        let (low, high) = (per_second as u16, (per_second >> 16) as u16);
        let tag = self.valid_bits.map_or(self.tag, |_| 0xfffe);
        let mut words = vec![tag, self.channels, rate, 0, low, high, frame, self.bits];
        match self.valid_bits {
            // The extension's size, no positions of speakers, and a GUID that begins with the tag.
            Some(valid) => words.extend([
                22, valid, 0, 0, self.tag, 0, 0, 0x0010, 0x0080, 0xaa00, 0x3800, 0x719b,
            ]),
            None if self.tag != 1 => words.push(0),
            None => {}
        }
        words.into_iter().flat_map(u16::to_le_bytes).collect()
    }
}
