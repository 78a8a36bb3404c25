use std::panic::{AssertUnwindSafe, catch_unwind};

use astro_float::{BigFloat, RoundingMode::ToEven};
use num_complex::Complex;
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::signal::{Oscillator, Sample};
use tiered_trig::{Digits, Digits52, Digits73, Digits121, Digits147, Precision};

use crate::{cuts, wide};
use kit::oracle::{self, ALL_BITS, big, to_f64};

/// Negative and aliased ones too. Each is a whole number of 2⁻⁶⁴ turns.
const FREQUENCIES: [f64; 5] = [
    0.123_456_789,
    -0.499_999_9,
    7.618_033_988_7,
    0.000_244_2,
    0.5,
];

fn times(count: u64, frequency: f64) -> BigFloat {
    BigFloat::from_u64(count, 64).mul(&big(frequency), ALL_BITS, ToEven)
}

pub fn assert_near<P: Precision, T: Sample>(z: Complex<T>, turns: &BigFloat) {
    let (sin, cos) = oracle::sin_cos(turns, &big(0.25));
    for (part, exact) in [(wide(z.im), sin), (wide(z.re), cos)] {
        let error = to_f64(&big(part).sub(&exact, ALL_BITS, ToEven)).abs();
        let is_right = error <= P::MAX_ERROR && part.abs() <= 1.0;
        assert!(is_right, "{:?}: {z} is {error:e} off", P::default());
    }
}

fn stream<P: Precision, T: Sample>(oscillator: &mut Oscillator<P>, len: usize) -> Vec<Complex<T>> {
    let mut samples = vec![Complex::default(); len];
    oscillator.fill_complex(&mut samples);
    samples
}

/// The named tiers, and the finest that each way of working serves.
macro_rules! at_each_tier {
    ($check:ident) => {
        $check::<Digits52, f32>();
        $check::<Digits<54>, f64>();
        $check::<Digits73, f32>();
        $check::<Digits<141>, f64>();
        $check::<Digits147, f64>();
    };
}
pub(crate) use at_each_tier;

#[test]
fn the_bound_holds_at_the_start_and_after_2_to_the_40_samples_and_beyond() {
    fn check<P: Precision, T: Sample>() {
        for frequency in FREQUENCIES {
            for start in [0, 1 << 40, u64::MAX - 100] {
                let mut oscillator = Oscillator::<P>::new(frequency);
                oscillator.skip(start);
                for (n, z) in stream::<P, T>(&mut oscillator, 70).into_iter().enumerate() {
                    assert_near::<P, T>(z, &times(start + n as u64, frequency));
                }
            }
        }
    }
    at_each_tier!(check);
}

#[test]
fn a_long_stream_stays_in_bound_and_ends_where_a_jump_does() {
    const LEN: usize = 1 << 20;
    // With 30 bits, its multiples are exact in `f64`.
    let frequency = 132_560_719.0 / f64::from(1 << 30);
    let mut oscillator = Oscillator::<Digits52>::new(frequency);
    let mut jumper = oscillator.clone();
    for (n, z) in stream::<_, f32>(&mut oscillator, LEN + 7)
        .into_iter()
        .enumerate()
    {
        let exact = Complex::cis(std::f64::consts::TAU * (n as f64 * frequency).fract());
        let error = (wide(z.re) - exact.re)
            .abs()
            .max((wide(z.im) - exact.im).abs());
        assert!(error <= Digits52::MAX_ERROR && z.re.abs().max(z.im.abs()) <= 1.0);
    }
    jumper.skip(LEN as u64 + 7);
    assert_eq!(
        stream::<_, f32>(&mut jumper, 99),
        stream(&mut oscillator, 99)
    );
}

