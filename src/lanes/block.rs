//! Vector lanes as runs of elements in memory.

use fearless_simd::prelude::*;

use super::vector::Lane;
use super::{General, Lanes, Pair, Vector};

/// Lanes that stand for [`LEN`](Self::LEN) elements in a row.
pub trait Block: Lanes<Element: Lane> {
    type Isa: Simd;
    const LEN: usize;

    fn isa(self) -> Self::Isa;

    /// From the start of `elements`.
    fn load(isa: Self::Isa, elements: &[Self::Element]) -> Self;
    /// To the start of `elements`.
    fn store(self, elements: &mut [Self::Element]);

    /// From 1 to `LEN` − 1 elements, in lanes of its own choice. The other lanes repeat them, and
    /// so raise no exception that they do not.
    fn load_few(isa: Self::Isa, elements: &[Self::Element]) -> Self;
    /// The reverse.
    fn store_few(self, elements: &mut [Self::Element]);

    /// The even and the odd ones of the first 2·`LEN` elements.
    fn load_interleaved(isa: Self::Isa, elements: &[Self::Element]) -> (Self, Self);
    /// The reverse.
    fn store_interleaved(even: Self, odd: Self, elements: &mut [Self::Element]);
}

impl<S: Simd, T: Lane, V: SimdFloat<S, Element = T>> Block for Vector<S, T, V> {
    type Isa = S;
    const LEN: usize = V::LEN;

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn isa(self) -> S {
        self.0.token()
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn load(isa: S, elements: &[T]) -> Self {
        Self::new(V::from_slice(isa, &elements[..V::LEN]))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn store(self, elements: &mut [T]) {
        self.0.store_slice(&mut elements[..V::LEN]);
    }

    /// The first and the last 8, 4 or 2, which overlap.
    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn load_few(isa: S, elements: &[T]) -> Self {
        let mut vector = V::splat(isa, elements[0]);
        let lanes = vector.as_mut_slice();
        let _ = gather_ends::<T, 8>(elements, lanes)
            || gather_ends::<T, 4>(elements, lanes)
            || gather_ends::<T, 2>(elements, lanes);
        Self::new(vector)
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn store_few(self, elements: &mut [T]) {
        let lanes = self.0.as_slice();
        let _ = scatter_ends::<T, 8>(lanes, elements)
            || scatter_ends::<T, 4>(lanes, elements)
            || scatter_ends::<T, 2>(lanes, elements)
            || scatter_ends::<T, 1>(lanes, elements);
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn load_interleaved(isa: S, elements: &[T]) -> (Self, Self) {
        let (first, second) = (
            Self::load(isa, elements),
            Self::load(isa, &elements[V::LEN..]),
        );
        let (even, odd) = first.0.deinterleave(second.0);
        (Self::new(even), Self::new(odd))
    }

    #[cfg_attr(saves_stack, inline)]
    #[cfg_attr(not(saves_stack), inline(always))]
    fn store_interleaved(even: Self, odd: Self, elements: &mut [T]) {
        let (first, second) = even.0.interleave(odd.0);
        Self::new(first).store(elements);
        Self::new(second).store(&mut elements[V::LEN..]);
    }
}

/// Copies the first and the last `N` elements, if there are that many.
#[inline(always)]
fn gather_ends<T: Copy, const N: usize>(elements: &[T], lanes: &mut [T]) -> bool {
    let fits = 2 * N <= lanes.len() && N <= elements.len();
    if fits {
        lanes[..N].copy_from_slice(&elements[..N]);
        lanes[N..2 * N].copy_from_slice(&elements[elements.len() - N..]);
    }
    fits
}

#[inline(always)]
fn scatter_ends<T: Copy, const N: usize>(lanes: &[T], elements: &mut [T]) -> bool {
    let len = elements.len();
    let fits = 2 * N <= lanes.len() && N <= len;
    if fits {
        elements[..N].copy_from_slice(&lanes[..N]);
        elements[len - N..].copy_from_slice(&lanes[N..2 * N]);
    }
    fits
}

impl<V: Block> Block for Pair<V> {
    type Isa = V::Isa;
    const LEN: usize = 2 * V::LEN;

    #[inline(always)]
    fn isa(self) -> V::Isa {
        self.0.isa()
    }

    #[inline(always)]
    fn load(isa: V::Isa, elements: &[V::Element]) -> Self {
        Self(V::load(isa, elements), V::load(isa, &elements[V::LEN..]))
    }

    #[inline(always)]
    fn store(self, elements: &mut [V::Element]) {
        self.0.store(elements);
        self.1.store(&mut elements[V::LEN..]);
    }

    #[inline(always)]
    fn load_few(isa: V::Isa, elements: &[V::Element]) -> Self {
        if let Some(last_at) = elements.len().checked_sub(V::LEN) {
            Self(V::load(isa, elements), V::load(isa, &elements[last_at..]))
        } else {
            let half = V::load_few(isa, elements);
            Self(half, half)
        }
    }

    #[inline(always)]
    fn store_few(self, elements: &mut [V::Element]) {
        if let Some(last_at) = elements.len().checked_sub(V::LEN) {
            self.0.store(elements);
            self.1.store(&mut elements[last_at..]);
        } else {
            self.0.store_few(elements);
        }
    }

    #[inline(always)]
    fn load_interleaved(isa: V::Isa, elements: &[V::Element]) -> (Self, Self) {
        let first = V::load_interleaved(isa, elements);
        let second = V::load_interleaved(isa, &elements[2 * V::LEN..]);
        (Self(first.0, second.0), Self(first.1, second.1))
    }

    #[inline(always)]
    fn store_interleaved(even: Self, odd: Self, elements: &mut [V::Element]) {
        V::store_interleaved(even.0, odd.0, elements);
        V::store_interleaved(even.1, odd.1, &mut elements[2 * V::LEN..]);
    }
}

/// A block that has a twin of as many `f64`.
pub trait Widen: Block {
    type Wide: Lanes<Element = f64>;

    fn widen(self) -> Self::Wide;
    /// Rounds to nearest.
    fn narrow(wide: Self::Wide) -> Self;
}

impl<S: Simd, V> Widen for Vector<S, f32, V>
where
    V: SimdFloat<S, Element = f32> + SimdWiden<S, Widened: SimdFloat<S, Element = f64>>,
{
    type Wide = Pair<Vector<S, f64, V::Widened>>;

    #[inline(always)]
    fn widen(self) -> Self::Wide {
        let (first, second) = self.0.widen();
        Pair(Vector::new(first), Vector::new(second))
    }

    #[inline(always)]
    fn narrow(Pair(first, second): Self::Wide) -> Self {
        Self::new(first.0.narrow(second.0))
    }
}

impl<S: Simd, V: SimdFloat<S, Element = f64>> Widen for Vector<S, f64, V> {
    type Wide = Self;

    #[inline(always)]
    fn widen(self) -> Self {
        self
    }

    #[inline(always)]
    fn narrow(wide: Self) -> Self {
        wide
    }
}

impl<V: Widen> Widen for Pair<V> {
    type Wide = Pair<V::Wide>;

    #[inline(always)]
    fn widen(self) -> Self::Wide {
        Pair(self.0.widen(), self.1.widen())
    }

    #[inline(always)]
    fn narrow(wide: Self::Wide) -> Self {
        Self(V::narrow(wide.0), V::narrow(wide.1))
    }
}

/// A format with a widest register on each instruction set.
pub trait Packed: Lane {
    type Register<S: Simd>: Widen<Element = Self, Isa = S> + General;
}

impl Packed for f32 {
    type Register<S: Simd> = Vector<S, f32, S::f32s>;
}

impl Packed for f64 {
    type Register<S: Simd> = Vector<S, f64, S::f64s>;
}
