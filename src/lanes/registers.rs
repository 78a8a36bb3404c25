//! One register, or several in step, as a [`Block`].

use fearless_simd::prelude::*;

use super::pair::on_halves;
use super::{Arithmetic, Block, Fields, Hardware, Lanes, Number, Pair, Vector};

impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Block for Vector<S, T, V> {
    type Isa = S;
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
        Self::new(V::from_slice(isa, &elements[at..][..V::LEN]))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn store(self, elements: &mut [T], at: usize) {
        self.0.store_slice(&mut elements[at..][..V::LEN]);
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn load_records<R: Fields<N>, const N: usize>(
        isa: S,
        records: &[R::Of<T>],
        at: usize,
    ) -> [Self; N] {
        let numbers = R::flatten(&records[at..][..V::LEN]);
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
        let (numbers, mut rows) = (R::flatten_mut(&mut records[at..][..V::LEN]), fields);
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
    fn counting(isa: S) -> Self {
        Self::new(V::from_fn(isa, |lane| (lane as u8).into()))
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

impl<V: Block> Block for Pair<V> {
    type Isa = V::Isa;
    const LEN: usize = 2 * V::LEN;

    on_halves! { Self: floor() copysign(sign) exact_mul_add(factor, addend) }
    on_halves! { Self::Mask: less_or_equal(other) }

    #[inline(always)]
    fn isa(self) -> V::Isa {
        self.0.isa()
    }

    #[inline(always)]
    fn with_isa<R>(isa: V::Isa, work: impl FnOnce() -> R) -> R {
        V::with_isa(isa, work)
    }

    #[inline(always)]
    fn load(isa: V::Isa, elements: &[V::Element], at: usize) -> Self {
        let elements = &elements[at..][..Self::LEN];
        Self(V::load(isa, elements, 0), V::load(isa, elements, V::LEN))
    }

    #[inline(always)]
    fn store(self, elements: &mut [V::Element], at: usize) {
        let elements = &mut elements[at..][..Self::LEN];
        self.0.store(elements, 0);
        self.1.store(elements, V::LEN);
    }

    #[inline(always)]
    fn load_records<S: Fields<N>, const N: usize>(
        isa: V::Isa,
        records: &[S::Of<V::Element>],
        at: usize,
    ) -> [Self; N] {
        let records = &records[at..][..Self::LEN];
        let firsts = V::load_records::<S, N>(isa, records, 0);
        let seconds = V::load_records::<S, N>(isa, records, V::LEN);
        core::array::from_fn(|field| Self(firsts[field], seconds[field]))
    }

    #[inline(always)]
    fn store_records<S: Fields<N>, const N: usize>(
        fields: [Self; N],
        records: &mut [S::Of<V::Element>],
        at: usize,
    ) {
        let records = &mut records[at..][..Self::LEN];
        V::store_records::<S, N>(super::each(fields, |field| field.0), records, 0);
        V::store_records::<S, N>(super::each(fields, |field| field.1), records, V::LEN);
    }

    #[inline(always)]
    fn counting(isa: V::Isa) -> Self {
        let first = V::counting(isa);
        Self(first, first + first.splat(V::Element::of_index(V::LEN)))
    }
}

/// A block that has a twin of as many `f64`.
pub trait Widen: Block + Lanes {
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
