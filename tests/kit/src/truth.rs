//! The true result of one call, and how far another result is from keeping the contract.

use std::f64::consts::PI;

use crate::contract::{Case, Measure};
use crate::oracle::{big, mul, two_words};
use crate::{Function, Group, Pair, Unit, Width, max_error, same};

/// Above this precision, an `f32` result may add its final rounding.
pub const F32_ARITHMETIC_UP_TO: u32 = 60;

#[derive(Clone, Debug)]
pub struct Truth {
    /// Its value is the exact result, if there is one.
    pub case: Case,
    pub is_exact: bool,
    /// A power of two that keeps the value, its low word and its error finite and normal. The
    /// next five fields are multiplied by it.
    magnifier: f64,
    words: Pair,
    /// How far `words` may be off.
    doubt: f64,
    /// What *e* is a fraction of.
    scale: f64,
    allowance: f64,
    final_rounding: f64,
    /// Whether the error is relative, which fixes the sign, of a zero too.
    is_relative: bool,
    range: Pair,
    /// From this precision on, the result keeps its distance from 1.
    keeps_distance_from: u32,
}

/// How far a quick value may be off: `std`'s own error, and a change of unit's roundings.
fn doubt(case: Case) -> f64 {
    let is_radians = case.unit == Unit::Radians;
    let ulps = match case.function.group() {
        Group::OfAngles | Group::Inverses if is_radians => 1.0,
        Group::Companions => 5.0,
        _ => 3.0,
    };
    // glibc's reduction keeps too few bits for the floats closest to a multiple of π/2.
    let is_reduced = is_radians && case.function.takes_angle() && case.x.abs() > 1.0;
    let reduction = match is_reduced {
        true => 1e-26 * (1.0 + case.value * case.value),
        false => 0.0,
    };
    ulps * f64::EPSILON * case.value.abs() + reduction + 64.0 * f64::from_bits(1)
}

impl Truth {
    pub fn new(function: Function, width: Width, unit: Unit, arguments: Pair) -> Self {
        const MAGNIFIER: f64 = f64::from_bits((1023 + 200) << 52);
        let contract = function.contract();
        let mut case = Case::new(function, width, unit, arguments);
        let exact = (contract.exact)(case);
        case.value = exact.unwrap_or(case.value);
        let magnifier = match case.value.abs() {
            ..1e-200 => MAGNIFIER,
            1e200.. => 1.0 / MAGNIFIER,
            _ => 1.0,
        };
        let is_angle = matches!(contract.measure, Measure::Angle | Measure::AroundTheCircle);
        let mut truth = Self {
            case,
            is_exact: exact.is_some(),
            magnifier,
            words: [case.value * magnifier, 0.0],
            doubt: exact.map_or_else(|| doubt(case) * magnifier, |_| 0.0),
            scale: magnifier,
            allowance: 0.0,
            final_rounding: 0.0,
            is_relative: match contract.measure {
                Measure::Absolute | Measure::AroundTheCircle => false,
                Measure::Sine => case.x.abs() <= unit.turn() / 4.0,
                _ => true,
            },
            range: match is_angle {
                true => contract.range.map(|turns| width.round(turns * unit.turn())),
                false => contract.range,
            },
            keeps_distance_from: (contract.keeps_distance_from)(case).unwrap_or(u32::MAX),
        };
        // The scale needs only a few digits, which a tiny or an overflowed value may lack.
        if truth.is_relative && truth.doubt >= 1e-9 * truth.words[0].abs() {
            truth.refine();
        }
        truth.set_allowances();
        truth
    }

    fn set_allowances(&mut self) {
        let (case, one) = (self.case, self.magnifier);
        let size = self.words[0].abs() - self.doubt;
        let roundoff = case.width.epsilon() / 2.0;
        let binade = f64::from_bits(size.to_bits() & f64::INFINITY.to_bits());
        let measure = case.function.contract().measure;
        self.scale = match measure {
            _ if !self.is_relative => one,
            Measure::Angle => size.min(case.unit.per_radian() * one),
            Measure::Logarithm => size.min(one),
            _ => size,
        };
        (self.allowance, self.final_rounding) = match measure {
            Measure::Logarithm if size > one => (2.0 * roundoff * size, 0.0),
            Measure::AroundTheCircle => (0.0, roundoff * size),
            _ if !self.is_relative => (0.0, 0.0),
            _ if size < case.width.least_normal() * one => (case.width.subnormal_step() * one, 0.0),
            _ if case.function.is_trigonometry() => (0.0, roundoff * binade),
            _ => (0.0, roundoff * size),
        };
    }

    /// Takes the value from arbitrary precision. Returns whether the quick one was within its doubt.
    pub fn refine(&mut self) -> bool {
        if self.doubt == 0.0 {
            return true;
        }
        let Case { x, y, unit, .. } = self.case;
        let value = (self.case.function.contract().precise)(&big(x), &big(y), unit);
        let (quick, doubt) = (self.words[0], self.doubt);
        (self.words, self.doubt) = (two_words(&mul(&value, &big(self.magnifier))), 0.0);
        self.set_allowances();
        quick.is_infinite() || self.distance([quick / self.magnifier, 0.0]) <= doubt
    }

