//! One checksum for each function and named tier, over `f32` and `f64` and every domain.
//!
//! With the feature `reproducible` they hold on every path and target. This module needs only
//! `core` and 4 KB of stack, so firmware includes it too.

use core::marker::PhantomData;

use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use tiered_trig::{Degrees, Domain, Precision, Radians, Real, Turns, Within};
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147};

/// The rows of a [`Table`].
pub const TIERS: [u32; 5] = [32, 52, 73, 121, 147];
/// The columns of a [`Table`].
pub const FUNCTIONS: [&str; 8] = [
    "sin", "cos", "sin_cos", "tan", "asin", "acos", "atan", "atan2",
];

pub type Table = [[u32; FUNCTIONS.len()]; TIERS.len()];

/// Those of release 0.1.0. Users keep golden files, so these never change.
pub const RECORDED: Table = include!("recorded.in");

/// Arguments go in batches of this many: one wide block of any instruction set, and a ragged end.
pub const BATCH: usize = 83;
const BATCHES: usize = 3;

/// Takes two slices of arguments and two of results. A function uses the first ones.
pub type Batch<T> = fn([&[T]; 2], [&mut [T]; 2]);

/// A way to call the functions.
pub trait Caller {
    /// The caller in the domains other than `Radians`.
    type Elsewhere: Caller;

    /// In the order of [`FUNCTIONS`].
    fn of_angles<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4];
    fn inverses<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4];
}

/// Calls `eval`.
pub struct Scalars;

#[inline(never)]
fn each<T: Real>([a, b]: [&[T]; 2], [one, other]: [&mut [T]; 2], eval: fn(T, T) -> (T, T)) {
    for at in 0..a.len() {
        (one[at], other[at]) = eval(a[at], b[at]);
    }
}

impl Caller for Scalars {
    type Elsewhere = Self;

    fn of_angles<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |xs, out| each(xs, out, |x, _| (Sin::<P, D>::eval(x), T::zero())),
            |xs, out| each(xs, out, |x, _| (Cos::<P, D>::eval(x), T::zero())),
            |xs, out| each(xs, out, |x, _| SinCos::<P, D>::eval(x)),
            |xs, out| each(xs, out, |x, _| (Tan::<P, D>::eval(x), T::zero())),
        ]
    }

    fn inverses<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |xs, out| each(xs, out, |x, _| (Asin::<P, D>::eval(x), T::zero())),
            |xs, out| each(xs, out, |x, _| (Acos::<P, D>::eval(x), T::zero())),
            |xs, out| each(xs, out, |x, _| (Atan::<P, D>::eval(x), T::zero())),
            |xs, out| each(xs, out, |y, x| (Atan2::<P, D>::eval(y, x), T::zero())),
        ]
    }
}

/// A float by way of its bits, so that no arithmetic goes into the arguments.
trait Bits: Real {
    const FRACTION_BITS: u32;
    const BIAS: u64;

    fn from_word(word: u64) -> Self;
    fn to_word(self) -> u64;
}

impl Bits for f32 {
    const FRACTION_BITS: u32 = 23;
    const BIAS: u64 = 127;

    fn from_word(word: u64) -> Self {
        Self::from_bits(word as u32)
    }

    fn to_word(self) -> u64 {
        self.to_bits().into()
    }
}

impl Bits for f64 {
    const FRACTION_BITS: u32 = 52;
    const BIAS: u64 = 1023;

    fn from_word(word: u64) -> Self {
        Self::from_bits(word)
    }

    fn to_word(self) -> u64 {
        self.to_bits()
    }
}

/// One step of a hash in which every bit of the input reaches every bit of the output.
fn mix(state: u64) -> u64 {
    let state = state.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (state ^ state >> 29).wrapping_mul(0xd6e8_feb8_6659_fd93) ^ state >> 32
}

