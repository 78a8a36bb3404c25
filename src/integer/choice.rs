//! The compile-time choice of a polynomial, and with it of a width of word.

use core::f64::consts::LN_2;

use super::binary::Binary;
use crate::domain::Unit;
use crate::precision::max_error;
use crate::table::integer::exponentials::{EXPONENTIAL, NARROW_HYPOT_ERROR};
use crate::table::integer::logarithms::BINARY;
use crate::table::integer::polynomials::{ARCSINE, ARCTANGENT, SINE, TANGENT};
use crate::table::integer::units::{DEGREES, RADIANS, TURNS};
use crate::table::integer::{Conversion, Ladder, Logarithm, Polynomial};

/// Under `reproducible` only the `fixed` crate's types come here, and their bits are a stored format.
/// It has no parabola in the cosine, a tangent for the powers' chord, and no limit on a step back.
pub const KEEPS_STORED_BITS: bool = cfg!(feature = "reproducible");

/// The functions that share a ladder of polynomials.
#[derive(Clone, Copy)]
pub enum Family {
    Sine,
    CardinalSine,
    Tangent,
    Arcsine,
    Arctangent,
    Exponential,
    /// One whose ladder is its own, and bounds all of its error.
    Own(Ladder),
    /// One that adds a few steps to another's ladder.
    Beyond(Ladder),
    Logarithm(Logarithm),
    /// The logarithm that a power starts with.
    PowerLogarithm,
    /// The exponential that it ends with.
    PowerExponential,
}

enum Choice {
    Narrow(Polynomial<u32>),
    Wide(Polynomial<u64>),
}

const fn roundoff<F: Binary>() -> f64 {
    1.0 / (2_u64 << F::FRACTION_BITS) as f64
}

/// What `tenths` allows, less the final rounding to `F` where the contract does not add that.
pub const fn before_rounding<F: Binary>(tenths: u32) -> f64 {
    if tenths <= F::WIDENS_ABOVE {
        max_error(tenths) - roundoff::<F>()
    } else {
        max_error(tenths)
    }
}

/// Whether a hypotenuse in 32-bit words serves `tenths`.
pub const fn is_hypot_narrow<F: Binary>(tenths: u32) -> bool {
    NARROW_HYPOT_ERROR <= before_rounding::<F>(tenths)
}

impl Family {
    const fn ladder(self) -> Ladder {
        match self {
            Self::Sine | Self::CardinalSine => SINE,
            Self::Tangent => TANGENT,
            Self::Arcsine => ARCSINE,
            Self::Arctangent => ARCTANGENT,
            Self::Exponential | Self::PowerExponential => EXPONENTIAL,
            Self::Own(ladder) | Self::Beyond(ladder) => ladder,
            Self::Logarithm(base) => base.ladder,
            Self::PowerLogarithm => BINARY.ladder,
        }
    }

    /// The error that `tenths` leaves to the polynomial, after the final rounding to `F`.
    const fn allowed<F: Binary>(self, tenths: u32) -> f64 {
        let unrounded = before_rounding::<F>(tenths);
        // A power that does not round to 0 or ∞ has a natural logarithm within this.
        let range = (F::BIAS as u32 + F::FRACTION_BITS) as f64 * LN_2;
        match self {
            // The allowance for an `f32`'s rounding leaves out the absolute error of a sine.
            Self::Sine | Self::CardinalSine if tenths > F::WIDENS_ABOVE => {
                unrounded - roundoff::<F>() / 2.0
            }
            Self::PowerExponential => unrounded / 3.0,
            Self::PowerLogarithm => unrounded * 2.0 / 3.0 / range,
            _ => unrounded,
        }
    }

    /// What the ladder's bounds leave out: sinc's change of unit and its quotient. They add under 17
    /// steps of a 32-bit word, and under 2⁻⁵⁴ and 90 steps of a 64-bit one. No other adds more.
    const fn further_error(self, good_bits: u32) -> f64 {
        match self {
            Self::CardinalSine | Self::Beyond(_) => 1.0 / (1_u64 << good_bits) as f64,
            _ => 0.0,
        }
    }

