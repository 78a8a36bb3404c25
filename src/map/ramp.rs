//! [`ramp`]: the index as an input.

use crate::lanes::{Block, MOST_LANES, Number};
use crate::run::Element;
use crate::run::same::Same;
use crate::run::stream::place::Place;
use crate::run::stream::{IntoStream, Source, Stream};

/// An input of [`map!`](crate::map!) whose element n is `start` + n·`step`. The slices beside it
/// give the length.
///
/// Each element is within 2 ulps of the larger of the two terms, at any n: nothing accumulates. It
/// is exact where the product and the sum are both representable. To end at a given number, use
/// [`linspace`](super::linspace).
///
/// See [the recipe](crate::recipes#the-index-and-windows).
///
/// ```
/// use tiered_trig::map::ramp;
/// use tiered_trig::{Cos, Digits52, Turns, map};
///
/// let mut window = [0.0_f32; 4];
/// map!(ramp(0.0, 0.25) => &mut window, |t| 0.5 - 0.5 * Cos::<Digits52, Turns>::eval(t));
/// assert_eq!(window, [0.0, 0.5, 1.0, 0.5]);
/// ```
///
/// A pass with no slice has no length, and fails the build:
///
/// ```compile_fail,E0080
/// # use tiered_trig::map::{Sum, ramp};
/// let mut total = Sum::new();
/// tiered_trig::map!(ramp(0.0_f32, 1.0) => &mut total, |n| n);
/// ```
#[inline(always)]
#[must_use]
pub const fn ramp<T: Element>(start: T, step: T) -> Ramp<T> {
    Ramp { start, step }
}

/// What [`ramp`] gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ramp<T> {
    start: T,
    step: T,
}

impl<T: Number> Ramp<T> {
    /// Up to a block of far elements from `at` on, made in `f64`.
    #[inline(never)]
    fn elements(self, at: usize, elements: &mut [T]) {
        let [start, step] = [self.start, self.step].map(|x| x.to_f64().unwrap_or_default());
        let first = f64::of_index(at);
        for (n, element) in (0..MOST_LANES as i32).zip(elements) {
            *element = T::from(start + (first + f64::from(n)) * step).unwrap_or_default();
        }
    }
}

impl<E: Element<ComputedAs = T>, T: Same<E>> IntoStream<T> for &Ramp<E> {
    type Stream = Ramp<T>;

    #[inline(always)]
    fn into_stream(self) -> Ramp<T> {
        Ramp {
            start: T::same_as(self.start),
            step: T::same_as(self.step),
        }
    }
}

impl<T: Number> Stream for Ramp<T> {
    type Element = T;
    type Shape = ();
    const HAS_LEN: bool = false;
}

impl<T: Number> Source for Ramp<T> {
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> V {
        if T::rounds_index(place.at) {
            let mut elements = [self.start; MOST_LANES];
            let elements = &mut elements[..place.left.min(V::LEN)];
            self.elements(place.at, elements);
            return Place { at: 0, ..place }.load(elements);
        }
        let lanes = place.lane_numbers();
        let n = lanes + lanes.splat(T::of_index(place.at));
        lanes.splat(self.start) + n * lanes.splat(self.step)
    }
}
