//! [`Same`]: the way between two names of one number type.

use crate::lanes::Shape;

/// `E` is this very type, so no conversion here does anything. A user's `fn f<E: Element>(x: E)` knows
/// only that `E::ComputedAs` is a `Real`, and its call of `eval(x)` gets there through this trait.
pub trait Same<E: Copy>: Copy {
    fn same_as(element: E) -> Self;
    fn as_element(number: Self) -> E;
    fn same_array<const N: usize>(elements: [E; N]) -> [Self; N];
    fn as_elements<const N: usize>(numbers: [Self; N]) -> [E; N];
    fn same_records<S: Shape>(records: &[S::Of<E>]) -> &[S::Of<Self>];
    fn same_records_mut<S: Shape>(records: &mut [S::Of<E>]) -> &mut [S::Of<Self>];
    fn same_rows<'a, const I: usize, const O: usize>(
        rows: Rows<'a, E, I, O>,
    ) -> Rows<'a, Self, I, O>;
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
    fn same_array<const N: usize>(elements: [T; N]) -> [T; N] {
        elements
    }

    #[inline(always)]
    fn as_elements<const N: usize>(numbers: [T; N]) -> [T; N] {
        numbers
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
}
