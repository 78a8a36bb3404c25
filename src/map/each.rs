//! [`each`] and [`each_mut`]: any iterator as a source or a sink, by way of one block on the stack.

use core::cell::Cell;
use core::hint::black_box;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use super::items::{Item, Slot};
use crate::lanes::{self, Block, Fields, MOST_LANES, Number, for_each_index};
use crate::run::stream::place::Place;
use crate::run::stream::{IntoStream, Of, Sink, Source, Stream};

/// An input of [`map!`](crate::map!) that takes its elements from an iterator of exact size.
///
/// An item is a float, an array of one to four floats, or a `Complex`. The iterator is ordinary Rust,
/// and may change what it captures. Each item is taken once, in order, up to 64 ahead of the results.
/// The pass panics if the iterator ends before its stated size, or has served another pass.
///
/// [The recipe](crate::recipes#iterators) has examples.
#[inline(always)]
#[must_use]
pub fn each<I, R: Item<T, N>, T: Copy, const N: usize>(
    items: impl IntoIterator<IntoIter = I>,
) -> Each<I, R, T, N>
where
    I: ExactSizeIterator<Item = R>,
{
    Each(Cell::new(Some(items.into_iter())), (), PhantomData)
}

/// As [`each`], for an output or in place. An item is `&mut` of one of its items, or an array of one to
/// four `&mut` floats.
#[inline(always)]
#[must_use]
pub fn each_mut<I, R: Item<T, N>, T: Copy, const N: usize>(
    items: impl IntoIterator<IntoIter = I>,
) -> EachMut<I, R, T, N>
where
    I: ExactSizeIterator<Item: Slot<Record = R>>,
{
    let iterator = Cell::new(Some(items.into_iter()));
    EachMut(Each(iterator, [const { None }; ROOM], PhantomData))
}

/// What [`each`] gives. `map!` only borrows its inputs, so a cell lets the pass take the iterator.
pub struct Each<I, R, T, const N: usize, W = ()>(Cell<Option<I>>, W, PhantomData<(R, T)>);

/// What [`each_mut`] gives. It dereferences, as every output of `map!` does.
pub struct EachMut<I: Iterator, R, T, const N: usize>(Each<I, R, T, N, Waiting<I>>);

/// In place, a block's items wait here for their results.
type Waiting<I> = [Option<<I as Iterator>::Item>; ROOM];
const ROOM: usize = if cfg!(vectors) { MOST_LANES } else { 1 };

impl<I: Iterator, R, T, const N: usize> Deref for EachMut<I, R, T, N> {
    type Target = Each<I, R, T, N, Waiting<I>>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<I: Iterator, R, T, const N: usize> DerefMut for EachMut<I, R, T, N> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

/// An iterator in a pass, with its stated size and a place `W` for items that wait.
pub struct Items<I, W, R, T, const N: usize>(I, usize, W, PhantomData<(R, T)>);

impl<I: ExactSizeIterator, W, R, T, const N: usize> IntoStream<T> for &Each<I, R, T, N, W> {
    type Stream = Items<I, (), R, T, N>;

    #[inline(always)]
    fn into_stream(self) -> Self::Stream {
        let iterator = self.0.take().expect("an iterator serves only one `map!`");
        let len = iterator.len();
        Items(iterator, len, (), PhantomData)
    }
}

impl<'a, I: ExactSizeIterator, W, R, T, const N: usize> IntoStream<T>
    for &'a mut Each<I, R, T, N, W>
{
    type Stream = Items<I, &'a mut W, R, T, N>;

    #[inline(always)]
    fn into_stream(self) -> Self::Stream {
        let Items(iterator, len, (), record) = (&*self).into_stream();
        Items(iterator, len, &mut self.1, record)
    }
}

impl<I, W, R: Item<T, N>, T: Number, const N: usize> Stream for Items<I, W, R, T, N> {
    type Element = T;
    type Shape = R::Shape;