    /// The value in its format. After [`refine`](Self::refine) it is correctly rounded.
    pub fn rounded(&self) -> f64 {
        match self.is_exact {
            true => self.case.value,
            false => (self.case.width).round((self.words[0] + self.words[1]) / self.magnifier),
        }
    }

    /// log₂ of the value's size.
    pub fn octaves(&self) -> f64 {
        self.words[0].abs().log2() - self.magnifier.log2()
    }

    /// What *e* is a fraction of.
    pub fn scale(&self) -> f64 {
        self.scale / self.magnifier
    }

    /// How `result` breaks the contract at a precision of `tenths`, if it does.
    #[inline]
    pub fn fault(&mut self, result: f64, tenths: u32) -> Option<&'static str> {
        let rule = self.broken_rule(result);
        if rule.is_some() || self.is_exact {
            return rule;
        }
        if self.surely(|truth| truth.error([result, 0.0], tenths) > max_error(tenths)) {
            return Some("breaks the contract's bound");
        }
        (self.surely(|truth| truth.loses_distance(result, tenths)))
            .then_some("loses its distance from 1")
    }

    /// Arbitrary precision is slow, and needed only where the doubt leaves a charge open.
    #[inline]
    pub fn surely(&mut self, is_guilty: impl Fn(&Self) -> bool) -> bool {
        is_guilty(self) && {
            self.refine();
            is_guilty(self)
        }
    }

    /// Where that is promised, the distance is right to 2% and two ulps, and on the right side.
    #[inline]
    pub fn loses_distance(&self, result: f64, tenths: u32) -> bool {
        tenths >= self.keeps_distance_from && {
            let from_one = (self.words[0] - 1.0) + self.words[1];
            let ulp = self.case.width.epsilon() * if from_one < 0.0 { 0.5 } else { 1.0 };
            self.distance([result, 0.0]) > 0.02 * from_one.abs() + 2.0 * ulp
                || (result - 1.0) * from_one < 0.0
        }
    }

    /// The rule that `result` breaks, other than the bound.
    #[inline]
    pub fn broken_rule(&self, result: f64) -> Option<&'static str> {
        let value = self.case.value;
        if self.is_exact {
            let is_right = same(result, value) || same(-result, value) && self.has_either_sign();
            (!is_right).then_some("is not exact")
        } else if !(self.range[0] <= result && result <= self.range[1]) {
            Some("is out of range")
        } else {
            let is_flipped = result.is_sign_negative() != value.is_sign_negative();
            (self.is_relative && is_flipped).then_some("has the wrong sign")
        }
    }

    /// A zero of `Sinc`, and a zero or a half turn that `Wrap` has had to reduce.
    fn has_either_sign(&self) -> bool {
        let Case { x, value, .. } = self.case;
        match self.case.function {
            Function::Sinc => value == 0.0,
            Function::Wrap => x != value && (value == 0.0 || value.abs() == self.range[1]),
            _ => false,
        }
    }

    /// Magnified, and with the doubt added.
    #[inline]
    fn distance(&self, [high, low]: Pair) -> f64 {
        let (one, [true_high, true_low]) = (self.magnifier, self.words);
        let apart = (high * one - true_high) + (low * one - true_low);
        self.doubt
            + if high.is_infinite() {
                // It stands for the least number that rounds to it.
                let width = self.case.width;
                (width.greatest() * one * (1.0 + width.epsilon() / 4.0) - true_high.abs()).max(0.0)
            } else if self.case.function == Function::Wrap && apart.abs() > PI * one {
                // Next to opposite ends, both differences are exact.
                let (end, side) = (PI.copysign(high), high.signum());
                ((high - end) - (true_high + end) - true_low - side * twofloat::consts::TAU.lo())
                    .abs()
            } else {
                apart.abs()
            }
    }

    /// The least *e* that admits `result`, the sum of two words, with the allowances of a tier.
    #[inline]
    pub fn error(&self, result: Pair, tenths: u32) -> f64 {
        let distance = self.distance(result);
        if distance.is_nan() {
            return f64::INFINITY;
        }
        let is_widened = self.case.width == Width::F32 && tenths > F32_ARITHMETIC_UP_TO;
        let allowance = match result[0].is_finite() {
            true => self.allowance + f64::from(is_widened) * self.final_rounding,
            false => 0.0,
        };
        let error = (distance - allowance).max(0.0) / self.scale;
        match self.case.function {
            // Its absolute error has no allowance.
            Function::Sin => error.max(distance / self.magnifier),
            _ => error,
        }
    }

    /// The error as the manual counts digits: relative for a ratio, and else absolute, in radians.
    pub fn plain_error(&self, result: f64) -> f64 {
        let unit = match self.case.function.contract().measure {
            Measure::Relative | Measure::Logarithm => self.scale,
            Measure::Angle => self.case.unit.per_radian() * self.magnifier,
            _ => self.magnifier,
        };
        self.distance([result, 0.0]) / unit
    }

    /// Whether a finite `result` is further off than the function's own `bound` says.
    pub fn exceeds(&self, result: f64, bound: f64) -> bool {
        let stated = match self.case.function.contract().measure {
            Measure::Relative => bound * self.scale + self.allowance,
            _ => bound * self.magnifier,
        };
        result.is_finite() && self.distance([result, 0.0]) > stated
    }
}
