//! `simba`'s `RealField` and what it needs, by which `nalgebra` takes a [`Tiered`].
//!
//! Each version of `simba` has traits of its own, with the same methods. So `traits.rs` is compiled
//! once for each, under the name `simba`. Both use one version of `approx`.

use approx_of_simba::{AbsDiffEq, RelativeEq, UlpsEq};

use super::forward::constants;
use super::{OptionalPrecision, Tiered};
use crate::precision::Precision;
use crate::run::Real;

#[cfg(feature = "simba")]
mod version_0_10 {
    include!("traits.rs");
}

#[cfg(feature = "simba-0_9")]
mod version_0_9 {
    use simba_0_9 as simba;

    include!("traits.rs");
}

// `rustfmt` follows a module, and no `include!`.
#[cfg(any())]
mod traits;

/// The default tolerances are `T`'s own, since `nalgebra` iterates until it meets them. The tier's
/// error in their place would spoil decompositions that use no trigonometry.
impl<T: Real + AbsDiffEq<Epsilon = T>, P: Precision, Q: OptionalPrecision> AbsDiffEq
    for Tiered<T, P, Q>
{
    type Epsilon = Self;

    constants!(AbsDiffEq: default_epsilon);

    fn abs_diff_eq(&self, other: &Self, epsilon: Self) -> bool {
        self.0.abs_diff_eq(&other.0, epsilon.0)
    }
}

impl<T: Real + RelativeEq<Epsilon = T>, P: Precision, Q: OptionalPrecision> RelativeEq
    for Tiered<T, P, Q>
{
    constants!(RelativeEq: default_max_relative);

    fn relative_eq(&self, other: &Self, epsilon: Self, max_relative: Self) -> bool {
        self.0.relative_eq(&other.0, epsilon.0, max_relative.0)
    }
}

impl<T: Real + UlpsEq<Epsilon = T>, P: Precision, Q: OptionalPrecision> UlpsEq for Tiered<T, P, Q> {
    fn default_max_ulps() -> u32 {
        T::default_max_ulps()
    }

    fn ulps_eq(&self, other: &Self, epsilon: Self, max_ulps: u32) -> bool {
        self.0.ulps_eq(&other.0, epsilon.0, max_ulps)
    }
}
