//! Subnormal arguments in each mode, for the names that `tests/contract` leaves
//! out, and for arguments that once gave wrong results.

use std::f64::consts::{FRAC_PI_2, TAU};
use std::hint::black_box;

use tiered_trig::budget::{for_db, for_error};
use tiered_trig::complex::{Arg, Cis, Complex, FromPolar};
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::methods::TrigAt;
use tiered_trig::signal::{Discriminator, Oscillator, Sample};
use tiered_trig::{Atan2, Degrees, Digits52, Digits121, Domain, Precision, Radians, Real};
use tiered_trig::{Tiered, Turns, classic};

use kit::flushed::{assert_only_subnormals_change, flushed, small_numbers, small_pairs};
use kit::modes::MODES;

fn each<T: Real>(function: impl Fn(T, T) -> T) -> impl Fn([&[T]; 2]) -> Vec<T> {
    move |[a, b]| a.iter().zip(b).map(|(&a, &b)| function(a, b)).collect()
}

fn points<T: Real>(re: &[T], im: &[T]) -> Vec<Complex<T>> {
    re.iter()
        .zip(im)
        .map(|(&re, &im)| Complex::new(re, im))
        .collect()
}

/// On pairs of small numbers, for each part of the results and on each instruction set.
fn check_parts<T: Real>(name: &str, function: impl Fn([&[T]; 2]) -> Vec<Complex<T>>) {
    for set in instruction_sets() {
        for part in [|z: Complex<T>| z.re, |z: Complex<T>| z.im] {
            assert_only_subnormals_change(&format!("{name} on {set}"), &small_pairs(), |columns| {
                with_instruction_set(set, || function(columns))
                    .into_iter()
                    .map(part)
                    .collect()
            });
        }
    }
}

#[test]
fn degrees_of_a_subnormal_point_are_right_or_those_of_the_origin() {
    fn check<T: Real>(small: T) {
        let slope = 2_f64.atan().to_degrees();
        let half = small / (T::one() + T::one());
        let cases = [
            (small, T::zero(), 90.0),
            (T::zero(), small, 0.0),
            (small, half, slope),
        ];
        for (mode, (y, x, right)) in MODES.iter().flat_map(|mode| cases.map(|case| (mode, case))) {
            let expected = if mode.zeroes_arguments { 0.0 } else { right };
            let mut angles =
                vec![mode.run(|| Atan2::<Digits52, Degrees>::eval(black_box(y), black_box(x)))];
            for set in instruction_sets() {
                let mut out = [T::nan()];
                let call = || Atan2::<Digits52, Degrees>::eval_slice(&[y], &[x], &mut out);
                with_instruction_set(set, || mode.run(call));
                angles.extend(out);
            }
            let is_right = |angle: &T| (angle.to_f64().unwrap() - expected).abs() < 4e-4;
            assert!(
                angles.iter().all(is_right),
                "{angles:?} at {y:?}, {x:?} with {mode}"
            );
        }
    }
    [1e-38_f32, 1e-40, f32::from_bits(2)]
        .into_iter()
        .for_each(check);
    [2e-308, 1e-310, f64::from_bits(2)]
        .into_iter()
        .for_each(check);
}

fn check_complex<P: Precision, D: Domain, T: Real>() {
    check_parts::<T>("Cis", |[_, angles]| {
        angles.iter().map(|&x| Cis::<P, D>::eval(x)).collect()
    });
    check_parts::<T>("FromPolar", |[radii, angles]| {
        let point = |(&radius, &angle): (&T, &T)| FromPolar::<P, D>::eval(radius, angle);
        radii.iter().zip(angles).map(point).collect()
    });
    check_parts::<T>("Arg", |[re, im]| {
        let angle = |z: Complex<T>| Complex::from(Arg::<P, D>::eval(z));
        points(re, im).into_iter().map(angle).collect()
    });
}

fn check_complex_slices<P: Precision, D: Domain, T: Real>() {
    check_parts::<T>("Cis::eval_slice", |[radii, angles]| {
        let mut out = points(radii, angles);
        Cis::<P, D>::eval_slice(angles, &mut out);
        out
    });
    check_parts::<T>("FromPolar::eval_slice", |[radii, angles]| {
        let mut out = points(radii, angles);
        FromPolar::<P, D>::eval_slice(radii, angles, &mut out);
        out
    });
    check_parts::<T>("Arg::eval_slice", |[re, im]| {
        let mut out = re.to_vec();
        Arg::<P, D>::eval_slice(&points(re, im), &mut out);
        points(&out, &out)
    });
}

