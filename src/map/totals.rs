//! [`Sum`], [`Min`] and [`Max`]: outputs that fold a pass into one number.
//!
//! Element n goes to the partial result n mod [`PARTS`], whatever the width of a block. So every
//! instruction set does the same operations in the same order.

use core::fmt;
use core::marker::PhantomData;

use num_traits::Zero;

use crate::lanes::{Block, MOST_LANES, NoVectors, Number};
use crate::run::Element;
use crate::run::same::Same;
use crate::run::stream::place::Place;
use crate::run::stream::{IntoStream, Sink, Stream};

/// One is enough where there are no vectors, and the bits need not match theirs.
const PARTS: usize = if cfg!(any(vectors, feature = "reproducible")) {
    MOST_LANES
} else {
    1
};

/// A total `K` in a pass over numbers of type `T`, which may be another name of its own.
pub struct Taking<'a, K, T>(&'a mut K, PhantomData<T>);

impl<K, T: Number> Stream for Taking<'_, K, T> {
    type Element = T;
    type Shape = ();
    const HAS_LEN: bool = false;
}

/// How two partial results become one.
trait Fold {
    fn fold<V: Block>(part: V, next: V) -> V;

    /// What changes no partial result.
    fn empty<T: Number>() -> T;

    /// A block's elements, each once and in its own lane, and then empty lanes.
    #[inline(always)]
    fn in_order<V: Block>(place: Place<V>, values: V) -> V {
        if const { V::LEN == 1 } || !place.is_ragged {
            return values;
        }
        let mut elements = [Self::empty(); MOST_LANES];
        Place { at: 0, ..place }.store(&mut elements[..place.left], values);
        V::load(place.isa, &elements, 0)
    }

    /// Folds in a block that is [in order](Self::in_order).
    #[inline(always)]
    fn take<V: Block>(parts: &mut [V::Element], at: usize, values: V) {
        // Blocks start at multiples of their length, which the compiler does not know.
        let at = at & (PARTS - V::LEN);
        Self::fold(V::load(values.isa(), parts, at), values).store(parts, at);
    }

    /// Folds the parts by halves, until they are one block.
    #[inline(always)]
    fn halved<V: Block>(isa: V::Isa, parts: &mut [V::Element]) -> V {
        let mut half = PARTS / 2;
        while half >= V::LEN {
            for at in (0..half / V::LEN).map(|block| block * V::LEN) {
                let upper = V::load(isa, parts, at + half);
                Self::fold(V::load(isa, parts, at), upper).store(parts, at);
            }
            half /= 2;
        }
        V::load(isa, parts, 0)
    }
}

/// An output of [`map!`](crate::map!) that adds up the formula's results. It carries on from one
/// pass to the next.
///
/// Its error does not grow with the length: it is at most 23 roundings of the sum of the terms'
/// magnitudes, and usually one or two. That holds if that sum does not overflow, and if subnormal
/// numbers are not flushed to zero. The terms are not added in order, so huge ones that cancel in a
/// plain loop can give NaN here.
///
/// See [the recipe](crate::recipes#sums-and-extremes).
///
/// ```
/// use tiered_trig::map::Sum;
///
/// let mut energy = Sum::new();
/// for block in [[3.0_f32, 4.0], [0.0, 12.0]] {
///     tiered_trig::map!(&block => &mut energy, |x| x * x);
/// }
/// assert_eq!(energy.get(), 169.0);
/// ```
#[derive(Clone)]
pub struct Sum<T> {
    /// Of the latest terms, at most [`RUN`] in all. A pass of one block needs none.
    parts: Option<[T; PARTS]>,
    /// Of all before them, with what its rounding has lost.
    total: T,
    lost: T,
}

/// So many terms are added plainly: sixteen to each part.
const RUN: usize = 16 * PARTS;

/// A total and what its rounding has lost, after `next` is added by Dekker's exact sum.
#[inline(never)]
fn settle<T: Number>(total: T, lost: T, next: T) -> (T, T) {
    let sum = total + next;
    if !sum.is_finite() {
        return (sum, T::zero());
    }
    let (large, small) = match total.abs() < next.abs() {
        true => (next, total),
        false => (total, next),
    };
    let lost = (small - (sum - large)) + lost;
    match sum + lost {
        total if total.is_finite() => (total, lost - (total - sum)),
        total => (total, T::zero()),
    }
}

