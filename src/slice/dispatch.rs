//! The one choice of instruction set that a slice call makes.

use core::marker::PhantomData;

use fearless_simd::Level;

use super::blocks::{Layout, Loops};
use super::{Buffers, InstructionSet};
use crate::function::Formula;
use crate::lanes::{Isa, Packed};
use crate::real::Arithmetic;

/// Work that is generic over the instruction set, as a closure cannot be.
trait Job {
    type Output;
    fn run<S: Isa>(self, isa: S) -> Self::Output;
}

/// Not `fearless_simd::dispatch!`, which hides the token's type and adds a fourth copy of every
/// loop, for SSE4.2. Its flags for leaving a level out apply here too.
#[inline(always)]
fn with_best<J: Job>(job: J) -> J::Output {
    let level = Level::try_detect().unwrap_or(Level::baseline());
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let baseline = {
        #[cfg(not(disable_dispatch_avx512))]
        if let Some(isa) = level.as_avx512().filter(|&isa| is_allowed(isa)) {
            return job.run(isa);
        }
        #[cfg(not(disable_dispatch_avx2))]
        if let Some(isa) = level.as_avx2().filter(|&isa| is_allowed(isa)) {
            return job.run(isa);
        }
        level.as_sse2()
    };
    #[cfg(target_arch = "aarch64")]
    let baseline = level.as_neon();
    #[cfg(target_arch = "wasm32")]
    let baseline = level.as_wasm_simd128();
    let isa = baseline.expect("`cfg(simd)` is set only where the build targets this");
    out_of_line(job, isa)
}

/// The baseline's loops could be inlined, and would then burden the way to the others.
#[inline(never)]
fn out_of_line<J: Job, S: Isa>(job: J, isa: S) -> J::Output {
    job.run(isa)
}

/// Tests hold the choice down, to reach every level that the machine has.
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
#[inline(always)]
fn is_allowed<S: Isa>(_: S) -> bool {
    #[cfg(feature = "_internals")]
    return crate::internals::allows(S::NAME);
    #[cfg(not(feature = "_internals"))]
    true
}

pub fn best() -> InstructionSet {
    struct Name;

    impl Job for Name {
        type Output = InstructionSet;

        fn run<S: Isa>(self, _: S) -> InstructionSet {
            S::NAME
        }
    }
    with_best(Name)
}

struct Evaluate<F, T, L, B, const I: usize, const O: usize>(B, PhantomData<(F, T, L)>);

impl<F, T, L, B, const I: usize, const O: usize> Job for Evaluate<F, T, L, B, I, O>
where
    F: Formula<I, O>,
    T: Packed + Arithmetic,
    L: Layout<T>,
    B: Buffers<T, I, O>,
{
    type Output = ();

    #[inline(always)]
    fn run<S: Isa>(self, isa: S) {
        Loops::<F, T, L, I, O>::run(isa, self.0);
    }
}

#[inline]
pub fn in_vectors<F, T, L, B, const I: usize, const O: usize>(buffers: B)
where
    F: Formula<I, O>,
    T: Packed + Arithmetic,
    L: Layout<T>,
    B: Buffers<T, I, O>,
{
    with_best(Evaluate::<F, T, L, B, I, O>(buffers, PhantomData));
}
