//! `nalgebra` on `Tiered`: its trigonometry runs at the tier, and all else is the float's own.

use nalgebra::{
    ComplexField, Matrix3, RealField, Rotation2, Rotation3, UnitQuaternion, Vector2, Vector3,
};
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use tiered_trig::{Digits32, Digits52, Precision, Tiered};

type Number = Tiered<f32, Digits52>;
/// Its error stands out from any rounding.
type Coarse = Tiered<f32, Digits32>;

/// Roll, pitch and yaw. The pitch stays within ±1, away from gimbal lock.
fn attitudes() -> impl Iterator<Item = [f32; 3]> {
    let spread = |n: u16, step: f32| 2.0 * (f32::from(n) * step).fract() - 1.0;
    (0..2000).map(move |n| {
        [
            3.0 * spread(n, 0.618),
            spread(n, 0.414),
            3.0 * spread(n, 0.732),
        ]
    })
}

fn quaternion<T: RealField + From<f32>>([roll, pitch, yaw]: [f32; 3]) -> UnitQuaternion<T> {
    UnitQuaternion::from_euler_angles(roll.into(), pitch.into(), yaw.into())
}

#[test]
fn a_rotation_has_the_bits_of_the_tier() {
    let mut differs_from_std = false;
    for [angle, ..] in attitudes() {
        let (sin, cos) = SinCos::<Digits52>::eval(angle);
        let rotation = Rotation2::new(Number::new(angle));
        let column = [rotation[(0, 0)], rotation[(1, 0)]];
        assert_eq!(column.map(Number::to_bits), [cos, sin].map(f32::to_bits));
        assert_eq!(rotation.angle(), Atan2::<Digits52>::eval(sin, cos));
        differs_from_std |= sin != angle.sin();
    }
    assert!(differs_from_std);
}

/// Each part of a quaternion is two products of three sines or cosines, with derivatives that add
/// up to at most 3√2. So the whole is off by under 9e, and its rotation by twice that.
const QUATERNION_ERROR: f64 = 9.0 * Digits52::MAX_ERROR;

#[test]
fn euler_angles_go_there_and_back() {
    for angles in attitudes() {
        let there = quaternion::<Number>(angles);
        let exact = quaternion::<f64>(angles);
        assert!((there.coords.cast::<f64>() - exact.coords).norm() <= QUATERNION_ERROR);
        // The way back divides by the cosine of the pitch, which is above ½, and adds its own e.
        let (roll, pitch, yaw) = there.euler_angles();
        for (back, angle) in [roll, pitch, yaw].into_iter().zip(angles) {
            let error = f64::from((back - angle).abs());
            assert!(
                error <= 4.0 * QUATERNION_ERROR + Digits52::MAX_ERROR,
                "{angles:?}"
            );
        }
    }
}

#[test]
fn slerp_follows_the_arc() {
    for (from, to) in attitudes().zip(attitudes().skip(7)) {
        let ends = [from, to].map(quaternion::<f64>);
        let [a, b] = ends.map(|end| end.cast::<Number>());
        let between = a.slerp(&b, Number::new(0.3)).coords.cast::<f64>();
        // Each of the two weights is at most 1, and has a sine's and an arccosine's relative error.
        let error = (between - ends[0].slerp(&ends[1], 0.3).coords).norm();
        assert!(
            error <= 4.0 * Digits52::MAX_ERROR,
            "{from:?} to {to:?}: {error:e}"
        );
    }
}

#[test]
fn decompositions_and_norms_have_the_bits_of_the_plain_float() {
    let rows: Vec<_> = attitudes().take(300).collect();
    for rows in rows.chunks(3) {
        let plain = Matrix3::from_row_slice(rows.as_flattened());
        let tiered = plain.cast::<Coarse>();
        assert_eq!(tiered.norm(), plain.norm());
        let (ours, theirs) = (tiered.svd(true, true), plain.svd(true, true));
        assert_eq!(ours.singular_values.cast::<f32>(), theirs.singular_values);
        assert_eq!(ours.u.unwrap().cast::<f32>(), theirs.u.unwrap());
        assert_eq!(ours.v_t.unwrap().cast::<f32>(), theirs.v_t.unwrap());
    }
}

/// It iterates on sines and cosines until a step is below the default tolerance.
#[test]
fn the_search_for_the_nearest_rotation_ends() {
    for angles in attitudes().take(100) {
        let exact = quaternion::<f64>(angles).to_rotation_matrix().into_inner();
        let found = Rotation3::from_matrix(&exact.cast::<Number>()).into_inner();
        assert!(
            (found.cast::<f64>() - exact).norm() <= QUATERNION_ERROR,
            "{angles:?}"
        );
    }
}

