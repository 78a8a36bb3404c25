//! One compiled way to evaluate one function, behind a pointer.

use std::fmt;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use kit::call::{Around, Call};
use kit::{Function, Pair, Unit, Width};
use tiered_trig::InstructionSet;
use tiered_trig::internals::estimates::{Source, with_estimates};
use tiered_trig::internals::{instruction_sets, with_instruction_set};

use crate::plans::{dividing, rough_loss};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Path {
    Scalar,
    /// `eval` in a plain loop.
    Looped,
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
        self.call.takes_slices() && self.name.path != Path::Looped
    }

    pub fn is_in_integers(&self) -> bool {
        self.name.path == Path::Integers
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
        let divides = dividing(self.name.function).is_some();
        match self.name.path {
            Path::Estimated => all = vec![from(Source::High), from(Source::Low)],
            Path::Slice | Path::InPlace | Path::Mapped
                if divides && widest.set == InstructionSet::Avx512 =>
            {
                all.extend([Source::High, Source::Low, Source::Processor].map(from));
            }
            _ => {}
        }
        if let Some(&rough) = all.iter().find(|routine| rough_loss(routine).is_some()) {
            all.extend([Source::High, Source::Low].map(|source| Self {
                estimates: Some(source),
                ..rough
            }));
        }
        all
    }

    /// Whether `x` as the first argument keeps the domain's promise.
    pub fn admits(&self, x: f64) -> bool {
        match (self.name.within, self.name.function.takes_angle()) {
            (Some(reach), true) => x.is_nan() || x.abs() <= f64::from(reach),
            _ => true,
        }
    }

    /// The first result for each pair of arguments.
    pub fn of(&self, pairs: &[Pair]) -> Vec<f64> {
        let (firsts, seconds): (Vec<_>, Vec<_>) = pairs.iter().map(|&[a, b]| (a, b)).unzip();
        let [results, _] = self.evaluate(&firsts, &seconds);
        results
    }

    /// The first and the second result, for each first and second argument.
    pub fn evaluate(&self, firsts: &[f64], seconds: &[f64]) -> [Vec<f64>; 2] {
        self.evaluate_in([firsts, seconds], &mut |work| work())
    }

    pub fn evaluate_in(&self, arguments: [&[f64]; 2], around: Around) -> [Vec<f64>; 2] {
        let len = arguments[0].len();
        let mut results = [vec![UNWRITTEN; len], vec![0.0; len]];
        if self.name.path == Path::InPlace {
            results[0].copy_from_slice(arguments[0]);
        }
        let whole = [0..len, 0..len, 0..len, 0..len];
        if let Err(message) = self.call_on(arguments, &mut results, whole, around) {
            panic!("{self}: {message}");
        }
        if matches!((self.call, self.name.width), (Call::Double(_), Width::F32)) {
            results
                .iter_mut()
                .for_each(|results| self.name.width.round_all(results));
        }
        results
    }

    /// A call on these `ranges` of the two arguments and the two results. It must not allocate,
    /// unless it panics: then the error is its message.
    pub fn call_on(
        &self,
        arguments: [&[f64]; 2],
        results: &mut [Vec<f64>; 2],
        ranges: [Range<usize>; 4],
        around: Around,
    ) -> Result<(), String> {
        let (mut outcome, mut allocations) = (Ok(()), 0);
        let mut watch = |work: &mut dyn FnMut()| {
            around(&mut || {
                let attempt = || outcome = catch_unwind(AssertUnwindSafe(&mut *work));
                allocations = allocation_counter::measure(attempt).count_total;
            });
        };
        let call = || self.call.run(arguments, results, ranges, &mut watch);
        with_estimates(self.estimates, || with_instruction_set(self.set, call));
        outcome.map_err(|panic| *panic.downcast::<String>().expect("a formatted message"))?;
        assert_eq!(allocations, 0, "{self} allocated");
        Ok(())
    }
}

/// Fills result slices before a call. No argument or result in these tests has this value.
pub const UNWRITTEN: f64 = -12345.75;

impl Name {
    pub fn domain(&self) -> String {
        (self.within).map_or(format!("{:?}", self.unit), |reach| {
            format!("Within<{reach}>")
        })
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{:?}<Digits<{}>, {}>",
            self.function,
            self.tenths,
            self.domain()
        )?;
        write!(f, " on {:?}, {:?}", self.width, self.path)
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