#[test]
fn complex_numbers() {
    fn check<D: Domain>() {
        check_complex::<Digits52, D, f32>();
        check_complex::<Digits121, D, f64>();
    }
    check::<Radians>();
    check::<Turns>();
    check::<Degrees>();
    check_complex_slices::<Digits52, Radians, f32>();
    check_complex_slices::<Digits121, Turns, f64>();
    check_complex_slices::<Digits52, Degrees, f32>();
}

#[test]
fn methods_and_tiered_floats() {
    type P = Digits52;
    let tiered = Tiered::<f32, P>::new;
    let calls: [&dyn Fn(f32, f32) -> f32; 16] = [
        &|x, _| tiered(x).sin().get(),
        &|x, _| tiered(x).cos().get(),
        &|x, _| tiered(x).sin_cos().0.get(),
        &|x, _| tiered(x).tan().get(),
        &|x, _| tiered(x).asin().get(),
        &|x, _| tiered(x).acos().get(),
        &|x, _| tiered(x).atan().get(),
        &|y, x| tiered(y).atan2(tiered(x)).get(),
        &|x, _| x.sin_at::<P>(),
        &|x, _| x.cos_at::<P>(),
        &|x, _| x.sin_cos_at::<P>().0,
        &|x, _| x.tan_at::<P>(),
        &|x, _| x.asin_at::<P>(),
        &|x, _| x.acos_at::<P>(),
        &|x, _| x.atan_at::<P>(),
        &|y, x| y.atan2_at::<P>(x),
    ];
    for (index, call) in calls.into_iter().enumerate() {
        assert_only_subnormals_change(&format!("call {index}"), &small_pairs(), each(call));
    }
}

/// They are the published routines, so a step next to the least normal number may underflow too.
#[test]
fn classic_routines() {
    use classic::*;

    fn check<T: Real>(routines: &[fn(T) -> T]) {
        let (xs, slack) = (
            small_numbers::<T>(),
            T::min_positive_value() * T::from(4).unwrap(),
        );
        for (index, routine) in routines.iter().enumerate() {
            for mode in MODES {
                let results: Vec<T> = mode.run(|| xs.iter().map(|&x| routine(x)).collect());
                for (&x, y) in xs.iter().zip(results) {
                    assert!(
                        (y - routine(x)).abs() <= slack,
                        "routine {index} of {x:?} with {mode}"
                    );
                }
            }
        }
    }
    check(&[
        cos_32s, cos_32, sin_32, cos_52s, cos_52, sin_52, tan_32s, tan_32, tan_56s, tan_56,
    ]);
    check(&[
        cos_73s, cos_73, sin_73, cos_121s, cos_121, sin_121, cos_147s, cos_147, sin_147,
    ]);
    check(&[tan_82s, tan_82, tan_141s, tan_141]);
    check(&[
        atan_66s, atan_66, asin_66, acos_66, atan_137s, atan_137, asin_137, acos_137,
    ]);
}

#[test]
fn budgets() {
    for mode in MODES {
        let needs = mode.run(|| [for_db(black_box(5e-324)), for_error(black_box(3e-24))]);
        assert_eq!(needs, [20, 236], "with {mode}");
    }
}

#[test]
fn oscillators() {
    fn check<P: Precision, T: Sample>() {
        check_parts::<T>("mix", |[re, im]| {
            let mut signal = points(re, im);
            // Each product with 0 or ±1 is exact, and adding 0 hides the sign of a sum of zeros.
            Oscillator::<P>::new(0.25).mix(&mut signal);
            signal.iter().map(|z| z + Complex::default()).collect()
        });
        let stream = |tiny: f64, deviation: T| {
            let mut oscillator = Oscillator::<P>::new(black_box(tiny));
            let (mut sines, mut cosines) = ([T::nan(); 70], [T::nan(); 70]);
            let mut points = [Complex::default(); 70];
            oscillator.fill_sin(&mut sines);
            oscillator.set_phase(tiny);
            oscillator.set_frequency(0.013);
            oscillator.fill_cos(&mut cosines);
            oscillator.shift_phase(tiny);
            oscillator.fill_complex(&mut points);
            oscillator.set_frequency(tiny);
            oscillator.skip(1 << 50);
            oscillator.modulate_sin(&[deviation; 30], &mut sines[40..]);
            oscillator.modulate_complex(&[deviation; 30], &mut points[40..]);
            points[0] = oscillator.next_complex::<T>();
            (
                sines,
                cosines,
                points,
                oscillator.phase(),
                oscillator.frequency(),
            )
        };
        for (mode, tiny) in MODES
            .iter()
            .flat_map(|mode| [(mode, 5e-324), (mode, -2e-308)])
        {
            let deviation = T::min_positive_value() / T::from(-3).unwrap();
            let usual = stream(0.0, T::zero());
            assert_eq!(mode.run(|| stream(tiny, deviation)), usual, "with {mode}");
        }
    }
    check::<Digits52, f32>();
    check::<Digits121, f64>();
}

