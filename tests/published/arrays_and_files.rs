//! `ndarray` and `serde_json` on `Tiered`.

use ndarray::{Array1, NdFloat, array};
use tiered_trig::{Digits32, Digits121, Sin, Tiered};

type Number = Tiered<f32, Digits32>;

/// As a library that is built on `ndarray` would write it.
fn tone<T: NdFloat>(times: &Array1<T>, frequency: T, gain: T) -> Array1<T> {
    (times * frequency).sin() * gain
}

#[test]
fn an_array_computes_at_the_tier() {
    let times = Array1::linspace(Number::new(0.0), Number::new(4.0), 33);
    let samples = tone(&times, Number::new(3.0), Number::new(0.5));
    let expected = times.mapv(|t| Sin::<Digits32>::eval(t.get() * 3.0) * 0.5);
    assert_eq!(samples.mapv(Number::get), expected);
    assert_ne!(expected, tone(&times.mapv(Number::get), 3.0, 0.5));
}

#[test]
fn a_matrix_product_and_a_plain_factor_work() {
    let matrix = array![[1.0, 2.0], [3.0, 4.0]].mapv(Number::new);
    let product = matrix.dot(&matrix) * 2.0_f32;
    assert_eq!(
        product.mapv(Number::get),
        array![[14.0, 20.0], [30.0, 44.0]]
    );
}

#[test]
fn json_is_that_of_the_plain_float() {
    let numbers = [0.1, -0.0, 1e-40, f32::MAX, f32::NAN];
    let text = serde_json::to_string(Number::from_slice(&numbers)).unwrap();
    assert_eq!(text, serde_json::to_string(&numbers).unwrap());

    let read: Vec<Option<Number>> = serde_json::from_str(&text).unwrap();
    let bits: Vec<_> = read.iter().flatten().map(|x| x.to_bits()).collect();
    assert_eq!(bits, numbers.map(f32::to_bits)[..4]);
    let finer: [Tiered<f64, Digits121>; 2] = serde_json::from_str("[0.1, 3]").unwrap();
    assert_eq!(finer, [0.1, 3.0]);

    let refusal = serde_json::from_str::<Number>("\"one\"").unwrap_err();
    let plain = serde_json::from_str::<f32>("\"one\"").unwrap_err();
    assert_eq!(refusal.to_string(), plain.to_string());
}

#[test]
fn defmt_logs_the_plain_float() {
    /// What a log sends for it, after the two bytes that name its format string.
    fn logged(value: impl defmt::Format) -> Vec<u8> {
        value.format(defmt::export::make_formatter());
        defmt::export::fetch_bytes().split_off(2)
    }
    let (single, double) = (
        Tiered::<f32, Digits32>::new(0.1),
        Tiered::<f64, Digits32>::new(0.1),
    );
    assert_eq!(logged(single), 0.1_f32.to_le_bytes());
    assert_eq!(logged(double), 0.1_f64.to_le_bytes());
}

#[test]
fn defmt_logs_a_slice_in_the_bytes_of_plain_floats() {
    /// What follows the length, and the two bytes that name the format.
    fn logged(values: &[impl defmt::Format]) -> Vec<u8> {
        defmt::export::fmt_slice(values);
        defmt::export::fetch_bytes().split_off(6)
    }
    let numbers = [0.1_f32, -2.0, 3e9];
    assert_eq!(logged(Number::from_slice(&numbers)), logged(&numbers));
}
