//! Arguments, from ordinary to hostile. Symmetry covers the negative ones.

use astro_float::{BigFloat, RoundingMode::ToEven};
use fastrand::Rng;
use twofloat::TwoFloat;

use kit::Unit;
use kit::oracle::{ALL_BITS, BITS, big, half_pi, to_f64};

const STEP: f64 = f64::from_bits(1);

/// The nearest `TwoFloat`, give or take the last bit of its low word.
fn nearest(x: &BigFloat) -> TwoFloat {
    let below = |hi| TwoFloat::new_add(hi, to_f64(&x.sub(&big(hi), BITS, ToEven)));
    below(below(to_f64(x)).hi())
}

/// `hi` over a random low word, often of full size and sometimes far smaller.
fn with_low_word(rng: &mut Rng, hi: f64) -> TwoFloat {
    let depth = if rng.u8(..4) == 0 {
        rng.i32(53..400)
    } else {
        53
    };
    TwoFloat::new_add(hi, hi * (rng.f64() - 0.5) * 0.5_f64.powi(depth))
}

fn sweep(rng: &mut Rng, end: f64, points: u32) -> Vec<TwoFloat> {
    let point = |index| {
        let hi = end * (f64::from(index) + rng.f64()) / f64::from(points);
        with_low_word(rng, hi)
    };
    (0..points).map(point).collect()
}

/// Random bit patterns from `least` to `most`.
fn any_size(rng: &mut Rng, least: f64, most: f64, count: u32) -> Vec<TwoFloat> {
    let point = |_| {
        let hi = f64::from_bits(rng.u64(least.to_bits()..most.to_bits()));
        with_low_word(rng, hi)
    };
    (0..count).map(point).collect()
}

/// x, and numbers on both sides of it at every scale.
fn around(x: TwoFloat) -> impl Iterator<Item = TwoFloat> {
    let offsets = [
        0.0, 1e-7, 1e-16, 3e-32, 1e-100, 1e-301, 3e-306, 1e-309, STEP,
    ];
    let both_sides = offsets
        .into_iter()
        .flat_map(|offset| [offset, -offset])
        .skip(1);
    both_sides.map(move |offset| TwoFloat::new_add(x.hi(), x.lo() + offset))
}

/// Results in and just above the subnormal range, where the low word runs out of bits.
fn tiny(rng: &mut Rng) -> Vec<TwoFloat> {
    let steps = [1.0, 2.0, 29.0, 1000.0].map(|count| TwoFloat::from(count * STEP));
    [&steps[..], &any_size(rng, STEP, 1e-285, 60)].concat()
}

/// Of the numbers m·2^`exponent` with m < 2¹⁰⁶, the closest to a multiple of π/2. It is the last
/// denominator in a continued fraction of 2^`exponent`/(π/2).
fn closest_to_a_pole(exponent: i32) -> TwoFloat {
    let scale = 2_f64.powi(exponent);
    let mut ratio = big(scale).div(&half_pi(), ALL_BITS, ToEven);
    let (mut before, mut m) = (0_u128, 1_u128);
    loop {
        ratio = ratio
            .sub(&ratio.floor(), 512, ToEven)
            .reciprocal(512, ToEven);
        let next = m
            .saturating_mul(to_f64(&ratio) as u128)
            .saturating_add(before);
        if next >= 1 << 106 {
            let m = TwoFloat::from(m);
            return TwoFloat::new_add(m.hi() * scale, m.lo() * scale);
        }
        (before, m) = (m, next);
    }
}

pub fn angles(unit: Unit) -> Vec<TwoFloat> {
    let rng = &mut Rng::with_seed(231);
    let right_angle = unit.right_angle();
    let mut angles = [
        sweep(rng, 4.0 * to_f64(&right_angle), 500),
        any_size(rng, 1.0, 1e35, 150),
        any_size(rng, 1e-300, f64::MAX, 200),
        tiny(rng),
        vec![
            TwoFloat::MAX,
            f64::MAX.into(),
            TwoFloat::new_add(f64::MAX, -STEP),
        ],
    ]
    .concat();
    for eighths in (1..=8)
        .map(f64::from)
        .chain([1e9 + 2.0, 8e12, 8e12 + 2.0, 2_f64.powi(80)])
    {
        angles.extend(around(nearest(&right_angle.mul(
            &big(eighths / 2.0),
            ALL_BITS,
            ToEven,
        ))));
    }
    if unit == Unit::Radians {
        angles.extend((-100..917).step_by(13).map(closest_to_a_pole));
        // The `f64` that is closest to a pole, over a low word that cancels what it leaves.
        let hi = 6_381_956_970_095_103.0 * 2_f64.powi(797);
        angles.push(TwoFloat::new_add(hi, -4.687_165_924_254_628e-19));
    } else {
        // Zeros, poles and ties that lie wholly in the low word.
        let eighth = to_f64(&right_angle) / 2.0;
        for hi in [2_f64.powi(53), 2_f64.powi(60), 1e300].map(|turns| turns * 8.0 * eighth) {
            angles.extend((-8..=8).map(|k| TwoFloat::new_add(hi, f64::from(k) * eighth)));
        }
    }
    angles
}

pub fn sines() -> Vec<TwoFloat> {
    let rng = &mut Rng::with_seed(1);
    let gaps = any_size(rng, 1e-40, 0.1, 80).into_iter();
    let mut sines: Vec<_> = gaps.map(|gap| TwoFloat::new_sub(1.0, gap.hi())).collect();
    sines.extend(around(1.0.into()).filter(|x| *x <= 1.0));
    [
        sines,
        sweep(rng, 0.999_999, 400),
        any_size(rng, 1e-300, 0.5, 40),
        tiny(rng),
    ]
    .concat()
}

pub fn slopes() -> Vec<TwoFloat> {
    let rng = &mut Rng::with_seed(2);
    let root_two = twofloat::consts::SQRT_2;
    let seams = [root_two - 1.0, 1.0.into(), root_two + 1.0]
        .into_iter()
        .flat_map(around);
    let seams = seams.chain([TwoFloat::MAX]).collect();
    [
        seams,
        sweep(rng, 3.0, 400),
        any_size(rng, 1e-300, f64::MAX, 100),
        tiny(rng),
    ]
    .concat()
}

/// (y, x), on both sides of the y axis.
pub fn points() -> Vec<[TwoFloat; 2]> {
    let rng = &mut Rng::with_seed(3);
    let mut points: Vec<_> = slopes().into_iter().map(|y| [y, 1.0.into()]).collect();
    for (least, most) in [
        (0.1, 10.0),
        (STEP, f64::MAX),
        (STEP, 1e-305),
        (1e306, f64::MAX),
    ] {
        let ys = any_size(rng, least, most, 80);
        points.extend(
            ys.into_iter()
                .zip(any_size(rng, least, most, 80))
                .map(<[_; 2]>::from),
        );
    }
    // Tiny quotients of ordinary and of huge numbers.
    points.extend(tiny(rng).into_iter().map(|y| [y, with_low_word(rng, 3.0)]));
    points.extend(
        any_size(rng, 1e-18, 1e18, 60)
            .into_iter()
            .map(|y| [y, TwoFloat::MAX]),
    );
    points
        .into_iter()
        .map(|[y, x]| [y, if rng.u8(..3) == 0 { -x } else { x }])
        .collect()
}
