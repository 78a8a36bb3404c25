//! Madgwick's filter from `ahrs`, which is on `nalgebra` 0.34 and `simba` 0.9.

use ahrs::{Ahrs, Madgwick};
use nalgebra_of_ahrs::{RealField, UnitQuaternion, Vector3, convert};
use tiered_trig::{Asin, Digits52, Precision, Tiered};

type Number = Tiered<f32, Digits52>;

/// Roll, pitch and yaw.
const ATTITUDE: [f64; 3] = [0.4, -0.7, 1.1];

/// The estimates of a filter that starts level, on a body that rests at [`ATTITUDE`].
fn estimates<T: RealField + Copy>() -> impl Iterator<Item = UnitQuaternion<T>> {
    let [roll, pitch, yaw] = ATTITUDE;
    let to_body = UnitQuaternion::from_euler_angles(roll, pitch, yaw).inverse();
    let sensed = |x, z| (to_body * Vector3::new(x, 0.0, z)).map(convert::<f64, T>);
    let (gravity, field) = (sensed(0.0, 9.81), sensed(20.0, -44.0));
    let mut filter = Madgwick::new(convert(0.01), convert(0.2));
    (0..1500).map(move |_| *filter.update(&Vector3::zeros(), &gravity, &field).unwrap())
}

#[test]
fn the_filter_finds_the_attitude() {
    let (roll, pitch, yaw) = estimates::<Number>().last().unwrap().euler_angles();
    for (found, angle) in [roll, pitch, yaw].into_iter().zip(ATTITUDE) {
        // It never rests: each update moves it by 2·0.01·0.2 radians.
        assert!(
            (f64::from(found) - angle).abs() < 0.01,
            "{found} for {angle}"
        );
    }
}

#[test]
fn an_update_has_the_plain_bits_and_its_angles_are_the_tiers() {
    for (tiered, plain) in estimates::<Number>().zip(estimates::<f32>()) {
        assert_eq!(tiered.coords.cast::<f32>(), plain.coords);
        let (ours, theirs) = (tiered.euler_angles(), plain.euler_angles());
        let sine = plain.to_rotation_matrix()[(2, 0)];
        assert_eq!(ours.1, -Asin::<Digits52>::eval(sine));
        // The cosine of the pitch divides both sides of an arctangent, so its error cancels.
        let bound = Digits52::MAX_ERROR as f32 + 4.0 * f32::EPSILON;
        for error in [ours.0 - theirs.0, ours.1 - theirs.1, ours.2 - theirs.2] {
            assert!(error.abs() <= bound, "{ours:?} for {theirs:?}");
        }
    }
}
