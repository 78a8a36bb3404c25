//! Each form against a plain loop, on each instruction set and at every length to 200.
//!
//! The arithmetic is exact or rounds as the loop's does, so the bits must be the same.

use num_complex::Complex;
use tiered_trig::complex::{Arg, Cis, FromPolar};
use tiered_trig::map::{Max, Min, Sum, ramp};
use tiered_trig::signal::Sample;
use tiered_trig::{Digits52, Precision, Tiered, map};

use super::on_each_set;

pub fn at_each_length(test: impl Fn(usize)) {
    on_each_set(|| (0..=200).for_each(&test));
}

pub fn number<T: Sample>(x: f64) -> T {
    T::from(x).unwrap()
}

/// Whole numbers, no two alike.
pub fn records<T: Sample, const N: usize>(len: usize) -> Vec<[T; N]> {
    let record = |at| std::array::from_fn(|field| number((at * N + field + 1) as f64));
    (0..len).map(record).collect()
}

pub fn numbers<T: Sample>(len: usize) -> Vec<T> {
    records::<T, 1>(len).concat()
}

/// Reads, writes and replaces records, with the fields turned by one place each time.
fn check_records<T: Sample, const N: usize>() {
    let turned = |mut record: [T; N]| {
        record.rotate_left(1);
        record
    };
    at_each_length(|len| {
        let (given, mut out) = (records::<T, N>(len), vec![[T::zero(); N]; len]);
        map!(&given => &mut out, |record| {
            let mut record: [_; N] = record;
            record.rotate_left(1);
            record
        });
        assert!(out.iter().copied().eq(given.iter().copied().map(turned)));

        let mut firsts = vec![T::zero(); len];
        map!((&mut out, &numbers::<T>(len)), |record, x| record
            .map(|field| field - x));
        map!(&out => &mut firsts, |record| record[0]);
        for (at, &record) in given.iter().enumerate() {
            let expected = turned(record).map(|field| field - number(at as f64 + 1.0));
            assert_eq!((out[at], firsts[at]), (expected, expected[0]));
        }
    });
}

#[test]
fn records_of_each_size_are_split_and_joined() {
    check_records::<f32, 1>();
    check_records::<f32, 2>();
    check_records::<f32, 3>();
    check_records::<f32, 4>();
    check_records::<f64, 2>();
    check_records::<f64, 3>();
    check_records::<f64, 4>();
}

#[test]
fn complex_numbers_are_records() {
    at_each_length(|len| {
        let (xs, ys) = (numbers::<f64>(len), vec![0.5; len]);
        let (mut zs, mut parts) = (vec![Complex::ZERO; len], vec![0.0; len]);
        map!((&xs, &ys) => &mut zs, |re, im| Complex::new(re, im));
        map!(&mut zs, |z| Complex::new(-z.im, z.re));
        map!(&zs => &mut parts, |z| z.im - 4.0 * z.re);
        for at in 0..len {
            assert_eq!(
                (zs[at], parts[at]),
                (Complex::new(-0.5, xs[at]), xs[at] + 2.0)
            );
        }
    });
}

#[test]
fn complex_records_have_the_arithmetic_of_complex_numbers() {
    at_each_length(|len| {
        let zs = Vec::from_iter(
            records::<f32, 2>(len)
                .iter()
                .map(|&[a, b]| Complex::new(a, -b)),
        );
        let (ws, gains) = (
            Vec::from_iter(zs.iter().rev().copied()),
            numbers::<f32>(len),
        );
        let (mut out, mut powers) = (vec![Complex::ZERO; len], vec![0.0; len]);
        map!((&zs, &ws, &gains) => (&mut out, &mut powers), |z, w, gain| {
            let mut sum = z * w.conj() + gain * z - w * gain;
            sum += -z;
            (sum, z.norm_sqr())
        });
        for at in 0..len {
            let (z, w, gain) = (zs[at], ws[at], gains[at]);
            assert_eq!(out[at], z * w.conj() + gain * z - w * gain - z);
            assert_eq!(powers[at], z.re * z.re + z.im * z.im);
        }
    });
}

#[test]
fn the_complex_functions_work_in_a_formula() {
    type P = Digits52;
    at_each_length(|len| {
        let (mut zs, mut units, mut angles) = (
            vec![Complex::ZERO; len],
            vec![Complex::ZERO; len],
            vec![0.0_f32; len],
        );
        map!((ramp(-3.0, 1.0 / 64.0), ramp(1.0, 0.5)) => (&mut zs, &mut angles, &mut units), |angle, radius| {
            let z = FromPolar::<P>::eval(radius, angle);
            (z, Arg::<P>::eval(z), Cis::<P>::eval(angle))
        });
        for at in 0..len {
            let (angle, radius) = (at as f32 / 64.0 - 3.0, 1.0 + at as f32 / 2.0);
            let allowed = 1.5 * P::MAX_ERROR as f32;
            assert!((units[at] - Complex::cis(angle)).norm() <= allowed);
            assert_eq!(zs[at], units[at] * radius);
            assert!((angles[at] - angle).abs() <= 2.0 * allowed);
        }
    });
}

