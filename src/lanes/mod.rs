//! The private number traits. Each kernel is written once, over [`Lanes`].

#[cfg(simd)]
mod block;
#[cfg(cortex_m_fpu)]
mod cortex_m;
#[cfg(feature = "twofloat")]
mod double;
mod hardware;
#[cfg(simd)]
mod pair;
mod scalar;
#[cfg(simd)]
mod vector;

use core::ops::{Add, Div, Mul, Sub};

#[cfg(simd)]
pub use block::{Block, Widened};
#[cfg(feature = "twofloat")]
pub use double::Double;
pub use hardware::Hardware;
#[cfg(simd)]
pub use pair::Pair;
pub use scalar::Scalar;
#[cfg(simd)]
pub use vector::{Isa, Magnitudes, Packed, Vector};

use crate::domain::Period;
use crate::table::{Constants, Tables};

/// A floating-point format that has tables.
pub trait Format: Copy + 'static {
    /// Its polynomials and splits of π.
    const TABLES: Tables<Self>;
    /// π and its relatives.
    const CONSTANTS: Constants<Self>;
    /// 2^(p−1) for p significant bits: every number from here up is an integer.
    const INTEGRAL: f64;
    /// Up to this many degrees, x·(1/360) is close enough to pick the nearest whole turn.
    const DEGREES_REACH: f64;
    /// Whether it is a sum of two words, which can be as close to 90° as a subnormal is to 0.
    const HAS_LOW_WORD: bool = false;

    /// For constants only: the compiler folds it, so `f32` code links no `f64` routine.
    fn from_constant(value: f64) -> Self;

    /// For a huge x ≥ 0: r = x − k·period, rounded, with |r| ≤ period/2, and whether k is odd.
    /// Infinity gives NaN.
    fn reduce_exactly(self, period: Period) -> (Self, bool);

    /// For a huge x ≥ 0: a number in [0, 720) that is exactly x modulo 360. Infinity gives NaN.
    fn wrap_degrees(self) -> Self;
}

/// One number, or a vector of them, with arithmetic lane by lane.
pub trait Lanes:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    type Element: Format;
    type Mask: Copy;
    /// Whether [`mul_add`](Self::mul_add) rounds once.
    const FUSED: bool;
    /// Whether two selections by one mask cost more than a few terms of a polynomial.
    const SELECTS_SLOWLY: bool = false;
    /// How many coefficients can stay in registers beside a vector loop's working values.
    const SPARE_REGISTERS: usize = usize::MAX;

    /// `value` in every lane. `self` only vouches for the instruction set.
    fn splat(self, value: Self::Element) -> Self;
    /// self·factor + addend.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    /// min(self, bound). A NaN in `self` stays; one in `bound` may or may not.
    fn at_most(self, bound: Self) -> Self;
    /// max(self, bound). A NaN in `self` stays; one in `bound` may or may not.
    fn at_least(self, bound: Self) -> Self;

    fn less(self, other: Self) -> Self::Mask;
    fn equals(self, other: Self) -> Self::Mask;
    /// Whether the last bit of the significand is set.
    fn is_odd(self) -> Self::Mask;
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;

    /// Negated where `other` has its sign bit set.
    fn times_sign_of(self, other: Self) -> Self;
    /// Negated where `count` [is odd](Self::is_odd).
    fn negated_if_odd(self, count: Self) -> Self;

    /// Limited to [−1, 1]. NaN stays.
    #[inline(always)]
    fn clamp(self) -> Self {
        self.at_most(self.constant(1.0))
            .at_least(self.constant(-1.0))
    }

    /// [`clamp`](Self::clamp) of two at once.
    #[inline(always)]
    fn clamp_both(a: Self, b: Self) -> [Self; 2] {
        [a.clamp(), b.clamp()]
    }

    /// (a, b), or (b, a) where `mask` is set.
    #[inline(always)]
    fn swap_where(mask: Self::Mask, a: Self, b: Self) -> (Self, Self) {
        (Self::select(mask, b, a), Self::select(mask, a, b))
    }

    /// The nearest integer, ties to even, of any self ≥ 0.
    #[inline(always)]
    fn round(self) -> Self {
        round_by_shifting(self)
    }

    /// A polynomial at `self`, for lanes that have a better way than a chain of multiply-adds.
    #[inline(always)]
    fn own_polynomial(self, _coefficients: &[Self::Element]) -> Option<Self> {
        None
    }

    /// A literal in every lane.
    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        self.splat(Self::Element::from_constant(value))
    }
}

/// Lanes that are a single number, so that code may branch on it.
pub trait Single: Lanes<Mask = bool> {
    fn element(self) -> Self::Element;

    /// Whether |self| > limit. Either answer may come for NaN.
    #[inline(always)]
    fn is_beyond(self, limit: f64) -> bool {
        self.constant(limit).less(self.abs())
    }
}

/// Adding 2^(p−1) pushes the fraction out of the significand. Larger numbers have none.
#[inline(always)]
fn round_by_shifting<V: Lanes>(x: V) -> V {
    let integral = x.constant(V::Element::INTEGRAL);
    // No `f32` equals this limit, which keeps the test of a widened one in `f64`, without a branch.
    let limit = x.constant(V::Element::INTEGRAL + 1.0);
    let shift = V::select(x.less(limit), integral, x.constant(0.0));
    (x + shift) - shift
}