/// The angles from a slice, from slices of one sample, and from single samples.
fn demodulated<P: Precision, D: Domain, T: Sample>(samples: &[Complex<T>]) -> [Vec<T>; 3] {
    let [mut whole, mut cut] = [(); 2].map(|()| vec![T::nan(); samples.len()]);
    let [mut first, mut second, mut third] = [(); 3].map(|()| Discriminator::<P, D>::new());
    first.process(samples, &mut whole);
    for (sample, angle) in samples.chunks(1).zip(cut.chunks_mut(1)) {
        second.process(sample, angle);
    }
    [
        whole,
        cut,
        samples.iter().map(|&z| third.next_angle(z)).collect(),
    ]
}

#[test]
fn a_discriminator_returns_from_the_least_subnormal() {
    let samples = [Complex::ONE, Complex::new(0.0, 5e-324)];
    for mode in MODES {
        let expected = if mode.zeroes_arguments {
            0.0
        } else {
            FRAC_PI_2
        };
        for angles in mode.run(|| demodulated::<Digits121, Radians, f64>(black_box(&samples))) {
            assert_eq!(angles, [0.0, expected], "with {mode}");
        }
    }
}

#[test]
fn a_discriminator_follows_a_signal_that_decays_to_nothing() {
    fn check<P: Precision, D: Domain, T: Sample>(turn: f64) {
        let decay = Complex::new(T::from(0.3).unwrap(), T::from(0.4).unwrap());
        let decaying = std::iter::successors(Some(decay), |z| Some(z * decay));
        let mut samples: Vec<_> = decaying.take_while(|z| *z != Complex::default()).collect();
        samples.extend(small_pairs().iter().map(|&[re, im]| Complex::new(re, im)));
        // The oracle's two arctangents each round once.
        let bound = Discriminator::<P, D>::bound::<T>().get() / turn + f64::EPSILON;
        for mode in MODES {
            let turns = |z: &Complex<T>| {
                let seen = |x| {
                    if mode.zeroes_arguments {
                        flushed(x, kit::Width::of::<T>())
                    } else {
                        x
                    }
                };
                let [re, im] = [z.re, z.im].map(|x| seen(x.to_f64().unwrap()));
                (re != 0.0 || im != 0.0).then(|| im.atan2(re) / TAU)
            };
            let [whole, cut, single] = mode.run(|| demodulated::<P, D, T>(&samples));
            assert!(whole == cut, "the cuts show with {mode}");
            for (at, pair) in samples.windows(2).enumerate() {
                let exact = turns(&pair[0])
                    .zip(turns(&pair[1]))
                    .map_or(0.0, |(from, to)| to - from);
                for angle in [whole[at + 1], single[at + 1]] {
                    let apart = angle.to_f64().unwrap() / turn - exact;
                    assert!(
                        (apart - apart.round()).abs() <= bound,
                        "{angle:?} at {pair:?} with {mode}"
                    );
                }
            }
        }
    }
    check::<Digits52, Radians, f32>(TAU);
    check::<Digits52, Turns, f32>(1.0);
    check::<Digits52, Degrees, f32>(360.0);
    check::<Digits121, Radians, f64>(TAU);
    check::<Digits121, Turns, f64>(1.0);
    check::<Digits121, Degrees, f64>(360.0);
}

#[test]
fn the_modes_are_real() {
    for mode in MODES {
        let result = mode.run(|| (black_box(f32::MIN_POSITIVE) / 4.0).to_bits());
        let argument = mode.run(|| (black_box(1e-40_f32) * 1e10).to_bits());
        assert_eq!(
            [result == 0, argument == 0],
            [mode.zeroes_results, mode.zeroes_arguments]
        );
    }
}