#[test]
fn tiered_numbers_serve_as_their_floats() {
    type T = Tiered<f32, Digits52>;
    at_each_length(|len| {
        let (plain, pairs) = (numbers::<f32>(len), records::<f32, 2>(len));
        let mut xs: Vec<T> = plain.iter().copied().map(T::new).collect();
        let tiered: Vec<_> = pairs.iter().map(|pair| pair.map(T::new)).collect();
        let mut zs = vec![Complex::<T>::default(); len];
        map!((&mut xs, &plain, &tiered), |x, y, [a, b]| x * y + a - b);
        map!((&xs, &tiered) => &mut zs, |x, [_, b]| Complex::new(x, b));
        for (at, z) in zs.iter().enumerate() {
            assert_eq!(
                [z.re.get(), z.im.get()],
                [plain[at] * plain[at] - 1.0, pairs[at][1]]
            );
        }
    });
}

#[test]
fn the_complex_functions_take_tiered_numbers() {
    type T = Tiered<f64, Digits52>;
    let z = FromPolar::<Digits52>::eval(T::new(2.0), T::new(0.5));
    assert_eq!(
        Complex::new(z.re.get(), z.im.get()),
        FromPolar::<Digits52>::eval(2.0, 0.5)
    );
    assert_eq!(Cis::<Digits52>::eval(T::new(0.5)).im * 2.0, z.im);
    assert!((Arg::<Digits52>::eval(z).get() - 0.5).abs() < 3.0 * Digits52::MAX_ERROR);
}

/// All forms at once, in code that is generic over the float.
fn check_together<T: Sample>() {
    at_each_length(|len| {
        let (pairs, xs) = (records::<T, 2>(len), numbers::<T>(len));
        let (mut out, mut triples) = (vec![T::zero(); len], vec![[T::zero(); 3]; len]);
        let (mut sum, mut least, mut most) = (Sum::new(), Min::new(), Max::new());
        let index = ramp(number(-50.0), T::one());
        let allocations = allocation_counter::measure(|| {
            map!((index, &pairs, &xs) => (&mut out, &mut sum, &mut triples, &mut least, &mut most),
                |n, [a, b], x| (n * x, n + a, [b, x, n], n * n + a, -(n * n)));
        });
        assert_eq!(allocations.count_total, 0);

        let mut expected = (T::zero(), T::infinity(), T::neg_infinity());
        for at in 0..len {
            let (n, [a, b]) = (number::<T>(at as f64 - 50.0), pairs[at]);
            assert_eq!((out[at], triples[at]), (n * xs[at], [b, xs[at], n]));
            expected = (
                expected.0 + n + a,
                expected.1.min(n * n + a),
                expected.2.max(-(n * n)),
            );
        }
        assert_eq!((sum.get(), least.get(), most.get()), expected);
    });
}

#[test]
fn the_forms_combine_in_one_pass() {
    check_together::<f32>();
    check_together::<f64>();
}

#[test]
fn two_floats_have_the_forms_too() {
    let one = twofloat::TwoFloat::from(1.0);
    let (mut zs, mut sum) = ([Complex::new(one, one); 3], Sum::new());
    map!((&mut zs, ramp(one, one * 1e-20)), |z, x| Complex::new(
        z.re * x,
        z.im
    ));
    map!(&zs => &mut sum, |z| z.re - z.im);
    assert!((sum.get().hi() / 3e-20 - 1.0).abs() < 1e-9);
}

#[test]
#[cfg_attr(panic = "abort", ignore = "needs to catch a panic")]
fn unequal_lengths_panic_before_anything_is_written() {
    fn refuses(call: impl FnOnce()) {
        let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(call)).unwrap_err();
        let message = panic.downcast_ref::<String>().unwrap();
        assert_eq!(message, "slices of unequal length: 70 and 69");
    }
    let (mut long, mut short, mut sum) = ([[1.0_f32; 2]; 70], [1.0; 69], Sum::new());
    refuses(|| map!((&mut long, ramp(0.0, 1.0), &short), |_, n, x| [n, x]));
    refuses(|| map!((ramp(0.0, 1.0), &long) => (&mut sum, &mut short), |n, _| (n, n)));
    refuses(|| map!(ramp(0.0, 1.0) => (&mut long, &mut short), |n| ([n, n], n)));
    assert_eq!((long, short, sum.get()), ([[1.0; 2]; 70], [1.0; 69], 0.0));
}
