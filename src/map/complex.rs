//! The arithmetic of complex records.
//!
//! Rust's rules let only `num-complex` give operators to two `Complex`es, and it gives them to those
//! of a [`Num`]. So a value is one. What that trait asks beyond arithmetic has no meaning for lanes,
//! and fails the build where it is used.

use core::convert::Infallible;
use core::ops::{Mul, Rem, RemAssign};

use num_complex::Complex;
use num_traits::{Num, One, Zero};

use crate::lanes::Block;
use crate::run::batch::Batch;

impl<T: Copy, G: Block<Element = T>, const N: usize> Mul<Complex<Self>> for Batch<T, G, N> {
    type Output = Complex<Self>;

    #[inline(always)]
    fn mul(self, z: Complex<Self>) -> Complex<Self> {
        Complex::new(self * z.re, self * z.im)
    }
}

const NO_CONSTANTS: &str = "a formula's value cannot come from nothing: write `x.splat(0.0)`";
const NO_SINGLE_ANSWER: &str = "a formula's value holds several elements, so a comparison has no \
                                single answer: write `x.equals(y).select(a, b)`";
const NO_REMAINDER: &str = "a formula's value has no `%`: write `x - y * (x / y).trunc()`";

/// A constant that names no generic type would be evaluated, and fail, even where nobody uses it.
const fn refuse<G>(reason: &str) -> Infallible {
    let _ = size_of::<G>();
    panic!("{}", reason)
}

#[doc(hidden)]
impl<T, G: Block<Element = T>, const N: usize> Num for Batch<T, G, N> {
    type FromStrRadixErr = ();

    fn from_str_radix(_: &str, _: u32) -> Result<Self, ()> {
        match const { refuse::<G>(NO_CONSTANTS) } {}
    }
}

#[doc(hidden)]
impl<T, G: Block<Element = T>, const N: usize> Zero for Batch<T, G, N> {
    fn zero() -> Self {
        match const { refuse::<G>(NO_CONSTANTS) } {}
    }

    fn is_zero(&self) -> bool {
        match const { refuse::<G>(NO_SINGLE_ANSWER) } {}
    }
}

#[doc(hidden)]
impl<T, G: Block<Element = T>, const N: usize> One for Batch<T, G, N> {
    fn one() -> Self {
        match const { refuse::<G>(NO_CONSTANTS) } {}
    }
}

#[doc(hidden)]
impl<T, G, const N: usize> PartialEq for Batch<T, G, N> {
    fn eq(&self, _: &Self) -> bool {
        match const { refuse::<G>(NO_SINGLE_ANSWER) } {}
    }
}

#[doc(hidden)]
impl<T, G, const N: usize> Rem for Batch<T, G, N> {
    type Output = Self;

    fn rem(self, _: Self) -> Self {
        match const { refuse::<G>(NO_REMAINDER) } {}
    }
}

#[doc(hidden)]
impl<T, G, const N: usize> RemAssign for Batch<T, G, N> {
    fn rem_assign(&mut self, _: Self) {
        match const { refuse::<G>(NO_REMAINDER) } {}
    }
}
