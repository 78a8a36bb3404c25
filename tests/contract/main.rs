//! The contract on `f32` and `f64`, for every function, table, domain and code path.
//!
//! Generic code only makes [`routine::Routine`]s, which are function pointers. All that checks them is
//! compiled once.

mod catalogue;
mod closest;
mod coverage;
mod entry;
mod inputs;
#[path = "../../examples/errors/oracle.rs"]
mod oracle;
mod reference;
mod routine;
#[rustfmt::skip]
mod rungs;
mod sweep;
mod terms;

use rstest::rstest;

use terms::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use terms::Unit;
use terms::Width::{self, F32, F64};

#[rstest]
fn every_routine_keeps_the_contract(
    #[values(Sin, Cos, SinCos, Tan, Asin, Acos, Atan, Atan2)] function: Function,
    #[values(F32, F64)] width: Width,
) {
    let routines = [catalogue::named(), coverage::routines()].concat();
    for unit in Unit::ALL {
        let arguments = inputs::all(function, width, unit);
        sweep::check(&routines, function, width, unit, &arguments);
    }
}
