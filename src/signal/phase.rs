//! A fraction of a turn in 64 bits, whose sums wrap and are exact.

use num_traits::Float;

use super::Sample;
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
        let step = T::from_constant(1.0 / STEPS_PER_TURN);
        T::from_i64(self.0).unwrap_or_default() * step
    }

    /// In radians: half an ulp below ½ turn is u/4 turns.
    pub const fn rounding<T: Sample>() -> f64 {
        (core::f64::consts::TAU / 4.0).next_up() * T::TABLES.roundoff
    }
}
