//! The cheapest tables and reducer that meet an error. All of it runs at compile time.

mod band;
mod circular;
mod estimate;
mod exponential;
mod inverse;
mod stored;

pub use band::{Inverse, tables};
#[cfg(feature = "_internals")]
pub use circular::EXACT_REDUCTION_ROUNDOFFS;
pub use circular::{
    Circular, Plan, RADIANS_REACH, UNCANCELLED_REACH, circular, is_covered, long_split,
};
pub use estimate::{Dividing, Refinement};
pub use exponential::{
    Base, Conversion, ExponentialPlan, LogarithmPlan, NaturalPlan, PowerPlan, WIDENED_FLOOR, Words,
    floor, natural, power,
};
pub use inverse::{Form, InversePlan, Means};
pub use stored::{Stored, allowed, final_roundoff};

use crate::table::Table;

/// The first table that is good enough, or else the last.
///
/// Nothing here panics, since dead branches are evaluated too. The entry points do the refusing.
pub const fn cheapest<T>(ladder: &'static [Table<T>], allowed: f64) -> &'static Table<T> {
    let mut rung = 0;
    while rung + 1 < ladder.len() && ladder[rung].error > allowed {
        rung += 1;
    }
    &ladder[rung]
}
