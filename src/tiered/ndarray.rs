//! Lets a [`Tiered`] stand beside an array of `ndarray`, and serve code that is generic over its floats.

use super::{OptionalPrecision, Tiered};
use crate::precision::Precision;
use crate::run::Real;

impl<T: Real, P: Precision, Q: OptionalPrecision> ndarray::ScalarOperand for Tiered<T, P, Q> {}

#[cfg(feature = "std")]
impl<T: Real + ndarray::NdFloat, P: Precision, Q: OptionalPrecision> ndarray::NdFloat
    for Tiered<T, P, Q>
{
}
