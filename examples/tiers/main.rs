//! What each tier delivers and costs on this machine.
//!
//! ```text
//! cargo run --release --example tiers
//! ```

mod contestants;
mod measure;

use std::io::{self, Write};

use contestants::{Tier, std_loop};
use measure::course::Course;
use measure::function::Function;
use measure::kernel::Kernel;
use measure::sample::Sample;
use measure::stopwatch::race_of;
use tiered_trig::{Digits, Digits32, Digits52, Digits73, Digits121, Digits147};
use tiered_trig::{InstructionSet, Precision, Real, SinCos};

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

/// A course for each of [`Function::ALL`].
struct Courses<T>([Course<T>; 7]);

impl<T: Sample + Real> Courses<T> {
    fn new() -> Self {
        Self(Function::ALL.map(Course::usual))
    }

    /// A row for each function at the precision `P`.
    fn rows<P: Precision>(&self) -> Vec<String> {
        let tier = Tier::<T>::of::<P>();
        let single_result = |course: &Course<T>| {
            let function = course.function;
            let kernels = [tier.plain_loop, tier.slice, std_loop].map(|kernel| kernel(function));
            row(&function.name(), tier.tenths, &[course], kernels)
        };
        let mut rows: Vec<String> = self.0.iter().map(single_result).collect();
        let [sin, cos, ..] = &self.0;
        let kernels = [
            each_pair(SinCos::<P>::eval),
            Kernel::slice_pair(SinCos::<P>::eval_slice),
            each_pair(T::sin_cos),
        ];
        rows.insert(2, row("sincos", tier.tenths, &[sin, cos], kernels));
        rows
    }
}

/// `courses` has one course for each result, and `kernels` are our loop, our slice and `std`.
fn row<T: Sample>(
    name: &str,
    tenths: u32,
    courses: &[&Course<T>],
    kernels: [Kernel<T>; 3],
) -> String {
    let arguments = &courses[0].arguments;
    let measured = kernels[..2]
        .iter()
        .flat_map(|kernel| courses.iter().zip(kernel.results(arguments)))
        .map(|(course, results)| course.digits(&results, tenths))
        .fold(f64::INFINITY, f64::min);
    let [scalar, slice, std] = race_of(kernels.map(|kernel| kernel.runner(arguments)));
    format!(
        "{name:10}{:10}Digits{tenths:<4}{:9.1}{measured:9.2}{scalar:9.2}{slice:9.2}{:9.1}×{:8.1}×",
        T::NAME,
        f64::from(tenths) / 10.0,
        std / scalar,
        std / slice,
    )
}

fn each_pair<T: Sample>(function: impl Fn(T) -> (T, T) + 'static) -> Kernel<T> {
    Kernel::slice_pair(move |xs, sines, cosines| {
        for ((&x, sin), cos) in xs.iter().zip(sines).zip(cosines) {
            (*sin, *cos) = function(x);
        }
    })
}
