//! Holds the exponentials, logarithms and tanh in integers to their contract on every `f32`.
//!
//! ```text
//! cargo run --release --example integer_powers [-- STRIDE]
//! ```
//!
//! The oracle is `std`'s `f64`. Each polynomial is held to the finest precision that selects it.
//! Where no polynomial shows in the result, the finest takes every input and the others a sample.

use std::process::ExitCode;

use tiered_trig::Digits;
use tiered_trig::internals::integer;

const BLOCK: usize = 4096;
const ROUNDOFF: f64 = f32::EPSILON as f64 / 2.0;

type Eval = fn(f32) -> f32;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Exponential,
    Logarithm,
    Tanh,
}

struct Function {
    name: &'static str,
    kind: Kind,
    oracle: fn(f64) -> f64,
    /// Every precision, the finest first.
    tiers: Vec<(u32, Eval)>,
}

macro_rules! function {
    ($name:ident, $kind:ident, $oracle:expr) => {
        function!($name, $kind, $oracle; 73 72 71 70 69 68 67 66 65 64 63 62 61 60 59 58 57 56 55 54
            53 52 51 50 49 48 47 46 45 44 43 42 41 40 39 38 37 36 35 34 33 32 31 30 29 28 27 26 25 24
            23 22 21 20)
    };
    ($name:ident, $kind:ident, $oracle:expr; $($tenths:literal)*) => {
        Function {
            name: stringify!($name),
            kind: Kind::$kind,
            oracle: $oracle,
            tiers: vec![$(($tenths, integer::$name::<Digits<$tenths>, f32>)),*],
        }
    };
}

impl Function {
    /// The finest tier of each polynomial. `Digits<60>` is the finest with no allowance for rounding.
    fn plans(&self) -> Vec<(u32, Eval)> {
        let samples = || (1..50_000).map(|n| n as f32 * 3.7e-5);
        let mut plans = self.tiers.clone();
        plans.dedup_by(|(tenths, a), (_, b)| *tenths != 60 && samples().all(|x| a(x) == b(x)));
        plans
    }

    fn shows_polynomial(&self, x: f32) -> bool {
        match self.kind {
            Kind::Exponential => (1e-11..2048.0).contains(&x.abs()),
            Kind::Logarithm => x >= 0.0,
            // The sign is set aside first.
            Kind::Tanh => (0.0..20.0).contains(&x),
        }
    }

    /// The true value, and whether the contract asks for it exactly.
    fn truth(&self, x: f32) -> (f64, bool) {
        let x = f64::from(x);
        match self.kind {
            _ if x.is_nan() => (x, true),
            Kind::Exponential if x.abs() < 1e-20 => (1.0, x == 0.0),
            Kind::Exponential if x.abs() > 200.0 => {
                (if x < 0.0 { 0.0 } else { f64::INFINITY }, true)
            }
            Kind::Exponential => ((self.oracle)(x), self.name == "exp2" && x.fract() == 0.0),
            Kind::Logarithm if x < 0.0 => (f64::NAN, true),
            Kind::Logarithm => {
                let value = (self.oracle)(x);
                let is_power_of_two = self.name == "log2" && x.to_bits() << 12 == 0;
                (value, is_power_of_two || x == 1.0 || value.is_infinite())
            }
            Kind::Tanh => ((self.oracle)(x), x == 0.0 || x.abs() >= 20.0),
        }
    }

    /// The error beyond the contract's allowances, in the terms of its bound.
    fn error(&self, tenths: u32, (value, is_exact): (f64, bool), result: f32) -> f64 {
        if is_exact {
            let is_right =
                (value as f32).to_bits() == result.to_bits() || value.is_nan() && result.is_nan();
            return if is_right { 0.0 } else { f64::INFINITY };
        }
        let size = value.abs();
        if result == f32::INFINITY {
            return f64::from(f32::MAX) * (1.0 + ROUNDOFF / 2.0) / value - 1.0;
        }
        if result.is_nan() || self.kind == Kind::Tanh && result.abs() > 1.0 {
            return f64::INFINITY;
        }
        let distance = (f64::from(result) - value).abs();
        if self.kind == Kind::Logarithm && size > 1.0 {
            distance - 2.0 * ROUNDOFF * size
        } else if size < f64::from(f32::MIN_POSITIVE) {
            (distance - f64::from(f32::from_bits(1))) / size
        } else {
            distance / size - if tenths > 60 { ROUNDOFF } else { 0.0 }
        }
    }

    fn sweep(&self, stride: usize) -> bool {
        let plans = self.plans();
        let mut worst = vec![(0.0, 0.0); plans.len()];
        let mut cases = Vec::with_capacity(BLOCK);
        for (block, first) in (0..=u32::MAX).step_by(BLOCK * stride).enumerate() {
            let inputs = (first..=u32::MAX)
                .step_by(stride)
                .take(BLOCK)
                .map(f32::from_bits);
            cases.clear();
            cases.extend(inputs.map(|x| (x, self.truth(x))));
            let takes_all = block % 32 == 0 || cases.iter().any(|&(x, _)| self.shows_polynomial(x));
            let taken = plans.iter().take(if takes_all { plans.len() } else { 1 });
            for (&(tenths, eval), worst) in taken.zip(&mut worst) {
                for &(x, truth) in &cases {
                    let error = self.error(tenths, truth, eval(x));
                    if error > worst.0 {
                        *worst = (error, x);
                    }
                }
            }
        }
        let mut passed = true;
        for ((tenths, _), (error, x)) in plans.into_iter().zip(worst) {
            let share = error / 10_f64.powf(-f64::from(tenths) / 10.0);
            let verdict = if share <= 1.0 { "ok" } else { "FAILED" };
            println!(
                "{verdict}: {}<{tenths}> in integers: {share:.3} e at {x:e}",
                self.name
            );
            passed &= share <= 1.0;
        }
        passed
    }
}

fn main() -> ExitCode {
    let stride = std::env::args().nth(1).map_or(Ok(1), |text| text.parse());
    let Ok(stride @ 1..) = stride else {
        eprintln!("usage: integer_powers [STRIDE], to check every STRIDE-th input");
        return ExitCode::from(2);
    };
    let passed = [
        function!(exp, Exponential, f64::exp),
        function!(exp2, Exponential, f64::exp2),
        function!(exp10, Exponential, |x| 10_f64.powf(x)),
        function!(ln, Logarithm, f64::ln),
        function!(log2, Logarithm, f64::log2),
        function!(log10, Logarithm, f64::log10),
        function!(tanh, Tanh, f64::tanh),
    ]
    .map(|function| function.sweep(stride));
    ExitCode::from(u8::from(passed.contains(&false)))
}
