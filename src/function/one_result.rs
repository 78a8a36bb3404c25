//! The entry points of each function that has one result.

use crate::run::Operand;

pub type Number<T> = <T as Operand>::Element;

/// They differ only in their arguments, algorithm, refusals and bound. Types of their own, rather than
/// aliases of one generic type, give each a page of documentation and a plain name in error messages.
macro_rules! function {
    ($(#[$doc:meta])* $name:ident<P $(, $D:ident)?> = $($rest:tt)*) => {
        function!($(#[$doc])* $name<P $(, $D)?>(x in xs) 1 = $($rest)*);
    };
    ($(#[$doc:meta])* $name:ident<P $(, $D:ident)?>($x:ident in $xs:ident $(, $y:ident: $Y:ty, in $ys:ident)?)
        $arity:literal = $algorithm:ty, $by_std:literal, $check:expr, $kind:ident = $bound:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name<P: Precision $(, $D = Radians)?>(PhantomData<(P, $($D)?)>);

        impl<P: Precision $(, $D: Domain)?> $name<P $(, $D)?> {
            /// The function of single numbers, or of each lane of [arrays or vectors](Operand).
            ///
            /// ```
            #[doc = concat!("# use tiered_trig::{", stringify!($name), ", Digits73};")]
            #[doc = concat!("let ", stringify!($x), " = 0.5_f64;" $(, "\nlet ", stringify!($y), " = 3.0;")?)]
            #[doc = concat!("let result = ", stringify!($name), "::<Digits73>::eval", stringify!(($x $(, $y)?)), ";")]
            #[doc = concat!("assert!((result / (", $by_std, ") - 1.0).abs() < 1e-7);")]
            /// ```
            #[inline(always)]
            #[must_use]
            pub fn eval<T: Operand>($x: T $(, $y: $Y)?) -> T {
                const { $check };
                check_promise::<$algorithm, T, $arity, 1>($x);
                T::apply_to::<$algorithm, $arity, 1>([$x $(, Exponent::like($x, $y))?])[0]
            }

            /// The function at each position of the slices, into `out`, on the widest vectors at hand.
            ///
            /// # Panics
            ///
            /// If the lengths differ, before anything is written.
            ///
            /// ```
            #[doc = concat!("# use tiered_trig::{", stringify!($name), ", Digits52};")]
            #[doc = concat!("let (", stringify!($x), ", mut out) = (0.3_f32, [0.0; 3]);" $(, "\nlet ", stringify!($y), " = 3.0;")?)]
            #[doc = concat!(stringify!($name), "::<Digits52>::eval_slice", stringify!((&[0.1, 0.2, $x], $(&[$y; 3],)? &mut out)), ";")]
            #[doc = concat!("assert!((out[2] / (", $by_std, ") - 1.0).abs() < 1e-5);")]
            /// ```
            #[inline]
            #[track_caller]
            pub fn eval_slice<T: Element>($xs: &[T], $($ys: &[T],)? out: &mut [T]) {
                const { $check };
                eval_all::<$algorithm, _, _, $arity, 1>(Apart::new([$xs $(, $ys)?], [out]));
            }

            /// As [`eval_slice`](Self::eval_slice), with the results in place of the first argument.
            $(
                #[doc = concat!("# Panics\n\nIf `", stringify!($ys), "` has another length, before anything is written.")]
                #[track_caller]
            )?
            #[inline]
            pub fn eval_in_place<T: Element>($xs: &mut [T] $(, $ys: &[T])?) {
                const { $check };
                eval_all::<$algorithm, _, _, $arity, 1>(InPlace::new([$($ys)?], [$xs]));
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
