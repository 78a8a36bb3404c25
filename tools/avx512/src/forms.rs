//! Records, iterators, ramps, totals and signals, against plain loops. Their lengths cover every ragged end.

use std::f64::consts::TAU;

use tiered_trig::complex::Complex;
use tiered_trig::map::{Max, Min, Sum, ramp};
use tiered_trig::signal::{Discriminator, Oscillator, Sample};
use tiered_trig::{Digits52, Digits73, Digits121, Precision, Turns, map};

pub fn check() {
    for len in (0..=200).chain([1100]) {
        assert!(kit::forms::iterators::<1100>(len), "{len} items");
    }
    for len in (0..=67).chain([127, 128, 129, 1100]) {
        records::<f32, 2>(len);
        records::<f32, 3>(len);
        records::<f32, 4>(len);
        records::<f64, 2>(len);
        records::<f64, 3>(len);
        totals::<f32>(len);
        totals::<f64>(len);
        signals::<Digits52, f32>(len);
        signals::<Digits73, f32>(len);
        signals::<Digits121, f64>(len);
    }
}

/// Small whole numbers, so that sums and products are exact.
fn whole<T: Sample>(n: usize) -> T {
    T::from_i32((n * 37 % 1009) as i32 - 500).unwrap()
}

fn records<T: Sample, const N: usize>(len: usize) {
    let record = |n| std::array::from_fn(|part| whole(N * n + part));
    let records: Vec<[T; N]> = (0..len).map(record).collect();
    let mut out = vec![[T::nan(); N]; len];
    map!((&records, ramp(T::zero(), T::one())) => &mut out, |mut parts, index| {
        parts.rotate_left(1);
        parts[0] += index;
        parts
    });
    for (index, (mut parts, result)) in records.into_iter().zip(out).enumerate() {
        parts.rotate_left(1);
        parts[0] += T::from_usize(index).unwrap();
        assert_eq!(result, parts, "record {index} of {len}");
    }
}

fn totals<T: Sample>(len: usize) {
    let terms: Vec<T> = (0..len).map(whole).collect();
    let (mut sum, mut least, mut most) = (Sum::new(), Min::new(), Max::new());
    map!(&terms => (&mut sum, &mut least, &mut most), |x| (x, x, x));
    let fold = |start, step: fn(T, T) -> T| terms.iter().copied().fold(start, step);
    let plain = [
        fold(T::zero(), |a, b| a + b),
        fold(T::infinity(), T::min),
        fold(T::neg_infinity(), T::max),
    ];
    assert_eq!([sum.get(), least.get(), most.get()], plain, "{len} terms");
}

fn signals<P: Precision, T: Sample>(len: usize) {
    /// In turns. Its multiples are exact.
    const STEP: f64 = 517.0 / 4096.0;
    let wide = |x: T| x.to_f64().unwrap();
    let [mut tone, mut mixed, mut modulated] = [(); 3].map(|()| vec![Complex::from(T::one()); len]);
    Oscillator::<P>::new(STEP).fill_complex(&mut tone);
    Oscillator::<P>::new(STEP).mix(&mut mixed);
    let deviations = vec![T::from_f64(STEP - 0.25).unwrap(); len];
    Oscillator::<P>::new(0.25).modulate_complex(&deviations, &mut modulated);
    let mut angles = vec![T::nan(); len];
    Discriminator::<P, Turns>::new().process(&tone, &mut angles);

    // Each of the two samples is off by at most √2·e radians.
    let angle_bound = Discriminator::<P, Turns>::bound::<T>().get() + P::MAX_ERROR / 2.0;
    for n in 0..len {
        let exact = Complex::cis(TAU * (n as f64 * STEP).fract());
        for z in [tone[n], mixed[n], modulated[n]] {
            let errors = [wide(z.re) - exact.re, wide(z.im) - exact.im];
            let is_right = errors.iter().all(|error| error.abs() <= P::MAX_ERROR);
            assert!(is_right, "sample {n} of {len} is {z}");
        }
        let error = wide(angles[n]) - if n == 0 { 0.0 } else { STEP };
        assert!(error.abs() <= angle_bound, "angle {n} of {len}");
    }
}
