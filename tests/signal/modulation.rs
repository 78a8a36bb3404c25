//! An oscillator whose frequency varies from sample to sample.

use std::panic::{AssertUnwindSafe, catch_unwind};

use astro_float::RoundingMode::ToEven;
use num_complex::Complex;
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::signal::{Oscillator, Sample};
use tiered_trig::{Digits, Digits52, Digits73, Digits147, Precision};

use crate::oscillator::{assert_near, at_each_tier};
use crate::wide;
use kit::oracle::{ALL_BITS, big};

const FREQUENCY: f64 = 0.123_456_789;

/// Of either sign and from 2⁻¹¹ to 2³⁰ in size, so each is a whole number of 2⁻⁶⁴ turns.
fn deviations<T: Sample>(len: usize) -> Vec<T> {
    let mut random = fastrand::Rng::with_seed(18);
    let mut draw = || {
        (1.0 + random.f64()) * 2_f64.powi(random.i32(-11..30)) * f64::from(random.i8(0..2) * 2 - 1)
    };
    (0..len).map(|_| T::from(draw()).unwrap()).collect()
}

fn modulated<P: Precision, T: Sample>(
    oscillator: &mut Oscillator<P>,
    deviations: &[T],
) -> Vec<Complex<T>> {
    let mut samples = vec![Complex::default(); deviations.len()];
    oscillator.modulate_complex(deviations, &mut samples);
    samples
}

#[test]
fn each_sample_is_within_the_bound_of_the_exact_sum_of_the_steps() {
    fn check<P: Precision, T: Sample>() {
        let (deviations, mut turns) = (deviations::<T>(300), big(0.0));
        let on_set = |set| {
            with_instruction_set(set, || {
                modulated(&mut Oscillator::<P>::new(FREQUENCY), &deviations)
            })
        };
        let streams: Vec<_> = instruction_sets().into_iter().map(on_set).collect();
        for (n, &deviation) in deviations.iter().enumerate() {
            for samples in &streams {
                assert_near::<P, T>(samples[n], &turns);
                assert!(samples[n] == streams[0][n] || !cfg!(feature = "reproducible"));
            }
            turns = turns.add(&big(FREQUENCY), ALL_BITS, ToEven).add(
                &big(wide(deviation)),
                ALL_BITS,
                ToEven,
            );
        }
    }
    at_each_tier!(check);
}

#[test]
fn the_bits_depend_on_no_cut() {
    fn check<P: Precision, T: Sample>() {
        let deviations = deviations::<T>(300);
        for set in instruction_sets() {
            let whole = with_instruction_set(set, || {
                modulated(&mut Oscillator::<P>::new(FREQUENCY), &deviations)
            });
            for len in 0..=200 {
                let (mut oscillator, mut sines) =
                    (Oscillator::<P>::new(FREQUENCY), vec![T::zero(); len]);
                with_instruction_set(set, || {
                    oscillator.modulate_sin(&deviations[..len], &mut sines);
                    assert_eq!(modulated(&mut oscillator, &deviations[len..]), whole[len..]);
                });
                assert!(sines.into_iter().eq(whole[..len].iter().map(|z| z.im)));
            }
        }
    }
    check::<Digits52, f32>();
    check::<Digits147, f64>();
}

#[test]
fn a_steady_tone_carries_on_from_the_modulated_phase() {
    let mut oscillator = Oscillator::<Digits52>::new(1.0 / 64.0);
    oscillator.fill_sin(&mut [0.0_f32; 5]);
    let mut untouched = oscillator.clone();
    oscillator.modulate_sin::<f32>(&[], &mut []);
    assert_eq!(oscillator.next_sin_cos::<f32>(), untouched.next_sin_cos());

    oscillator.modulate_sin(&[0.25_f32, -0.125], &mut [0.0; 2]);
    assert_eq!(
        (oscillator.frequency(), oscillator.phase()),
        (1.0 / 64.0, 0.25)
    );
    assert_eq!(oscillator.next_sin_cos::<f32>(), (1.0, 0.0));
}

#[test]
fn a_deviation_is_rounded_to_the_nearest_step_and_counts_as_zero_unless_finite() {
    let step = 0.5_f64.powi(64);
    for (deviation, steps) in [
        (f64::NAN, 0.0),
        (f64::INFINITY, 0.0),
        (f64::NEG_INFINITY, 0.0),
        (f64::MAX, 0.0),
        (5e-324, 0.0),
        (0.49 * step, 0.0),
        (0.5 * step, 1.0),
        (-2.5 * step, -3.0),
        (1e15 + 0.25, 0.25 / step),
    ] {
        let (mut oscillator, mut out) = (Oscillator::<Digits73>::new(0.0), [f64::NAN; 2]);
        oscillator.modulate_sin(&[deviation; 2], &mut out);
        assert!(out.iter().all(|x| x.is_finite()));
        assert_eq!(
            oscillator.phase().abs(),
            (2.0 * steps * step).abs(),
            "{deviation:e}"
        );
    }
}

#[test]
#[cfg_attr(panic = "abort", ignore = "needs to catch a panic")]
fn unequal_lengths_panic_before_anything_changes() {
    let (mut oscillator, mut out) = (Oscillator::<Digits<20>>::new(0.25), [7.0_f32; 2]);
    assert!(
        catch_unwind(AssertUnwindSafe(
            || oscillator.modulate_sin(&[0.1; 3], &mut out)
        ))
        .is_err()
    );
    assert_eq!((out, oscillator.phase()), ([7.0; 2], 0.0));
}
