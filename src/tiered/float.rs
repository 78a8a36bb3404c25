//! The methods of a float. Each is there without an import, as on `f32`, and through `num-traits`.

use core::cmp::Ordering;
use core::num::FpCategory;

use num_traits::float::{FloatCore, TotalOrder};
use num_traits::{Euclid, Float};

use super::forward::{at_q, tiered};
use super::{OptionalPrecision, Tiered};
use crate::function::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use crate::precision::Precision;
use crate::run::Real;

macro_rules! at_the_tier {
    ($($method:ident $function:ident),*) => {$(
        #[doc = concat!("[`", stringify!($function), "`] at `P`.")]
        #[inline(always)]
        #[must_use]
        pub fn $method(self) -> Self {
            Self::new($function::<P>::eval(self.0))
        }
    )*};
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Tiered<T, P, Q> {
    at_the_tier!(sin Sin, cos Cos, tan Tan, atan Atan);

    /// [`Asin`] at `P`. An argument at most 32·[`P::MAX_ERROR`](Precision::MAX_ERROR) beyond ±1
    /// counts as ±1, since the tier's own sines can push a library's result that far. If `Q`
    /// is the coarser, its error counts instead.
    #[inline(always)]
    #[must_use]
    pub fn asin(self) -> Self {
        Self::new(Asin::<P>::eval(self.without_overshoot()))
    }

    /// [`Acos`] at `P`. It forgives the same overshoot as [`asin`](Self::asin).
    ///
    /// ```
    /// # use tiered_trig::{Digits52, Tiered};
    /// assert_eq!(Tiered::<f32, Digits52>::new(1.0001).acos(), 0.0);
    /// assert!(Tiered::<f32, Digits52>::new(1.1).acos().is_nan());
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn acos(self) -> Self {
        Self::new(Acos::<P>::eval(self.without_overshoot()))
    }

    #[inline(always)]
    fn without_overshoot(self) -> T {
        if const { <Q::Or<P>>::TENTHS < P::TENTHS } {
            T::cut_overshoot::<Q::Or<P>>(self.0)
        } else {
            T::cut_overshoot::<P>(self.0)
        }
    }

    /// [`SinCos`] at `P`.
    #[inline(always)]
    #[must_use]
    pub fn sin_cos(self) -> (Self, Self) {
        let (sin, cos) = SinCos::<P>::eval(self.0);
        (Self::new(sin), Self::new(cos))
    }

    /// [`Atan2`] at `P`, of the point (`x`, `self`).
    #[inline(always)]
    #[must_use]
    pub fn atan2(self, x: Self) -> Self {
        Self::new(Atan2::<P>::eval(self.0, x.0))
    }

    /// The same number as `T`'s own `sqrt`. It takes the FPU's instruction on a Cortex-M or RISC-V
    /// that has one, where `libm` would compute it in software.
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self::new(T::square_root_of(self.0))
    }
}

/// Methods that are `T`'s, from the trait `$source`: those that give a number, and the others.
macro_rules! plain {
    ($visibility:vis $source:ident: $($method:ident($($argument:ident)*))*) => {$(
        #[doc = concat!("`T`'s own `", stringify!($method), "`.")]
        #[inline(always)]
        $visibility fn $method(self $(, $argument: Self)*) -> Self {
            Self::new($source::$method(self.0 $(, $argument.0)*))
        }
    )*};
    ($visibility:vis $source:ident -> $result:ty: $($method:ident)*) => {$(
        #[doc = concat!("`T`'s own `", stringify!($method), "`.")]
        #[inline(always)]
        $visibility fn $method(self) -> $result {
            $source::$method(self.0)
        }
    )*};
}

/// What `Float` and `FloatCore` share.
macro_rules! basics {
    ($visibility:vis $source:ident) => {
        plain!($visibility $source: floor() ceil() round() trunc() fract() abs() signum() recip()
            to_degrees() to_radians() min(other) max(other) clamp(min max));
        plain!($visibility $source -> bool: is_nan is_infinite is_finite is_normal is_subnormal
            is_sign_positive is_sign_negative);
        plain!($visibility $source -> FpCategory: classify);

        /// `T`'s own `powi`.
        #[inline(always)]
        $visibility fn powi(self, n: i32) -> Self {
            Self::new($source::powi(self.0, n))
        }
    };
}

/// What only `Float` has.
macro_rules! elementary {
    ($visibility:vis $source:ident) => {
        plain!($visibility $source: mul_add(a b) copysign(sign)
            sinh() cosh() asinh() acosh() atanh());
        at_q!($visibility $source);
    };
}

/// What the traits have and `f32` has not.
macro_rules! limits {
    ($source:ident) => {
        limits!($source: nan infinity neg_infinity neg_zero min_value min_positive_value max_value
            epsilon);
        plain!($source -> (u64, i16, i8): integer_decode);
    };
    ($source:ident: $($name:ident)*) => {$(
        #[inline(always)]
        fn $name() -> Self {
            Self::new($source::$name())
        }
    )*};
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Tiered<T, P, Q> {
    basics!(pub Float);
    elementary!(pub Float);
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Float for Tiered<T, P, Q> {
    tiered!(sin() -> Self, cos() -> Self, sin_cos() -> (Self, Self), tan() -> Self,
        asin() -> Self, acos() -> Self, atan() -> Self, atan2(x) -> Self, sqrt() -> Self);
    basics!(Float);
    elementary!(Float);
    limits!(Float);
    plain!(Float: abs_sub(other));
}

impl<T: Real + FloatCore, P: Precision, Q: OptionalPrecision> FloatCore for Tiered<T, P, Q> {
    basics!(FloatCore);
    limits!(FloatCore);
}

impl<T: Real + Euclid, P: Precision, Q: OptionalPrecision> Tiered<T, P, Q> {
    /// `T`'s own `div_euclid`.
    #[inline(always)]
    pub fn div_euclid(self, divisor: Self) -> Self {
        Euclid::div_euclid(&self, &divisor)
    }

    /// `T`'s own `rem_euclid`.
    #[inline(always)]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        Euclid::rem_euclid(&self, &divisor)
    }
}

impl<T: TotalOrder, P, Q> Tiered<T, P, Q> {
    /// `T`'s own `total_cmp`.
    #[inline(always)]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl<T: TotalOrder, P, Q> TotalOrder for Tiered<T, P, Q> {
    #[inline(always)]
    fn total_cmp(&self, other: &Self) -> Ordering {
        Self::total_cmp(self, other)
    }
}

/// What no trait gives.
macro_rules! of_the_primitive {
    ($float:ident $bits:ident: $($constant:ident)*) => {
        impl<P, Q> Tiered<$float, P, Q> {
            $(
                #[doc = concat!("[`", stringify!($float), "::", stringify!($constant), "`].")]
                pub const $constant: Self = Self::new($float::$constant);
            )*

            #[doc = concat!("[`", stringify!($float), "::to_bits`].")]
            #[inline(always)]
            pub const fn to_bits(self) -> $bits {
                self.0.to_bits()
            }

            #[doc = concat!("[`", stringify!($float), "::from_bits`].")]
            #[inline(always)]
            pub const fn from_bits(bits: $bits) -> Self {
                Self::new($float::from_bits(bits))
            }
        }
    };
}

of_the_primitive!(f32 u32: EPSILON MIN MIN_POSITIVE MAX NAN INFINITY NEG_INFINITY);
of_the_primitive!(f64 u64: EPSILON MIN MIN_POSITIVE MAX NAN INFINITY NEG_INFINITY);
