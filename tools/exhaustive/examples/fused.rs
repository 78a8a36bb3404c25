//! Prints what the fused `f32` plans of the exhaustive check give at `Digits<65>`, so that
//! `benches/firmware` can hold a Cortex-M4F to their bits.
//!
//! Each line of input is a function, a domain, and the bits of two arguments. Each line of output
//! has the bits of the results.

use std::error::Error;

use kit::{Entry, Function};
use tiered_trig::{Degrees, Digits, Domain, Radians, Turns, Within};

fn results<D: Domain>(name: &str, a: f32, b: f32) -> Option<Vec<f32>> {
    let is_named = |function: &&Function| function.is_trigonometry() && function.name() == name;
    let function = Function::ALL.iter().find(is_named)?;
    let both = kit::pick!(*function, trigonometry, F => F::computed::<Digits<65>, D, f32, f32, true, false>(a, b));
    Some(both[..function.results().len()].into())
}

fn answer(line: &str) -> Option<String> {
    let [function, domain, a, b] = line.split(' ').collect::<Vec<_>>().try_into().ok()?;
    let (a, b) = (
        f32::from_bits(a.parse().ok()?),
        f32::from_bits(b.parse().ok()?),
    );
    let results = match domain {
        "radians" => results::<Radians>(function, a, b),
        "within7" => results::<Within<7>>(function, a, b),
        "turns" => results::<Turns>(function, a, b),
        "degrees" => results::<Degrees>(function, a, b),
        _ => None,
    }?;
    let words: Vec<_> = results.iter().map(|y| y.to_bits().to_string()).collect();
    Some(words.join(" "))
}

fn main() -> Result<(), Box<dyn Error>> {
    for line in std::io::stdin().lines() {
        let line = line?;
        println!("{}", answer(&line).ok_or(format!("cannot read {line:?}"))?);
    }
    Ok(())
}
