//! The contract of `Wrap` and `Sinc`.

use astro_float::{BigFloat, RoundingMode::ToEven};
use kit::Function::{Sinc, Wrap};
use kit::inputs::periods;
use kit::oracle::{ALL_BITS, big, to_f64};
use kit::{Function, Unit, max_error, nonempty};
use twofloat::TwoFloat;

use crate::eighths;
use crate::routines::{self, Routine};

fn check(routine: &Routine, x: TwoFloat, truth: &BigFloat) {
    let [y, of_negated] = [x, -x].map(|x| routine.eval(x, x));
    let require = |holds: bool, fault| assert!(holds, "{routine:?} of {x:?} is {y:?}: {fault}");
    let is_same =
        |a: TwoFloat, b: TwoFloat| (a.hi().to_bits(), a.lo()) == (b.hi().to_bits(), b.lo());
    let (e, mut error) = (
        max_error(routine.tenths),
        big(y).sub(truth, ALL_BITS, ToEven).abs(),
    );
    if routine.function == Sinc {
        require(is_same(of_negated, y), "not even");
        require(y <= 1.0, "above 1");
        require(x != 0.0 || y == 1.0, "not 1 at 0");
        require(!truth.is_zero() || y == 0.0, "not 0 at a zero");
    } else {
        let end = eighths(routine.unit, 4);
        require(is_same(of_negated, -y), "not odd");
        require(y.abs() <= end, "out of range");
        require(x > end || is_same(y, x), "changed in range");
        if to_f64(&error) > end.hi() {
            let turn = routine.unit.right_angle().mul(&big(4.0), ALL_BITS, ToEven);
            error = error.sub(&turn, ALL_BITS, ToEven).abs();
        }
        require(
            routine.unit == Unit::Radians || error.is_zero(),
            "not exact",
        );
    }
    require(to_f64(&error) <= e, "too far off");
}

kit::tests!(companions, keep_the_contract);
fn keep_the_contract(function: Function) {
    for unit in Unit::ALL {
        let all = routines::companions().into_iter();
        let routines = nonempty(all.filter(|r| (r.function, r.unit) == (function, unit)));
        for x in nonempty(periods::of_two_floats(unit)) {
            let truth = (function.contract().precise)(&big(x), &big(0.0), unit);
            let admitted = routines
                .iter()
                .filter(|r| r.reach.is_infinite() || x <= r.reach);
            admitted.for_each(|routine| check(routine, x, &truth));
        }
        for (routine, sign) in routines
            .iter()
            .flat_map(|routine| [(routine, 1.0), (routine, -1.0)])
        {
            let at = |x: f64| routine.eval((sign * x).into(), 0.0.into()).hi();
            assert!(at(f64::NAN).is_nan(), "{routine:?}");
            if routine.reach.is_infinite() {
                let far = at(f64::INFINITY);
                assert!(
                    if function == Wrap {
                        far.is_nan()
                    } else {
                        far == 0.0
                    },
                    "{routine:?}"
                );
            }
        }
    }
}
