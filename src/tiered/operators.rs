//! Arithmetic: by value and by reference, and with a plain float on either side.

use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::{OptionalPrecision, Tiered};
use crate::precision::Precision;
use crate::run::Real;

/// An operator between `$left` and `$right`, each by value and by reference.
macro_rules! binary {
    ($trait:ident $method:ident $(<$t:ident>)?, $left:ty, $right:ty => $float:ty) => {
        binary!(@ $trait $method $(<$t>)?, $left, $right => $float, [] []);
        binary!(@ $trait $method $(<$t>)?, $left, &$right => $float, [] [*]);
        binary!(@ $trait $method $(<$t>)?, &$left, $right => $float, [*] []);
        binary!(@ $trait $method $(<$t>)?, &$left, &$right => $float, [*] [*]);
    };
    (@ $trait:ident $method:ident $(<$t:ident>)?, $left:ty, $right:ty => $float:ty,
        [$($read_left:tt)?] [$($read_right:tt)?]) => {
        impl<$($t: Real,)? P: Precision, Q: OptionalPrecision> $trait<$right> for $left {
            type Output = Tiered<$float, P, Q>;

            #[inline(always)]
            fn $method(self, other: $right) -> Tiered<$float, P, Q> {
                let left: Tiered<$float, P, Q> = ($($read_left)? self).into();
                let right: Tiered<$float, P, Q> = ($($read_right)? other).into();
                Tiered::new(left.0.$method(right.0))
            }
        }
    };
}

macro_rules! assignment {
    ($trait:ident $method:ident $binary:ident $(<$t:ident>)?, $float:ty, $right:ty) => {
        impl<$($t: Real,)? P: Precision, Q: OptionalPrecision> $trait<$right> for Tiered<$float, P, Q> {
            #[inline(always)]
            fn $method(&mut self, other: $right) {
                *self = (*self).$binary(other);
            }
        }

        impl<$($t: Real,)? P: Precision, Q: OptionalPrecision> $trait<&$right> for Tiered<$float, P, Q> {
            #[inline(always)]
            fn $method(&mut self, other: &$right) {
                *self = (*self).$binary(*other);
            }
        }
    };
}

/// The rules of coherence let no generic `T` stand on the left, so the plain floats are named.
macro_rules! operators {
    ($($trait:ident $method:ident, $assign_trait:ident $assign:ident;)*) => {$(
        binary!($trait $method <T>, Tiered<T, P, Q>, Tiered<T, P, Q> => T);
        binary!($trait $method, Tiered<f32, P, Q>, f32 => f32);
        binary!($trait $method, Tiered<f64, P, Q>, f64 => f64);
        binary!($trait $method, f32, Tiered<f32, P, Q> => f32);
        binary!($trait $method, f64, Tiered<f64, P, Q> => f64);
        assignment!($assign_trait $assign $method <T>, T, Tiered<T, P, Q>);
        assignment!($assign_trait $assign $method, f32, f32);
        assignment!($assign_trait $assign $method, f64, f64);
    )*};
}

operators! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
    Mul mul, MulAssign mul_assign;
    Div div, DivAssign div_assign;
    Rem rem, RemAssign rem_assign;
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Neg for Tiered<T, P, Q> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.0)
    }
}

impl<T: Real, P: Precision, Q: OptionalPrecision> Neg for &Tiered<T, P, Q> {
    type Output = Tiered<T, P, Q>;

    #[inline(always)]
    fn neg(self) -> Tiered<T, P, Q> {
        -*self
    }
}

macro_rules! folds {
    ($($trait:ident $method:ident),*) => {$(
        impl<T: Real + $trait, P: Precision, Q: OptionalPrecision> $trait for Tiered<T, P, Q> {
            #[inline]
            fn $method<I: Iterator<Item = Self>>(numbers: I) -> Self {
                Self::new(numbers.map(Self::get).$method())
            }
        }

        impl<'a, T: Real + $trait, P: Precision, Q: OptionalPrecision> $trait<&'a Self> for Tiered<T, P, Q> {
            #[inline]
            fn $method<I: Iterator<Item = &'a Self>>(numbers: I) -> Self {
                numbers.copied().$method()
            }
        }
    )*};
}

folds!(Sum sum, Product product);
