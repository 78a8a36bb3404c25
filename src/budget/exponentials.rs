//! The contract's bounds for the exponentials, the logarithms, tanh, pow and hypot.

use super::{Bound, RelativeBound};
use crate::function::refusal::check_floats;
use crate::function::{Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};
use crate::lanes::Format;
use crate::lanes::bits::{bias, fraction_bits};
use crate::plan::{Base, final_roundoff};
use crate::precision::Precision;
use crate::run::Real;

/// *e*, and then the final rounding of a widened `f32`.
const fn relative<P: Precision, T: Real>() -> Bound {
    const { check_floats::<P, T>() };
    let error = Bound::new(P::MAX_ERROR);
    let rounding = error
        .plus(Bound::new(1.0))
        .times(final_roundoff::<T>(P::TENTHS));
    error.plus(rounding)
}

/// *e*, and two roundings of the greatest result, which is the least subnormal number's.
const fn of_logarithm<P: Precision, T: Real>(base: Base) -> Bound {
    const { check_floats::<P, T>() };
    let octaves = bias::<T::Format>() + fraction_bits::<T::Format>() as i32 - 1;
    let roundings =
        Bound::new(1.0 / T::Format::INTEGRAL).times((octaves as f64 * base.octave()).next_up());
    Bound::new(P::MAX_ERROR).plus(roundings)
}

macro_rules! relative_bounds {
    ($($function:ident),*) => {$(
        impl<P: Precision> $function<P> {
            /// The greatest relative error in `T`, a final rounding to `f32` included. A subnormal
            /// result may be one step further off.
            #[must_use]
            pub const fn bound<T: Real>() -> RelativeBound {
                RelativeBound(relative::<P, T>())
            }
        }
    )*};
}

relative_bounds!(Exp, Exp2, Exp10, Pow, Hypot);

macro_rules! logarithm_bounds {
    ($($function:ident $base:ident),*) => {$(
        impl<P: Precision> $function<P> {
            /// The greatest absolute error in `T`. It includes two roundings of the greatest
            /// result, which at many digits outweigh *e*.
            #[must_use]
            pub const fn bound<T: Real>() -> Bound {
                of_logarithm::<P, T>(Base::$base)
            }
        }
    )*};
}

logarithm_bounds!(Ln E, Log2 Two, Log10 Ten);

impl<P: Precision> Tanh<P> {
    /// The greatest absolute error in `T`, a final rounding to `f32` included. It also bounds the
    /// relative error of a normal result.
    #[must_use]
    pub const fn bound<T: Real>() -> Bound {
        relative::<P, T>()
    }
}
