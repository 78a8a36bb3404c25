//! `map!`: its forms, its arithmetic, and its use in generic code.
//!
//! `tests/contract` holds each function inside it to the contract.

mod conversions;
mod elements;
mod forms;
mod in_place;
mod iterators;
mod linspace;
mod ramps;
mod totals;
mod voices;

use approx::assert_abs_diff_eq;
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::map;
use tiered_trig::map::LeftOperand;
use tiered_trig::num_traits::cast;
use tiered_trig::{Atan, Digits52, Digits121, Precision, Real, Sin, Trig, Turns};

fn on_each_set(test: impl Fn()) {
    for set in instruction_sets() {
        with_instruction_set(set, &test);
    }
}

/// Runs a formula of two values through `map!`, and expects the bits of another on plain floats.
macro_rules! check {
    ($float:ident: |$a:ident, $b:ident| $formula:expr, $expected:expr) => {{
        let sizes = [0.0, 1e-42, 0.5, 1.0, 2.5, 8_388_607.5, 4e15, 1e30, $float::INFINITY, $float::NAN];
        let values: Vec<$float> = sizes.iter().flat_map(|&x| [x, -x]).collect();
        let pairs = values.iter().flat_map(|&a| values.iter().map(move |&b| (a, b)));
        let (firsts, seconds): (Vec<$float>, Vec<$float>) = pairs.unzip();
        on_each_set(|| {
            let mut out = vec![0.0; firsts.len()];
            map!((&firsts, &seconds) => &mut out, |$a, $b| $formula);
            for ((&$a, &$b), result) in firsts.iter().zip(&seconds).zip(out) {
                let expected: $float = $expected;
                let same = result.to_bits() == expected.to_bits() || result.is_nan() && expected.is_nan();
                assert!(same, "`{}` at {}, {}: {result}", stringify!($formula), $a, $b);
            }
        });
    }};
    (|$a:ident, $b:ident| $formula:expr, $expected:expr) => {
        check!(f32: |$a, $b| $formula, $expected);
        check!(f64: |$a, $b| $formula, $expected);
    };
    (|$a:ident, $b:ident| $formula:expr) => {
        check!(|$a, $b| $formula, $formula);
    };
}

#[test]
fn arithmetic_is_that_of_plain_floats() {
    check!(|a, b| -(a + b) * (a - b) / b);
    check!(|a, b| (2.0 + a) / (3.0 - b) + (0.5 * a - 7.0 / b) * ((a + 1.0) * 3.0 - (b - 2.0) / 5.0));
    check!(|a, b| {
        let mut sum = a;
        sum += b;
        sum *= 3.0;
        sum -= 1.0;
        sum /= a;
        sum
    });
    check!(|a, b| a.abs() - b.sqrt());
    check!(|a, _b| a.floor());
    check!(|a, _b| a.clamp(-0.75, 2.0));
    // A product by 2 is exact, so fusing cannot show. Adding 0 hides which of two zeros is least.
    check!(|a, b| a.mul_add(2.0, b));
    check!(|a, b| a.min(b) + 0.0);
    check!(|a, b| a.max(b) + 0.0);
}

#[test]
fn methods_have_the_meaning_of_std() {
    // Just under a half, which a rounding by x + 0.5 gets wrong.
    check!(f32: |a, b| a.round() + 2.0 * (b * 0.999_999_94).round(), a.round() + 2.0 * (b * 0.999_999_94).round());
    check!(|a, _b| a.round());
    check!(|a, _b| a.fract());
    check!(|a, _b| a.trunc());
    check!(|a, _b| a.ceil());
    check!(|a, _b| a.signum());
    check!(|a, b| a.copysign(b) * b.copysign(-2.0).recip());
    check!(|a, b| (a * 0.3).to_radians() - (b * 0.3).to_degrees());
    // Every product is exact here, so their order cannot show.
    check!(|a, b| {
        let (a, b) = (a.clamp(-2.5, 2.5), b.clamp(-2.5, 2.5));
        a.powi(5) + b.powi(-2) * a.powi(0)
    });
}

#[test]
fn generic_code_has_those_methods_too() {
    fn all<V: map::Value<Element = f64>>(x: V) -> V {
        x.round().copysign(-1.0).powi(3).recip() + x.fract().to_degrees().to_radians()
    }
    fn newer<V: map::Value<Element = f64>>(x: V) -> V {
        x.trunc() + 10.0 * x.ceil() + 100.0 * x.signum()
    }
    let mut xs = [1.5, -1.5];
    map!(&mut xs, |x| newer(x));
    assert_eq!([xs, [1.5, -1.5].map(newer)], [[121.0, -111.0]; 2]);
    let mut xs = [1.5, -0.5];
    map!(&mut xs, |x| all(x));
    assert_eq!([xs, [1.5, -0.5].map(all)], [[0.375, -1.5]; 2]);
}

