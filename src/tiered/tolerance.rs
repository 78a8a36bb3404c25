//! The comparisons of `approx`, which by default allow the error of the coarser tier.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};
use num_traits::NumCast;

use super::{OptionalPrecision, Tiered};
use crate::precision::Precision;
use crate::run::Real;

/// A tolerance is a `Tiered` too, since generic code asks for `Epsilon = Self`.
impl<T: Real + AbsDiffEq<Epsilon = T>, P: Precision, Q: OptionalPrecision> AbsDiffEq
    for Tiered<T, P, Q>
{
    type Epsilon = Self;

    /// At its finest an `f32` adds a rounding, and differs from another by whole ulps.
    fn default_epsilon() -> Self {
        let error =
            <T as NumCast>::from(P::MAX_ERROR.max(<Q::Or<P>>::MAX_ERROR)).unwrap_or_default();
        Self::new(error.max(T::default_epsilon()))
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: Self) -> bool {
        self.0.abs_diff_eq(&other.0, epsilon.0)
    }
}

impl<T: Real + RelativeEq<Epsilon = T>, P: Precision, Q: OptionalPrecision> RelativeEq
    for Tiered<T, P, Q>
{
    /// Next to the zeros of a sine or cosine, the error is absolute.
    fn default_relative_epsilon() -> Self {
        Self::default_epsilon()
    }

    fn default_max_relative() -> Self {
        Self::default_epsilon()
    }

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
