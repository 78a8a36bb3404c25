//! The plans of the exponentials, the logarithms and pow.
//!
//! Each is for arithmetic in the format `E` and results in the format `R`, whose range sets how far
//! an exponent's error can grow.

use core::f64::consts::{LN_2, LOG10_2};

use super::cheapest;
use crate::lanes::Format;
use crate::lanes::bits::{bias, fraction_bits};
use crate::table::exponential::{Exponentials, PreciseLogarithm, Scale};
use crate::table::{Table, Tabulated};

/// The base of an exponential or a logarithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its number")]
pub enum Base {
    Two,
    E,
    Ten,
}

/// How exponents are converted to or from octaves.
#[derive(Clone, Copy, Debug)]
pub enum Conversion<T> {
    /// They are octaves.
    None,
    /// By one rounded factor, whose error grows with the exponent.
    Product(Scale<T>),
    /// Whole octaves go by two words, and only the rest by the factor.
    Split(Scale<T>),
}

/// How to compute bˣ.
#[derive(Clone, Copy, Debug)]
pub struct ExponentialPlan<T: 'static> {
    /// The polynomial for 2ʳ. With a conversion, it is that for the root of 2ʳ, unless the lanes are widened.
    pub p: &'static [T],
    /// From x to octaves.
    pub conversion: Conversion<T>,
    /// Below this |x|, the result is normal.
    pub normal_below: f64,
    /// At this x, the result is an exact zero.
    pub least: f64,
    /// Below this x the result rounds to zero, where that is far above the least.
    pub cutoff: Option<f64>,
    /// At this one, it overflows.
    pub greatest: f64,
}

/// How to compute a logarithm.
#[derive(Clone, Copy, Debug)]
pub enum LogarithmPlan<T: 'static> {
    /// By p in s·p(s²), in octaves that are then converted.
    Odd(&'static [T], Conversion<T>),
    /// By p in (m − 1)·p(m), and the size of an octave. For few digits, that is quicker than dividing.
    Undivided(&'static [T], f64),
}

/// How to compute eˣ − 1 or ln(1 + x). Their polynomials are not in octaves, but have k·ln 2 beside them.
#[derive(Clone, Copy, Debug)]
pub struct NaturalPlan<T: 'static> {
    pub p: &'static [T],
    /// Whether ln 2 takes two words.
    pub is_split: bool,
}

/// The logarithm inside pow.
#[derive(Clone, Copy, Debug)]
pub enum Words<T: 'static> {
    /// In one word, by this odd polynomial.
    One(&'static [T]),
    /// In two, where the exponent would magnify one word's rounding too far. The flag says
    /// whether the term in s³ must be exact too.
    Two(PreciseLogarithm<T>, bool),
}

/// How to compute 2^(y·log₂ x).
#[derive(Clone, Copy, Debug)]
pub struct PowerPlan<T: 'static> {
    /// For log₂ x.
    pub logarithm: Words<T>,
    /// For the power of two.
    pub exponential: ExponentialPlan<T>,
}

/// What a split conversion adds to an exponential's error, in units of u.
const SPLIT_ROUNDOFFS: f64 = 2.5;
/// What a conversion adds to the error of a logarithm within ±1, in units of u.
const CONVERSION_ROUNDOFFS: f64 = 4.0;

const fn roundoff<E: Format>() -> f64 {
    0.5 / E::INTEGRAL
}

/// The greatest |log₂| of a result that is neither infinite nor rounded to zero.
const fn octaves<R: Format>() -> f64 {
    (bias::<R>() + fraction_bits::<R>() as i32 + 1) as f64
}

/// From 2^−this down, a power is taken as zero. It is even.
pub const fn floor<E: Format>() -> i32 {
    (bias::<E>() + fraction_bits::<E>() as i32 + 2) / 2 * 2
}

/// The same for widened lanes. Two factors have a zero one octave above the floor, and so must one.
pub const WIDENED_FLOOR: i32 = floor::<f32>() - 1;

/// A sum of relative errors and errors of the exponent that stays within `allowed` when they
/// compound: eᵃ − 1 ≤ a·(1 + a).
const fn first_order(allowed: f64) -> f64 {
    allowed / (1.0 + allowed)
}

const fn meets<T>(ladder: &'static [Table<T>], allowed: f64) -> bool {
    cheapest(ladder, allowed).error <= allowed
}

impl<E> Exponentials<E> {
    /// The polynomials for 2ʳ, with the headroom that the lanes need.
    const fn power(&self, widened: bool) -> &'static [Table<E>] {
        match widened {
            true => self.widened_power,
            false => self.power_of_two,
        }
    }
}

impl Base {
    /// By their numbers, since a type's parameter cannot be an enum.
    pub const ALL: [Self; 3] = [Self::Two, Self::E, Self::Ten];

    /// One octave as an exponent of this base.
    pub const fn octave(self) -> f64 {
        match self {
            Self::Two => 1.0,
            Self::E => LN_2,
            Self::Ten => LOG10_2,
        }
    }

