//! Holds many routines' results to the contract over one list of arguments.

use crate::Function::{Atan2, Cos, Sin, Tan};
use crate::contract::Case;
use crate::truth::Truth;
use crate::{Function, Pair, Unit, Width, max_error, nonempty, same};

/// "A few units in the last place": how much the error may change from one float to the next.
const STEP_IN_EPSILONS: f64 = 6.0;

/// What one routine is held to.
pub struct Promise {
    pub tenths: u32,
    /// What the function's `bound` says.
    pub bound: f64,
    /// The rounding of its estimates or integer words, which is relative as *e* is.
    pub noise: f64,
}

/// Each argument's truth, and how much its error may differ from that of the one before.
pub struct Sweep(Vec<(Truth, f64)>);

/// The trigonometry has no jump between adjacent floats.
fn step(before: Case, case: Case) -> f64 {
    let Case { width, unit, .. } = case;
    let is_adjacent = case.x == width.next_up(before.x) && same(case.y, before.y);
    // Among subnormals, one step of an argument is a long way for atan2.
    let is_fine = case.function != Atan2 || before.x >= width.least_normal();
    let is_finite = (before.value + case.value).is_finite();
    if !(case.function.is_trigonometry() && is_adjacent && is_fine && is_finite) {
        return f64::INFINITY;
    }
    // The change in the result that one ulp of the argument and one of the result account for.
    let (size, radians) = (case.value.abs(), case.x.abs() / unit.per_radian());
    let epsilons = match case.function {
        Sin | Cos => radians.max(1.0),
        Tan => size + radians * (1.0 + size * size.max(before.value.abs())),
        _ => size,
    };
    let slope = (case.value - before.value).abs();
    let least = width.subnormal_step() * unit.per_radian().max(1.0);
    STEP_IN_EPSILONS * (epsilons * width.epsilon() + slope + least)
}

impl Sweep {
    pub fn new(function: Function, width: Width, unit: Unit, arguments: &[Pair]) -> Self {
        let truth = |&pair| (Truth::new(function, width, unit, pair), f64::INFINITY);
        let mut rows = nonempty(arguments.iter().map(truth));
        for at in 1..rows.len() {
            rows[at].1 = step(rows[at - 1].0.case, rows[at].0.case);
        }
        Self(rows)
    }

    /// `results` are those of the arguments at `indices`. If the function has a parity, `mirrored`
    /// are those with the first argument negated.
    pub fn check(
        &mut self,
        promise: &Promise,
        indices: &[usize],
        [results, mirrored]: [&[f64]; 2],
    ) -> Result<(), String> {
        let (e, mut error_before) = (max_error(promise.tenths), f64::NAN);
        let parity = self.0[0].0.case.function.contract().parity;
        for (at, &index) in indices.iter().enumerate() {
            let (result, (truth, step)) = (results[at], &mut self.0[index]);
            let error = result - truth.case.value;
            let fault = if parity.is_some_and(|sign| !same(mirrored[at], sign * result)) {
                Some("is not symmetric")
            } else if (error - error_before).abs() > *step + 2.0 * promise.noise * truth.scale() {
                Some("jumps from the float below")
            } else if let Some(fault) = truth.fault(result, promise.tenths) {
                Some(fault)
            } else {
                (!truth.is_exact && truth.surely(|truth| truth.exceeds(result, promise.bound)))
                    .then_some("exceeds its `bound`")
            };
            if let Some(fault) = fault {
                return Err(format!(
                    "{fault}: {result:e} for {:?} (e = {e:.2e}, error {error:.2e}, \
                     error before {error_before:.2e}, mirrored {:?})",
                    truth.case,
                    mirrored.get(at),
                ));
            }
            error_before = error;
        }
        Ok(())
    }
}
