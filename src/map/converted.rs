//! [`as_f32`] and its kin: slices of integers or of the other float, converted on the way in and out.

use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use super::stored::Convertible;
use crate::lanes::{Block, Fields, MOST_LANES, Number};
use crate::run::stream::place::Place;
use crate::run::stream::{IntoStream, Of, Sink, Source, Stream};

/// An input of [`map!`](crate::map!) that gives each number of a slice as an `f32`, unscaled.
///
/// The slice holds `u8`, `i8`, `u16`, `i16`, `i32`, `f32` or `f64`: plain, in arrays of one to four, or
/// in `Complex` numbers. An `i32` or an `f64` is rounded to nearest.
///
/// See [the recipe](crate::recipes#integers-and-both-floats).
///
/// ```
/// use tiered_trig::map::as_f32;
/// use tiered_trig::{Atan2, Digits52, Turns, map};
///
/// let (iq, mut phases) = ([[255_u8, 255], [0, 255]], [0.0; 2]);
/// map!(as_f32(&iq) => &mut phases, |[i, q]| Atan2::<Digits52, Turns>::eval(q - 127.5, i - 127.5));
/// assert_eq!(phases, [0.125, 0.375]);
/// ```
#[inline(always)]
#[must_use]
pub fn as_f32<E: Convertible<f32, N>, const N: usize>(elements: &[E]) -> Converted<&[E], f32, N> {
    Converted(elements, PhantomData)
}

/// An input of [`map!`](crate::map!) that gives each number of a slice as an `f64`. It takes the
/// slices that [`as_f32`] does.
#[inline(always)]
#[must_use]
pub fn as_f64<E: Convertible<f64, N>, const N: usize>(elements: &[E]) -> Converted<&[E], f64, N> {
    Converted(elements, PhantomData)
}

/// An output of [`map!`](crate::map!), or a slice in place, that takes `f32` results. It takes the
/// slices that [`as_f32`] does.
///
/// An integer is rounded to nearest, ties to even, and saturates. NaN becomes 0.
///
/// See [the recipe](crate::recipes#integers-and-both-floats).
///
/// ```
/// use tiered_trig::map::as_f32_mut;
///
/// let mut pcm = [1_i16, 3, -30_000];
/// tiered_trig::map!(as_f32_mut(&mut pcm), |x| 1.5 * x);
/// assert_eq!(pcm, [2, 4, i16::MIN]);
/// ```
#[inline(always)]
#[must_use]
pub fn as_f32_mut<E: Convertible<f32, N>, const N: usize>(
    elements: &mut [E],
) -> ConvertedMut<'_, E, f32, N> {
    ConvertedMut(Converted(elements, PhantomData))
}

/// An output of [`map!`](crate::map!), or a slice in place, that takes `f64` results. It stores them as
/// [`as_f32_mut`] does.
///
/// See [the recipe](crate::recipes#integers-and-both-floats).
///
/// ```
/// use tiered_trig::map::as_f64_mut;
/// use tiered_trig::{Digits52, Sin, Turns, map};
///
/// let (seconds, mut samples) = ([86_400.0 + 0.25 / 440.0], [0.0_f32]);
/// map!(&seconds => as_f64_mut(&mut samples), |t| Sin::<Digits52, Turns>::eval(440.0 * t));
/// assert_eq!(samples, [1.0]);
/// ```
#[inline(always)]
#[must_use]
pub fn as_f64_mut<E: Convertible<f64, N>, const N: usize>(
    elements: &mut [E],
) -> ConvertedMut<'_, E, f64, N> {
    ConvertedMut(Converted(elements, PhantomData))
}

/// What [`as_f32`] and [`as_f64`] give: a reference `R` to records of `N` numbers, seen as `T`.
#[derive(Clone, Copy, Debug)]
pub struct Converted<R, T, const N: usize>(R, PhantomData<T>);

/// What [`as_f32_mut`] and [`as_f64_mut`] give. It dereferences, as every output of `map!` does.
#[derive(Debug)]
pub struct ConvertedMut<'a, E, T, const N: usize>(Converted<&'a mut [E], T, N>);

impl<'a, E, T, const N: usize> Deref for ConvertedMut<'a, E, T, N> {
    type Target = Converted<&'a mut [E], T, N>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<E, T, const N: usize> DerefMut for ConvertedMut<'_, E, T, N> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<'a, E, T, const N: usize> IntoStream<T> for &Converted<&'a [E], T, N> {
    type Stream = Converted<&'a [E], T, N>;

    #[inline(always)]
    fn into_stream(self) -> Self::Stream {
        Converted(self.0, PhantomData)
    }
}

impl<'a, E, T, const N: usize> IntoStream<T> for &'a mut Converted<&mut [E], T, N> {
    type Stream = Converted<&'a mut [E], T, N>;

    #[inline(always)]
    fn into_stream(self) -> Self::Stream {
        Converted(self.0, PhantomData)
    }
}

impl<R: Deref<Target = [E]>, E: Convertible<T, N>, T: Number, const N: usize> Stream
    for Converted<R, T, N>
{
    type Element = T;
    type Shape = E::Shape;

    #[inline(always)]
    fn length(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<R: Deref<Target = [E]>, E: Convertible<T, N>, T: Number, const N: usize> Source
    for Converted<R, T, N>
{
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> Of<E::Shape, V> {
        E::Shape::join(place.read(
            &self.0,
            #[inline(always)]
            |records, at| {
                with_room::<V, E::Shape, N, _>(
                    records.len(),
                    #[inline(always)]
                    |floats| {
                        for (float, record) in floats.iter_mut().zip(records) {
                            *float = record.to_floats();
                        }
                        V::load_records::<E::Shape, N>(place.isa, floats, at)
                    },
                )
            },
        ))
    }
}

impl<R: DerefMut<Target = [E]>, E: Convertible<T, N>, T: Number, const N: usize> Sink
    for Converted<R, T, N>
{
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, place: Place<V>, values: Of<E::Shape, V>) {
        place.write(
            &mut self.0,
            #[inline(always)]
            |records, at| {
                with_room::<V, E::Shape, N, _>(
                    records.len(),
                    #[inline(always)]
                    |floats| {
                        V::store_records::<E::Shape, N>(E::Shape::split(values), floats, at);
                        for (record, &float) in records.iter_mut().zip(&*floats) {
                            *record = E::from_floats(float);
                        }
                    },
                );
            },
        );
    }
}

/// Lends `work` `len` records, which are at most a block. A ragged end has to clear all the room, so
/// a narrow block gets less.
#[inline(always)]
fn with_room<V: Block, S: Fields<N>, const N: usize, R>(
    len: usize,
    work: impl FnOnce(&mut [S::Of<V::Element>]) -> R,
) -> R {
    let zero = S::join([V::Element::default(); N]);
    if const { V::LEN <= 16 } {
        work(&mut [zero; 16][..len])
    } else {
        work(&mut [zero; MOST_LANES][..len])
    }
}
