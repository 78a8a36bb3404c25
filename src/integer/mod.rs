//! The `f32` functions in integers, for targets with no floating-point unit.
//!
//! There each float operation is a library call that unpacks, works and rounds. These functions
//! unpack once, reduce and evaluate in 32-bit fractions, and round once. They keep the same
//! contract, though not the same bits, as the float kernels. The reduction is exact at every size,
//! so `Within` is served as `Radians` is.

mod arithmetic;
mod conversion;
mod forward;
mod inverse;
pub(crate) mod phase;
mod polynomial;
mod scaled;

use crate::domain::{Domain, Unit};
use crate::precision::Precision;
use crate::table::integer::single::{ARCSINE, ARCTANGENT, DEGREES, RADIANS, SINE, TANGENT, TURNS};
use crate::table::integer::{Conversion, Polynomial};

/// Whether `f32` takes this path. Under `reproducible` it must match the float kernels instead.
pub(crate) const IS_USED: bool = cfg!(all(soft_float, not(feature = "reproducible")));

/// Finer precisions go through `f64`. Their code still names these functions, in a dead branch.
const FINEST: u32 = 60;

const fn table(family: &[Polynomial], tenths: u32) -> Polynomial {
    Polynomial::cheapest(family, if tenths < FINEST { tenths } else { FINEST })
}

/// The terms of the table that `tenths` selects for: sin and cos, tan, asin and acos, atan and
/// atan2. No two tables of a function have the same length.
#[cfg(feature = "_internals")]
pub const fn terms(tenths: u32) -> [usize; 4] {
    [
        table(&SINE, tenths).higher.len() + 1,
        table(&TANGENT, tenths).higher.len() + 1,
        table(&ARCSINE, tenths).higher.len() + 1,
        table(&ARCTANGENT, tenths).higher.len() + 1,
    ]
}

const fn conversion<D: Domain>() -> Conversion {
    match D::UNIT {
        Unit::Radian => RADIANS,
        Unit::Turn => TURNS,
        Unit::Degree => DEGREES,
    }
}

/// The sine.
#[inline(always)]
pub fn sin<P: Precision, D: Domain>(x: f32) -> f32 {
    forward::sin(
        const { table(&SINE, P::TENTHS) },
        const { conversion::<D>() },
        x,
    )
}

/// The cosine.
#[inline(always)]
pub fn cos<P: Precision, D: Domain>(x: f32) -> f32 {
    forward::cos(
        const { table(&SINE, P::TENTHS) },
        const { conversion::<D>() },
        x,
    )
}

/// The sine and the cosine. The compiler shares their reduction.
#[inline(always)]
pub fn sin_cos<P: Precision, D: Domain>(x: f32) -> (f32, f32) {
    (sin::<P, D>(x), cos::<P, D>(x))
}

/// The tangent.
#[inline(always)]
pub fn tan<P: Precision, D: Domain>(x: f32) -> f32 {
    forward::tan(
        const { table(&TANGENT, P::TENTHS) },
        const { conversion::<D>() },
        x,
    )
}

/// The arcsine.
#[inline(always)]
pub fn asin<P: Precision, D: Domain>(x: f32) -> f32 {
    inverse::asin(
        const { table(&ARCSINE, P::TENTHS) },
        const { conversion::<D>() },
        x,
    )
}

/// The arccosine.
#[inline(always)]
pub fn acos<P: Precision, D: Domain>(x: f32) -> f32 {
    inverse::acos(
        const { table(&ARCSINE, P::TENTHS) },
        const { conversion::<D>() },
        x,
    )
}

/// The arctangent.
#[inline(always)]
pub fn atan<P: Precision, D: Domain>(x: f32) -> f32 {
    atan2::<P, D>(x, 1.0)
}

/// The angle of the point (x, y).
#[inline(always)]
pub fn atan2<P: Precision, D: Domain>(y: f32, x: f32) -> f32 {
    inverse::atan2(
        const { table(&ARCTANGENT, P::TENTHS) },
        const { conversion::<D>() },
        y,
        x,
    )
}
