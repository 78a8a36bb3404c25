//! The Rust libraries that we are measured against.

use micromath::F32Ext;

probe!(micromath.sin.f32, |x, _: f32| -> f32 { F32Ext::sin(x) });
probe!(micromath.cos.f32, |x, _: f32| -> f32 { F32Ext::cos(x) });
probe!(micromath.sin_cos.f32, |x, _: f32| -> (f32, f32) {
    F32Ext::sin_cos(x)
});
probe!(micromath.tan.f32, |x, _: f32| -> f32 { F32Ext::tan(x) });
probe!(micromath.asin.f32, |x, _: f32| -> f32 { F32Ext::asin(x) });
probe!(micromath.acos.f32, |x, _: f32| -> f32 { F32Ext::acos(x) });
probe!(micromath.atan.f32, |x, _: f32| -> f32 { F32Ext::atan(x) });
probe!(micromath.atan2.f32, |y, x: f32| -> f32 {
    F32Ext::atan2(y, x)
});

probe!(libm.sin.f32, |x, _: f32| -> f32 { libm::sinf(x) });
probe!(libm.cos.f32, |x, _: f32| -> f32 { libm::cosf(x) });
probe!(libm.sin_cos.f32, |x, _: f32| -> (f32, f32) {
    libm::sincosf(x)
});
probe!(libm.tan.f32, |x, _: f32| -> f32 { libm::tanf(x) });
probe!(libm.asin.f32, |x, _: f32| -> f32 { libm::asinf(x) });
probe!(libm.acos.f32, |x, _: f32| -> f32 { libm::acosf(x) });
probe!(libm.atan.f32, |x, _: f32| -> f32 { libm::atanf(x) });
probe!(libm.atan2.f32, |y, x: f32| -> f32 { libm::atan2f(y, x) });

probe!(libm.sin.f64, |x, _: f64| -> f64 { libm::sin(x) });
probe!(libm.cos.f64, |x, _: f64| -> f64 { libm::cos(x) });
probe!(libm.sin_cos.f64, |x, _: f64| -> (f64, f64) {
    libm::sincos(x)
});
probe!(libm.tan.f64, |x, _: f64| -> f64 { libm::tan(x) });
probe!(libm.asin.f64, |x, _: f64| -> f64 { libm::asin(x) });
probe!(libm.acos.f64, |x, _: f64| -> f64 { libm::acos(x) });
probe!(libm.atan.f64, |x, _: f64| -> f64 { libm::atan(x) });
probe!(libm.atan2.f64, |y, x: f64| -> f64 { libm::atan2(y, x) });

probe!(idsp.sin_cos.q31, |phase, _: i32| -> (i32, i32) {
    let (cos, sin) = idsp::cossin(phase);
    (sin, cos)
});
probe!(idsp.atan2.q31, |y, x: i32| -> i32 { idsp::atan2(y, x) });
