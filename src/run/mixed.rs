//! A plain number on the right of a formula's value, by either name of its type.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Sub};

use super::batch::Batch;
use super::inference::Accepts;
use super::real::Element;
use super::same::Same;
use crate::lanes::Block;

#[diagnostic::do_not_recommend]
impl<T: Same<E>, E: Element, G: Block<Element = T>, const N: usize> Accepts<E> for Batch<T, G, N> {
    #[inline(always)]
    fn accept(like: Self, other: E) -> Self {
        Self(like.0.splat(T::same_as(other)), PhantomData)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Same<E>, E: Element, G: Block<Element = T>, const N: usize> $operator<E>
            for Batch<T, G, N>
        {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: E) -> Self {
                Self(self.0.$method(self.0.splat(T::same_as(other))), PhantomData)
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);
