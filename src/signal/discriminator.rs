//! [`Discriminator`].

use core::f64::consts::TAU;
use core::marker::PhantomData;

use num_complex::Complex;
use num_traits::{Zero, cast};

use super::Sample;
use super::rotation::{BLOCK, Scratch, is_moderate, moderated};
use crate::budget::Bound;
use crate::domain::{Domain, Radians};
use crate::function::Atan2;
use crate::precision::Precision;
use crate::run::stream::assert_same_len;

/// The angle from each complex sample to the next, across calls: an FM demodulator.
///
/// It is within half a turn, in the unit `D`, and within [`bound`](Self::bound) at any amplitude. To
/// or from silence it is 0, and the stream begins with silence. To or from a sample that is NaN or
/// infinite, it is NaN.
///
/// ```
/// use tiered_trig::complex::Complex;
/// use tiered_trig::signal::Discriminator;
/// use tiered_trig::{Digits52, Turns};
///
/// let mut discriminator = Discriminator::<Digits52, Turns>::new();
/// let mut steps = [0.0_f32; 3];
/// discriminator.process(&[Complex::ONE, Complex::I, Complex::ZERO], &mut steps);
/// assert_eq!(steps, [0.0, 0.25, 0.0]);
/// ```
#[derive(Clone, Debug, Default)]
#[doc(alias = "quadrature_demod")]
pub struct Discriminator<P: Precision, D = Radians> {
    last: Held,
    marker: PhantomData<(P, D)>,
}

/// A sample in its own type. Under flush-to-zero, a subnormal `f32` would not come back from `f64`.
#[derive(Clone, Copy, Debug, Default)]
enum Held {
    #[default]
    Silence,
    Single(Complex<f32>),
    Double(Complex<f64>),
}

impl Held {
    #[inline(always)]
    fn new<T: Sample>(z: Complex<T>) -> Self {
        if const { size_of::<T>() == size_of::<f32>() } {
            Self::Single(converted(z))
        } else {
            Self::Double(converted(z))
        }
    }

    #[inline(always)]
    fn get<T: Sample>(self) -> Complex<T> {
        match self {
            Self::Silence => Complex::zero(),
            Self::Single(z) => converted(z),
            Self::Double(z) => converted(z),
        }
    }
}

/// As `as` converts each part.
#[inline(always)]
fn converted<A: Sample, B: Sample>(z: Complex<A>) -> Complex<B> {
    Complex::new(
        cast(z.re).unwrap_or_default(),
        cast(z.im).unwrap_or_default(),
    )
}

impl<P: Precision, D: Domain> Discriminator<P, D> {
    /// After silence.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            last: Held::Silence,
            marker: PhantomData,
        }
    }

    /// The greatest error around the circle in `T`, in the unit `D`: that of [`Atan2`], and the
    /// rounding of one complex product.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, signal::Discriminator};
    /// const _: () = Discriminator::<Digits52>::bound::<f32>().assert_within(6.5e-6);
    /// ```
    #[must_use]
    pub const fn bound<T: Sample>() -> Bound {
        // A rounded complex product is off by under √5·u of its size (Brent, Percival and
        // Zimmermann, 2007). The rest of 2.25 covers a term that underflows.
        let product = Bound::new(T::TABLES.roundoff).times(2.25);
        Atan2::<P, D>::bound::<T>().plus(product.times(D::UNIT.per_turn() / TAU))
    }

    /// The angle from the last sample to this one. As with `eval`, its last digits may differ from
    /// those of a slice.
    #[inline]
    pub fn next_angle<T: Sample>(&mut self, sample: Complex<T>) -> T {
        Self::angle(self.replace_last(sample), sample)
    }

    /// The angle to each of `samples`, into `angles`, on the widest vectors at hand. The results do
    /// not depend on how the stream is cut.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[track_caller]
    pub fn process<T: Sample>(&mut self, samples: &[Complex<T>], angles: &mut [T]) {
        assert_same_len(samples.len(), angles.len());
        let mut scratch = Scratch::new();
        for (samples, angles) in samples.chunks(BLOCK).zip(angles.chunks_mut(BLOCK)) {
            let mut from = self.replace_last(samples[samples.len() - 1]);
            let all_moderate = scratch.multiply(from, samples, angles);
            Atan2::<P, D>::eval_in_place(angles, &scratch.xs[..samples.len()]);
            if !all_moderate {
                for (&to, angle) in samples.iter().zip(angles) {
                    if !(is_moderate(from) && is_moderate(to)) {
                        *angle = Self::extreme_angle(from, to);
                    }
                    from = to;
                }
            }
        }
    }

    #[inline(always)]
    fn angle<T: Sample>(from: Complex<T>, to: Complex<T>) -> T {
        if is_moderate(from) && is_moderate(to) {
            Self::moderate_angle(from, to)
        } else {
            Self::extreme_angle(from, to)
        }
    }

    #[inline(always)]
    fn moderate_angle<T: Sample>(from: Complex<T>, to: Complex<T>) -> T {
        let rotation = to * from.conj();
        Atan2::<P, D>::eval(rotation.im, rotation.re)
    }

    #[inline(never)]
    fn extreme_angle<T: Sample>(from: Complex<T>, to: Complex<T>) -> T {
        let parts = [from.re, from.im, to.re, to.im];
        if !parts.iter().all(|part| part.is_finite()) {
            T::nan()
        } else if from.is_zero() || to.is_zero() {
            // Not the angle of the product, whose zeros can have the signs of half a turn.
            T::zero()
        } else {
            let pair = moderated(from).zip(moderated(to));
            pair.map_or(T::zero(), |(from, to)| Self::moderate_angle(from, to))
        }
    }

    #[inline(always)]
    fn replace_last<T: Sample>(&mut self, sample: Complex<T>) -> Complex<T> {
        core::mem::replace(&mut self.last, Held::new(sample)).get()
    }
}
