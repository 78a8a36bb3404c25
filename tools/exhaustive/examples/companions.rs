//! Holds `Wrap` and `Sinc` to their contract on every `f32`, at every precision and in each domain.
//!
//! ```text
//! cargo run --release --example companions [-- STRIDE]                  # fused, in this folder
//! RUSTFLAGS= cargo run --release --example companions [-- STRIDE]       # unfused
//! ```
//!
//! The oracle is `std`'s `f64`. Negative arguments, and those below 2⁻³², are sampled: the sign is
//! set aside first, and so small an angle gives itself or 1.

use std::f64::consts::{PI, TAU};
use std::process::ExitCode;

use tiered_trig::internals::integer;
use tiered_trig::{Degrees, Digits, Domain, Radians, Sinc, Turns, Within, Wrap};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Function {
    Wrap,
    Sinc,
}

/// One function at one precision in one domain.
#[derive(Clone, Copy)]
struct Subject {
    function: Function,
    tenths: u32,
    reach: f32,
    eval: fn(f32) -> f32,
}

/// Both functions at every precision of `f32`, the finest first.
macro_rules! subjects {
    ($domain:ty, $reach:expr) => {
        subjects!($domain, $reach; 73 72 71 70 69 68 67 66 65 64 63 62 61 60 59 58 57 56 55 54 53 52
            51 50 49 48 47 46 45 44 43 42 41 40 39 38 37 36 35 34 33 32 31 30 29 28 27 26 25 24 23
            22 21 20)
    };
    ($domain:ty, $reach:expr; $($tenths:literal)*) => {
        vec![$(
            Subject::new(Function::Wrap, $tenths, $reach, Wrap::<Digits<$tenths>, $domain>::eval),
            Subject::new(Function::Sinc, $tenths, $reach, Sinc::<Digits<$tenths>, $domain>::eval),
        )*]
    };
}

/// As a chip with no floating-point unit computes them, at the finest precision of each sine.
fn in_integers<D: Domain>() -> Vec<Subject> {
    let sinc = |tenths, eval| Subject::new(Function::Sinc, tenths, f32::INFINITY, eval);
    vec![
        Subject::new(Function::Wrap, 73, f32::INFINITY, integer::wrap::<D, _>),
        sinc(73, integer::sinc::<Digits<73>, D, _>),
        sinc(72, integer::sinc::<Digits<72>, D, _>),
        sinc(54, integer::sinc::<Digits<54>, D, _>),
        sinc(34, integer::sinc::<Digits<34>, D, _>),
    ]
}

macro_rules! within {
    ($($reach:literal)*) => { [$(subjects!(Within<$reach>, $reach as f32)),*].concat() };
}

impl Subject {
    fn new(function: Function, tenths: u32, reach: f32, eval: fn(f32) -> f32) -> Self {
        Self {
            function,
            tenths,
            reach,
            eval,
        }
    }

    /// Whether it runs the same plan as `other`, as far as its reach, judged by a sample of results.
    fn repeats(&self, other: &Self) -> bool {
        let samples = (0x3c00_0000..self.reach.min(1e10).to_bits()).step_by(4099);
        let agree = |x| (self.eval)(x) == (other.eval)(x);
        (self.function, self.reach.is_finite()) == (other.function, other.reach.is_finite())
            && self.tenths <= other.tenths
            && self.reach <= other.reach
            && samples.map(f32::from_bits).all(agree)
    }
}

/// The true results at a finite x ≥ 0, in the unit that has `turn` to a turn.
struct Truth {
    wrapped: f64,
    sinc: f64,
}

impl Truth {
    fn new(x: f64, turn: f64) -> Self {
        let (wrapped, sine) = if turn == TAU {
            let (sin, cos) = x.sin_cos();
            (if x < PI { x } else { sin.atan2(cos) }, sin)
        } else {
            let rest = if x < 1e18 {
                x % turn
            } else {
                (x as u128 % turn as u128) as f64
            };
            let wrapped = if rest > turn / 2.0 { rest - turn } else { rest };
            let is_zero = wrapped == turn / 2.0;
            (
                wrapped,
                if is_zero {
                    0.0
                } else {
                    (wrapped * (TAU / turn)).sin()
                },
            )
        };
        let sinc = if x == 0.0 {
            1.0
        } else {
            sine / (x * (TAU / turn))
        };
        Self { wrapped, sinc }
    }

