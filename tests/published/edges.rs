//! Where a library takes the arcsine or arccosine of what our sines have pushed past ±1.

use std::f64::consts::{FRAC_PI_2, PI};

use geo::{Destination, Distance, Haversine, Point};
use nalgebra::{
    RealField, Rotation3, Translation3, Unit, UnitDualQuaternion, UnitQuaternion, Vector3,
};
use tiered_trig::{Digits32, Digits52, Digits73, Digits147, Precision, Real, Tiered};

use super::{Number, number};

/// Three numbers in [−1, 1].
fn spread() -> impl Iterator<Item = [f64; 3]> {
    let steps = [0.618_033_9, 0.414_213_5, 0.732_050_8];
    (0..1000).map(move |n| steps.map(|step| 2.0 * (f64::from(n) * step).fract() - 1.0))
}

/// Each is an angle that a library computes at such an edge, and what it truly is.
fn angles<T: Number + RealField>([u, v, w]: [f64; 3]) -> [(&'static str, T, f64); 8] {
    let [roll, pitch, yaw] = [PI * u, FRAC_PI_2 * v, PI * w].map(number::<T>);
    let matrix = Rotation3::from_euler_angles(roll, pitch, yaw);
    let quaternion = UnitQuaternion::from_euler_angles(roll, pitch, yaw);
    let converted = quaternion.to_rotation_matrix();

    let axis = Unit::new_normalize(Vector3::new(roll, pitch, T::one()));
    let half_turn = PI - 0.01 * w.abs();
    let turned = Rotation3::from_axis_angle(&axis, number(half_turn));

    let upright = UnitQuaternion::from_euler_angles(roll, number(FRAC_PI_2), yaw);
    let axes = [Vector3::x_axis(), Vector3::y_axis(), Vector3::z_axis()];
    let (euler, _) = upright
        .to_rotation_matrix()
        .euler_angles_ordered(axes, true);

    let nudged = UnitQuaternion::from_euler_angles(roll + number(0.01), pitch, yaw);
    let [from, to] = [quaternion, nudged].map(|rotation| {
        UnitDualQuaternion::from_parts(Translation3::new(roll, pitch, yaw), rotation)
    });
    let screwed = from.sclerp(&to, number(0.5)).rotation();

    let (radius, latitude) = (Haversine.radius(), 80.0 * v);
    let place = Point::new(number::<T>(180.0 * u), number(latitude));
    let antipode = Point::new(number(180.0 * u - 180.0), number(-latitude));
    let across = Haversine.distance(place, antipode) / number(radius);
    let to_pole = number((90.0 - latitude).to_radians() * radius);
    let pole = Haversine.destination(place, T::zero(), to_pole);
    [
        ("angle_to", matrix.angle_to(&matrix), 0.0),
        (
            "angle_to, of quaternions",
            converted.angle_to(&converted),
            0.0,
        ),
        (
            "powf",
            matrix.rotation_to(&matrix).powf(number(0.5)).angle(),
            0.0,
        ),
        ("angle", turned.angle(), half_turn),
        ("euler_angles_ordered", euler[1], FRAC_PI_2),
        ("sclerp", screwed.angle_to(&quaternion), 0.005),
        ("distance", across, PI),
        ("destination", pole.y().to_radians(), FRAC_PI_2),
    ]
}

fn check<T: Real, P: Precision>()
where
    Tiered<T, P>: Number + RealField,
{
    // Next to ±1, an error of d in a cosine is one of √(2d) in its angle.
    let bound = (2.0 * 32.0 * P::MAX_ERROR).sqrt();
    for point in spread() {
        for (name, angle, exact) in angles::<Tiered<T, P>>(point) {
            let error = (angle.get().to_f64().unwrap() - exact).abs();
            let precision = P::default();
            assert!(
                error <= bound,
                "{name}, {precision:?}, {point:?}: {error:e}"
            );
        }
    }
}

#[test]
fn angles_next_to_none_and_to_a_half_turn_are_numbers() {
    check::<f32, Digits32>();
    check::<f32, Digits52>();
    check::<f32, Digits73>();
    check::<f64, Digits147>();
}

/// It takes √(1 − cos²), and a square root forgives nothing. This is the manual's remedy.
#[test]
fn slerp_of_nearly_opposite_vectors_works_once_they_are_renormalized() {
    type T = Tiered<f32, Digits32>;
    for point in spread() {
        let [roll, pitch, yaw] = point.map(number::<T>);
        let rotation = Rotation3::from_euler_angles(roll, pitch, yaw);
        let [from, to] = [[1.0, 0.0, 0.0], [-1.0, 0.01, 0.0]]
            .map(|vector| Unit::new_normalize(rotation * Vector3::from(vector.map(T::new))));
        let angle = from.slerp(&to, T::new(0.5)).angle(&from);
        assert!((angle.get() - 1.566).abs() < 0.2, "{point:?}: {angle}");
    }
}
