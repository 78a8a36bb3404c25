//! Scalars at precisions that have no name, which select the other tables, and on `TwoFloat`.

use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, Sinc, Tan, Wrap};
use tiered_trig::{Degrees, Digits, Domain, Precision, Radians, Real, Turns};
use twofloat::TwoFloat;

use crate::{assert_recorded, checksum, numbers};

fn results<P: Precision, D: Domain, T: Real>() -> Vec<T> {
    let all = |(x, y)| {
        [
            Sin::<P, D>::eval(x),
            Cos::<P, D>::eval(x),
            Tan::<P, D>::eval(x),
            Asin::<P, D>::eval(x),
            Acos::<P, D>::eval(x),
            Atan::<P, D>::eval(x),
            Atan2::<P, D>::eval(y, x),
            Wrap::<P, D>::eval(x),
            Sinc::<P, D>::eval(x),
        ]
    };
    numbers::<T>(1)
        .into_iter()
        .zip(numbers(2))
        .flat_map(all)
        .collect()
}

fn sum<const N: u32, D: Domain, T: Real>() -> u32
where
    Digits<N>: Precision,
{
    checksum(results::<Digits<N>, D, T>())
}

#[test]
fn singles() {
    let sums = [
        sum::<20, Radians, f32>(),
        sum::<23, Turns, f32>(),
        sum::<28, Radians, f32>(),
        sum::<38, Degrees, f32>(),
        sum::<44, Radians, f32>(),
        sum::<57, Turns, f32>(),
        sum::<60, Radians, f32>(),
        sum::<63, Radians, f32>(),
        sum::<66, Degrees, f32>(),
    ];
    assert_recorded(
        &sums,
        &[
            0x01ab3525, 0xd1d7b5e9, 0x2b698267, 0x462eded5, 0xccf98359, 0x54bc9e0b, 0xe24f52a7,
            0x2dc325e8, 0x8a2115ca,
        ],
    );
}

#[test]
fn doubles() {
    let sums = [
        sum::<20, Radians, f64>(),
        sum::<42, Turns, f64>(),
        sum::<62, Radians, f64>(),
        sum::<83, Degrees, f64>(),
        sum::<92, Radians, f64>(),
        sum::<101, Turns, f64>(),
        sum::<110, Radians, f64>(),
        sum::<130, Degrees, f64>(),
        sum::<139, Radians, f64>(),
    ];
    assert_recorded(
        &sums,
        &[
            0xaa62aff7, 0xcc54ad31, 0xa244ce73, 0x92dfa82d, 0x1bc43e18, 0x06f7948f, 0x780ad0e1,
            0xb1464d17, 0x871bb25c,
        ],
    );
}

#[test]
fn double_doubles() {
    let words = |xs: Vec<TwoFloat>| checksum(xs.iter().flat_map(|x| [x.hi(), x.lo()]));
    let sums = [
        words(results::<Digits<202>, Degrees, _>()),
        words(results::<Digits<231>, Radians, _>()),
    ];
    assert_recorded(&sums, &[0x1cad59af, 0xde248c5c]);
}
