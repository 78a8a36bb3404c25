//! The functions of `f32` and `f64` in integers, for chips that lack the float format a tier needs.
//!
//! There each float operation is a library call that unpacks, works and rounds. These functions
//! unpack once, reduce and evaluate in the narrowest words that hold the precision, and round once.
//! They keep the same contract, though not the same bits, as the float kernels. The reduction is
//! exact at every size, so `Within` is served as `Radians` is.
//!
//! A debug build calls the kernels, and so holds one copy of each.
//!
//! `tools/tables/integer_bounds.py` follows their errors step by step.

pub mod arithmetic;
mod binary;
mod choice;
mod forward;
mod inverse;
mod polynomial;
mod reduction;
mod scaled;
#[cfg(feature = "fixed")]
mod steps;
mod word;

pub use self::binary::Binary;
use self::choice::{Choice, Family, conversion};
#[cfg(feature = "_internals")]
pub use self::choice::{noises, rungs};
#[cfg(feature = "fixed")]
pub use self::steps::Steps;
use crate::domain::Domain;
use crate::precision::Precision;

/// Calls a kernel in the width of word that `P` needs. A closure cannot be generic over that.
macro_rules! run {
    ($kernel:path, $family:ident, $($argument:expr),+) => {
        match const { Family::$family.choose::<F>(P::TENTHS) } {
            Choice::Narrow(p) => $kernel(p, const { conversion(D::UNIT) }, $($argument),+),
            Choice::Wide(p) => $kernel(p, const { conversion(D::UNIT) }, $($argument),+),
        }
    };
}

/// The sine.
#[inline(always)]
pub fn sin<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    sin_cos::<P, D, F>(x).0
}

/// The cosine.
#[inline(always)]
pub fn cos<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    sin_cos::<P, D, F>(x).1
}

/// The sine and the cosine.
#[inline(always)]
pub fn sin_cos<P: Precision, D: Domain, F: Binary>(x: F) -> (F, F) {
    run!(forward::sin_cos, Sine, x)
}

/// The sine over the angle in radians.
#[inline(always)]
pub fn sinc<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(forward::sinc, CardinalSine, x)
}

/// The same angle within half a turn of zero, at any precision.
#[inline(always)]
pub fn wrap<D: Domain, F: Binary>(x: F) -> F {
    const { conversion(D::UNIT) }.wrap(x)
}

/// The tangent.
#[inline(always)]
pub fn tan<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(forward::tan, Tangent, x)
}

/// The arcsine.
#[inline(always)]
pub fn asin<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(inverse::asin, Arcsine, x)
}

/// The arccosine.
#[inline(always)]
pub fn acos<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(inverse::acos, Arcsine, x)
}

/// The arctangent.
#[inline(always)]
pub fn atan<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    atan2::<P, D, F>(x, F::join(F::Bits::from(0), F::ONE))
}

/// The angle of the point (x, y).
#[inline(always)]
pub fn atan2<P: Precision, D: Domain, F: Binary>(y: F, x: F) -> F {
    run!(inverse::atan2, Arctangent, y, x)
}