    /// The place on the ladder of the first polynomial that serves `tenths`. The types refuse a
    /// precision that none serves, with a better message than could be given here.
    pub const fn rung<F: Binary>(self, tenths: u32) -> usize {
        let Ladder { narrow, wide } = self.ladder();
        let allowed = self.allowed::<F>(tenths);
        let mut rung = 0;
        while rung + 1 < narrow.len() + wide.len() {
            let error = match self.at(rung) {
                Choice::Narrow(p) => p.error + self.further_error(27),
                Choice::Wide(p) => p.error + self.further_error(53),
            };
            if error <= allowed && self.step_back(rung) <= 0.07 * max_error(tenths) {
                break;
            }
            rung += 1;
        }
        rung
    }

    /// How far a power falls when the tail of its polynomial rounds to the next step. After an odd
    /// head, the alternating signs turn that step forward. With no head, half is made up for.
    const fn step_back(self, rung: usize) -> f64 {
        let (head, tail_point) = match self.at(rung) {
            Choice::Narrow(p) => (p.head.len(), 31 - p.tail_shift),
            Choice::Wide(p) => (p.head.len(), 63 - p.tail_shift),
        };
        match matches!(self, Self::Exponential) && head % 2 == 0 && !KEEPS_STORED_BITS {
            true => 1.0 / (1_u64 << (tail_point + (head == 0) as u32)) as f64,
            false => 0.0,
        }
    }

    const fn at(self, rung: usize) -> Choice {
        let Ladder { narrow, wide } = self.ladder();
        match rung.checked_sub(narrow.len()) {
            None => Choice::Narrow(narrow[rung]),
            Some(rung) => Choice::Wide(wide[rung]),
        }
    }

    const fn choose<F: Binary>(self, tenths: u32) -> Choice {
        self.at(self.rung::<F>(tenths))
    }

    /// Whether `tenths` takes the [`narrow`](Self::narrow) polynomial, or the [`wide`](Self::wide)
    /// one. A debug build leaves out the other arm of an `if const`, but not that of a `match`.
    pub const fn is_narrow<F: Binary>(self, tenths: u32) -> bool {
        matches!(self.choose::<F>(tenths), Choice::Narrow(_))
    }

    pub const fn narrow<F: Binary>(self, tenths: u32) -> Polynomial<u32> {
        match self.choose::<F>(tenths) {
            Choice::Narrow(p) => p,
            Choice::Wide(_) => self.ladder().narrow[0],
        }
    }

    pub const fn wide<F: Binary>(self, tenths: u32) -> Polynomial<u64> {
        match self.choose::<F>(tenths) {
            Choice::Narrow(_) => self.ladder().wide[0],
            Choice::Wide(p) => p,
        }
    }

    /// The part of its error that is rounding.
    #[cfg(feature = "_internals")]
    pub const fn noise<F: Binary>(self, tenths: u32) -> f64 {
        match self.choose::<F>(tenths) {
            Choice::Narrow(p) => p.noise,
            Choice::Wide(p) => p.noise,
        }
    }

    /// A cosine of radians leaves its polynomial for angles under 2 to minus this: the least power of
    /// two whose square is over 128 times the error. One whose noise is under an ulp never does.
    pub const fn flat_bits<F: Binary>(self, tenths: u32, unit: Unit) -> Option<u32> {
        let (error, noise) = match self.choose::<F>(tenths) {
            Choice::Narrow(p) => (p.error, p.noise),
            Choice::Wide(p) => (p.error, p.noise),
        };
        match matches!(unit, Unit::Radian) && noise > roundoff::<F>() && !KEEPS_STORED_BITS {
            true => Some(((1.0 / (128.0 * error)) as u64).ilog2() / 2),
            false => None,
        }
    }

    /// An exponential leaves its polynomial for exponents under 2 to minus this: the least power of
    /// two that is over 100 times its noise and the rounding of its last coefficients.
    pub const fn linear_bits<F: Binary>(self, tenths: u32) -> u32 {
        let (noise, tail_point) = match self.choose::<F>(tenths) {
            Choice::Narrow(p) => (p.noise, 31 - p.tail_shift),
            Choice::Wide(p) => (p.noise, 63 - p.tail_shift),
        };
        let tail_step = 1.0 / (1_u64 << tail_point) as f64;
        ((0.01 / (noise + tail_step)) as u64).ilog2()
    }
}

pub const fn conversion(unit: Unit) -> Conversion {
    match unit {
        Unit::Radian => RADIANS,
        Unit::Turn => TURNS,
        Unit::Degree => DEGREES,
    }
}
