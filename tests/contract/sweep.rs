//! Holds routines to the contract over a list of arguments.

use std::cell::OnceCell;

use tiered_trig::internals::estimates::{Dividing, Refinement};
use tiered_trig::internals::{Circular, Reduction, integer};

use crate::reference::{self, MAGNIFIER};
use crate::routine::{Name, Pair, Path, Routine};
use crate::terms::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use crate::terms::{Unit, Width, same};

/// "A few units in the last place": how much the error may change from one float to the next.
const STEP_IN_EPSILONS: f64 = 6.0;

/// Above this precision, an `f32` result is computed in `f64` and may add its rounding.
pub const F32_ARITHMETIC_UP_TO: u32 = 60;

/// What one result at one argument must be.
struct Case {
    arguments: Pair,
    is_exact: bool,
    value: f64,
    doubt: f64,
    /// Worked out only where `doubt` leaves the verdict open.
    magnified: OnceCell<Pair>,
    /// The error may be e times this. It is magnified, as are the next two.
    scale: f64,
    subnormal_step: f64,
    final_rounding: f64,
    /// Whether the error is relative, which fixes the sign, of a zero too.
    is_relative: bool,
    /// If the case before is the adjacent float, how much the error may differ from that one's.
    step: f64,
}

impl Case {
    fn new(function: Function, width: Width, unit: Unit, arguments: Pair) -> Self {
        let exact = reference::exact(function, width, unit, arguments);
        let value = exact.unwrap_or_else(|| reference::quick(function, unit, arguments));
        let doubt = reference::doubt(function, unit, arguments, value);
        let is_relative = match function {
            Sin => arguments[0].abs() <= unit.turn() / 4.0,
            Cos => false,
            _ => true,
        };
        // The scale needs only a few digits, which a tiny `value` may lack.
        let magnified = OnceCell::new();
        let size = if exact.is_none() && doubt > 1e-9 * value.abs() {
            let precise = || reference::in_two_words(function, unit, arguments, MAGNIFIER);
            magnified.get_or_init(precise)[0].abs()
        } else {
            (value.abs() - doubt) * MAGNIFIER
        };
        let is_subnormal = size < width.least_normal() * MAGNIFIER;
        let binade = f64::from_bits(size.to_bits() & f64::INFINITY.to_bits());
        Self {
            arguments,
            is_exact: exact.is_some(),
            value,
            doubt,
            magnified,
            scale: match function {
                _ if !is_relative => MAGNIFIER,
                Sin | Tan => size,
                _ => size.min(unit.per_radian() * MAGNIFIER),
            },
            subnormal_step: f64::from(is_subnormal) * width.subnormal_step() * MAGNIFIER,
            final_rounding: f64::from(is_relative && !is_subnormal) * binade * width.epsilon()
                / 2.0,
            is_relative,
            step: f64::INFINITY,
        }
    }

    /// The change in the result that one ulp of the argument and one of the result account for.
    fn resolution(&self, before: &Self, function: Function, width: Width, unit: Unit) -> f64 {
        let (size, radians) = (
            self.value.abs(),
            self.arguments[0].abs() / unit.per_radian(),
        );
        let epsilons = match function {
            Sin | Cos => radians.max(1.0),
            Tan => size + radians * (1.0 + size * size.max(before.value.abs())),
            _ => size,
        };
        let slope = (self.value - before.value).abs();
        epsilons * width.epsilon() + slope + width.subnormal_step() * unit.per_radian().max(1.0)
    }
}

/// The rounding of integer words, which may be narrower than the type. It is relative as e is.
fn noise_of(name: Name) -> f64 {
    let [sine, tangent, arcsine, arctangent] = match (name.path, name.width) {
        (Path::Integers, Width::F32) => integer::noises::<f32>(name.tenths),
        (Path::Integers, Width::F64) => integer::noises::<f64>(name.tenths),
        _ => return 0.0,
    };
    match name.function {
        Sin | Cos | SinCos => sine,
        Tan => tangent,
        Asin | Acos => arcsine,
        Atan | Atan2 => arctangent,
    }
}

/// How far a refined estimate can be from the divider's result. It is relative as e is.
fn noise_of_estimates(name: Name) -> f64 {
    let reduction = match (name.unit, name.within) {
        (Unit::Radians, Some(reach)) => Reduction::SplitOnly(reach.into()),
        (Unit::Radians, None) => Reduction::SplitThenExact,
        _ => Reduction::Exact,
    };
    let function = name.function.dividing().expect("only these take estimates");
    let refinement = match function {
        Dividing::Tan => Refinement::of_angle::<f64>(Circular::Tan, name.tenths, reduction),
        _ => Refinement::of_inverse(function, name.tenths),
    };
    let is_single = name.width == Width::F32 && name.tenths <= F32_ARITHMETIC_UP_TO;
    match (is_single, refinement.single, refinement.double) {
        (true, terms @ 1.., _) => function.loss::<f32>(terms),
        (false, _, terms @ 1..) => function.loss::<f64>(terms),
        _ => 0.0,
    }
}

/// The cases of one result.
struct Sweep {
    function: Function,
    unit: Unit,
    range: Pair,
    cases: Vec<Case>,
}

