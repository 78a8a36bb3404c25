//! [`Discriminator`].

use core::f64::consts::TAU;
use core::marker::PhantomData;

use num_complex::Complex;

use super::Sample;
use crate::budget::Bound;
use crate::domain::{Domain, Radians};
use crate::function::Atan2;
use crate::precision::Precision;
use crate::run::buffers::assert_same_len;
use crate::run::on_widest_vectors;

/// So many products wait on the stack for their arctangents.
const BLOCK: usize = if cfg!(vectors) { 512 } else { 16 };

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
    /// An `f64` holds either type exactly.
    last: Complex<f64>,
    marker: PhantomData<(P, D)>,
}

impl<P: Precision, D: Domain> Discriminator<P, D> {
    /// After silence.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            last: Complex::ZERO,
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
        let rotation = rotation(self.replace_last(sample), sample);
        Atan2::<P, D>::eval(rotation.im, rotation.re)
    }

    /// The angle to each of `samples`, into `angles`, on the widest vectors at hand. The results do
    /// not depend on how the stream is cut.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[track_caller]
    pub fn process<T: Sample>(&mut self, samples: &[Complex<T>], angles: &mut [T]) {
        assert_same_len(samples, angles);
        let mut xs = [T::zero(); BLOCK];
        for (samples, ys) in samples.chunks(BLOCK).zip(angles.chunks_mut(BLOCK)) {
            let xs = &mut xs[..ys.len()];
            let before = self.replace_last(samples[samples.len() - 1]);
            rotations(before, samples, xs, ys);
            Atan2::<P, D>::eval_in_place(ys, xs);
        }
    }

    #[inline(always)]
    fn replace_last<T: Sample>(&mut self, sample: Complex<T>) -> Complex<T> {
        let wide = Complex::new(sample.re.widened(), sample.im.widened());
        let last = core::mem::replace(&mut self.last, wide);
        Complex::new(T::rounded(last.re), T::rounded(last.im))
    }
}

/// The parts of the [`rotation`] to each of `samples`.
#[inline(never)]
fn rotations<T: Sample>(before: Complex<T>, samples: &[Complex<T>], xs: &mut [T], ys: &mut [T]) {
    let all_sound = on_widest_vectors(
        #[inline(always)]
        || products(before, samples, xs, ys),
    );
    if !all_sound {
        let mut from = before;
        for ((&to, x), y) in samples.iter().zip(xs).zip(ys) {
            Complex { re: *x, im: *y } = rotation(from, to);
            from = to;
        }
    }
}

/// Each sample times the conjugate of the one before, and whether all of those are sound.
#[inline(always)]
fn products<T: Sample>(
    before: Complex<T>,
    samples: &[Complex<T>],
    xs: &mut [T],
    ys: &mut [T],
) -> bool {
    let (len, mut all_sound) = (samples.len(), true);
    let (xs, ys) = (&mut xs[..len], &mut ys[..len]);
    let mut put = |at: usize, from: Complex<T>| {
        let product = samples[at] * from.conj();
        (xs[at], ys[at]) = (product.re, product.im);
        all_sound &= is_sound(product);
    };
    put(0, before);
    for at in 1..len {
        put(at, samples[at - 1]);
    }
    all_sound
}

/// A point whose angle is that from `from` to `to`.
#[inline(always)]
fn rotation<T: Sample>(from: Complex<T>, to: Complex<T>) -> Complex<T> {
    let product = to * from.conj();
    if is_sound(product) {
        product
    } else {
        extreme_rotation(from, to)
    }
}

/// Whether a product has neither overflowed nor lost digits to underflow.
#[inline(always)]
fn is_sound<T: Sample>(product: Complex<T>) -> bool {
    let size = product.re.abs() + product.im.abs();
    (size >= T::min_positive_value() / T::epsilon()) & (size <= T::max_value())
}

#[cold]
fn extreme_rotation<T: Sample>(from: Complex<T>, to: Complex<T>) -> Complex<T> {
    let parts = [from.re, from.im, to.re, to.im];
    if !parts.iter().all(|part| part.is_finite()) {
        Complex::new(T::nan(), T::nan())
    } else if from == Complex::default() || to == Complex::default() {
        // Not the product, whose zeros can have the signs of half a turn.
        Complex::new(T::one(), T::zero())
    } else {
        moderated(to) * moderated(from).conj()
    }
}

/// Scaled by a power of two to a size between 2⁻¹⁶ and 2¹⁶, in at most 34 steps. For a finite z ≠ 0.
fn moderated<T: Sample>(mut z: Complex<T>) -> Complex<T> {
    let (low, high) = (T::from_constant(1.0 / 65536.0), T::from_constant(65536.0));
    let size = |z: Complex<T>| z.re.abs().max(z.im.abs());
    while size(z) > high {
        z = z.scale(low * low);
    }
    while size(z) < low {
        z = z.scale(high * high);
    }
    z
}
