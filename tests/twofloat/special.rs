//! Exact points, special values, and the other ways to call.

use tiered_trig::{Atan2, Cos, Digits231, Precision, SinCos, Trig};
use twofloat::TwoFloat;

use kit::{Function, Unit, nonempty};

use crate::routines::{self, Routine};
use crate::{bits, eighths};

const INF: f64 = f64::INFINITY;

/// Equal in both words and in sign.
#[track_caller]
fn assert_gives(routine: &Routine, a: f64, b: f64, expected: impl Into<TwoFloat>) {
    let (result, expected) = (routine.eval(a.into(), b.into()), expected.into());
    assert!(
        result.hi().to_bits() == expected.hi().to_bits() && result.lo() == expected.lo(),
        "{routine:?} of {a}, {b} gave {result:?}, not {expected:?}"
    );
}

#[test]
fn exact_points_are_the_types_own_constants() {
    for routine in &routines::all() {
        let angle = |count| eighths(routine.unit, count);
        let odd = |a: f64, b: f64, expected: TwoFloat| {
            assert_gives(routine, a, b, expected);
            assert_gives(routine, -a, b, -expected);
        };
        match routine.function {
            Function::Sin | Function::Tan => odd(0.0, 0.0, 0.0.into()),
            Function::Cos => assert_gives(routine, 0.0, 0.0, 1.0),
            Function::Asin => {
                odd(0.0, 0.0, angle(0));
                odd(1.0, 0.0, angle(2));
            }
            Function::Acos => {
                for (x, count) in [(1.0, 0), (0.0, 2), (-0.0, 2), (-1.0, 4)] {
                    assert_gives(routine, x, 0.0, angle(count));
                }
            }
            Function::Atan => {
                for (x, count) in [(0.0, 0), (1.0, 1), (INF, 2)] {
                    odd(x, 0.0, angle(count));
                }
            }
            Function::Atan2 => {
                odd(0.0, 0.0, angle(0));
                odd(0.0, -0.0, angle(4));
                for size in [5e-324, 0.3, f64::MAX, INF] {
                    let rim = [
                        (0.0, size),
                        (size, size),
                        (size, 0.0),
                        (size, -size),
                        (0.0, -size),
                    ];
                    for (count, (y, x)) in (0..).zip(rim) {
                        odd(y, x, angle(count));
                    }
                    odd(size, -0.0, angle(2));
                }
                odd(f64::MAX, INF, angle(0));
                odd(INF, -f64::MAX, angle(2));
                odd(f64::MAX, -INF, angle(4));
            }
            other => unreachable!("{other:?} is not listed"),
        }
    }
}

#[test]
fn turns_and_degrees_are_exact_with_the_signs_of_sin_pi() {
    for routine in nonempty(
        routines::all()
            .iter()
            .filter(|routine| routine.unit != Unit::Radians),
    ) {
        let values: &[f64] = match routine.function {
            Function::Sin => &[0.0, 1.0, 0.0, -1.0],
            Function::Cos => &[1.0, 0.0, -1.0, 0.0],
            Function::Tan => &[0.0, 1.0, INF, -1.0, -0.0, 1.0, -INF, -1.0],
            _ => continue,
        };
        let turn = eighths(routine.unit, 8).hi();
        for (index, &value) in values.iter().enumerate() {
            let angle = turn * index as f64 / values.len() as f64;
            for turns in [0.0, 1.0, 1e12, 2_f64.powi(53), 2_f64.powi(900)] {
                let result = routine.eval(TwoFloat::new_add(turns * turn, angle), 0.0.into());
                let is_exact = result.hi().to_bits() == value.to_bits() && result.lo() == 0.0;
                assert!(
                    is_exact,
                    "{routine:?} of {turns} turns and {angle} gave {result:?}"
                );
            }
        }
    }
}

#[test]
fn the_sine_of_a_right_angle_is_one() {
    let right_angle = twofloat::consts::FRAC_PI_2;
    let mut routines = routines::all();
    routines.retain(|r| (r.function, r.unit) == (Function::Sin, Unit::Radians) && r.reach > 2.0);
    for routine in nonempty(routines) {
        assert_eq!(routine.eval(right_angle, right_angle), 1.0, "{routine:?}");
    }
}

#[test]
fn arguments_outside_the_domain_give_nan() {
    let (one, nans) = (TwoFloat::from(1.0), [TwoFloat::NAN, f64::NAN.into()]);
    for routine in routines::all() {
        let mut outside = nans.to_vec();
        if routine.reach == INF && !matches!(routine.function, Function::Atan | Function::Atan2) {
            outside.extend([TwoFloat::INFINITY, INF.into()]);
        }
        if matches!(routine.function, Function::Asin | Function::Acos) {
            outside.extend([TwoFloat::new_add(1.0, 5e-324), 2.0.into(), TwoFloat::MAX]);
        }
        for x in outside.into_iter().flat_map(|x| [x, -x]) {
            assert!(routine.eval(x, one).hi().is_nan(), "{routine:?} of {x:?}");
        }
        if routine.function == Function::Atan2 {
            for other in [0.0, 1.0, INF].map(TwoFloat::from) {
                assert!(routine.eval(other, nans[0]).hi().is_nan(), "{routine:?}");
                assert!(routine.eval(nans[0], other).hi().is_nan(), "{routine:?}");
            }
            assert_eq!(
                routine.eval(TwoFloat::INFINITY, one),
                eighths(routine.unit, 2)
            );
        }
    }
}

#[test]
fn slices_and_generic_code_give_the_bits_of_eval() {
    fn generic_cos<P: Precision, T: Trig<P>>(x: T) -> T {
        <T as Trig<P>>::cos(x)
    }
    let xs = [0.5, -3.0, 1e22].map(|hi| TwoFloat::new_add(hi, 1e-18));
    let [mut sines, mut cosines, mut angles, mut in_place] = [xs; 4];
    SinCos::<Digits231>::eval_slice(&xs, &mut sines, &mut cosines);
    Atan2::<Digits231>::eval_slice(&sines, &cosines, &mut angles);
    Cos::<Digits231>::eval_in_place(&mut in_place);
    for (at, x) in xs.into_iter().enumerate() {
        let (sin, cos) = SinCos::<Digits231>::eval(x);
        assert_eq!([sines[at], cosines[at]].map(bits), [sin, cos].map(bits));
        assert_eq!(bits(angles[at]), bits(Atan2::<Digits231>::eval(sin, cos)));
        assert_eq!(bits(in_place[at]), bits(generic_cos::<Digits231, _>(x)));
    }
}
