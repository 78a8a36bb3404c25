//! The test signal. It is made with `std`, so that it shares no fault with the receiver.

use std::f64::consts::TAU;
use std::io::{self, Read};

use tiered_trig::complex::Complex;

use crate::options::Options;
use crate::receiver::DEVIATION;

/// In hertz.
pub const TONE: f64 = 1e3;

/// One second of a fully modulated tone. Where the rate has room for it, a station that is twice as
/// strong plays another, 400 kHz below.
pub fn test_signal(&Options { rate, offset, .. }: &Options) -> impl Read + use<> {
    let neighbour = if rate >= 800e3 { 80.0 } else { 0.0 };
    let sample = move |n: u32| {
        let time = f64::from(n) / rate;
        let station = |carrier: f64, tone: f64| {
            Complex::cis(TAU * carrier * time + DEVIATION / tone * (TAU * tone * time).sin())
        };
        let z = 40.0 * station(offset, TONE) + neighbour * station(offset - 400e3, 1700.0);
        [z.re, z.im].map(|part| (part + 127.5).round() as u8)
    };
    Bytes((0..rate as u32).flat_map(sample))
}

struct Bytes<I>(I);

impl<I: Iterator<Item = u8>> Read for Bytes<I> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let pairs = buffer.iter_mut().zip(&mut self.0);
        Ok(pairs.map(|(place, byte)| *place = byte).count())
    }
}
