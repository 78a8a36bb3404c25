//! One file for each function: its plan, then reduce, kernel and restore, from top to bottom.

pub mod acos;
pub mod angle;
pub mod asin;
pub mod atan;
pub mod atan2;
pub mod cos;
pub mod estimated;
pub mod exp;
pub mod hypot;
pub mod log;
pub mod pow;
pub mod sin;
pub mod sin_cos;
pub mod sinc;
pub mod tan;
pub mod tanh;
pub mod wrap;

use crate::integer::Binary;
use crate::lanes::{Lanes, Single, selects_slowly};
use crate::plan::{Means, Refinement};
use crate::reduce::Reducible;

/// Lanes that a formula can run on.
pub trait Numbers: Lanes<Element: Reducible> {}

impl<V: Lanes<Element: Reducible>> Numbers for V {}

/// What lanes `V` offer to the plan of an inverse function.
const fn means<V: Lanes>() -> Means {
    match V::FUSED {
        true if V::ABILITIES.has_rough_estimates && size_of::<V::Element>() == 4 => {
            Means::RoughEstimates
        }
        true => Means::Fused,
        false if selects_slowly::<V>() => Means::SlowSelections,
        false => Means::Unfused,
    }
}

/// What the layers above need to know of a formula, at compile time.
#[derive(Clone, Copy)]
pub struct Facts {
    pub tenths: u32,
    /// Where multiply-adds are fused, `f32` arithmetic serves up to this precision too.
    pub band_end: u32,
    /// Whether integers are quicker than its `f32` kernel on a microcontroller's FPU.
    pub suits_integers: bool,
    /// The caller's promise on the first argument's magnitude.
    pub promised: Option<f64>,
    /// Whether any `f32` or `f64` arguments [are rare](Formula::is_rare).
    pub has_slow_path: bool,
    /// Whether a slice is quicker with two registers in step than with four.
    pub crowds_registers: bool,
    /// What [`evaluate_by_estimates`](Formula::evaluate_by_estimates) needs to keep the precision.
    pub refinement: Refinement,
    /// For fixed point: the greatest magnitude of a result, if there is one.
    pub greatest: Option<f64>,
    /// For fixed point: whether an argument beyond ±1 has no result.
    pub ends_at_one: bool,
    /// For fixed point: an argument up to this magnitude is its own result, and none is greater.
    pub wraps_at: Option<f64>,
}

impl Facts {
    /// Those of a formula that has nothing but its precision.
    pub const fn plain(tenths: u32) -> Self {
        Self {
            tenths,
            band_end: 0,
            suits_integers: false,
            promised: None,
            has_slow_path: false,
            crowds_registers: false,
            refinement: Refinement::NONE,
            greatest: None,
            ends_at_one: false,
            wraps_at: None,
        }
    }
}

/// One function at one precision in one domain, from `I` arguments to `O` results.
pub trait Formula<const I: usize, const O: usize> {
    const FACTS: Facts;

    /// For arguments that are not rare. No lane's result depends on another lane.
    fn evaluate<V: Numbers>(arguments: [V; I]) -> [V; O];

    /// The function at any arguments, for a chip that lacks the float format it would need.
    fn evaluate_in_integers<B: Binary>(arguments: [B; I]) -> [B; O];

    /// Whether any lane needs the slow path, as a huge angle does. A vector may say so needlessly,
    /// since each of its lanes is then asked again as a single number.
    #[inline(always)]
    fn is_rare<V: Numbers>(_arguments: [V; I]) -> bool {
        false
    }

    /// The slow path. It calls a function that is out of line.
    fn evaluate_rare<S: Single + Numbers>(arguments: [S; I]) -> [S; O] {
        Self::evaluate(arguments)
    }

    /// As [`evaluate`](Self::evaluate) on fused lanes, with no division or root. There is at least
    /// one term.
    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>(arguments: [V; I], _terms: usize) -> [V; O] {
        Self::evaluate(arguments)
    }
}

/// `F` at any arguments.
#[inline(always)]
pub fn evaluate_single<F: Formula<I, O>, S: Single + Numbers, const I: usize, const O: usize>(
    arguments: [S; I],
) -> [S; O] {
    if F::is_rare(arguments) {
        F::evaluate_rare(arguments)
    } else {
        F::evaluate(arguments)
    }
}
