//! Points on the unit circle at an even pace: a short table, turned by one fresh point per block.
//!
//! Sample j of a block is cis(start)·cis(j·step). Each factor comes straight from an exact phase, so
//! no error carries over from one sample or block to the next.
//!
//! Some indices have a limit that changes nothing. It leaves no bounds to check, and so keeps the
//! formatting of a panic out of a firmware.

use core::f64::consts::SQRT_2;
use core::iter::zip;
use core::marker::PhantomData;

use super::phase::Phase;
use super::{IN_INTEGERS, Sample};
use crate::budget::Bound;
use crate::domain::{Reduction, Turns};
use crate::function::{Sin, SinCos};
use crate::plan::{Circular, circular};
use crate::precision::Precision;
use crate::run::on_widest_vectors;

/// So many blocks get their starts at once, in one vector.
const GROUP: usize = if cfg!(vectors) { 8 } else { 1 };

/// So many modulated samples go through each step together.
const STRETCH: usize = if cfg!(vectors) { 256 } else { 4 };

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
        let phase = Phase::rounding::<W>();
        if N == 1 && Q::TENTHS == W::FINEST_TENTHS {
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
        if const { IN_INTEGERS } {
            let (sin, cos) = Self::sin_cos(phase);
            return (T::rounded(sin.widened()), T::rounded(cos.widened()));
        }
        if self.used == 0 {
            self.start = Self::sin_cos(phase);
        }
        let mut sample = [(T::zero(), T::zero())];
        self.continue_block(step, &mut sample, &|out, point| *out = point);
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
        if const { IN_INTEGERS } {
            let mut phase = phase;
            for out in out {
                write(out, self.next(phase, step));
                phase = phase.plus(1, step);
            }
            return;
        }
        on_widest_vectors(
            #[inline(always)]
            || {
                let (head, rest) = out.split_at_mut(out.len().min((N - self.used) % N));
                self.continue_block(step, head, &write);
                let mut phase = phase.plus(head.len() as u64, step);
                for group in rest.chunks_mut(N * GROUP) {
                    let (mut sines, mut cosines) = ([W::zero(); GROUP], [W::zero(); GROUP]);
                    for k in 0..GROUP {
                        (sines[k], cosines[k]) = Self::sin_cos(phase);
                        phase = phase.plus(N as u64, step);
                    }
                    for (k, block) in group.chunks_mut(N).enumerate() {
                        let (Some(&sin), Some(&cos)) = (sines.get(k), cosines.get(k)) else {
                            break;
                        };
                        (self.start, self.used) = ((sin, cos), 0);
                        // The first is the same, but the compiler knows its length.
                        match block.first_chunk_mut::<N>() {
                            Some(whole) => self.continue_block(step, whole, &write),
                            None => self.continue_block(step, block, &write),
                        }
                    }
                }
            },
        );
    }

    /// Hands each of `out` its sine, and its cosine if `COSINES`, from `phase` on, with each step
    /// changed by its deviation. No table helps here. Returns the phase after them.
    #[inline(always)]
    pub fn modulate<T: Sample, Out, const COSINES: bool>(
        &mut self,
        mut phase: Phase,
        step: Phase,
        deviations: &[T],
        out: &mut [Out],
        write: impl Fn(&mut Out, (T, T)),
    ) -> Phase {
        let (mut sines, mut cosines) = ([W::zero(); STRETCH], [W::zero(); STRETCH]);
        let mut phases = [Phase::default(); STRETCH];
        for (deviations, out) in zip(deviations.chunks(STRETCH), out.chunks_mut(STRETCH)) {
            let (sines, cosines) = (&mut sines[..out.len()], &mut cosines[..out.len()]);
            phase = phase.walk(step, deviations, &mut phases[..out.len()], sines);
            match const { COSINES } {
                true => SinCos::<Q, Turns>::eval_in_place(sines, cosines),
                false => Sin::<Q, Turns>::eval_in_place(sines),
            }
            for (out, (sin, cos)) in zip(out, zip(sines, cosines)) {
                write(out, (T::rounded(sin.widened()), T::rounded(cos.widened())));
            }
            self.restart();
        }
        phase
    }

    /// For no more samples than the block has left.
    #[inline(always)]
    fn continue_block<T: Sample, Out>(
        &mut self,
        step: Phase,
        out: &mut [Out],
        write: &impl Fn(&mut Out, (T, T)),
    ) {
        let (from, to) = (self.used % N, self.used + out.len());
        self.used = to % N;
        if self.known < to {
            self.extend_table(to, step);
        }
        let (sines, cosines) = (&self.sines[from..], &self.cosines[from..]);
        turn(self.start, sines, cosines, out, write);
    }

    #[inline(never)]
    fn extend_table(&mut self, len: usize, step: Phase) {
        for j in self.known..len.min(N) {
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
    for ((out, &sin_b), &cos_b) in out.iter_mut().zip(sines).zip(cosines) {
        let sin = sin_a * cos_b + cos_a * sin_b;
        let cos = cos_a * cos_b - sin_a * sin_b;
        write(out, (T::rounded(sin.widened()), T::rounded(cos.widened())));
    }
}
