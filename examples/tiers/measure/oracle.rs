//! Exact values, from arbitrary-precision arithmetic.

use astro_float::{BigFloat, Consts, RoundingMode, Sign};

use super::function::Function;

pub(super) const BITS: usize = 128;
pub(super) const ROUNDING: RoundingMode = RoundingMode::ToEven;

/// A value to 31 digits, as the unevaluated sum `high + low`.
#[derive(Clone, Copy, Debug)]
pub struct Exact {
    pub high: f64,
    pub low: f64,
}

impl Exact {
    pub(super) fn of(value: &BigFloat) -> Self {
        let high = to_f64(value);
        let low = to_f64(&value.sub(&BigFloat::from_f64(high, BITS), BITS, ROUNDING));
        Self { high, low }
    }
}

pub struct Oracle(Consts);

impl Default for Oracle {
    fn default() -> Self {
        Self(Consts::new().expect("there is memory for a few constants"))
    }
}

impl Oracle {
    /// `function(first)`, or `atan2(first, second)`, for finite arguments other than zero.
    pub fn eval(&mut self, function: Function, first: f64, second: f64) -> Exact {
        let constants = &mut self.0;
        let x = BigFloat::from_f64(first, BITS);
        let value = match function {
            Function::Sin => x.sin(BITS, ROUNDING, constants),
            Function::Cos => x.cos(BITS, ROUNDING, constants),
            Function::Tan => x.tan(BITS, ROUNDING, constants),
            Function::Asin => x.asin(BITS, ROUNDING, constants),
            Function::Acos => x.acos(BITS, ROUNDING, constants),
            Function::Atan => x.atan(BITS, ROUNDING, constants),
            Function::Atan2 => {
                let slope = x.div(&BigFloat::from_f64(second, BITS), BITS, ROUNDING);
                let angle = slope.atan(BITS, ROUNDING, constants);
                let pi = constants.pi(BITS, ROUNDING);
                match (second < 0.0, first < 0.0) {
                    (false, _) => angle,
                    (true, false) => angle.add(&pi, BITS, ROUNDING),
                    (true, true) => angle.sub(&pi, BITS, ROUNDING),
                }
            }
        };
        Exact::of(&value)
    }
}

/// A `BigFloat` is ±0.words × 2^exponent, with the least significant word first.
fn to_f64(value: &BigFloat) -> f64 {
    let (words, _, sign, exponent, _) = value.as_raw_parts().expect("the value is finite");
    let radix = 2_f64.powi(astro_float::WORD_BIT_SIZE as i32);
    let shift_in = |fraction: f64, &word| (fraction + word as f64) / radix;
    let magnitude = words.iter().fold(0.0, shift_in) * 2_f64.powi(exponent);
    match sign {
        Sign::Pos => magnitude,
        Sign::Neg => -magnitude,
    }
}
