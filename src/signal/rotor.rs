//! Points on the unit circle at an even pace: a short table, turned by one fresh point per block.
//!
//! Sample j of a block is cis(start)·cis(j·step). Each factor comes straight from an exact phase, so
//! no error carries over from one sample or block to the next.

use core::f64::consts::SQRT_2;
use core::marker::PhantomData;

use super::Sample;
use super::phase::Phase;
use crate::budget::Bound;
use crate::domain::{Reduction, Turns};
use crate::function::SinCos;
use crate::plan::{Circular, circular};
use crate::precision::Precision;
use crate::run::on_widest_vectors;

/// Blocks of `N` samples, computed in `W` from sines and cosines at the precision `Q`.
#[derive(Clone)]
pub struct Rotor<W, Q, const N: usize> {
    /// cis(j·step), for j below `known`. Entries are made as they are first needed, so that a
    /// frequency that changes at every sample costs one point per sample.
    cosines: [W; N],
    sines: [W; N],
    known: usize,
    /// The sine and cosine at the start of this block, if any of it is `used`.
    start: (W, W),
    used: usize,
    precision: PhantomData<Q>,
}

impl<W: Sample, Q: Precision, const N: usize> Rotor<W, Q, N> {
    /// The error of a sample's sine or cosine.
    pub const BOUND: Bound = {
        let phase = Bound::new(Phase::rounding::<W>());
        if N == 1 {
            // No precision is finer than the finest, so only its plan's proved error leaves room.
            let plan = circular::<W, W>(Circular::SinCos, Q::TENTHS, Reduction::Exact, W::FUSES);
            Bound::new(plan.error).plus(phase)
        } else {
            let point = SinCos::<Q, Turns>::bound::<W>().plus(phase);
            // Two points are each off by √2 times that. The product of their errors is far below
            // one rounding, and each part of the product has three, of at most u each.
            let roundings = Bound::new(W::TABLES.roundoff).times(4.0);
            point.times(2.0 * SQRT_2.next_up()).plus(roundings)
        }
    };

    pub fn new() -> Self {
        Self {
            cosines: [W::one(); N],
            sines: [W::zero(); N],
            known: 1,
            start: (W::zero(), W::one()),
            used: 0,
            precision: PhantomData,
        }
    }

    /// For a phase that has jumped: a new block starts.
    #[inline]
    pub fn restart(&mut self) {
        self.used = 0;
    }

    /// For another step.
    #[inline]
    pub fn retune(&mut self) {
        (self.used, self.known) = (0, 1);
    }

    /// Leaves the blocks where `count` samples would have. `phase` is the one after them.
    pub fn skip(&mut self, count: u64, phase: Phase, step: Phase) {
        self.used = (self.used + (count % N as u64) as usize) % N;
        self.start = Self::sin_cos(phase.plus((self.used as u64).wrapping_neg(), step));
    }

    /// The sine and cosine at `phase`.
    #[inline(always)]
    pub fn next<T: Sample>(&mut self, phase: Phase, step: Phase) -> (T, T) {
        let mut sample = [(T::zero(), T::zero())];
        self.within_block(phase, step, &mut sample, &|out, point| *out = point);
        sample[0]
    }

    /// Hands each of `out` its sine and cosine, from `phase` on.
    #[inline(always)]
    pub fn run<T: Sample, Out>(
        &mut self,
        phase: Phase,
        step: Phase,
        out: &mut [Out],
        write: impl Fn(&mut Out, (T, T)),
    ) {
        on_widest_vectors(
            #[inline(always)]
            || {
                let (mut phase, mut out) = (phase, out);
                while !out.is_empty() {
                    let count = out.len().min(N - self.used);
                    let (block, later) = out.split_at_mut(count);
                    if count == N {
                        // The same, where the compiler knows the length and unrolls the loop.
                        self.within_block(phase, step, &mut block[..N], &write);
                    } else {
                        self.within_block(phase, step, block, &write);
                    }
                    (phase, out) = (phase.plus(count as u64, step), later);
                }
            },
        );
    }

    #[inline(always)]
    fn within_block<T: Sample, Out>(
        &mut self,
        phase: Phase,
        step: Phase,
        out: &mut [Out],
        write: &impl Fn(&mut Out, (T, T)),
    ) {
        let (from, to) = (self.used, self.used + out.len());
        if from == 0 {
            self.start = Self::sin_cos(phase);
        }
        if self.known < to {
            self.extend_table(to, step);
        }
        self.used = to % N;
        turn(
            self.start,
            &self.sines[from..to],
            &self.cosines[from..to],
            out,
            write,
        );
    }

    #[inline(never)]
    fn extend_table(&mut self, len: usize, step: Phase) {
        for j in self.known..len {
            (self.sines[j], self.cosines[j]) = Self::sin_cos(Phase::default().plus(j as u64, step));
        }
        self.known = len;
    }

    #[inline(always)]
    fn sin_cos(phase: Phase) -> (W, W) {
        SinCos::<Q, Turns>::eval(phase.turns())
    }
}

/// The sums of angles: sin(a + b) and cos(a + b) for each b of the table.
#[inline(always)]
fn turn<W: Sample, T: Sample, Out>(
    (sin_a, cos_a): (W, W),
    sines: &[W],
    cosines: &[W],
    out: &mut [Out],
    write: &impl Fn(&mut Out, (T, T)),
) {
    for (j, out) in out.iter_mut().enumerate() {
        let sin = sin_a * cosines[j] + cos_a * sines[j];
        let cos = cos_a * cosines[j] - sin_a * sines[j];
        write(out, (in_range(sin), in_range(cos)));
    }
}

/// Limited to [−1, 1], which only brings it closer, and rounded.
#[inline(always)]
fn in_range<W: Sample, T: Sample>(x: W) -> T {
    let x = if x < W::one() { x } else { W::one() };
    T::rounded(if x > -W::one() { x } else { -W::one() }.widened())
}
