//! [`linspace`]: a ramp that is given by its two ends.

use crate::lanes::{Block, MOST_LANES, Number};
use crate::run::Element;
use crate::run::same::Same;
use crate::run::stream::place::Place;
use crate::run::stream::{IntoStream, Source, Stream};

/// An input of [`map!`](crate::map!) that goes from `first` to `last` in equal steps. The slices
/// beside it give the length.
///
/// It has exactly those ends, never leaves them, and never turns back. From −a to a it is exactly odd,
/// so a window that is made from it is symmetric. One element is `first`. All that lies between has
/// the value of an end that is infinite or NaN, and is NaN between −∞ and +∞.
///
/// See [the recipe](crate::recipes#the-index-and-windows).
///
/// ```
/// use tiered_trig::map::linspace;
/// use tiered_trig::{Digits52, Pow, map};
///
/// let mut samples = [1.0_f32; 150];
/// map!((&mut samples, linspace(1.0, 0.0)), |x, t| x * Pow::<Digits52>::eval(t, 1.5));
/// assert_eq!([samples[0], samples[149]], [1.0, 0.0]);
/// ```
#[inline(always)]
#[must_use]
pub const fn linspace<T: Element>(first: T, last: T) -> Linspace<T> {
    Linspace { first, last }
}

/// What [`linspace`] gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Linspace<T> {
    first: T,
    last: T,
}

impl<T: Number> Linspace<T> {
    /// The elements that have so many `before` and `after` them, among `len`.
    ///
    /// Each half counts from its own end, and stops at the middle. Every step is then monotonic.
    #[inline(always)]
    fn elements<V: Block<Element = T>>(self, before: V, after: V, len: usize) -> V {
        let last = if len > 1 { self.last } else { self.first };
        let sign = if last < self.first {
            -T::one()
        } else {
            T::one()
        };
        let (low, high, two) = (sign * self.first, sign * last, T::one() + T::one());
        // Halves cannot overflow. Two elements take no step.
        let (span, middle) = (high / two - low / two, low / two + high / two);
        let (step, middle) = match span.is_finite() {
            true => (
                span / (T::of_index(len.max(3) - 1) / two),
                middle.max(low).min(high),
            ),
            false => (T::nan(), middle),
        };
        let (step, middle) = (before.splat(step), before.splat(middle));

        let (is_early, is_late) = (before.less(after), after.less(before));
        let count = V::select(is_early, before, after);
        let end = V::select(is_early, before.splat(low), before.splat(-high));
        let (is_end, stepped) = (count.equals(before.splat(T::zero())), end + count * step);
        let rising = V::select(is_end, end, stepped);
        let (early, late) = (
            is_early & (is_end | rising.less(middle)),
            is_late & (is_end | rising.less(-middle)),
        );
        // The sum turns a −0 into the +0 of a plain loop.
        V::select(early, rising, V::select(late, -rising, middle)) * before.splat(sign)
            + before.splat(T::zero())
    }

    /// One by one, where `T` would round a sum of indices.
    #[inline(never)]
    fn far_elements(self, at: usize, len: usize, elements: &mut [T]) {
        for (n, element) in (at..).zip(elements) {
            *element = self.elements(T::of_index(n), T::of_index(len - 1 - n), len);
        }
    }
}

impl<E: Element<ComputedAs = T>, T: Same<E>> IntoStream<T> for &Linspace<E> {
    type Stream = Linspace<T>;

    #[inline(always)]
    fn into_stream(self) -> Linspace<T> {
        Linspace {
            first: T::same_as(self.first),
            last: T::same_as(self.last),
        }
    }
}

impl<T: Number> Stream for Linspace<T> {
    type Element = T;
    type Shape = ();
    const HAS_LEN: bool = false;
}

impl<T: Number> Source for Linspace<T> {
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> V {
        let len = place.at + place.left;
        if const { V::LEN > 1 } && T::rounds_index(len) {
            let mut elements = [self.first; MOST_LANES];
            let elements = &mut elements[..place.left.min(V::LEN)];
            self.far_elements(place.at, len, elements);
            return Place { at: 0, ..place }.load(elements);
        }
        let lanes = place.lane_numbers();
        let before = lanes + lanes.splat(T::of_index(place.at));
        self.elements(
            before,
            lanes.splat(T::of_index(place.left - 1)) - lanes,
            len,
        )
    }
}
