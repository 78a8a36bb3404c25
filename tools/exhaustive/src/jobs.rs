//! The distinct pieces of code that some precision selects, each with the inputs that it serves.

use std::fmt;
use std::ops::RangeInclusive;

use tiered_trig::InstructionSet;
use tiered_trig::internals::choice::{Choice, Function};
use tiered_trig::internals::estimates::Source;
use tiered_trig::internals::{
    Circular, Form, Inverse, InversePlan, Means, Plan, Reducible, Reduction, Unit, is_covered,
    max_error, plan,
};

use crate::estimates;

pub const UNITS: [Unit; 3] = [Unit::Radian, Unit::Turn, Unit::Degree];
pub const INFINITY: u32 = f32::INFINITY.to_bits();
/// Beyond this, every form takes the exact reduction.
const LONG_REACH: u32 = 4_294_967_296_f32.to_bits();
/// The finest precision that is always computed in `f32`, and has no allowance for a last rounding.
pub const NARROW_TENTHS: u32 = 60;
/// atan2 is checked at (v, 64) for every v up to 64. That gives every quotient, in degrees too,
/// which divide 64 times higher.
pub const ATAN2_RADIUS: f32 = 64.0;

pub type Evaluate = fn([&[f32]; 2], &mut [f32]);

#[derive(Clone, Copy)]
pub enum Code {
    Narrow(Choice<f32>),
    Widened(Choice<f64>),
    Integer(Evaluate),
}

#[derive(Clone)]
pub struct Job {
    pub function: Function,
    pub unit: Unit,
    pub code: Code,
    /// The finest precision that selects it.
    pub tenths: u32,
    /// The bits of the magnitudes that it serves, NaN apart.
    pub inputs: RangeInclusive<u32>,
    /// Whether those are beyond the plan's own reducer.
    pub huge: bool,
}

impl Job {
    /// `sets` are the instruction sets for unfused and fused code.
    pub fn evaluate(&self, sets: [InstructionSet; 2], arguments: [&[f32]; 2], out: &mut [f32]) {
        let set = |fused| match self.form() {
            Form::Rough => InstructionSet::Avx2,
            _ => sets[usize::from(fused)],
        };
        match self.code {
            Code::Narrow(choice) => choice.evaluate(set(choice.fused), arguments, out),
            Code::Widened(choice) => choice.evaluate(set(choice.fused), arguments, out),
            Code::Integer(evaluate) => evaluate(arguments, out),
        }
    }

    pub fn form(&self) -> Form {
        match self.code {
            Code::Narrow(choice) => choice.form,
            Code::Widened(choice) => choice.form,
            Code::Integer(_) => Form::Whole,
        }
    }

    pub fn estimates(&self) -> Option<(usize, Source)> {
        match self.code {
            Code::Narrow(choice) => choice.estimates,
            Code::Widened(choice) => choice.estimates,
            Code::Integer(_) => None,
        }
    }

    /// The error that it may have. In atan2 the quotient's rounding, which the checked points do
    /// not suffer, moves the angle by up to u times itself.
    pub fn allowed(&self) -> f64 {
        let division = match self.function {
            // In integers the quotient is not rounded to `f32`.
            _ if matches!(self.code, Code::Integer(_)) => 0.0,
            Function::Atan2 => 1.001 * f64::from(f32::EPSILON) / 2.0,
            _ => 0.0,
        };
        (max_error(self.tenths) - division) / (1.0 + division)
    }

