//! Each precision of each format, behind one signature.

use tiered_trig::internals::integer::{self, Binary};
use tiered_trig::{Digits, Precision};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Exp,
    Exp2,
    Exp10,
    Ln,
    Log2,
    Log10,
    Tanh,
    Pow,
    Hypot,
}

pub struct Subject {
    pub tenths: u32,
    pub eval: fn(Function, f64, f64) -> f64,
}

#[derive(Clone, Copy)]
pub struct Format {
    pub subjects: &'static [Subject],
    pub epsilon: f64,
    /// Of the least subnormal.
    pub least_exponent: i32,
    /// Of the first power of two that overflows.
    pub end_exponent: i32,
}

impl Format {
    pub fn is_single(self) -> bool {
        self.epsilon > f64::EPSILON
    }

    pub fn round(self, x: f64) -> f64 {
        if self.is_single() {
            (x as f32).into()
        } else {
            x
        }
    }

    /// The float that is so many `steps` further from 0.
    pub fn beside(self, x: f64, steps: i32) -> f64 {
        if self.is_single() {
            f32::from_bits((x as f32).to_bits().wrapping_add_signed(steps)).into()
        } else {
            f64::from_bits(x.to_bits().wrapping_add_signed(steps.into()))
        }
    }
}

fn eval<P: Precision, F: Binary>(function: Function, x: F, y: F) -> F {
    match function {
        Function::Exp => integer::exp::<P, F>(x),
        Function::Exp2 => integer::exp2::<P, F>(x),
        Function::Exp10 => integer::exp10::<P, F>(x),
        Function::Ln => integer::ln::<P, F>(x),
        Function::Log2 => integer::log2::<P, F>(x),
        Function::Log10 => integer::log10::<P, F>(x),
        Function::Tanh => integer::tanh::<P, F>(x),
        Function::Pow => integer::pow::<P, F>(x, y),
        Function::Hypot => integer::hypot::<P, F>(x, y),
    }
}

fn single<P: Precision>(function: Function, x: f64, y: f64) -> f64 {
    eval::<P, f32>(function, x as f32, y as f32).into()
}

fn double<P: Precision>(function: Function, x: f64, y: f64) -> f64 {
    eval::<P, f64>(function, x, y)
}

macro_rules! subjects {
    ($eval:ident: $($tenths:literal)*) => {
        &[$(Subject { tenths: $tenths, eval: $eval::<Digits<$tenths>> }),*]
    };
}

pub const SINGLE: Format = Format {
    subjects: subjects!(single:
        20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48
        49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73
    ),
    epsilon: f32::EPSILON as f64,
    least_exponent: -149,
    end_exponent: 128,
};

pub const DOUBLE: Format = Format {
    subjects: subjects!(double:
        20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48
        49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77
        78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104
        105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126
        127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147
    ),
    epsilon: f64::EPSILON,
    least_exponent: -1074,
    end_exponent: 1024,
};
