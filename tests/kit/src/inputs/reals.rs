//! The arguments of the functions that have no angle.

use std::f64::consts::{E, SQRT_2};

use fastrand::Rng;

use super::{Sampling, alone};
use crate::{Function, Pair, Width};

const SAMPLES: usize = 250;

/// For a power of `base`: next to 0, at the seams, and at both ends of the range.
pub fn exponents(on: Sampling, base: f64) -> Vec<Pair> {
    with_special(on, |source| [source.exponents(base), decays()].concat())
}

/// Smoothers of one and five seconds at 48 kHz, and 16 steps an octave from 0.01 down.
pub fn decays() -> Vec<f64> {
    let falling = (0..16 * 56).map(|n| 0.01 * (-f64::from(n) / 16.0).exp2());
    let sizes = [1.0 / 48e3, 1.0 / 240e3, 1e-30, 1e-40, 1e-310];
    let signed = sizes.into_iter().chain(falling).flat_map(|x| [-x, x]);
    signed.collect()
}

/// Exponents of 2 in rising order, in steps of every size: around 0, the ends of the binades, the
/// powers of two at which a curve can change its formula, and a few other places.
pub fn rising_octaves() -> Vec<f64> {
    let powers = (0..52).map(|n| 0.5_f64.powi(n));
    let sizes = powers.clone().chain([0.0, 0.003, 0.11, 0.3, 0.71, 0.997]);
    let mut octaves = Vec::new();
    for centre in sizes.flat_map(|size| [-size, size]) {
        for distance in powers.clone().skip(12).step_by(4) {
            octaves.extend((-3..=3).map(|n| centre + f64::from(n) * distance / 3.0));
        }
    }
    octaves.sort_by(f64::total_cmp);
    octaves
}

/// Positive numbers of every size, most of them near 1.
pub fn bases(on: Sampling) -> Vec<Pair> {
    with_special(on, Source::bases)
}

/// Small and modest numbers.
pub fn slopes(on: Sampling) -> Vec<Pair> {
    with_special(on, Source::slopes)
}

/// Exponents of e, and small numbers of either sign.
pub fn exponents_near_zero(on: Sampling) -> Vec<Pair> {
    with_special(on, |source| [source.exponents(E), source.small()].concat())
}

/// Each of the [`bases`] less 1, and the same small numbers.
pub fn increments(on: Sampling) -> Vec<Pair> {
    with_special(on, |source| {
        let less_one = source.bases().into_iter().map(|x| x - 1.0);
        less_one.chain(source.small()).collect()
    })
}

pub fn powers(on: Sampling) -> Vec<Pair> {
    with_special_pairs(on, Source::powers)
}

pub fn sides(on: Sampling) -> Vec<Pair> {
    with_special_pairs(on, Source::sides)
}

fn with_special(on: Sampling, samples: impl Fn(&mut Source) -> Vec<f64>) -> Vec<Pair> {
    let source = &mut Source::new(on);
    alone([source.special(), samples(source)].concat())
}

fn with_special_pairs(on: Sampling, samples: fn(&mut Source) -> Vec<Pair>) -> Vec<Pair> {
    let source = &mut Source::new(on);
    let special = source.special();
    let row = |&x| special.iter().map(move |&y| [x, y]);
    special
        .iter()
        .flat_map(row)
        .chain(samples(source))
        .collect()
}

struct Source {
    format: Width,
    random: Rng,
}

impl Source {
    fn new(on: Sampling) -> Self {
        Self {
            format: on.width,
            random: Rng::with_seed(on.function as u64 - Function::Exp as u64),
        }
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.random.f64()
    }

    /// From 2^`low` to 2^`high`, evenly over the binades.
    fn size(&mut self, low: f64, high: f64) -> f64 {
        self.between(low, high).floor().exp2() * self.between(1.0, 2.0)
    }

    fn sign(&mut self) -> f64 {
        if self.random.bool() { 1.0 } else { -1.0 }
    }

    fn ends(&self) -> [f64; 3] {
        self.format.exponents().map(f64::from)
    }

    fn around(&self, seams: impl IntoIterator<Item = f64>) -> Vec<f64> {
        let neighbours = |x| [-1, 0, 1].map(|steps| self.format.beside(x, steps));
        seams.into_iter().flat_map(neighbours).collect()
    }

