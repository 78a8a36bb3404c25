//! With the feature `reproducible`, scalars and slices give the recorded bits.

mod companions;
mod mul_add;

use kit::checksums::{Caller, RECORDED, Scalars, compute, reals};
use kit::{Entry, SliceCall, entries};
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Digits32, Digits52, Domain, Precision, Radians, Real, Sin};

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

#[test]
fn slices_of_reals_give_the_bits_of_scalars_on_every_instruction_set() {
    fn check<F: Entry, P: Precision, T: Real>() {
        let (xs, ys): (Vec<T>, Vec<T>) = reals::arguments::<T>().unzip();
        let scalars = reals::arguments::<T>().map(|(x, y)| F::eval::<P, Radians, T>(x, y)[0]);
        let expected = reals::checksum(scalars);
        for set in instruction_sets() {
            let mut out = xs.clone();
            with_instruction_set(set, || {
                F::slice::<P, Radians, T>([&xs, &ys], [&mut out, &mut []])
            });
            assert_eq!(
                reals::checksum(out),
                expected,
                "{:?} with {set}",
                F::FUNCTION
            );
        }
    }
    kit::each!(reals, F => check::<F, Digits52, f32>());
    check::<entries::Ln, Digits32, f32>();
    check::<entries::Tanh, Digits52, f64>();
    check::<entries::Hypot, Digits52, f64>();
}
