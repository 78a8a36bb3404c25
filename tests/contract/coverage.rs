//! Asks the compile-time chooser what each precision selects, to show that the sweeps miss nothing.
//!
//! A table has the least room at the highest N that selects it, so `rungs.rs` lists those N. After
//! a change to the tables, `RECORD=1 cargo test --test contract coverage` writes it anew.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use kit::call::Float;
use kit::truth::F32_ARITHMETIC_UP_TO;
use kit::{Entry, Function, Unit, Width, max_error, nonempty, pairs};
use tiered_trig::internals::{self, Form, Means, Reduction, integer_rung, is_covered, plan};

use crate::named;
use crate::plans::{circular, inverse, reaches};
use crate::routine::{Name, Path};

const TRIGONOMETRY: [Function; 8] = kit::each!(trigonometry, F => F::FUNCTION);

/// What a routine evaluates.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Choice {
    /// Whether an `f32` is computed in `f64`, which halves a vector's width.
    is_widened: bool,
    /// The terms of each polynomial, which tell a function's tables apart.
    terms: [usize; 2],
    cost_of_pieces: usize,
    parts: Vec<u64>,
    reach: u64,
}

impl Choice {
    /// In multiply-adds.
    fn cost(&self) -> usize {
        let steps = self.terms[0] + self.terms[1] + self.parts.len() + self.cost_of_pieces;
        steps << usize::from(self.is_widened)
    }
}

/// Whether it is computed in `f32`.
fn is_in_f32(name: Name) -> bool {
    let unit = [
        internals::Unit::Radian,
        internals::Unit::Turn,
        internals::Unit::Degree,
    ][name.unit as usize];
    let reduction = name
        .within
        .map_or(Reduction::Exact, |reach| Reduction::SplitOnly(reach.into()));
    let band_end = match (circular(name.function), inverse(name.function)) {
        (Some(function), _) => function.band_end(unit, reduction),
        (_, inverse) => inverse.expect("it is one or the other").band_end(unit),
    };
    let finest = if name.path == Path::Fused {
        band_end
    } else {
        F32_ARITHMETIC_UP_TO
    };
    name.width == Width::F32 && name.tenths <= finest && name.path != Path::Scalar
}

/// None if the crate refuses it.
fn choice(name: Name) -> Option<Choice> {
    match name.width {
        _ if name.path == Path::Integers => {
            let rung = [integer_rung::<f32>, integer_rung::<f64>][name.width as usize];
            Some(Choice {
                terms: [rung(name.function.name(), name.tenths), 0],
                ..Choice::default()
            })
        }
        Width::F32 if is_in_f32(name) => choice_in::<f32, f32>(name),
        Width::F32 => choice_in::<f32, f64>(name),
        Width::F64 => choice_in::<f64, f64>(name),
    }
}

fn choice_in<T: Float, E: Float>(name: Name) -> Option<Choice> {
    let Some(function) = circular(name.function) else {
        let inverse = inverse(name.function)?;
        let means = match name.path {
            Path::Fused => Means::Fused,
            _ => Means::Unfused,
        };
        let plan = inverse.plan::<E>(name.tenths, means);
        // Unfused scalars on x86 keep to the longer polynomial.
        let in_scalars = inverse.plan::<E>(name.tenths, Means::SlowSelections);
        let has_two = name.function == Function::Atan && name.path == Path::Unfused;
        return Some(Choice {
            terms: [plan.p.len(), if has_two { in_scalars.p.len() } else { 0 }],
            cost_of_pieces: match plan.form {
                Form::Pieces => inverse.cost_of_pieces(means)?,
                _ => 0,
            },
            is_widened: T::WIDTH != E::WIDTH,
            ..Choice::default()
        });
    };
    let is_accepted = |reach| match name.tenths > F32_ARITHMETIC_UP_TO {
        true => is_covered::<T, f64>(function, name.tenths, reach),
        false => is_covered::<T, E>(function, name.tenths, reach),
    };
    let reduction = match (name.within, name.unit) {
        (Some(reach), _) if !is_accepted(reach.into()) => {
            return None;
        }
        (Some(reach), _) => Reduction::SplitOnly(reach.into()),
        (None, Unit::Radians) => Reduction::SplitThenExact,
        (None, _) => Reduction::Exact,
    };
    let plan = plan::<T, E>(function, name.tenths, reduction, name.path == Path::Fused);
    Some(Choice {
        terms: [plan.odd.len(), plan.even.len()],
        cost_of_pieces: 0,
        is_widened: T::WIDTH != E::WIDTH,
        parts: plan.parts.iter().map(|x| x.widen().to_bits()).collect(),
        reach: plan.reach.to_bits(),
    })
}

