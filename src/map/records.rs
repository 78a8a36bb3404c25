//! What the slices in `map!` may hold.

#[cfg(feature = "num-complex")]
use num_complex::Complex;

use crate::lanes::Fields;
use crate::run::same::Same;
use crate::run::{Element, Real};
use crate::tiered::Tiered;

/// `N` numbers in a row.
pub trait Record<const N: usize> {
    type Number: Real;
    type Shape: Fields<N>;
}

impl<T: Real, const N: usize> Record<N> for [T; N] {
    type Number = T;
    type Shape = [(); N];
}

#[cfg(feature = "num-complex")]
impl<T: Real> Record<2> for Complex<T> {
    type Number = T;
    type Shape = Complex<()>;
}

/// A number or a record.
pub trait Untiered {}

impl<T: Real> Untiered for T {}
impl<T: Real, const N: usize> Untiered for [T; N] {}
#[cfg(feature = "num-complex")]
impl<T: Real> Untiered for Complex<T> {}

/// An element of a slice in `map!`: a number or a record, of floats, of [`Tiered`] or of an [`Element`].
#[diagnostic::on_unimplemented(
    message = "`map!` takes no slice of `{Self}`",
    label = "use `f32`, `f64` or `Tiered`, or arrays of one to four of them, or `Complex`",
    note = "for integers, write `map::as_f32(&xs)` or `map::as_f32_mut(&mut xs)`"
)]
pub trait MapElement: Sized {
    type Plain: 'static;

    fn plain(elements: &[Self]) -> &[Self::Plain];
    fn plain_mut(elements: &mut [Self]) -> &mut [Self::Plain];
}

impl<T: Real, P, Q> MapElement for Tiered<T, P, Q> {
    type Plain = T;

    #[inline(always)]
    fn plain(elements: &[Self]) -> &[T] {
        Self::as_plain_slice(elements)
    }

    #[inline(always)]
    fn plain_mut(elements: &mut [Self]) -> &mut [T] {
        Self::as_plain_mut_slice(elements)
    }
}

impl<T: Real, P, Q, const N: usize> MapElement for [Tiered<T, P, Q>; N] {
    type Plain = [T; N];

    #[inline(always)]
    fn plain(elements: &[Self]) -> &[[T; N]] {
        Tiered::as_plain_slice(elements.as_flattened())
            .as_chunks()
            .0
    }

    #[inline(always)]
    fn plain_mut(elements: &mut [Self]) -> &mut [[T; N]] {
        Tiered::as_plain_mut_slice(elements.as_flattened_mut())
            .as_chunks_mut()
            .0
    }
}

#[cfg(feature = "num-complex")]
impl<T: Real + bytemuck::Pod, P: Copy + 'static, Q: Copy + 'static> MapElement
    for Complex<Tiered<T, P, Q>>
{
    type Plain = Complex<T>;

    #[inline(always)]
    fn plain(elements: &[Self]) -> &[Complex<T>] {
        bytemuck::must_cast_slice(elements)
    }

    #[inline(always)]
    fn plain_mut(elements: &mut [Self]) -> &mut [Complex<T>] {
        bytemuck::must_cast_slice_mut(elements)
    }
}

macro_rules! of_elements {
    ($([$($generics:tt)*] $record:ty, $plain:ty, $shape:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<E: Element, $($generics)*> MapElement for $record {
            type Plain = $plain;

            #[inline(always)]
            fn plain(elements: &[Self]) -> &[$plain] {
                <E::ComputedAs as Same<E>>::same_records::<$shape>(elements)
            }

            #[inline(always)]
            fn plain_mut(elements: &mut [Self]) -> &mut [$plain] {
                <E::ComputedAs as Same<E>>::same_records_mut::<$shape>(elements)
            }
        }
    )*};
}

of_elements! {
    [] E, E::ComputedAs, ();
    [const N: usize] [E; N], [E::ComputedAs; N], [(); N];
}
#[cfg(feature = "num-complex")]
of_elements!([] Complex<E>, Complex<E::ComputedAs>, Complex<()>;);
