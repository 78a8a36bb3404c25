//! What fails the build. Each entry point runs this in a `const` block of its own, so that the
//! compiler's note points to the caller's line.

use crate::domain::{Domain, Radians, Reduction};
use crate::lanes::Format;
use crate::plan::{Circular, Stored, is_covered};
use crate::precision::Precision;
use crate::run::Operand;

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

/// The same for the functions that only `f32` and `f64` have.
pub const fn check_floats<P: Precision, T: Operand>() {
    assert!(
        !T::IS_FIXED_POINT && !<T::Element as Stored>::Format::HAS_LOW_WORD,
        "exp, log, tanh, pow and hypot take only `f32` and `f64`: \
         convert a `TwoFloat` or a fixed-point number first"
    );
    check::<P, Radians, T::Element>(None);
}