    fn special(&self) -> Vec<f64> {
        let [least, normal, _] = self.ends().map(f64::exp2);
        let (largest, even) = (
            self.format.beside(f64::INFINITY, -1),
            2.0 / self.format.epsilon(),
        );
        let finite = [
            0.0, least, normal, 0.01, 0.5881598, 1.0, 1.5, 2.0, 3.0, 1000.0, largest,
        ];
        let wholes = [even / 2.0 - 0.5, even - 1.0, even, f64::INFINITY, f64::NAN];
        finite
            .into_iter()
            .chain(wholes)
            .flat_map(|x| [x, -x])
            .collect()
    }

    fn exponents(&mut self, base: f64) -> Vec<f64> {
        let [least, normal, end] = self.ends().map(|exponent| exponent / base.log2());
        let seams = [-2.0, -1.0, 1.0, 2.0, 17.0, 2048.0].map(|n| n / base.log2());
        let mut inputs = self.around(seams.into_iter().chain([least, normal, end, 2048.0]));
        for _ in 0..SAMPLES {
            inputs.push(self.between(1.02 * least, 1.02 * end));
            inputs.push(self.sign() * self.size(-12.0, 4.0));
            inputs.push(self.sign() * self.size(-70.0, 13.0));
        }
        inputs
    }

    /// Most are near 1, where a logarithm's terms cancel.
    fn bases(&mut self) -> Vec<f64> {
        let [least, _, end] = self.ends();
        let cell_ends = (64..=128).map(|n| f64::from(n) / 64.0);
        let mut inputs = self.around(cell_ends.flat_map(|m| [m, m / 2.0]));
        for _ in 0..SAMPLES {
            inputs.push(self.size(least, end));
            inputs.push(1.0 + self.sign() * self.size(self.format.epsilon().log2(), -1.0));
            inputs.push(self.between(0.97, 1.05));
        }
        inputs
    }

    fn slopes(&mut self) -> Vec<f64> {
        let seams = (1..6).map(|n| f64::from(n) * 2_f64.ln() / 2.0);
        let mut inputs = self.around(seams.chain([0.125, 0.25, 0.5, 20.0]));
        for _ in 0..SAMPLES {
            inputs.push(self.size(self.ends()[0], 5.0));
            inputs.push(self.sign() * self.size(-10.0, 5.0));
            inputs.push(self.between(0.0, 0.7));
        }
        inputs
    }

    /// Up to ±1, where taking 1 off or adding it loses digits.
    fn small(&mut self) -> Vec<f64> {
        let digits = self.format.epsilon().log2();
        let seams = [digits - 2.0, -6.0, -1.0, 0.0].map(f64::exp2);
        let mut inputs = self.around(seams.into_iter().flat_map(|x| [x, -x]));
        for _ in 0..SAMPLES {
            inputs.push(self.sign() * self.size(self.ends()[0], 0.0));
            inputs.push(self.sign() * self.size(-9.0, 0.0));
            inputs.push(self.size(digits, 0.0) - 1.0);
        }
        inputs
    }

    /// Each base, with an exponent that takes it next to an end of the range, or anywhere.
    fn powers(&mut self) -> Vec<Pair> {
        let [least, normal, end] = self.ends();
        let mut pairs = Vec::from_iter(decays().into_iter().map(|y| [0.375, y]));
        for x in self.bases() {
            let x = self.format.round(x);
            let anywhere = self.between(least - 2.0, end + 2.0);
            let aims = [least, normal, normal + 0.99, end, end - 0.01, anywhere];
            let y = aims[self.random.usize(..aims.len())] / x.log2();
            pairs.push(match self.random.u8(..8) {
                0 => [-x, y.round()],
                1 => [x, self.sign() * self.size(-30.0, 3.0)],
                _ => [x, y],
            });
        }
        pairs
    }

    fn sides(&mut self) -> Vec<Pair> {
        let [least, normal, end] = self.ends();
        let largest = self.format.beside(f64::INFINITY, -1);
        let diagonal = self.around([largest / SQRT_2, 1.0 / SQRT_2]);
        let mut pairs: Vec<_> = diagonal.into_iter().map(|x| [x, x]).collect();
        for _ in 0..SAMPLES {
            for (low, high) in [(least, end), (least, normal + 2.0), (end - 2.0, end)] {
                let x = self.size(low, high);
                pairs.push([x, x * self.between(-1.0, 1.0)]);
            }
            pairs.push([self.size(-70.0, 0.0), self.size(0.0, 1.0)]);
        }
        pairs
    }
}