impl Sweep {
    fn new(function: Function, width: Width, unit: Unit, arguments: &[Pair]) -> Self {
        let case = |&arguments| Case::new(function, width, unit, arguments);
        let mut cases: Vec<Case> = arguments.iter().map(case).collect();
        for at in 1..cases.len() {
            let ([a, b], [next_a, next_b]) = (arguments[at - 1], arguments[at]);
            let is_adjacent = next_a == width.next_up(a) && same(next_b, b);
            // Among subnormals, one step of an argument is a long way for atan2.
            let is_fine = function != Atan2 || a >= width.least_normal();
            if is_adjacent && is_fine && (cases[at - 1].value + cases[at].value).is_finite() {
                let resolution = cases[at].resolution(&cases[at - 1], function, width, unit);
                cases[at].step = STEP_IN_EPSILONS * resolution;
            }
        }
        let half_turn = width.round(unit.turn() / 2.0);
        let range = match function {
            Sin | Cos | SinCos => [-1.0, 1.0],
            Tan => [-width.greatest(), width.greatest()],
            Asin | Atan => [-half_turn / 2.0, half_turn / 2.0],
            Acos => [0.0, half_turn],
            Atan2 => [-half_turn, half_turn],
        };
        Self {
            function,
            unit,
            range,
            cases,
        }
    }

    /// `results` are those of the cases at `indices`, and `mirrored` those of their negatives.
    fn check(&self, routine: &Routine, indices: &[usize], results: &[f64], mirrored: &[f64]) {
        let name = routine.name;
        let e = 10_f64.powf(-f64::from(name.tenths) / 10.0);
        let is_widened = name.width == Width::F32 && name.tenths > F32_ARITHMETIC_UP_TO;
        let noise = match (routine.rough_loss(), routine.estimates) {
            (Some(loss), _) => loss,
            (None, Some(_)) => noise_of_estimates(name),
            (None, None) => noise_of(name),
        };
        let noise = 2.0 * noise / MAGNIFIER;
        let parity = match self.function {
            Cos => 1.0,
            Acos => 0.0,
            _ => -1.0,
        };
        let (cases, mut error_before, mut at) = (self.cases.as_slice(), 0.0, 0);
        // A plain loop, since tests are built without inlining and this one runs 10⁷ times.
        while at < results.len() {
            let (case, result) = (&cases[indices[at]], results[at]);
            let error = result - case.value;
            let fault = if parity != 0.0 && !same(mirrored[at], parity * result) {
                "is not symmetric"
            } else if at > 0 && (error - error_before).abs() > case.step + noise * case.scale {
                "jumps from the float below"
            } else if case.is_exact {
                if same(result, case.value) {
                    ""
                } else {
                    "is not exact"
                }
            } else if !(self.range[0] <= result && result <= self.range[1]) {
                "is out of range"
            } else if case.is_relative && (result.to_bits() ^ case.value.to_bits()) >> 63 == 1 {
                "has the wrong sign"
            } else {
                self.judge_error(routine, case, result, e, is_widened)
            };
            assert!(
                fault.is_empty(),
                "{routine} {fault}: {:?} of {:?} is {:e}, not {result:e} (e = {e:.2e}, \
                 error {error:.2e}, error before {error_before:.2e}, mirrored {:e})",
                self.function,
                case.arguments,
                case.value,
                mirrored[at],
            );
            error_before = error;
            at += 1;
        }
    }

    fn judge_error(
        &self,
        routine: &Routine,
        case: &Case,
        result: f64,
        e: f64,
        is_widened: bool,
    ) -> &'static str {
        let mut allowed = e * case.scale + case.subnormal_step;
        if is_widened {
            allowed += case.final_rounding;
        }
        // `bound` is absolute, and so holds the sine to e with no final rounding. The tangent's is
        // relative.
        let stated = match self.function {
            Tan => routine.bound * case.scale + case.subnormal_step,
            _ => routine.bound * MAGNIFIER,
        };
        let mut error = ((result - case.value).abs() + case.doubt) * MAGNIFIER;
        if error > allowed || error > stated {
            let precise =
                || reference::in_two_words(self.function, self.unit, case.arguments, MAGNIFIER);
            let [high, low] = case.magnified.get_or_init(precise);
            error = (result * MAGNIFIER - high - low).abs();
        }
        if error > allowed || matches!(self.function, Sin) && error > e * MAGNIFIER {
            "breaks the contract's bound"
        } else if error > stated {
            "exceeds its `bound`"
        } else {
            ""
        }
    }
}

/// Checks those of `routines` that have this function, width and unit, on every instruction set:
/// at `arguments`, and with the first argument negated.
pub fn check(
    routines: &[Routine],
    function: Function,
    width: Width,
    unit: Unit,
    arguments: &[Pair],
) {
    let sweep = |result| Sweep::new(result, width, unit, arguments);
    let sweeps: Vec<Sweep> = function.results().into_iter().map(sweep).collect();
    let mut chosen = routines.to_vec();
    chosen.retain(|Routine { name, .. }| {
        (name.function, name.width, name.unit) == (function, width, unit)
    });
    assert!(!chosen.is_empty() && !arguments.is_empty());

    chosen.sort_by_key(|routine| routine.name.within);
    for domain in chosen.chunk_by(|a, b| a.name.within == b.name.within) {
        let admitted = |&at: &usize| domain[0].admits(arguments[at][0]);
        let indices: Vec<usize> = (0..arguments.len()).filter(admitted).collect();
        let (firsts, seconds): (Vec<f64>, Vec<f64>) = indices
            .iter()
            .map(|&at| (arguments[at][0], arguments[at][1]))
            .unzip();
        let negated: Vec<f64> = firsts.iter().map(|first| -first).collect();
        for routine in domain.iter().flat_map(|routine| routine.on_each_set()) {
            let results = routine.evaluate(&firsts, &seconds);
            let mirrored = routine.evaluate(&negated, &seconds);
            for (at, sweep) in sweeps.iter().enumerate() {
                sweep.check(&routine, &indices, &results[at], &mirrored[at]);
            }
        }
    }
}
