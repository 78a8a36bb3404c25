//! The contract of `Sum`, `Min` and `Max`.

use tiered_trig::map;
use tiered_trig::map::{Max, Min, Sum};
use tiered_trig::signal::Sample;
use twofloat::TwoFloat;

use super::forms::{at_each_length, number};
use super::on_each_set;

fn add<T: Sample>(terms: &[T], sum: &mut Sum<T>) {
    map!(terms => sum, |x| x);
}

fn sum_of<T: Sample>(terms: &[T]) -> T {
    let mut sum = Sum::new();
    add(terms, &mut sum);
    sum.get()
}

fn extremes<T: Sample>(xs: &[T], least: &mut Min<T>, most: &mut Max<T>) -> [T; 2] {
    map!(xs => (least, most), |x| (x, x));
    [least.get(), most.get()]
}

fn noise<T: Sample>(len: usize) -> Vec<T> {
    let mut random = fastrand::Rng::with_seed(len as u64);
    (0..len).map(|_| number(random.f64() - 0.3)).collect()
}

fn check_sum<T: Sample>(len: usize) {
    let terms = noise::<T>(len);
    let exact = terms
        .iter()
        .fold(TwoFloat::from(0.0), |sum, x| sum + x.widened());
    let size: f64 = terms.iter().map(|x| x.widened().abs()).sum();
    let error = (exact - sum_of(&terms).widened()).hi().abs();
    assert!(error <= 2.0 * T::epsilon().widened() * size, "{len} terms");
    assert_eq!(sum_of(&vec![T::one(); len]), number(len as f64));
}

#[test]
fn a_sum_counts_each_term_once_and_no_padding() {
    at_each_length(check_sum::<f32>);
    at_each_length(check_sum::<f64>);
    on_each_set(|| {
        [1023, 1024, 1025, 5000]
            .into_iter()
            .for_each(check_sum::<f32>)
    });
}

#[test]
fn long_pass_twenty_million_equal_terms_are_right_to_a_millionth() {
    let terms = vec![0.1_f32; 20_000_000];
    let error = f64::from(sum_of(&terms)) / (2e7 * f64::from(0.1_f32)) - 1.0;
    assert!(error.abs() < 1e-6, "{error}");
}

#[test]
fn many_short_passes_lose_no_more_than_one_long_one() {
    let mut sum = Sum::new();
    for _ in 0..30_000 {
        add(&[0.1_f32; 3], &mut sum);
    }
    assert!((f64::from(sum.get()) / (9e4 * f64::from(0.1_f32)) - 1.0).abs() < 2e-7);
}

#[test]
fn a_sum_overflows_and_fails_as_a_plain_one_does() {
    on_each_set(|| {
        let mut sum = Sum::default();
        for terms in [&[f32::MAX][..], &[f32::MAX], &[1.0]] {
            add(terms, &mut sum);
        }
        assert_eq!(format!("{sum:?}"), "Sum(inf)");
        assert_eq!(sum_of(&[1.0, f32::NEG_INFINITY]), f32::NEG_INFINITY);
        assert!(sum_of(&[f32::INFINITY, f32::NEG_INFINITY]).is_nan());
        assert!(sum_of(&[1.0, f32::NAN]).is_nan());
    });
}

/// Those of release 0.3.0.
#[test]
#[cfg(feature = "reproducible")]
fn sums_have_the_recorded_bits_on_every_instruction_set() {
    fn checksum<T: Sample>() -> u64 {
        let sums = (0..=200).chain([1500, 4100]).map(|len| {
            let terms = (1..=len).map(|n| number::<T>(f64::from(n).recip() - 0.01));
            sum_of(&terms.collect::<Vec<_>>()).widened().to_bits()
        });
        sums.fold(0, |all, bits| all.rotate_left(7) ^ bits)
    }
    on_each_set(|| {
        assert_eq!(
            [checksum::<f32>(), checksum::<f64>()],
            [7_375_264_230_229_066_558, 17_229_125_650_509_305_622]
        )
    });
}

fn check_extremes<T: Sample>(len: usize) {
    let mut xs = noise::<T>(len);
    xs.iter_mut().step_by(3).for_each(|x| *x = T::nan());
    let least = xs.iter().fold(T::infinity(), |least, &x| least.min(x));
    let most = xs.iter().fold(T::neg_infinity(), |most, &x| most.max(x));
    let (mut min, mut max) = (Min::new(), Max::new());
    let (first, second) = xs.split_at(len / 3);
    extremes(first, &mut min, &mut max);
    assert_eq!(extremes(second, &mut min, &mut max), [least, most]);
}

#[test]
fn extremes_pass_over_nan_and_carry_on() {
    at_each_length(check_extremes::<f32>);
    at_each_length(check_extremes::<f64>);
}
