//! The compile-time choice of a polynomial, and with it of a width of word.

use super::binary::Binary;
use crate::domain::Unit;
use crate::precision::max_error;
use crate::table::integer::polynomials::{ARCSINE, ARCTANGENT, SINE, TANGENT};
use crate::table::integer::units::{DEGREES, RADIANS, TURNS};
use crate::table::integer::{Conversion, Ladder, Polynomial};

/// The functions that share a ladder of polynomials.
#[derive(Clone, Copy)]
pub enum Family {
    Sine,
    CardinalSine,
    Tangent,
    Arcsine,
    Arctangent,
}

pub enum Choice {
    Narrow(Polynomial<u32>),
    Wide(Polynomial<u64>),
}

impl Family {
    const fn ladder(self) -> Ladder {
        match self {
            Self::Sine | Self::CardinalSine => SINE,
            Self::Tangent => TANGENT,
            Self::Arcsine => ARCSINE,
            Self::Arctangent => ARCTANGENT,
        }
    }

    /// What the final rounding to `F` takes from the error that `tenths` allows.
    const fn rounding<F: Binary>(self, tenths: u32) -> f64 {
        let roundoff = 1.0 / (2_u64 << F::FRACTION_BITS) as f64;
        match self {
            _ if tenths <= F::WIDENS_ABOVE => roundoff,
            // Above that the contract allows for it, except in the absolute error of a sine.
            Self::Sine | Self::CardinalSine => roundoff / 2.0,
            _ => 0.0,
        }
    }

    /// What the ladder's bounds leave out: sinc's change of unit and its quotient. They add under 17
    /// steps of a 32-bit word, and under 2⁻⁵⁴ and 90 steps of a 64-bit one.
    const fn further_error(self, good_bits: u32) -> f64 {
        match self {
            Self::CardinalSine => 1.0 / (1_u64 << good_bits) as f64,
            _ => 0.0,
        }
    }

    /// The place on the ladder of the first polynomial that serves `tenths`. The types refuse a
    /// precision that none serves, with a better message than could be given here.
    const fn rung<F: Binary>(self, tenths: u32) -> usize {
        let Ladder { narrow, wide } = self.ladder();
        let allowed = max_error(tenths) - self.rounding::<F>(tenths);
        let mut rung = 0;
        while rung + 1 < narrow.len() + wide.len() {
            let error = match self.at(rung) {
                Choice::Narrow(p) => p.error + self.further_error(27),
                Choice::Wide(p) => p.error + self.further_error(53),
            };
            if error <= allowed {
                break;
            }
            rung += 1;
        }
        rung
    }

    const fn at(self, rung: usize) -> Choice {
        let Ladder { narrow, wide } = self.ladder();
        match rung.checked_sub(narrow.len()) {
            None => Choice::Narrow(narrow[rung]),
            Some(rung) => Choice::Wide(wide[rung]),
        }
    }

    pub const fn choose<F: Binary>(self, tenths: u32) -> Choice {
        self.at(self.rung::<F>(tenths))
    }
}

/// Which polynomial `tenths` selects for: sin and cos, tan, asin and acos, atan and atan2.
#[cfg(feature = "_internals")]
pub const fn rungs<F: Binary>(tenths: u32) -> [usize; 4] {
    [
        Family::Sine.rung::<F>(tenths),
        Family::Tangent.rung::<F>(tenths),
        Family::Arcsine.rung::<F>(tenths),
        Family::Arctangent.rung::<F>(tenths),
    ]
}

/// The noise of each of the [`rungs`].
#[cfg(feature = "_internals")]
pub fn noises<F: Binary>(tenths: u32) -> [f64; 4] {
    [
        Family::Sine,
        Family::Tangent,
        Family::Arcsine,
        Family::Arctangent,
    ]
    .map(|family| match family.choose::<F>(tenths) {
        Choice::Narrow(p) => p.noise,
        Choice::Wide(p) => p.noise,
    })
}

pub const fn conversion(unit: Unit) -> Conversion {
    match unit {
        Unit::Radian => RADIANS,
        Unit::Turn => TURNS,
        Unit::Degree => DEGREES,
    }
}