/// One function in one arithmetic and domain, at each of its precisions in rising order.
type Ladder = Vec<(Name, Choice)>;

fn ladders(domains: &[(Unit, Option<u32>)]) -> Vec<Ladder> {
    let both: &[Path] = &[Path::Unfused, Path::Fused];
    let arithmetics: [(Width, RangeInclusive<u32>, &[Path]); 7] = [
        // On x86 these are widened.
        (Width::F32, 20..=F32_ARITHMETIC_UP_TO, &[Path::Scalar]),
        (Width::F32, 20..=F32_ARITHMETIC_UP_TO, both),
        (Width::F32, 20..=F32_ARITHMETIC_UP_TO, &[Path::Integers]),
        (Width::F32, F32_ARITHMETIC_UP_TO + 1..=73, both),
        (Width::F32, F32_ARITHMETIC_UP_TO + 1..=73, &[Path::Integers]),
        (Width::F64, 20..=147, both),
        (Width::F64, 20..=147, &[Path::Integers]),
    ];
    let mut ladders = Vec::new();
    for (width, precisions, paths) in arithmetics {
        for &function in Function::ALL {
            for (&(unit, within), &path) in pairs(domains, paths) {
                let is_listed = match path {
                    Path::Integers => within.is_none() && Unit::all_for(function).contains(&unit),
                    Path::Scalar => {
                        circular(function).is_some() && (unit, within) == (Unit::Radians, None)
                    }
                    _ => function.is_trigonometry() && (within.is_none() || function.takes_angle()),
                };
                if !is_listed {
                    continue;
                }
                let name = |tenths| Name {
                    function,
                    width,
                    unit,
                    within,
                    path,
                    tenths,
                };
                let rung = |name| Some((name, choice(name)?));
                ladders.push(precisions.clone().map(name).filter_map(rung).collect());
            }
        }
    }
    ladders
}

fn unbounded_ladders() -> Vec<Ladder> {
    ladders(&Unit::ALL.map(|unit| (unit, None)))
}

/// Of every reach that a split of π has, the greatest `Within` that it serves.
fn within_ladders() -> Vec<Ladder> {
    let reaches = Width::ALL
        .map(|width| reaches(width, Unit::Radians))
        .concat();
    let promises: BTreeSet<u32> = reaches.into_iter().map(|reach| reach as u32).collect();
    let domain = |promise| (Unit::Radians, Some(promise));
    ladders(&promises.into_iter().map(domain).collect::<Vec<_>>())
}

/// Each whole plan of `Radians`, `Turns` and `Degrees` at the highest N that selects it. And each
/// split at the highest N, and then the widest `Within`, that select it.
fn needed() -> BTreeSet<Name> {
    let mut needed = BTreeSet::new();
    for ladder in unbounded_ladders() {
        let highest: BTreeMap<Choice, Name> = ladder.into_iter().map(|(n, c)| (c, n)).collect();
        needed.extend(highest.into_values());
    }
    let mut splits = BTreeMap::new();
    for (name, Choice { parts, reach, .. }) in within_ladders().concat() {
        let is_widened = name.width == Width::F32 && name.tenths > F32_ARITHMETIC_UP_TO;
        let split = (
            name.function,
            name.width,
            is_widened,
            name.path,
            parts,
            reach,
        );
        let best: &mut Name = splits.entry(split).or_insert(name);
        if (name.tenths, name.within) > (best.tenths, best.within) {
            *best = name;
        }
    }
    needed.extend(splits.into_values());
    needed
}

/// Its tables are swept through another function or unit too, so it waits for `_full-tests`.
fn is_extra(name: &Name) -> bool {
    match name.function {
        Function::SinCos => true,
        Function::Wrap | Function::Sinc => false,
        Function::Sin | Function::Tan => name.unit == Unit::Turns,
        _ => name.unit != Unit::Radians,
    }
}

