//! What each tier delivers and costs on this machine.
//!
//! ```text
//! cargo run --release --example tiers
//! ```

use std::io::{self, Write};

use kit::race::{Course, Tier, std_loop};
use kit::{Entry, Function};
use measure::sample::Sample;
use measure::stopwatch::race_of;
use tiered_trig::{Digits, Digits32, Digits52, Digits73, Digits121, Digits147};
use tiered_trig::{InstructionSet, Precision, Real};

const TRIGONOMETRY: [Function; 8] = kit::each!(trigonometry, F => F::FUNCTION);

const HEADING: &str = "
                                digits            ns per element     speed-up over std
function  type      tier       promised measured     loop    slice      loop    slice";

const NOTES: &str = "
loop      `eval` in a plain loop
slice     `eval_slice`
measured  the worst of 1,024 arguments in ±2π (±1 for asin and acos), against 128-bit
          arithmetic; an f32 above Digits60 is allowed a last rounding, as in the contract
std       for TwoFloat, the twofloat crate's own functions";

fn main() -> io::Result<()> {
    match print_table() {
        // The reader has seen enough, as `head` does.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

fn print_table() -> io::Result<()> {
    let mut out = io::stdout();
    writeln!(out, "Instruction set: {}", InstructionSet::detect())?;
    if cfg!(debug_assertions) {
        writeln!(out, "This is a debug build: for real times, add --release.")?;
    }
    writeln!(out, "\nMeasuring, for about ten seconds.\n{HEADING}")?;
    let single = Courses::<f32>::new();
    let double = Courses::<f64>::new();
    #[cfg(feature = "twofloat")]
    let double_double = Courses::<twofloat::TwoFloat>::new();
    let tiers = [
        single.rows::<Digits32>(),
        single.rows::<Digits52>(),
        single.rows::<Digits<65>>(),
        single.rows::<Digits73>(),
        double.rows::<Digits73>(),
        double.rows::<Digits121>(),
        double.rows::<Digits147>(),
        #[cfg(feature = "twofloat")]
        double_double.rows::<tiered_trig::Digits202>(),
        #[cfg(feature = "twofloat")]
        double_double.rows::<tiered_trig::Digits231>(),
    ];
    for function in 0..tiers[0].len() {
        writeln!(out)?;
        for rows in &tiers {
            writeln!(out, "{}", rows[function])?;
        }
    }
    writeln!(out, "{NOTES}")
}

/// A course for each function of the trigonometry that has one result.
struct Courses<T>(Vec<Course<T>>);

impl<T: Sample + Real> Courses<T> {
    fn new() -> Self {
        let functions = TRIGONOMETRY.into_iter().filter(|f| f.results().len() == 1);
        Self(functions.map(Course::usual).collect())
    }

    /// A row for each function at the precision `P`.
    fn rows<P: Precision>(&self) -> [String; 8] {
        TRIGONOMETRY.map(|function| self.row(function, &Tier::of::<P>()))
    }

    fn row(&self, function: Function, tier: &Tier<T>) -> String {
        let is_result = |course: &&Course<T>| function.results().contains(&course.function);
        let courses: Vec<_> = self.0.iter().filter(is_result).collect();
        let (arguments, tenths) = (&courses[0].arguments, tier.tenths);
        let kernels = [tier.plain_loop, tier.slice, std_loop].map(|kernel| kernel(function));
        let measured = kernels[..2]
            .iter()
            .flat_map(|kernel| courses.iter().zip(kernel.results(arguments)))
            .map(|(course, results)| course.digits(&results, tenths))
            .fold(f64::INFINITY, f64::min);
        let [scalar, slice, std] = race_of(kernels.map(|kernel| kernel.runner(arguments)));
        format!(
            "{:10}{:10}Digits{tenths:<4}{:9.1}{measured:9.2}{scalar:9.2}{slice:9.2}{:9.1}×{:8.1}×",
            function.name().replace('_', ""),
            T::NAME,
            f64::from(tenths) / 10.0,
            std / scalar,
            std / slice,
        )
    }
}

#[test]
fn a_course_finds_the_digits_of_std_and_a_known_error() {
    for &function in Function::ALL.iter().filter(|f| f.results().len() == 1) {
        let (contract, mut few) = (function.contract(), measure::kernel::uniform(1.0, 50));
        for (x, y) in few.first.iter_mut().zip(&mut few.second) {
            [*x, *y] = (contract.usual)([*x, *y].map(|unit: f64| unit * contract.reach));
        }
        let course = Course::new(function, few);
        let [mut results, _] = std_loop(function).results(&course.arguments);
        assert!(course.digits(&results, 147) > 15.3, "{function:?}");
        results[0] += 1e-5 * results[0].abs().max(1.0);
        assert!(course.digits(&results, 147) < 5.001, "{function:?}");
    }
}
