//! [`Same`]: the way between two names of one number type.

use super::call::call;
use super::scalar::Computed;
use crate::formula::Formula;
use crate::lanes::Shape;

/// `E` is this very type, though generic code cannot see that. No conversion here does anything.
pub trait Same<E: Copy>: Copy {
    fn same_as(element: E) -> Self;
    fn as_element(number: Self) -> E;
    fn same_records<S: Shape>(records: &[S::Of<E>]) -> &[S::Of<Self>];
    fn same_records_mut<S: Shape>(records: &mut [S::Of<E>]) -> &mut [S::Of<Self>];
    fn same_rows<'a, const I: usize, const O: usize>(
        rows: Rows<'a, E, I, O>,
    ) -> Rows<'a, Self, I, O>;

    /// `F` on single numbers.
    fn apply_to_elements<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [E; I],
    ) -> [E; O]
    where
        Self: Computed;
}

/// Slices to read, and slices to write.
pub type Rows<'a, T, const I: usize, const O: usize> = ([&'a [T]; I], [&'a mut [T]; O]);

impl<T: Copy> Same<T> for T {
    #[inline(always)]
    fn same_as(element: T) -> T {
        element
    }

    #[inline(always)]
    fn as_element(number: T) -> T {
        number
    }

    #[inline(always)]
    fn same_records<S: Shape>(records: &[S::Of<T>]) -> &[S::Of<T>] {
        records
    }

    #[inline(always)]
    fn same_records_mut<S: Shape>(records: &mut [S::Of<T>]) -> &mut [S::Of<T>] {
        records
    }

    #[inline(always)]
    fn same_rows<'a, const I: usize, const O: usize>(rows: Rows<'a, T, I, O>) -> Rows<'a, T, I, O> {
        rows
    }

    #[inline(always)]
    fn apply_to_elements<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [T; I],
    ) -> [T; O]
    where
        T: Computed,
    {
        match const { cfg!(microcontroller) } {
            true => call::<F, T, I, O>(arguments),
            false => T::apply_formula::<F, I, O>(arguments),
        }
    }
}
