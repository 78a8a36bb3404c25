//! Slices of complex numbers as arguments and results.

use num_complex::Complex;

#[cfg(vectors)]
use crate::lanes::{Block, Lane};
use crate::run::Real;
use crate::run::buffers::{Buffers, assert_same_len};

/// The most elements in one register.
#[cfg(vectors)]
const REGISTER: usize = 16;

/// From angles to points: on the unit circle for `R` = 0, and at given radii for `R` = 1.
pub struct IntoComplex<'a, T, const R: usize> {
    radii: [&'a [T]; R],
    angles: &'a [T],
    out: &'a mut [Complex<T>],
}

impl<'a, T, const R: usize> IntoComplex<'a, T, R> {
    #[inline(always)]
    #[track_caller]
    pub fn new(radii: [&'a [T]; R], angles: &'a [T], out: &'a mut [Complex<T>]) -> Self {
        if let Some(radii) = radii.first() {
            assert_same_len(radii, angles);
        }
        assert_same_len(angles, out);
        Self { radii, angles, out }
    }
}

impl<T: Real, const R: usize> Buffers<T, 1, 2> for IntoComplex<'_, T, R> {
    #[cfg(vectors)]
    #[inline(always)]
    fn rechecked(&mut self) -> impl Buffers<T, 1, 2> {
        IntoComplex::new(self.radii, self.angles, self.out)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.angles.len()
    }

    #[inline(always)]
    fn get(&self, at: usize) -> [T; 1] {
        [self.angles[at]]
    }

    #[inline(always)]
    fn set(&mut self, at: usize, [sin, cos]: [T; 2]) {
        let unit = Complex::new(cos, sin);
        self.out[at] = self
            .radii
            .first()
            .map_or(unit, |radii| unit.scale(radii[at]));
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn load<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; 1] {
        [V::load(isa, &self.angles[at..][..V::LEN])]
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, at: usize, results: impl FnOnce() -> [V; 2])
    where
        T: Lane,
    {
        let radii = self.radii.first().map(|radii| &radii[at..][..V::LEN]);
        let parts = bytemuck::must_cast_slice_mut(&mut self.out[at..][..V::LEN]);
        let [mut sines, mut cosines] = results();
        if let Some(radii) = radii {
            let radii = V::load(sines.isa(), radii);
            (sines, cosines) = (sines * radii, cosines * radii);
        }
        V::store_interleaved(cosines, sines, parts);
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn load_end<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; 1] {
        [V::load_few(isa, &self.angles[at..])]
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn store_end<V: Block<Element = T>>(&mut self, at: usize, results: [V; 2]) {
        let count = self.len() - at;
        let (mut sines, mut cosines) = ([T::zero(); REGISTER], [T::zero(); REGISTER]);
        results[0].store_few(&mut sines[..count]);
        results[1].store_few(&mut cosines[..count]);
        for lane in 0..count {
            self.set(at + lane, [sines[lane], cosines[lane]]);
        }
    }
}

/// From points to angles.
pub struct FromComplex<'a, T> {
    zs: &'a [Complex<T>],
    out: &'a mut [T],
}

impl<'a, T> FromComplex<'a, T> {
    #[inline(always)]
    #[track_caller]
    pub fn new(zs: &'a [Complex<T>], out: &'a mut [T]) -> Self {
        assert_same_len(zs, out);
        Self { zs, out }
    }
}

impl<T: Real> Buffers<T, 2, 1> for FromComplex<'_, T> {
    #[cfg(vectors)]
    #[inline(always)]
    fn rechecked(&mut self) -> impl Buffers<T, 2, 1> {
        FromComplex::new(self.zs, self.out)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.zs.len()
    }

    #[inline(always)]
    fn get(&self, at: usize) -> [T; 2] {
        [self.zs[at].im, self.zs[at].re]
    }

    #[inline(always)]
    fn set(&mut self, at: usize, [angle]: [T; 1]) {
        self.out[at] = angle;
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn load<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; 2]
    where
        T: Lane,
    {
        let parts = bytemuck::must_cast_slice(&self.zs[at..][..V::LEN]);
        let (xs, ys) = V::load_interleaved(isa, parts);
        [ys, xs]
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, at: usize, results: impl FnOnce() -> [V; 1]) {
        let out = &mut self.out[at..][..V::LEN];
        results()[0].store(out);
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn load_end<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; 2] {
        let count = self.len() - at;
        let (mut ys, mut xs) = ([T::zero(); REGISTER], [T::zero(); REGISTER]);
        for lane in 0..count {
            [ys[lane], xs[lane]] = self.get(at + lane);
        }
        [
            V::load_few(isa, &ys[..count]),
            V::load_few(isa, &xs[..count]),
        ]
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn store_end<V: Block<Element = T>>(&mut self, at: usize, [angles]: [V; 1]) {
        angles.store_few(&mut self.out[at..]);
    }
}
