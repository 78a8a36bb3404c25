//! Tuples of sources and of sinks, and a tuple whose first source is replaced in place.

use super::place::Place;
use super::{Of, Sink, Source, Stream, Streams, common_len};
use crate::lanes::{Block, Shape};

/// A tuple of sources, of which the first is the sink too. That one may be a tuple itself.
pub struct Replacing<S>(pub S);

/// A tuple that starts with a sink.
pub trait Leading {
    type First: Sink;

    fn first(&mut self) -> &mut Self::First;
}

impl<S: Source + Leading<First: Sink<Element = S::Element>>> Streams for Replacing<S> {
    type Element = S::Element;
    type Given = S::Shape;
    type Taken = <S::First as Stream>::Shape;

    #[inline(always)]
    #[track_caller]
    fn len(&self) -> usize {
        self.0.length().unwrap_or(0)
    }

    #[inline(always)]
    fn load<V: Block<Element = S::Element>>(&mut self, place: Place<V>) -> Of<S::Shape, V> {
        self.0.load(place)
    }

    #[inline(always)]
    fn store<V: Block<Element = S::Element>>(
        &mut self,
        place: Place<V>,
        values: Of<Self::Taken, V>,
    ) {
        self.0.first().store(place, values);
    }
}

/// The same, with more sinks beside it.
impl<S, K> Streams for (Replacing<S>, K)
where
    Replacing<S>: Streams,
    K: Sink<Element = <Replacing<S> as Streams>::Element>,
{
    type Element = K::Element;
    type Given = <Replacing<S> as Streams>::Given;
    type Taken = (<Replacing<S> as Streams>::Taken, K::Shape);

    #[inline(always)]
    #[track_caller]
    fn len(&self) -> usize {
        common_len(Some(self.0.len()), self.1.length()).unwrap_or(0)
    }

    #[inline(always)]
    fn load<V: Block<Element = K::Element>>(&mut self, place: Place<V>) -> Of<Self::Given, V> {
        self.0.load(place)
    }

    #[inline(always)]
    fn store<V>(&mut self, place: Place<V>, (replaced, others): Of<Self::Taken, V>)
    where
        V: Block<Element = K::Element>,
    {
        self.0.store(place, replaced);
        self.1.store(place, others);
    }
}

/// Rust has no impl for tuples of any length.
macro_rules! tuples {
    ($($more:ident $index:tt)*) => { tuples!(@grow [] $($more $index)*); };
    (@grow [$($done:tt)*]) => { tuples!(@one $($done)*); };
    (@grow [$($done:tt)*] $next:ident $index:tt $($rest:tt)*) => {
        tuples!(@one $($done)*);
        tuples!(@grow [$($done)* $next $index] $($rest)*);
    };
    (@one $($part:ident $index:tt)*) => {
        impl<A: Shape, $($part: Shape),*> Shape for (A, $($part),*) {
            type Of<T: Copy> = (Of<A, T>, $(Of<$part, T>),*);

            #[inline(always)]
            fn map<T: Copy, U: Copy>(values: Self::Of<T>, convert: impl Fn(T) -> U + Copy) -> Self::Of<U> {
                (A::map(values.0, convert), $($part::map(values.$index, convert)),*)
            }
        }

        impl<A: Stream, $($part: Stream<Element = A::Element>),*> Stream for (A, $($part),*) {
            type Element = A::Element;
            type Shape = (A::Shape, $($part::Shape),*);
            const HAS_LEN: bool = A::HAS_LEN $(|| $part::HAS_LEN)*;

            #[inline(always)]
            #[track_caller]
            fn length(&self) -> Option<usize> {
                let len = self.0.length();
                $(let len = common_len(len, self.$index.length());)*
                len
            }
        }

        impl<A: Source, $($part: Source<Element = A::Element>),*> Source for (A, $($part),*) {
            #[inline(always)]
            fn load<V: Block<Element = A::Element>>(&mut self, place: Place<V>) -> Of<Self::Shape, V> {
                (self.0.load(place), $(self.$index.load(place)),*)
            }
        }

        impl<A: Sink, $($part: Sink<Element = A::Element>),*> Sink for (A, $($part),*) {
            #[inline(always)]
            fn store<V>(&mut self, place: Place<V>, values: Of<Self::Shape, V>)
            where
                V: Block<Element = A::Element>,
            {
                self.0.store(place, values.0);
                $(self.$index.store(place, values.$index);)*
            }
        }

        impl<A: Sink, $($part),*> Leading for (A, $($part),*) {
            type First = A;

            #[inline(always)]
            fn first(&mut self) -> &mut A {
                &mut self.0
            }
        }
    };
}

tuples!(B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
