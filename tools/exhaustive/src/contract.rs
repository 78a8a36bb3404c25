//! What the contract asks of each result.

use std::f64::consts::TAU;
use std::fmt;

use tiered_trig::internals::Unit;
use tiered_trig::internals::choice::Function;

/// The bits of an error as an `f32`. Broken rules rank above every error.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score(i32);

impl Score {
    const OUT_OF_RANGE: Self = Self(i32::MAX - 3);
    const INEXACT: Self = Self(i32::MAX - 2);
    const WRONG_NAN: Self = Self(i32::MAX - 1);
    pub const ASYMMETRIC: Self = Self(i32::MAX);

    /// NaN for a broken rule.
    pub fn error(self) -> f64 {
        f32::from_bits(self.0 as u32).into()
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::OUT_OF_RANGE => f.write_str("outside the range"),
            Self::INEXACT => f.write_str("misses an exact point"),
            Self::WRONG_NAN => f.write_str("NaN is missing or out of place"),
            Self::ASYMMETRIC => f.write_str("not symmetric"),
            _ => write!(f, "error {:.4e}", self.error()),
        }
    }
}

/// For a block of arguments that are not negative, or of acos at any.
#[derive(Default)]
pub struct Expected {
    exact: Vec<f64>,
    /// One over what the error is relative to, or 0 where the result must be exact.
    scale: Vec<f64>,
    least: f32,
    greatest: f32,
    /// 1 if the absolute error is bounded too, with no allowance.
    absolute: f64,
}

impl Expected {
    /// `exact` gives each value, in `unit`, and whether the result must be just that.
    #[inline(always)]
    pub fn fill(
        &mut self,
        (function, unit): (Function, Unit),
        xs: &[f32],
        exact: impl Fn(usize) -> (f64, bool),
    ) {
        let (turn, all) = (unit.per_turn(), f64::INFINITY);
        let (quarter, half, radian) = (turn / 4.0, turn / 2.0, turn / TAU);
        // The error is relative up to the argument `relative_to`, and the result `cap`.
        let (least, greatest, relative_to, cap) = match function {
            Function::Sin => (-1.0, 1.0, quarter, all),
            Function::Cos => (-1.0, 1.0, -all, all),
            Function::Tan => (-all, all, all, all),
            Function::Asin | Function::Atan => (0.0, quarter, all, radian),
            Function::Acos | Function::Atan2 => (0.0, half, all, radian),
        };
        (self.least, self.greatest) = (least as f32, greatest as f32);
        self.absolute = f64::from(matches!(function, Function::Sin | Function::Cos));
        self.exact.resize(xs.len(), 0.0);
        self.scale.resize(xs.len(), 0.0);
        let (values, scales) = (&mut self.exact[..xs.len()], &mut self.scale[..xs.len()]);
        for i in 0..xs.len() {
            let (value, is_pinned) = exact(i);
            let size = if value.abs() < cap { value.abs() } else { cap };
            let weight = if f64::from(xs[i]) <= relative_to {
                size
            } else {
                1.0
            };
            values[i] = value;
            scales[i] = if is_pinned | (xs[i] == 0.0) {
                0.0
            } else {
                1.0 / weight
            };
        }
    }

    /// Scores the `results` for the arguments from `start` on, and returns the worst.
    pub fn score(
        &self,
        start: usize,
        results: &[f32],
        rounds_last: bool,
        scores: &mut [Score],
    ) -> Score {
        let final_rounding = if rounds_last {
            f64::from(f32::EPSILON) / 2.0
        } else {
            0.0
        };
        let subnormal_step = f64::from(f32::from_bits(1));
        let (least, greatest, absolute) = (self.least, self.greatest, self.absolute);
        let expected = self.exact[start..].iter().zip(&self.scale[start..]);
        let mut worst = 0;
        for ((&result, (&exact, &scale)), score) in results.iter().zip(expected).zip(scores) {
            let distance = (f64::from(result) - exact).abs();
            let is_subnormal = exact.abs() < f64::from(f32::MIN_POSITIVE);
            let allowance =
                final_rounding * exact.abs() + if is_subnormal { subnormal_step } else { 0.0 };
            let (relative, absolute) = ((distance - allowance) * scale, distance * absolute);
            let error = if absolute > relative {
                absolute
            } else {
                relative
            };
            let is_exact = result.to_bits() == (exact as f32).to_bits();
            let wrong_sign = (least == 0.0) & result.is_sign_negative();
            *score = if result.is_nan() != exact.is_nan() {
                Score::WRONG_NAN
            } else if result.is_nan() | (scale == 0.0) & is_exact {
                Score(0)
            } else if scale == 0.0 {
                Score::INEXACT
            } else if (result < least) | (result > greatest) | wrong_sign {
                Score::OUT_OF_RANGE
            } else {
                Score((error as f32).to_bits() as i32)
            };
            worst = worst.max(score.0);
        }
        Score(worst)
    }
}
