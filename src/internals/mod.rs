//! Hooks for this repository's tests and proofs. Not part of the public API.
#![allow(missing_docs)]

pub mod choice;
pub mod estimates;
pub mod kernels;
pub mod powers;
mod traced;

use std::vec::Vec;

use crate::domain::Domain;
pub use crate::domain::{Reduction, Unit};
use crate::formula::Formula;
use crate::formula::acos::Arccosine;
use crate::formula::angle::OfAngle;
use crate::formula::asin::Arcsine;
use crate::formula::atan::Arctangent;
use crate::formula::atan2::Arctangent2;
use crate::formula::cos::Cosine;
use crate::formula::estimated::Estimated;
use crate::formula::sin::Sine;
use crate::formula::sin_cos::SineAndCosine;
use crate::formula::tan::Tangent;
pub use crate::lanes::Format;
pub use crate::plan::{
    Circular, Form, Inverse, InversePlan, Means, Plan, circular as plan, is_covered, tables,
};
use crate::precision::Precision;
pub use crate::reduce::Reducible;
use crate::run::instruction_set::ONLY;
pub use crate::run::scalar::Primitive;
use crate::run::scalar::in_scalars;
use crate::run::{InstructionSet, Real};
pub use crate::table::Tabulated;

/// Runs `work` with this thread's slice calls on `set`, if the machine has it.
pub fn with_instruction_set<R>(set: InstructionSet, work: impl FnOnce() -> R) -> R {
    let outer = ONLY.replace(Some(set));
    let result = work();
    ONLY.set(outer);
    result
}

/// Every instruction set that slice calls can take on this machine.
pub fn instruction_sets() -> Vec<InstructionSet> {
    use InstructionSet::{Avx2, Avx512, Neon, Scalar, Simd128, Sse2};
    [Scalar, Sse2, Avx2, Avx512, Neon, Simd128]
        .into_iter()
        .filter(|&set| with_instruction_set(set, InstructionSet::detect) == set)
        .collect()
}

/// The scalar code of any target, fused or not, for results of type `T` computed in `E`.
pub struct Scalars<P, D, T, E, const FUSED: bool, const ESTIMATES: bool = false>(
    core::marker::PhantomData<(P, D, T, E)>,
);

impl<P: Precision, D: Domain, T: Real, E: Primitive, const FUSED: bool, const ESTIMATES: bool>
    Scalars<P, D, T, E, FUSED, ESTIMATES>
{
    #[inline(always)]
    fn run<F: Formula<I, O>, const I: usize, const O: usize>(arguments: [E; I]) -> [E; O] {
        if const { ESTIMATES } {
            in_scalars::<Estimated<F>, E, FUSED, I, O>(arguments)
        } else {
            in_scalars::<F, E, FUSED, I, O>(arguments)
        }
    }

    #[inline(always)]
    pub fn sin(x: E) -> E {
        Self::run::<OfAngle<Sine, P, D, T>, 1, 1>([x])[0]
    }

    #[inline(always)]
    pub fn cos(x: E) -> E {
        Self::run::<OfAngle<Cosine, P, D, T>, 1, 1>([x])[0]
    }

    #[inline(always)]
    pub fn sin_cos(x: E) -> (E, E) {
        Self::run::<OfAngle<SineAndCosine, P, D, T>, 1, 2>([x]).into()
    }

    #[inline(always)]
    pub fn tan(x: E) -> E {
        Self::run::<OfAngle<Tangent, P, D, T>, 1, 1>([x])[0]
    }

    #[inline(always)]
    pub fn asin(x: E) -> E {
        Self::run::<Arcsine<P, D>, 1, 1>([x])[0]
    }

    #[inline(always)]
    pub fn acos(x: E) -> E {
        Self::run::<Arccosine<P, D>, 1, 1>([x])[0]
    }

    #[inline(always)]
    pub fn atan(x: E) -> E {
        Self::run::<Arctangent<P, D>, 1, 1>([x])[0]
    }

    #[inline(always)]
    pub fn atan2(y: E, x: E) -> E {
        Self::run::<Arctangent2<P, D>, 2, 1>([y, x])[0]
    }
}

/// The functions in integers, which chips with no floating-point unit take.
pub mod integer {
    pub use crate::integer::*;

    /// It is the same at every precision, and takes one only to be called as the others are.
    #[inline(always)]
    pub fn wrap<P: super::Precision, D: super::Domain, F: Binary>(x: F) -> F {
        crate::integer::wrap::<D, F>(x)
    }
}

/// 10^(−tenths/10).
pub const fn max_error(tenths: u32) -> f64 {
    crate::precision::max_error(tenths)
}
