//! Slices of complex numbers as arguments and results.

use num_complex::Complex;

#[cfg(simd)]
use crate::lanes::{Block, Packed};
use crate::real::Real;
use crate::slice::{Buffers, assert_same_len};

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
    #[inline(always)]
    fn rechecked(self) -> Self {
        Self::new(self.radii, self.angles, self.out)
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

    #[cfg(simd)]
    #[inline(always)]
    fn load<V: Block<T>>(&self, isa: V::Isa, at: usize) -> [V; 1] {
        [V::load(isa, &self.angles[at..][..V::LEN])]
    }

    #[cfg(simd)]
    #[inline(always)]
    fn store<V: Block<T>>(&mut self, at: usize, results: impl FnOnce() -> [V; 2])
    where
        T: Packed,
    {
        let radii = self.radii.first().map(|radii| &radii[at..][..V::LEN]);
        let parts = bytemuck::must_cast_slice_mut(&mut self.out[at..][..V::LEN]);
        let [sines, cosines] = results();
        V::store_interleaved(cosines, sines, radii, parts);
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
    #[inline(always)]
    fn rechecked(self) -> Self {
        Self::new(self.zs, self.out)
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

    #[cfg(simd)]
    #[inline(always)]
    fn load<V: Block<T>>(&self, isa: V::Isa, at: usize) -> [V; 2]
    where
        T: Packed,
    {
        let parts = bytemuck::must_cast_slice(&self.zs[at..][..V::LEN]);
        let (xs, ys) = V::load_interleaved(isa, parts);
        [ys, xs]
    }

    #[cfg(simd)]
    #[inline(always)]
    fn store<V: Block<T>>(&mut self, at: usize, results: impl FnOnce() -> [V; 1]) {
        let out = &mut self.out[at..][..V::LEN];
        results()[0].store(out);
    }
}
