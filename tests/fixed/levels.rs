//! `log2`, `exp2` and `hypot`.

use kit::Function::{Exp2, Hypot, Log2};
use kit::fixed::FixedTruth;

use super::{points, tiers};

const Q26: f64 = (1 << 26) as f64;

/// A sweep, random numbers of every size, and the neighbours of powers and of multiples of 2²⁶.
fn magnitudes() -> impl Iterator<Item = i32> {
    let mut random = fastrand::Rng::with_seed(3);
    let seams = (0..31).flat_map(|k| [1 << k, k << 26]);
    let beside = seams.flat_map(|x: i32| x - 20..=x + 20);
    let anything = (0..10_000).map(move |_| random.i32(1..) >> random.u32(..31));
    let all = (1..=i32::MAX).rev().step_by(200_003).chain(beside);
    all.chain(anything).filter(|&x| x > 0)
}

#[test]
fn logarithms_and_powers_are_accurate() {
    let tiers = tiers();
    for x in magnitudes() {
        let log = FixedTruth::of_module(Log2, 32, [x.into(), 0.0]);
        let power = FixedTruth::of_module(Exp2, 32, [(-x).into(), 0.0]);
        for tier in &tiers {
            log.check((tier.log2)(x), tier.tenths, x);
            power.check((tier.exp2)(-x), tier.tenths, -x);
        }
    }
}

#[test]
fn hypotenuses_are_accurate_and_symmetric() {
    let tiers = tiers();
    for (x, y) in points() {
        let truth = FixedTruth::of_module(Hypot, 32, [x.into(), y.into()]);
        for tier in &tiers {
            let length = (tier.hypot)(x, y);
            truth.check(length, tier.tenths, (x, y));
            assert_eq!((tier.hypot)(y.wrapping_neg(), x), length);
            assert_eq!((tier.hypot)(0, x), x.saturating_abs());
        }
    }
}

#[test]
fn powers_of_two_are_exact_and_the_ends_saturate() {
    for tier in tiers() {
        for k in 0..31 {
            assert_eq!((tier.log2)(1 << k), (k - 31) << 26);
            assert_eq!((tier.exp2)((k - 31) << 26), 1 << k);
        }
        assert_eq!([0, -1, i32::MIN].map(tier.log2), [-i32::MAX; 3]);
        assert_eq!([0, 1, i32::MAX].map(tier.exp2), [i32::MAX; 3]);
        assert!(matches!((tier.exp2)(i32::MIN), 0 | 1));
        assert!((tier.log2)(i32::MAX) <= 0);
        assert_eq!((tier.hypot)(i32::MAX, -i32::MAX), i32::MAX);
    }
}

/// The manual's recipe for a result with `point` bits after its point, on every `stride`th exponent.
fn check_fade(point: i32, stride: usize) {
    let gain = |x: i32| {
        let shifted = x.checked_sub((31 - point) << 26);
        shifted.map_or(0, tiered_trig::fixed::exp2::<tiered_trig::Digits32>)
    };
    assert_eq!(gain(i32::MIN), 0);
    for x in (i32::MIN..=i32::MAX).step_by(stride) {
        let exact = (f64::from(x) / Q26 + f64::from(point))
            .exp2()
            .min(32.0 * Q26);
        assert!(
            (f64::from(gain(x)) - exact).abs() <= 6.31e-4 * exact + 1.0,
            "{x}"
        );
    }
}

#[rstest::rstest]
fn a_fade_reaches_silence(#[values(0, 8, 15, 24, 30)] point: i32) {
    check_fade(point, 1 << 16);
}

#[test]
#[ignore = "takes half a minute in a release build"]
fn a_fade_in_q15_is_right_at_every_exponent() {
    check_fade(15, 1);
}