    fn runs_as(&self, other: &Self) -> bool {
        fn same<E: PartialEq>(a: &Choice<E>, b: &Choice<E>, huge: bool) -> bool {
            (a.fused, a.form, a.plan.odd, a.plan.even) == (b.fused, b.form, b.plan.odd, b.plan.even)
                && (a.estimates, a.fuses_reflection) == (b.estimates, b.fuses_reflection)
                && a.reduces_exactly == b.reduces_exactly
                && (huge || a.plan.parts == b.plan.parts)
        }
        (self.function, self.unit, self.huge) == (other.function, other.unit, other.huge)
            && match (&self.code, &other.code) {
                (Code::Narrow(a), Code::Narrow(b)) => same(a, b, self.huge),
                (Code::Widened(a), Code::Widened(b)) => same(a, b, self.huge),
                _ => false,
            }
    }
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn describe<E>(choice: &Choice<E>, format: &str, huge: bool) -> String {
            let Plan {
                odd,
                even,
                parts,
                reach,
                ..
            } = choice.plan;
            let reducer = match (huge, parts.len()) {
                (true, _) if choice.reduces_exactly => ", exactly, huge".into(),
                (true, _) => ", huge".into(),
                (_, 0) => String::new(),
                (_, count) => format!(", {count} parts to {reach}"),
            };
            let fused = if choice.fused { "fused" } else { "unfused" };
            let estimates = choice
                .estimates
                .map_or(String::new(), |(terms, source)| match choice.form {
                    Form::Rough => format!(", rough {source:?} estimates"),
                    _ => format!(", {source:?} estimates in {terms} terms"),
                });
            format!(
                "{format} {fused}, {} terms{reducer}{estimates}",
                odd.len() + even.len()
            )
        }
        let code = match &self.code {
            Code::Narrow(choice) => describe(choice, "f32", self.huge),
            Code::Widened(choice) => describe(choice, "f64", self.huge),
            Code::Integer(_) => "integers".into(),
        };
        f.pad(&format!(
            "{:?} {:?} Digits<{}> {code}",
            self.function, self.unit, self.tenths
        ))
    }
}

/// Where `Within<N>` can change its plan: the reach of each split of `E`.
fn reaches<E: Reducible>() -> Vec<f64> {
    let mut reaches = vec![0.0];
    for (function, fused) in [Circular::Sin, Circular::Tan]
        .map(|f| [(f, false), (f, true)])
        .concat()
    {
        reaches.extend(
            E::TABLES
                .splits(function, fused)
                .iter()
                .map(|split| split.reach.floor()),
        );
    }
    reaches
}

/// Everything that `tenths` selects in one unit. `SinCos` gives a sine and a cosine with one plan.
fn choices<E: Reducible>(tenths: u32, unit: Unit, fused: bool) -> Vec<(Choice<E>, Reduction)> {
    let choice = |function, plan| Choice {
        function,
        unit,
        fused,
        plan,
        form: Form::Whole,
        fuses_reflection: false,
        reduces_exactly: false,
        estimates: None,
    };
    let is_computed_in_e = |band_end: u32| {
        let is_narrow = tenths <= NARROW_TENTHS || fused && tenths <= band_end;
        is_narrow == (size_of::<E>() == 4)
    };
    let mut all = Vec::new();
    for circular in [
        Circular::Sin,
        Circular::Cos,
        Circular::Tan,
        Circular::SinCos,
    ] {
        let mut reductions = vec![Reduction::Exact];
        if unit == Unit::Radian {
            let covered = |&reach: &f64| match tenths > NARROW_TENTHS {
                true => is_covered::<f32, f64>(circular, tenths, reach),
                false => is_covered::<f32, f32>(circular, tenths, reach),
            };
            reductions = vec![Reduction::SplitThenExact];
            reductions.extend(
                reaches::<E>()
                    .into_iter()
                    .filter(covered)
                    .map(Reduction::SplitOnly),
            );
        }
        reductions.retain(|&reduction| {
            // One `f32` on x86 is widened at any precision.
            let widens_freely = !fused && matches!(reduction, Reduction::SplitThenExact);
            is_computed_in_e(circular.band_end(unit, reduction))
                || widens_freely && size_of::<E>() == 8
        });
        for reduction in reductions {
            let plan = plan::<f32, E>(circular, tenths, reduction, fused);
            let sine = choice(Function::Sin, Plan { even: &[], ..plan });
            let odd = if unit == Unit::Radian { &[] } else { plan.odd };
            let cosine = choice(Function::Cos, Plan { odd, ..plan });
            let used = match circular {
                Circular::Sin => vec![sine],
                Circular::Cos => vec![cosine],
                Circular::SinCos => vec![sine, cosine],
                Circular::Tan => vec![choice(Function::Tan, plan)],
            };
            all.extend(used.into_iter().map(|choice| (choice, reduction)));
        }
    }
    let means: &[Means] = match (fused, size_of::<E>()) {
        (true, 4) => &[Means::Fused, Means::RoughEstimates],
        (true, _) => &[Means::Fused],
        (false, _) => &[Means::Unfused, Means::SlowSelections],
    };
    for (function, inverse) in [
        (Function::Asin, Inverse::Asin),
        (Function::Acos, Inverse::Acos),
        (Function::Atan, Inverse::Atan),
        (Function::Atan2, Inverse::Atan2),
    ] {
        let mut plans = Vec::from_iter(means.iter().map(|&means| inverse.plan::<E>(tenths, means)));
        plans.dedup_by_key(|plan| plan.form);
        plans.retain(|_| is_computed_in_e(inverse.band_end(unit)));
        for InversePlan {
            p,
            form,
            fuses_reflection,
        } in plans
        {
            let plan = Plan {
                odd: p,
                even: &[],
                parts: &[],
                reach: f64::INFINITY,
                error: max_error(tenths),
            };
            all.push((
                Choice {
                    form,
                    fuses_reflection,
                    ..choice(function, plan)
                },
                Reduction::Exact,
            ));
        }
    }
    all
}

