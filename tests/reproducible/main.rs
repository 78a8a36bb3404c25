//! With the feature `reproducible`, scalars and slices give the recorded bits.

mod companions;
mod mul_add;

use companions::numbers;
use kit::checksums::{Caller, RECORDED, Scalars, compute, reals};
use kit::{Entry, SliceCall, entries};
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Degrees, Digits32, Digits52, Digits121, Domain, Precision, Radians, Real, Sin};

#[test]
fn scalars_give_the_recorded_bits() {
    assert_eq!(compute::<Scalars>(), RECORDED);
    let mismatches = Vec::from_iter(reals::mismatches());
    assert!(mismatches.is_empty(), "{mismatches:#010x?}");
}

struct Slices;

impl Caller for Slices {
    /// Slices in every domain take over three times as long to compile.
    #[cfg(not(feature = "_full-tests"))]
    type Elsewhere = Scalars;
    #[cfg(feature = "_full-tests")]
    type Elsewhere = Self;

    fn call<F: Entry, P: Precision, D: Domain, T: Real>() -> SliceCall<T> {
        F::slice::<P, D, T>
    }
}

#[test]
fn slices_give_the_same_bits_on_every_instruction_set() {
    for set in instruction_sets() {
        assert_eq!(
            with_instruction_set(set, compute::<Slices>),
            RECORDED,
            "with {set}"
        );
    }
}

#[cfg_attr(not(feature = "_full-tests"), allow(dead_code))]
struct Mapped;

impl Caller for Mapped {
    type Elsewhere = Scalars;

    fn call<F: Entry, P: Precision, D: Domain, T: Real>() -> SliceCall<T> {
        F::mapped::<P, D, T>
    }
}

#[test]
#[cfg(feature = "_full-tests")]
fn formulas_give_the_recorded_bits_on_every_instruction_set() {
    for set in instruction_sets() {
        assert_eq!(
            with_instruction_set(set, compute::<Mapped>),
            RECORDED,
            "with {set}"
        );
    }
}

#[test]
fn a_lone_huge_element_has_the_bits_of_the_scalar() {
    for set in instruction_sets() {
        let mut xs = [0.0_f32; 64];
        xs[0] = 65792.0;
        with_instruction_set(set, || Sin::<Digits52>::eval_in_place(&mut xs));
        assert_eq!(xs[0], 0.693_725_8, "with {set}");
    }
}

/// Slices of `F` give the bits of its scalars on every instruction set.
fn check<F: Entry, P: Precision, D: Domain, T: Real>((xs, ys): (Vec<T>, Vec<T>)) {
    let scalars = xs
        .iter()
        .zip(&ys)
        .map(|(&x, &y)| F::eval::<P, D, T>(x, y)[0]);
    let expected = reals::checksum(scalars);
    for set in instruction_sets() {
        let mut out = xs.clone();
        with_instruction_set(set, || F::slice::<P, D, T>([&xs, &ys], [&mut out, &mut []]));
        assert_eq!(
            reals::checksum(out),
            expected,
            "{:?} with {set}",
            F::FUNCTION
        );
    }
}

#[test]
fn slices_of_the_other_functions_give_the_bits_of_scalars() {
    kit::each!(reals, F => check::<F, Digits52, Radians, f32>(reals::arguments::<f32>().unzip()));
    check::<entries::Ln, Digits32, Radians, f32>(reals::arguments::<f32>().unzip());
    check::<entries::Tanh, Digits52, Radians, f64>(reals::arguments::<f64>().unzip());
    check::<entries::Hypot, Digits52, Radians, f64>(reals::arguments::<f64>().unzip());
    for top in [10, 70] {
        check::<entries::Wrap, Digits52, Radians, f32>((numbers(top), numbers(top)));
        check::<entries::Sinc, Digits121, Degrees, f64>((numbers(top), numbers(top)));
    }
}
