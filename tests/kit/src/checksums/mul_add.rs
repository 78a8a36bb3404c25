//! Sums that lie just beside a tie, as the bits of x, y, z and x·y + z. The results come from exact
//! fractions.

use core::hint::black_box;

use tiered_trig::map;
use tiered_trig::map::Value;

/// Each product is a power of two times 2³⁶ + 1. The first three results are subnormal.
const SINGLES: [[u32; 4]; 4] = [
    [0x9700_0800, 0x1cff_f001, 0x0001_0002, 0x0001_0001],
    [0x1700_0800, 0x1cff_f001, 0x0001_0002, 0x0001_0003],
    [0x1700_0800, 0x1cff_f001, 0x807f_fffe, 0x807f_fffd],
    [0x4580_0800, 0x4b7f_f001, 0x5d80_0000, 0x5d80_0001],
];

/// Each product is a power of two times 2⁷⁸ + 1. The third is huge, and the last result subnormal.
#[rustfmt::skip]
const DOUBLES: [[u64; 4]; 4] = [
    [0x4190_0000_0400_0000, 0x432f_ffff_f800_0002, 0x4820_0000_0000_0000, 0x4820_0000_0000_0001],
    [0xc190_0000_0400_0000, 0x432f_ffff_f800_0002, 0x4820_0000_0000_0002, 0x4820_0000_0000_0001],
    [0x60d0_0000_0400_0000, 0x432f_ffff_f800_0002, 0x6760_0000_0000_0000, 0x6760_0000_0000_0001],
    [0x1c10_0000_0400_0000, 0x209f_ffff_f800_0002, 0x0000_0000_0000_4000, 0x0000_0000_0000_4001],
];

/// How many results are wrong, as plain numbers and in a `map!`.
#[inline]
pub fn mismatches() -> usize {
    let singles = black_box(SINGLES).map(|case| case.map(f32::from_bits));
    let doubles = black_box(DOUBLES).map(|case| case.map(f64::from_bits));
    let (mut single_sums, mut double_sums) = ([0.0_f32; 4], [0.0_f64; 4]);
    map!(&singles => &mut single_sums, |[x, y, z, _]| x.mul_add(y, z));
    map!(&doubles => &mut double_sums, |[x, y, z, _]| x.mul_add(y, z));
    wrong(singles, single_sums) + wrong(doubles, double_sums)
}

fn wrong<T: Value + PartialEq>(cases: [[T; 4]; 4], mapped: [T; 4]) -> usize {
    let is_wrong = |&([x, y, z, sum], mapped): &([T; 4], T)| {
        Value::mul_add::<T, T>(x, y, z) != sum || mapped != sum
    };
    cases.into_iter().zip(mapped).filter(is_wrong).count()
}
