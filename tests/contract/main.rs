//! The contract on `f32` and `f64`, for every function, table, domain and code path.
//!
//! Generic code only makes [`Routine`]s, which are function pointers. All that checks them is
//! compiled once.

mod catalogue;
mod closest;
mod complex;
mod coverage;
mod entry;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod environment;
mod generics;
mod inputs;
mod operands;
#[path = "../../examples/errors/oracle.rs"]
mod oracle;
mod pitfalls;
mod reference;
mod routine;
mod slices;
#[rustfmt::skip]
mod rungs;
mod spoiled;
mod sweep;
mod terms;

use rstest::rstest;

use routine::Routine;
use terms::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use terms::Unit;
use terms::Width::{self, F32, F64};

fn sweep_all(routines: &[Routine], function: Function, width: Width) {
    for unit in Unit::ALL {
        let arguments = inputs::all(function, width, unit);
        sweep::check(routines, function, width, unit, &arguments);
    }
}

#[rstest]
fn scalars_keep_the_contract(
    #[values(Sin, Cos, SinCos, Tan, Asin, Acos, Atan, Atan2)] function: Function,
    #[values(F32, F64)] width: Width,
) {
    let mut routines = [catalogue::named(), coverage::routines()].concat();
    routines.retain(|routine| !routine.takes_slices());
    sweep_all(&routines, function, width);
}

#[rstest]
fn slices_keep_the_contract(
    #[values(Sin, Cos, SinCos, Tan, Asin, Acos, Atan, Atan2)] function: Function,
    #[values(F32, F64)] width: Width,
) {
    let mut routines = catalogue::named();
    routines.retain(Routine::takes_slices);
    sweep_all(&routines, function, width);
}
