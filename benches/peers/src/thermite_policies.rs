//! `thermite` on AVX2, its widest backend, at three policies and two widths.
//!
//! The backend is chosen before the clock starts. Two registers at a time can hide latency, so
//! that width runs too.

use measure::kernel::Kernel;
use measure::sample::Sample;
use thermite::backend::x86_v3::X86V3;
use thermite::math::RealMathWithPolicy;
use thermite::math::policy::policies::{HighPerformance, Performance, UltraPerformance};
use thermite::prelude::*;
use thermite::simd::{f32x8, f32x16, f64x4, f64x8};

use crate::{Peer, has_avx2};

pub fn single(function: &str) -> Vec<Peer<f32>> {
    let mut peers = policies::<f32x8<X86V3>>(function);
    peers.extend(policies::<f32x16<X86V3>>(function));
    peers
}

pub fn double(function: &str) -> Vec<Peer<f64>> {
    let mut peers = policies::<f64x4<X86V3>>(function);
    peers.extend(policies::<f64x8<X86V3>>(function));
    peers
}

fn policies<V: RealMathWithPolicy<Element: Sample>>(function: &str) -> Vec<Peer<V::Element>> {
    if !has_avx2() {
        return Vec::new();
    }
    let peer = |(policy, kernel): (&str, Option<_>)| {
        Some(Peer::new(
            "thermite",
            &format!("{policy} ×{}", V::LANES),
            kernel?,
        ))
    };
    let kernels = [
        ("UltraPerformance", kernel::<V, UltraPerformance>(function)),
        ("HighPerformance", kernel::<V, HighPerformance>(function)),
        ("Performance", kernel::<V, Performance>(function)),
    ];
    kernels.into_iter().filter_map(peer).collect()
}

/// A loop for each of its methods. One loop would need a closure, which would lack the backend's
/// target features.
macro_rules! methods {
    ($($name:ident $method:ident $(with $second:ident)?,)*) => {
        fn kernel<V: RealMathWithPolicy<Element: Sample>, P: Policy>(name: &str) -> Option<Kernel<V::Element>> {
            let over_slices: fn(&[_], &[_], &mut [_]) = match name {
                $(stringify!($name) => $name::<V, P>,)*
                _ => return None,
            };
            Some(Kernel::slice2(over_slices))
        }

        $(#[thermite::dispatch(V)]
        fn $name<V: RealMathWithPolicy, P: Policy>(xs: &[V::Element], ys: &[V::Element], out: &mut [V::Element]) {
            let arguments = Iterator::zip(xs.chunks_exact(V::LANES), ys.chunks_exact(V::LANES));
            for (out, (x, _y)) in Iterator::zip(out.chunks_exact_mut(V::LANES), arguments) {
                $(let $second = V::from_slice(_y);)?
                V::from_slice(x).$method::<P>($($second)?).copy_to_slice(out);
            }
        })*
    };
}

methods! {
    sin sin_p, cos cos_p, tan tan_p, asin asin_p, acos acos_p, atan atan_p, atan2 atan2_p with x,
    exp exp_p, exp2 exp2_p, exp10 exp10_p, ln ln_p, log2 log2_p, log10 log10_p, tanh tanh_p,
    pow powf_p with y, hypot hypot_p with y, exp_m1 exp_m1_p, ln_1p ln_1p_p, cbrt cbrt_p,
    inv_sqrt inverse_sqrt_p,
}
