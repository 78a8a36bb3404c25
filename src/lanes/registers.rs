//! One register as a [`Block`].

use core::ops::Range;

use fearless_simd::prelude::*;

use super::{Arithmetic, Block, Fields, Hardware, Lanes, Vector};

/// The `len` elements from `at` on, or else the last `len`.
#[inline(always)]
fn within<E>(at: usize, len: usize, elements: &[E]) -> Range<usize> {
    assert!(len <= elements.len());
    let start = at.min(elements.len() - len);
    start..start + len
}

impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Block for Vector<S, T, V> {
    type Isa = S;
    type Register = Self;
    const LEN: usize = V::LEN;

    #[inline(always)]
    fn isa(self) -> S {
        self.0.token()
    }

    #[inline(always)]
    fn with_isa<R>(isa: S, work: impl FnOnce() -> R) -> R {
        isa.vectorize(work)
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn load(isa: S, elements: &[T], at: usize) -> Self {
        Self::new(V::from_slice(isa, &elements[within(at, V::LEN, elements)]))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn store(self, elements: &mut [T], at: usize) {
        let range = within(at, V::LEN, elements);
        self.0.store_slice(&mut elements[range]);
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn load_records<R: Fields<N>, const N: usize>(
        isa: S,
        records: &[R::Of<T>],
        at: usize,
    ) -> [Self; N] {
        let numbers = R::flatten(&records[within(at, V::LEN, records)]);
        let mut rows = [Self::load(isa, numbers, 0); N];
        for (index, row) in rows.iter_mut().enumerate().skip(1) {
            *row = Self::load(isa, numbers, index * V::LEN);
        }
        match rows.as_mut_slice() {
            [a, b] => (a.0, b.0) = a.0.deinterleave(b.0),
            [a, b, c, d] => {
                let (ab, cd) = (a.0.deinterleave(b.0), c.0.deinterleave(d.0));
                ((a.0, c.0), (b.0, d.0)) = (ab.0.deinterleave(cd.0), ab.1.deinterleave(cd.1));
            }
            [a, b, c] => {
                let rows = [*a, *b, *c];
                *a = Self::by_thirds(rows, 0, V::LEN).gathered(0);
                *b = Self::by_thirds(rows, 1, V::LEN).gathered(1);
                *c = Self::by_thirds(rows, 2, V::LEN).gathered(2);
            }
            _ => {}
        }
        rows
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn store_records<R: Fields<N>, const N: usize>(
        fields: [Self; N],
        records: &mut [R::Of<T>],
        at: usize,
    ) {
        let range = within(at, V::LEN, records);
        let (numbers, mut rows) = (R::flatten_mut(&mut records[range]), fields);
        match rows.as_mut_slice() {
            [a, b] => (a.0, b.0) = a.0.interleave(b.0),
            [a, b, c, d] => {
                let (ac, bd) = (a.0.interleave(c.0), b.0.interleave(d.0));
                ((a.0, b.0), (c.0, d.0)) = (ac.0.interleave(bd.0), ac.1.interleave(bd.1));
            }
            [a, b, c] => {
                let fields = [a.scattered(0), b.scattered(1), c.scattered(2)];
                *a = Self::by_thirds(fields, 0, 2);
                *b = Self::by_thirds(fields, 2 * V::LEN, 2);
                *c = Self::by_thirds(fields, V::LEN, 2);
            }
            _ => {}
        }
        for (index, row) in rows.iter().enumerate() {
            row.store(numbers, index * V::LEN);
        }
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn sum(self) -> T {
        self.halved::<8>()
            .halved::<4>()
            .halved::<2>()
            .halved::<1>()
            .0[0]
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn floor(self) -> Self {
        if const { Self::ABILITIES.rounds_and_blends } {
            return Self::new(self.0.floor());
        }
        let nearest = self.abs().round().times_sign_of(self);
        nearest - Self::select(self.less(nearest), self.constant(1.0), self.constant(0.0))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn copysign(self, sign: Self) -> Self {
        Self::new(self.0.copysign(sign.0))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self {
        // Without the instruction, `fearless_simd` leaves huge and tiny `f64`s to the library.
        if const { !Self::ABILITIES.has_fma && size_of::<T>() == 8 } {
            let lane = |n| T::exact_mul_add_of(self.0[n], factor.0[n], addend.0[n]);
            return Self::new(V::from_fn(self.isa(), lane));
        }
        Self::new(self.0.mul_add_precise(factor.0, addend.0))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn less_or_equal(self, other: Self) -> V::Mask {
        self.0.simd_le(other.0)
    }
}

impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Vector<S, T, V> {
    /// Each lane plus the one that is `HALF` away, if there are that many.
    #[cfg_attr(not(debug_profile), inline(always))]
    fn halved<const HALF: usize>(self) -> Self {
        match const { HALF < V::LEN } {
            true => self + Self::new(V::from_fn(self.isa(), |lane| self.0[lane ^ HALF])),
            false => self,
        }
    }
}

/// Records of three. Number n is in lane n mod `LEN` of row ⌊n/`LEN`⌋, and `LEN` is prime to 3. So
/// each lane holds each field in one of the rows: a blend and a permutation sort them.
impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Vector<S, T, V> {
    /// Lane i of the vector j for which i + j·`stride` ≡ `rest`, modulo 3.
    #[cfg_attr(not(debug_profile), inline(always))]
    fn by_thirds([a, b, c]: [Self; 3], rest: usize, stride: usize) -> Self {
        let isa = a.isa();
        let rests = V::from_fn(isa, |lane| ((lane % 3) as u8).into());
        let wanted = |j: usize| T::from_constant(((rest + 2 * j * stride) % 3) as f64);
        let (in_a, in_b) = (rests.simd_eq(wanted(0)), rests.simd_eq(wanted(1)));
        Self::select(in_a, a, Self::select(in_b, b, c))
    }

    #[cfg_attr(not(debug_profile), inline(always))]
    fn gathered(self, field: usize) -> Self {
        Self::new(V::from_fn(self.isa(), |record| {
            self.0[(3 * record + field) % V::LEN]
        }))
    }

    /// The reverse: 11 is the inverse of 3, modulo any `LEN`.
    #[cfg_attr(not(debug_profile), inline(always))]
    fn scattered(self, field: usize) -> Self {
        Self::new(V::from_fn(self.isa(), |lane| {
            self.0[11 * (lane + 16 - field) % V::LEN]
        }))
    }
}
