//! The contract, in a form that is quick to check for many plans.

use std::f64::consts::{LN_10, LOG2_E, LOG10_E};

const ROUNDOFF: f64 = f32::EPSILON as f64 / 2.0;
/// The least subnormal.
const STEP: f64 = f32::from_bits(1) as f64;
/// From here on a number rounds to infinity.
const END: f64 = f32::MAX as f64 * (1.0 + ROUNDOFF / 2.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Exp,
    Exp2,
    Exp10,
    Ln,
    Log2,
    Log10,
    Tanh,
    Pow,
    Hypot,
}

use Function::{Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};

impl Function {
    pub fn shows_polynomial(self, x: f32) -> bool {
        match self {
            Ln | Log2 | Log10 => x >= 0.0,
            Tanh => (1e-6..20.0).contains(&x.abs()),
            _ => (1e-9..256.0).contains(&x.abs()),
        }
    }

    /// The true value, and whether the contract asks for it exactly.
    fn truth(self, x: f64, y: f64) -> (f64, bool) {
        let is_power_of_two = x.to_bits() << 12 == 0;
        match self {
            Exp | Exp2 | Exp10 if x.abs() > 200.0 => {
                (if x < 0.0 { 0.0 } else { f64::INFINITY }, true)
            }
            Exp | Exp2 | Exp10 if x.abs() < 1e-20 => (1.0, x == 0.0),
            Exp => (x.exp(), false),
            Exp2 => (x.exp2(), x.fract() == 0.0),
            Exp10 => ((x * LN_10).exp(), false),
            Ln | Log2 | Log10 if x < 0.0 => (f64::NAN, true),
            Ln => (x.ln(), false),
            Log2 if is_power_of_two => (x.log2(), true),
            Log2 => (x.ln() * LOG2_E, false),
            Log10 => (x.ln() * LOG10_E, false),
            Tanh => (x.tanh(), x.abs() >= 20.0),
            Pow => (x.powf(y), y == 0.0 || x == 1.0),
            Hypot => (x.hypot(y), x == 0.0 || y == 0.0),
        }
    }
}

/// A result's error is (|result − value| − allowance)·weight. The weight of an exact one is infinite.
pub struct Truths {
    values: Vec<f64>,
    allowances: Vec<f64>,
    weights: Vec<f64>,
    is_logarithm: bool,
    is_bounded: bool,
    pub has_subnormal: bool,
}

impl Truths {
    pub fn of(function: Function, xs: &[f32], ys: &[f32]) -> Self {
        let mut truths = Self {
            values: vec![0.0; xs.len()],
            allowances: vec![0.0; xs.len()],
            weights: vec![f64::INFINITY; xs.len()],
            is_logarithm: matches!(function, Ln | Log2 | Log10),
            is_bounded: function == Tanh,
            has_subnormal: false,
        };
        for (at, (&x, &y)) in xs.iter().zip(ys).enumerate() {
            let (value, is_exact) = function.truth(x.into(), y.into());
            let size = value.abs();
            truths.values[at] = value;
            if is_exact || !(1e-60..1e60).contains(&size) {
                truths.values[at] = (value as f32).into();
            } else if truths.is_logarithm && size > 1.0 {
                (truths.allowances[at], truths.weights[at]) = (2.0 * ROUNDOFF * size, 1.0);
            } else {
                let is_subnormal = size < f64::from(f32::MIN_POSITIVE);
                truths.has_subnormal |= is_subnormal && size > STEP / 4.0;
                truths.allowances[at] = if is_subnormal { STEP } else { 0.0 };
                truths.weights[at] = 1.0 / size;
            }
        }
        truths
    }

    /// In the terms of the bound. It is infinite where another rule is broken.
    #[inline(always)]
    fn error(&self, rounding: f64, result: f32, value: f64, allowance: f64, weight: f64) -> f64 {
        let result = f64::from(result);
        let is_same = (result.to_bits() == value.to_bits()) | result.is_nan() & value.is_nan();
        let has_wrong_sign = result.is_sign_negative() != value.is_sign_negative();
        let is_broken = result.is_nan() | has_wrong_sign | self.is_bounded & (result.abs() > 1.0);
        // An infinite result stands for the nearest number that rounds to it.
        let is_infinite = result.is_infinite();
        let size = if is_infinite {
            END.max(value.abs())
        } else {
            result.abs()
        };
        let rounding = if is_infinite | (allowance > 0.0) {
            0.0
        } else {
            rounding
        };
        let error = ((size - value.abs()).abs() - allowance) * weight - rounding;
        match (is_same, is_broken | weight.is_infinite()) {
            (true, _) => 0.0,
            (false, true) => f64::INFINITY,
            (false, false) => error,
        }
    }

    /// The position and the size of the greatest error, if that is above `worst`.
    pub fn worse_than(&self, worst: f64, tenths: u32, results: &[f32]) -> Option<(usize, f64)> {
        let rounding = if tenths > 60 { ROUNDOFF } else { 0.0 };
        let errors = || {
            let rows = results
                .iter()
                .zip(&self.values)
                .zip(&self.allowances)
                .zip(&self.weights);
            rows.map(|(((&result, &value), &allowance), &weight)| {
                self.error(rounding, result, value, allowance, weight)
            })
        };
        if !errors().fold(false, |found, error| found | (error > worst)) {
            return None;
        }
        errors().enumerate().max_by(|a, b| a.1.total_cmp(&b.1))
    }
}
