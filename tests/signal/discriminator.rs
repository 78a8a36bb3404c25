use std::f64::consts::TAU;

use astro_float::{BigFloat, RoundingMode::ToEven};
use num_complex::Complex;
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::signal::{Discriminator, Sample};
use tiered_trig::{Degrees, Digits52, Digits73, Digits147, Domain, Precision, Radians, Turns};

use crate::{cuts, wide};
use kit::oracle::{self, ALL_BITS, big, half_pi, to_f64};

/// A steady signal, then one at every amplitude from subnormal to next to overflow.
fn signal<T: Sample>() -> Vec<Complex<T>> {
    let mut random = fastrand::Rng::with_seed(2);
    let (least, greatest) = (wide(T::min_positive_value()), wide(T::max_value()));
    let (low, high) = (least.log2() - 20.0, greatest.log2() - 0.01);
    let sample = |n: usize| {
        let exponent = match n {
            ..600 => 0.0,
            600..800 => low + (high - low) * (n - 600) as f64 / 199.0,
            _ => low + (high - low) * random.f64(),
        };
        let z = Complex::from_polar(exponent.exp2(), TAU * random.f64());
        Complex::new(T::from(z.re).unwrap(), T::from(z.im).unwrap())
    };
    (0..900).map(sample).collect()
}

/// In turns.
fn exact_angle<T: Sample>(z: Complex<T>) -> BigFloat {
    let turn = half_pi().mul(&big(4.0), ALL_BITS, ToEven);
    oracle::atan2(&big(wide(z.im)), &big(wide(z.re))).div(&turn, oracle::BITS, ToEven)
}

fn check<P: Precision, D: Domain, T: Sample>(turn: BigFloat) {
    let samples = signal::<T>();
    let exact: Vec<_> = samples.iter().map(|&z| exact_angle(z)).collect();
    let bound = Discriminator::<P, D>::bound::<T>().get();
    let judge = |angles: &[T]| {
        assert!(angles[0].is_zero());
        for (at, &angle) in angles.iter().enumerate().skip(1) {
            let step = exact[at].sub(&exact[at - 1], ALL_BITS, ToEven);
            let apart = big(wide(angle))
                .div(&turn, 192, ToEven)
                .sub(&step, 192, ToEven);
            let around = apart.sub(&big(to_f64(&apart).round()), 192, ToEven);
            let error = to_f64(&around).abs() * to_f64(&turn);
            assert!(error <= bound, "{error:e} off at {}", samples[at]);
        }
    };
    let mut single = Discriminator::<P, D>::new();
    judge(
        &samples
            .iter()
            .map(|&z| single.next_angle(z))
            .collect::<Vec<_>>(),
    );
    for (seed, set) in (0..).zip(instruction_sets()) {
        let [mut whole, mut cut] = [(); 2].map(|()| vec![T::nan(); samples.len()]);
        with_instruction_set(set, || {
            Discriminator::<P, D>::new().process(&samples, &mut whole);
            let mut discriminator = Discriminator::<P, D>::default();
            for piece in cuts(samples.len(), seed) {
                discriminator.process(&samples[piece.clone()], &mut cut[piece]);
            }
        });
        judge(&whole);
        assert_eq!(whole, cut, "on {set}");
    }
}

#[test]
fn the_bound_holds_at_any_amplitude_however_the_stream_is_cut() {
    check::<Digits52, Radians, f32>(half_pi().mul(&big(4.0), ALL_BITS, ToEven));
    check::<Digits73, Degrees, f32>(big(360.0));
    check::<Digits147, Turns, f64>(big(1.0));
}

/// The second angle, from a slice and from single samples.
fn angles(pair: [Complex<f32>; 2]) -> [f32; 2] {
    let (mut out, mut single) = ([1.0; 2], Discriminator::<Digits52>::new());
    Discriminator::<Digits52>::new().process(&pair, &mut out);
    [out[1], pair.map(|z| single.next_angle(z))[1]]
}

#[test]
fn silence_gives_zero_whatever_the_signs() {
    let square = |x: f32| [(x, x), (x, -x), (-x, x), (-x, -x)].map(|(re, im)| Complex::new(re, im));
    for silence in square(0.0) {
        for other in [0.0, 1e-44, 1.0, f32::MAX].map(square).concat() {
            assert_eq!(
                [angles([silence, other]), angles([other, silence])],
                [[0.0; 2]; 2]
            );
        }
    }
}

#[test]
fn a_sample_that_is_not_finite_spoils_only_its_own_two_angles() {
    for bad in [f32::NAN, f32::INFINITY] {
        let mut samples = [Complex::new(1.0, 2.0); 5];
        samples[2].im = bad;
        let mut out = [0.0; 5];
        Discriminator::<Digits52>::new().process(&samples, &mut out);
        assert_eq!(out.map(f32::is_nan), [false, false, true, true, false]);
    }
}

#[test]
#[should_panic = "slices of unequal length: 2 and 1"]
fn unequal_lengths_are_refused() {
    Discriminator::<Digits52>::new().process(&[Complex::<f32>::ONE; 2], &mut [0.0]);
}
