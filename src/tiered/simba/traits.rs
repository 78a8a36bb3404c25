// `RealField` and its supertraits, for whichever version the including module calls `simba`.

use simba::scalar::{ComplexField, Field, RealField, SubsetOf, SupersetOf};
use simba::simd::{PrimitiveSimdValue, SimdValue};

use crate::precision::Precision;
use crate::run::Real;
use crate::tiered::forward::{at_q, constants, tiered};
use crate::tiered::{OptionalPrecision, Tiered};

/// Functions of the trait `$source` that give a number, and are `T`'s own.
macro_rules! plain {
    ($source:ident: $($method:ident($($argument:ident)*))*) => {$(
        #[inline(always)]
        fn $method(self $(, $argument: Self)*) -> Self {
            Self::new($source::$method(self.0 $(, $argument.0)*))
        }
    )*};
}

impl<T: Real + RealField, P: Precision, Q: OptionalPrecision> ComplexField for Tiered<T, P, Q> {
    type RealField = Self;

    tiered!(sin() -> Self, cos() -> Self, sin_cos() -> (Self, Self), tan() -> Self,
        asin() -> Self, acos() -> Self, atan() -> Self, sqrt() -> Self);
    plain!(ComplexField: real() imaginary() modulus() modulus_squared() argument() norm1()
        conjugate() scale(factor) unscale(factor) signum() abs() recip() mul_add(a b)
        floor() ceil() round() trunc() fract()
        sinh() cosh() asinh() acosh() atanh());
    at_q!(ComplexField);

    #[inline(always)]
    fn powc(self, n: Self) -> Self {
        Self::new(Q::powf(self.0, n.0, || self.0.powc(n.0)))
    }

    #[inline(always)]
    fn from_real(re: Self) -> Self {
        re
    }

    #[inline(always)]
    fn to_exp(self) -> (Self, Self) {
        let (modulus, sign) = self.0.to_exp();
        (Self::new(modulus), Self::new(sign))
    }

    #[inline(always)]
    fn powi(self, n: i32) -> Self {
        Self::new(ComplexField::powi(self.0, n))
    }

    #[inline(always)]
    fn try_sqrt(self) -> Option<Self> {
        (self.0 >= T::zero()).then(|| self.sqrt())
    }

    #[inline(always)]
    fn is_finite(&self) -> bool {
        ComplexField::is_finite(&self.0)
    }
}

impl<T: Real + RealField, P: Precision, Q: OptionalPrecision> RealField for Tiered<T, P, Q> {
    tiered!(atan2(x) -> Self);
    plain!(RealField: copysign(sign) min(other) max(other) clamp(min max));
    constants!(RealField: pi two_pi frac_pi_2 frac_pi_3 frac_pi_4 frac_pi_6 frac_pi_8 frac_1_pi
        frac_2_pi frac_2_sqrt_pi e log2_e log10_e ln_2 ln_10);

    #[inline(always)]
    fn is_sign_positive(&self) -> bool {
        RealField::is_sign_positive(&self.0)
    }

    #[inline(always)]
    fn is_sign_negative(&self) -> bool {
        RealField::is_sign_negative(&self.0)
    }

    fn min_value() -> Option<Self> {
        <T as RealField>::min_value().map(Self::new)
    }

    fn max_value() -> Option<Self> {
        <T as RealField>::max_value().map(Self::new)
    }
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Field for Tiered<T, P, Q> {}

impl<T: Real, P: Precision, Q: OptionalPrecision> PrimitiveSimdValue for Tiered<T, P, Q> {}

/// A vector of one lane.
#[allow(
    unsafe_code,
    reason = "the trait declares two methods unsafe, and their bodies are safe"
)]
impl<T: Real, P: Precision, Q: OptionalPrecision> SimdValue for Tiered<T, P, Q> {
    const LANES: usize = 1;
    type Element = Self;
    type SimdBool = bool;

    fn splat(x: Self) -> Self {
        x
    }

    fn extract(&self, _lane: usize) -> Self {
        *self
    }

    unsafe fn extract_unchecked(&self, _lane: usize) -> Self {
        *self
    }

    fn replace(&mut self, _lane: usize, x: Self) {
        *self = x;
    }

    unsafe fn replace_unchecked(&mut self, _lane: usize, x: Self) {
        *self = x;
    }

    fn select(self, is_chosen: bool, other: Self) -> Self {
        if is_chosen { self } else { other }
    }
}

/// A cast from `$from` to `$to`, which is the cast between their plain numbers `$a` and `$b`.
macro_rules! cast {
    (<$($parameter:ident),*> $from:ty [$a:ty] => $to:ty [$b:ty]) => {
        impl<$($parameter),*> SubsetOf<$to> for $from
        where
            $b: SupersetOf<$a>,
        {
            fn to_superset(&self) -> $to {
                <$b as SupersetOf<$a>>::from_subset(self.plain()).into()
            }

            fn from_superset_unchecked(x: &$to) -> Self {
                <$b as SupersetOf<$a>>::to_subset_unchecked(x.plain()).into()
            }

            fn is_in_subset(x: &$to) -> bool {
                <$b as SupersetOf<$a>>::is_in_subset(x.plain())
            }
        }
    };
    ($($number:ident)*) => {$(
        impl Plain<Self> for $number {
            fn plain(&self) -> &Self {
                self
            }
        }

        cast!(<T, P, Q> $number [$number] => Tiered<T, P, Q> [T]);
    )*};
}

/// Reads either side of a cast.
trait Plain<T> {
    fn plain(&self) -> &T;
}

impl<T, P, Q> Plain<T> for Tiered<T, P, Q> {
    fn plain(&self) -> &T {
        &self.0
    }
}

cast!(f32 f64 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
cast!(<T, P, Q> Tiered<T, P, Q> [T] => f32 [f32]);
cast!(<T, P, Q> Tiered<T, P, Q> [T] => f64 [f64]);
cast!(<T, P, Q, U, R, S> Tiered<T, P, Q> [T] => Tiered<U, R, S> [U]);
