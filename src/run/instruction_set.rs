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
        #[cfg(simd)]
        return super::dispatch::detect().name();
        #[cfg(not(simd))]
        Self::Scalar
    }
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
