//! The contract on `f32` and `f64`, for every function, table, domain and code path.
//!
//! Generic code only makes [`Routine`]s, which are function pointers. All that checks them is
//! compiled once.

#[macro_use]
mod ways;

mod complex;
mod coverage;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod environment;
mod generics;
mod judge;
mod named;
mod neighbours;
mod pitfalls;
mod pitfalls_of_reals;
mod plans;
mod reals;
mod routine;
#[rustfmt::skip]
mod rungs;
mod slices;
mod tails;

use kit::sweep::{Promise, Sweep};
use kit::{Function, Pair, Unit, Width, nonempty};
use plans::inputs;
use routine::Routine;

/// Holds routines of one function and width to the contract, on every instruction set. Only those
/// in this unit are taken.
fn sweep(routines: &[Routine], unit: Unit, arguments: &[Pair]) {
    let mut chosen = nonempty(routines.iter().filter(|routine| routine.name.unit == unit));
    let (function, width) = (chosen[0].name.function, chosen[0].name.width);
    let sweep = |&result| Sweep::new(result, width, unit, arguments);
    let mut sweeps: Vec<Sweep> = function.results().iter().map(sweep).collect();

    chosen.sort_by_key(|routine| routine.name.within);
    for domain in chosen.chunk_by(|a, b| a.name.within == b.name.within) {
        let admitted = |&at: &usize| domain[0].admits(arguments[at][0]);
        let indices: Vec<usize> = (0..arguments.len()).filter(admitted).collect();
        let (firsts, seconds): (Vec<f64>, Vec<f64>) =
            indices.iter().map(|&at| arguments[at].into()).unzip();
        let mirror = firsts
            .iter()
            .filter(|_| function.contract().parity.is_some());
        let negated: Vec<f64> = mirror.map(|first| -first).collect();
        for routine in domain.iter().flat_map(|routine| routine.on_each_set()) {
            let results = routine.evaluate(&firsts, &seconds);
            let mirrored = routine.evaluate(&negated, &seconds[..negated.len()]);
            let promise = Promise {
                tenths: routine.name.tenths,
                bound: routine.bound,
                noise: plans::noise(&routine),
            };
            for (at, sweep) in sweeps.iter_mut().enumerate() {
                if let Err(fault) = sweep.check(&promise, &indices, [&results[at], &mirrored[at]]) {
                    panic!("{routine} {fault}");
                }
            }
        }
    }
}

fn sweep_those(function: Function, is_chosen: fn(&Routine) -> bool) {
    for width in Width::ALL {
        let routines = nonempty(
            named::with_rungs(function, width)
                .into_iter()
                .filter(is_chosen),
        );
        let has_unit = |unit: &&Unit| routines.iter().any(|routine| routine.name.unit == **unit);
        for &unit in nonempty(Unit::ALL.iter().filter(has_unit)) {
            sweep(&routines, unit, &inputs(function, width, unit));
        }
    }
}

kit::tests!(all, scalars_keep_the_contract);
fn scalars_keep_the_contract(function: Function) {
    sweep_those(function, |routine| {
        !routine.takes_slices() && !routine.is_in_integers()
    });
}

kit::tests!(all, integers_keep_the_contract);
fn integers_keep_the_contract(function: Function) {
    sweep_those(function, Routine::is_in_integers);
}

kit::tests!(all, slices_keep_the_contract);
fn slices_keep_the_contract(function: Function) {
    sweep_those(function, Routine::takes_slices);
}
