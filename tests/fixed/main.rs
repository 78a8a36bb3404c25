//! The contract of `fixed`, by the kit's judge.

mod levels;

use kit::Function::{Atan2, Cos, Sin};
use kit::fixed::FixedTruth;
use tiered_trig::{Digits, Precision, fixed};

const QUARTER: u32 = 1 << 30;

/// A dense sweep, the neighbours of every eighth of a turn, and random phases.
fn phases() -> impl Iterator<Item = u32> {
    let mut random = fastrand::Rng::with_seed(1);
    let beside =
        (0..8_u32).flat_map(|k| (-200..=200).map(move |by| (k << 29).wrapping_add_signed(by)));
    (0..=u32::MAX)
        .step_by(200_003)
        .chain(beside)
        .chain((0..10_000).map(move |_| random.u32(..)))
}

/// Every pair of edge values, then random points of every size, near the diagonals too.
fn points() -> impl Iterator<Item = (i32, i32)> {
    const EDGES: [i32; 9] = [i32::MIN, -i32::MAX, -3, -1, 0, 1, 2, 1 << 30, i32::MAX];
    let mut random = fastrand::Rng::with_seed(2);
    let corners = EDGES.into_iter().flat_map(|y| EDGES.map(|x| (y, x)));
    corners.chain((0..10_000).flat_map(move |_| {
        let (y, x, shift) = (random.i32(..), random.i32(..), random.u32(..32));
        let beside = y.wrapping_add(x >> shift);
        [
            (y >> shift, x >> shift),
            (y >> shift, x),
            (y, x >> shift),
            (y, beside),
        ]
    }))
}

/// The functions at one precision. As pointers, so that the checks are compiled only once.
struct Tier {
    tenths: u32,
    sin: fn(u32) -> i32,
    cos: fn(u32) -> i32,
    sin_cos: fn(u32) -> (i32, i32),
    atan2: fn(i32, i32) -> i32,
    sin_cos_q15: fn(u16) -> (i16, i16),
    atan2_q15: fn(i16, i16) -> i16,
    log2: fn(i32) -> i32,
    exp2: fn(i32) -> i32,
    hypot: fn(i32, i32) -> i32,
}

fn tier<P: Precision>() -> Tier {
    Tier {
        tenths: P::TENTHS,
        sin: fixed::sin::<P>,
        cos: fixed::cos::<P>,
        sin_cos: fixed::sin_cos::<P>,
        atan2: fixed::atan2::<P>,
        sin_cos_q15: fixed::sin_cos_q15::<P>,
        atan2_q15: fixed::atan2_q15::<P>,
        log2: fixed::log2::<P>,
        exp2: fixed::exp2::<P>,
        hypot: fixed::hypot::<P>,
    }
}

/// Every precision, so that each table is met at the finest one that selects it.
fn tiers() -> Vec<Tier> {
    macro_rules! tiers {
        ($($tenths:literal)*) => { vec![$(tier::<Digits<$tenths>>()),*] };
    }
    tiers!(
        20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49
        50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79
        80 81 82 83 84 85 86 87 88 89 90
    )
}

#[test]
fn sines_and_cosines_are_accurate_and_symmetric() {
    let tiers = tiers();
    for phase in phases() {
        let [sine, cosine] = [Sin, Cos].map(|f| FixedTruth::of_module(f, 32, [phase.into(), 0.0]));
        for tier in &tiers {
            let (sin, cos) = (tier.sin_cos)(phase);
            sine.check(sin, tier.tenths, phase);
            cosine.check(cos, tier.tenths, phase);
            assert_eq!((tier.sin_cos)(phase.wrapping_neg()), (-sin, cos));
            assert_eq!((tier.sin_cos)(phase.wrapping_add(QUARTER)), (cos, -sin));
            assert_eq!(((tier.sin)(phase), (tier.cos)(phase)), (sin, cos));
        }
    }
}

#[test]
fn every_q15_sine_and_cosine_is_accurate_and_symmetric() {
    let tiers = tiers();
    for phase in 0..=u16::MAX {
        let [sine, cosine] = [Sin, Cos].map(|f| FixedTruth::of_module(f, 16, [phase.into(), 0.0]));
        for tier in &tiers {
            let (sin, cos) = (tier.sin_cos_q15)(phase);
            sine.check(sin, tier.tenths, phase);
            cosine.check(cos, tier.tenths, phase);
            assert_eq!((tier.sin_cos_q15)(phase.wrapping_neg()), (-sin, cos));
        }
    }
}

#[test]
fn arctangents_are_accurate_and_odd() {
    let tiers = tiers();
    for (y, x) in points() {
        let (short_y, short_x) = ((y >> 16) as i16, (x >> 16) as i16);
        let long = FixedTruth::of_module(Atan2, 32, [y.into(), x.into()]);
        let short = FixedTruth::of_module(Atan2, 16, [short_y.into(), short_x.into()]);
        for tier in &tiers {
            let (angle, short_angle) = ((tier.atan2)(y, x), (tier.atan2_q15)(short_y, short_x));
            long.check(angle, tier.tenths, (y, x));
            short.check(short_angle, tier.tenths, (short_y, short_x));
            if y > 0 {
                assert_eq!((tier.atan2)(-y, x), -angle);
                assert!(angle >= 0);
            }
            if short_y > 0 {
                assert_eq!((tier.atan2_q15)(-short_y, short_x), -short_angle);
            }
        }
    }
}

#[test]
fn axes_and_diagonals_are_exact() {
    let compass = [
        (0, 1),
        (1, 1),
        (1, 0),
        (1, -1),
        (0, -1),
        (-1, -1),
        (-1, 0),
        (-1, 1),
    ];
    let eighths = [0, 1, 2, 3, 4, -3, -2, -1];
    for tier in tiers() {
        for ((y, x), k) in compass.into_iter().zip(eighths) {
            let angle = i32::saturating_mul(k, 1 << 29);
            for radius in [1, 7, 46_341, i32::MAX] {
                assert_eq!((tier.atan2)(y * radius, x * radius), angle);
            }
            let (short_y, short_x) = (y as i16 * i16::MAX, x as i16 * i16::MAX);
            assert_eq!((tier.atan2_q15)(short_y, short_x), (angle >> 16) as i16);
            if k % 2 == 0 {
                assert_eq!(
                    (tier.sin_cos)((k << 29) as u32),
                    (y * i32::MAX, x * i32::MAX)
                );
                assert_eq!((tier.sin_cos_q15)((k << 13) as u16), (short_y, short_x));
            }
        }
        assert_eq!(((tier.atan2)(0, 0), (tier.atan2_q15)(0, 0)), (0, 0));
        assert_eq!((tier.atan2)(i32::MIN, i32::MIN), -3 << 29);
        assert_eq!((tier.atan2)(0, i32::MIN), i32::MAX);
    }
}
