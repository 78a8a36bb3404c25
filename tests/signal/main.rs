//! The oscillator and the discriminator.

mod discriminator;
mod modulation;
mod oscillator;

use std::ops::Range;

use tiered_trig::signal::Sample;

fn wide<T: Sample>(x: T) -> f64 {
    x.to_f64().unwrap()
}

/// `0..len` in pieces from empty to several blocks long.
fn cuts(len: usize, seed: u64) -> Vec<Range<usize>> {
    let (mut random, mut pieces, mut at) = (fastrand::Rng::with_seed(seed), Vec::new(), 0);
    while at < len {
        let longest = if random.bool() { 3 } else { 200 };
        let end = len.min(at + random.usize(..=longest));
        pieces.push(at..end);
        at = end;
    }
    pieces
}
