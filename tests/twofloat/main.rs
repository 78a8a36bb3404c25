//! The contract on `TwoFloat`, against arbitrary precision.

mod companions;
mod inputs;
mod routines;
mod special;

use astro_float::{BigFloat, RoundingMode::ToEven};
use twofloat::TwoFloat;

use kit::oracle::{self, BITS, big, half_pi};
use kit::{Function, Unit, max_error, nonempty};
use routines::Routine;

fn bits(x: TwoFloat) -> [u64; 2] {
    [x.hi().to_bits(), x.lo().to_bits()]
}

/// `eighths`/8 of a turn, as the type's own constant.
fn eighths(unit: Unit, eighths: u8) -> TwoFloat {
    f64::from(eighths)
        * match unit {
            Unit::Radians => twofloat::consts::FRAC_PI_4,
            Unit::Turns => 0.125.into(),
            Unit::Degrees => 45.0.into(),
        }
}

/// Holds the routines of one function and unit to the contract.
struct Judge {
    routines: Vec<(Routine, BigFloat)>,
}

impl Judge {
    fn new(function: Function, unit: Unit) -> Self {
        let routines = routines::all().into_iter();
        let routines =
            routines.filter(|routine| (routine.function, routine.unit) == (function, unit));
        let bound = |routine: &Routine| big(max_error(routine.tenths));
        Self {
            routines: nonempty(routines.map(|routine| (routine, bound(&routine)))),
        }
    }

    /// The error may be e·`scale`, or one subnormal step.
    fn check(&self, [a, b]: [TwoFloat; 2], exact: &BigFloat, scale: &BigFloat) {
        let (step, largest) = (big(f64::from_bits(1)), big(TwoFloat::MAX));
        for (routine, e) in self
            .routines
            .iter()
            .filter(|(routine, _)| a.hi().abs() < routine.reach)
        {
            let result = routine.eval(a, b);
            let case = format_args!("{routine:?} of {a:?}, {b:?} gave {result:?}");
            match routine.function {
                Function::Acos => {}
                Function::Cos => assert_eq!(bits(routine.eval(-a, b)), bits(result), "{case}"),
                _ => assert_eq!(bits(routine.eval(-a, b)), bits(-result), "{case}"),
            }
            if exact.abs() > largest {
                assert!(result.hi().is_infinite(), "{case}");
                assert!(
                    exact.is_inf() || exact.is_negative() == (result.hi() < 0.0),
                    "{case}"
                );
                continue;
            }
            assert!(result.is_valid(), "{case}");
            let error = big(result).sub(exact, BITS, ToEven).abs();
            assert!(
                error <= e.mul(scale, BITS, ToEven).max(&step),
                "{case}, not {exact}"
            );
            let limit = match routine.function {
                Function::Sin | Function::Cos => 1.0.into(),
                Function::Tan => TwoFloat::MAX,
                Function::Asin | Function::Atan => eighths(routine.unit, 2),
                _ => eighths(routine.unit, 4),
            };
            assert!(result.abs() <= limit, "{case}");
            assert!(
                routine.function != Function::Acos || result >= 0.0,
                "{case}"
            );
        }
    }
}

#[test]
fn functions_of_an_angle() {
    for unit in Unit::ALL {
        let [sine, cosine, tangent] = [Function::Sin, Function::Cos, Function::Tan]
            .map(|function| Judge::new(function, unit));
        let right_angle = unit.right_angle();
        for x in nonempty(inputs::angles(unit)) {
            let (sin, cos) = oracle::sin_cos(&big(x), &right_angle);
            let tan = sin.div(&cos, BITS, ToEven);
            let is_small = big(x).abs() <= right_angle;
            sine.check([x; 2], &sin, &if is_small { sin.abs() } else { big(1.0) });
            cosine.check([x; 2], &cos, &big(1.0));
            tangent.check([x; 2], &tan, &tan.abs());
        }
    }
}

fn check_inverse(function: Function, cases: impl Iterator<Item = ([TwoFloat; 2], BigFloat)>) {
    let judges = Unit::ALL.map(|unit| {
        (
            Judge::new(function, unit),
            unit.right_angle().div(&half_pi(), BITS, ToEven),
        )
    });
    for (operands, radians) in nonempty(cases) {
        for (judge, per_radian) in &judges {
            let exact = radians.mul(per_radian, BITS, ToEven);
            judge.check(operands, &exact, &exact.abs().min(per_radian));
        }
    }
}

#[test]
fn arcsine() {
    let sines = inputs::sines().into_iter();
    check_inverse(
        Function::Asin,
        sines.map(|x| ([x; 2], oracle::asin(&big(x)))),
    );
}

#[test]
fn arccosine() {
    let cosines = inputs::sines().into_iter().flat_map(|x| [x, -x]);
    check_inverse(
        Function::Acos,
        cosines.map(|x| ([x; 2], oracle::acos(&big(x)))),
    );
}

#[test]
fn arctangent() {
    let slopes = inputs::slopes().into_iter();
    check_inverse(
        Function::Atan,
        slopes.map(|x| ([x; 2], oracle::atan2(&big(x), &big(1.0)))),
    );
}

#[test]
fn arctangent_of_a_point() {
    let points = inputs::points().into_iter();
    check_inverse(
        Function::Atan2,
        points.map(|[y, x]| ([y, x], oracle::atan2(&big(y), &big(x)))),
    );
}
