//! `nalgebra`'s rotation from Euler angles, on a plain `f32` and on `Tiered`.

use core::hint::black_box;

use nalgebra::{RealField, UnitQuaternion};
use tiered_trig::{Digits52, Tiered};

/// The real part. The compiler may neither share work between the angles nor drop the other parts.
#[inline(always)]
fn rotation<T: RealField + Copy>(angles: [T; 3]) -> T {
    let [roll, pitch, yaw] = black_box(angles);
    black_box(UnitQuaternion::from_euler_angles(roll, pitch, yaw)).w
}

probe!(plain.euler.f32, |a, b: f32| -> f32 { rotation([a, b, -a]) });
probe!(tiered.euler.f32, |a, b: f32| -> f32 {
    rotation([a, b, -a].map(Tiered::<f32, Digits52>::new)).get()
});
