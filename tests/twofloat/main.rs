//! The contract on `TwoFloat`, against arbitrary precision.

mod inputs;
mod routines;
mod special;

use astro_float::{BigFloat, RoundingMode::ToEven};
use twofloat::TwoFloat;

use kit::Function::{self, Acos, Asin, Atan, Cos, Sin, Sinc, Tan, Wrap};
use kit::contract::Measure;
use kit::inputs::periods;
use kit::oracle::{self, ALL_BITS, big, div, half_pi, mul};
use kit::{Unit, max_error, nonempty};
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

/// The routines of one function and unit.
fn those(function: Function, unit: Unit) -> Vec<Routine> {
    let all = routines::all().into_iter().chain(routines::companions());
    nonempty(all.filter(|routine| (routine.function, routine.unit) == (function, unit)))
}

/// The error may be e·`scale`, or one subnormal step. A `Wrap` with no scale must be exact.
fn check(routines: &[Routine], [a, b]: [TwoFloat; 2], exact: &BigFloat, scale: &BigFloat) {
    let (function, unit) = (routines[0].function, routines[0].unit);
    let (contract, largest) = (function.contract(), big(TwoFloat::MAX));
    let step = big(f64::from_bits(u64::from(
        !scale.is_zero() || function != Wrap,
    )));
    let [least, greatest] = contract.range.map(|end| match contract.measure {
        Measure::Angle | Measure::AroundTheCircle => 8.0 * end * eighths(unit, 1),
        Measure::Relative => {
            if end < 0.0 {
                -TwoFloat::MAX
            } else {
                TwoFloat::MAX
            }
        }
        _ => end.into(),
    });
    for routine in routines
        .iter()
        .filter(|r| r.reach.is_infinite() || a.abs() <= r.reach)
    {
        let result = routine.eval(a, b);
        let case = format_args!("{routine:?} of {a:?}, {b:?} gave {result:?}");
        if let Some(parity) = contract.parity {
            let mirrored = if parity < 0.0 { -result } else { result };
            assert_eq!(bits(routine.eval(-a, b)), bits(mirrored), "{case}");
        }
        if exact.abs() > largest {
            let has_its_sign = exact.is_inf() || exact.is_negative() == (result.hi() < 0.0);
            assert!(result.hi().is_infinite() && has_its_sign, "{case}");
            continue;
        }
        assert!(
            result.is_valid() && least <= result && result <= greatest,
            "{case}"
        );
        let mut error = big(result).sub(exact, ALL_BITS, ToEven).abs();
        if function == Wrap && error > big(greatest) {
            let turn = unit.right_angle().mul(&big(4.0), ALL_BITS, ToEven);
            error = error.sub(&turn, ALL_BITS, ToEven).abs();
        }
        let allowed = mul(&big(max_error(routine.tenths)), scale).max(&step);
        assert!(error <= allowed, "{case}, not {exact}");
        match function {
            Wrap if a <= greatest => assert_eq!(bits(result), bits(a), "{case}"),
            Sinc if a == 0.0 || exact.is_zero() => assert!(error.is_zero(), "{case}"),
            _ => {}
        }
    }
}

#[test]
fn functions_of_an_angle() {
    for unit in Unit::ALL {
        let [sines, cosines, tangents] = [Sin, Cos, Tan].map(|function| those(function, unit));
        let (right_angle, one) = (unit.right_angle(), big(1.0));
        for x in nonempty(inputs::angles(unit)) {
            let (sin, cos) = oracle::sin_cos(&big(x), &right_angle);
            let (tan, is_small) = (div(&sin, &cos), big(x).abs() <= right_angle);
            check(
                &sines,
                [x; 2],
                &sin,
                &if is_small { sin.abs() } else { big(1.0) },
            );
            check(&cosines, [x; 2], &cos, &one);
            check(&tangents, [x; 2], &tan, &tan.abs());
        }
    }
}

kit::tests!(inverses, inverses);
fn inverses(function: Function) {
    let alone = |xs: Vec<TwoFloat>| xs.into_iter().map(|x| [x; 2]).collect();
    let arguments: Vec<_> = match function {
        Asin => alone(inputs::sines()),
        Acos => alone(inputs::sines().into_iter().flat_map(|x| [x, -x]).collect()),
        Atan => alone(inputs::slopes()),
        _ => inputs::points(),
    };
    let units = Unit::ALL.map(|unit| (those(function, unit), div(&unit.right_angle(), &half_pi())));
    for [a, b] in nonempty(arguments) {
        let radians = (function.contract().precise)(&big(a), &big(b), Unit::Radians);
        for (routines, per_radian) in &units {
            let exact = mul(&radians, per_radian);
            check(routines, [a, b], &exact, &exact.abs().min(per_radian));
        }
    }
}

kit::tests!(companions, companions);
fn companions(function: Function) {
    for unit in Unit::ALL {
        let routines = those(function, unit);
        let scale = big(f64::from(function == Sinc || unit == Unit::Radians));
        for x in nonempty(periods::of_two_floats(unit)) {
            let exact = (function.contract().precise)(&big(x), &big(0.0), unit);
            check(&routines, [x; 2], &exact, &scale);
        }
        for (routine, sign) in routines.iter().flat_map(|r| [(r, 1.0), (r, -1.0)]) {
            let at = |x: f64| routine.eval((sign * x).into(), 0.0.into()).hi();
            assert!(at(f64::NAN).is_nan(), "{routine:?}");
            if routine.reach.is_infinite() {
                let far = at(f64::INFINITY);
                assert!(far.is_nan() == (function == Wrap) && (far.is_nan() || far == 0.0));
            }
        }
    }
}
