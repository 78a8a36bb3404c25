//! What fails the build. Each entry point runs this in a `const` block of its own, so that the
//! compiler's note points to the caller's line.

use crate::domain::{Domain, Reduction};
use crate::plan::{Circular, Stored, is_covered};
use crate::precision::Precision;

/// Refuses more digits than `T` holds, and, for a function of an angle, too wide a `Within`.
pub const fn check<P: Precision, D: Domain, T: Stored>(function: Option<Circular>) {
    if P::TENTHS > T::FINEST_TENTHS {
        panic!("{}", T::TOO_FINE);
    }
    if let (Some(function), Reduction::SplitOnly(reach)) = (function, D::REDUCTION) {
        let covered = if P::TENTHS > T::WIDENS_ABOVE {
            is_covered::<T, f64>(function, P::TENTHS, reach)
        } else {
            is_covered::<T, T::Format>(function, P::TENTHS, reach)
        };
        assert!(
            covered,
            "no branch-free reducer meets this precision over this `Within<N>`: \
             use a smaller N, fewer digits, a wider type, or `Radians`"
        );
    }
}
