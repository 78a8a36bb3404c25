//! The tables of the functions that have no angle.

pub mod double;
pub mod single;

use super::Table;

/// Those of one format. Each ladder runs from cheap to accurate.
#[derive(Debug)]
pub struct Exponentials<T: 'static> {
    pub(crate) power_of_two: &'static [Table<T>],
    pub(crate) root_of_power: &'static [Table<T>],
    pub(crate) widened_power: &'static [Table<T>],
    pub(crate) logarithm: &'static [Table<T>],
    /// For the bases 2, e and 10: log m ≈ (m − 1)·p(m) for √½ ≤ m ≤ √2, with fused multiply-adds.
    /// The error is relative. Only `f32` has these, and only for few digits.
    pub(crate) undivided_logarithms: [&'static [Table<T>]; 3],
    pub(crate) hyperbolic_tangent: &'static [Table<T>],
    pub(crate) exp_m1: &'static [Table<T>],
    pub(crate) logarithm_of_sum: &'static [Table<T>],
    pub(crate) cube_root: &'static [Table<T>],
    pub(crate) precise_logarithm: PreciseLogarithm<T>,
    /// √½, rounded up.
    pub(crate) root_half: T,
    pub(crate) natural: Scale<T>,
    pub(crate) decimal: Scale<T>,
}

#[cfg(feature = "twofloat")]
impl<T: Copy> Exponentials<T> {
    /// For a format that the functions refuse. Their plans are made all the same, and must not
    /// add errors of their own to that refusal.
    pub const fn none(nan: T) -> Self {
        let ladder = &[Table {
            error: f64::INFINITY,
            p: &[],
            q: &[],
        }];
        let factor = Factor {
            value: nan,
            error: 0.0,
        };
        let scale = Scale {
            to_octaves: factor,
            from_octaves: factor,
            octave: [nan; 2],
        };
        Self {
            power_of_two: ladder,
            root_of_power: ladder,
            widened_power: ladder,
            logarithm: ladder,
            undivided_logarithms: [&[]; 3],
            hyperbolic_tangent: ladder,
            exp_m1: ladder,
            logarithm_of_sum: ladder,
            cube_root: ladder,
            precise_logarithm: PreciseLogarithm {
                errors: [f64::INFINITY; 2],
                linear: [nan; 2],
                cubic: [nan; 2],
                higher: &[],
            },
            root_half: nan,
            natural: scale,
            decimal: scale,
        }
    }
}

/// The logarithm's odd polynomial, for a result in two words.
#[derive(Clone, Copy, Debug)]
pub struct PreciseLogarithm<T: 'static> {
    /// Bound the relative error of the two words' sum: with the term in s³ rounded, and exact.
    pub errors: [f64; 2],
    /// The coefficient of s, as a sum of two words.
    pub linear: [T; 2],
    /// That of s³.
    pub cubic: [T; 2],
    /// Those from s⁵ up.
    pub higher: &'static [T],
}

/// Converts the exponents of a base b to and from octaves, which are those of 2.
#[derive(Clone, Copy, Debug)]
pub struct Scale<T> {
    /// log₂ b.
    pub to_octaves: Factor<T>,
    /// Its reciprocal.
    pub from_octaves: Factor<T>,
    /// The same as a sum of two positive words. Any count of octaves times the first is exact.
    pub octave: [T; 2],
}

/// A rounded constant.
#[derive(Clone, Copy, Debug)]
pub struct Factor<T> {
    /// The nearest number of the format.
    pub value: T,
    /// Its relative error.
    pub error: f64,
}
