//! The five users' formulas in `thermite`, on AVX2.

use thermite::backend::x86_v3::X86V3;
use thermite::math::RealMathWithPolicy;
use thermite::math::policy::policies::{HighPerformance, Performance, UltraPerformance};
use thermite::prelude::*;
use thermite::simd::{f32x8, f32x16, f64x4, f64x8};

use crate::has_avx2;

/// From four inputs and two constants to two outputs. A formula uses the first ones.
pub type Call<T> = fn([&[T]; 4], [T; 2], [&mut [T]; 2]);

pub const FM: usize = 0;
pub const PARK: usize = 1;
pub const DISCRIMINATOR: usize = 2;
pub const HAVERSINE: usize = 3;
pub const WAVESHAPER: usize = 4;

/// At each policy and width.
pub fn single<const FORMULA: usize>() -> Vec<Call<f32>> {
    [
        policies::<f32x8<X86V3>, FORMULA>(),
        policies::<f32x16<X86V3>, FORMULA>(),
    ]
    .concat()
}

/// At each policy and width.
pub fn double<const FORMULA: usize>() -> Vec<Call<f64>> {
    [
        policies::<f64x4<X86V3>, FORMULA>(),
        policies::<f64x8<X86V3>, FORMULA>(),
    ]
    .concat()
}

fn policies<V: RealMathWithPolicy, const FORMULA: usize>() -> Vec<Call<V::Element>> {
    if !has_avx2() {
        return Vec::new();
    }
    vec![
        by_vector::<V, UltraPerformance, FORMULA>,
        by_vector::<V, HighPerformance, FORMULA>,
        by_vector::<V, Performance, FORMULA>,
    ]
}

/// The formula is a constant and not a closure, which would lack the backend's target features.
#[thermite::dispatch(V)]
fn by_vector<V: RealMathWithPolicy, P: Policy, const FORMULA: usize>(
    inputs: [&[V::Element]; 4],
    constants: [V::Element; 2],
    outputs: [&mut [V::Element]; 2],
) {
    let (k, l) = (V::splat(constants[0]), V::splat(constants[1]));
    let [first, second] = outputs;
    let outputs = Iterator::zip(
        first.chunks_exact_mut(V::LANES),
        second.chunks_exact_mut(V::LANES),
    );
    let ab = Iterator::zip(
        inputs[0].chunks_exact(V::LANES),
        inputs[1].chunks_exact(V::LANES),
    );
    let cd = Iterator::zip(
        inputs[2].chunks_exact(V::LANES),
        inputs[3].chunks_exact(V::LANES),
    );
    for ((first, second), ((a, b), (c, d))) in Iterator::zip(outputs, Iterator::zip(ab, cd)) {
        let (a, b, c, d) = (
            V::from_slice(a),
            V::from_slice(b),
            V::from_slice(c),
            V::from_slice(d),
        );
        let result = match FORMULA {
            FM => k * (a + l * b.sin_p::<P>()).sin_p::<P>(),
            PARK => {
                let (sin, cos) = c.sin_cos_p::<P>();
                (b * cos - a * sin).copy_to_slice(second);
                a * cos + b * sin
            }
            DISCRIMINATOR => k * (b * c - a * d).atan2_p::<P>(a * c + b * d),
            HAVERSINE => {
                let (north, east) = (((c - a) * l).sin_p::<P>(), ((d - b) * l).sin_p::<P>());
                let h = north * north + a.cos_p::<P>() * c.cos_p::<P>() * east * east;
                k * h.sqrt().min(V::ONE).asin_p::<P>()
            }
            _ => k * (a * l).atan_p::<P>(),
        };
        result.copy_to_slice(first);
    }
}
