//! Registers with their twins of as many `f64`.

use fearless_simd::prelude::*;

use super::{Hardware, Pair, Vector, Widen};

impl<S: Simd, V> Widen for Vector<S, f32, V>
where
    V: SimdFloat<S, Element = f32> + SimdWiden<S, Widened: SimdFloat<S, Element = f64>>,
{
    type Wide = Pair<Vector<S, f64, V::Widened>, true>;

    #[inline(always)]
    fn widen(self) -> Self::Wide {
        let (first, second) = self.0.widen();
        Pair(Vector::new(first), Vector::new(second))
    }

    #[inline(always)]
    fn narrow(Pair(first, second): Self::Wide) -> Self {
        Self::new(first.0.narrow(second.0))
    }

    #[inline(always)]
    fn lane_by_lane(self, work: &impl Fn(f32) -> [f32; 2]) -> [Self; 2] {
        lane_by_lane(self.0, work)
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

    #[inline(always)]
    fn lane_by_lane(self, work: &impl Fn(f64) -> [f64; 2]) -> [Self; 2] {
        lane_by_lane(self.0, work)
    }
}

impl<V: Widen, const WIDENED: bool> Widen for Pair<V, WIDENED> {
    type Wide = Pair<V::Wide>;

    #[inline(always)]
    fn widen(self) -> Self::Wide {
        Pair(self.0.widen(), self.1.widen())
    }

    #[inline(always)]
    fn narrow(wide: Self::Wide) -> Self {
        Self(V::narrow(wide.0), V::narrow(wide.1))
    }

    #[inline(always)]
    fn lane_by_lane(self, work: &impl Fn(V::Element) -> [V::Element; 2]) -> [Self; 2] {
        let ([a, b], [c, d]) = (self.0.lane_by_lane(work), self.1.lane_by_lane(work));
        [Self(a, c), Self(b, d)]
    }
}

#[inline(always)]
fn lane_by_lane<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>>(
    x: V,
    work: &impl Fn(T) -> [T; 2],
) -> [Vector<S, T, V>; 2] {
    let (mut firsts, mut seconds) = (x, x);
    // If it knew the count, the compiler would unroll this.
    for lane in 0..core::hint::black_box(V::LEN).min(V::LEN) {
        [firsts[lane], seconds[lane]] = work(x[lane]);
    }
    [Vector::new(firsts), Vector::new(seconds)]
}
