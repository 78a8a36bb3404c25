//! The complex forms give the bits of `SinCos` and `Atan2`, and so keep their contract.

use std::panic::{AssertUnwindSafe, catch_unwind};

use kit::call::Float;
use kit::same;
use tiered_trig::complex::{Arg, Cis, Complex, FromPolar};
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{
    Atan2, Degrees, Digits32, Digits52, Digits73, Digits147, Radians, SinCos, Turns,
};
use tiered_trig::{Domain, Precision};

const LENGTHS: [std::ops::RangeInclusive<usize>; 2] = [0..=70, 299..=300];

/// Mostly modest, with a special or huge value now and then.
fn values<T: Float>(seed: u64) -> Vec<T> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let odd = [0.0, -0.0, 1e-42, -3e25, f64::INFINITY, f64::NAN];
    let mut value = |at: usize| match at {
        40..46 => odd[(at + seed as usize) % odd.len()],
        250.. if rng.bool() => rng.choice(odd).unwrap(),
        _ => 400.0 * rng.f64() - 200.0,
    };
    (0..300).map(|at| T::narrow(value(at))).collect()
}

#[track_caller]
fn assert_same<T: Float>(a: T, b: T) {
    assert!(same(a.widen(), b.widen()), "{a} is not {b}");
}

#[track_caller]
fn assert_parts<T: Float>(z: Complex<T>, re: T, im: T) {
    assert_same(z.re, re);
    assert_same(z.im, im);
}

fn agree<P: Precision, D: Domain, T: Float>() {
    let (angles, radii) = (values::<T>(1), values::<T>(2));
    let points: Vec<_> = (0..300)
        .map(|at| Complex::new(radii[at], angles[at]))
        .collect();
    for (&angle, &radius) in angles.iter().zip(&radii) {
        let (sin, cos) = SinCos::<P, D>::eval(angle);
        assert_parts(Cis::<P, D>::eval(angle), cos, sin);
        assert_parts(
            FromPolar::<P, D>::eval(radius, angle),
            radius * cos,
            radius * sin,
        );
        let arg = Arg::<P, D>::eval(Complex::new(radius, angle));
        assert_same(arg, Atan2::<P, D>::eval(angle, radius));
    }
    for set in instruction_sets() {
        with_instruction_set(set, || {
            let [mut sines, mut cosines, mut phases] = [[T::zero(); 300]; 3];
            SinCos::<P, D>::eval_slice(&angles, &mut sines, &mut cosines);
            Atan2::<P, D>::eval_slice(&angles, &radii, &mut phases);
            for len in LENGTHS.into_iter().flatten() {
                let [mut units, mut scaled] = [(); 2].map(|()| vec![Complex::default(); len]);
                let mut args = vec![T::zero(); len];
                Cis::<P, D>::eval_slice(&angles[..len], &mut units);
                FromPolar::<P, D>::eval_slice(&radii[..len], &angles[..len], &mut scaled);
                Arg::<P, D>::eval_slice(&points[..len], &mut args);
                for at in 0..len {
                    assert_parts(units[at], cosines[at], sines[at]);
                    assert_parts(scaled[at], radii[at] * cosines[at], radii[at] * sines[at]);
                    assert_same(args[at], phases[at]);
                }
            }
        });
    }
}

#[test]
fn complex_forms_agree_with_the_real_ones() {
    agree::<Digits52, Turns, f32>();
    agree::<Digits73, Radians, f32>();
    agree::<Digits147, Degrees, f64>();
}

#[test]
fn complex_forms_follow_the_conventions_of_num_complex() {
    let z = FromPolar::<Digits32>::eval(2.0, 2.5);
    approx::assert_abs_diff_eq!(
        (z - Complex::from_polar(2.0, 2.5)).norm(),
        0.0,
        epsilon = 2e-3
    );
    approx::assert_abs_diff_eq!(Arg::<Digits32>::eval(z), z.arg(), epsilon = 6.3e-4);
}

#[test]
#[cfg_attr(panic = "abort", ignore = "needs to catch a panic")]
fn unequal_lengths_panic_before_writing_and_name_both() {
    type Call = fn(&mut [Complex<f32>], &mut [f32]);
    let calls: [Call; 4] = [
        |zs, _| Cis::<Digits52, Turns>::eval_slice(&[0.5; 71], zs),
        |zs, _| FromPolar::<Digits52, Turns>::eval_slice(&[0.5; 71], &[0.5; 70], zs),
        |zs, _| FromPolar::<Digits52, Turns>::eval_slice(&[0.5; 71], &[0.5; 71], zs),
        |_, out| Arg::<Digits52, Turns>::eval_slice(&[Complex::I; 71], out),
    ];
    for call in calls {
        let (mut zs, mut out) = ([Complex::I; 70], [9.0; 70]);
        let panic = catch_unwind(AssertUnwindSafe(|| call(&mut zs, &mut out))).unwrap_err();
        let message = panic.downcast_ref::<String>().unwrap();
        assert!(
            message.contains("70") && message.contains("71"),
            "{message}"
        );
        assert_eq!((zs, out), ([Complex::I; 70], [9.0; 70]));
    }
}
