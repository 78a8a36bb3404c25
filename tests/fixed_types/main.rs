//! `eval` on the types of the `fixed` crate, against `std`'s `f64` functions.

mod ends;
mod levels;

use ::fixed::traits::{Fixed, FixedSigned};
use ::fixed::types::{I0F16, I0F32, I1F15, I1F31, I3F13, I3F29, I9F7, I9F23, I16F16, I32F0};
use kit::contract::Case;
use kit::{Function, Unit, Width};
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use tiered_trig::{Degrees, Domain, Operand, Precision, Radians, Turns, Within};
use tiered_trig::{Digits32, Digits52, Digits73, Digits121};

trait Number: FixedSigned + Operand {}

impl<T: FixedSigned + Operand> Number for T {}

/// The ends of the format, the neighbours of 0, ±1/2 and ±1, and random values of every size.
fn values<T: Number>(seed: u64) -> Vec<T> {
    let mut random = fastrand::Rng::with_seed(seed);
    let step: f64 = T::DELTA.to_num();
    let beside = [-1.0, -0.5, 0.0, 0.5, 1.0]
        .into_iter()
        .flat_map(|x| (-2..=2).map(move |by| x + f64::from(by) * step));
    let anything = (0..3000).map(|_| {
        let bits = T::INT_NBITS + T::FRAC_NBITS;
        f64::from(random.i32(..) >> random.u32(32 - bits..32)) * step
    });
    let all = [f64::MIN, f64::MAX]
        .into_iter()
        .chain(beside)
        .chain(anything);
    all.map(T::saturating_from_num).collect()
}

/// Within `error` and one step of `exact`, or of the end of the format if that lies beyond it.
#[track_caller]
fn assert_near<T: Fixed>(result: T, exact: f64, error: f64, input: impl std::fmt::Debug) {
    let (step, end): (f64, f64) = (T::DELTA.to_num(), T::MAX.to_num());
    let distance = (result.to_num::<f64>() - exact.clamp(-end, end)).abs();
    assert!(
        distance <= error + step,
        "{input:?} gives {result}, not {exact}"
    );
    assert!(
        result != T::MIN,
        "{input:?} gives MIN, which cannot be negated"
    );
}

fn sin_cos(x: f64, unit: Unit) -> (f64, f64) {
    let of = |function| Case::new(function, Width::F64, unit, [x, 0.0]).value;
    (of(Function::Sin), of(Function::Cos))
}

fn check_circular<P: Precision, D: Domain, T: Number>() {
    let e = P::MAX_ERROR;
    for x in values::<T>(1) {
        let (sin, cos) = sin_cos(x.to_num(), Unit::of::<D>());
        let both = SinCos::<P, D>::eval(x);
        assert_near(both.0, sin, e, x);
        assert_near(both.1, cos, e, x);
        assert_eq!(both, (Sin::<P, D>::eval(x), Cos::<P, D>::eval(x)));
        let tan = Tan::<P, D>::eval(x);
        if cos == 0.0 {
            assert_eq!(tan.abs(), T::MAX, "at the pole {x}");
        } else {
            let size = (sin / cos).abs().min(T::MAX.to_num());
            assert_near(tan, sin / cos, e * size, x);
        }
        if let Some(minus) = x.checked_neg() {
            assert_eq!(SinCos::<P, D>::eval(minus), (-both.0, both.1));
        }
    }
}

fn check_inverse<P: Precision, D: Domain, T: Number>() {
    let per_radian = Unit::of::<D>().per_radian();
    let check = |result: T, radians: f64, input: (T, T)| {
        let error = P::MAX_ERROR * radians.abs().min(1.0);
        assert_near(result, radians * per_radian, error * per_radian, input);
    };
    let edges = &values::<T>(2)[..27];
    let corners = edges
        .iter()
        .flat_map(|&y| edges.iter().map(move |&x| (y, x)));
    for (y, x) in corners.chain(values(3).into_iter().zip(values(4))) {
        let (a, b): (f64, f64) = (y.to_num(), x.to_num());
        check(Asin::<P, D>::eval(y), a.clamp(-1.0, 1.0).asin(), (y, y));
        check(Acos::<P, D>::eval(y), a.clamp(-1.0, 1.0).acos(), (y, y));
        check(Atan::<P, D>::eval(y), a.atan(), (y, y));
        check(Atan2::<P, D>::eval(y, x), a.atan2(b), (y, x));
    }
}

fn check<P: Precision, D: Domain, T: Number>() {
    check_circular::<P, D, T>();
    check_inverse::<P, D, T>();
}

/// In each unit, on a common format and on the narrowest that hold the results.
fn check_tier<P: Precision>() {
    check::<P, Radians, I16F16>();
    check::<P, Radians, I3F29>();
    check::<P, Radians, I3F13>();
    check::<P, Radians, I32F0>();
    check::<P, Turns, I1F31>();
    check::<P, Turns, I1F15>();
    check::<P, Degrees, I9F23>();
    check::<P, Degrees, I9F7>();
    check_inverse::<P, Turns, I0F32>();
    check_inverse::<P, Turns, I0F16>();
}

#[test]
fn every_function_is_within_its_tier_and_one_step() {
    check_tier::<Digits32>();
    check_tier::<Digits52>();
    check_tier::<Digits73>();
    check_tier::<Digits121>();
}

#[test]
fn exact_points_are_exact() {
    let number = I16F16::from_num::<i32>;
    assert_eq!(SinCos::<Digits32>::eval(number(0)), (number(0), number(1)));
    assert_eq!(Cos::<Digits32, Degrees>::eval(number(-540)), -1);
    assert_eq!(Tan::<Digits32, Degrees>::eval(number(135)), -1);
    assert_eq!(Tan::<Digits32, Degrees>::eval(number(90)), I16F16::MAX);
    assert_eq!(Atan2::<Digits32, Degrees>::eval(number(0), number(-3)), 180);
    assert_eq!(Atan2::<Digits32>::eval(number(0), number(0)), 0);
    assert_eq!(Asin::<Digits32, Degrees>::eval(number(-7)), -90);
    assert_eq!(
        Sin::<Digits32, Turns>::eval(I1F15::from_num(0.25)),
        I1F15::MAX
    );
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "breaks the promise"]
fn a_broken_promise_is_a_debug_assertion() {
    let _ = Sin::<Digits32, Within<7>>::eval(I16F16::from_num(8));
}
