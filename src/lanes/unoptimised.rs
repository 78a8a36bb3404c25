//! One `f32` or `f64` as lanes, for a build with no optimiser.
//!
//! There a function stores each of its arguments, inlined or not, and `core`'s are real calls. So
//! every operation here is one step on a concrete type. The bits are those of unfused [`Scalar`]s.
//!
//! [`Scalar`]: super::Scalar

use core::ops::{Add, Div, Mul, Sub};

use super::{Arithmetic, Lanes, Number, Scalar, Widen};

#[derive(Clone, Copy)]
pub struct Unoptimised<T>(pub T);

macro_rules! unoptimised {
    ($float:ident) => {
        impl Widen for Unoptimised<$float> {
            type Wide = Unoptimised<f64>;

            fn widen(self) -> Self::Wide {
                Unoptimised(self.0 as f64)
            }

            fn narrow(wide: Self::Wide) -> Self {
                Self(wide.0 as $float)
            }

            fn lane_by_lane(self, work: &impl Fn($float) -> [$float; 2]) -> [Self; 2] {
                let [first, second] = work(self.0);
                [Self(first), Self(second)]
            }
        }

        impl Arithmetic for Unoptimised<$float> {
            type Element = $float;
            type Mask = bool;
            const FUSED: bool = false;

            #[inline(always)]
            fn splat(self, value: $float) -> Self {
                Self(value)
            }

            #[inline(always)]
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                Self(self.0 * factor.0 + addend.0)
            }

            #[inline(always)]
            fn sqrt(self) -> Self {
                Self(<$float>::square_root_of(self.0))
            }

            #[inline(always)]
            fn abs(self) -> Self {
                Self(self.0.abs())
            }

            #[inline(always)]
            fn less(self, other: Self) -> bool {
                self.0 < other.0
            }

            #[inline(always)]
            fn equals(self, other: Self) -> bool {
                self.0 == other.0
            }

            #[inline(always)]
            fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
                if mask { if_true } else { if_false }
            }
        }

        impl Lanes for Unoptimised<$float> {
            const STAYS_NORMAL: bool = Scalar::<$float, false>::STAYS_NORMAL;
            const HAS_OWN_POLYNOMIAL: bool = true;

            #[inline(always)]
            fn any(mask: bool) -> bool {
                mask
            }

            #[inline(always)]
            fn is_beyond(self, limit: f64) -> bool {
                self.0 > limit as $float || self.0 < -limit as $float
            }

            #[inline(always)]
            fn constant(self, value: f64) -> Self {
                Self(value as $float)
            }

            #[inline(always)]
            fn at_most(self, bound: Self) -> Self {
                if bound.0 < self.0 { bound } else { self }
            }

            #[inline(always)]
            fn at_least(self, bound: Self) -> Self {
                if self.0 < bound.0 { bound } else { self }
            }


            #[inline(always)]
            fn clamp(self) -> Self {
                if self.0 > 1.0 { Self(1.0) } else if self.0 < -1.0 { Self(-1.0) } else { self }
            }

            #[inline(always)]
            fn is_odd(self) -> bool {
                self.0.to_bits() & 1 == 1
            }

            #[inline(always)]
            fn negated(self) -> Self {
                Self(-self.0)
            }

            #[inline(always)]
            fn times_sign_of(self, other: Self) -> Self {
                Self(self.0 * <$float>::copysign(1.0, other.0))
            }

            #[inline(always)]
            fn negated_if_odd(self, count: Self) -> Self {
                Self(self.0 * (1.0 - (count.0.to_bits() as u8 & 1) as $float * 2.0))
            }

            /// The kernels' Estrin's scheme, in the same order.
            fn own_polynomial(self, coefficients: &[$float]) -> Self {
                let z = self.0;
                let (mut rest, mut sum) = match (coefficients.len() & 3, coefficients) {
                    (1, &[ref lower @ .., c0]) => (lower, c0),
                    (2, &[ref lower @ .., c0, c1]) => (lower, c1 * z + c0),
                    (3, &[ref lower @ .., c0, c1, c2]) => (lower, c2 * (z * z) + (c1 * z + c0)),
                    (_, &[ref lower @ .., c0, c1, c2, c3]) => {
                        (lower, (c3 * z + c2) * (z * z) + (c1 * z + c0))
                    }
                    _ => return Self(0.0),
                };
                while let [ref lower @ .., c0, c1, c2, c3] = *rest {
                    sum = sum * ((z * z) * (z * z)) + ((c3 * z + c2) * (z * z) + (c1 * z + c0));
                    rest = lower;
                }
                Self(sum)
            }
        }

        unoptimised!($float: Add add +, Sub sub -, Mul mul *, Div div /);
    };
    ($float:ident: $($operator:ident $method:ident $symbol:tt),*) => {$(
        impl $operator for Unoptimised<$float> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0 $symbol other.0)
            }
        }
    )*};
}

unoptimised!(f32);
unoptimised!(f64);
