//! What the functions from one number to one number have in common.

use crate::run::Operand;

pub type Number<T> = <T as Operand>::Element;

/// They differ only in their algorithm, their refusals and their bound. Types of their own, rather than
/// aliases of one generic type, give each a page of documentation and a plain name in error messages.
macro_rules! function {
    ($(#[$doc:meta])* $name:ident<P $(, $D:ident)?> = $algorithm:ty, $by_std:literal,
        $check:expr, $kind:ident = $bound:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name<P: Precision $(, $D = Radians)?>(PhantomData<(P, $($D)?)>);

        impl<P: Precision $(, $D: Domain)?> $name<P $(, $D)?> {
            /// The function of one value, or of each lane of an [array or vector](Operand).
            ///
            /// ```
            #[doc = concat!("# use tiered_trig::{", stringify!($name), ", Digits73};")]
            /// let x = 0.5_f64;
            #[doc = concat!("let y = ", stringify!($name), "::<Digits73>::eval(x);")]
            #[doc = concat!("assert!((y / (", $by_std, ") - 1.0).abs() < 1e-7);")]
            /// ```
            #[inline(always)]
            #[must_use]
            pub fn eval<T: Operand>(x: T) -> T {
                const { $check };
                check_promise::<$algorithm, T, 1>(x);
                T::apply_to::<$algorithm, 1, 1>([x])[0]
            }

            /// The function of each of `xs`, into `out`, on the widest vectors at hand.
            ///
            /// # Panics
            ///
            /// If the lengths differ, before anything is written.
            ///
            /// ```
            #[doc = concat!("# use tiered_trig::{", stringify!($name), ", Digits52};")]
            /// let (x, mut out) = (0.3_f32, [0.0; 3]);
            #[doc = concat!(stringify!($name), "::<Digits52>::eval_slice(&[0.1, 0.2, x], &mut out);")]
            #[doc = concat!("assert!((out[2] / (", $by_std, ") - 1.0).abs() < 1e-5);")]
            /// ```
            #[inline]
            #[track_caller]
            pub fn eval_slice<T: Element>(xs: &[T], out: &mut [T]) {
                const { $check };
                eval_all::<$algorithm, _, _, 1, 1>(Apart::new([xs], [out]));
            }

            /// Replaces each of `xs` by its function, with the results of
            /// [`eval_slice`](Self::eval_slice).
            #[inline]
            pub fn eval_in_place<T: Element>(xs: &mut [T]) {
                const { $check };
                eval_all::<$algorithm, _, _, 1, 1>(InPlace::new([], [xs]));
            }

            /// The greatest error in `T`, in the result's unit, with every rounding that the contract
            /// allows: absolute as a [`Bound`], and relative as a [`RelativeBound`]. A subnormal result
            /// may be one step further off.
            #[must_use]
            pub const fn bound<T: Real>() -> $kind {
                $bound
            }
        }
    };
}

pub(super) use function;
