//! Slices of records, which are split into their fields and joined again in registers.

use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use super::place::Place;
use super::{Of, Sink, Source, Stream};
use crate::lanes::{Block, Fields, Number};

/// A reference `R` to records of the shape `S`: `N` numbers of type `T`.
pub struct Records<R, S, T, const N: usize>(R, PhantomData<(S, T)>);

impl<R, S: Fields<N>, T: Copy, const N: usize> Records<R, S, T, N> {
    #[inline(always)]
    pub fn new(records: R) -> Self {
        const { assert!(N > 0 && N <= 4, "a record in `map!` has one to four fields") };
        Self(records, PhantomData)
    }
}

impl<R, S: Fields<N>, T: Number, const N: usize> Stream for Records<R, S, T, N>
where
    R: Deref<Target = [Of<S, T>]>,
{
    type Element = T;
    type Shape = S;

    #[inline(always)]
    fn length(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<R, S: Fields<N>, T: Number, const N: usize> Source for Records<R, S, T, N>
where
    R: Deref<Target = [Of<S, T>]>,
{
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> Of<S, V> {
        S::join(place.read(
            &self.0,
            #[inline(always)]
            |records, at| V::load_records::<S, N>(place.isa, records, at),
        ))
    }
}

impl<R, S: Fields<N>, T: Number, const N: usize> Sink for Records<R, S, T, N>
where
    R: DerefMut<Target = [Of<S, T>]>,
{
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, place: Place<V>, values: Of<S, V>) {
        place.write(
            &mut self.0,
            #[inline(always)]
            |records, at| V::store_records::<S, N>(S::split(values), records, at),
        );
    }
}
