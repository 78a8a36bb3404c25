//! The traits of `num-traits` that generic code asks for beside `Float`. All are `T`'s own.

use num_traits::{
    Bounded, ConstOne, ConstZero, Euclid, Float, FloatConst, Inv, MulAdd, MulAddAssign, Num, One,
    Signed, Zero,
};

use super::forward::constants;
use super::{OptionalPrecision, Tiered};
use crate::precision::Precision;
use crate::run::Real;

impl<T: Real, P: Precision, Q: OptionalPrecision> Zero for Tiered<T, P, Q> {
    constants!(Zero: zero);

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<T: Real, P: Precision, Q: OptionalPrecision> One for Tiered<T, P, Q> {
    constants!(One: one);
}

impl<T: Real + ConstZero, P: Precision, Q: OptionalPrecision> ConstZero for Tiered<T, P, Q> {
    const ZERO: Self = Self::new(T::ZERO);
}

impl<T: Real + ConstOne, P: Precision, Q: OptionalPrecision> ConstOne for Tiered<T, P, Q> {
    const ONE: Self = Self::new(T::ONE);
}

impl<T: Real + Bounded, P: Precision, Q: OptionalPrecision> Bounded for Tiered<T, P, Q> {
    constants!(Bounded: min_value max_value);
}

impl<T: Real, P: Precision, Q: OptionalPrecision> FloatConst for Tiered<T, P, Q> {
    constants!(FloatConst: PI TAU FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 FRAC_1_PI
        FRAC_2_PI FRAC_2_SQRT_PI SQRT_2 FRAC_1_SQRT_2 E LN_2 LN_10 LOG2_E LOG2_10 LOG10_E LOG10_2);
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Num for Tiered<T, P, Q> {
    type FromStrRadixErr = T::FromStrRadixErr;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        T::from_str_radix(text, radix).map(Self::new)
    }
}

impl<T: Real + Signed, P: Precision, Q: OptionalPrecision> Signed for Tiered<T, P, Q> {
    #[inline(always)]
    fn abs(&self) -> Self {
        Self::new(Signed::abs(&self.0))
    }

    #[inline(always)]
    fn abs_sub(&self, other: &Self) -> Self {
        Self::new(Signed::abs_sub(&self.0, &other.0))
    }

    #[inline(always)]
    fn signum(&self) -> Self {
        Self::new(Signed::signum(&self.0))
    }

    #[inline(always)]
    fn is_positive(&self) -> bool {
        self.0.is_positive()
    }

    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.0.is_negative()
    }
}

impl<T: Real + Euclid, P: Precision, Q: OptionalPrecision> Euclid for Tiered<T, P, Q> {
    #[inline(always)]
    fn div_euclid(&self, divisor: &Self) -> Self {
        Self::new(self.0.div_euclid(&divisor.0))
    }

    #[inline(always)]
    fn rem_euclid(&self, divisor: &Self) -> Self {
        Self::new(self.0.rem_euclid(&divisor.0))
    }
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Inv for Tiered<T, P, Q> {
    type Output = Self;

    #[inline(always)]
    fn inv(self) -> Self {
        self.recip()
    }
}

impl<T: Real, P: Precision, Q: OptionalPrecision> MulAdd for Tiered<T, P, Q> {
    type Output = Self;

    #[inline(always)]
    fn mul_add(self, a: Self, b: Self) -> Self {
        Float::mul_add(self, a, b)
    }
}

impl<T: Real, P: Precision, Q: OptionalPrecision> MulAddAssign for Tiered<T, P, Q> {
    #[inline(always)]
    fn mul_add_assign(&mut self, a: Self, b: Self) {
        *self = Float::mul_add(*self, a, b);
    }
}
