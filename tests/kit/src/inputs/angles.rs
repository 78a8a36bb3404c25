//! The arguments of the trigonometry. Symmetry covers a negative first one, except for acos.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

use fastrand::Rng;

use super::{Sampling, alone, closest};
use crate::{Pair, Unit, Width};

/// An optimised build sweeps this many times more densely.
const DENSITY: usize = if cfg!(debug_assertions) { 1 } else { 30 };

/// Where an arctangent or an arcsine can change formula.
pub const SEAMS: [f64; 6] = [SQRT_2 - 1.0, 0.5, FRAC_1_SQRT_2, 1.0, 2.0, SQRT_2 + 1.0];

/// A growing set of magnitudes.
pub struct Points {
    width: Width,
    rng: Rng,
    xs: Vec<f64>,
}

impl Points {
    pub fn new(width: Width) -> Self {
        Self {
            width,
            rng: Rng::with_seed(0x7219),
            xs: Vec::new(),
        }
    }

    /// One point in each of `count` equal parts of the interval.
    pub fn spread(&mut self, [from, to]: Pair, count: usize) -> &mut Self {
        let count = count * DENSITY;
        for part in 0..count {
            let fraction = (part as f64 + self.rng.f64()) / count as f64;
            self.xs.push(from + (to - from) * fraction);
        }
        self
    }

    /// The float nearest to `x`, and `count` on each side of it.
    pub fn around(&mut self, x: f64, count: usize) -> &mut Self {
        let (mut below, mut above) = (x, x);
        self.xs.push(x);
        for _ in 0..count {
            (below, above) = (self.width.next_down(below), self.width.next_up(above));
            self.xs.extend([below, above]);
        }
        self
    }

    pub fn random_bits(&mut self, count: usize) -> &mut Self {
        for _ in 0..count * DENSITY {
            self.xs.push(self.width.with_bits(self.rng.u64(..)));
        }
        self
    }

    /// Evenly in the logarithm.
    fn across_binades(&mut self, [from, to]: Pair, count: usize) -> &mut Self {
        for _ in 0..count * DENSITY {
            let exponent = from.log2() + self.rng.f64() * (to.log2() - from.log2());
            self.xs.push(exponent.exp2());
        }
        self
    }

    /// Zero, subnormals, the ends of the format, infinity and NaN.
    fn extremes(&mut self) -> &mut Self {
        let (step, normal) = (self.width.subnormal_step(), self.width.least_normal());
        let greatest = self.width.greatest();
        self.xs.push(f64::NAN);
        self.around(0.0, 8)
            .around(normal, 2)
            .around(normal.sqrt(), 2)
            .around(greatest, 2)
            .across_binades([step, 1024.0 * normal], 100)
    }

    pub fn sorted(&mut self) -> Vec<f64> {
        let mut xs: Vec<f64> = self.xs.iter().map(|&x| self.width.round(x).abs()).collect();
        xs.sort_by(f64::total_cmp);
        xs.dedup_by(|a, b| crate::same(*a, *b));
        xs
    }
}

pub fn angles(on: Sampling) -> Vec<Pair> {
    let Sampling { width, unit, .. } = on;
    let (turn, eighth) = (unit.turn(), unit.turn() / 8.0);
    let mut points = Points::new(width);
    points
        .extremes()
        .spread([0.0, turn / 4.0], 1000)
        .spread([turn / 4.0, 1.3 * turn], 700)
        .across_binades([1e-10, 1e20], 400)
        .random_bits(400);
    // Every seam, pole and zero is at a multiple of an eighth of a turn.
    for count in 1..=24 {
        points.around(f64::from(count) * eighth, 5);
    }
    for exponent in 1..40 {
        let offset = eighth * 0.5_f64.powi(exponent);
        for centre in [2.0 * eighth, 4.0 * eighth] {
            points.around(centre - offset, 0).around(centre + offset, 0);
        }
    }
    for &reach in on.reaches {
        points.around(reach, 5).around(2.0 * reach, 2);
        points.spread([0.0, reach], 150);
        points.spread([reach, 4.0 * reach], 30);
        for x in Points::new(Width::F64).spread([0.0, reach], 20).sorted() {
            points.around((x / eighth).round() * eighth, 2);
        }
        for offset in -8..=8 {
            points.around(((reach / eighth).round() + f64::from(offset)) * eighth, 2);
        }
    }
    if unit == Unit::Radians {
        points.xs.extend(closest::to_right_angles(width));
        // A cosine keeps its distance from 1. In integers, that takes a seam at a power of two.
        points.around(0.1, 1).across_binades([1e-4, 0.1], 100);
        for exponent in 1..28 {
            points.around(0.5_f64.powi(exponent), 1);
        }
    } else {
        // Exact points, and the last fractions, at every size where a float has few.
        for exponent in 0..66 {
            let power = 2_f64.powi(exponent);
            points.around(power, 2).around(power * 3.0 * eighth, 1);
        }
    }
    alone(points.sorted())
}

