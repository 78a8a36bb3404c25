//! From the arguments of `map!` to sources and sinks.
//!
//! A slice must reach a parameter of type `&[E]`, where Rust dereferences a `Vec` or a user's buffer
//! and infers the type of an `as_ref()`. A ramp or a sum must not. No one trait can tell them apart,
//! so the macro calls a method, and Rust takes the first that applies: an inherent one, then a
//! trait's on the value, then a trait's on a reference. A type that is not known yet takes the first.
#![allow(missing_docs, reason = "only the macro names these")]

use core::marker::PhantomData;
use core::ops::{Deref, Range, RangeFrom, RangeInclusive};

use super::converted::Converted;
use super::each::Each;
use super::linspace::Linspace;
use super::ramp::Ramp;
use super::records::{MapElement, Record, Untiered};
use super::totals::{Max, Min, Sum};
use crate::run::Real;
use crate::run::stream::IntoStream;
use crate::run::stream::records::Records;

/// The first step asks whether an argument of type `A` leads to a slice.
pub struct Probe<A: ?Sized>(PhantomData<A>);

#[inline(always)]
pub fn probe<A: ?Sized>(_: &A) -> Probe<A> {
    Probe(PhantomData)
}

impl<E> Probe<[E]> {
    #[inline(always)]
    pub fn argument_kind(self) -> AsSlice {
        AsSlice
    }
}

/// What is no slice. A range is here only to be refused with the right advice.
pub trait NoSlice {}

impl<T> NoSlice for Ramp<T> {}
impl<T> NoSlice for Linspace<T> {}
impl<R, T, const N: usize> NoSlice for Converted<R, T, N> {}
impl<I, R, T, const N: usize, W> NoSlice for Each<I, R, T, N, W> {}
impl<T> NoSlice for Sum<T> {}
impl<T> NoSlice for Min<T> {}
impl<T> NoSlice for Max<T> {}
impl<T> NoSlice for Range<T> {}
impl<T> NoSlice for RangeFrom<T> {}
impl<T> NoSlice for RangeInclusive<T> {}

pub trait TakeAsItIs: Sized {
    #[inline(always)]
    fn argument_kind(self) -> AsItIs {
        AsItIs
    }
}

impl<A: NoSlice> TakeAsItIs for Probe<A> {}

pub trait Dereference {
    #[inline(always)]
    fn argument_kind(&self) -> AsSlice {
        AsSlice
    }
}

impl<A: ?Sized> Dereference for Probe<A> {}

#[derive(Clone, Copy)]
pub struct AsItIs;

impl AsItIs {
    #[inline(always)]
    pub fn referent<S>(self, source: &S) -> &S {
        source
    }

    #[inline(always)]
    pub fn input<S>(self, source: &S) -> Ready<&S> {
        Ready(source)
    }

    #[inline(always)]
    pub fn output<K>(self, sink: &mut K) -> Ready<&mut K> {
        Ready(sink)
    }
}

pub struct Ready<S>(S);

impl<S> Ready<S> {
    #[inline(always)]
    pub fn untiered(self) -> Self {
        self
    }

    #[inline(always)]
    pub fn into_stream<T, R>(self) -> R
    where
        S: IntoStream<T, Stream = R>,
    {
        self.0.into_stream()
    }
}

#[derive(Clone, Copy)]
pub struct AsSlice;

impl AsSlice {
    /// The macro borrows an input, so as not to move a `&mut`. This takes that borrow off again.
    #[inline(always)]
    pub fn referent<R: Deref>(self, reference: &R) -> &R::Target {
        reference
    }

    #[inline(always)]
    pub fn input<E>(self, elements: &[E]) -> Slice<&[E]> {
        Slice(elements)
    }

    #[inline(always)]
    pub fn output<E>(self, elements: &mut [E]) -> Slice<&mut [E]> {
        Slice(elements)
    }
}

/// A reference to a slice. The second step takes any `Tiered` off its elements, and the third asks
/// whether they are plain numbers or records.
pub struct Slice<R>(R);

impl<E: Untiered, R: Deref<Target = [E]>> Slice<R> {
    #[inline(always)]
    pub fn untiered(self) -> Self {
        self
    }
}

pub trait Peel<'a, E> {
    type Peeled<T: 'a>;

    fn untiered(self) -> Slice<Self::Peeled<E::Plain>>
    where
        E: MapElement;
}

impl<'a, E> Peel<'a, E> for Slice<&'a [E]> {
    type Peeled<T: 'a> = &'a [T];

    #[inline(always)]
    fn untiered(self) -> Slice<&'a [E::Plain]>
    where
        E: MapElement,
    {
        Slice(E::plain(self.0))
    }
}

impl<'a, E> Peel<'a, E> for Slice<&'a mut [E]> {
    type Peeled<T: 'a> = &'a mut [T];

    #[inline(always)]
    fn untiered(self) -> Slice<&'a mut [E::Plain]>
    where
        E: MapElement,
    {
        Slice(E::plain_mut(self.0))
    }
}

impl<T: Real, R: Deref<Target = [T]>> Slice<R> {
    #[inline(always)]
    pub fn into_stream(self) -> R {
        self.0
    }
}

pub trait SplitRecords<R, E> {
    fn into_stream<const N: usize>(self) -> Records<R, E::Shape, E::Number, N>
    where
        E: Record<N>;
}

impl<E, R: Deref<Target = [E]>> SplitRecords<R, E> for Slice<R> {
    #[inline(always)]
    fn into_stream<const N: usize>(self) -> Records<R, E::Shape, E::Number, N>
    where
        E: Record<N>,
    {
        Records::new(self.0)
    }
}
