//! Where estimates stand in for the divider: on Intel's AVX-512.
//!
//! There a division or a root takes as long as 22 to 46 other operations. On AMD's it takes 6 to
//! 17, and works beside them, so a refined estimate would be the slower.

use super::scalar::Computed;
use crate::formula::Formula;
use crate::lanes::Block;

/// Work that takes any formula. A closure cannot be generic.
pub trait WithFormula<const I: usize, const O: usize> {
    type Output;

    fn with<F: Formula<I, O>>(self) -> Self::Output;
}

/// Does `work` on blocks `V` with `F`, or with its form that takes estimates if that is quicker.
#[inline(always)]
#[cfg_attr(not(estimates), allow(clippy::extra_unused_type_parameters))]
pub fn with_quickest<F, V, W, const I: usize, const O: usize>(work: W) -> W::Output
where
    F: Formula<I, O>,
    V: Block<Element: Computed>,
    W: WithFormula<I, O>,
{
    #[cfg(estimates)]
    if const {
        let terms = match super::scalar::widens::<F, V::Element, I, O>(true) {
            true => F::FACTS.refinement.terms::<f64>(),
            false => F::FACTS.refinement.terms::<V::Element>(),
        };
        terms > 0 && size_of::<V>() == 64 * V::REGISTERS
    } && maker::divides_slowly()
    {
        return work.with::<crate::formula::estimated::Estimated<F>>();
    }
    work.with::<F>()
}

#[cfg(estimates)]
pub mod maker {
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    const UNKNOWN: u8 = 0;
    const QUICK: u8 = 1;
    const SLOW: u8 = 2;

    static DIVIDER: AtomicU8 = AtomicU8::new(UNKNOWN);

    /// Asks the processor, the first time.
    #[inline(always)]
    pub fn learn() {
        if DIVIDER.load(Relaxed) == UNKNOWN {
            ask();
        }
    }

    /// After [`learn`] on this thread, it never changes.
    #[inline(always)]
    pub fn divides_slowly() -> bool {
        #[cfg(feature = "_internals")]
        if crate::run::instruction_set::ONLY.get().is_some() {
            return crate::run::instruction_set::ESTIMATES.get();
        }
        DIVIDER.load(Relaxed) == SLOW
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
        DIVIDER.store(if is_intel { SLOW } else { QUICK }, Relaxed);
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        #[test]
        #[cfg(target_os = "linux")]
        fn the_vendor_is_the_one_that_the_kernel_reports() {
            let report = std::fs::read_to_string("/proc/cpuinfo").unwrap();
            learn();
            assert_ne!(DIVIDER.load(Relaxed), UNKNOWN);
            assert_eq!(divides_slowly(), report.contains("GenuineIntel"));
        }
    }
}
