//! The form and the polynomial of each inverse function.

use super::{Inverse, Stored, cheapest, tables};
use crate::lanes::Estimate;
use crate::precision::max_error;
use crate::table::{Table, Tabulated};

/// What the lanes that run a plan can do, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Means {
    /// Unfused, and a selection costs more than a few terms.
    SlowSelections,
    /// A multiply-add rounds twice. These are the plans of `reproducible`.
    Unfused,
    /// It rounds once.
    Fused,
    /// Fused, with the rough estimates of 1/x and 1/√x that AVX2 has for `f32`.
    RoughEstimates,
}

/// How an inverse function reaches its polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// One polynomial covers [0, 1].
    Whole,
    /// The same, with a rough estimate in place of the root or the quotient.
    Rough,
    /// A shorter one covers [0, ½] for asin and acos, and [0, tan(π/8)] for atan.
    Pieces,
}

/// An inverse function at one precision.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct InversePlan<T: 'static> {
    /// The polynomial.
    pub p: &'static [T],
    /// What the polynomial stands for.
    pub form: Form,
    /// Whether the last product and its reflection are one multiply-add. The band has them apart,
    /// since a lone fused step is dear on a Cortex-M.
    pub fuses_reflection: bool,
}

/// Up to this precision, a rough estimate leaves enough of the error for a short polynomial.
const ROUGH_UP_TO: u32 = 32;

impl Inverse {
    /// The cheapest plan in the format `E`.
    pub const fn plan<E: Tabulated>(self, tenths: u32, means: Means) -> InversePlan<E> {
        let is_in_band = size_of::<E>() == 4 && tenths > f32::WIDENS_ABOVE;
        let (table, form) = self.table::<E>(tenths, means);
        InversePlan {
            p: table.p,
            form,
            fuses_reflection: !is_in_band
                && !matches!(means, Means::SlowSelections | Means::Unfused),
        }
    }

    pub(super) const fn table<E: Tabulated>(
        self,
        tenths: u32,
        means: Means,
    ) -> (&'static Table<E>, Form) {
        let (tables, allowed) = (tables::<E>(tenths), max_error(tenths));
        let (whole, pieces) = match self {
            Self::Asin => (tables.arcsine, tables.short_arcsine),
            Self::Acos => (tables.arccosine, tables.short_arcsine),
            Self::Atan | Self::Atan2 => (tables.arctangent, tables.short_arctangent),
        };
        if whole.is_empty() {
            return (cheapest(pieces, allowed), Form::Pieces);
        }
        if let (Means::RoughEstimates, ..=ROUGH_UP_TO, Some(loss)) =
            (means, tenths, self.rough_loss())
        {
            return (cheapest(whole, allowed - loss), Form::Rough);
        }
        let whole = cheapest(whole, allowed);
        if let (Some(cost), [_, ..]) = (self.cost_of_pieces(means), pieces) {
            let pieces = cheapest(pieces, allowed);
            if pieces.p.len() + cost < whole.p.len() {
                return (pieces, Form::Pieces);
            }
        }
        (whole, Form::Whole)
    }

    /// In terms of a polynomial, as measured. For atan2, pieces would take a second division.
    pub const fn cost_of_pieces(self, means: Means) -> Option<usize> {
        match (self, means) {
            (Self::Atan2, _) | (_, Means::SlowSelections) => None,
            (Self::Atan, _) => Some(4),
            (_, Means::Unfused) => None,
            (Self::Asin, _) => Some(4),
            (Self::Acos, _) => Some(4),
        }
    }

    /// What a rough estimate adds to its table's error. The exhaustive check holds each plan to its
    /// precision with the worst estimates.
    pub const fn rough_loss(self) -> Option<f64> {
        let magnified = match self {
            Self::Asin => 0.5,
            // The angle, up to π/2. But next to that, the table has no error.
            Self::Acos => 1.53,
            Self::Atan => 0.64,
            // Its divisor may be too large to have a reciprocal.
            Self::Atan2 => return None,
        };
        Some(magnified * Estimate::ROUGH_ERROR)
    }
}
