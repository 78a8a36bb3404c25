//! [`Oscillator`].

use core::fmt::{self, Debug};
use core::hint::black_box;
use core::marker::PhantomData;

#[cfg(feature = "num-complex")]
use num_complex::Complex;

use super::phase::Phase;
use super::rotor::Rotor;
use super::{IN_INTEGERS, Sample};
use crate::budget::Bound;
use crate::domain::Turns;
use crate::function::SinCos;
use crate::precision::{Digits, Digits147, Precision};
use crate::run::stream::assert_same_len;

type Single = Rotor<f32, Digits<60>, { if IN_INTEGERS { 1 } else { 64 } }>;
type Double = Rotor<f64, Digits147, { if IN_INTEGERS { 1 } else { 32 } }>;
/// For the last few tenths of `f64`'s digits, which leave no room for a product.
type Direct = Rotor<f64, Digits147, 1>;

#[derive(Clone)]
enum AnyRotor {
    Single(Single),
    Double(Double),
    Direct(Direct),
}

/// Whether a rotor's `bound` meets `P`.
const fn meets<P: Precision>(bound: Bound) -> bool {
    bound.get() <= P::MAX_ERROR
}

/// Limits a sine or cosine to [−1, 1], which only brings it closer. In integers, none is beyond.
#[inline(always)]
fn limiter<T: Sample>() -> impl Fn(T) -> T {
    // If it sees both limits, the compiler turns a minimum and a maximum into five instructions.
    let least = black_box(-T::one());
    move |x| {
        if const { IN_INTEGERS } {
            return x;
        }
        let x = if x < T::one() { x } else { T::one() };
        if x > least { x } else { least }
    }
}

/// Evaluates `$body` on the rotor. The guards tell the compiler which one `P` has, so that no code
/// is made for the others.
macro_rules! with_rotor {
    ($oscillator:ident, |$rotor:ident| $body:expr) => {
        match &mut $oscillator.rotor {
            AnyRotor::Single($rotor) if Self::IS_SINGLE => $body,
            AnyRotor::Double($rotor) if Self::IS_DOUBLE => $body,
            AnyRotor::Direct($rotor) if Self::IS_DIRECT => $body,
            _ => unreachable!(),
        }
    };
}

/// A numerically controlled oscillator: sines and cosines within *e* and within [−1, 1], for ever.
///
/// The phase is a 64-bit fraction of a turn, so it never drifts. The samples have the same bits
/// however the stream is cut into calls, and at a steady frequency on every instruction set.
///
/// ```
/// use tiered_trig::Digits52;
/// use tiered_trig::signal::Oscillator;
///
/// let mut oscillator = Oscillator::<Digits52>::new(0.25);
/// oscillator.skip(1 << 40);
/// let mut cycle = [0.0_f32; 4];
/// oscillator.fill_sin(&mut cycle);
/// assert_eq!(cycle, [0.0, 1.0, 0.0, -1.0]);
/// ```
///
/// The frequency is held to 2⁻⁶⁴ turns per sample. That is exact for any `f64` from 2⁻¹² up. A lower
/// one is rounded, and the bound then refers to the [`frequency`](Self::frequency) that is held.
///
/// It takes about 570 bytes, or 70 on a chip with no FPU. Up to `Digits<54>` it makes its samples in
/// `f32`.
#[derive(Clone)]
#[doc(alias = "NCO", alias = "DDS", alias = "rotator")]
pub struct Oscillator<P: Precision> {
    /// That of the next sample.
    phase: Phase,
    step: Phase,
    rotor: AnyRotor,
    precision: PhantomData<P>,
}

impl<P: Precision> Oscillator<P> {
    const IS_SINGLE: bool = meets::<P>(Single::BOUND);
    const IS_DOUBLE: bool = !Self::IS_SINGLE && meets::<P>(Double::BOUND);
    const IS_DIRECT: bool = !Self::IS_SINGLE && !Self::IS_DOUBLE;

    /// At phase 0. The frequency is in hertz over the sample rate, and wraps as an alias does: 0.75
    /// is −0.25.
    ///
    /// # Panics
    ///
    /// If the frequency is NaN or infinite.
    #[must_use]
    #[track_caller]
    pub fn new(turns_per_sample: f64) -> Self {
        let rotor = if Self::IS_SINGLE {
            AnyRotor::Single(Rotor::new())
        } else if Self::IS_DOUBLE {
            AnyRotor::Double(Rotor::new())
        } else {
            AnyRotor::Direct(Rotor::new())
        };
        Self {
            phase: Phase::default(),
            step: Phase::new(turns_per_sample, "frequency"),
            rotor,
            precision: PhantomData,
        }
    }

