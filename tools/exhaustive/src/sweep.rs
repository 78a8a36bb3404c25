//! Runs every job over one binade, a block at a time, so that they share the oracle's work.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::Range;

use tiered_trig::InstructionSet;
use tiered_trig::internals::Unit;
use tiered_trig::internals::choice::Function;

use crate::contract::{Expected, Score};
use crate::coverage::Coverage;
use crate::jobs::{ATAN2_RADIUS, INFINITY, Job, NARROW_TENTHS, UNITS};
use crate::oracle::{Rotation, arcs};

const BLOCK: usize = 1024;
const SIGN: u32 = 1 << 31;
/// Work that [`Coverage`] calls redundant is still done in one block of so many.
const THINNING: usize = 32;

/// A job's worst score, and the arguments that gave it.
#[derive(Clone, Copy, Default)]
pub struct Worst {
    pub score: Score,
    pub at: [f32; 2],
    pub checked: u64,
}

impl Worst {
    pub fn merge(&mut self, other: Self) {
        let checked = self.checked + other.checked;
        if other.score > self.score {
            *self = other;
        }
        self.checked = checked;
    }
}

pub struct Sweep<'a> {
    jobs: &'a [Job],
    sets: [InstructionSet; 2],
    pub worst: Vec<Worst>,
    xs: Vec<f32>,
    thorough: bool,
    coverage: Vec<Coverage>,
    is_thinned_out: bool,
    expected: Expected,
    buffers: [Vec<f32>; 4],
    scores: Vec<Score>,
}

impl<'a> Sweep<'a> {
    /// `jobs` are sorted by function and unit.
    pub fn new(jobs: &'a [Job], sets: [InstructionSet; 2], thorough: bool) -> Self {
        Self {
            jobs,
            sets,
            worst: vec![Worst::default(); jobs.len()],
            xs: Vec::new(),
            thorough,
            coverage: Vec::new(),
            is_thinned_out: false,
            expected: Expected::default(),
            buffers: std::array::from_fn(|_| vec![0.0; BLOCK]),
            scores: vec![Score::default(); BLOCK],
        }
    }

    /// Every `stride`-th magnitude with this exponent field, from the first.
    pub fn binade(&mut self, exponent: u32, stride: usize) {
        let step = stride as f64 * 2.0_f64.powi(exponent.max(1) as i32 - 150);
        let mut rotations = UNITS.map(|unit| Rotation::new(unit, step, BLOCK));
        let (first, end) = (exponent << 23, (exponent + 1) << 23);
        self.coverage = Coverage::of(self.jobs, exponent as i32 - 127);
        let (mut xs, mut angles) = (Vec::new(), Vec::new());
        for (block, start) in (first..end).step_by(BLOCK * stride).enumerate() {
            let len = ((end - start) as usize).div_ceil(stride).min(BLOCK);
            xs.clear();
            xs.extend((0..len as u32).map(|i| f32::from_bits(start + i * stride as u32)));
            self.xs.clone_from(&xs);
            self.is_thinned_out = !self.thorough && block % THINNING != 0;
            for (unit, rotation) in UNITS.into_iter().zip(&mut rotations) {
                self.circular(&xs, unit, rotation);
            }
            self.inverse(&xs, &mut angles);
        }
    }

    fn group(&self, function: Function, unit: Unit) -> Range<usize> {
        let key = |job: &Job| (job.function as u8, job.unit as u8);
        let wanted = (function as u8, unit as u8);
        self.jobs.partition_point(|job| key(job) < wanted)
            ..self.jobs.partition_point(|job| key(job) <= wanted)
    }

    fn has_any(&self, functions: &[Function]) -> bool {
        let has = |&function| UNITS.iter().any(|&u| !self.group(function, u).is_empty());
        functions.iter().any(has)
    }

    fn circular(&mut self, xs: &[f32], unit: Unit, rotation: &mut Rotation) {
        if !self.has_any(&[Function::Sin, Function::Cos, Function::Tan]) {
            return;
        }
        rotation.fill(xs);
        let (sin, cos) = (&rotation.sines[..xs.len()], &rotation.cosines[..xs.len()]);
        let on_axis = |i: usize| (sin[i] == 0.0) | (cos[i] == 0.0);
        let is_exact = unit != Unit::Radian;
        let on_diagonal = |i: usize| is_exact & ((sin[i].abs() - cos[i].abs()).abs() < 1e-12);
        self.check((Function::Sin, unit), [xs; 2], |i| (sin[i], on_axis(i)));
        self.check((Function::Cos, unit), [xs; 2], |i| (cos[i], on_axis(i)));
        self.check((Function::Tan, unit), [xs; 2], |i| {
            (sin[i] / cos[i], on_axis(i) | on_diagonal(i))
        });
    }

