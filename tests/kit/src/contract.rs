//! What a function promises, and where to try it.

use std::f64::consts::{SQRT_2, TAU};

use astro_float::BigFloat;

use crate::inputs::{self, Sampling};
use crate::{Function, Pair, Unit, Width, angles};

pub struct Contract {
    /// The true value to a few ulps of an `f64`.
    pub quick: fn(Case) -> f64,
    /// The result, where the contract, C's Annex F or IEEE 754 fix it bit for bit.
    pub exact: fn(Case) -> Option<f64>,
    /// The true value to 38 digits, for arguments that have no exact result.
    pub precise: fn(&BigFloat, &BigFloat, Unit) -> BigFloat,
    pub measure: Measure,
    /// The least and the greatest result, in turns if it is an angle.
    pub range: Pair,
    /// 1 if it is even in its first argument, and −1 if it is odd.
    pub parity: Option<f64>,
    /// The coarsest precision at which this result keeps its small distance from 1, if any does.
    pub keeps_distance_from: fn(Case) -> Option<u32>,
    /// The seeded arguments of the tests.
    pub inputs: fn(Sampling) -> Vec<Pair>,
    /// Where the reduction moves on to the next octave.
    pub seams: &'static [f64],
    /// Whether the exhaustive check must run every plan at this argument.
    pub shows_polynomial: fn(f64) -> bool,
    /// The benchmarks draw their arguments within ± this,
    pub reach: f64,
    /// and then bring them into the function's domain so.
    pub usual: fn(Pair) -> Pair,
    /// What becomes of usual arguments in a silent part of a signal.
    pub silence: fn(Pair) -> Pair,
}

/// What *e* is a fraction of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// 1.
    Absolute,
    /// The result.
    Relative,
    /// The result within a quarter turn of zero, and else 1.
    Sine,
    /// The result, up to one radian.
    Angle,
    /// The result, up to 1. Beyond that it may add two roundings.
    Logarithm,
    /// 1, for a distance that may go either way round.
    AroundTheCircle,
}

/// One call, and roughly its result.
#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub function: Function,
    pub width: Width,
    pub unit: Unit,
    /// The first argument.
    pub x: f64,
    /// The second, if it has one.
    pub y: f64,
    /// From [`Contract::quick`].
    pub value: f64,
}

impl Case {
    pub fn new(function: Function, width: Width, unit: Unit, [x, y]: Pair) -> Self {
        #[rustfmt::skip]
        let mut case = Self { function, width, unit, x, y, value: f64::NAN };
        case.value = (function.contract().quick)(case);
        case
    }

    /// `std`'s result, rounded: if `is_exact`, if an argument is zero or not finite, if it is NaN,
    /// and far beyond the range of an `f32`.
    pub fn exact_if(self, is_exact: bool) -> Option<f64> {
        let is_special = |x: f64| x == 0.0 || !x.is_finite();
        let has_special = is_special(self.x) || self.function.arity() == 2 && is_special(self.y);
        let is_beyond = self.width == Width::F32 && !(1e-60..1e60).contains(&self.value.abs());
        (is_exact || has_special || is_beyond || self.value.is_nan())
            .then(|| self.width.round(self.value))
    }
}

/// A function with no angle and a relative error. The others change what differs.
pub const REAL: Contract = Contract {
    quick: |at| at.function.by_std(at.x, at.y),
    exact: |at| at.exact_if(false),
    precise: |_, _, _| panic!("the function's entry names no oracle"),
    measure: Measure::Relative,
    range: [f64::NEG_INFINITY, f64::INFINITY],
    parity: None,
    keeps_distance_from: |_| None,
    inputs: inputs::reals::bases,
    seams: &[],
    shows_polynomial: |_| true,
    reach: TAU,
    usual: |arguments| arguments,
    silence: |_| [0.0; 2],
};

pub const EXPONENTIAL: Contract = Contract {
    keeps_distance_from: |at| (at.x.abs() <= 0.01).then_some(26),
    shows_polynomial: |x| (1e-11..2048.0).contains(&x.abs()),
    silence: |_| [-1e4, 0.0],
    ..REAL
};

pub const LOGARITHM: Contract = Contract {
    exact: |at| at.exact_if(at.x == 1.0),
    measure: Measure::Logarithm,
    seams: ROOTS,
    shows_polynomial: |x| x >= 0.0,
    usual: |[x, y]| [x.abs(), y],
    ..REAL
};

pub const ROOT: Contract = Contract {
    exact: |at| at.exact_if(at.x == 1.0),
    shows_polynomial: LOGARITHM.shows_polynomial,
    usual: LOGARITHM.usual,
    ..REAL
};

pub const ANGLE: Contract = Contract {
    quick: angles::quick,
    exact: angles::exact,
    measure: Measure::Absolute,
    range: [-1.0, 1.0],
    parity: Some(-1.0),
    inputs: inputs::angles::angles,
    ..REAL
};

pub const INVERSE: Contract = Contract {
    quick: |at| at.function.by_std(at.x, at.y) * at.unit.per_radian(),
    measure: Measure::Angle,
    range: [-0.25, 0.25],
    ..ANGLE
};

/// The seams of a logarithm.
pub const ROOTS: &[f64] = &[SQRT_2 / 4.0, SQRT_2 / 2.0, SQRT_2, 2.0 * SQRT_2, 0.5, 2.0];

/// The seams of an exponential that doubles over an `octave`.
pub const fn halves(octave: f64) -> [f64; 6] {
    let [near, middle, far] = [0.5 * octave, 1.5 * octave, 2.5 * octave];
    [-far, -middle, -near, near, middle, far]
}
