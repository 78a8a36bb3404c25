//! One file for each function: its plan, then reduce, kernel and restore, from top to bottom.

pub mod acos;
pub mod angle;
pub mod asin;
pub mod atan;
pub mod atan2;
pub mod cbrt;
pub mod cos;
pub mod estimated;
pub mod exp;
pub mod exp_m1;
pub mod hypot;
pub mod ln_1p;
pub mod log;
pub mod pow;
pub mod sin;
pub mod sin_cos;
pub mod sinc;
pub mod sqrt;
pub mod tan;
pub mod tanh;
pub mod wrap;

use crate::integer::Binary;
use crate::lanes::{Lanes, Widen, ends, selects_slowly};
use crate::plan::{Means, Refinement};
use crate::reduce::Reducible;

/// Lanes that an algorithm can run on.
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

/// Where a vector goes if a lane [is rare](Algorithm::is_rare). A single number always makes a call.
#[derive(Clone, Copy)]
pub enum SlowPath {
    /// No `f32` or `f64` is rare.
    None,
    /// To a copy beside the fast path, since it is short and signals often take it.
    Near,
    /// To a call.
    Far,
}

/// What the layers above need to know of an algorithm, at compile time.
#[derive(Clone, Copy)]
pub struct Facts {
    pub tenths: u32,
    /// Where multiply-adds are fused, `f32` arithmetic serves up to this precision too.
    pub band_end: u32,
    /// Whether integers are quicker than its `f32` kernel on a microcontroller's FPU.
    pub suits_integers: bool,
    /// Whether one `f32` is quicker in `f64` on x86 with no FMA, at a precision that does not need it.
    pub suits_widening: bool,
    /// The caller's promise on the first argument's magnitude.
    pub promised: Option<f64>,
    pub slow_path: SlowPath,
    /// What [`evaluate_by_estimates`](Algorithm::evaluate_by_estimates) needs to keep the precision.
    pub refinement: Refinement,
    /// For fixed point: the greatest magnitude of a result, if there is one.
    pub greatest: Option<f64>,
    /// For fixed point: whether a negative argument has no result.
    pub starts_at_zero: bool,
    /// For fixed point: whether an argument beyond ±1 has no result.
    pub ends_at_one: bool,
    /// For fixed point: an argument up to this magnitude is its own result, and none is greater.
    pub wraps_at: Option<f64>,
}

impl Facts {
    /// Those of an algorithm that has nothing but its precision.
    pub const fn plain(tenths: u32) -> Self {
        Self {
            tenths,
            band_end: 0,
            suits_integers: false,
            suits_widening: false,
            promised: None,
            slow_path: SlowPath::None,
            refinement: Refinement::NONE,
            greatest: None,
            starts_at_zero: false,
            ends_at_one: false,
            wraps_at: None,
        }
    }
}

/// One function at one precision in one domain, from `I` arguments to `O` results.
pub trait Algorithm<const I: usize, const O: usize> {
    const FACTS: Facts;

    /// For arguments that are not rare. No lane's result depends on another lane.
    fn evaluate<V: Numbers>(arguments: [V; I]) -> [V; O];

    /// The function at any arguments, for a chip that lacks the float format it would need.
    fn evaluate_in_integers<B: Binary>(arguments: [B; I]) -> [B; O];

    /// Whether any lane needs the slow path, as a huge angle does.
    #[inline(always)]
    fn is_rare<V: Numbers>(_arguments: [V; I]) -> bool {
        false
    }

    /// The slow path, for lanes of which one at least is rare, or for any vector. A lane that is
    /// not rare gets the bits of [`evaluate`](Self::evaluate).
    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>(arguments: [V; I]) -> [V; O] {
        Self::evaluate(arguments)
    }

    /// As [`evaluate`](Self::evaluate) on fused lanes, with no division or root. There is at least
    /// one term.
    #[inline(always)]
    fn evaluate_by_estimates<V: Numbers>(arguments: [V; I], _terms: usize) -> [V; O] {
        Self::evaluate(arguments)
    }

    /// The same for [`evaluate_anywhere`](Self::evaluate_anywhere).
    #[inline(always)]
    fn evaluate_anywhere_by_estimates<V: Numbers + Widen>(
        arguments: [V; I],
        terms: usize,
    ) -> [V; O] {
        Self::evaluate_by_estimates(arguments, terms)
    }
}

/// `F` on one number, at any arguments.
#[inline(always)]
pub fn evaluate_single<F: Algorithm<I, O>, S: Numbers + Widen, const I: usize, const O: usize>(
    arguments: [S; I],
) -> [S; O] {
    let is_rare = F::is_rare(arguments);
    #[cfg(cortex_m_fpu)]
    let is_rare = crate::lanes::branch_on(is_rare);
    if !is_rare {
        return F::evaluate(arguments);
    }
    let (first, last) = evaluate_cold::<F, S, I, O>(arguments[0], arguments[I - 1]);
    ends(first, last)
}

/// From the first and last argument to the first and last result. Arrays would travel in integer
/// registers, and draw the fast path's values there too.
#[cold]
#[inline(never)]
fn evaluate_cold<F: Algorithm<I, O>, S: Numbers + Widen, const I: usize, const O: usize>(
    first: S,
    last: S,
) -> (S, S) {
    let results = F::evaluate_anywhere(ends(first, last));
    (results[0], results[O - 1])
}
