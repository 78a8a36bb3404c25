//! Slices of plain numbers.

use super::place::Place;
use super::{Sink, Source, Stream};
use crate::lanes::{Block, Number};

impl<T: Number> Stream for &[T] {
    type Element = T;
    type Shape = ();

    #[inline(always)]
    fn length(&self) -> Option<usize> {
        Some(self.len())
    }
}

impl<T: Number> Source for &[T] {
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> V {
        place.load(self)
    }
}

impl<T: Number> Stream for &mut [T] {
    type Element = T;
    type Shape = ();

    #[inline(always)]
    fn length(&self) -> Option<usize> {
        Some(self.len())
    }
}

impl<T: Number> Source for &mut [T] {
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> V {
        place.load(self)
    }
}

impl<T: Number> Sink for &mut [T] {
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, place: Place<V>, value: V) {
        place.store(self, value);
    }
}
