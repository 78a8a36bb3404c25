//! What a pass reads and writes. Each kind gives or takes one block at a place, in a file of its own.

pub mod arrays;
pub mod place;
pub mod records;
pub mod slice;
pub mod tuples;

use self::place::Place;
use crate::lanes::{Block, Number, Shape};

/// The shape `S`, filled with `V`.
pub type Of<S, V> = <S as Shape>::Of<V>;

/// A source or a sink.
pub trait Stream {
    type Element: Number;
    /// What a formula sees of it.
    type Shape: Shape;
    /// Whether [`length`](Self::length) has an answer.
    const HAS_LEN: bool = true;

    /// Panics if its parts differ in length.
    #[inline(always)]
    fn length(&self) -> Option<usize> {
        None
    }
}

pub trait Source: Stream {
    fn load<V: Block<Element = Self::Element>>(&mut self, place: Place<V>) -> Of<Self::Shape, V>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an output of `map!`",
    label = "use `&mut` of a slice, a `Sum`, a `Min` or a `Max`, or `each_mut(iterator)`"
)]
pub trait Sink: Stream {
    fn store<V: Block<Element = Self::Element>>(
        &mut self,
        place: Place<V>,
        values: Of<Self::Shape, V>,
    );
}

/// An argument of `map!` that is no plain slice, in a pass over numbers of type `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an input of `map!`",
    label = "use a slice, such as `&xs`, or `ramp(start, step)`, or `each(iterator)`",
    note = "for the index, write `tiered_trig::map::ramp(0.0, 1.0)`: the slices give its length"
)]
pub trait IntoStream<T> {
    type Stream;

    fn into_stream(self) -> Self::Stream;
}

/// All that one pass reads and writes.
pub trait Streams {
    type Element: Number;
    type Given: Shape;
    type Taken: Shape;

    /// Panics unless all that have a length agree. After that, the compiler knows that they do.
    fn len(&self) -> usize;

    fn load<V: Block<Element = Self::Element>>(&mut self, place: Place<V>) -> Of<Self::Given, V>;

    fn store<V: Block<Element = Self::Element>>(
        &mut self,
        place: Place<V>,
        values: Of<Self::Taken, V>,
    );
}

impl<S: Source, K: Sink<Element = S::Element>> Streams for (S, K) {
    type Element = S::Element;
    type Given = S::Shape;
    type Taken = K::Shape;

    #[inline(always)]
    #[track_caller]
    fn len(&self) -> usize {
        const {
            assert!(
                S::HAS_LEN || K::HAS_LEN,
                "`map!` needs a slice among its inputs or outputs, to give the pass a length"
            );
        }
        common_len(self.0.length(), self.1.length()).unwrap_or(0)
    }

    #[inline(always)]
    fn load<V: Block<Element = S::Element>>(&mut self, place: Place<V>) -> Of<S::Shape, V> {
        self.0.load(place)
    }

    #[inline(always)]
    fn store<V: Block<Element = S::Element>>(&mut self, place: Place<V>, values: Of<K::Shape, V>) {
        self.1.store(place, values);
    }
}

/// Panics if there are two lengths, and they differ.
#[inline(always)]
#[track_caller]
pub fn common_len(first: Option<usize>, second: Option<usize>) -> Option<usize> {
    if let (Some(first), Some(second)) = (first, second) {
        assert_same_len(first, second);
    }
    first.or(second)
}

#[inline(always)]
#[track_caller]
pub fn assert_same_len(first: usize, second: usize) {
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn refuse(first: usize, second: usize) -> ! {
        panic!("slices of unequal length: {first} and {second}")
    }
    if first != second {
        refuse(first, second);
    }
}
