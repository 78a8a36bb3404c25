//! The methods of `std`'s floats that values have beside those of `Value`.

use core::marker::PhantomData;

use num_traits::{Float, One as _};

use crate::lanes::{Block, Number};
use crate::run::Real;
use crate::run::batch::Batch;
use crate::run::inference::Accepts;

/// Seals `Value`, and leads to its arithmetic.
pub trait Grouped: Copy {
    type Group: Block;
    /// The element, under a name that generic code cannot resolve. See `StillArithmetic`.
    type SameElement;

    fn from_group(group: Self::Group) -> Self;
    fn into_group(value: Self) -> Self::Group;
}

impl<T: Real> Grouped for T {
    type Group = T;
    type SameElement = T;

    #[inline(always)]
    fn from_group(group: T) -> T {
        group
    }

    #[inline(always)]
    fn into_group(value: T) -> T {
        value
    }
}

impl<T: Copy, G: Block, const N: usize> Grouped for Batch<T, G, N> {
    type Group = G;
    type SameElement = T;

    #[inline(always)]
    fn from_group(group: G) -> Self {
        Self(group, PhantomData)
    }

    #[inline(always)]
    fn into_group(value: Self) -> G {
        value.0
    }
}

/// Generic code reaches these through a supertrait, and a formula as a batch's own. So no import
/// puts them on a plain float, where `Float` has the same names. They take `&self`, so that a
/// method of the user's own by the same name comes first.
macro_rules! float_methods {
    ($($visibility:ident)?) => {
        /// The nearest integer, with halves away from zero.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn round(&self) -> Self {
            Self::from_group(round(Self::into_group(*self)))
        }

        /// The whole part: the nearest integer towards zero.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn trunc(&self) -> Self {
            Self::from_group(truncated(Self::into_group(*self)))
        }

        /// The least integer that is not below it.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn ceil(&self) -> Self {
            Self::from_group(-(-Self::into_group(*self)).floor())
        }

        /// ±1 with the sign of `self`, of a zero too. NaN stays.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn signum(&self) -> Self {
            Self::from_group(signum(Self::into_group(*self)))
        }

        /// What is left after the whole part. It has the sign of `self`.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn fract(&self) -> Self {
            let x = Self::into_group(*self);
            Self::from_group(x - truncated(x))
        }

        /// The magnitude of `self`, with the sign of a value or a plain number.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn copysign<A>(&self, sign: A) -> Self
        where
            Self: Accepts<A>,
        {
            let sign = Self::into_group(Self::accept(*self, sign));
            Self::from_group(Self::into_group(*self).copysign(sign))
        }

        /// 1/self.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn recip(&self) -> Self {
            Self::from_group(power(Self::into_group(*self), -1))
        }

        /// selfⁿ, by repeated squaring.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn powi(&self, n: i32) -> Self {
            Self::from_group(power(Self::into_group(*self), n))
        }

        /// From degrees.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn to_radians(&self) -> Self {
            Self::from_group(scaled(Self::into_group(*self), Float::to_radians))
        }

        /// From radians.
        #[inline(always)]
        #[must_use]
        $($visibility)? fn to_degrees(&self) -> Self {
            Self::from_group(scaled(Self::into_group(*self), Float::to_degrees))
        }
    };
}

pub trait FloatMethods: Grouped {
    float_methods!();
}

impl<V: Grouped> FloatMethods for V {}

impl<T: Copy, G: Block, const N: usize> Batch<T, G, N> {
    float_methods!(pub);
}

#[inline(always)]
fn truncated<V: Block>(x: V) -> V {
    x.abs().floor().copysign(x)
}

#[inline(always)]
fn signum<V: Block>(x: V) -> V {
    V::select(x.equals(x), x.splat(V::Element::one()).copysign(x), x)
}

/// Adding ½ first would round, and carry from just under a half.
#[inline(always)]
fn round<V: Block>(x: V) -> V {
    let (one, a) = (x.splat(V::Element::one()), x.abs());
    let (whole, half) = (a.floor(), one / (one + one));
    V::select(half.less_or_equal(a - whole), whole + one, whole).copysign(x)
}

#[inline(always)]
fn power<V: Block>(x: V, n: i32) -> V {
    let one = x.splat(V::Element::one());
    let (mut square, mut product, mut bits) = (x, one, n.unsigned_abs());
    loop {
        if bits % 2 == 1 {
            product = product * square;
        }
        bits /= 2;
        if bits == 0 {
            return if n < 0 { one / product } else { product };
        }
        square = square * square;
    }
}

/// A change of unit is one product, by what it makes of 1.
#[inline(always)]
fn scaled<T: Number, V: Block<Element = T>>(x: V, convert: impl Fn(T) -> T) -> V {
    x * x.splat(convert(T::one()))
}
