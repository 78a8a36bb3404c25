//! How far to refine an estimate that stands in for the divider: as little as the precision allows.
//!
//! The tables stay those of the divider, and the estimate spends what they leave of the error.
//! `tools/proofs/estimates.py` checks each choice.

use super::{Circular, Form, Inverse, Means, Stored, circular};
use crate::domain::Reduction;
use crate::lanes::Estimate;
use crate::precision::max_error;
use crate::table::{Table, Tabulated};

/// The terms of the refinement in `f32` and in `f64`. With none, the divider does the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refinement {
    /// In `f32` arithmetic.
    pub single: usize,
    /// In `f64` arithmetic.
    pub double: usize,
}

/// The functions that wait for the divider. In atan2 an estimate would first need its arguments
/// scaled, and gains nothing then.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its function")]
pub enum Dividing {
    Tan,
    Asin,
    Acos,
    Atan,
}

/// The roundings of the refinement, and those of the kernel at another argument.
const ROUNDOFFS: f64 = 24.0;

impl Refinement {
    pub(crate) const NONE: Self = Self {
        single: 0,
        double: 0,
    };

    /// For an inverse function.
    pub const fn of_inverse(function: Dividing, tenths: u32) -> Self {
        Self {
            single: function.terms_of_inverse::<f32>(tenths),
            double: function.terms_of_inverse::<f64>(tenths),
        }
    }

    /// For a function of an angle, with results of type `T`. Only the tangent divides, and in turns
    /// and degrees it must divide by zero.
    pub const fn of_angle<T: Stored>(
        function: Circular,
        tenths: u32,
        reduction: Reduction,
    ) -> Self {
        if !matches!(function, Circular::Tan) || matches!(reduction, Reduction::Exact) {
            return Self::NONE;
        }
        let single = circular::<T, f32>(function, tenths, reduction, true).error;
        let double = circular::<T, f64>(function, tenths, reduction, true).error;
        Self {
            single: Dividing::Tan.terms::<f32>(tenths, single),
            double: Dividing::Tan.terms::<f64>(tenths, double),
        }
    }

    /// In the format `E`.
    pub const fn terms<E>(self) -> usize {
        match size_of::<E>() {
            4 => self.single,
            _ => self.double,
        }
    }
}

impl Dividing {
    /// The table of an inverse function, where it can take an estimate.
    pub const fn table<E: Tabulated>(self, tenths: u32) -> Option<&'static Table<E>> {
        let inverse = match self {
            Self::Asin => Inverse::Asin,
            Self::Acos => Inverse::Acos,
            Self::Atan => Inverse::Atan,
            Self::Tan => return None,
        };
        match inverse.table::<E>(tenths, Means::Unfused) {
            (table, Form::Whole) => Some(table),
            _ => None,
        }
    }

    const fn terms_of_inverse<E: Tabulated>(self, tenths: u32) -> usize {
        match self.table::<E>(tenths) {
            Some(table) => self.terms::<E>(tenths, table.error),
            None => 0,
        }
    }

    /// The fewest terms that fit beside `error`, or 0 if the divider is as quick as those.
    pub const fn terms<E: Tabulated>(self, tenths: u32, error: f64) -> usize {
        let most = match (self, size_of::<E>()) {
            (Self::Asin | Self::Acos, _) => 4,
            (_, 4) => 1,
            (Self::Atan, _) => 2,
            (Self::Tan, _) => 3,
        };
        let mut terms = 1;
        while terms <= most {
            if error + self.loss::<E>(terms) <= max_error(tenths) {
                return terms;
            }
            terms += 1;
        }
        0
    }

    /// What an estimate with so many terms adds to the function's error.
    pub const fn loss<E: Tabulated>(self, terms: usize) -> f64 {
        // The first term that is left out. In a root, e is twice the estimate's error.
        let mut rest = 1.0;
        let mut n = 1;
        while n <= terms {
            rest *= match self {
                Self::Tan | Self::Atan => Estimate::ERROR,
                Self::Asin | Self::Acos => Estimate::ERROR * (2 * n - 1) as f64 / n as f64,
            };
            n += 1;
        }
        let magnified = match self {
            Self::Asin => 0.5,
            Self::Acos => 1.6,
            Self::Tan | Self::Atan => 1.02,
        };
        magnified * rest + ROUNDOFFS * E::TABLES.roundoff
    }
}
