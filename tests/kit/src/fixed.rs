//! The contract in fixed point, where a result is a whole number of steps.

use crate::Function::{self, Acos, Asin, Atan2, Cos, Exp2, Log2, Sin};
use crate::contract::Measure;
use crate::truth::Truth;
use crate::{Pair, Unit, Width, max_error};

/// The true result of one call, in steps. Its digits are those of `std`'s `f64`.
#[derive(Clone, Copy, Debug)]
pub struct FixedTruth {
    value: f64,
    /// What *e* is a fraction of.
    scale: f64,
    /// Results saturate at ± this.
    greatest: f64,
    is_exact: bool,
    is_pole: bool,
}

impl FixedTruth {
    /// For the `fixed` crate's type of so many `bits` and this `step`, on the arguments' values.
    pub fn of_type(function: Function, unit: Unit, bits: u32, step: f64, [x, y]: Pair) -> Self {
        let x = match function {
            Asin | Acos => x.clamp(-1.0, 1.0),
            Log2 => x.max(0.0),
            _ => x,
        };
        let truth = Truth::new(function, Width::F64, unit, [x, y]);
        let (value, greatest) = (truth.case.value / step, f64::from(u32::MAX >> (33 - bits)));
        Self {
            value: value.clamp(-greatest, greatest),
            scale: (truth.scale() / step).min(greatest),
            greatest,
            is_exact: truth.is_exact && (value.is_infinite() || value.fract() == 0.0),
            is_pole: function == Function::Tan && value.is_infinite(),
        }
    }

    /// For the module `fixed` in words of so many `bits`, on the arguments' steps.
    pub fn of_module(function: Function, bits: u32, [x, y]: Pair) -> Self {
        let (one, octave) = (f64::from(1_u32 << (bits - 1)), f64::from(1 << 26));
        // The steps of 1, in the argument and in the result.
        let (unit, argument, result) = match function {
            Sin | Cos => (Unit::Turns, 2.0 * one, one),
            Atan2 => (Unit::Turns, 1.0, 2.0 * one),
            Log2 => (Unit::Radians, one, octave),
            Exp2 => (Unit::Radians, octave, one),
            _ => (Unit::Radians, 1.0, 1.0),
        };
        let truth = Self::of_type(function, unit, bits, 1.0 / result, [x / argument, y]);
        let scale = match function.contract().measure {
            Measure::Relative => truth.scale,
            Measure::Angle => unit.per_radian() * result,
            _ => result,
        };
        Self { scale, ..truth }
    }

    /// How `result` breaks the contract at a precision of `tenths`, if it does.
    pub fn fault(&self, result: f64, tenths: u32) -> Option<&'static str> {
        let distance = (result - self.value).abs();
        match distance {
            _ if result.abs() > self.greatest => Some("is MIN, which cannot be negated"),
            // A pole has no sign.
            _ if self.is_pole => (result.abs() < self.greatest).then_some("is not saturated"),
            1.0.. if self.is_exact => Some("is not exact"),
            _ => (distance > max_error(tenths) * self.scale + 1.0).then_some("breaks the bound"),
        }
    }

    #[track_caller]
    pub fn check(&self, result: impl Into<f64>, tenths: u32, input: impl std::fmt::Debug) {
        let result = result.into();
        if let Some(fault) = self.fault(result, tenths) {
            panic!("{result} for {input:?} at Digits<{tenths}> {fault}: {self:?}");
        }
    }

    /// As a share of the scale.
    pub fn error(&self, result: f64) -> f64 {
        (result - self.value).abs() / self.scale
    }
}
