//! Where estimates stand in for the divider: on Intel's AVX-512.
//!
//! There a division or a root takes as long as 22 to 46 other operations. On AMD's it takes 6 to
//! 17, and works beside them, so a refined estimate would be the slower.

use super::scalar::widens;
use crate::algorithm::Algorithm;
use crate::lanes::Block;
use crate::plan::Stored;

/// Whether `F` has a form with estimates on blocks `V`.
pub const fn may_estimate<F, V, const I: usize, const O: usize>() -> bool
where
    F: Algorithm<I, O>,
    V: Block<Element: Stored>,
{
    let terms = match widens::<F, V::Element, I, O>(true) {
        true => F::FACTS.refinement.terms::<f64>(),
        false => F::FACTS.refinement.terms::<V::Element>(),
    };
    V::ABILITIES.has_estimates && terms > 0
}

/// Whether that form is the quicker. After `maker::learn` on this thread, it never changes.
#[inline(always)]
pub fn divides_slowly() -> bool {
    #[cfg(estimates)]
    return maker::is_intel();
    #[cfg(not(estimates))]
    false
}

#[cfg(estimates)]
pub mod maker {
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    const UNKNOWN: u8 = 0;
    const OTHER: u8 = 1;
    const INTEL: u8 = 2;

    static MAKER: AtomicU8 = AtomicU8::new(UNKNOWN);

    /// Asks the processor, the first time.
    #[inline(always)]
    pub fn learn() {
        if MAKER.load(Relaxed) == UNKNOWN {
            ask();
        }
    }

    #[inline(always)]
    pub fn is_intel() -> bool {
        #[cfg(feature = "_internals")]
        if crate::run::instruction_set::ONLY.get().is_some() {
            return crate::run::instruction_set::ESTIMATES.get();
        }
        MAKER.load(Relaxed) == INTEL
    }

    #[cold]
    #[inline(never)]
    fn ask() {
        #[cfg(target_arch = "x86")]
        use core::arch::x86::__cpuid;
        #[cfg(target_arch = "x86_64")]
        use core::arch::x86_64::__cpuid;

        #[allow(unsafe_code, unused_unsafe, reason = "older compilers call it unsafe")]
        // SAFETY: every processor with SSE2 has `cpuid`, and `cfg(estimates)` rules out enclaves.
        let vendor = unsafe { __cpuid(0) };
        let name = [vendor.ebx, vendor.edx, vendor.ecx].map(u32::to_le_bytes);
        let is_intel = name.as_flattened() == b"GenuineIntel";
        MAKER.store(if is_intel { INTEL } else { OTHER }, Relaxed);
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        #[test]
        #[cfg(target_os = "linux")]
        fn the_vendor_is_the_one_that_the_kernel_reports() {
            let report = std::fs::read_to_string("/proc/cpuinfo").unwrap();
            learn();
            assert_ne!(MAKER.load(Relaxed), UNKNOWN);
            assert_eq!(is_intel(), report.contains("GenuineIntel"));
        }
    }
}