    const fn scale<E: Copy>(self, tables: &Exponentials<E>) -> Option<Scale<E>> {
        match self {
            Self::Two => None,
            Self::E => Some(tables.natural),
            Self::Ten => Some(tables.decimal),
        }
    }

    /// A split costs more than a term, so it serves only where no table leaves room for a product.
    pub const fn exponential<E: Tabulated, R: Format>(
        self,
        allowed: f64,
        fused: bool,
        widened: bool,
    ) -> ExponentialPlan<E> {
        let (tables, u) = (&E::EXPONENTIALS, roundoff::<E>());
        let allowed = first_order(allowed);
        let whole = tables.power(widened);
        let (mut p, mut conversion) = (cheapest(whole, allowed).p, Conversion::None);
        if let Some(scale) = self.scale(tables) {
            // Squaring doubles the table's error, and rounds once.
            let (ladder, allowed, factors) = match widened {
                true => (whole, allowed, 1.0),
                false => (tables.root_of_power, allowed - u, 2.0),
            };
            // Fused, the product rounds only after its whole part is gone.
            let rounding = u * if fused { 1.0 } else { octaves::<R>() };
            let mut spent = LN_2 * (octaves::<R>() * scale.to_octaves.error + rounding);
            conversion = Conversion::Product(scale);
            if !meets(ladder, (allowed - spent) / factors) {
                (spent, conversion) = (SPLIT_ROUNDOFFS * u, Conversion::Split(scale));
            }
            p = cheapest(ladder, (allowed - spent) / factors).p;
        }
        let floor = if widened { WIDENED_FLOOR } else { floor::<E>() };
        ExponentialPlan {
            p,
            conversion,
            normal_below: self.octave() * (bias::<R>() - 2) as f64,
            least: -self.octave() * floor as f64,
            cutoff: match R::INTEGRAL < E::INTEGRAL && !widened {
                true => Some(-self.octave() * octaves::<R>()),
                false => None,
            },
            greatest: self.octave() * (bias::<R>() + 2) as f64,
        }
    }

    /// The contract allows for the rounding of the sum and of the product, but not of the factor.
    pub const fn logarithm<E: Tabulated, R: Format>(
        self,
        allowed: f64,
        fused: bool,
    ) -> LogarithmPlan<E> {
        let undivided = E::EXPONENTIALS.undivided_logarithms[self as usize];
        if fused && !undivided.is_empty() && meets(undivided, allowed) {
            return LogarithmPlan::Undivided(cheapest(undivided, allowed).p, self.octave());
        }
        let ladder = E::EXPONENTIALS.logarithm;
        let (mut allowed, mut conversion) = (first_order(allowed), Conversion::None);
        if let Some(scale) = self.scale(&E::EXPONENTIALS) {
            allowed -= CONVERSION_ROUNDOFFS * roundoff::<E>();
            let product = self.octave() * octaves::<R>() * scale.from_octaves.error;
            (allowed, conversion) = match meets(ladder, allowed - product) {
                true => (allowed - product, Conversion::Product(scale)),
                false => (allowed, Conversion::Split(scale)),
            };
        }
        LogarithmPlan::Odd(cheapest(ladder, allowed).p, conversion)
    }
}

/// In one word, k·ln 2 costs the result `by_product` times its own size.
pub const fn natural<E: Format>(
    ladder: &'static [Table<E>],
    allowed: f64,
    by_product: f64,
) -> NaturalPlan<E> {
    let allowed = first_order(allowed);
    let left = allowed - LN_2 * (bias::<E>() + 1) as f64 * by_product;
    let is_split = !meets(ladder, left);
    NaturalPlan {
        p: cheapest(ladder, if is_split { allowed } else { left }).p,
        is_split,
    }
}

/// A relative error in y·log₂ x is multiplied by the result's natural logarithm.
pub const fn power<E: Tabulated, R: Format>(allowed: f64, widened: bool) -> PowerPlan<E> {
    let (tables, u) = (&E::EXPONENTIALS, roundoff::<E>());
    let (gain, powers) = (LN_2 * octaves::<R>(), tables.power(widened));
    let [rough, precise] = tables.precise_logarithm.errors;
    let exact_cube = !meets(powers, first_order(allowed) - gain * rough - u);
    let mut logarithm = Words::Two(tables.precise_logarithm, exact_cube);
    let mut spent = gain * if exact_cube { precise } else { rough } + u;
    let (mut rung, mut fewest) = (0, usize::MAX);
    while rung < tables.logarithm.len() {
        let error = gain * (tables.logarithm[rung].error + u);
        let left = first_order(allowed) - error;
        let terms = rung + cheapest(powers, left).p.len();
        if meets(powers, left) && terms < fewest {
            (logarithm, spent, fewest) = (Words::One(tables.logarithm[rung].p), error, terms);
        }
        rung += 1;
    }
    let mut exponential = Base::Two.exponential::<E, R>(allowed, false, widened);
    exponential.p = cheapest(powers, first_order(allowed) - spent).p;
    PowerPlan {
        logarithm,
        exponential,
    }
}
