//! A routine to measure: what it computes, on what type, and what it promises.

use std::f64::consts::{PI, TAU};

use astro_float::BigFloat;
use twofloat::TwoFloat;

use crate::oracle::{self, add, big, div, half_pi, mul, sub};
use crate::{Function, Unit, Width};

/// What an error is divided by before it is held to the bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Absolute,
    Relative,
    RelativeBelowOne,
}

impl Measure {
    pub fn label(self) -> &'static str {
        match self {
            Self::Absolute => "error",
            Self::Relative => "error / |exact|",
            Self::RelativeBelowOne => "error / min(1, |exact|)",
        }
    }
}

/// The name of `f32`, `f64` or `TwoFloat`.
pub fn type_name<T>() -> &'static str {
    let path = std::any::type_name::<T>();
    path.rsplit("::").next().unwrap_or(path)
}

pub struct Subject {
    /// `cos_52` for a classic routine, `cos_digits52` for a tier. It names the files.
    pub name: String,
    /// As it is written in Rust.
    pub title: String,
    /// The tenths of a digit of a tier.
    pub tier: Option<u32>,
    /// `Atan2` is that of the point on the unit circle in the direction of the argument.
    pub function: Function,
    /// Whether its argument is in eighths of a turn, as that of the guide's bare tangents is.
    pub takes_octants: bool,
    pub type_name: &'static str,
    pub width: Width,
    pub measure: Measure,
    pub digits: f64,
    /// The greatest |x| that it takes.
    pub reach: f64,
    pub eval: Box<dyn Fn([TwoFloat; 2]) -> TwoFloat>,
}

pub struct Sample {
    pub argument: TwoFloat,
    pub operands: [TwoFloat; 2],
    pub exact: BigFloat,
    pub result: TwoFloat,
    /// result − exact.
    pub error: BigFloat,
    /// The error in the subject's [`Measure`].
    pub scaled_error: f64,
}

impl Subject {
    pub fn bound(&self) -> f64 {
        10_f64.powf(-self.digits)
    }

    /// The arguments that a chart shows unless told otherwise.
    pub fn usual_range(&self) -> (f64, f64) {
        let reach = match self.function {
            _ if self.takes_octants => 1.0,
            Function::Asin | Function::Acos => 1.0,
            Function::Atan => 5.0,
            Function::Atan2 => PI,
            _ => TAU,
        };
        (-reach, reach)
    }

    pub fn sample(&self, argument: TwoFloat) -> Sample {
        let operands = if self.function == Function::Atan2 {
            let (y, x) = argument.hi().sin_cos();
            [y, x].map(|side| self.width.round(side).into())
        } else {
            [argument; 2]
        };
        let [mut first, second] = operands.map(big);
        if self.takes_octants {
            first = mul(&first, &mul(&half_pi(), &big(0.5)));
        }
        let exact = (self.function.contract().precise)(&first, &second, Unit::Radians);
        let result = (self.eval)(operands);
        let error = sub(&big(result), &exact);
        let scale = match self.measure {
            Measure::Absolute => big(1.0),
            Measure::Relative => exact.abs(),
            Measure::RelativeBelowOne => exact.abs().min(&big(1.0)),
        };
        // A result too small to hold the digits may be off by one step more.
        let allowance = div(&big(self.width.subnormal_step()), &big(self.bound()));
        let scaled_error = oracle::to_f64(&div(&error, &add(&scale, &allowance)));
        Sample {
            argument,
            operands,
            exact,
            result,
            error,
            scaled_error,
        }
    }

    /// Up to `points` evenly spaced arguments of its type, in the part of `range` that it takes.
    pub fn arguments(&self, (from, to): (f64, f64), points: usize) -> Vec<f64> {
        let reach = self.reach.min(self.width.greatest());
        let (from, to) = (from.max(-reach), to.min(reach));
        let round_down = |x| match self.width.round(x) {
            nearest if nearest > x => self.width.next_down(nearest),
            nearest => nearest,
        };
        let (from, to) = (-round_down(-from), round_down(to));
        let mut arguments: Vec<f64> = (0..points)
            .map(|index| index as f64 / (points - 1) as f64)
            // Weighting the ends cannot overflow, as their difference can.
            .map(|t| self.width.round(from * (1.0 - t) + to * t))
            .filter(|x| (from..=to).contains(x))
            .collect();
        arguments.sort_by(f64::total_cmp);
        arguments.dedup();
        arguments
    }
}
