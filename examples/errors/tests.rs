//! The command as a user meets it.

use std::path::PathBuf;
use std::process::{self, ExitCode};
use std::{env, fs};

/// A path of its own for each test, removed afterwards.
struct Scratch(PathBuf);

impl Scratch {
    fn new(name: &str) -> Self {
        Self(env::temp_dir().join(format!("tiered-trig-{}-{name}", process::id())))
    }

    /// The exit code, standard output and standard error of a run that writes here.
    fn run(&self, flags: &str) -> (ExitCode, String, String) {
        let arguments = flags.split_whitespace().map(|word| match word {
            "OUT" => self.0.clone().into(),
            _ => word.into(),
        });
        let (mut out, mut errors) = (Vec::new(), Vec::new());
        let code = super::run(arguments, &mut out, &mut errors);
        (
            code,
            String::from_utf8(out).unwrap(),
            String::from_utf8(errors).unwrap(),
        )
    }

    #[track_caller]
    fn succeeds(&self, flags: &str) -> String {
        let (code, out, errors) = self.run(flags);
        assert_eq!((code, errors.as_str()), (ExitCode::SUCCESS, ""), "{flags}");
        out
    }

    #[track_caller]
    fn fails(&self, flags: &str, message: &str) {
        let (code, out, errors) = self.run(flags);
        assert_eq!((code, out.as_str()), (ExitCode::FAILURE, ""), "{flags}");
        assert!(
            errors.lines().count() == 1 && errors.contains(message),
            "{flags}: {errors}"
        );
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.0.join(file)).unwrap()
    }

    fn files(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn measured_digits(summary: &str) -> f64 {
    summary
        .lines()
        .nth(1)
        .unwrap()
        .split_whitespace()
        .nth(3)
        .unwrap()
        .parse()
        .unwrap()
}

#[test]
fn every_routine_gets_a_table_and_a_chart() {
    let scratch = Scratch::new("all");
    let summary = scratch.succeeds("OUT --points 9");
    assert!(!summary.contains("over the bound"), "{summary}");
    let (classics, tiers, results_per_tier) = (41, 7, 9);
    assert_eq!(scratch.files(), 2 * (classics + tiers * results_per_tier));
    let chart = scratch.read("cos_digits231.svg");
    assert!(chart.starts_with("<svg") && chart.trim_end().ends_with("</svg>"));
    assert!(chart.contains("promised 23.1"));
}

#[test]
fn the_table_holds_plain_numbers_that_add_up() {
    let scratch = Scratch::new("table");
    scratch.succeeds("OUT --function cos_52 --range -1..1 --points 41");
    let table = scratch.read("cos_52.csv");
    assert!(table.starts_with("argument,exact,result,error,"));
    assert_eq!(table.lines().count(), 42);
    for line in table.lines().skip(1) {
        let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
        let [x, exact, result, error, _] = cells[..] else {
            panic!("{line}")
        };
        assert!((exact - x.cos()).abs() < 3e-16, "{line}");
        assert_eq!(result, f64::from(tiered_trig::classic::cos_52(x as f32)));
        assert!((result - exact - error).abs() < 1e-11, "{line}");
    }
    assert!(
        table.contains("\n1e+0,5.403023058681397174009366074429"),
        "{table}"
    );
}

#[test]
fn flags_narrow_the_run() {
    let scratch = Scratch::new("narrow");
    let flags = "OUT --function Cos --tier Digits32 --points 101";
    let wide = measured_digits(&scratch.succeeds(flags));
    let narrow = measured_digits(&scratch.succeeds(&format!("{flags} --range=-0.001..0.001")));
    assert!(wide >= 3.2 && narrow > wide + 1.0, "{wide} and {narrow}");
    assert_eq!(scratch.files(), 2);
    let far = scratch.succeeds("OUT --function cos_52 --range 1e5..2e5 --points 20");
    assert!(far.contains("over the bound"), "{far}");
}

#[test]
fn extreme_ranges_are_drawn() {
    let scratch = Scratch::new("extreme");
    for range in [
        "-1.7e308..1.7e308",
        "0..1e-320",
        "0..5e-324",
        "1..1.0000000000000002",
    ] {
        let summary = scratch.succeeds(&format!("OUT --function tan --points 4 --range {range}"));
        assert!(
            summary.contains("tan_digits231") && !summary.contains("NaN"),
            "{summary}"
        );
    }
}

#[test]
fn mistakes_get_one_line_and_write_nothing() {
    let scratch = Scratch::new("mistakes");
    for (flags, message) in [
        ("", "name a folder"),
        ("OUT OUT", "unexpected argument"),
        ("OUT --colour", "--colour"),
        ("OUT --function", "missing argument"),
        ("OUT --function cosh", "no function is named \"cosh\""),
        ("OUT --tier 53", "no tier named Digits53"),
        ("OUT --tier best", "--tier takes"),
        ("OUT --function cos_52 --tier 73", "cos_52 has no tier"),
        ("OUT --range 1", "two finite numbers"),
        ("OUT --range 0...5", "two finite numbers"),
        ("OUT --range 0..inf", "two finite numbers"),
        ("OUT --range nan..1", "two finite numbers"),
        ("OUT --range 1..1", "below its end"),
        ("OUT --range 2..1", "below its end"),
        ("OUT --function asin --range 2..3", "in that range"),
        ("OUT --points 1", "--points takes"),
    ] {
        scratch.fails(flags, message);
    }
    assert!(scratch.succeeds("--help").contains("--range FROM..TO"));
    assert!(!scratch.0.exists());
}

#[test]
fn an_unwritable_folder_is_named() {
    let scratch = Scratch::new("unwritable");
    fs::create_dir_all(scratch.0.join("cos_32.csv")).unwrap();
    scratch.fails("OUT --function cos_32 --points 2", "cannot write");
    let file = Scratch(scratch.0.join("file"));
    fs::write(&file.0, "").unwrap();
    file.fails("OUT", "cannot create");
}
