//! The sweeps must catch a routine with one flaw.

use rstest::rstest;
use tiered_trig::{Atan, Digits32, Digits147, Sin, Tan};

use crate::entry::{Entry, Scalar, routine};
use crate::routine::{Call, Pair, Routine};
use crate::{inputs, sweep};

fn spoiled<F: Entry>(call: fn(f64, f64) -> Pair) -> Routine {
    Routine {
        call: Call::Scalar(call),
        ..routine::<F, f64, Scalar>()
    }
}

fn by(condition: bool, amount: f64) -> f64 {
    if condition { amount } else { 0.0 }
}

#[rstest]
#[should_panic(expected = "breaks the contract's bound")]
#[case(spoiled::<Tan<Digits147>>(|x, _| [x.tan() * (1.0 + by(x.abs() > 1e100, 2.5e-15)); 2]))]
#[should_panic(expected = "breaks the contract's bound")]
#[case(spoiled::<Sin<Digits32>>(|x, _| [x.sin() * f64::from(x.abs() > 1e-12); 2]))]
#[should_panic(expected = "jumps from the float below")]
#[case(spoiled::<Atan<Digits32>>(|x, _| [x.atan() * (1.0 - by(x.abs() < 1.0, 1e-13)); 2]))]
#[should_panic(expected = "is not symmetric")]
#[case(spoiled::<Sin<Digits32>>(|x, _| [x.sin() + 0.0; 2]))]
#[should_panic(expected = "is not exact")]
#[case(spoiled::<Atan<Digits32>>(|x, _| [x.atan() * (1.0 - by(x.abs() == 1.0, 2e-16)); 2]))]
#[should_panic(expected = "is out of range")]
#[case(spoiled::<Sin<Digits32>>(|x, _| [x.sin() * (1.0 + by(x.abs() > 2.0, 2e-16)); 2]))]
fn the_sweep_catches(#[case] routine: Routine) {
    let name = routine.name;
    let arguments = inputs::all(name.function, name.width, name.unit);
    sweep::check(&[routine], name.function, name.width, name.unit, &arguments);
}
