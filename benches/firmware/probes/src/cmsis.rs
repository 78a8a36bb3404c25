//! Arm's CMSIS-DSP.

unsafe extern "C" {
    safe fn arm_sin_f32(x: f32) -> f32;
    safe fn arm_cos_f32(x: f32) -> f32;
    safe fn arm_atan2_f32(y: f32, x: f32, angle: &mut f32) -> i32;
    safe fn arm_sin_cos_q31(phase: i32, sin: &mut i32, cos: &mut i32);
}

probe!(cmsis.sin.f32, |x, _: f32| -> f32 { arm_sin_f32(x) });
probe!(cmsis.cos.f32, |x, _: f32| -> f32 { arm_cos_f32(x) });
probe!(cmsis.atan2.f32, |y, x: f32| -> f32 {
    let mut angle = 0.0;
    arm_atan2_f32(y, x, &mut angle);
    angle
});
probe!(cmsis.sin_cos.q31, |phase, _: i32| -> (i32, i32) {
    let (mut sin, mut cos) = (0, 0);
    arm_sin_cos_q31(phase, &mut sin, &mut cos);
    (sin, cos)
});
