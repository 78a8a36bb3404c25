//! Slices of complex numbers as arguments and results. The compiler makes shuffles of the loops.

use num_complex::Complex;

use crate::real::Real;
use crate::slice::{Buffers, common_len};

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
        for radii in radii {
            common_len(radii.len(), angles.len());
        }
        common_len(angles.len(), out.len());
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
    fn read<const N: usize>(&self, at: usize, count: usize, [angles]: &mut [[T; N]; 1]) {
        angles[..count].copy_from_slice(&self.angles[at..at + count]);
    }

    #[inline(always)]
    fn write<const N: usize>(&mut self, at: usize, count: usize, results: &[[T; N]; 2]) {
        let [mut sines, mut cosines] = *results;
        for radii in self.radii {
            for (lane, &radius) in radii[at..at + count].iter().enumerate() {
                sines[lane] *= radius;
                cosines[lane] *= radius;
            }
        }
        for (lane, z) in self.out[at..at + count].iter_mut().enumerate() {
            *z = Complex::new(cosines[lane], sines[lane]);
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
        common_len(zs.len(), out.len());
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
    fn read<const N: usize>(&self, at: usize, count: usize, [ys, xs]: &mut [[T; N]; 2]) {
        for (lane, z) in self.zs[at..at + count].iter().enumerate() {
            (ys[lane], xs[lane]) = (z.im, z.re);
        }
    }

    #[inline(always)]
    fn write<const N: usize>(&mut self, at: usize, count: usize, [angles]: &[[T; N]; 1]) {
        self.out[at..at + count].copy_from_slice(&angles[..count]);
    }
}
