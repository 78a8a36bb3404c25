//! Each sample times the conjugate of the one before: a point whose angle is the step between them.

use core::iter::zip;

use num_complex::Complex;

use super::Sample;
use crate::run::on_widest_vectors;

/// The most samples at a time.
pub const BLOCK: usize = if cfg!(vectors) { 256 } else { 16 };
/// Room for the sample before a block, which keeps the block on the bounds of cache lines.
const LEAD: usize = if cfg!(vectors) { 16 } else { 1 };

/// Room on the stack for one block.
#[repr(C)]
#[cfg_attr(vectors, repr(align(64)))]
pub struct Scratch<T> {
    re: [T; LEAD + BLOCK],
    im: [T; LEAD + BLOCK],
    /// The real parts of the products.
    pub xs: [T; BLOCK],
}

impl<T: Sample> Scratch<T> {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            re: [T::zero(); LEAD + BLOCK],
            im: [T::zero(); LEAD + BLOCK],
            xs: [T::zero(); BLOCK],
        }
    }

    /// Writes the products to `xs` and `ys`, and tells whether all their factors are moderate.
    ///
    /// Taking the samples apart costs more than multiplying them, so a first loop does it once.
    #[inline(never)]
    pub fn multiply(&mut self, before: Complex<T>, samples: &[Complex<T>], ys: &mut [T]) -> bool {
        (self.re[LEAD - 1], self.im[LEAD - 1]) = (before.re, before.im);
        let extremes = on_widest_vectors(
            #[inline(always)]
            || {
                let (re, im) = (&mut self.re[LEAD - 1..], &mut self.im[LEAD - 1..]);
                for ((sample, re), im) in samples.iter().zip(&mut re[1..]).zip(&mut im[1..]) {
                    (*re, *im) = (sample.re, sample.im);
                }
                let starting =
                    |at: usize| zip(&re[at..], &im[at..]).map(|(&re, &im)| Complex::new(re, im));
                let mut extremes = 0;
                for ((from, to), (x, y)) in zip(starting(0), starting(1)).zip(zip(&mut self.xs, ys))
                {
                    Complex { re: *x, im: *y } = to * from.conj();
                    extremes += u32::from(!is_moderate(to));
                }
                extremes
            },
        );
        extremes == 0 && is_moderate(before)
    }
}

/// 2⁴⁰. Within this factor of 1, the product of two samples neither overflows nor loses digits to
/// underflow, even in `f32`.
const MODERATE: f64 = (1_u64 << 40) as f64;

#[inline(always)]
pub fn is_moderate<T: Sample>(z: Complex<T>) -> bool {
    let size = z.re.abs() + z.im.abs();
    (size >= T::from_constant(1.0 / MODERATE)) & (size <= T::from_constant(MODERATE))
}

/// A finite z, scaled by a power of two until it is moderate. Silence has none, and nor has a
/// subnormal that the processor takes for zero.
pub fn moderated<T: Sample>(mut z: Complex<T>) -> Option<Complex<T>> {
    /// Enough to come down from the greatest `f64`, and to see that.
    const ROUNDS: u32 = 1024 / 40 + 1;
    for _ in 0..ROUNDS {
        if is_moderate(z) {
            return Some(z);
        }
        let size = z.re.abs() + z.im.abs();
        z = z.scale(if size < T::from_constant(1.0 / (MODERATE * MODERATE)) {
            // Two steps at once make every subnormal normal. Flush-to-zero could lose it after one.
            T::from_constant(MODERATE * MODERATE)
        } else if size < T::one() {
            T::from_constant(MODERATE)
        } else {
            T::from_constant(1.0 / MODERATE)
        });
    }
    None
}