pub fn sines(Sampling { width, .. }: Sampling) -> Vec<Pair> {
    let mut points = Points::new(width);
    points
        .extremes()
        .spread([0.0, 1.0], 1500)
        .spread([0.98, 1.0], 300)
        .across_binades([1e-10, 1.0], 200)
        .random_bits(200)
        .around(1.0, 40);
    for seam in SEAMS {
        points.around(seam, 8);
    }
    let gaps = Points::new(width)
        .across_binades([width.epsilon(), 0.1], 200)
        .sorted();
    points.xs.extend(gaps.iter().map(|gap| 1.0 - gap));
    alone(points.sorted())
}

pub fn cosines(on: Sampling) -> Vec<Pair> {
    let sines = sines(on);
    let negated = sines.iter().rev().map(|&[x, y]| [-x, y]);
    negated.chain(sines.iter().copied()).collect()
}

pub fn slopes(Sampling { width, .. }: Sampling) -> Vec<Pair> {
    let mut points = Points::new(width);
    points
        .extremes()
        .spread([0.0, 1.0], 1200)
        .spread([1.0, 3.0], 700)
        .across_binades([1.0, 100.0], 400)
        .across_binades([1e-18, 1e18], 300)
        .random_bits(300);
    for seam in SEAMS {
        points.around(seam, 8);
    }
    alone(points.sorted())
}

/// As [y, x].
pub fn points_of_the_plane(Sampling { width, .. }: Sampling) -> Vec<Pair> {
    let (step, normal) = (width.subnormal_step(), width.least_normal());
    let greatest = width.greatest();
    let mut rng = Rng::with_seed(0xa7a2);
    let mut pairs = Vec::new();

    let sizes = [
        0.0,
        step,
        3.0 * step,
        normal / 3.0,
        normal,
        1e-30,
        0.3,
        1.0,
        1e30,
        greatest / 64.0,
        greatest / 1.5,
        greatest,
        f64::INFINITY,
        f64::NAN,
    ];
    for x in sizes.into_iter().flat_map(|x| [x, -x]) {
        pairs.extend(sizes.map(|y| [y, x]));
        // In degrees, angles below 10⁻³⁰/64 have a formula of their own.
        let mut ys = Points::new(width);
        for slope in SEAMS.into_iter().chain([1e-30 / 64.0]) {
            ys.around(slope * x.abs(), 3);
        }
        pairs.extend(ys.sorted().into_iter().map(|y| [y, x]));
    }
    let mut signed = |pair: Pair| [pair[0], if rng.bool() { pair[1] } else { -pair[1] }];
    let mut rng = Rng::with_seed(0xa7a3);
    for angle in Points::new(Width::F64).spread([0.0, 1.571], 2000).sorted() {
        let radius = (40.0 * rng.f64() - 20.0).exp2();
        pairs.push(signed([radius * angle.sin(), radius * angle.cos()]));
    }
    // Quotients that are subnormal or nearly so, from arguments of every size.
    let mut quotients = Points::new(width);
    for quotient in quotients.across_binades([step, 1e3 * normal], 200).sorted() {
        let x = greatest.powf(rng.f64().powi(3));
        pairs.push([quotient * x / (1.0 + 99.0 * rng.f64()), x]);
    }
    for _ in 0..300 * DENSITY {
        let [y, x] = [(); 2].map(|()| width.with_bits(rng.u64(..)).abs());
        let near = y * (8.0 * rng.f64() - 4.0).exp2();
        pairs.extend([[y, x], [y, near], [y, y]].map(&mut signed));
    }
    pairs
}