    #[inline(always)]
    fn length(&self) -> Option<usize> {
        Some(self.1)
    }
}

#[inline(always)]
fn next<I: Iterator>(iterator: &mut I) -> I::Item {
    let item = iterator.next();
    item.expect("an iterator in `map!` ended before its stated size")
}

/// The block at `place`, from the record of each lane in turn.
///
/// A vector load would wait for many scalar stores to retire. So a whole block has loops that are short
/// enough to unroll, and an array of its own that then stays in registers.
#[inline(always)]
fn gather<V: Block, R: Item<V::Element, N>, const N: usize>(
    place: Place<V>,
    mut record: impl FnMut(usize) -> R,
) -> Of<R::Shape, V> {
    let [mut end, mut whole] = [[[V::Element::default(); ROOM]; N]; 2];
    let place = Place { at: 0, ..place };
    if place.is_ragged {
        for lane in 0..place.left {
            put(&mut end, lane, record(lane));
        }
        // Hidden, it is not merged lane by lane with a whole block.
        return R::Shape::join(black_box(loaded(place, &end)));
    }
    for first in (0..V::LEN / V::Register::LEN).map(|register| register * V::Register::LEN) {
        for lane in 0..V::Register::LEN {
            put(&mut whole, first + lane, record(first + lane));
        }
    }
    R::Shape::join(loaded(place, &whole))
}

#[inline(always)]
fn put<R: Item<T, N>, T: Copy, const N: usize>(rows: &mut [[T; ROOM]; N], lane: usize, record: R) {
    let fields = R::Shape::split(record.to_floats());
    for_each_index!(field in N => rows[field][lane] = fields[field]);
}

#[inline(always)]
fn loaded<V: Block, const N: usize>(place: Place<V>, rows: &[[V::Element; ROOM]; N]) -> [V; N] {
    lanes::each(
        rows.each_ref(),
        #[inline(always)]
        |row| place.load(&row[..place.count()]),
    )
}

impl<I: Iterator<Item = R>, R: Item<T, N>, T: Number, const N: usize> Source
    for Items<I, (), R, T, N>
{
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> Of<R::Shape, V> {
        gather(
            place,
            #[inline(always)]
            |_| next(&mut self.0),
        )
    }
}

impl<I: Iterator<Item: Slot<Record = R>>, R: Item<T, N>, T: Number, const N: usize> Source
    for Items<I, &mut Waiting<I>, R, T, N>
{
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> Of<R::Shape, V> {
        gather(
            place,
            #[inline(always)]
            |lane| self.2[lane].insert(next(&mut self.0)).get(),
        )
    }
}

impl<I: Iterator<Item: Slot<Record = R>>, R: Item<T, N>, T: Number, const N: usize> Sink
    for Items<I, &mut Waiting<I>, R, T, N>
{
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, place: Place<V>, values: Of<R::Shape, V>) {
        // With a copy for whole blocks, its loops have a constant count.
        match place.is_ragged {
            true => self.scatter(place, place.left, R::Shape::split(values)),
            false => self.scatter(place, V::LEN, R::Shape::split(values)),
        }
    }
}

impl<I: Iterator<Item: Slot<Record = R>>, R: Item<T, N>, T: Number, const N: usize>
    Items<I, &mut Waiting<I>, R, T, N>
{
    #[inline(always)]
    fn scatter<V: Block<Element = T>>(&mut self, place: Place<V>, count: usize, fields: [V; N]) {
        let (mut rows, place) = ([[T::default(); ROOM]; N], Place { at: 0, ..place });
        for_each_index!(field in N => place.store(&mut rows[field][..count], fields[field]));
        let floats = |lane: usize| R::Shape::join(lanes::each(rows.each_ref(), |row| row[lane]));
        if self.2[0].is_none() {
            for lane in 0..count {
                next(&mut self.0).set(R::from_floats(floats(lane)));
            }
        } else {
            for (lane, item) in self.2[..count].iter_mut().enumerate() {
                if let Some(item) = item {
                    item.set(R::from_floats(floats(lane)));
                }
            }
        }
    }
}
