//! `as_f32` and its kin against plain loops.

use num_complex::Complex;
use tiered_trig::map;
use tiered_trig::map::{as_f32, as_f32_mut, as_f64, as_f64_mut};

use super::forms::at_each_length;
use super::on_each_set;

/// Ties, their neighbours, both ends of every integer type, infinity and NaN.
fn hard_numbers() -> Vec<f64> {
    let ends = [
        0.0,
        1.0,
        2.0,
        127.0,
        255.0,
        32767.0,
        65535.0,
        8_388_607.0,
        2_147_483_647.0,
    ];
    let offsets = [
        -1.5,
        -0.5,
        -0.3,
        0.0,
        0.499_999_97,
        0.5,
        0.500_000_1,
        0.500_000_000_001,
        1.0,
        1.5,
    ];
    let near = ends
        .iter()
        .flat_map(|end| offsets.map(|offset| end + offset));
    let far = [1e-42, 3e9, 1e19, 1e300, f64::INFINITY, f64::NAN];
    near.chain(far).flat_map(|x| [x, -x]).collect()
}

macro_rules! check {
    ($float:ident, $read:ident, $write:ident: $($sample:ident)*) => {$(
        // A cast saturates, and takes NaN to 0.
        let stored = |x: $float| match (0.5 as $sample) as f64 == 0.0 {
            true => x.round_ties_even() as $sample,
            false => x as $sample,
        };
        on_each_set(|| {
            let xs = Vec::from_iter(hard_numbers().iter().map(|&x| x as $float));
            let mut out = vec![1 as $sample; xs.len()];
            map!(&xs => $write(&mut out), |x| x);
            for (&x, result) in xs.iter().zip(out) {
                assert!(kit::same(result as f64, stored(x) as f64), "{x} gives {result:?}");
            }
        });
        at_each_length(|len| {
            let mut random = fastrand::Rng::with_seed(len as u64);
            let samples = Vec::from_iter((0..len).map(|_| random.i32(..) as $sample));
            let (mut floats, mut halves) = (vec![0.0; len], samples.clone());
            map!($read(&samples) => &mut floats, |x| x);
            map!($write(&mut halves), |x| 0.5 * x);
            for at in 0..len {
                assert_eq!(floats[at], samples[at] as $float);
                assert_eq!(halves[at], stored(0.5 * samples[at] as $float));
            }
        });
    )*};
}

#[test]
fn each_type_converts_to_and_from_f32() {
    check!(f32, as_f32, as_f32_mut: u8 i8 u16 i16 i32 f32 f64);
}

#[test]
fn each_type_converts_to_and_from_f64() {
    check!(f64, as_f64, as_f64_mut: u8 i8 u16 i16 i32 f32 f64);
}

#[test]
fn records_convert_too() {
    at_each_length(|len| {
        let pixels = Vec::from_iter((0..len as u8).map(|n| [n, 255 - n, n / 2]));
        let (mut iq, mut quads) = (vec![Complex::new(0_i16, 0); len], vec![[0_f32; 4]; len]);
        map!(as_f32(&pixels) => as_f32_mut(&mut iq), |[r, g, b]| Complex::new(r - g, -b));
        map!(as_f64(&iq) => as_f64_mut(&mut quads), |z| [z.re, z.im, z.re / 3.0, -z.im]);
        let mut turned = pixels.clone();
        map!(as_f32_mut(&mut turned), |[r, g, b]| [g, b, 2.0 * r]);
        for (at, &[r, g, b]) in pixels.iter().enumerate() {
            let (re, im) = (i16::from(r) - i16::from(g), -i16::from(b));
            assert_eq!(iq[at], Complex::new(re, im));
            let third = (f64::from(re) / 3.0) as f32;
            assert_eq!(quads[at], [re.into(), im.into(), third, (-im).into()]);
            assert_eq!(turned[at], [g, b, r.saturating_mul(2)]);
        }
    });
}
