//! A routine to measure: what it computes, on what type, and what it promises.

use std::f64::consts::{PI, TAU};

use astro_float::{BigFloat, RoundingMode::ToEven};
use twofloat::TwoFloat;

use crate::oracle::{self, BITS, big, half_pi};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Sin,
    Cos,
    Tan,
    /// tan(x·π/4), which the guide's bare tangents compute.
    TanOfOctants,
    Asin,
    Acos,
    Atan,
    /// Of the point on the unit circle in the direction x.
    Atan2,
}

impl Function {
    /// The arguments that a chart shows unless told otherwise.
    pub fn usual_range(self) -> (f64, f64) {
        match self {
            Self::Sin | Self::Cos | Self::Tan => (-TAU, TAU),
            Self::TanOfOctants | Self::Asin | Self::Acos => (-1.0, 1.0),
            Self::Atan => (-5.0, 5.0),
            Self::Atan2 => (-PI, PI),
        }
    }

    /// Only `Atan2` reads the second operand.
    fn exact(self, operands: [TwoFloat; 2]) -> BigFloat {
        let [first, second] = operands.map(big);
        let tan = |right_angle| {
            let (sin, cos) = oracle::sin_cos(&first, &right_angle);
            sin.div(&cos, BITS, ToEven)
        };
        match self {
            Self::Sin => oracle::sin_cos(&first, &half_pi()).0,
            Self::Cos => oracle::sin_cos(&first, &half_pi()).1,
            Self::Tan => tan(half_pi()),
            Self::TanOfOctants => tan(big(2.0)),
            Self::Asin => oracle::asin(&first),
            Self::Acos => oracle::acos(&first),
            Self::Atan => oracle::atan2(&first, &big(1.0)),
            Self::Atan2 => oracle::atan2(&first, &second),
        }
    }
}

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

/// A number type, as far as a measurement cares.
#[derive(Clone, Copy)]
pub struct Format {
    pub name: &'static str,
    pub largest: f64,
    pub subnormal_step: f64,
    pub round: fn(f64) -> f64,
    pub round_down: fn(f64) -> f64,
}

pub trait Number: From<TwoFloat> + Into<TwoFloat> + 'static {
    const FORMAT: Format;
}

impl Number for f32 {
    const FORMAT: Format = Format {
        name: "f32",
        largest: f32::MAX as f64,
        subnormal_step: f32::from_bits(1) as f64,
        round: |x| f64::from(x as f32),
        round_down: |x| {
            let nearest = x as f32;
            f64::from(if f64::from(nearest) > x {
                nearest.next_down()
            } else {
                nearest
            })
        },
    };
}

impl Number for f64 {
    const FORMAT: Format = Format {
        name: "f64",
        largest: f64::MAX,
        subnormal_step: f64::from_bits(1),
        round: |x| x,
        round_down: |x| x,
    };
}

impl Number for TwoFloat {
    const FORMAT: Format = Format {
        name: "TwoFloat",
        ..f64::FORMAT
    };
}

pub struct Subject {
    /// `cos_52` for a classic routine, `cos_digits52` for a tier. It names the files.
    pub name: String,
    /// As it is written in Rust.
    pub title: String,
    /// The tenths of a digit of a tier.
    pub tier: Option<u32>,
    pub function: Function,
    pub format: Format,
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

    pub fn sample(&self, argument: TwoFloat) -> Sample {
        let operands = if self.function == Function::Atan2 {
            let (y, x) = argument.hi().sin_cos();
            [y, x].map(|side| (self.format.round)(side).into())
        } else {
            [argument; 2]
        };
        let exact = self.function.exact(operands);
        let result = (self.eval)(operands);
        let error = big(result).sub(&exact, BITS, ToEven);
        let scale = match self.measure {
            Measure::Absolute => big(1.0),
            Measure::Relative => exact.abs(),
            Measure::RelativeBelowOne => exact.abs().min(&big(1.0)),
        };
        // A result too small to hold the digits may be off by one step more.
        let allowance = big(self.format.subnormal_step).div(&big(self.bound()), BITS, ToEven);
        let scaled_error =
            oracle::to_f64(&error.div(&scale.add(&allowance, BITS, ToEven), BITS, ToEven));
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
        let reach = self.reach.min(self.format.largest);
        let (from, to) = (from.max(-reach), to.min(reach));
        let (from, to) = (
            -(self.format.round_down)(-from),
            (self.format.round_down)(to),
        );
        let mut arguments: Vec<f64> = (0..points)
            .map(|index| index as f64 / (points - 1) as f64)
            // Weighting the ends cannot overflow, as their difference can.
            .map(|t| (self.format.round)(from * (1.0 - t) + to * t))
            .filter(|x| (from..=to).contains(x))
            .collect();
        arguments.sort_by(f64::total_cmp);
        arguments.dedup();
        arguments
    }
}
