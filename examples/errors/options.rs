//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use lexopt::prelude::*;

use crate::Failure;
use kit::subject::Subject;

pub const HELP: &str = "\
Measures the classic routines and the named tiers against arbitrary precision. Writes a CSV file
and an SVG chart for each, and prints its worst error.

Usage: cargo run --release -p examples --example errors -- OUT_DIR [OPTIONS]

  --function NAME    sin, cos, sincos, tan, asin, acos, atan or atan2, with its classic routines;
                     or one classic routine, such as cos_52
  --tier N           only this tier: 32, 52, 73, 121, 147, 202 or 231 (Digits52 is also 52)
  --range FROM..TO   only these arguments, such as -0.5..0.5; for atan2, these directions
  --points N         arguments per chart, 2 to 1000000 [default: 1001]
  -h, --help         print this

Digits32 and Digits52 are measured on f32, Digits73 to Digits147 on f64, and the rest on TwoFloat.
A narrow range often has more digits. The columns of a CSV file are:

  argument, exact, result  up to 32 digits each, of which a spreadsheet keeps 15
  error                    result - exact
  scaled_error             what the chart shows and the bound limits: the error itself, or over
                           |exact|, or over min(1, |exact|)
  y, x                     for atan2: the point of the unit circle in the direction `argument`
";

pub struct Options {
    pub folder: PathBuf,
    pub function: Option<String>,
    pub tier: Option<u32>,
    pub range: Option<(f64, f64)>,
    pub points: usize,
}

impl Options {
    /// `None` if the user asked for help.
    pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> Result<Option<Self>, Failure> {
        let (mut folder, mut function, mut tier, mut range) = (None, None, None, None);
        let mut points = 1001;
        let mut parser = lexopt::Parser::from_args(arguments);
        while let Some(argument) = parser.next()? {
            match argument {
                Short('h') | Long("help") => return Ok(None),
                Long("function") => function = Some(parser.value()?.string()?.to_lowercase()),
                Long("tier") => tier = Some(parser.value()?.parse_with(parse_tier)?),
                Long("range") => range = Some(parser.value()?.parse_with(parse_range)?),
                Long("points") => points = parser.value()?.parse_with(parse_points)?,
                Value(path) if folder.is_none() && !path.is_empty() => folder = Some(path.into()),
                _ => return Err(format!("{}; try --help", argument.unexpected()).into()),
            }
        }
        let folder = folder.ok_or("name a folder to write to; try --help")?;
        Ok(Some(Self {
            folder,
            function,
            tier,
            range,
            points,
        }))
    }

    /// The subjects that the flags ask for.
    pub fn select(&self, mut subjects: Vec<Subject>) -> Result<Vec<Subject>, Failure> {
        if let Some(name) = &self.function {
            subjects.retain(|subject| {
                subject.name == *name || subject.name.split('_').next() == Some(name)
            });
            if subjects.is_empty() {
                return Err(format!("no function is named {name:?}; try --help").into());
            }
        }
        if let Some(tier) = self.tier {
            subjects.retain(|subject| subject.tier == Some(tier));
            if subjects.is_empty() {
                let name = self.function.as_deref().unwrap_or("the crate");
                return Err(format!("{name} has no tier named Digits{tier}; try --help").into());
            }
        }
        subjects.retain(|subject| !self.arguments(subject).is_empty());
        if subjects.is_empty() {
            return Err("nothing selected takes an argument in that range".into());
        }
        Ok(subjects)
    }

    pub fn arguments(&self, subject: &Subject) -> Vec<f64> {
        subject.arguments(self.range.unwrap_or(subject.usual_range()), self.points)
    }
}

fn parse_tier(text: &str) -> Result<u32, &'static str> {
    let text = text.to_lowercase();
    let tenths = text.strip_prefix("digits").unwrap_or(&text);
    tenths
        .parse()
        .map_err(|_| "--tier takes a name such as 52 or Digits52")
}

fn parse_range(text: &str) -> Result<(f64, f64), &'static str> {
    let end = |text: &str| text.parse().ok().filter(|x: &f64| x.is_finite());
    // 1...5 could be 1. to 5 or 1 to .5.
    let ends = text.split_once("..").filter(|_| !text.contains("..."));
    match ends.and_then(|(from, to)| end(from).zip(end(to))) {
        Some((from, to)) if from < to => Ok((from, to)),
        Some(_) => Err("--range must start below its end"),
        None => Err("--range takes two finite numbers, as in -0.5..0.5"),
    }
}

fn parse_points(text: &str) -> Result<usize, &'static str> {
    let points = text
        .parse()
        .ok()
        .filter(|points| (2..=1_000_000).contains(points));
    points.ok_or("--points takes a whole number from 2 to 1000000")
}
