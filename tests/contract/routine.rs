//! One compiled way to evaluate one function, behind a pointer.

use std::fmt;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use tiered_trig::InstructionSet;
use tiered_trig::internals::estimates::{Source, with_estimates};
use tiered_trig::internals::{Form, Means, instruction_sets, with_instruction_set};

use crate::entry::Float;
use crate::terms::{Function, Unit, Width};

/// A function of one argument ignores the second. One with one result gives it twice.
pub type Pair = [f64; 2];

/// Two slices of arguments and two of results, of which a function uses the first ones.
/// In place, the first result slice holds the first argument.
pub type SliceCall<T> = fn([&[T]; 2], [&mut [T]; 2]);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Path {
    Scalar,
    Slice,
    InPlace,
    /// `eval` inside `map!`.
    Mapped,
    /// `eval` on operands of so many lanes.
    Array(usize),
    Wide(usize),
    Fearless(usize),
    /// The scalar code of a target without fused multiply-add.
    Unfused,
    /// The scalar code of a target with it.
    Fused,
    /// The same, with estimates in place of the divider.
    Estimated,
    /// The code of a target with no floating-point unit.
    Integers,
}

#[derive(Clone, Copy)]
pub enum Call {
    Scalar(fn(f64, f64) -> Pair),
    Singles(SliceCall<f32>),
    Doubles(SliceCall<f64>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name {
    pub function: Function,
    pub width: Width,
    pub unit: Unit,
    /// The N of `Within<N>`.
    pub within: Option<u32>,
    pub path: Path,
    pub tenths: u32,
}

#[derive(Clone, Copy)]
pub struct Routine {
    pub name: Name,
    pub call: Call,
    /// What the function's `bound` says.
    pub bound: f64,
    /// Where its slice calls run.
    pub set: InstructionSet,
    /// What it takes in place of the divider, where it can.
    pub estimates: Option<Source>,
}

impl Routine {
    pub fn takes_slices(&self) -> bool {
        !matches!(self.call, Call::Scalar(_))
    }

    /// Itself, or a copy for each instruction set of this machine and each source of estimates.
    pub fn on_each_set(self) -> Vec<Self> {
        let mut all = vec![self];
        if self.takes_slices() && !matches!(self.name.path, Path::Array(_) | Path::Wide(_)) {
            let sets = instruction_sets().into_iter();
            all = sets.map(|set| Self { set, ..self }).collect();
        }
        let widest = all[all.len() - 1];
        let from = |source| Self {
            estimates: Some(source),
            ..widest
        };
        let divides = self.name.function.dividing().is_some();
        match self.name.path {
            Path::Estimated => all = vec![from(Source::High), from(Source::Low)],
            Path::Slice | Path::InPlace | Path::Mapped
                if divides && widest.set == InstructionSet::Avx512 =>
            {
                all.extend([Source::High, Source::Low, Source::Processor].map(from));
            }
            _ => {}
        }
        if let Some(&rough) = all.iter().find(|routine| routine.rough_loss().is_some()) {
            all.extend([Source::High, Source::Low].map(|source| Self {
                estimates: Some(source),
                ..rough
            }));
        }
        all
    }

    /// What a rough estimate may add to its error, if it takes one: on whole registers of AVX2.
    pub fn rough_loss(&self) -> Option<f64> {
        let is_on_avx2 = match self.name.path {
            Path::Slice | Path::InPlace | Path::Mapped | Path::Fearless(8) => {
                self.set == InstructionSet::Avx2
            }
            Path::Array(_) | Path::Wide(_) => cfg!(target_feature = "avx2"),
            _ => false,
        };
        let inverse = self.name.function.inverse()?;
        let form = inverse
            .plan::<f32>(self.name.tenths, Means::RoughEstimates)
            .form;
        let is_rough = is_on_avx2 && self.name.width == Width::F32 && form == Form::Rough;
        inverse
            .rough_loss()
            .filter(|_| is_rough && !cfg!(feature = "reproducible"))
    }

    /// Whether `x` as the first argument keeps the domain's promise.
    pub fn admits(&self, x: f64) -> bool {
        match (self.name.within, self.name.function.circular()) {
            (Some(reach), Some(_)) => x.is_nan() || x.abs() <= f64::from(reach),
            _ => true,
        }
    }

    /// The first and the second result, for each first and second argument.
    pub fn evaluate(&self, firsts: &[f64], seconds: &[f64]) -> [Vec<f64>; 2] {
        let len = firsts.len();
        let mut results = [firsts.to_vec(), vec![0.0; len]];
        if let Call::Scalar(call) = self.call {
            let [one, other] = results.each_mut().map(Vec::as_mut_slice);
            let mut at = 0;
            with_estimates(self.estimates, || {
                while at < len {
                    [one[at], other[at]] = call(firsts[at], seconds[at]);
                    at += 1;
                }
            });
            return results;
        }
        if self.name.path != Path::InPlace {
            results[0].fill(UNWRITTEN);
        }
        let whole = [0..len, 0..len, 0..len, 0..len];
        if let Err(message) = self.call_on([firsts, seconds], &mut results, whole) {
            panic!("{self}: {message}");
        }
        results
    }

    /// A slice call on these `ranges` of the two arguments and the two results. It must not
    /// allocate, unless it panics: then the error is its message.
    pub fn call_on(
        &self,
        arguments: [&[f64]; 2],
        results: &mut [Vec<f64>; 2],
        ranges: [Range<usize>; 4],
    ) -> Result<(), String> {
        let call = || match self.call {
            Call::Singles(call) => call_on(call, arguments, results, ranges),
            Call::Doubles(call) => call_on(call, arguments, results, ranges),
            Call::Scalar(_) => unreachable!("{self} takes no slices"),
        };
        with_estimates(self.estimates, || with_instruction_set(self.set, call))
    }
}

/// Fills result slices before a call. No argument or result in these tests has this value.
pub const UNWRITTEN: f64 = -12345.75;

fn call_on<T: Float>(
    call: SliceCall<T>,
    arguments: [&[f64]; 2],
    results: &mut [Vec<f64>; 2],
    [a, b, c, d]: [Range<usize>; 4],
) -> Result<(), String> {
    let [firsts, seconds] = arguments.map(T::narrow_all);
    let [mut one, mut other] = results.each_ref().map(|result| T::narrow_all(result));
    let mut outcome = Ok(());
    let allocations = allocation_counter::measure(|| {
        outcome = catch_unwind(AssertUnwindSafe(|| {
            call([&firsts[a], &seconds[b]], [&mut one[c], &mut other[d]]);
        }));
    });
    *results = [one, other].map(T::widen_all);
    outcome.map_err(|panic| *panic.downcast::<String>().expect("a formatted message"))?;
    assert_eq!(allocations.count_total, 0, "a slice call allocated");
    Ok(())
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}<Digits<{}>, ", self.function, self.tenths)?;
        match self.within {
            Some(reach) => write!(f, "Within<{reach}>")?,
            None => write!(f, "{:?}", self.unit)?,
        }
        write!(f, "> on {:?}, {:?}", self.width, self.path)
    }
}

impl fmt::Display for Routine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)?;
        if self.takes_slices() {
            write!(f, " with {}", self.set)?;
        }
        self.estimates
            .map_or(Ok(()), |source| write!(f, ", {source:?} estimates"))
    }
}
