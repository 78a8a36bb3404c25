//! With the feature `reproducible`, scalars and slices give the recorded bits.

mod checksums;
mod companions;
mod powers;

use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Domain, Precision, Real, Sin, SinCos, Tan};
use tiered_trig::{Digits32, Digits52, Exp, Hypot, Ln, Pow, Tanh, map};

use checksums::{Batch, Caller, Scalars, compute, mismatches};

#[test]
fn scalars_give_the_recorded_bits() {
    assert_eq!(mismatches::<Scalars>().collect::<Vec<_>>(), []);
}

struct Slices;

impl Caller for Slices {
    /// Slices in every domain take over three times as long to compile.
    #[cfg(not(feature = "_full-tests"))]
    type Elsewhere = Scalars;
    #[cfg(feature = "_full-tests")]
    type Elsewhere = Self;

    fn of_angles<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |[xs, _], [out, _]| Sin::<P, D>::eval_slice(xs, out),
            |[xs, _], [out, _]| Cos::<P, D>::eval_slice(xs, out),
            |[xs, _], [sines, cosines]| SinCos::<P, D>::eval_slice(xs, sines, cosines),
            |[xs, _], [out, _]| Tan::<P, D>::eval_slice(xs, out),
        ]
    }

    fn inverses<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |[xs, _], [out, _]| Asin::<P, D>::eval_slice(xs, out),
            |[xs, _], [out, _]| Acos::<P, D>::eval_slice(xs, out),
            |[xs, _], [out, _]| Atan::<P, D>::eval_slice(xs, out),
            |[ys, xs], [out, _]| Atan2::<P, D>::eval_slice(ys, xs, out),
        ]
    }
}

#[test]
fn slices_give_the_same_bits_on_every_instruction_set() {
    let expected = compute::<Scalars>();
    for set in instruction_sets() {
        assert_eq!(
            with_instruction_set(set, compute::<Slices>),
            expected,
            "with {set}"
        );
    }
}

#[cfg_attr(not(feature = "_full-tests"), allow(dead_code))]
struct Mapped;

impl Caller for Mapped {
    type Elsewhere = Scalars;

    fn of_angles<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |[xs, _], [out, _]| map!(xs => out, |x| Sin::<P, D>::eval(x)),
            |[xs, _], [out, _]| map!(xs => out, |x| Cos::<P, D>::eval(x)),
            |[xs, _], [sines, cosines]| map!(xs => (sines, cosines), |x| SinCos::<P, D>::eval(x)),
            |[xs, _], [out, _]| map!(xs => out, |x| Tan::<P, D>::eval(x)),
        ]
    }

    fn inverses<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |[xs, _], [out, _]| map!(xs => out, |x| Asin::<P, D>::eval(x)),
            |[xs, _], [out, _]| map!(xs => out, |x| Acos::<P, D>::eval(x)),
            |[xs, _], [out, _]| map!(xs => out, |x| Atan::<P, D>::eval(x)),
            |[ys, xs], [out, _]| map!((ys, xs) => out, |y, x| Atan2::<P, D>::eval(y, x)),
        ]
    }
}

#[test]
#[cfg(feature = "_full-tests")]
fn formulas_give_the_recorded_bits_on_every_instruction_set() {
    for set in instruction_sets() {
        assert_eq!(
            with_instruction_set(set, compute::<Mapped>),
            checksums::RECORDED,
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
fn powers_give_the_recorded_bits() {
    assert_eq!(powers::checksums(), powers::RECORDED);
}

#[test]
fn slices_of_powers_give_the_bits_of_scalars_on_every_instruction_set() {
    fn check<T: Real>(scalar: fn(T, T) -> T, slice: fn(&[T], &[T], &mut [T])) {
        let (xs, ys): (Vec<_>, Vec<_>) = powers::arguments::<T>().unzip();
        let expected = powers::checksum(powers::arguments().map(|(x, y)| scalar(x, y)));
        for set in instruction_sets() {
            let mut out = xs.clone();
            with_instruction_set(set, || slice(&xs, &ys, &mut out));
            assert_eq!(powers::checksum(out.into_iter()), expected, "with {set}");
        }
    }
    type P = Digits52;
    check::<f32>(
        |x, _| Exp::<P>::eval(x),
        |xs, _, out| Exp::<P>::eval_slice(xs, out),
    );
    check::<f32>(
        |x, _| Ln::<Digits32>::eval(x),
        |xs, _, out| Ln::<Digits32>::eval_slice(xs, out),
    );
    check::<f64>(
        |x, _| Tanh::<P>::eval(x),
        |xs, _, out| Tanh::<P>::eval_slice(xs, out),
    );
    check::<f32>(Pow::<P>::eval, Pow::<P>::eval_slice);
    check::<f64>(Hypot::<P>::eval, Hypot::<P>::eval_slice);
}
