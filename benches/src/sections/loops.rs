//! A user's plain loop over a sine or a cosine that has no branch, against the same loop over `std`.

use std::f64::consts::TAU;

use kit::entries::{Cos, Sin};
use kit::race::{in_a_loop, std_loop};
use kit::{Entry, Function};
use measure::kernel::{Kernel, LENGTH, uniform};
use measure::stopwatch::race_of;
use tiered_trig::{Digits32, Digits52, Precision, Turns, Within};

use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::Comparison;

pub fn domains(options: &Options) {
    let mut table = Comparison::new("Cell | ns | `std` ns | Speed-up");
    for function in options.among(&[Function::Sin, Function::Cos]) {
        let rows = match function {
            Function::Sin => [in_domains::<Sin, Digits32>, in_domains::<Sin, Digits52>],
            _ => [in_domains::<Cos, Digits32>, in_domains::<Cos, Digits52>],
        };
        rows.iter().for_each(|row| row(&mut table));
    }
    table.print("Speed-up over `std`");
}

fn in_domains<F: Entry, P: Precision>(table: &mut Comparison) {
    let cell = cell_name::<f32>(F::FUNCTION.name(), P::TENTHS);
    let turns = in_a_loop::<F, f32>(F::eval::<P, Turns, _>);
    let within = in_a_loop::<F, f32>(F::eval::<P, Within<7>, _>);
    table.add(&format!("{cell} `Turns`"), times(F::FUNCTION, &turns, TAU));
    table.add(
        &format!("{cell} `Within<7>`"),
        times(F::FUNCTION, &within, 1.0),
    );
}

/// Both loops get the same angles, ours in a unit of `unit` radians.
fn times<T: Raced>(function: Function, ours: &Kernel<T>, unit: f64) -> [f64; 2] {
    let reach = function.contract().reach;
    race_of([
        ours.runner(&uniform(reach / unit, LENGTH)),
        std_loop::<T>(function).runner(&uniform(reach, LENGTH)),
    ])
}
