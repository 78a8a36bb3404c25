//! The one choice of instruction set that a call on slices makes.

use fearless_simd::Level;

use super::InstructionSet;

/// What every processor has that the build runs on.
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
pub type Baseline = fearless_simd::Sse2;
#[cfg(target_arch = "aarch64")]
pub type Baseline = fearless_simd::Neon;
#[cfg(target_arch = "wasm32")]
pub type Baseline = fearless_simd::WasmSimd128;

/// The best instruction set at hand, with its token.
#[cfg_attr(unoptimised, allow(dead_code, reason = "no loop takes the tokens"))]
pub enum Detected {
    #[cfg(all(
        any(target_arch = "x86", target_arch = "x86_64"),
        not(disable_dispatch_avx512)
    ))]
    Avx512(fearless_simd::Avx512),
    #[cfg(all(
        any(target_arch = "x86", target_arch = "x86_64"),
        not(disable_dispatch_avx2)
    ))]
    Avx2(fearless_simd::Avx2),
    Baseline(Baseline),
}

impl Detected {
    pub fn name(&self) -> InstructionSet {
        match self {
            #[cfg(all(
                any(target_arch = "x86", target_arch = "x86_64"),
                not(disable_dispatch_avx512)
            ))]
            Self::Avx512(_) => InstructionSet::Avx512,
            #[cfg(all(
                any(target_arch = "x86", target_arch = "x86_64"),
                not(disable_dispatch_avx2)
            ))]
            Self::Avx2(_) => InstructionSet::Avx2,
            Self::Baseline(_) if cfg!(target_arch = "aarch64") => InstructionSet::Neon,
            Self::Baseline(_) if cfg!(target_arch = "wasm32") => InstructionSet::Simd128,
            Self::Baseline(_) => InstructionSet::Sse2,
        }
    }
}

/// Not `fearless_simd::dispatch!`, which hides the token's type and adds a fourth copy of every
/// loop, for SSE4.2. Its flags for leaving a level out apply here too.
#[inline(always)]
pub fn detect() -> Detected {
    #[cfg(all(
        any(target_arch = "x86", target_arch = "x86_64"),
        not(disable_dispatch_avx512)
    ))]
    if let Some(isa) = level()
        .as_avx512()
        .filter(|_| is_allowed(InstructionSet::Avx512))
    {
        return Detected::Avx512(isa);
    }
    #[cfg(all(
        any(target_arch = "x86", target_arch = "x86_64"),
        not(disable_dispatch_avx2)
    ))]
    if let Some(isa) = level()
        .as_avx2()
        .filter(|_| is_allowed(InstructionSet::Avx2))
    {
        return Detected::Avx2(isa);
    }
    Detected::Baseline(baseline())
}

#[inline(always)]
pub fn baseline() -> Baseline {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let isa = Level::baseline().as_sse2();
    #[cfg(target_arch = "aarch64")]
    let isa = Level::baseline().as_neon();
    #[cfg(target_arch = "wasm32")]
    let isa = Level::baseline().as_wasm_simd128();
    isa.expect("`cfg(simd)` is set only where the build targets this")
}

#[allow(dead_code, reason = "a build may have only its baseline")]
#[inline(always)]
fn level() -> Level {
    Level::try_detect().unwrap_or(Level::baseline())
}

#[allow(dead_code, reason = "a build may have only its baseline")]
#[inline(always)]
fn is_allowed(_set: InstructionSet) -> bool {
    #[cfg(feature = "_internals")]
    return super::instruction_set::ONLY
        .get()
        .is_none_or(|only| only == _set);
    #[cfg(not(feature = "_internals"))]
    true
}