#[test]
fn every_way_to_cut_the_stream_gives_the_same_bits() {
    fn check<P: Precision, T: Sample>() {
        let mut single = Oscillator::<P>::new(FREQUENCIES[0]);
        let expected: Vec<Complex<T>> = (0..3000).map(|_| single.next_complex()).collect();
        let gain = Complex::new(T::PI(), -T::E());
        let mut carrier = vec![Complex::<T>::from(T::one()); expected.len()];
        Oscillator::<P>::new(FREQUENCIES[0]).mix(&mut carrier);
        for (unlimited, z) in carrier.iter().zip(&expected) {
            let limit = |x: T| x.clamp(-T::one(), T::one());
            assert_eq!(Complex::new(limit(unlimited.re), limit(unlimited.im)), *z);
            assert!(wide(unlimited.re.abs().max(unlimited.im.abs())) <= 1.0 + P::MAX_ERROR);
        }
        for (seed, set) in (0..).zip(instruction_sets()) {
            let mut oscillator = Oscillator::<P>::new(FREQUENCIES[0]);
            for (turn, piece) in cuts(expected.len(), seed).into_iter().enumerate() {
                let (expected, carrier) = (expected[piece.clone()].iter(), &carrier[piece]);
                let (mut parts, mut mixed) =
                    (vec![T::nan(); expected.len()], vec![gain; expected.len()]);
                let agrees = with_instruction_set(set, || match turn % 5 {
                    0 => expected.eq(&stream(&mut oscillator, parts.len())),
                    1 => {
                        oscillator.fill_sin(&mut parts);
                        expected.map(|z| z.im).eq(parts)
                    }
                    2 => {
                        oscillator.fill_cos(&mut parts);
                        expected.map(|z| z.re).eq(parts)
                    }
                    3 => {
                        oscillator.mix(&mut mixed);
                        carrier.iter().map(|&z| gain * z).eq(mixed)
                    }
                    _ => {
                        oscillator.set_frequency(FREQUENCIES[0]);
                        oscillator.skip(parts.len() as u64);
                        true
                    }
                });
                assert!(agrees, "{:?} on {set}, in piece {turn}", P::default());
            }
        }
    }
    at_each_tier!(check);
}

#[test]
fn the_phase_carries_on_through_every_change() {
    fn check<P: Precision, T: Sample>() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut oscillator, mut frequency, mut phase) = (Oscillator::<P>::new(0.0), 0.0, big(0.0));
        let sum = |a: &BigFloat, b: &BigFloat| a.add(b, ALL_BITS, ToEven);
        for _ in 0..60 {
            let turns = 8.0 * random.f64() - 4.0;
            match random.u8(..4) {
                0 => {
                    oscillator.set_phase(turns);
                    phase = big(turns);
                }
                1 => {
                    oscillator.shift_phase(turns);
                    phase = sum(&phase, &big(turns));
                }
                _ => {
                    oscillator.set_frequency(turns);
                    frequency = turns;
                }
            }
            let skipped = random.u64(..2) * random.u64(..100);
            oscillator.skip(skipped);
            phase = sum(&phase, &times(skipped, frequency));
            for z in stream::<P, T>(&mut oscillator, random.usize(..10)) {
                assert_near::<P, T>(z, &phase);
                phase = sum(&phase, &big(frequency));
            }
        }
    }
    at_each_tier!(check);
}

#[test]
fn frequencies_and_phases_wrap() {
    let held = |frequency| Oscillator::<Digits121>::new(frequency).frequency();
    assert_eq!(
        [0.75, -1.25, 0.5, -0.5, f64::MAX].map(held),
        [-0.25, -0.25, -0.5, -0.5, 0.0]
    );
    assert!((held(1e-9) - 1e-9).abs() <= 2_f64.powi(-65));
    let mut oscillator = Oscillator::<Digits121>::new(0.25);
    oscillator.set_phase(3.375);
    oscillator.skip(1);
    assert_eq!(oscillator.phase(), -0.375);
}

#[test]
fn what_is_not_finite_is_refused_and_changes_nothing() {
    type Change = fn(&mut Oscillator<Digits52>, f64);
    let changes: [(Change, &str); 4] = [
        (|it, x| *it = Oscillator::new(x), "frequency"),
        (Oscillator::set_frequency, "frequency"),
        (Oscillator::set_phase, "phase"),
        (Oscillator::shift_phase, "phase"),
    ];
    for (change, name) in changes {
        for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            let mut oscillator = Oscillator::new(0.25);
            let refusal =
                catch_unwind(AssertUnwindSafe(|| change(&mut oscillator, x))).unwrap_err();
            let expected = format!("an oscillator's {name} must be finite, and this is {x}");
            assert_eq!(refusal.downcast_ref(), Some(&expected));
            assert_eq!((oscillator.frequency(), oscillator.phase()), (0.25, 0.0));
        }
    }
}

#[test]
fn it_is_small_and_allocates_nothing() {
    assert!(size_of::<Oscillator<Digits52>>() <= 576);
    let mix = || Oscillator::<Digits52>::new(0.1).mix(&mut [Complex::<f32>::ONE; 200]);
    assert_eq!(allocation_counter::measure(mix).count_total, 0);
}
