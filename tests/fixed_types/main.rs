//! `eval` on the types of the `fixed` crate, by the kit's judge.

mod ends;
mod levels;

use ::fixed::traits::FixedSigned;
use ::fixed::types::{I0F16, I0F32, I1F15, I1F31, I3F13, I3F29, I9F7, I9F23, I16F16, I32F0};
use kit::fixed::FixedTruth;
use kit::{Function, Unit};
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

#[track_caller]
fn judge<T: Number>(function: Function, unit: Unit, tenths: u32, arguments: [T; 2], result: T) {
    let (bits, step) = (T::INT_NBITS + T::FRAC_NBITS, T::DELTA.to_num());
    let truth = FixedTruth::of_type(function, unit, bits, step, arguments.map(T::to_num));
    truth.check(result.to_num::<f64>() / step, tenths, (function, arguments));
}

fn check_circular<P: Precision, D: Domain, T: Number>() {
    let unit = Unit::of::<D>();
    for x in values::<T>(1) {
        let both = SinCos::<P, D>::eval(x);
        judge(Function::Sin, unit, P::TENTHS, [x, x], both.0);
        judge(Function::Cos, unit, P::TENTHS, [x, x], both.1);
        judge(Function::Tan, unit, P::TENTHS, [x, x], Tan::<P, D>::eval(x));
        assert_eq!(both, (Sin::<P, D>::eval(x), Cos::<P, D>::eval(x)));
        if let Some(minus) = x.checked_neg() {
            assert_eq!(SinCos::<P, D>::eval(minus), (-both.0, both.1));
        }
    }
}

fn check_inverse<P: Precision, D: Domain, T: Number>() {
    let unit = Unit::of::<D>();
    let edges = &values::<T>(2)[..27];
    let corners = edges
        .iter()
        .flat_map(|&y| edges.iter().map(move |&x| (y, x)));
    for (y, x) in corners.chain(values(3).into_iter().zip(values(4))) {
        judge(
            Function::Asin,
            unit,
            P::TENTHS,
            [y, x],
            Asin::<P, D>::eval(y),
        );
        judge(
            Function::Acos,
            unit,
            P::TENTHS,
            [y, x],
            Acos::<P, D>::eval(y),
        );
        judge(
            Function::Atan,
            unit,
            P::TENTHS,
            [y, x],
            Atan::<P, D>::eval(y),
        );
        judge(
            Function::Atan2,
            unit,
            P::TENTHS,
            [y, x],
            Atan2::<P, D>::eval(y, x),
        );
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
