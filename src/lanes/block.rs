//! Vector lanes as runs of elements in memory.

use fearless_simd::prelude::*;

use super::{Isa, Lanes, Packed, Pair, Vector};

/// Lanes that stand for [`LEN`](Self::LEN) elements of type `T`.
pub trait Block<T>: Lanes {
    type Isa: Isa;
    const LEN: usize;

    /// From the start of `elements`.
    fn load(isa: Self::Isa, elements: &[T]) -> Self;
    /// To the start of `elements`.
    fn store(self, elements: &mut [T]);

    /// The even and the odd ones of the first 2·`LEN` elements.
    fn load_interleaved(isa: Self::Isa, elements: &[T]) -> (Self, Self);
    /// The reverse, with both scaled by `gains` after their rounding to `T`.
    fn store_interleaved(even: Self, odd: Self, gains: Option<&[T]>, elements: &mut [T]);
}

impl<S: Isa, T: Packed> Block<T> for Vector<S, T> {
    type Isa = S;
    const LEN: usize = <T::Native<S>>::LEN;

    #[inline(always)]
    fn load(isa: S, elements: &[T]) -> Self {
        Self(SimdBase::from_slice(isa, &elements[..Self::LEN]))
    }

    #[inline(always)]
    fn store(self, elements: &mut [T]) {
        self.0.store_slice(&mut elements[..Self::LEN]);
    }

    #[inline(always)]
    fn load_interleaved(isa: S, elements: &[T]) -> (Self, Self) {
        let (first, second) = (
            Self::load(isa, elements),
            Self::load(isa, &elements[Self::LEN..]),
        );
        let (even, odd) = first.0.deinterleave(second.0);
        (Self(even), Self(odd))
    }

    #[inline(always)]
    fn store_interleaved(mut even: Self, mut odd: Self, gains: Option<&[T]>, elements: &mut [T]) {
        if let Some(gains) = gains {
            let gains = Self::load(even.0.token(), gains);
            (even, odd) = (even * gains, odd * gains);
        }
        let (first, second) = even.0.interleave(odd.0);
        Self(first).store(elements);
        Self(second).store(&mut elements[Self::LEN..]);
    }
}

impl<T, V: Block<T>> Block<T> for Pair<V> {
    type Isa = V::Isa;
    const LEN: usize = 2 * V::LEN;

    #[inline(always)]
    fn load(isa: V::Isa, elements: &[T]) -> Self {
        Self(V::load(isa, elements), V::load(isa, &elements[V::LEN..]))
    }

    #[inline(always)]
    fn store(self, elements: &mut [T]) {
        self.0.store(elements);
        self.1.store(&mut elements[V::LEN..]);
    }

    #[inline(always)]
    fn load_interleaved(isa: V::Isa, elements: &[T]) -> (Self, Self) {
        let first = V::load_interleaved(isa, elements);
        let second = V::load_interleaved(isa, &elements[2 * V::LEN..]);
        (Self(first.0, second.0), Self(first.1, second.1))
    }

    #[inline(always)]
    fn store_interleaved(even: Self, odd: Self, gains: Option<&[T]>, elements: &mut [T]) {
        let later_gains = gains.map(|gains| &gains[V::LEN..]);
        V::store_interleaved(even.0, odd.0, gains, elements);
        V::store_interleaved(even.1, odd.1, later_gains, &mut elements[2 * V::LEN..]);
    }
}

/// One register of `f32`, held in two of `f64`.
pub type Widened<S> = Pair<Vector<S, f64>>;

impl<S: Isa> Widened<S> {
    #[inline(always)]
    fn widen(narrow: Vector<S, f32>) -> Self {
        let (first, second) = narrow.0.widen();
        Self(Vector(first), Vector(second))
    }

    #[inline(always)]
    fn narrow(self) -> Vector<S, f32> {
        Vector(self.0.0.narrow(self.1.0))
    }
}

impl<S: Isa> Block<f32> for Widened<S> {
    type Isa = S;
    const LEN: usize = Vector::<S, f32>::LEN;

    #[inline(always)]
    fn load(isa: S, elements: &[f32]) -> Self {
        Self::widen(Vector::load(isa, elements))
    }

    #[inline(always)]
    fn store(self, elements: &mut [f32]) {
        self.narrow().store(elements);
    }

    #[inline(always)]
    fn load_interleaved(isa: S, elements: &[f32]) -> (Self, Self) {
        let (even, odd) = Vector::load_interleaved(isa, elements);
        (Self::widen(even), Self::widen(odd))
    }

    #[inline(always)]
    fn store_interleaved(even: Self, odd: Self, gains: Option<&[f32]>, elements: &mut [f32]) {
        Vector::store_interleaved(even.narrow(), odd.narrow(), gains, elements);
    }
}
