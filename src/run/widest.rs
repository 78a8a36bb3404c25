//! Plain loops on the widest vectors at hand, for work that the compiler vectorises by itself.

/// Compiles `work`, which must be `#[inline(always)]`, for each instruction set, and runs the best.
/// The compiler fuses nothing unasked, so all of them give the same bits.
#[inline(always)]
pub fn on_widest_vectors<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(all(vectors, any(target_arch = "x86", target_arch = "x86_64")))]
    match super::dispatch::detect() {
        #[cfg(not(disable_dispatch_avx512))]
        super::dispatch::Detected::Avx512(isa) => return fearless_simd::Simd::vectorize(isa, work),
        #[cfg(not(disable_dispatch_avx2))]
        super::dispatch::Detected::Avx2(isa) => return fearless_simd::Simd::vectorize(isa, work),
        super::dispatch::Detected::Baseline(_) => {}
    }
    work()
}
