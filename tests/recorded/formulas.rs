//! `map!` with all of its arithmetic, and the slices of `Wrap`, `Sinc` and `complex`.

use tiered_trig::complex::{Arg, Cis, Complex, FromPolar};
use tiered_trig::map::Value;
use tiered_trig::{
    Atan2, Degrees, Digits52, Digits73, Digits121, Real, Sin, Sinc, Turns, Wrap, map,
};

use crate::{assert_recorded_on_each_set, checksum, numbers};

#[inline(always)]
fn arithmetic<V: Value>(a: V, b: V) -> (V, V, V) {
    let is_chosen = a.less(b) & !b.is_nan() | a.equals(b.floor());
    (
        a.mul_add(b, -a) / (a * b + a - b),
        is_chosen.select(a.abs().sqrt(), b.floor()),
        a.greater_or_equal(-b)
            .select(a.min(b), a.max(b).clamp(-b.abs(), b.abs())),
    )
}

fn of_arithmetic<T: Real>() -> u32 {
    let [mut x, mut y, mut z] = [0; 3].map(numbers::<T>);
    map!((&numbers(1), &numbers(2)) => (&mut x, &mut y, &mut z), |a, b| arithmetic(a, b));
    checksum([x, y, z].concat())
}

#[test]
fn arithmetic_in_a_formula() {
    assert_recorded_on_each_set(
        || [of_arithmetic::<f32>(), of_arithmetic::<f64>()],
        &[0x7af9698f, 0x61df4ebb],
    );
}

#[test]
fn functions_in_a_formula() {
    let sums = || {
        let (mut tone, mut wrapped, mut taps) = (numbers::<f32>(0), numbers(3), numbers::<f64>(4));
        map!((&numbers(1), &numbers(2)) => &mut tone, |c, m| {
            0.5 * Sin::<Digits52, Turns>::eval(c + 0.3 * Atan2::<Digits52, Degrees>::eval(m, c))
        });
        map!(&mut wrapped, |x| Wrap::<Digits73>::eval(x * 3.0_f32));
        map!(&mut taps, |x| Sinc::<Digits121>::eval(x) / 3.0);
        [checksum(tone), checksum::<f32>(wrapped), checksum(taps)]
    };
    assert_recorded_on_each_set(sums, &[0x5d674361, 0x7bc2ca26, 0x9e8c6975]);
}

#[test]
fn complex_slices() {
    let parts = |zs: &[Complex<f32>]| checksum(zs.iter().flat_map(|z| [z.re, z.im]));
    let sums = || {
        let (radii, mut angles) = (numbers(1), numbers(2));
        let mut points = vec![Complex::ZERO; radii.len()];
        Cis::<Digits52, Turns>::eval_slice(&angles, &mut points);
        let on_the_circle = parts(&points);
        FromPolar::<Digits52>::eval_slice(&radii, &angles, &mut points);
        Arg::<Digits52>::eval_slice(&points, &mut angles);
        [on_the_circle, parts(&points), checksum(angles)]
    };
    assert_recorded_on_each_set(sums, &[0x7fbbcb2c, 0x51acb286, 0xda80c916]);
}
