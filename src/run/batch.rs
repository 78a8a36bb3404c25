//! [`Batch`]: the type of a formula's values, and its operators.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::lanes::{Block, MOST_LANES};

/// Some elements of type `T`, as a formula in [`map!`](crate::map!) sees them.
///
/// It is a [`Value`](crate::map::Value). Code names that trait rather than this type, whose second
/// parameter differs between instruction sets. In a [`vectorize!`](crate::vectorize!), `N` is the
/// number of lanes that were loaded.
#[derive(Clone, Copy)]
pub struct Batch<T, G, const N: usize = 0>(pub(crate) G, pub(crate) PhantomData<T>);

impl<T: Copy + Default, G: Block<Element = T>, const N: usize> Batch<T, G, N> {
    pub(crate) fn visit(self, visit: impl FnMut(T)) {
        let mut elements = [T::default(); MOST_LANES];
        self.0.store(&mut elements, 0);
        elements[..if N > 0 { N } else { G::LEN }]
            .iter()
            .copied()
            .for_each(visit);
    }
}

impl<T, G: Block<Element = T>, const N: usize> Batch<T, G, N> {
    /// An operation on two values enters their instruction set as a whole. In a function that lacks
    /// it, such as an operator of `Complex`, that is one call and not one for each register, so the
    /// function is short enough to be inlined.
    #[inline(always)]
    fn combined(self, work: impl FnOnce() -> G) -> Self {
        match const { cfg!(debug_profile) } {
            true => Self(work(), PhantomData),
            false => Self(G::with_isa(self.0.isa(), work), PhantomData),
        }
    }
}

impl<T: Copy + Default + fmt::Debug, G: Block<Element = T>, const N: usize> fmt::Debug
    for Batch<T, G, N>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        self.visit(|x| _ = list.entry(&x));
        list.finish()
    }
}

impl<T, G: Block<Element = T>, const N: usize> Neg for Batch<T, G, N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0, PhantomData)
    }
}

/// Each operator with a batch on the right, and with each number type on the left.
macro_rules! operators {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        impl<T, G: Block<Element = T>, const N: usize> $operator for Batch<T, G, N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.combined(#[inline(always)] move || self.0.$method(other.0))
            }
        }

        impl<T: Copy, G: Copy, Other, const N: usize> $assign<Other> for Batch<T, G, N>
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
        impl<G: Block<Element = $number>, const N: usize> $operator<Batch<$number, G, N>> for $number {
            type Output = Batch<$number, G, N>;

            #[inline(always)]
            fn $method(self, other: Self::Output) -> Self::Output {
                Batch(other.0.splat(self).$method(other.0), PhantomData)
            }
        }
    };
}

operators! {
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign, Div div DivAssign div_assign
}