#[test]
fn comparisons_are_those_of_plain_floats() {
    let bit = |holds: bool, weight: u8| u8::from(holds) * weight;
    check!(
        |a, b| {
            a.less(b).select(1.0, 0.0)
                + a.less_or_equal(b).select(2.0, 0.0)
                + a.greater(b).select(4.0, 0.0)
                + a.greater_or_equal(b).select(8.0, 0.0)
                + a.equals(b).select(16.0, 0.0)
        },
        (bit(a < b, 1) + bit(a <= b, 2) + bit(a > b, 4) + bit(a >= b, 8) + bit(a == b, 16)).into()
    );
    check!(
        |a, b| (a.less(1.0) & !b.is_nan() | b.equals(2.5)).select(a, b),
        if a < 1.0 && !b.is_nan() || b == 2.5 {
            a
        } else {
            b
        }
    );
}

#[test]
#[cfg(feature = "reproducible")]
fn a_reproducible_multiply_add_rounds_once() {
    check!(|a, b| (a + 0.1).mul_add(b + 0.3, -0.03));
}

#[test]
fn six_inputs_and_three_outputs_at_any_length_with_no_allocation() {
    on_each_set(|| {
        for len in 0..=70 {
            let row = |step: usize| (0..len).map(|at| (at * step) as f32).collect::<Vec<_>>();
            let [a, b, c, d, e, f] = [1, 2, 4, 8, 16, 32].map(row);
            let [mut x, mut y, mut z] = [0; 3].map(row);
            let allocations = allocation_counter::measure(|| {
                map!((&a, &b, &c, &d, &e, &f) => (&mut x, &mut y, &mut z), |a, b, c, d, e, f| {
                    (a + b + c, d - a, f - e + c)
                });
                map!(&mut x, |x| x * 2.0);
            });
            assert_eq!(allocations.count_total, 0);
            assert_eq!([x, y, z], [14, 7, 20].map(row));
        }
    });
}

#[test]
#[cfg_attr(panic = "abort", ignore = "needs to catch a panic")]
fn unequal_lengths_panic_before_writing_and_name_both() {
    let (xs, mut first, mut second) = ([1.0_f32; 40], [0.0; 40], [0.0; 39]);
    let call = || map!(&xs => (&mut first, &mut second), |x| (x, x));
    let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(call)).unwrap_err();
    assert!(
        panic
            .downcast_ref::<String>()
            .unwrap()
            .ends_with("40 and 39")
    );
    assert_eq!((first, second), ([0.0; 40], [0.0; 39]));
}

#[inline(always)]
fn shape<P: Precision, V: map::Value>(x: V, gain: V::Element) -> V {
    Atan::<P>::eval(x.max(-gain) * (gain + gain)) * gain
}

/// `Trig<P>` is the only bound.
fn shaped_fm<P: Precision, T: Trig<P>>(carrier: &[T], modulator: &[T], gain: T, out: &mut [T]) {
    let depth = gain * cast(0.5).unwrap();
    map!((carrier, modulator) => out, |c, m| {
        shape::<P, _>(Sin::<P, Turns>::eval(c + Sin::<P, Turns>::eval(m) * depth).abs(), gain)
    });
    map!(out, |x| x.min(gain) / gain);
}

fn from_the_left<T: Real + LeftOperand>(gain: T, xs: &mut [T]) {
    map!(xs, |x| gain * (gain - x));
}

fn check_generic<P: Precision, T: Trig<P> + LeftOperand>() {
    let number = |x: f64| cast::<f64, T>(x).unwrap();
    let (carrier, modulator, mut out) = ([number(0.125); 37], [number(0.25); 37], [T::zero(); 37]);
    shaped_fm::<P, T>(&carrier, &modulator, number(0.5), &mut out);
    from_the_left(number(2.0), &mut out);
    let expected = 2.0 * (2.0 - 0.5_f64.sqrt().atan());
    for result in out {
        assert_abs_diff_eq!(
            result.to_f64().unwrap(),
            expected,
            epsilon = 5.0 * P::MAX_ERROR
        );
    }
    let single = shape::<P, T>(number(0.5), number(1.0));
    assert_eq!(single, Atan::<P>::eval(T::one()));
}

#[test]
fn generic_code_serves_every_type() {
    on_each_set(check_generic::<Digits52, f32>);
    on_each_set(check_generic::<Digits121, f64>);
    check_generic::<Digits121, twofloat::TwoFloat>();
}