fn jobs_in<E: Reducible>(
    tenths: u32,
    unit: Unit,
    fused: bool,
    code: fn(Choice<E>) -> Code,
) -> Vec<Job> {
    let mut jobs = Vec::new();
    let with_variants = |(choice, reduction)| {
        estimates::variants(choice, tenths).map(move |choice| (choice, reduction))
    };
    for (choice, reduction) in choices::<E>(tenths, unit, fused)
        .into_iter()
        .flat_map(with_variants)
    {
        let function = choice.function;
        let job = |inputs, huge| Job {
            function,
            unit,
            code: code(choice),
            tenths,
            inputs,
            huge,
        };
        match (
            choice.huge_above().map(|limit| (limit as f32).to_bits()),
            reduction,
        ) {
            // An `f64` quotient has too many values to list. The proofs cover them.
            _ if function == Function::Atan2 && size_of::<E>() == 8 => {}
            _ if function == Function::Atan2 => jobs.push(job(0..=ATAN2_RADIUS.to_bits(), false)),
            (None, _) => jobs.push(job(0..=INFINITY, false)),
            (Some(limit), Reduction::SplitOnly(_)) => {
                // `Within` takes a whole number, so its last input is no further than this.
                let last = f32::from_bits(limit).floor().to_bits();
                jobs.push(job(0..=last, false));
            }
            (Some(limit), _) => {
                jobs.extend([job(0..=limit, false), job(limit + 1..=INFINITY, true)]);
                if unit == Unit::Radian && choice.estimates.is_none() {
                    let exact = Choice {
                        reduces_exactly: true,
                        ..choice
                    };
                    jobs.push(Job {
                        code: code(exact),
                        ..job(limit + 1..=LONG_REACH, true)
                    });
                }
            }
        }
    }
    jobs
}

/// The jobs of one precision.
pub fn selected_by(tenths: u32, unit: Unit, fused: bool) -> Vec<Job> {
    let narrow = jobs_in(tenths, unit, fused, Code::Narrow);
    [narrow, jobs_in(tenths, unit, fused, Code::Widened)].concat()
}

/// Each input of each distinct piece of code once, at the finest of `precisions` that sends it
/// there.
pub fn distinct(precisions: &[u32]) -> Vec<Job> {
    let mut kept: Vec<Job> = Vec::new();
    for &tenths in precisions.iter().rev() {
        let selected =
            UNITS.map(|unit| [false, true].map(|fused| selected_by(tenths, unit, fused)));
        for mut job in selected.concat().concat() {
            // Ordinary inputs grow from zero, and huge ones from infinity.
            let (mut first, mut last) = job.inputs.clone().into_inner();
            for finer in kept.iter().filter(|finer| finer.runs_as(&job)) {
                match job.huge {
                    true => last = last.min(finer.inputs.start() - 1),
                    false => first = first.max(finer.inputs.end() + 1),
                }
            }
            job.inputs = first..=last;
            if !job.inputs.is_empty() {
                kept.push(job);
            }
        }
    }
    kept
}