    fn inverse(&mut self, xs: &[f32], angles: &mut Vec<f64>) {
        let minus: Vec<f32> = xs.iter().map(|x| -x).collect();
        if self.has_any(&[Function::Asin, Function::Acos]) {
            arcs(f64::asin, xs, 1.0, angles);
            self.reflected(Function::Asin, [xs; 2], angles, (0.0, 1.0), 1.0);
            self.reflected(Function::Acos, [xs; 2], angles, (FRAC_PI_2, -1.0), 1.0);
            self.reflected(Function::Acos, [&minus; 2], angles, (FRAC_PI_2, 1.0), 1.0);
        }
        if self.has_any(&[Function::Atan]) {
            arcs(f64::atan, xs, 1.0, angles);
            self.reflected(Function::Atan, [xs; 2], angles, (0.0, 1.0), 1.0);
        }
        if self.has_any(&[Function::Atan2]) && (xs[0] <= ATAN2_RADIUS || !xs[0].is_finite()) {
            arcs(f64::atan, xs, f64::from(ATAN2_RADIUS).recip(), angles);
            let (right, left) = ([ATAN2_RADIUS; BLOCK], [-ATAN2_RADIUS; BLOCK]);
            for (arguments, reflection) in [
                ([xs, &right], (0.0, 1.0)),
                ([&right, xs], (FRAC_PI_2, -1.0)),
                ([&right, &minus], (FRAC_PI_2, 1.0)),
                ([xs, &left], (PI, -1.0)),
            ] {
                self.reflected(Function::Atan2, arguments, angles, reflection, ATAN2_RADIUS);
            }
        }
    }

    /// Expects base + sign·angle in each unit, exactly at the magnitude `pinned` and at infinity.
    fn reflected(
        &mut self,
        function: Function,
        arguments: [&[f32]; 2],
        angles: &[f64],
        (base, sign): (f64, f64),
        pinned: f32,
    ) {
        let xs = self.xs.clone();
        let angles = &angles[..xs.len()];
        for unit in UNITS {
            let per_radian = unit.per_turn() / TAU;
            self.check((function, unit), arguments, |i| {
                let is_pinned = (xs[i] == pinned) | xs[i].is_infinite();
                ((base + sign * angles[i]) * per_radian, is_pinned)
            });
        }
    }

    #[inline(always)]
    fn check(
        &mut self,
        (function, unit): (Function, Unit),
        arguments: [&[f32]; 2],
        exact: impl Fn(usize) -> (f64, bool),
    ) {
        let group = self.group(function, unit);
        let is_due = |&coverage| !self.is_thinned_out || coverage != Coverage::Sampled;
        if self.coverage[group.clone()].iter().any(is_due) {
            self.expected.fill((function, unit), &self.xs, exact);
            self.run(group, arguments);
        }
    }

    /// The part of the block that `job` serves. Every job serves NaN.
    fn served(&self, job: &Job) -> Range<usize> {
        let (first, last) = (*job.inputs.start(), *job.inputs.end());
        let up_to = |bits| self.xs.partition_point(|x| x.to_bits() <= bits);
        let (low, high) = (self.xs[0].to_bits(), self.xs[self.xs.len() - 1].to_bits());
        match () {
            () if low >= INFINITY && last < INFINITY => up_to(INFINITY)..self.xs.len(),
            () if low >= INFINITY || first <= low && high <= last => 0..self.xs.len(),
            () if last < low || high < first => 0..0,
            () => self.xs.partition_point(|x| x.to_bits() < first)..up_to(last),
        }
    }

    fn run(&mut self, group: Range<usize>, [a, b]: [&[f32]; 2]) {
        let [mut results, mut scored, mut mirror, mut mirrored] = std::mem::take(&mut self.buffers);
        mirror.clear();
        // Over most binades all tables give the same bits, which need scoring only once.
        let mut last_scored = None;
        for index in group {
            let job = &self.jobs[index];
            let coverage = if self.is_thinned_out {
                self.coverage[index]
            } else {
                Coverage::BothSigns
            };
            if coverage == Coverage::Sampled {
                continue;
            }
            let part = self.served(job);
            if part.is_empty() {
                continue;
            }
            let (len, b) = (part.len(), &b[part.clone()]);
            let rounds_last = job.tenths > NARROW_TENTHS;
            job.evaluate(self.sets, [&a[part.clone()], b], &mut results[..len]);
            let score = match last_scored {
                Some((key, score))
                    if key == (part.start, len, rounds_last)
                        && !differ(&results[..len], &scored, 0) =>
                {
                    score
                }
                _ => {
                    self.expected
                        .score(part.start, &results[..len], rounds_last, &mut self.scores)
                }
            };
            last_scored = Some(((part.start, len, rounds_last), score));
            std::mem::swap(&mut results, &mut scored);

            let worst = &mut self.worst[index];
            worst.checked += len as u64;
            if score > worst.score {
                let at = self.scores.iter().position(|&s| s == score).unwrap_or(0);
                (worst.score, worst.at) = (score, [a[part.start + at], b[at]]);
            }
            if job.function != Function::Acos && coverage == Coverage::BothSigns {
                if mirror.is_empty() {
                    mirror.extend(a.iter().map(|a| -a));
                }
                job.evaluate(self.sets, [&mirror[part.clone()], b], &mut mirrored[..len]);
                worst.checked += len as u64;
                let flip = if job.function == Function::Cos {
                    0
                } else {
                    SIGN
                };
                if differ(&mirrored[..len], &scored, flip) {
                    let differs = |&i: &usize| differ(&mirrored[i..=i], &scored[i..], flip);
                    let at = (0..len).find(differs).unwrap_or(0);
                    (worst.score, worst.at) = (Score::ASYMMETRIC, [a[part.start + at], b[at]]);
                }
            }
        }
        self.buffers = [results, scored, mirror, mirrored];
    }
}

/// Whether some pair is neither two NaNs nor the same bits but for `flip`.
pub fn differ(left: &[f32], right: &[f32], flip: u32) -> bool {
    let difference = |(a, b): (&f32, &f32)| match a.is_nan() & b.is_nan() {
        true => 0,
        false => a.to_bits() ^ b.to_bits() ^ flip,
    };
    left.iter()
        .zip(right)
        .map(difference)
        .fold(0, |all, bits| all | bits)
        != 0
}
