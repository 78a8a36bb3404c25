//! Which vector instructions run.

use core::fmt;

#[cfg(feature = "_internals")]
std::thread_local! {
    /// Tests hold the choice down to this, to reach every level that the machine has.
    pub static ONLY: core::cell::Cell<Option<InstructionSet>> = const { core::cell::Cell::new(None) };
    /// While they do, this says whether AVX-512 takes estimates, whoever made the processor.
    pub static ESTIMATES: core::cell::Cell<bool> = const { core::cell::Cell::new(false) };
}

/// The instructions that slice calls and [`map!`](crate::map!) use, in an optimised build.
///
/// ```
/// println!("slices run on {}", tiered_trig::InstructionSet::detect());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InstructionSet {
    /// No vectors: one element at a time.
    Scalar,
    /// 128 bits on x86.
    Sse2,
    /// 256 bits on x86, with fused multiply-add.
    Avx2,
    /// 512 bits on x86, from Ice Lake and Zen 4 on.
    Avx512,
    /// 128 bits on AArch64.
    Neon,
    /// 128 bits on WebAssembly.
    Simd128,
}

impl InstructionSet {
    /// The best that this processor has; without the feature `std`, the best that the build
    /// targets.
    ///
    /// ```
    /// # use tiered_trig::InstructionSet;
    /// if cfg!(target_arch = "x86_64") {
    ///     assert_ne!(InstructionSet::detect(), InstructionSet::Scalar);
    /// }
    /// ```
    #[must_use]
    pub fn detect() -> Self {
        #[cfg(avx512)]
        if avx512().is_some() {
            return Self::Avx512;
        }
        #[cfg(avx2)]
        if avx2().is_some() {
            return Self::Avx2;
        }
        match () {
            () if !cfg!(simd) => Self::Scalar,
            () if cfg!(x86) => Self::Sse2,
            () if cfg!(target_arch = "aarch64") => Self::Neon,
            () => Self::Simd128,
        }
    }

    /// What the processor has, unless a test holds the choice to another set than this.
    #[cfg(any(avx512, avx2))]
    #[inline(always)]
    fn at_hand(self) -> Option<fearless_simd::Level> {
        #[cfg(feature = "_internals")]
        if ONLY.get().is_some_and(|only| only != self) {
            return None;
        }
        Some(fearless_simd::Level::try_detect().unwrap_or(fearless_simd::Level::baseline()))
    }
}

#[cfg(avx512)]
#[inline(always)]
pub fn avx512() -> Option<fearless_simd::Avx512> {
    InstructionSet::Avx512.at_hand()?.as_avx512()
}

#[cfg(avx2)]
#[inline(always)]
pub fn avx2() -> Option<fearless_simd::Avx2> {
    InstructionSet::Avx2.at_hand()?.as_avx2()
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Scalar => "scalar",
            Self::Sse2 => "SSE2",
            Self::Avx2 => "AVX2",
            Self::Avx512 => "AVX-512",
            Self::Neon => "NEON",
            Self::Simd128 => "SIMD128",
        })
    }
}