    /// The error of y, less any allowance for a last rounding. Infinite if it breaks another rule.
    fn error(&self, subject: &Subject, turn: f64, x: f32, y: f32) -> f64 {
        let (error, keeps_rules) = if subject.function == Function::Sinc {
            let error = (f64::from(y) - self.sinc).abs();
            let is_exact_point = x == 0.0 || self.sinc == 0.0;
            (error, y <= 1.0 && (!is_exact_point || error == 0.0))
        } else {
            let apart = (f64::from(y) - self.wrapped).abs();
            let (error, end) = (apart.min((apart - turn).abs()), (turn / 2.0) as f32);
            let rounding = if subject.tenths > 60 {
                f64::from(y.abs()) / 16_777_216.0
            } else {
                0.0
            };
            let is_exact_enough = turn == TAU || error == 0.0;
            (
                error - rounding,
                y.abs() <= end && (x > end || y == x) && is_exact_enough,
            )
        };
        if keeps_rules { error } else { f64::INFINITY }
    }
}

fn is_symmetric(subject: &Subject, x: f32, y: f32) -> bool {
    let expected = if subject.function == Function::Wrap {
        -y
    } else {
        y
    };
    (subject.eval)(-x).to_bits() == expected.to_bits()
}

/// Whether every plan among `subjects` keeps the contract of the finest precision that has it.
fn sweep(unit: &str, turn: f64, subjects: Vec<Subject>, stride: usize) -> bool {
    let mut plans: Vec<Subject> = Vec::new();
    for subject in subjects {
        if !plans.iter().any(|plan| subject.repeats(plan)) {
            plans.push(subject);
        }
    }
    let (small, large) = (2_f32.powi(-32).to_bits(), 2_f32.powi(32).to_bits());
    let mut worst = vec![(0.0, 0.0); plans.len()];
    let mut active: Vec<usize> = (0..plans.len()).collect();
    let inputs = (0..small).step_by(509 * stride);
    for bits in inputs.chain((small..f32::INFINITY.to_bits()).step_by(stride)) {
        let x = f32::from_bits(bits);
        if bits % 4096 < stride as u32 {
            // From 2³² on, a sinc is below every bound, and a wrap has one path in each arithmetic.
            active.retain(|&at| x <= plans[at].reach && (bits < large || plans[at].tenths >= 60));
        }
        let truth = Truth::new(x.into(), turn);
        for &at in active.iter().filter(|&&at| x <= plans[at].reach) {
            let (plan, y) = (&plans[at], (plans[at].eval)(x));
            let is_sound = bits % 31 != 0 || is_symmetric(plan, x, y);
            let error = if is_sound {
                truth.error(plan, turn, x, y)
            } else {
                f64::INFINITY
            };
            if error > worst[at].0 {
                worst[at] = (error, x);
            }
        }
    }
    let mut passed = true;
    for (plan, (error, x)) in plans.iter().zip(worst) {
        let Subject {
            function,
            tenths,
            reach,
            ..
        } = plan;
        let share = error / 10_f64.powf(-f64::from(*tenths) / 10.0);
        let verdict = if share <= 1.0 { "ok" } else { "FAILED" };
        println!("{verdict}: {function:?}<{tenths}>, {unit} to {reach}: {share:.3} e at {x:e}");
        passed &= share <= 1.0;
    }
    passed
}

fn main() -> ExitCode {
    let stride = std::env::args().nth(1).map_or(Ok(1), |text| text.parse());
    let Ok(stride @ 1..) = stride else {
        eprintln!("usage: companions [STRIDE], to check every STRIDE-th input");
        return ExitCode::from(2);
    };
    // The reach of each split of π, and twice that for `Wrap`.
    let mut radians = subjects!(Radians, f32::INFINITY);
    radians.extend(within!(65536 32768 16384 512 256 16 8 3 1));
    let passed = [
        sweep("radians", TAU, radians, stride),
        sweep("turns", 1.0, subjects!(Turns, f32::INFINITY), stride),
        sweep("degrees", 360.0, subjects!(Degrees, f32::INFINITY), stride),
        sweep("radians in integers", TAU, in_integers::<Radians>(), stride),
        sweep("turns in integers", 1.0, in_integers::<Turns>(), stride),
        sweep(
            "degrees in integers",
            360.0,
            in_integers::<Degrees>(),
            stride,
        ),
    ];
    ExitCode::from(u8::from(passed.contains(&false)))
}
