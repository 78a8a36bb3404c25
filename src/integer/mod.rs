//! The functions of `f32` and `f64` in integers, for chips that lack the float format a tier needs.
//!
//! There each float operation is a library call that unpacks, works and rounds. These functions
//! unpack once, reduce and evaluate in the narrowest words that hold the precision, and round once.
//! They keep the same contract, though not the same bits, as the float kernels. The reduction is
//! exact at every size, so `Within` is served as `Radians` is.
//!
//! A debug build calls the kernels and their longer steps, and so holds one copy of each.
//!
//! `tools/tables/integer_bounds.py` and `integer_power_bounds.py` follow their
//! errors step by step.

pub mod arithmetic;
mod binary;
mod choice;
mod exponential;
mod forward;
mod hypotenuse;
mod inverse;
mod logarithm;
mod near_zero;
mod polynomial;
mod power;
mod reduction;
mod roots;
mod scaled;
#[cfg(feature = "fixed")]
mod steps;
mod word;

pub use self::binary::Binary;
use self::choice::{Family, conversion, is_hypot_narrow};
#[cfg(feature = "_internals")]
pub use self::choice::{noises, rungs};
pub use self::roots::{cbrt, inv_sqrt, sqrt};
#[cfg(feature = "fixed")]
pub use self::steps::Steps;
use crate::domain::Domain;
use crate::precision::Precision;
use crate::table::integer::exponentials::{GROWTH, HYPERBOLIC_TANGENT, LOG2_10, LOG2_E};
use crate::table::integer::logarithms::{BINARY, DECIMAL, NATURAL};

/// Calls a kernel in the width of word that `P` needs. A closure cannot be generic over that.
macro_rules! run {
    ($kernel:path, $family:expr, $($argument:expr),+) => {
        if const { $family.is_narrow::<F>(P::TENTHS) } {
            $kernel(const { $family.narrow::<F>(P::TENTHS) }, $($argument),+)
        } else {
            $kernel(const { $family.wide::<F>(P::TENTHS) }, $($argument),+)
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
    run!(
        forward::sin_cos,
        Family::Sine,
        const { Family::Sine.flat_bits::<F>(P::TENTHS, D::UNIT) },
        const { conversion(D::UNIT) },
        x
    )
}

/// The sine over the angle in radians.
#[inline(always)]
pub fn sinc<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(
        forward::sinc,
        Family::CardinalSine,
        const { conversion(D::UNIT) },
        x
    )
}

/// The same angle within half a turn of zero, at any precision.
#[inline(always)]
pub fn wrap<D: Domain, F: Binary>(x: F) -> F {
    const { conversion(D::UNIT) }.wrap(x)
}

/// The tangent.
#[inline(always)]
pub fn tan<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(
        forward::tan,
        Family::Tangent,
        const { conversion(D::UNIT) },
        x
    )
}

/// The arcsine.
#[inline(always)]
pub fn asin<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(
        inverse::asin,
        Family::Arcsine,
        const { conversion(D::UNIT) },
        x
    )
}

/// The arccosine.
#[inline(always)]
pub fn acos<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    run!(
        inverse::acos,
        Family::Arcsine,
        const { conversion(D::UNIT) },
        x
    )
}

/// The arctangent.
#[inline(always)]
pub fn atan<P: Precision, D: Domain, F: Binary>(x: F) -> F {
    atan2::<P, D, F>(x, F::join(F::Bits::from(0), F::ONE))
}

/// The angle of the point (x, y).
#[inline(always)]
pub fn atan2<P: Precision, D: Domain, F: Binary>(y: F, x: F) -> F {
    run!(
        inverse::atan2,
        Family::Arctangent,
        const { conversion(D::UNIT) },
        y,
        x
    )
}

/// eˣ.
#[inline(always)]
pub fn exp<P: Precision, F: Binary>(x: F) -> F {
    let linear_bits = const { Family::Exponential.linear_bits::<F>(P::TENTHS) };
    run!(
        exponential::exp,
        Family::Exponential,
        linear_bits,
        Some(LOG2_E),
        x
    )
}

/// 2ˣ.
#[inline(always)]
pub fn exp2<P: Precision, F: Binary>(x: F) -> F {
    let linear_bits = const { Family::Exponential.linear_bits::<F>(P::TENTHS) };
    run!(exponential::exp, Family::Exponential, linear_bits, None, x)
}

/// 10ˣ.
#[inline(always)]
pub fn exp10<P: Precision, F: Binary>(x: F) -> F {
    let linear_bits = const { Family::Exponential.linear_bits::<F>(P::TENTHS) };
    run!(
        exponential::exp,
        Family::Exponential,
        linear_bits,
        Some(LOG2_10),
        x
    )
}

/// The natural logarithm.
#[inline(always)]
pub fn ln<P: Precision, F: Binary>(x: F) -> F {
    run!(logarithm::log, Family::Logarithm(NATURAL), NATURAL, x)
}

/// The logarithm to base 2.
#[inline(always)]
pub fn log2<P: Precision, F: Binary>(x: F) -> F {
    run!(logarithm::log, Family::Logarithm(BINARY), BINARY, x)
}

/// The logarithm to base 10.
#[inline(always)]
pub fn log10<P: Precision, F: Binary>(x: F) -> F {
    run!(logarithm::log, Family::Logarithm(DECIMAL), DECIMAL, x)
}

/// eˣ − 1.
#[inline(always)]
pub fn exp_m1<P: Precision, F: Binary>(x: F) -> F {
    run!(near_zero::exp_m1, Family::Own(GROWTH), x)
}

/// ln(1 + x).
#[inline(always)]
pub fn ln_1p<P: Precision, F: Binary>(x: F) -> F {
    run!(near_zero::ln_1p, Family::Beyond(NATURAL.ladder), x)
}

/// The hyperbolic tangent.
#[inline(always)]
pub fn tanh<P: Precision, F: Binary>(x: F) -> F {
    run!(exponential::tanh, Family::Own(HYPERBOLIC_TANGENT), x)
}

/// x to the power y.
#[inline(always)]
pub fn pow<P: Precision, F: Binary>(x: F, y: F) -> F {
    let linear_bits = const { Family::PowerExponential.linear_bits::<F>(P::TENTHS) };
    if const { Family::PowerExponential.is_narrow::<F>(P::TENTHS) } {
        let drop = const { Family::PowerExponential.narrow::<F>(P::TENTHS) };
        run!(power::pow, Family::PowerLogarithm, drop, linear_bits, x, y)
    } else {
        let drop = const { Family::PowerExponential.wide::<F>(P::TENTHS) };
        run!(power::pow, Family::PowerLogarithm, drop, linear_bits, x, y)
    }
}

/// √(x² + y²).
#[inline(always)]
pub fn hypot<P: Precision, F: Binary>(x: F, y: F) -> F {
    if const { is_hypot_narrow::<F>(P::TENTHS) } {
        hypotenuse::hypot::<F, u32>(x, y)
    } else {
        hypotenuse::hypot::<F, u64>(x, y)
    }
}