    /// The greatest absolute error of a sine or cosine in `T`, which is *e*.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, signal::Oscillator};
    /// const _: () = Oscillator::<Digits52>::bound::<f32>().assert_within(1e-5);
    /// ```
    #[must_use]
    pub const fn bound<T: Sample>() -> Bound {
        const {
            let promised = SinCos::<P, Turns>::bound::<T>();
            // An `f32` below 1 that is made in `f64` is rounded by up to u/2.
            let narrowing = match size_of::<T>() < size_of::<f64>() {
                true => T::TABLES.roundoff / 2.0,
                false => 0.0,
            };
            let spent = if Self::IS_SINGLE {
                Single::BOUND
            } else if Self::IS_DOUBLE {
                Double::BOUND.plus(Bound::new(narrowing))
            } else {
                Direct::BOUND
            };
            spent.assert_within(promised.get());
            promised
        }
    }

    /// In turns per sample, from −½ up to ½.
    #[must_use]
    pub fn frequency(&self) -> f64 {
        self.step.turns()
    }

    /// Sets the step from the next sample to the one after it. The phase carries on.
    ///
    /// # Panics
    ///
    /// If the frequency is NaN or infinite. The oscillator is then unchanged.
    #[inline]
    #[track_caller]
    pub fn set_frequency(&mut self, turns_per_sample: f64) {
        let step = Phase::new(turns_per_sample, "frequency");
        if step != self.step {
            self.step = step;
            with_rotor!(self, |rotor| rotor.retune());
        }
    }

    /// That of the next sample, in turns within ±½.
    #[must_use]
    pub fn phase(&self) -> f64 {
        self.phase.turns()
    }

    /// Sets the phase of the next sample.
    ///
    /// # Panics
    ///
    /// If the phase is NaN or infinite. The oscillator is then unchanged.
    #[inline]
    #[track_caller]
    pub fn set_phase(&mut self, turns: f64) {
        self.phase = Phase::new(turns, "phase");
        with_rotor!(self, |rotor| rotor.restart());
    }

    /// Adds to the phase, as a phase-locked loop does, and keeps all of its 64 bits.
    ///
    /// # Panics
    ///
    /// If the shift is NaN or infinite. The oscillator is then unchanged.
    #[inline]
    #[track_caller]
    pub fn shift_phase(&mut self, turns: f64) {
        self.phase = self.phase.plus(1, Phase::new(turns, "phase"));
        with_rotor!(self, |rotor| rotor.restart());
    }

    /// Jumps ahead in constant time. What follows is just as if the samples had been made.
    pub fn skip(&mut self, samples: u64) {
        self.phase = self.phase.plus(samples, self.step);
        with_rotor!(self, |rotor| rotor.skip(samples, self.phase, self.step));
    }

    /// The sine and cosine of the next sample.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, signal::Oscillator};
    /// let mut oscillator = Oscillator::<Digits52>::new(0.25);
    /// assert_eq!(oscillator.next_sin_cos::<f32>(), (0.0, 1.0));
    /// assert_eq!(oscillator.next_sin::<f32>(), 1.0);
    /// assert_eq!(oscillator.next_cos::<f32>(), -1.0);
    /// ```
    #[inline]
    pub fn next_sin_cos<T: Sample>(&mut self) -> (T, T) {
        let phase = self.advance::<T>(1);
        let (sin, cos) = with_rotor!(self, |rotor| rotor.next(phase, self.step));
        let limit = limiter();
        (limit(sin), limit(cos))
    }

    /// The sine of the next sample.
    #[inline]
    pub fn next_sin<T: Sample>(&mut self) -> T {
        self.next_sin_cos().0
    }

    /// The cosine of the next sample.
    #[inline]
    pub fn next_cos<T: Sample>(&mut self) -> T {
        self.next_sin_cos().1
    }

    /// The sines of the next samples, on the widest vectors at hand.
    pub fn fill_sin<T: Sample>(&mut self, out: &mut [T]) {
        let limit = limiter();
        self.run(out, move |out, (sin, _)| *out = limit(sin));
    }

    /// The cosines of the next samples.
    pub fn fill_cos<T: Sample>(&mut self, out: &mut [T]) {
        let limit = limiter();
        self.run(out, move |out, (_, cos)| *out = limit(cos));
    }

