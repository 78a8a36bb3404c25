//! `thermite` on AVX2, its widest backend, at three policies and two widths.
//!
//! The backend is chosen before the clock starts. Two registers at a time can hide latency, so
//! that width runs too.

use measure::function::Function;
use measure::kernel::Kernel;
use measure::sample::Sample;
use thermite::backend::x86_v3::X86V3;
use thermite::math::RealMathWithPolicy;
use thermite::math::policy::policies::{HighPerformance, Performance, UltraPerformance};
use thermite::prelude::*;
use thermite::simd::{f32x8, f32x16, f64x4, f64x8};

use crate::{Peer, has_avx2};

/// An enum of functions that `thermite` has.
pub trait Family: Copy {
    fn kernel<V: RealMathWithPolicy<Element: Sample>, P: Policy>(self) -> Kernel<V::Element>;
}

pub fn single(function: impl Family) -> Vec<Peer<f32>> {
    let mut peers = policies::<f32x8<X86V3>>(function);
    peers.extend(policies::<f32x16<X86V3>>(function));
    peers
}

pub fn double(function: impl Family) -> Vec<Peer<f64>> {
    let mut peers = policies::<f64x4<X86V3>>(function);
    peers.extend(policies::<f64x8<X86V3>>(function));
    peers
}

fn policies<V: RealMathWithPolicy<Element: Sample>>(
    function: impl Family,
) -> Vec<Peer<V::Element>> {
    if !has_avx2() {
        return Vec::new();
    }
    let peer = |policy, kernel| Peer::new("thermite", &format!("{policy} ×{}", V::LANES), kernel);
    vec![
        peer("UltraPerformance", function.kernel::<V, UltraPerformance>()),
        peer("HighPerformance", function.kernel::<V, HighPerformance>()),
        peer("Performance", function.kernel::<V, Performance>()),
    ]
}

impl Family for Function {
    fn kernel<V, P>(self) -> Kernel<V::Element>
    where
        V: RealMathWithPolicy<Element: Sample>,
        P: Policy,
    {
        let over_slices: fn(&[_], &[_], &mut [_]) = match self {
            Self::Sin => by_vector::<V, P, { Self::Sin as usize }>,
            Self::Cos => by_vector::<V, P, { Self::Cos as usize }>,
            Self::Tan => by_vector::<V, P, { Self::Tan as usize }>,
            Self::Asin => by_vector::<V, P, { Self::Asin as usize }>,
            Self::Acos => by_vector::<V, P, { Self::Acos as usize }>,
            Self::Atan => by_vector::<V, P, { Self::Atan as usize }>,
            Self::Atan2 => by_vector::<V, P, { Self::Atan2 as usize }>,
        };
        Kernel::slice2(over_slices)
    }
}

/// The function is a constant and not a closure, which would lack the backend's target features.
#[thermite::dispatch(V)]
fn by_vector<V: RealMathWithPolicy, P: Policy, const FUNCTION: usize>(
    first: &[V::Element],
    second: &[V::Element],
    out: &mut [V::Element],
) {
    let arguments = Iterator::zip(first.chunks_exact(V::LANES), second.chunks_exact(V::LANES));
    for (out, (first, second)) in Iterator::zip(out.chunks_exact_mut(V::LANES), arguments) {
        let x = V::from_slice(first);
        let result = match const { Function::ALL[FUNCTION] } {
            Function::Sin => x.sin_p::<P>(),
            Function::Cos => x.cos_p::<P>(),
            Function::Tan => x.tan_p::<P>(),
            Function::Asin => x.asin_p::<P>(),
            Function::Acos => x.acos_p::<P>(),
            Function::Atan => x.atan_p::<P>(),
            Function::Atan2 => x.atan2_p::<P>(V::from_slice(second)),
        };
        result.copy_to_slice(out);
    }
}
