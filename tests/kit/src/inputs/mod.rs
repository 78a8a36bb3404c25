//! The seeded arguments of each function: special values, seams, ends and the worst regions.

pub mod angles;
pub mod closest;
pub mod periods;
pub mod reals;

use crate::{Function, Pair, Unit, Width, nonempty};

/// What the arguments are for.
#[derive(Clone, Copy)]
pub struct Sampling<'a> {
    pub function: Function,
    pub width: Width,
    pub unit: Unit,
    /// The magnitudes at which the reduction of an angle changes.
    pub reaches: &'a [f64],
}

impl Sampling<'_> {
    pub fn arguments(self) -> Vec<Pair> {
        let pairs = (self.function.contract().inputs)(self).into_iter();
        nonempty(pairs.map(|pair| pair.map(|x| self.width.round(x))))
    }
}

pub fn alone(xs: impl IntoIterator<Item = f64>) -> Vec<Pair> {
    xs.into_iter().map(|x| [x, 0.0]).collect()
}
