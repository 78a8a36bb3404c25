//! Generated coefficients with their bounds.

pub mod band;
pub mod double;
#[cfg(feature = "twofloat")]
pub mod double_double;
pub mod exponential;
pub mod integer;
pub mod single;
mod turn_bits;

pub use turn_bits::{TURNS_PER_RADIAN_32, TURNS_PER_RADIAN_64};

use self::exponential::Exponentials;
use crate::lanes::Format;

/// A floating-point format that has tables.
pub trait Tabulated: Format {
    /// Its polynomials and splits of π.
    const TABLES: Tables<Self>;
    /// Those for more digits than any of its [`TABLES`](Self::TABLES) has.
    const FINER_TABLES: Tables<Self> = Self::TABLES;
    /// π and its relatives.
    const CONSTANTS: Constants<Self>;
    /// Those of the exponentials, the logarithms and tanh.
    const EXPONENTIALS: Exponentials<Self>;
}

impl Tabulated for f32 {
    const TABLES: Tables<Self> = single::TABLES;
    const FINER_TABLES: Tables<Self> = band::TABLES;
    const CONSTANTS: Constants<Self> = single::CONSTANTS;
    const EXPONENTIALS: Exponentials<Self> = exponential::single::TABLES;
}

impl Tabulated for f64 {
    const TABLES: Tables<Self> = double::TABLES;
    const CONSTANTS: Constants<Self> = double::CONSTANTS;
    const EXPONENTIALS: Exponentials<Self> = exponential::double::TABLES;
}

#[cfg(feature = "twofloat")]
impl Tabulated for crate::lanes::Double {
    const TABLES: Tables<Self> = double_double::TABLES;
    const CONSTANTS: Constants<Self> = double_double::CONSTANTS;
    const EXPONENTIALS: Exponentials<Self> = Exponentials::none(Self::new(f64::NAN, 0.0));
}

/// A polynomial p or a ratio p/q, each from its constant term up.
#[derive(Debug)]
pub struct Table<T: 'static> {
    /// Bounds the kernel's whole error, fused or unfused: approximation and rounding.
    pub error: f64,
    /// The polynomial, or the numerator.
    pub p: &'static [T],
    /// The denominator. Empty for a polynomial.
    pub q: &'static [T],
}

/// A period as a sum of parts, for Cody and Waite's reduction.
#[derive(Debug)]
pub struct Split<T: 'static> {
    /// The greatest |x| it serves.
    pub reach: f64,
    /// What it adds to the function's error within that reach.
    pub error: f64,
    /// Largest first. Empty where the polynomial covers the whole reach.
    pub parts: &'static [T],
}

/// For each function, the highest N that its table meets in radians, turns and degrees.
#[derive(Debug)]
pub struct Finest {
    pub(crate) sin: [u32; 3],
    pub(crate) cos: [u32; 3],
    pub(crate) tan: [u32; 3],
    pub(crate) asin: [u32; 3],
    pub(crate) acos: [u32; 3],
    pub(crate) atan: [u32; 3],
    pub(crate) atan2: [u32; 3],
}

/// Each is the number of the format that is nearest to its name.
#[derive(Debug)]
pub struct Constants<T> {
    pub(crate) pi: T,
    pub(crate) inverse_pi: T,
    pub(crate) radians_per_degree: T,
    pub(crate) degrees_per_radian: T,
    pub(crate) tan_eighth_pi: T,
}

/// All the tables of one format. Each ladder runs from cheap to accurate.
#[derive(Debug)]
pub struct Tables<T: 'static> {
    pub(crate) sine: &'static [Table<T>],
    pub(crate) cosine: &'static [Table<T>],
    pub(crate) tangent: &'static [Table<T>],
    pub(crate) arctangent: &'static [Table<T>],
    pub(crate) short_arctangent: &'static [Table<T>],
    pub(crate) arcsine: &'static [Table<T>],
    pub(crate) short_arcsine: &'static [Table<T>],
    pub(crate) arccosine: &'static [Table<T>],
    pub(crate) pi_unfused: &'static [Split<T>],
    pub(crate) pi_fused: &'static [Split<T>],
    pub(crate) half_pi_unfused: &'static [Split<T>],
    pub(crate) half_pi_fused: &'static [Split<T>],
    /// u: the relative error of one operation.
    pub(crate) roundoff: f64,
}
