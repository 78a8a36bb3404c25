//! The bits of `Wrap`, `Sinc` and the module `signal`, as of 0.2.0.

use kit::checksums::reals::checksum;
use num_complex::Complex;
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::signal::{Discriminator, Oscillator, Sample};
use tiered_trig::{Degrees, Digits32, Digits52, Digits73, Digits121, Digits147};
use tiered_trig::{Domain, Precision, Radians, Sinc, Turns, Within, Wrap};

/// Of either sign, from 2⁻³⁰ up to 2^`top` in size. Every step is exact.
pub fn numbers<T: Sample>(top: u64) -> Vec<T> {
    let number = |n: u64| {
        let bits = n.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let exponent = 1023 - 30 + n % (30 + top);
        T::from(f64::from_bits(bits & !(0x7ff << 52) | exponent << 52)).unwrap()
    };
    (0..1000).map(number).collect()
}

fn scalars<P: Precision, T: Sample>() -> u32 {
    fn both<P: Precision, D: Domain, T: Sample>(top: u64) -> Vec<T> {
        let results = |x| [Wrap::<P, D>::eval(x), Sinc::<P, D>::eval(x)];
        numbers(top).into_iter().flat_map(results).collect()
    }
    let domains = [
        both::<P, Radians, T>(70),
        both::<P, Turns, T>(30),
        both::<P, Degrees, T>(70),
        both::<P, Within<8>, T>(3),
    ];
    checksum(domains.concat())
}

fn mixed<P: Precision, T: Sample>() -> u32 {
    let mut signal = points::<T>();
    Oscillator::<P>::new(0.123_456_789).mix(&mut signal);
    checksum(signal.iter().flat_map(|z| [z.re, z.im]))
}

fn points<T: Sample>() -> Vec<Complex<T>> {
    let parts = numbers::<T>(50);
    parts.chunks(2).map(|z| Complex::new(z[0], z[1])).collect()
}

#[test]
fn wrap_and_sinc_give_the_recorded_bits() {
    let sums = [
        scalars::<Digits32, f32>(),
        scalars::<Digits52, f32>(),
        scalars::<Digits73, f32>(),
        scalars::<Digits73, f64>(),
        scalars::<Digits121, f64>(),
        scalars::<Digits147, f64>(),
    ];
    let recorded = [
        0xebbe_52bf,
        0x84d2_5e0d,
        0x7580_b291,
        0xdd09_9db8,
        0x83b0_80e0,
        0xd15a_4e17,
    ];
    assert_eq!(sums, recorded);
}

#[test]
fn signals_give_the_recorded_bits_on_every_instruction_set() {
    let (points, mut single) = (points::<f32>(), Discriminator::<Digits52>::new());
    let angles = checksum(points.iter().map(|&z| single.next_angle(z)));
    for set in instruction_sets() {
        let mut out = vec![0.0; points.len()];
        let sums = with_instruction_set(set, || {
            Discriminator::<Digits52>::new().process(&points, &mut out);
            let f64s = [mixed::<Digits121, f64>(), mixed::<Digits147, f64>()];
            [mixed::<Digits52, f32>(), f64s[0], f64s[1], angles]
        });
        assert_eq!(checksum(out), angles, "{set}");
        let recorded = [0xf6cf_4a04, 0x2aa5_0300, 0x5b05_c289, 0xc3aa_5df4];
        assert_eq!(sums, recorded, "{set}");
    }
}