#[test]
fn casts_go_between_precisions_floats_and_integers() {
    let tiered = Vector3::new(1_u8, 2, 3).cast::<Number>() * Number::new(0.1);
    let wider = tiered.cast::<Tiered<f64, Digits32>>();
    assert_eq!(wider.cast::<f32>(), Vector3::new(0.1, 0.2, 3.0 * 0.1));
    assert_eq!(
        nalgebra::try_convert::<Number, i32>(Number::new(-2.0)),
        Some(-2)
    );
}

/// All that `RealField` computes but trigonometry.
fn others<T: RealField + Copy>(x: T, y: T) -> Vec<T> {
    let of_one = [
        T::real,
        T::imaginary,
        T::modulus,
        T::modulus_squared,
        T::argument,
        T::norm1,
        T::conjugate,
        <T as ComplexField>::signum,
        <T as ComplexField>::abs,
        T::recip,
        T::floor,
        T::ceil,
        T::round,
        T::trunc,
        T::fract,
        T::sqrt,
        T::cbrt,
        T::exp,
        T::exp2,
        T::exp_m1,
        T::ln,
        T::ln_1p,
        T::log2,
        T::log10,
        T::sinh,
        T::cosh,
        T::tanh,
        T::asinh,
        T::acosh,
        T::atanh,
        T::from_real,
    ];
    let of_two = [
        T::scale,
        T::unscale,
        T::hypot,
        T::powf,
        T::powc,
        T::log,
        T::copysign,
        T::min,
        T::max,
    ];
    let tests = [
        x.is_finite(),
        x.is_sign_positive(),
        x.is_sign_negative(),
        x.try_sqrt().is_some(),
    ];
    let mut all = vec![
        x.powi(3),
        x.mul_add(y, x),
        x.clamp(y, T::one()),
        x.to_exp().0,
        x.to_exp().1,
    ];
    all.extend([
        T::pi(),
        T::two_pi(),
        T::e(),
        T::default_epsilon(),
        T::default_max_relative(),
    ]);
    all.extend([T::min_value(), T::max_value()].map(Option::unwrap));
    all.extend(of_one.map(|function| function(x)));
    all.extend(of_two.map(|function| function(x, y)));
    all.extend(tests.map(|holds| T::from_u8(holds.into()).unwrap()));
    all
}

fn trigonometry<T: RealField + Copy>(x: T, y: T) -> [T; 8] {
    [
        x.sin(),
        x.cos(),
        x.sin_cos().0,
        x.tan(),
        x.asin(),
        x.acos(),
        x.atan(),
        y.atan2(x),
    ]
}

#[test]
fn each_method_is_the_tiers_or_the_floats_own() {
    type P = Digits32;
    for (x, y) in [
        (0.7_f32, 0.2_f32),
        (-0.0, -2.5),
        (-0.6, 0.3),
        (2.5, 0.5),
        (f32::INFINITY, 1.0),
    ] {
        let (a, b) = (Coarse::new(x), Coarse::new(y));
        let at_the_tier = [
            Sin::<P>::eval(x),
            Cos::<P>::eval(x),
            SinCos::<P>::eval(x).0,
            Tan::<P>::eval(x),
            Asin::<P>::eval(x),
            Acos::<P>::eval(x),
            Atan::<P>::eval(x),
            Atan2::<P>::eval(y, x),
        ];
        // As text, NaN equals NaN and the zeros differ.
        assert_eq!(
            format!("{:?}", trigonometry(a, b)),
            format!("{at_the_tier:?}")
        );
        assert_eq!(format!("{:?}", others(a, b)), format!("{:?}", others(x, y)));
    }
}

#[test]
fn the_exponentials_of_real_field_run_at_the_second_precision() {
    fn exponentials<T: RealField + Copy>(x: T, y: T) -> Vec<T> {
        let of_one = [
            T::exp,
            T::exp2,
            T::ln,
            T::log2,
            T::log10,
            T::tanh,
            T::exp_m1,
            T::ln_1p,
            T::cbrt,
        ];
        let of_two = [T::log, T::powf, T::powc, T::hypot];
        let of_one = of_one.into_iter().map(|function| function(x));
        of_one
            .chain(of_two.map(|function| function(x, y)))
            .collect()
    }
    let [x, y] = Vector2::new(0.7, 2.3)
        .cast::<Tiered<f32, Digits52, Digits32>>()
        .into();
    let inherent = [
        x.exp(),
        x.exp2(),
        x.ln(),
        x.log2(),
        x.log10(),
        x.tanh(),
        x.exp_m1(),
        x.ln_1p(),
        x.cbrt(),
        x.log(y),
        x.powf(y),
        x.powf(y),
        x.hypot(y),
    ];
    assert_eq!(exponentials(x, y), inherent);
    assert_ne!(inherent[0], 0.7_f32.exp());
}
