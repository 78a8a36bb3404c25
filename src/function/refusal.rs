//! What fails the build. Each entry point runs this in a `const` block of its own, so that the
//! compiler's note points to the caller's line.

use super::circular::{allowed_error, plan};
use crate::domain::Domain;
use crate::lanes::Format;
use crate::precision::Precision;
use crate::real::Real;
use crate::table::choice::{Circular, Reduction};

/// Refuses more digits than `T` holds, and, for a function of an angle, too wide a `Within`.
pub const fn check<P: Precision, D: Domain, T: Real>(function: Option<Circular>) {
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

/// Fused and unfused alike, so that what builds for one target builds for all.
pub const fn is_covered<T: Real, E: Format>(function: Circular, tenths: u32, reach: f64) -> bool {
    let allowed = allowed_error::<T>(function, tenths);
    let unfused = plan::<T, E>(function, tenths, Reduction::SplitOnly(reach), false);
    let fused = plan::<T, E>(function, tenths, Reduction::SplitOnly(reach), true);
    let reaches = (unfused.reach >= reach && fused.reach >= reach) || !E::TABLES.has_splits();
    reaches && unfused.error <= allowed && fused.error <= allowed
}