impl<T: Element> Sum<T> {
    /// The empty sum: 0.
    #[must_use]
    pub fn new() -> Self {
        let zero = Same::as_element(T::ComputedAs::zero());
        Self {
            parts: None,
            total: zero,
            lost: zero,
        }
    }

    /// The sum so far.
    #[must_use]
    pub fn get(&self) -> T {
        self.total
    }
}

struct Adding;

impl Fold for Adding {
    #[inline(always)]
    fn empty<T: Number>() -> T {
        T::zero()
    }

    #[inline(always)]
    fn fold<V: Block>(part: V, next: V) -> V {
        part + next
    }
}

impl<E: Copy, T: Number + Same<E>> Sink for Taking<'_, Sum<E>, T> {
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, place: Place<V>, terms: V) {
        let sum = &mut *self.0;
        let (mut terms, is_last) = (Adding::in_order(place, terms), place.left <= V::LEN);
        // For a pass of one block, the other parts would be zeros and change no bit.
        if const { V::LEN == 1 } || !is_last || place.at != 0 {
            let parts = sum
                .parts
                .get_or_insert_with(|| [T::as_element(T::zero()); PARTS]);
            let parts = T::same_records_mut::<()>(parts);
            Adding::take(parts, place.at, terms);
            if !is_last && !(place.at + V::LEN).is_multiple_of(RUN) {
                return;
            }
            terms = Adding::halved(place.isa, parts);
            sum.parts = None;
        }
        let (total, lost) = settle(T::same_as(sum.total), T::same_as(sum.lost), terms.sum());
        (sum.total, sum.lost) = (T::as_element(total), T::as_element(lost));
    }
}

/// The two differ only in their direction.
macro_rules! extreme {
    ($(#[$doc:meta])* $name:ident, $empty:ident, |$part:ident, $next:ident| $beats:expr) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $name<T>([T; PARTS]);

        impl<T: Element> $name<T> {
            /// Before any element.
            #[must_use]
            pub fn new() -> Self {
                Self([Same::as_element(Self::empty::<T::ComputedAs>()); PARTS])
            }

            /// The extreme so far.
            #[must_use]
            pub fn get(&self) -> T {
                let mut parts = self.0.map(T::ComputedAs::same_as);
                Same::as_element(Self::halved::<T::ComputedAs>(NoVectors, &mut parts))
            }
        }

        impl<T> Fold for $name<T> {
            #[inline(always)]
            fn empty<E: Number>() -> E {
                E::$empty()
            }

            #[inline(always)]
            fn fold<V: Block>($part: V, $next: V) -> V {
                V::select($beats, $next, $part)
            }
        }

        impl<E: Copy, T: Number + Same<E>> Sink for Taking<'_, $name<E>, T> {
            #[inline(always)]
            fn store<V: Block<Element = T>>(
                &mut self,
                place: Place<V>,
                values: V,
            ) {
                let parts = T::same_records_mut::<()>(&mut self.0.0);
                $name::<T>::take(parts, place.at, $name::<T>::in_order(place, values));
            }
        }
    };
}

extreme! {
    /// An output of [`map!`](crate::map!) that keeps the least result, from one pass to the next. It
    /// passes over NaN, and is +∞ while it is empty.
    ///
    /// See [the recipe](crate::recipes#sums-and-extremes).
    ///
    /// ```
    /// use tiered_trig::map::{Max, Min};
    ///
    /// let (mut least, mut most) = (Min::new(), Max::new());
    /// tiered_trig::map!(&[3.0_f32, f32::NAN, -4.0] => (&mut least, &mut most), |x| (x, x));
    /// assert_eq!((least.get(), most.get()), (-4.0, 3.0));
    /// ```
    Min, infinity, |part, next| next.less(part)
}

extreme! {
    /// As [`Min`], for the greatest result. It is −∞ while it is empty.
    Max, neg_infinity, |part, next| part.less(next)
}

/// What all three have alike.
macro_rules! totals {
    ($($name:ident)*) => {$(
        impl<'a, E: Element<ComputedAs = T>, T: Same<E>> IntoStream<T> for &'a mut $name<E> {
            type Stream = Taking<'a, $name<E>, T>;

            #[inline(always)]
            fn into_stream(self) -> Self::Stream {
                Taking(self, PhantomData)
            }
        }

        impl<T: Element> Default for $name<T> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<T: Element + fmt::Debug> fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.get()).finish()
            }
        }
    )*};
}

totals!(Sum Min Max);
