//! The contract's bound for each function, as a constant.
//!
//! These are the promises, not the tables' tighter errors, so that a budget that builds for one
//! target and release builds for all.

use core::f64::consts::TAU;

use super::refusal::{check, check_floats};
use crate::budget::{Bound, RelativeBound};
use crate::domain::{Domain, Radians, Unit};
use crate::lanes::Format;
use crate::lanes::bits::{bias, fraction_bits};
use crate::plan::{Base, final_roundoff};
use crate::precision::Precision;
use crate::run::Real;

pub const fn promised<P: Precision, D: Domain, T: Real>() -> Bound {
    const { check::<P, D, T>(None) };
    Bound::new(P::MAX_ERROR)
}

/// For an angle of up to `turns`, in the domain's unit, with the final rounding of a widened `f32`.
pub const fn of_angle<P: Precision, D: Domain, T: Real>(turns: f64) -> Bound {
    let approximation = match D::UNIT {
        Unit::Radian => promised::<P, D, T>(),
        unit => promised::<P, D, T>().times((unit.per_turn() / TAU).next_up()),
    };
    // Half an ulp is the roundoff times the greatest power of two below the result.
    let largest = (D::UNIT.per_turn() * turns).next_down();
    let binade = f64::from_bits(largest.to_bits() & f64::INFINITY.to_bits());
    approximation.plus(Bound::new(final_roundoff::<T>(P::TENTHS) * binade))
}

/// `Wrap` is exact in turns and degrees.
pub const fn around_the_circle<P: Precision, D: Domain, T: Real>() -> Bound {
    match D::UNIT {
        Unit::Radian => of_angle::<P, D, T>(0.5),
        _ => Bound::new(0.0),
    }
}

/// *e* times the result, and then the final rounding of a widened `f32`.
pub const fn with_rounding<P: Precision, T: Real>() -> Bound {
    let error = promised::<P, Radians, T>();
    let rounding = error
        .plus(Bound::new(1.0))
        .times(final_roundoff::<T>(P::TENTHS));
    error.plus(rounding)
}

/// For a function that only `f32` and `f64` have, and whose results are within ±1.
pub const fn within_one<P: Precision, T: Real>() -> Bound {
    const { check_floats::<P, T>() };
    with_rounding::<P, T>()
}

/// The same for results of any size.
pub const fn relative<P: Precision, T: Real>() -> RelativeBound {
    RelativeBound(within_one::<P, T>())
}

/// *e*, and two roundings of the greatest result, which is the least subnormal number's.
pub const fn of_logarithm<P: Precision, T: Real>(base: Base) -> Bound {
    const { check_floats::<P, T>() };
    let octaves = bias::<T::Format>() + fraction_bits::<T::Format>() as i32 - 1;
    let roundings =
        Bound::new(1.0 / T::Format::INTEGRAL).times((octaves as f64 * base.octave()).next_up());
    Bound::new(P::MAX_ERROR).plus(roundings)
}
