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

probe!(libm.exp.f32, |x, _: f32| -> f32 { libm::expf(x) });
probe!(libm.exp2.f32, |x, _: f32| -> f32 { libm::exp2f(x) });
probe!(libm.exp10.f32, |x, _: f32| -> f32 { libm::exp10f(x) });
probe!(libm.ln.f32, |x, _: f32| -> f32 { libm::logf(x) });
probe!(libm.log2.f32, |x, _: f32| -> f32 { libm::log2f(x) });
probe!(libm.log10.f32, |x, _: f32| -> f32 { libm::log10f(x) });
probe!(libm.tanh.f32, |x, _: f32| -> f32 { libm::tanhf(x) });
probe!(libm.pow.f32, |x, y: f32| -> f32 { libm::powf(x, y) });
probe!(libm.hypot.f32, |x, y: f32| -> f32 { libm::hypotf(x, y) });
probe!(libm.exp_m1.f32, |x, _: f32| -> f32 { libm::expm1f(x) });
probe!(libm.ln_1p.f32, |x, _: f32| -> f32 { libm::log1pf(x) });
probe!(libm.cbrt.f32, |x, _: f32| -> f32 { libm::cbrtf(x) });
probe!(libm.sqrt.f32, |x, _: f32| -> f32 { libm::sqrtf(x) });
probe!(libm.inv_sqrt.f32, |x, _: f32| -> f32 {
    1.0 / libm::sqrtf(x)
});

probe!(libm.exp.f64, |x, _: f64| -> f64 { libm::exp(x) });
probe!(libm.exp2.f64, |x, _: f64| -> f64 { libm::exp2(x) });
probe!(libm.exp10.f64, |x, _: f64| -> f64 { libm::exp10(x) });
probe!(libm.ln.f64, |x, _: f64| -> f64 { libm::log(x) });
probe!(libm.log2.f64, |x, _: f64| -> f64 { libm::log2(x) });
probe!(libm.log10.f64, |x, _: f64| -> f64 { libm::log10(x) });
probe!(libm.tanh.f64, |x, _: f64| -> f64 { libm::tanh(x) });
probe!(libm.pow.f64, |x, y: f64| -> f64 { libm::pow(x, y) });
probe!(libm.hypot.f64, |x, y: f64| -> f64 { libm::hypot(x, y) });
probe!(libm.exp_m1.f64, |x, _: f64| -> f64 { libm::expm1(x) });
probe!(libm.ln_1p.f64, |x, _: f64| -> f64 { libm::log1p(x) });
probe!(libm.cbrt.f64, |x, _: f64| -> f64 { libm::cbrt(x) });
probe!(libm.sqrt.f64, |x, _: f64| -> f64 { libm::sqrt(x) });
probe!(libm.inv_sqrt.f64, |x, _: f64| -> f64 {
    1.0 / libm::sqrt(x)
});

probe!(micromath.exp.f32, |x, _: f32| -> f32 { F32Ext::exp(x) });
probe!(micromath.ln.f32, |x, _: f32| -> f32 { F32Ext::ln(x) });
probe!(micromath.pow.f32, |x, y: f32| -> f32 { F32Ext::powf(x, y) });
probe!(micromath.hypot.f32, |x, y: f32| -> f32 {
    F32Ext::hypot(x, y)
});

probe!(idsp.sin_cos.q31, |phase, _: i32| -> (i32, i32) {
    let (cos, sin) = idsp::cossin(phase);
    (sin, cos)
});
probe!(idsp.atan2.q31, |y, x: i32| -> i32 { idsp::atan2(y, x) });