/// Joins the values in one column of the rows that agree in all the others.
fn join(rows: Vec<[String; 4]>, column: usize, separator: &str) -> Vec<[String; 4]> {
    let mut joined: BTreeMap<[String; 4], Vec<String>> = BTreeMap::new();
    for mut row in rows {
        let value = std::mem::take(&mut row[column]);
        joined.entry(row).or_default().push(value);
    }
    let filled = |(mut row, values): ([String; 4], Vec<String>)| {
        row[column] = values.join(separator);
        row
    };
    joined.into_iter().map(filled).collect()
}

fn rows_of<'a>(names: impl Iterator<Item = &'a Name>) -> String {
    let row = |name: &Name| {
        let way = match name.path {
            Path::Integers | Path::Scalar => format!("{:?}", name.path),
            path if is_in_f32(*name) => format!("{path:?}<f32>"),
            path => format!("{path:?}<f64>"),
        };
        let arithmetic = format!("{:?}, {way}", name.width).to_lowercase();
        [
            format!("{:?}", name.function),
            name.domain(),
            arithmetic,
            name.tenths.to_string(),
        ]
    };
    let rows = join(
        join(join(names.map(row).collect(), 3, " "), 1, " | "),
        0,
        " | ",
    );
    let line = |[functions, domains, way, tiers]: [String; 4]| {
        format!("    {functions}, {domains}, {way}: {tiers};\n")
    };
    BTreeSet::from_iter(rows.into_iter().map(line))
        .into_iter()
        .collect()
}

fn record(names: &BTreeSet<Name>) {
    let [always, extra] =
        [false, true].map(|extra| rows_of(names.iter().filter(|name| is_extra(name) == extra)));
    let source = format!(
        "//! The highest N that selects each table and split. Written by `coverage.rs`.\n\n\
         use tiered_trig::*;\n\n\
         use crate::routine::Routine;\n\
         use crate::ways::{{self, Table}};\n\n\
         pub const ALWAYS: Table = routines! {{\n{always}}};\n\n\
         #[cfg(feature = \"_full-tests\")]\n\
         pub const EXTRA: Table = routines! {{\n{extra}}};\n"
    );
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/contract/rungs.rs");
    std::fs::write(path, source).unwrap();
}

#[test]
fn every_table_and_split_is_swept_at_its_highest_precision() {
    let mut needed = needed();
    if std::env::var_os("RECORD").is_some() {
        return record(&needed);
    }
    needed.retain(|name| cfg!(feature = "_full-tests") || !is_extra(name));
    let routines = pairs(Function::ALL, &Width::ALL).flat_map(|(&f, &w)| named::with_rungs(f, w));
    let swept = routines.map(|routine| routine.name).collect();
    let missing: Vec<String> = needed.difference(&swept).map(Name::to_string).collect();
    assert!(
        missing.is_empty(),
        "not swept: {missing:#?}\nrun `RECORD=1 cargo test --test contract coverage`"
    );
}

#[test]
fn cost_never_falls_as_precision_rises() {
    for ladder in nonempty([unbounded_ladders(), within_ladders()].concat()) {
        for ((coarse, cheap), (fine, dear)) in ladder.iter().zip(ladder.iter().skip(1)) {
            assert!(
                cheap.cost() <= dear.cost(),
                "{coarse} costs more than {fine}"
            );
        }
    }
}

#[test]
fn every_precision_has_a_plan_that_meets_it_and_reaches_far() {
    fn check<T: Float, E: Float>(precisions: RangeInclusive<u32>) {
        let functions: Vec<_> = nonempty(TRIGONOMETRY.into_iter().filter_map(circular));
        for tenths in precisions {
            for (&function, &fused) in pairs(&functions, &[false, true]) {
                for reduction in [Reduction::SplitThenExact, Reduction::Exact] {
                    let plan = plan::<T, E>(function, tenths, reduction, fused);
                    let e = max_error(tenths);
                    assert!(
                        plan.error <= e && plan.reach >= 16384.0,
                        "{tenths}: {plan:?}"
                    );
                }
                assert!(
                    is_covered::<T, E>(function, tenths, 7.0),
                    "{function:?} at {tenths}"
                );
            }
        }
    }
    check::<f32, f32>(20..=F32_ARITHMETIC_UP_TO);
    check::<f32, f64>(20..=73);
    check::<f64, f64>(20..=147);
}
