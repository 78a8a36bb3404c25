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
    check_operand::<P, T>(false);
}

/// The same for those, and the few like them that fixed point has too.
pub const fn check_operand<P: Precision, T: Operand>(takes_fixed_point: bool) {
    assert!(
        (takes_fixed_point || !T::IS_FIXED_POINT) && !<T::Element as Stored>::Format::HAS_LOW_WORD,
        "this function does not take this type: \
         convert a `TwoFloat` or a fixed-point number to `f32` or `f64` first"
    );
    check::<P, Radians, T::Element>(None);
}
