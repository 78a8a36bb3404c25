//! The second precision of a [`Tiered`](super::Tiered), which it may lack.

use core::fmt::Debug;

use crate::function::{Cbrt, Exp, Exp2, ExpM1, Hypot, Ln, Ln1p, Log2, Log10, Pow, Tanh};
use crate::precision::Precision;
use crate::run::Real;

/// What the `Q` of a [`Tiered`](super::Tiered) can be: any [`Precision`], or `()` for none. Sealed.
///
/// Only code that takes a `Tiered` of either kind needs to name it.
///
/// ```
/// use tiered_trig::{Digits32, Digits52, OptionalPrecision, Tiered};
///
/// fn octaves<Q: OptionalPrecision>(ratio: Tiered<f32, Digits52, Q>) -> f32 {
///     ratio.log2().get()
/// }
/// assert_eq!([octaves::<()>(8.0.into()), octaves::<Digits32>(8.0.into())], [3.0; 2]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a precision",
    label = "use `Digits<20>` to `Digits147`, or leave it out"
)]
pub trait OptionalPrecision: Exponentials + Copy + Debug + Default + Send + Sync + 'static {}

impl OptionalPrecision for () {}

#[diagnostic::do_not_recommend]
impl<Q: Precision> OptionalPrecision for Q {}

macro_rules! exponentials {
    ($($method:ident($($argument:ident),+) = $at_q:expr;)*) => {
        /// Each function at this precision. With none it is `own`, the float's: `num-traits` and
        /// `simba` may differ on that. The other is never compiled, so it links and refuses nothing.
        pub trait Exponentials {
            /// Itself, or `P` if it is none.
            type Or<P: Precision>: Precision;

            $(fn $method<T: Real>($($argument: T,)+ own: impl FnOnce() -> T) -> T;)*
        }

        impl Exponentials for () {
            type Or<P: Precision> = P;

            $(
                #[inline(always)]
                fn $method<T: Real>($($argument: T,)+ own: impl FnOnce() -> T) -> T {
                    _ = ($($argument),+);
                    own()
                }
            )*
        }

        impl<Q: Precision> Exponentials for Q {
            type Or<P: Precision> = Q;

            $(
                #[inline(always)]
                fn $method<T: Real>($($argument: T,)+ _: impl FnOnce() -> T) -> T {
                    $at_q
                }
            )*
        }
    };
}

exponentials! {
    exp(x) = Exp::<Q>::eval(x);
    exp2(x) = Exp2::<Q>::eval(x);
    exp_m1(x) = ExpM1::<Q>::eval(x);
    ln(x) = Ln::<Q>::eval(x);
    ln_1p(x) = Ln1p::<Q>::eval(x);
    log2(x) = Log2::<Q>::eval(x);
    log10(x) = Log10::<Q>::eval(x);
    log(x, base) = Log2::<Q>::eval(x) / Log2::<Q>::eval(base);
    tanh(x) = Tanh::<Q>::eval(x);
    powf(x, y) = Pow::<Q>::eval(x, y);
    hypot(x, y) = Hypot::<Q>::eval(x, y);
    cbrt(x) = Cbrt::<Q>::eval(x);
}
