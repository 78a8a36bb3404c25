//! The functions under measurement.

use std::f64::consts::TAU;

/// A function with a single result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
}

impl Function {
    pub const ALL: [Self; 7] = [
        Self::Sin,
        Self::Cos,
        Self::Tan,
        Self::Asin,
        Self::Acos,
        Self::Atan,
        Self::Atan2,
    ];

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// The usual arguments lie within ± this.
    pub fn reach(self) -> f64 {
        match self {
            Self::Asin | Self::Acos => 1.0,
            _ => TAU,
        }
    }
}
