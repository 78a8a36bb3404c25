//! Every method of the oscillator on each of its rotors, and the discriminator at any amplitude.

use tiered_trig::complex::Complex;
use tiered_trig::signal::{Discriminator, Oscillator, Sample};
use tiered_trig::{Degrees, Digits32, Digits52, Digits73, Digits121, Digits147};
use tiered_trig::{Domain, Precision, Radians, Turns};

use crate::{assert_recorded_on_each_set, checksum, numbers};

fn tones<P: Precision, T: Sample>() -> u32 {
    let mut oscillator = Oscillator::<P>::new(0.123_456_789);
    let (mut sines, mut cosines) = ([T::zero(); 150], [T::zero(); 77]);
    let mut points = [Complex::<T>::default(); 131];
    oscillator.fill_sin(&mut sines);
    oscillator.skip(1 << 40 | 5);
    oscillator.fill_cos(&mut cosines);
    oscillator.set_frequency(-1e-5);
    oscillator.fill_complex(&mut points);
    oscillator.shift_phase(0.3);
    oscillator.mix(&mut points[31..]);
    let mut all = [&sines[..], &cosines].concat();
    all.extend(points.iter().flat_map(|z| [z.re, z.im]));
    oscillator.set_phase(-7.6);
    oscillator.set_frequency(0.71);
    for _ in 0..40 {
        let (z, (sin, cos)) = (
            oscillator.next_complex::<T>(),
            oscillator.next_sin_cos::<T>(),
        );
        all.extend([
            z.re,
            z.im,
            sin,
            cos,
            oscillator.next_sin(),
            oscillator.next_cos(),
        ]);
    }
    checksum(all) ^ checksum([oscillator.phase(), oscillator.frequency()])
}

#[test]
fn oscillators() {
    let sums = || {
        [
            tones::<Digits52, f32>(),
            tones::<Digits73, f32>(),
            tones::<Digits32, f64>(),
            tones::<Digits121, f64>(),
            tones::<Digits147, f64>(),
        ]
    };
    assert_recorded_on_each_set(
        sums,
        &[0x8754b633, 0xf0e9095a, 0xd2e3c169, 0xd2316e05, 0x14d9f701],
    );
}

fn steps<P: Precision, D: Domain, T: Sample>() -> u32 {
    let point = |(re, im)| Complex::<T>::new(re, im);
    let mut samples: Vec<_> = numbers(1).into_iter().zip(numbers(2)).map(point).collect();
    // Every second binade, from the least subnormal to overflow.
    let mut z = Complex::new(T::one(), T::zero()).scale(T::min_positive_value() * T::epsilon());
    while (z.re.abs() + z.im.abs()).is_finite() {
        samples.push(z);
        z *= Complex::new(T::from(3.1).unwrap(), T::from(-2.3).unwrap());
    }
    let (mut angles, mut discriminator) =
        (vec![T::zero(); samples.len()], Discriminator::<P, D>::new());
    discriminator.process(&samples, &mut angles);
    angles.extend(samples.iter().map(|&z| discriminator.next_angle(z)));
    checksum(angles)
}

#[test]
fn discriminators() {
    let sums = || {
        [
            steps::<Digits32, Degrees, f32>(),
            steps::<Digits73, Turns, f32>(),
            steps::<Digits147, Radians, f64>(),
        ]
    };
    assert_recorded_on_each_set(sums, &[0x14260598, 0x434e30d6, 0xc7fdc0bd]);
}
