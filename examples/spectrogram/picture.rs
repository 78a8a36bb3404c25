//! From levels to a PNG file of 256 shades.

use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

use crate::analysis::FLOOR;

/// From the floor up. Each is lighter than the last, so the picture reads in grey too.
const COLOURS: [[f32; 3]; 6] = [
    [0.0, 0.0, 0.0],
    [45.0, 15.0, 110.0],
    [150.0, 35.0, 120.0],
    [230.0, 80.0, 60.0],
    [250.0, 175.0, 45.0],
    [255.0, 250.0, 210.0],
];

/// Red, green and blue for each shade.
fn palette() -> Vec<u8> {
    let steps = 255 / (COLOURS.len() - 1);
    let colour = |shade: usize| {
        let (from, to) = (COLOURS[shade / steps], COLOURS[shade.div_ceil(steps)]);
        let along = (shade % steps) as f32 / steps as f32;
        [0, 1, 2].map(|part| (from[part] + along * (to[part] - from[part])) as u8)
    };
    (0..=255).flat_map(colour).collect()
}

/// There must be a column. The first level of each goes at the bottom.
pub fn write(path: &Path, columns: &[Vec<f32>]) -> Result<(), png::EncodingError> {
    let (width, height) = (columns.len(), columns[0].len());
    // The cast saturates, so a level above 0 dB has the palest shade.
    let shade = |level: f32| (255.0 * (1.0 - level / FLOOR)).round() as u8;
    let row = |bin: usize| columns.iter().map(move |column| shade(column[bin]));
    let shades: Vec<u8> = (0..height).rev().flat_map(row).collect();

    let file = BufWriter::new(File::create(path)?);
    let mut encoder = png::Encoder::new(file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette());
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&shades)?;
    writer.finish()
}
