//! [`Batch`]: the type of a formula's values.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::group::Group;
use super::level::InMemory;
use super::operators::{Accepts, LeftOf};
use super::value::{Grouped, Value};
use crate::formula::Formula;
use crate::run::Real;
use crate::run::operand::{Apply, Operand};
use crate::run::scalar::each;

/// Some elements of type `T`, as a formula in [`map!`](crate::map!) sees them.
///
/// It is a [`Value`]. Code names that trait rather than this type, whose second parameter differs
/// between instruction sets.
#[derive(Clone, Copy)]
pub struct Batch<T, G>(G, PhantomData<T>);

impl<T, G> Batch<T, G> {
    #[inline(always)]
    fn new(group: G) -> Self {
        Self(group, PhantomData)
    }
}

impl<T: Real, G: Group<Element = T>> fmt::Debug for Batch<T, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = core::cell::RefCell::new(f.debug_list());
        G::visit(self.0, |x| _ = list.borrow_mut().entry(&x));
        list.into_inner().finish()
    }
}

/// A value that the level `L` moves to and from elements of type `T`.
pub trait Loaded<L, T>: Copy {
    const LEN: usize;

    fn load(level: L, elements: &[T], at: usize) -> Self;
    fn store(value: Self, elements: &mut [T], at: usize);
}

impl<L, T: Real, G: InMemory<L, Element = T>> Loaded<L, T> for Batch<T, G> {
    const LEN: usize = G::LEN;

    #[inline(always)]
    fn load(level: L, elements: &[T], at: usize) -> Self {
        Self::new(G::load(level, elements, at))
    }

    #[inline(always)]
    fn store(value: Self, elements: &mut [T], at: usize) {
        G::store(value.0, elements, at);
    }
}

impl<T: Real, G: Group<Element = T>> Operand for Batch<T, G> {
    type Element = T;
}

impl<T: Real, G: Group<Element = T>> Apply<T> for Batch<T, G> {
    #[inline(always)]
    fn apply_to<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        let groups = each(
            arguments,
            #[inline(always)]
            |x| x.0,
        );
        each(
            G::apply::<F, I, O>(groups),
            #[inline(always)]
            |y| Self::new(y),
        )
    }

    #[inline(always)]
    fn visit_elements(operand: Self, visit: impl Fn(T)) {
        G::visit(operand.0, visit);
    }
}

impl<T: Real, G: Group<Element = T>> Grouped for Batch<T, G> {
    type Group = G;
    type SameElement = T;

    #[inline(always)]
    fn from_group(group: G) -> Self {
        Self::new(group)
    }

    #[inline(always)]
    fn into_group(value: Self) -> G {
        value.0
    }
}

impl<T: Real, G: Group<Element = T>> Accepts<T> for Batch<T, G> {
    #[inline(always)]
    fn accept(like: Self, other: T) -> Self {
        Self::new(G::splat(like.0, other))
    }
}

impl<T: Real, G: Group<Element = T>> Neg for Batch<T, G> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(G::negated(self.0))
    }
}

/// Each operator with a batch or a number on the right, and with each number type on the left.
macro_rules! operators {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        impl<T: Real, G: Group<Element = T>> $operator for Batch<T, G> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self::new(self.0.$method(other.0))
            }
        }

        impl<T: Real, G: Group<Element = T>> $operator<T> for Batch<T, G> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: T) -> Self {
                Self::new(self.0.$method(G::splat(self.0, other)))
            }
        }

        impl<T: Real, G: Group<Element = T>, Other> $assign<Other> for Batch<T, G>
        where
            Self: $operator<Other, Output = Self>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, other: Other) {
                *self = (*self).$method(other);
            }
        }

        operators!(@left f32, $operator $method);
        operators!(@left f64, $operator $method);
        #[cfg(feature = "twofloat")]
        operators!(@left twofloat::TwoFloat, $operator $method);
    )*};
    (@left $number:ty, $operator:ident $method:ident) => {
        impl<G: Group<Element = $number>> $operator<Batch<$number, G>> for $number {
            type Output = Batch<$number, G>;

            #[inline(always)]
            fn $method(self, other: Self::Output) -> Self::Output {
                Batch::new(G::splat(other.0, self).$method(other.0))
            }
        }
    };
}

operators! {
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign, Div div DivAssign div_assign
}

impl<T: Real<Unresolved: LeftOf<Self>>, G: Group<Element = T>> Value for Batch<T, G> {}
