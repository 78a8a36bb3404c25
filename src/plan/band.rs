//! The band above `Digits<60>` in which fused `f32` arithmetic still suffices.

use super::{Circular, Stored};
use crate::domain::{Reduction, Unit};
use crate::table::band::{FINEST, TABLES};
use crate::table::{Tables, Tabulated};

/// The tables of the format `E` for a precision.
pub const fn tables<E: Tabulated>(tenths: u32) -> Tables<E> {
    if tenths > f32::WIDENS_ABOVE {
        E::FINER_TABLES
    } else {
        E::TABLES
    }
}

/// The inverse functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its function")]
pub enum Inverse {
    Asin,
    Acos,
    Atan,
    Atan2,
}

impl Inverse {
    /// The finest precision that fused `f32` arithmetic meets.
    pub const fn band_end(self, unit: Unit) -> u32 {
        let finest = match self {
            Self::Asin => FINEST.asin,
            Self::Acos => FINEST.acos,
            Self::Atan => FINEST.atan,
            Self::Atan2 => FINEST.atan2,
        };
        finest[unit as usize]
    }
}

impl Circular {
    /// The finest precision that fused `f32` arithmetic meets.
    pub const fn band_end(self, unit: Unit, reduction: Reduction) -> u32 {
        if let (Reduction::SplitOnly(promised), [.., longest]) =
            (reduction, TABLES.splits(self, true))
            && promised > longest.reach
        {
            return f32::WIDENS_ABOVE;
        }
        let (sin, cos) = (FINEST.sin[unit as usize], FINEST.cos[unit as usize]);
        match self {
            Self::Sin => sin,
            Self::Cos => cos,
            Self::SinCos if sin < cos => sin,
            Self::SinCos => cos,
            Self::Tan => FINEST.tan[unit as usize],
        }
    }
}
