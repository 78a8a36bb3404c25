//! The coefficients of a peaking filter by `biquad`, on a plain `f32` and on `Tiered`.

use core::hint::black_box;

use biquad::{Coefficients, Type};
use tiered_trig::num_traits::Float;
use tiered_trig::{Digits52, Tiered};

/// The first, b₀. The compiler may neither know the filter's Q nor drop the others.
#[inline(always)]
fn design<T: Float + From<f32>>(decibels: f32, eighths: f32) -> T {
    let [gain, frequency, q]: [T; 3] =
        black_box([decibels, eighths.abs() / 8.0, 2.0]).map(Into::into);
    let filter = Coefficients::from_normalized_params(Type::PeakingEQ(gain), frequency, q);
    black_box(filter).map_or(T::nan(), |filter| filter.b0)
}

probe!(plain.peaking.f32, |a, b: f32| -> f32 { design(a, b) });
probe!(tiered.peaking.f32, |a, b: f32| -> f32 {
    design::<Tiered<f32, Digits52, Digits52>>(a, b).get()
});
