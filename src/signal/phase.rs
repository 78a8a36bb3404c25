//! A fraction of a turn in 64 bits, whose sums wrap and are exact.

use core::f64::consts::TAU;

use num_traits::Float;

use super::Sample;
use crate::budget::Bound;
use crate::domain::Turns;
use crate::function::Wrap;
use crate::precision::Digits147;

const STEPS_PER_TURN: f64 = (1_u128 << 64) as f64;

/// In steps of 2⁻⁶⁴ turn, from −½ turn up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Phase(i64);

impl Phase {
    /// The nearest step. Panics, naming the `quantity`, unless it is finite.
    #[inline]
    #[track_caller]
    pub fn new(turns: f64, quantity: &str) -> Self {
        assert!(
            turns.is_finite(),
            "an oscillator's {quantity} must be finite, and this is {turns}"
        );
        let steps = Float::round(Wrap::<Digits147, Turns>::eval(turns) * STEPS_PER_TURN);
        let size = steps.abs() as u64 as i64;
        Self(if steps < 0.0 {
            size.wrapping_neg()
        } else {
            size
        })
    }

    /// After `count` more of `step`.
    #[inline(always)]
    pub fn plus(self, count: u64, step: Self) -> Self {
        Self(self.0.wrapping_add(step.0.wrapping_mul(count as i64)))
    }

    /// In [−½, ½], off by at most [`rounding`](Self::rounding).
    #[inline(always)]
    pub fn turns<T: Sample>(self) -> T {
        let unused = const { Self::unused_bits::<T>() };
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
