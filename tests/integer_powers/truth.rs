//! The contract. `std` gives Annex F's special values and the true results for `f32`, and
//! `astro-float` those for `f64`.

use astro_float::{BigFloat, RoundingMode::ToEven};

use crate::oracle::{BITS, big, to_f64, with_consts};
use crate::subjects::Format;
use crate::subjects::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};

#[derive(Debug)]
pub enum Truth {
    Exactly(f64),
    /// The result times `scale` is `high` + `low`. The scale keeps those finite and normal.
    Near {
        scale: f64,
        high: f64,
        low: f64,
        is_logarithm: bool,
        roundoff: f64,
        /// The least subnormal, times `scale`.
        step: f64,
        /// What would round to ∞, times `scale`.
        end: f64,
    },
}

fn from_std(function: Function, x: f64, y: f64) -> f64 {
    match function {
        Exp => x.exp(),
        Exp2 => x.exp2(),
        Exp10 => 10_f64.powf(x),
        Ln => x.ln(),
        Log2 => x.log2(),
        Log10 => x.log10(),
        Tanh => x.tanh(),
        Pow => x.powf(y),
        Hypot => x.hypot(y),
    }
}

fn is_exact(function: Function, x: f64, y: f64) -> bool {
    let is_special = |x: f64| x == 0.0 || !x.is_finite();
    is_special(x)
        || match function {
            Exp | Exp2 | Exp10 => (x * from_std(function, 1.0, y).log2()).abs() > 1100.0,
            Ln | Log2 | Log10 => x < 0.0 || x == 1.0,
            Tanh => x.abs() >= 20.0,
            Pow if is_special(y) || x.abs() == 1.0 => true,
            Pow => x < 0.0 && y.fract() != 0.0 || (y * x.abs().log2()).abs() > 1100.0,
            Hypot => is_special(y),
        }
}

fn precise(function: Function, x: f64, y: f64) -> BigFloat {
    let ln = |x: f64| with_consts(|c| big(x).ln(BITS, ToEven, c));
    let exp = |x: BigFloat| with_consts(|c| x.exp(BITS, ToEven, c));
    let power = |base: f64, y: f64| exp(ln(base).mul(&big(y), BITS, ToEven));
    let square = |x: f64| big(x).mul(&big(x), BITS, ToEven);
    match function {
        Exp => exp(big(x)),
        Exp2 => power(2.0, x),
        Exp10 => power(10.0, x),
        Ln => ln(x),
        Log2 => ln(x).div(&ln(2.0), BITS, ToEven),
        Log10 => ln(x).div(&ln(10.0), BITS, ToEven),
        Tanh if x.abs() < 1e-12 => big(x),
        Tanh => {
            let (e, one) = (exp(big(2.0 * x)), big(1.0));
            let rise = e.sub(&one, BITS, ToEven);
            rise.div(&e.add(&one, BITS, ToEven), BITS, ToEven)
        }
        Pow if x < 0.0 && y % 2.0 != 0.0 => power(-x, y).neg(),
        Pow => power(x.abs(), y),
        Hypot => square(x).add(&square(y), BITS, ToEven).sqrt(BITS, ToEven),
    }
}

impl Truth {
    pub fn of(function: Function, format: Format, x: f64, y: f64) -> Self {
        let rough = from_std(function, x, y);
        let is_beyond_single = format.is_single() && !(1e-60..1e60).contains(&rough.abs());
        if is_exact(function, x, y) || is_beyond_single {
            return Self::Exactly(format.round(rough));
        }
        let scale = match rough.abs() {
            ..1e-200 => 200_f64.exp2(),
            1e200.. => (-200_f64).exp2(),
            _ => 1.0,
        };
        let (high, low) = if format.is_single() {
            (rough, 0.0)
        } else {
            let value = precise(function, x, y).mul(&big(scale), BITS, ToEven);
            let high = to_f64(&value);
            (high, to_f64(&value.sub(&big(high), BITS, ToEven)))
        };
        let scaled = |exponent: i32| (f64::from(exponent) + scale.log2()).exp2();
        Self::Near {
            scale,
            high,
            low,
            is_logarithm: matches!(function, Ln | Log2 | Log10),
            roundoff: format.epsilon / 2.0,
            step: scaled(format.least_exponent),
            end: scaled(format.end_exponent) * (1.0 - format.epsilon / 4.0),
        }
    }

    pub fn admits(&self, result: f64, tenths: u32) -> bool {
        match *self {
            Self::Exactly(exact) if exact.is_nan() => result.is_nan(),
            Self::Exactly(exact) => result.to_bits() == exact.to_bits(),
            Self::Near { high, .. } if result.signum() != high.signum() => false,
            Self::Near {
                scale,
                high,
                low,
                is_logarithm,
                roundoff,
                step,
                end,
            } => {
                let (e, size) = (10_f64.powf(-f64::from(tenths) / 10.0), high.abs());
                let is_fine_single = tenths > 60 && roundoff > f64::EPSILON;
                let allowed = match size {
                    _ if is_logarithm && size > 1.0 => e + 2.0 * roundoff * size,
                    _ if size < step / (2.0 * roundoff) => e * size + step,
                    _ if is_fine_single => (e + roundoff) * size,
                    _ => e * size,
                };
                if result.is_infinite() {
                    size * (1.0 + e) >= end
                } else {
                    (result * scale - high - low).abs() <= allowed
                }
            }
        }
    }
}
