//! Slices of complex numbers as the arguments and results of one algorithm.

use num_complex::Complex;

use crate::lanes::{Block, Number};
use crate::run::stream::place::Place;
use crate::run::stream::records::Records;
use crate::run::stream::{Sink, Source, Stream, common_len};

/// Gives (y, x), the order of atan2.
pub struct Coordinates<'a, T>(pub &'a [Complex<T>]);

impl<T: Number> Stream for Coordinates<'_, T> {
    type Element = T;
    type Shape = [(); 2];

    #[inline(always)]
    fn length(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<T: Number> Source for Coordinates<'_, T> {
    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> [V; 2] {
        let z = Records::<_, Complex<()>, T, 2>::new(self.0).load(place);
        [z.im, z.re]
    }
}

/// Takes (sin, cos) to points: on the unit circle for `R` = 0, and at given radii for `R` = 1.
pub struct Points<'a, T, const R: usize>(pub [&'a [T]; R], pub &'a mut [Complex<T>]);

impl<T: Number, const R: usize> Stream for Points<'_, T, R> {
    type Element = T;
    type Shape = [(); 2];

    #[inline(always)]
    #[track_caller]
    fn length(&self) -> Option<usize> {
        common_len(self.0.first().map(|radii| radii.len()), Some(self.1.len()))
    }
}

impl<T: Number, const R: usize> Sink for Points<'_, T, R> {
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, place: Place<V>, [mut im, mut re]: [V; 2]) {
        if let Some(radii) = self.0.first() {
            let radius = place.load(radii);
            (re, im) = (re * radius, im * radius);
        }
        Records::<_, Complex<()>, T, 2>::new(&mut *self.1).store(place, Complex { re, im });
    }
}