/// The first batch is below 2^`top`. The second adds subnormals, and round numbers, where exact
/// points and diagonals are. Unless `is_bounded`, the third has any size, infinity and NaN.
fn argument<T: Bits>(seed: u64, batch: usize, top: u64, is_bounded: bool) -> T {
    let (choice, noise) = (mix(mix(seed)), mix(mix(!seed)));
    let (kind, size) = (choice >> 8 & 7, u64::from((choice >> 32) as u16));
    let fraction = noise >> (64 - T::FRACTION_BITS);
    let (modest, infinite) = (T::BIAS + top - 1 - size % 4, 2 * T::BIAS + 1);
    let (exponent, fraction) = match (batch, kind) {
        (1, 0) => (0, 0),
        (1, 1) => (0, fraction >> (size % 24)),
        (1, 2) => (1 + size % T::BIAS, fraction),
        (1, 3) => (T::BIAS - size % 4, 0),
        (1, 4) => (modest - size / 4 % 12, fraction),
        (2, _) if is_bounded => (modest, fraction),
        (2, 0) => (infinite, fraction * (size & 1)),
        (2, 1 | 2) => (size % infinite, fraction),
        (2, 3..) => (T::BIAS + size % 56, fraction),
        _ => (modest, fraction),
    };
    let sign = (choice >> 63) * (infinite + 1);
    T::from_word((sign | exponent) << T::FRACTION_BITS | fraction)
}

/// Folds each function's results into its sum. Most arguments of each are below 2^`top`.
#[inline(never)]
fn fold<T: Bits>(sums: &mut [u64], functions: [Batch<T>; 4], tops: [u64; 4], is_bounded: bool) {
    for ((sum, function), top) in sums.iter_mut().zip(functions).zip(tops) {
        for batch in 0..BATCHES {
            let mut buffers = [[T::zero(); BATCH]; 4];
            for (at, x) in buffers[..2].as_flattened_mut().iter_mut().enumerate() {
                *x = argument((2 * BATCH * batch + at) as u64, batch, top, is_bounded);
            }
            let [a, b, one, other] = &mut buffers;
            function([a, b], [one, other]);
            for result in buffers[2..].as_flattened() {
                let is_nan = result.is_nan();
                *sum = mix(*sum ^ if is_nan { u64::MAX } else { result.to_word() });
            }
        }
    }
}

struct Tier<C, P>(PhantomData<(C, P)>);

impl<C: Caller<Elsewhere = E>, E: Caller, P: Precision> Tier<C, P> {
    fn fold<T: Bits>(sums: &mut [u64; 8]) {
        let (angles, inverses) = sums.split_at_mut(4);
        fold(angles, C::of_angles::<P, Radians, T>(), [4; 4], false);
        fold(angles, E::of_angles::<P, Turns, T>(), [1; 4], false);
        fold(angles, E::of_angles::<P, Degrees, T>(), [9; 4], false);
        fold(angles, E::of_angles::<P, Within<7>, T>(), [2; 4], true);
        let tops = [0, 0, 2, 2];
        fold(inverses, C::inverses::<P, Radians, T>(), tops, false);
        fold(inverses, E::inverses::<P, Turns, T>(), tops, false);
        fold(inverses, E::inverses::<P, Degrees, T>(), tops, false);
    }
}

/// What [`RECORDED`] must equal.
pub fn compute<C: Caller>() -> Table {
    let mut sums = [[0; 8]; 5];
    Tier::<C, Digits32>::fold::<f32>(&mut sums[0]);
    Tier::<C, Digits52>::fold::<f32>(&mut sums[1]);
    Tier::<C, Digits73>::fold::<f32>(&mut sums[2]);
    Tier::<C, Digits32>::fold::<f64>(&mut sums[0]);
    Tier::<C, Digits52>::fold::<f64>(&mut sums[1]);
    Tier::<C, Digits73>::fold::<f64>(&mut sums[2]);
    Tier::<C, Digits121>::fold::<f64>(&mut sums[3]);
    Tier::<C, Digits147>::fold::<f64>(&mut sums[4]);
    sums.map(|tier| tier.map(|sum| (sum >> 32) as u32))
}

/// The function and the tier of each checksum that differs from its record.
pub fn mismatches<C: Caller>() -> impl Iterator<Item = (&'static str, u32)> {
    let computed = compute::<C>();
    let cells = (0..TIERS.len()).flat_map(|row| (0..FUNCTIONS.len()).map(move |at| (row, at)));
    cells
        .filter(move |&(row, at)| computed[row][at] != RECORDED[row][at])
        .map(|(row, at)| (FUNCTIONS[at], TIERS[row]))
}
