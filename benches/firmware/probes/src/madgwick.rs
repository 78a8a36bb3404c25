//! One update of `ahrs`'s Madgwick filter and its Euler angles, on a plain `f32` and on `Tiered`.

use core::hint::black_box;

use ahrs::{Ahrs, Madgwick};
use nalgebra_of_ahrs::{Quaternion, RealField, UnitQuaternion, Vector3};
use tiered_trig::{Digits52, Tiered};

/// The sum of the angles. The compiler may know neither the state nor the readings.
#[inline(always)]
fn update<T: RealField + Copy + From<f32>>(a: f32, b: f32) -> T {
    let [w, x, y, z, period, gain] = [0.8, 0.2, -0.4, 0.4, 0.01, 0.1].map(T::from);
    let attitude = UnitQuaternion::new_unchecked(Quaternion::new(w, x, y, z));
    let mut filter = Madgwick::new_with_quat(period, gain, attitude);
    let vector = |x: f32, y: f32, z: f32| Vector3::<T>::new(x.into(), y.into(), z.into());
    let readings = [vector(a, b, -a), vector(a, b, 9.75), vector(20.0, b, -44.0)];
    let [rates, gravity, field] = black_box(&readings);
    let estimate = black_box(&mut filter).update(rates, gravity, field);
    let (roll, pitch, yaw) = estimate.unwrap_or(&attitude).euler_angles();
    roll + pitch + yaw
}

probe!(plain.madgwick.f32, |a, b: f32| -> f32 { update(a, b) });
probe!(tiered.madgwick.f32, |a, b: f32| -> f32 {
    update::<Tiered<f32, Digits52>>(a, b).get()
});
