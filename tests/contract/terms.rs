//! Functions, floats and units as values.

use std::f64::consts::TAU;

use tiered_trig::internals::estimates::Dividing;
use tiered_trig::internals::{Circular, Inverse};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Function {
    Sin,
    Cos,
    SinCos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
}

impl Function {
    pub const ALL: [Self; 8] = {
        use Function::*;
        [Sin, Cos, SinCos, Tan, Asin, Acos, Atan, Atan2]
    };

    /// The function behind each of its results.
    pub fn results(self) -> Vec<Self> {
        match self {
            Self::SinCos => vec![Self::Sin, Self::Cos],
            _ => vec![self],
        }
    }

    /// Some for the functions that can take estimates.
    pub fn dividing(self) -> Option<Dividing> {
        match self {
            Self::Tan => Some(Dividing::Tan),
            Self::Asin => Some(Dividing::Asin),
            Self::Acos => Some(Dividing::Acos),
            Self::Atan => Some(Dividing::Atan),
            _ => None,
        }
    }

    /// Some for the inverse functions.
    pub fn inverse(self) -> Option<Inverse> {
        match self {
            Self::Asin => Some(Inverse::Asin),
            Self::Acos => Some(Inverse::Acos),
            Self::Atan => Some(Inverse::Atan),
            Self::Atan2 => Some(Inverse::Atan2),
            _ => None,
        }
    }

    /// Some for the functions of an angle.
    pub fn circular(self) -> Option<Circular> {
        match self {
            Self::Sin => Some(Circular::Sin),
            Self::Cos => Some(Circular::Cos),
            Self::SinCos => Some(Circular::SinCos),
            Self::Tan => Some(Circular::Tan),
            _ => None,
        }
    }
}

/// A float type. Values of both are held in `f64`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    F32,
    F64,
}

impl Width {
    fn pick(self, single: f32, double: f64) -> f64 {
        match self {
            Self::F32 => single.into(),
            Self::F64 => double,
        }
    }

    pub fn round(self, x: f64) -> f64 {
        self.pick(x as f32, x)
    }

    pub fn next_up(self, x: f64) -> f64 {
        self.pick((x as f32).next_up(), x.next_up())
    }

    pub fn next_down(self, x: f64) -> f64 {
        -self.next_up(-x)
    }

    pub fn epsilon(self) -> f64 {
        self.pick(f32::EPSILON, f64::EPSILON)
    }

    pub fn least_normal(self) -> f64 {
        self.pick(f32::MIN_POSITIVE, f64::MIN_POSITIVE)
    }

    pub fn subnormal_step(self) -> f64 {
        self.next_up(0.0)
    }

    pub fn greatest(self) -> f64 {
        self.pick(f32::MAX, f64::MAX)
    }

    pub fn with_bits(self, bits: u64) -> f64 {
        self.pick(f32::from_bits(bits as u32), f64::from_bits(bits))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unit {
    Radians,
    Turns,
    Degrees,
}

impl Unit {
    pub const ALL: [Self; 3] = [Self::Radians, Self::Turns, Self::Degrees];

    pub fn turn(self) -> f64 {
        match self {
            Self::Radians => TAU,
            Self::Turns => 1.0,
            Self::Degrees => 360.0,
        }
    }

    pub fn per_radian(self) -> f64 {
        self.turn() / TAU
    }
}

/// The same bits, or both NaN.
pub fn same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}
