//! Judges the results that `benches/firmware` brings from a chip.
//!
//! Each line of input is one probe: its function, number, tenths and domain, whether it is `fused`,
//! how many of its calls are ordinary, and then two arguments and two results for each call. The
//! answer is a line with the digits of the ordinary calls, and then up to three faults, between tabs.

use std::collections::HashMap;

use kit::fixed::FixedTruth;
use kit::truth::Truth;
use kit::{Entry, Function, Pair, Unit, Width, same};
use tiered_trig::{Degrees, Digits, Domain, Radians, Turns, Within};

/// What the exhaustive check's fused plan gives at `Digits<65>`. Under `reproducible` it reduces every
/// huge angle exactly, as a chip does.
fn fused<D: Domain>(function: Function, [a, b]: Pair) -> Pair {
    let (a, b) = (a as f32, b as f32);
    kit::pick!(function, trigonometry, F => F::computed::<Digits<65>, D, f32, f32, true, false>(a, b))
        .map(f64::from)
}

/// The precisions of one function follow each other, and share their arguments.
type Truths = HashMap<(u8, u8, u8, [u64; 2]), Truth>;

fn answer(line: &str, truths: &mut Truths) -> Option<String> {
    let words = Vec::from_iter(line.split(' '));
    let (&[name, number, tenths, domain, way, ordinary], numbers) = words.split_first_chunk()?;
    let function = *Function::ALL.iter().find(|f| f.name() == name)?;
    let (tenths, ordinary): (u32, usize) = (tenths.parse().ok()?, ordinary.parse().ok()?);
    let numbers: Vec<f64> = numbers
        .iter()
        .map(|n| n.parse().ok())
        .collect::<Option<_>>()?;
    let (unit, checked_plan): (_, fn(Function, Pair) -> Pair) = match domain {
        "turns" => (Unit::Turns, fused::<Turns>),
        "degrees" => (Unit::Degrees, fused::<Degrees>),
        "within7" => (Unit::Radians, fused::<Within<7>>),
        _ => (Unit::Radians, fused::<Radians>),
    };
    let (mut worst, mut faults) = (0.0_f64, String::new());
    for (call, &[a, b, first, second]) in numbers.as_chunks().0.iter().enumerate() {
        for (at, (&part, result)) in function.results().iter().zip([first, second]).enumerate() {
            let in_steps =
                |truth: FixedTruth, steps| (truth.error(steps), truth.fault(steps, tenths));
            let (error, mut fault) = match number {
                "q15" => in_steps(FixedTruth::of_module(part, 16, [a, b]), result),
                "q31" => in_steps(FixedTruth::of_module(part, 32, [a, b]), result),
                "i16f16" => {
                    let truth = FixedTruth::of_type(part, unit, 32, 1.0 / 65536.0, [a, b]);
                    in_steps(truth, result * 65536.0)
                }
                _ => {
                    let width = Width::ALL[usize::from(number == "f64")];
                    let key = (
                        part as u8,
                        width as u8,
                        unit as u8,
                        [a, b].map(f64::to_bits),
                    );
                    let truth = (truths.entry(key))
                        .or_insert_with(|| Truth::new(part, width, unit, [a, b]));
                    if width == Width::F64 && call < ordinary {
                        truth.refine();
                    }
                    (truth.plain_error(result), truth.fault(result, tenths))
                }
            };
            if way == "fused" && !same(result, checked_plan(function, [a, b])[at]) {
                fault = Some("is not the result of the checked plan");
            }
            worst = worst.max(if call < ordinary { error } else { 0.0 });
            if let Some(fault) = fault.filter(|_| faults.matches('\t').count() < 3) {
                faults += &format!("\tgives {result:e} for {a:e}, {b:e}, which {fault}");
            }
        }
    }
    Some(format!("{}{faults}", (-worst.log10()).max(0.0)))
}

fn main() {
    let mut truths = Truths::new();
    for line in std::io::stdin().lines() {
        let answer = answer(&line.expect("a line of text"), &mut truths);
        println!("{}", answer.expect("a probe of the catalogue, and numbers"));
    }
}
