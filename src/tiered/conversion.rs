//! To and from plain numbers and text, and into `eval`.

use core::fmt::{self, Debug, Display, LowerExp, UpperExp};
use core::str::FromStr;

use num_traits::{FromPrimitive, NumCast, ToPrimitive};

use super::{OptionalPrecision, Tiered};
use crate::algorithm::Algorithm;
use crate::precision::Precision;
use crate::run::{Apply, Operand, Real};

impl<T, P, Q> From<T> for Tiered<T, P, Q> {
    #[inline(always)]
    fn from(x: T) -> Self {
        Self::new(x)
    }
}

impl<P, Q> From<Tiered<f32, P, Q>> for f32 {
    #[inline(always)]
    fn from(x: Tiered<f32, P, Q>) -> Self {
        x.0
    }
}

impl<P, Q> From<Tiered<f32, P, Q>> for f64 {
    #[inline(always)]
    fn from(x: Tiered<f32, P, Q>) -> Self {
        x.0.into()
    }
}

impl<P, Q> From<Tiered<f64, P, Q>> for f64 {
    #[inline(always)]
    fn from(x: Tiered<f64, P, Q>) -> Self {
        x.0
    }
}

/// Every method, since the defaults go by way of a 64-bit integer.
macro_rules! primitives {
    ($($primitive:ident $from:ident $to:ident,)*) => {
        impl<T: FromPrimitive, P, Q> FromPrimitive for Tiered<T, P, Q> {$(
            #[inline(always)]
            fn $from(n: $primitive) -> Option<Self> {
                T::$from(n).map(Self::new)
            }
        )*}

        impl<T: ToPrimitive, P, Q> ToPrimitive for Tiered<T, P, Q> {$(
            #[inline(always)]
            fn $to(&self) -> Option<$primitive> {
                self.0.$to()
            }
        )*}
    };
}

primitives! {
    i8 from_i8 to_i8, i16 from_i16 to_i16, i32 from_i32 to_i32, i64 from_i64 to_i64,
    u8 from_u8 to_u8, u16 from_u16 to_u16, u32 from_u32 to_u32, u64 from_u64 to_u64,
    i128 from_i128 to_i128, isize from_isize to_isize, f32 from_f32 to_f32,
    u128 from_u128 to_u128, usize from_usize to_usize, f64 from_f64 to_f64,
}

impl<T: NumCast, P, Q> NumCast for Tiered<T, P, Q> {
    #[inline(always)]
    fn from<N: ToPrimitive>(n: N) -> Option<Self> {
        T::from(n).map(Self::new)
    }
}

macro_rules! formats {
    ($($trait:ident)*) => {$(
        impl<T: $trait, P, Q> $trait for Tiered<T, P, Q> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}

formats!(Debug Display LowerExp UpperExp);

impl<T: FromStr, P, Q> FromStr for Tiered<T, P, Q> {
    type Err = T::Err;

    fn from_str(text: &str) -> Result<Self, T::Err> {
        text.parse().map(Self::new)
    }
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Operand for Tiered<T, P, Q> {
    type Element = T;
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Apply<T> for Tiered<T, P, Q> {
    #[inline(always)]
    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        T::apply_to::<F, I, O>(arguments.map(Self::get)).map(Self::new)
    }

    #[inline(always)]
    fn visit_elements(operand: Self, visit: impl Fn(T)) {
        visit(operand.0);
    }
}
