//! The module `fixed`, and the types of the crate `fixed`.

use tiered_trig::{Digits, Digits32, Digits52, Digits73, Precision, fixed as q};

use crate::{assert_recorded, checksum_of_words, scrambled};

/// Words of every size and either sign, and the ends of the range.
fn words(seed: u64) -> impl Iterator<Item = i32> {
    let word = move |n: u64| scrambled(seed << 32 | n) as i32 >> (n % 48).saturating_sub(16);
    (0..1000)
        .map(word)
        .chain([0, 1 << 29, 1 << 30, i32::MIN, i32::MAX])
}

fn of_the_module<P: Precision>() -> u32 {
    let all = |(y, x): (i32, i32)| {
        let (short_y, short_x) = ((y >> 16) as i16, (x >> 16) as i16);
        let (long, short) = (
            q::sin_cos::<P>(x as u32),
            q::sin_cos_q15::<P>(short_x as u16),
        );
        let longs = [
            q::sin::<P>(y as u32),
            q::cos::<P>(y as u32),
            long.0,
            long.1,
            q::atan2::<P>(y, x),
        ];
        let shorts = [
            q::sin_q15::<P>(short_y as u16),
            q::cos_q15::<P>(short_y as u16),
            short.0,
            short.1,
            q::atan2_q15::<P>(short_y, short_x),
        ];
        longs.into_iter().chain(shorts.map(i32::from))
    };
    checksum_of_words(words(1).zip(words(2)).flat_map(all).map(|word| word as u64))
}

#[test]
fn q31_and_q15() {
    let sums = [
        of_the_module::<Digits<20>>(),
        of_the_module::<Digits32>(),
        of_the_module::<Digits52>(),
        of_the_module::<Digits73>(),
    ];
    assert_recorded(&sums, &[0x06f2acb7, 0x60011292, 0x19ef89cd, 0x909f501a]);
}

#[cfg(feature = "fixed")]
mod types {
    use std::f64::consts::TAU;

    use fixed::traits::FixedSigned;
    use fixed::types::{I1F15, I1F31, I3F29, I4F12, I8F24, I9F7, I16F16};
    use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Sinc, Tan, Wrap};
    use tiered_trig::{Degrees, Digits121, Domain, Operand, Radians, Turns};

    use super::*;

    /// That release let a result pass the end of its range by a step, and moved `MIN` in `Wrap`.
    /// The checksum leaves out just those two faults.
    fn of_the_type<P: Precision, D: Domain, T: FixedSigned + Operand>(turn: f64) -> u32 {
        let step: f64 = T::DELTA.to_num();
        let number =
            |word: i32| T::from_num(f64::from(word >> (32 - T::INT_NBITS - T::FRAC_NBITS)) * step);
        let within = |turns: f64, angle: T| {
            let end = T::saturating_from_num((turns * turn / step).floor() * step);
            angle.clamp(-end, end)
        };
        let all = |(y, x): (T, T)| {
            let (sin, cos) = SinCos::<P, D>::eval(y);
            [
                sin,
                cos,
                Sin::<P, D>::eval(x),
                Cos::<P, D>::eval(x),
                Tan::<P, D>::eval(x),
                Sinc::<P, D>::eval(x),
                within(0.25, Asin::<P, D>::eval(x)),
                within(0.5, Acos::<P, D>::eval(x)),
                within(0.25, Atan::<P, D>::eval(x)),
                within(0.5, Atan2::<P, D>::eval(y, x)),
                within(0.5, Wrap::<P, D>::eval(x)),
            ]
        };
        let results = words(1).map(number).zip(words(2).map(number)).flat_map(all);
        checksum_of_words(results.map(|result| result.to_num::<f64>().to_bits()))
    }

    #[test]
    fn of_16_and_32_bits() {
        let sums = [
            of_the_type::<Digits32, Radians, I4F12>(TAU),
            of_the_type::<Digits52, Turns, I1F15>(1.0),
            of_the_type::<Digits73, Degrees, I9F7>(360.0),
            of_the_type::<Digits32, Degrees, I16F16>(360.0),
            of_the_type::<Digits52, Radians, I16F16>(TAU),
            of_the_type::<Digits73, Radians, I8F24>(TAU),
            of_the_type::<Digits73, Turns, I1F31>(1.0),
            of_the_type::<Digits121, Radians, I3F29>(TAU),
        ];
        assert_recorded(
            &sums,
            &[
                0x633c0766, 0x192d8b1e, 0xd9b5a9cc, 0x01ce8615, 0xd6e46b54, 0x5057330b, 0x19dadcde,
                0xc887fcf0,
            ],
        );
    }
}
