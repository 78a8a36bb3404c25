//! Error tables and charts for every classic routine and every function at every named tier.
//!
//! `cargo run --release -p examples --example errors -- OUT_DIR`, or `-- --help` for the flags.

mod chart;
mod csv;
mod options;
#[cfg(test)]
mod tests;
mod tiers;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs};

use kit::classics;
use kit::subject::Subject;
use options::{HELP, Options};

type Failure = Box<dyn std::error::Error>;

fn main() -> ExitCode {
    run(env::args_os().skip(1), &mut io::stdout(), &mut io::stderr())
}

fn run(
    arguments: impl IntoIterator<Item = OsString>,
    out: &mut impl Write,
    errors: &mut impl Write,
) -> ExitCode {
    let Err(failure) = measure_all(arguments, out) else {
        return ExitCode::SUCCESS;
    };
    // If this fails too, the exit code is all there is left to say.
    let _ = writeln!(
        errors,
        "error: {}",
        failure.to_string().replace('\n', "\\n")
    );
    ExitCode::FAILURE
}

fn measure_all(
    arguments: impl IntoIterator<Item = OsString>,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let Some(options) = Options::parse(arguments)? else {
        return Ok(out.write_all(HELP.as_bytes())?);
    };
    let subjects = options.select(classics::all().into_iter().chain(tiers::all()).collect())?;
    let folder = &options.folder;
    fs::create_dir_all(folder).map_err(|why| format!("cannot create {folder:?}: {why}"))?;
    for (index, subject) in subjects.iter().enumerate() {
        let row = measure(subject, &options)?;
        if index == 0 {
            writeln!(
                out,
                "routine               type      promised  digits  worst error  at             measure"
            )?;
        }
        writeln!(out, "{row}")?;
    }
    Ok(writeln!(
        out,
        "Wrote {} files to {}",
        2 * subjects.len(),
        folder.display()
    )?)
}

/// Writes the subject's two files and returns its row of the summary.
fn measure(subject: &Subject, options: &Options) -> Result<String, Failure> {
    let samples: Vec<_> = options
        .arguments(subject)
        .into_iter()
        .map(|x| subject.sample(x.into()))
        .collect();
    let (worst, at) = samples
        .iter()
        .map(|sample| (sample.scaled_error.abs(), sample.argument.hi()))
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .ok_or("no argument to measure")?;
    for (extension, text) in [
        ("csv", csv::render(subject, &samples)?),
        ("svg", chart::render(subject, &samples, worst)?),
    ] {
        let path = options.folder.join(&subject.name).with_extension(extension);
        fs::write(&path, text).map_err(|why| format!("cannot write {path:?}: {why}"))?;
    }
    Ok(format!(
        "{:21} {:9} {:8.2} {:7.2} {worst:12.3e}  {at:<14.6e} {}{}",
        subject.name,
        subject.type_name,
        subject.digits,
        digits(worst),
        subject.measure.label(),
        if worst > subject.bound() {
            "  (over the bound)"
        } else {
            ""
        },
    ))
}

/// The digits that an error leaves, rounded down to hundredths.
fn digits(error: f64) -> f64 {
    (-100.0 * error.log10()).floor() / 100.0
}
