//! The checksums of the feature `reproducible`, which hold on every path and target.
//!
//! The trigonometry has one for each function and named tier, over `f32` and `f64` and every domain.
//! This module needs only `core` and 4 KB of stack, so firmware runs it too.

pub mod mul_add;
pub mod reals;

use core::marker::PhantomData;

use tiered_trig::{Degrees, Domain, Precision, Radians, Real, Turns, Within};
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147};

use crate::{Entry, SliceCall};

/// A row for each tier from `Digits32` to `Digits147`, and a column for each function.
pub type Table = [[u32; 8]; 5];

/// Those of release 0.1.0. Users keep golden files, so these never change.
pub const RECORDED: Table = include!("recorded.in");

/// Arguments go in batches of this many: one wide block of any instruction set, and a ragged end.
const BATCH: usize = 83;
const BATCHES: usize = 3;

/// A way to call the functions.
pub trait Caller {
    /// The caller in the domains other than `Radians`.
    type Elsewhere: Caller;

    fn call<F: Entry, P: Precision, D: Domain, T: Real>() -> SliceCall<T>;
}

/// Calls `eval`.
pub struct Scalars;

impl Caller for Scalars {
    type Elsewhere = Self;

    fn call<F: Entry, P: Precision, D: Domain, T: Real>() -> SliceCall<T> {
        |xs, out| each(xs, out, F::eval::<P, D, T>, F::FUNCTION.results().len())
    }
}

#[inline(never)]
fn each<T: Real>([a, b]: [&[T]; 2], out: [&mut [T]; 2], eval: fn(T, T) -> [T; 2], count: usize) {
    for at in 0..a.len() {
        let results = eval(a[at], b[at]);
        (0..count).for_each(|result| out[result][at] = results[result]);
    }
}

/// A float by way of its bits, so that no arithmetic goes into the arguments.
fn from_word<T: Real>(word: u64) -> T {
    match size_of::<T>() {
        4 => T::from_f32(f32::from_bits(word as u32)),
        _ => T::from_f64(f64::from_bits(word)),
    }
    .unwrap_or_else(T::nan)
}

/// Targets differ in the bits of a NaN.
fn to_word<T: Real>(x: T) -> u64 {
    match size_of::<T>() {
        _ if x.is_nan() => None,
        4 => x.to_f32().map(|x| x.to_bits().into()),
        _ => x.to_f64().map(f64::to_bits),
    }
    .unwrap_or(u64::MAX)
}

/// One step of a hash in which every bit of the input reaches every bit of the output.
pub fn mix(state: u64) -> u64 {
    let state = state.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (state ^ state >> 29).wrapping_mul(0xd6e8_feb8_6659_fd93) ^ state >> 32
}

/// The first batch is below 2^`top`. The second adds subnormals, and round numbers, where exact
/// points and diagonals are. Unless `is_bounded`, the third has any size, infinity and NaN.
fn argument<T: Real>(seed: u64, batch: usize, top: u64, is_bounded: bool) -> T {
    let (fraction_bits, bias) = if size_of::<T>() == 4 {
        (23, 127)
    } else {
        (52, 1023)
    };
    let (choice, noise) = (mix(mix(seed)), mix(mix(!seed)));
    let (kind, size) = (choice >> 8 & 7, u64::from((choice >> 32) as u16));
    let fraction = noise >> (64 - fraction_bits);
    let (modest, infinite) = (bias + top - 1 - size % 4, 2 * bias + 1);
    let (exponent, fraction) = match (batch, kind) {
        (1, 0) => (0, 0),
        (1, 1) => (0, fraction >> (size % 24)),
        (1, 2) => (1 + size % bias, fraction),
        (1, 3) => (bias - size % 4, 0),
        (1, 4) => (modest - size / 4 % 12, fraction),
        (2, _) if is_bounded => (modest, fraction),
        (2, 0) => (infinite, fraction * (size & 1)),
        (2, 1 | 2) => (size % infinite, fraction),
        (2, 3..) => (bias + size % 56, fraction),
        _ => (modest, fraction),
    };
    let sign = (choice >> 63) * (infinite + 1);
    from_word((sign | exponent) << fraction_bits | fraction)
}

/// Folds each function's results into its sum. Most arguments of each are below 2^`top`.
#[inline(never)]
fn fold<T: Real>(sums: &mut [u64], functions: [SliceCall<T>; 4], tops: [u64; 4], is_bounded: bool) {
    for ((sum, function), top) in sums.iter_mut().zip(functions).zip(tops) {
        for batch in 0..BATCHES {
            let mut buffers = [[T::zero(); BATCH]; 4];
            for (at, x) in buffers[..2].as_flattened_mut().iter_mut().enumerate() {
                *x = argument((2 * BATCH * batch + at) as u64, batch, top, is_bounded);
            }
            let [a, b, one, other] = &mut buffers;
            function([a, b], [one, other]);
            for result in buffers[2..].as_flattened() {
                *sum = mix(*sum ^ to_word(*result));
            }
        }
    }
}

struct Tier<C, P>(PhantomData<(C, P)>);

impl<C: Caller<Elsewhere = E>, E: Caller, P: Precision> Tier<C, P> {
    fn fold<T: Real>(sums: &mut [u64; 8]) {
        let (angles, inverses) = sums.split_at_mut(4);
        fold(
            angles,
            each!(of_angles, F => C::call::<F, P, Radians, T>()),
            [4; 4],
            false,
        );
        fold(
            angles,
            each!(of_angles, F => E::call::<F, P, Turns, T>()),
            [1; 4],
            false,
        );
        fold(
            angles,
            each!(of_angles, F => E::call::<F, P, Degrees, T>()),
            [9; 4],
            false,
        );
        fold(
            angles,
            each!(of_angles, F => E::call::<F, P, Within<7>, T>()),
            [2; 4],
            true,
        );
        let tops = [0, 0, 2, 2];
        fold(
            inverses,
            each!(inverses, F => C::call::<F, P, Radians, T>()),
            tops,
            false,
        );
        fold(
            inverses,
            each!(inverses, F => E::call::<F, P, Turns, T>()),
            tops,
            false,
        );
        fold(
            inverses,
            each!(inverses, F => E::call::<F, P, Degrees, T>()),
            tops,
            false,
        );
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
