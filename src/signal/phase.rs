//! A fraction of a turn in 64 bits, whose sums wrap and are exact.

use core::f64::consts::TAU;
use core::iter::zip;

use super::{IN_INTEGERS, Sample};
use crate::budget::Bound;
use crate::integer::Binary;
use crate::run::on_widest_vectors;

const STEPS_PER_TURN: f64 = (1_u128 << 64) as f64;

/// In steps of 2⁻⁶⁴ turn, from −½ turn up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Phase(i64);

impl Phase {
    /// The nearest step. Panics, naming the `quantity`, unless it is finite.
    #[inline]
    #[track_caller]
    pub fn new(turns: f64, quantity: &str) -> Self {
        if const { cfg!(microcontroller) } {
            // Formatting a float takes 20 KB of flash, and comparing one may take software.
            let is_finite = turns.split().1 < <f64 as Binary>::INFINITY;
            assert!(
                is_finite,
                "an oscillator's frequency and phase must be finite"
            );
            return Self::nearest(turns);
        }
        assert!(
            turns.is_finite(),
            "an oscillator's {quantity} must be finite, and this is {turns}"
        );
        Self::nearest(turns)
    }

    /// The nearest step, with halves away from zero. NaN and infinity give 0, as whole turns do.
    #[inline(always)]
    pub fn nearest(turns: f64) -> Self {
        // |turns| = m·2^(field − 1086), which is m·2^(field − 1022) steps. Whole turns shift out.
        let bits = turns.to_bits();
        let (field, m) = (bits << 1 >> 53, bits << 11 | 1 << 63);
        let (left, right) = (field.wrapping_sub(1022), 1021_u64.wrapping_sub(field));
        let whole_steps = if left < 64 { m << left } else { 0 };
        let half_steps = if right < 64 { m >> right } else { 0 };
        let size = ((whole_steps | half_steps >> 1) + (half_steps & 1)) as i64;
        let sign = bits as i64 >> 63;
        Self((size ^ sign).wrapping_sub(sign))
    }

    /// After `count` more of `step`.
    #[inline(always)]
    pub fn plus(self, count: u64, step: Self) -> Self {
        Self(self.0.wrapping_add(step.0.wrapping_mul(count as i64)))
    }

    /// Writes to `turns` each phase from this one on, where a step is `step` plus its deviation.
    /// Returns the phase after them.
    #[inline(always)]
    pub fn walk<T: Sample, W: Sample>(
        mut self,
        step: Self,
        deviations: &[T],
        scratch: &mut [Self],
        turns: &mut [W],
    ) -> Self {
        on_widest_vectors(
            #[inline(always)]
            move || {
                // Only the middle loop waits for itself, so the other two run on vectors.
                for (next, deviation) in zip(&mut *scratch, deviations) {
                    *next = step.plus(1, Self::nearest(deviation.widened()));
                }
                for next in &mut *scratch {
                    (*next, self) = (self, self.plus(1, *next));
                }
                for (turns, phase) in zip(turns, scratch) {
                    *turns = phase.turns();
                }
                self
            },
        )
    }

    /// In [−½, ½], off by at most [`rounding`](Self::rounding).
    #[inline(always)]
    pub fn turns<T: Sample>(self) -> T {
        let unused = const { Self::unused_bits::<T>() };
        if const { IN_INTEGERS } {
            return match const { size_of::<T>() == 4 } {
                true => bytemuck::cast(f32::of_fraction(self.0)),
                false => bytemuck::cast(f64::of_fraction(self.0)),
            };
        }
        let steps = match unused {
            32 => T::from_i32((self.0 >> 32) as i32),
            _ => T::from_i64(self.0),
        };
        steps.unwrap_or_default() * T::from_constant((1_u64 << unused) as f64 / STEPS_PER_TURN)
    }

    /// An `f32` has no use for the low word, and vectors and small cores convert only 32 bits.
    const fn unused_bits<T>() -> u32 {
        64 - 8 * size_of::<T>() as u32
    }

    /// In radians. Half an ulp below ½ turn is u/4 turns.
    pub const fn rounding<T: Sample>() -> Bound {
        let unused = (1_u64 << Self::unused_bits::<T>()) as f64 / STEPS_PER_TURN;
        Bound::new(T::TABLES.roundoff / 4.0 + unused).times(TAU.next_up())
    }
}
