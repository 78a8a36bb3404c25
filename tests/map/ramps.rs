//! The contract of `ramp`.

use tiered_trig::map::ramp;
use tiered_trig::signal::Sample;
use tiered_trig::{Cos, Digits32, Within, map};
use twofloat::TwoFloat;

use super::forms::{at_each_length, number};
use super::on_each_set;

fn elements<T: Sample>(start: T, step: T, len: usize) -> Vec<T> {
    let mut out = vec![T::zero(); len];
    map!(ramp(start, step) => &mut out, |x| x);
    out
}

fn assert_within_two_ulps<T: Sample>(start: T, step: T, n: usize, element: T) {
    let [start, step, element, ulp_of_one] = [start, step, element, T::epsilon()].map(T::widened);
    let product = TwoFloat::new_mul(n as f64, step);
    let larger = start.abs().max(product.hi().abs());
    let ulp = f64::from_bits(larger.to_bits() & f64::INFINITY.to_bits()) * ulp_of_one;
    let error = (product + start - element).hi().abs();
    assert!(error <= 2.0 * ulp, "{start} + {n}·{step} is not {element}");
}

fn check<T: Sample>() {
    at_each_length(|len| {
        let mut random = fastrand::Rng::with_seed(len as u64);
        let [start, step] = [100.0, 1.0].map(|size| number::<T>(size * (random.f64() - 0.5)));
        for (n, element) in elements(start, step, len).into_iter().enumerate() {
            assert_within_two_ulps(start, step, n, element);
            assert_eq!(element, start + number::<T>(n as f64) * step);
        }
    });
}

#[test]
fn each_element_is_one_product_and_one_sum() {
    check::<f32>();
    check::<f64>();
}

#[test]
fn long_pass_is_right_where_an_f32_no_longer_holds_the_index() {
    const FAR: usize = 1 << 24;
    let (start, step) = (-3.7_f32, 0.999_999_7);
    let (counted, scaled) = (
        elements(-(FAR as f32), 1.0, FAR + 1003),
        elements(start, step, FAR + 1003),
    );
    for n in FAR - 1000..FAR + 1003 {
        assert_eq!(counted[n], (n as i64 - FAR as i64) as f32);
        assert_within_two_ulps(start, step, n, scaled[n]);
    }
}

/// The promise is asserted in every lane.
#[test]
fn padding_does_not_run_on() {
    on_each_set(|| {
        let mut out = [0.0_f32; 3];
        map!(ramp(0.0, 3.0) => &mut out, |x| Cos::<Digits32, Within<7>>::eval(x));
        assert!((out[2] - 6.0_f32.cos()).abs() < 7e-4);
    });
}
