//! Lets a [`Tiered`] stand beside an array of `ndarray`, and serve code that is generic over its floats.

use super::Tiered;
use crate::precision::Precision;
use crate::run::Real;

impl<T: Real, P: Precision> ndarray::ScalarOperand for Tiered<T, P> {}

#[cfg(feature = "std")]
impl<T: Real + ndarray::NdFloat, P: Precision> ndarray::NdFloat for Tiered<T, P> {}
