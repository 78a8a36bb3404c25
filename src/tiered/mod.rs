//! [`Tiered`]: a float that carries its precision.

mod conversion;
#[cfg(feature = "defmt")]
mod defmt;
mod exponentials;
mod float;
mod forward;
mod layout;
#[cfg(feature = "ndarray")]
mod ndarray;
mod number;
mod operators;
#[cfg(feature = "serde")]
mod serde;
#[cfg(any(feature = "simba", feature = "simba-0_9"))]
mod simba;
#[cfg(feature = "approx")]
mod tolerance;

use core::cmp::Ordering;
use core::marker::PhantomData;

use bytemuck::TransparentWrapper;

pub use self::exponentials::OptionalPrecision;

/// An `f32` or `f64` whose trigonometry runs at the precision `P`, for code that exists already.
///
/// `sin`, `cos`, `sin_cos`, `tan`, `asin`, `acos`, `atan` and `atan2` are [`Sin`](crate::Sin) and its
/// kin, in radians, but [`asin`](Self::asin) and `acos` forgive an argument just beyond ±1. All else is
/// `T`'s own, and so is the layout. It has `num-traits`' `Float` and the traits that go with it, so
/// libraries that are generic over a float take it as they are.
///
/// ```
/// use tiered_trig::num_traits::Float;
/// use tiered_trig::{Digits52, Sin, Tiered};
///
/// type Sample = Tiered<f32, Digits52>; // was: f32
///
/// // From a library that has never heard of this crate.
/// fn height<T: Float>(radius: T, angle: T) -> T {
///     radius * angle.sin()
/// }
///
/// let angle = 0.5 * Sample::new(2.0);
/// assert_eq!(angle.sin(), Sin::<Digits52>::eval(1.0_f32));
/// assert_eq!(format!("{:.3}", height(2.0.into(), angle)), "1.683");
/// ```
///
/// A second precision `Q` does the same for `exp`, `exp2`, `exp_m1`, the logarithms, `ln_1p`, `tanh`,
/// `powf`, `hypot` and `cbrt`, on `f32` and `f64`. Without it they stay `T`'s own.
///
/// ```
/// use tiered_trig::{Digits32, Digits52, Exp, Tiered};
///
/// assert_eq!(Tiered::<f32, Digits52, Digits32>::new(0.7).exp(), Exp::<Digits32>::eval(0.7_f32));
/// assert_eq!(Tiered::<f32, Digits52>::new(0.7).exp(), 0.7_f32.exp());
/// ```
///
/// A plain `T` goes on either side of an arithmetic operator, and on the right of a comparison. For
/// another domain or precision, pass the number to any `eval`.
///
/// With the feature `approx` it has that crate's traits. Their default tolerances are
/// [`P::MAX_ERROR`](crate::Precision::MAX_ERROR), or `Q`'s, or `T`'s epsilon: whichever is greatest.
///
/// The feature `simba` makes it a `RealField`, for `nalgebra` 0.35, whose tolerances stay `T`'s own.
/// `simba-0_9` does the same for `nalgebra` 0.34. The features `ndarray`, `serde` and `defmt` let those
/// crates take it as they take `T`.
///
/// Two precisions do not mix:
///
/// ```compile_fail,E0277
/// # use tiered_trig::{Digits32, Digits52, Tiered};
/// Tiered::<f32, Digits52>::new(1.0) + Tiered::<f32, Digits32>::new(1.0);
/// ```
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
pub struct Tiered<T, P, Q = ()>(T, PhantomData<(P, Q)>);

impl<T, P, Q> Tiered<T, P, Q> {
    /// The same number, with the precision attached.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, Tiered};
    /// const GAIN: Tiered<f32, Digits52> = Tiered::new(0.5);
    /// assert_eq!(GAIN.get(), 0.5);
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn new(x: T) -> Self {
        Self(x, PhantomData)
    }

    /// The plain number.
    #[inline(always)]
    #[must_use]
    pub const fn get(self) -> T
    where
        T: Copy,
    {
        self.0
    }

    /// A view of plain numbers as tiered ones. Nothing is copied.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, Tiered};
    /// let angles = Tiered::<f32, Digits52>::from_slice(&[0.0, 1.0]);
    /// assert_eq!(angles[0].cos(), 1.0);
    /// assert_eq!(Tiered::as_plain_slice(angles), [0.0, 1.0]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn from_slice(plain: &[T]) -> &[Self] {
        Self::wrap_slice(plain)
    }

    /// [`from_slice`](Self::from_slice), to write through.
    #[inline(always)]
    #[must_use]
    pub fn from_mut_slice(plain: &mut [T]) -> &mut [Self] {
        Self::wrap_slice_mut(plain)
    }

    /// A view of tiered numbers as plain ones. Nothing is copied.
    #[inline(always)]
    #[must_use]
    pub fn as_plain_slice(tiered: &[Self]) -> &[T] {
        Self::peel_slice(tiered)
    }

    /// [`as_plain_slice`](Self::as_plain_slice), to write through: the way to the vector loops.
    ///
    /// ```
    /// # use tiered_trig::{Cos, Digits52, Tiered};
    /// let mut samples = [Tiered::<f32, Digits52>::new(0.0); 64];
    /// Cos::<Digits52>::eval_in_place(Tiered::as_plain_mut_slice(&mut samples));
    /// assert_eq!(samples[63], 1.0);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn as_plain_mut_slice(tiered: &mut [Self]) -> &mut [T] {
        Self::peel_slice_mut(tiered)
    }
}

/// With itself and with a plain `T`. The reverse, `T` with `Tiered`, would give `f32` a second
/// `PartialEq`, and so break the inference of `x == y.into()` in every program that links this crate.
macro_rules! comparisons {
    ($other:ty, |$name:ident| $plain:expr) => {
        impl<T: PartialEq, P, Q> PartialEq<$other> for Tiered<T, P, Q> {
            #[inline(always)]
            fn eq(&self, $name: &$other) -> bool {
                self.0 == $plain
            }
        }

        impl<T: PartialOrd, P, Q> PartialOrd<$other> for Tiered<T, P, Q> {
            #[inline(always)]
            fn partial_cmp(&self, $name: &$other) -> Option<Ordering> {
                self.0.partial_cmp(&$plain)
            }

            // One instruction each, which the defaults are not.
            #[inline(always)]
            fn lt(&self, $name: &$other) -> bool {
                self.0 < $plain
            }

            #[inline(always)]
            fn le(&self, $name: &$other) -> bool {
                self.0 <= $plain
            }

            #[inline(always)]
            fn gt(&self, $name: &$other) -> bool {
                self.0 > $plain
            }

            #[inline(always)]
            fn ge(&self, $name: &$other) -> bool {
                self.0 >= $plain
            }
        }
    };
}

comparisons!(Self, |other| other.0);
comparisons!(T, |other| *other);
