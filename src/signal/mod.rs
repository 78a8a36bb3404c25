//! Oscillators and frequency discriminators for streams of `f32` or `f64`. Nothing is allocated.
//!
//! ```
//! use tiered_trig::Digits52;
//! use tiered_trig::signal::Oscillator;
//!
//! let mut tone = Oscillator::<Digits52>::new(440.0 / 48_000.0);
//! let mut block = [0.0_f32; 256];
//! tone.fill_sin(&mut block);
//! tone.set_frequency(880.0 / 48_000.0); // The phase carries on, so there is no click.
//! tone.fill_sin(&mut block);
//! ```
//!
//! Complex samples, and so `mix` and the `Discriminator`, need the feature `num-complex`.

#[cfg(feature = "num-complex")]
mod discriminator;
mod oscillator;
mod phase;
#[cfg(feature = "num-complex")]
mod rotation;
mod rotor;

#[cfg(feature = "num-complex")]
pub use discriminator::Discriminator;
pub use oscillator::Oscillator;

use crate::lanes::Hardware;
use crate::run::Real;
use crate::table::Tabulated;

/// Whether every float operation is software, so that a sine in integers costs less than a rotation.
const IN_INTEGERS: bool = cfg!(all(soft_f32, not(feature = "reproducible")));

/// The type of a signal's samples: `f32` or `f64`. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type of samples",
    label = "use `f32` or `f64`",
    note = "for a slice of `Tiered`, see `Tiered::as_plain_mut_slice`"
)]
pub trait Sample: Real + Hardware + Tabulated {
    /// The same number, exactly.
    #[inline(always)]
    fn widened(self) -> f64 {
        self.into()
    }

    /// The nearest sample.
    #[inline(always)]
    fn rounded(wide: f64) -> Self {
        Self::from_constant(wide)
    }
}

impl Sample for f32 {}
impl Sample for f64 {}