    /// The sines of the next samples, while the frequency varies: the heart of FM synthesis and of
    /// a voltage-controlled oscillator.
    ///
    /// The step from sample n to the next is the oscillator's own frequency plus `deviations[n]`, in
    /// turns per sample. A deviation is held to 2⁻⁶⁴ turns, as the frequency is, and the phase is the
    /// exact sum of those steps. A deviation that is NaN or infinite counts as 0.
    ///
    /// The bits are the same however the stream is cut. As those of a slice, they depend on the
    /// instruction set unless the feature `reproducible` is on.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything changes.
    ///
    /// ```
    /// # use tiered_trig::{Digits52, signal::Oscillator};
    /// let (mut oscillator, mut out) = (Oscillator::<Digits52>::new(0.25), [0.0_f32; 3]);
    /// oscillator.modulate_sin(&[0.0, 0.25, -0.25], &mut out);
    /// assert_eq!((out, oscillator.phase()), ([0.0, 1.0, -1.0], -0.25));
    /// ```
    #[track_caller]
    #[doc(alias = "FM", alias = "VCO")]
    pub fn modulate_sin<T: Sample>(&mut self, deviations: &[T], out: &mut [T]) {
        self.modulate::<T, _, false>(deviations, out, |out, (sin, _)| *out = sin);
    }

    #[inline(always)]
    #[track_caller]
    fn modulate<T: Sample, Out, const COSINES: bool>(
        &mut self,
        deviations: &[T],
        out: &mut [Out],
        write: impl Fn(&mut Out, (T, T)),
    ) {
        assert_same_len(deviations.len(), out.len());
        let (phase, step) = (self.advance::<T>(0), self.step);
        self.phase = with_rotor!(self, |rotor| rotor
            .modulate::<T, Out, COSINES>(phase, step, deviations, out, write));
    }

    #[inline(always)]
    fn run<T: Sample, Out>(&mut self, out: &mut [Out], write: impl Fn(&mut Out, (T, T))) {
        let phase = self.advance::<T>(out.len());
        with_rotor!(self, |rotor| rotor.run(phase, self.step, out, write));
    }

    /// The phase of the first of `count` samples. Every sample comes this way, so the build fails
    /// unless the budget holds.
    #[inline(always)]
    fn advance<T: Sample>(&mut self, count: usize) -> Phase {
        let _ = const { Self::bound::<T>() };
        let first = self.phase;
        self.phase = first.plus(count as u64, self.step);
        first
    }
}

#[cfg(feature = "num-complex")]
impl<P: Precision> Oscillator<P> {
    /// cos + i·sin of the next sample.
    #[inline]
    pub fn next_complex<T: Sample>(&mut self) -> Complex<T> {
        let (sin, cos) = self.next_sin_cos();
        Complex::new(cos, sin)
    }

    /// cos + i·sin of the next samples.
    pub fn fill_complex<T: Sample>(&mut self, out: &mut [Complex<T>]) {
        let limit = limiter();
        self.run(out, move |out, (sin, cos)| {
            *out = Complex::new(limit(cos), limit(sin))
        });
    }

    /// cos + i·sin of the next samples, while the frequency varies as in
    /// [`modulate_sin`](Self::modulate_sin).
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything changes.
    #[track_caller]
    pub fn modulate_complex<T: Sample>(&mut self, deviations: &[T], out: &mut [Complex<T>]) {
        self.modulate::<T, _, true>(deviations, out, |out, (sin, cos)| {
            *out = Complex::new(cos, sin)
        });
    }

    /// Shifts a signal up by the frequency: multiplies it, as `Complex`'s own `*` does, by the next
    /// samples. Those are within their bound, but here not limited to [−1, 1].
    ///
    /// ```
    /// # use tiered_trig::{Digits52, complex::Complex, signal::Oscillator};
    /// let mut samples = [Complex::new(2.0_f32, 0.0); 2];
    /// Oscillator::<Digits52>::new(0.25).mix(&mut samples);
    /// assert_eq!(samples, [Complex::new(2.0, 0.0), Complex::new(0.0, 2.0)]);
    /// ```
    pub fn mix<T: Sample>(&mut self, signal: &mut [Complex<T>]) {
        self.run(signal, |z, (sin, cos)| *z *= Complex::new(cos, sin));
    }
}

impl<P: Precision> Debug for Oscillator<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Oscillator")
            .field("precision", &P::default())
            .field("frequency", &self.frequency())
            .field("phase", &self.phase())
            .finish()
    }
}
