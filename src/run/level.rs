//! The instruction sets that a pass is compiled for, and the one choice among them.

use super::call::Inline;
use super::scalar::Evaluate;
use crate::lanes::{NoVectors, Number};
use crate::plan::Stored;

/// An instruction set that is known to be at hand.
pub trait Level: Copy {
    /// Its widest register of each format.
    type F32s: Evaluate<Element = f32, Isa: From<Self>>;
    type F64s: Evaluate<Element = f64, Isa: From<Self>>;

    /// Runs `work`, which must be `#[inline(always)]`, as a function with this instruction set.
    fn enable<R>(self, work: impl FnOnce() -> R) -> R;
}

/// A number type that has a register on each level.
pub trait Levelled: Stored + Number + Inline {
    type RegisterOn<L: Level>: Evaluate<Element = Self, Isa: From<L>>;
}

impl Levelled for f32 {
    type RegisterOn<L: Level> = L::F32s;
}

impl Levelled for f64 {
    type RegisterOn<L: Level> = L::F64s;
}

#[cfg(feature = "twofloat")]
impl Levelled for twofloat::TwoFloat {
    type RegisterOn<L: Level> = Self;
}

impl<L: Level> From<L> for NoVectors {
    #[inline(always)]
    fn from(_: L) -> Self {
        Self
    }
}

pub type Twice<V> = <V as Evaluate>::Twice;

/// Enough independent work to cover an algorithm's latency: four registers. Unoptimised, their frame
/// alone would take 100 KB.
#[cfg(not(saves_stack))]
pub type Interleaved<T, L> = Twice<Twice<<T as Levelled>::RegisterOn<L>>>;
#[cfg(saves_stack)]
pub type Interleaved<T, L> = <T as Levelled>::RegisterOn<L>;

/// A level that this build lacks. Nothing is compiled for it.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "x86 has all three")]
pub enum Absent {}

impl Level for Absent {
    type F32s = f32;
    type F64s = f64;

    #[inline(always)]
    fn enable<R>(self, _: impl FnOnce() -> R) -> R {
        match self {}
    }
}

#[cfg(all(vectors, avx512))]
pub type First = fearless_simd::Avx512;
#[cfg(not(all(vectors, avx512)))]
pub type First = Absent;

#[cfg(all(vectors, avx2))]
pub type Second = fearless_simd::Avx2;
#[cfg(not(all(vectors, avx2)))]
pub type Second = Absent;

pub use baseline::{Third, level as baseline};

/// A pass on the widest instruction set at hand. A closure cannot be generic,
/// so each needs a copy of its own.
#[derive(Debug)]
#[must_use]
pub enum Widest<A, B, C> {
    /// AVX-512.
    First(A),
    /// AVX2.
    Second(B),
    /// What every processor of the target has: SSE2, NEON, SIMD128, or no vectors.
    Third(C),
}

/// Not `fearless_simd::dispatch!`, which hides the token's type and adds a fourth copy of every
/// loop, for SSE4.2.
#[inline(always)]
pub fn widest() -> Widest<First, Second, Third> {
    #[cfg(all(vectors, avx512))]
    if let Some(level) = super::instruction_set::avx512() {
        #[cfg(estimates)]
        super::divider::maker::learn();
        return Widest::First(level);
    }
    #[cfg(all(vectors, avx2))]
    if let Some(level) = super::instruction_set::avx2() {
        return Widest::Second(level);
    }
    Widest::Third(baseline())
}

/// Compiles a plain loop, which must be `#[inline(always)]`, for each level, and runs the best.
/// The compiler fuses nothing unasked, so all of them give the same bits.
#[inline(always)]
pub fn on_widest_vectors<R>(work: impl FnOnce() -> R) -> R {
    match widest() {
        Widest::First(level) => level.enable(work),
        Widest::Second(level) => level.enable(work),
        Widest::Third(level) => level.enable(work),
    }
}

/// AVX2, if the build targets it and so needs no choice at run time.
#[inline(always)]
pub fn targeted() -> Option<Second> {
    #[cfg(all(vectors, avx2, target_feature = "avx2"))]
    return fearless_simd::Level::baseline().as_avx2();
    #[cfg(not(all(vectors, avx2, target_feature = "avx2")))]
    None
}

/// The baseline's loops could be inlined, and would then burden the way to the others.
#[inline(never)]
fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(vectors)]
mod baseline {
    use fearless_simd::prelude::*;

    use super::{Level, out_of_line};
    use crate::lanes::{Abilities, Vector};

    impl<S: Simd> Level for S {
        type F32s = Vector<S, f32, S::f32s>;
        type F64s = Vector<S, f64, S::f64s>;

        #[inline(always)]
        fn enable<R>(self, work: impl FnOnce() -> R) -> R {
            match const { Abilities::of::<S>().is_baseline } {
                true => out_of_line(work),
                false => self.vectorize(work),
            }
        }
    }

    #[cfg(x86)]
    pub type Third = fearless_simd::Sse2;
    #[cfg(target_arch = "aarch64")]
    pub type Third = fearless_simd::Neon;
    #[cfg(target_arch = "wasm32")]
    pub type Third = fearless_simd::WasmSimd128;

    #[inline(always)]
    pub fn level() -> Third {
        #[cfg(x86)]
        let level = fearless_simd::Level::baseline().as_sse2();
        #[cfg(target_arch = "aarch64")]
        let level = fearless_simd::Level::baseline().as_neon();
        #[cfg(target_arch = "wasm32")]
        let level = fearless_simd::Level::baseline().as_wasm_simd128();
        level.expect("`cfg(vectors)` is set only where the build targets this")
    }
}

#[cfg(not(vectors))]
mod baseline {
    use super::{Level, out_of_line};

    /// One number at a time.
    #[derive(Clone, Copy)]
    pub struct Third;

    impl Level for Third {
        type F32s = f32;
        type F64s = f64;

        #[inline(always)]
        fn enable<R>(self, work: impl FnOnce() -> R) -> R {
            out_of_line(work)
        }
    }

    #[inline(always)]
    pub fn level() -> Third {
        Third
    }
}
