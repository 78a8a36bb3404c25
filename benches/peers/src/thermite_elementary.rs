//! `thermite`'s exponentials, logarithms, tanh, pow and hypot.

use measure::elementary::Elementary;
use measure::kernel::Kernel;
use measure::sample::Sample;
use thermite::math::RealMathWithPolicy;
use thermite::prelude::*;

use crate::thermite_policies::Family;

impl Family for Elementary {
    fn kernel<V, P>(self) -> Kernel<V::Element>
    where
        V: RealMathWithPolicy<Element: Sample>,
        P: Policy,
    {
        let over_slices: fn(&[_], &[_], &mut [_]) = match self {
            Self::Exp => by_vector::<V, P, { Self::Exp as usize }>,
            Self::Exp2 => by_vector::<V, P, { Self::Exp2 as usize }>,
            Self::Exp10 => by_vector::<V, P, { Self::Exp10 as usize }>,
            Self::Ln => by_vector::<V, P, { Self::Ln as usize }>,
            Self::Log2 => by_vector::<V, P, { Self::Log2 as usize }>,
            Self::Log10 => by_vector::<V, P, { Self::Log10 as usize }>,
            Self::Tanh => by_vector::<V, P, { Self::Tanh as usize }>,
            Self::Pow => by_vector::<V, P, { Self::Pow as usize }>,
            Self::Hypot => by_vector::<V, P, { Self::Hypot as usize }>,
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
        let result = match const { Elementary::ALL[FUNCTION] } {
            Elementary::Exp => x.exp_p::<P>(),
            Elementary::Exp2 => x.exp2_p::<P>(),
            Elementary::Exp10 => x.exp10_p::<P>(),
            Elementary::Ln => x.ln_p::<P>(),
            Elementary::Log2 => x.log2_p::<P>(),
            Elementary::Log10 => x.log10_p::<P>(),
            Elementary::Tanh => x.tanh_p::<P>(),
            Elementary::Pow => x.powf_p::<P>(V::from_slice(second)),
            Elementary::Hypot => x.hypot_p::<P>(V::from_slice(second)),
        };
        result.copy_to_slice(out);
    }
}
