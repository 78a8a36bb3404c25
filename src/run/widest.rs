//! Plain loops on the widest vectors at hand, for work that the compiler vectorises by itself.

/// Compiles `work`, which must be `#[inline(always)]`, for each instruction set, and runs the best.
/// The compiler fuses nothing unasked, so all of them give the same bits.
#[inline(always)]
pub fn on_widest_vectors<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(all(vectors, any(target_arch = "x86", target_arch = "x86_64")))]
    {
        use fearless_simd::Simd;

        use super::dispatch::{Detected, detect};

        match detect() {
            Detected::Avx512(isa) => return isa.vectorize(work),
            Detected::Avx2(isa) => return isa.vectorize(work),
            Detected::Baseline(_) => {}
        }
    }
    work()
}
