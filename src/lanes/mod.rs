//! The private number traits. Each kernel is written once, over [`Lanes`].

mod abilities;
pub mod bits;
mod block;
#[cfg(cortex_m_fpu)]
mod cortex_m;
#[cfg(cortex_m_fpu)]
mod cortex_m_fused;
#[cfg(feature = "twofloat")]
mod double;
mod estimate;
mod hardware;
pub mod normal;
mod pair;
#[cfg(vectors)]
mod registers;
mod rounded_once;
mod scalar;
mod shape;
mod square_root;
#[cfg(unoptimised)]
mod unoptimised;
mod unrolled;
#[cfg(vectors)]
mod vector;
#[cfg(vectors)]
mod widened;

use core::ops::{Add, BitAnd, BitOr, Div, Mul, Not, Sub};

pub use abilities::Abilities;
pub use bits::Bits;
pub use block::{Block, MOST_LANES, NoVectors};
#[cfg(cortex_m_fpu)]
pub use cortex_m::branch_on;
#[cfg(feature = "twofloat")]
pub use double::Double;
#[cfg(feature = "_internals")]
pub use estimate::BIAS;
pub use estimate::Estimate;
pub use hardware::{Hardware, Number};
pub use pair::Pair;
pub use scalar::Scalar;
pub(crate) use shape::for_each_index;
pub use shape::{Fields, Shape, each};
#[cfg(unoptimised)]
pub use unoptimised::Unoptimised;
pub use unrolled::ends;
pub(crate) use unrolled::unrolled;
#[cfg(vectors)]
pub use vector::Vector;

const X86: bool = cfg!(x86);

/// Whether a comparison and its selection cost four instructions, so that a branch is cheaper.
pub const COMPARES_SLOWLY: bool = cfg!(cortex_m_fpu);

/// Whether a fused multiply-add costs more than a product and a sum.
pub const FUSES_SLOWLY: bool = cfg!(cortex_m_fpu);

/// Whether an `f32` in `f64` takes [shorter steps](Lanes::IS_WIDENED). They change its last digits.
pub const WIDENING_SAVES_STEPS: bool = !cfg!(any(feature = "reproducible", cortex_m_fpu));

/// A floating-point format.
pub trait Format: Copy + 'static {
    /// 2^(p−1) for p significant bits: every number from here up is an integer.
    const INTEGRAL: f64;
    /// Whether it is a sum of two words, which can be as close to 90° as a subnormal is to 0.
    const HAS_LOW_WORD: bool = false;

    /// Rounds to nearest. The compiler folds that of a constant, so `f32` code links no `f64` routine.
    fn from_constant(value: f64) -> Self;
}

/// One number, or a vector of them, with arithmetic lane by lane. Kernels and users' formulas share it.
pub trait Arithmetic:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    type Element: Copy;
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + Not<Output = Self::Mask>;
    /// Whether [`mul_add`](Self::mul_add) rounds once.
    const FUSED: bool;
    /// How many vector registers it keeps in step: none for a single number.
    const REGISTERS: usize = 0;
    const ABILITIES: Abilities = Abilities::PLAIN;

    /// `value` in every lane. `self` only vouches for the instruction set.
    fn splat(self, value: Self::Element) -> Self;
    /// self·factor + addend.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    fn less(self, other: Self) -> Self::Mask;
    fn equals(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;
}

/// Arithmetic with access to a format's bits: all that a kernel can do.
pub trait Lanes: Arithmetic<Element: Format> + Bits {
    /// Whether algorithms spend instructions to keep every step [`normal`].
    const STAYS_NORMAL: bool = false;
    /// Whether it is `f64` that stands in for `f32`: the arguments were `f32`, and the results will be
    /// rounded to that. With range and digits to spare, it needs no guard, no clamp, and 2ᵏ in one factor.
    const IS_WIDENED: bool = false;
    /// Whether it has a better way to a polynomial than a chain of its own operations.
    const HAS_OWN_POLYNOMIAL: bool = false;

    /// min(self, bound). A NaN in `self` stays; one in `bound` may or may not.
    fn at_most(self, bound: Self) -> Self;
    /// max(self, bound). A NaN in `self` stays; one in `bound` may or may not.
    fn at_least(self, bound: Self) -> Self;
    /// Whether the mask is set in any lane. Only the test for a slow path may branch on it.
    fn any(mask: Self::Mask) -> bool;
    /// Whether the last bit of the significand is set.
    fn is_odd(self) -> Self::Mask;
    /// Negated where `other` has its sign bit set.
    fn times_sign_of(self, other: Self) -> Self;
    /// Negated where `count` [is odd](Self::is_odd).
    fn negated_if_odd(self, count: Self) -> Self;

    /// Whether |self| > limit in any lane. A single NaN may give either answer.
    #[inline(always)]
    fn is_beyond(self, limit: f64) -> bool {
        Self::any(self.constant(limit).less(self.abs()))
    }

    /// Itself where the mask is `KEPT`, and +0 elsewhere. A negated mask would be a call in a debug
    /// profile.
    #[inline(always)]
    fn only_where<const KEPT: bool>(self, mask: Self::Mask) -> Self {
        match KEPT {
            true => Self::select(mask, self, self.constant(0.0)),
            false => Self::select(mask, self.constant(0.0), self),
        }
    }

    /// Within [`Estimate::ERROR`].
    #[inline(always)]
    fn estimate(self, of: Estimate) -> Self {
        of.by_division(self, Estimate::ERROR)
    }

    /// Within [`Estimate::ROUGH_ERROR`], for lanes that [have one](Abilities::has_rough_estimates).
    #[inline(always)]
    fn rough_estimate(self, of: Estimate) -> Self {
        of.roughly_by_division(self)
    }

    /// self < other, for an other ≥ 0. NaN and −0 may give either answer.
    ///
    /// Integers order such numbers too, so this can leave AMD's multipliers free.
    #[inline(always)]
    fn precedes(self, other: Self) -> Self::Mask {
        self.less(other)
    }

    #[inline(always)]
    fn negated(self) -> Self {
        self.times_sign_of(self.constant(-1.0))
    }

    /// 2·`axis` − self where `sign` has its sign bit set. For a self that is not negative.
    #[inline(always)]
    fn mirrored_by_sign(self, sign: Self, axis: Self) -> Self {
        (axis - axis.times_sign_of(sign)) + self.times_sign_of(sign)
    }

    /// Limited to [−1, 1], for a self within ±2. NaN stays.
    #[inline(always)]
    fn clamp(self) -> Self {
        self.at_most(self.constant(1.0))
            .at_least(self.constant(-1.0))
    }

    /// The nearest integer, ties to even, of any self ≥ 0.
    #[inline(always)]
    fn round(self) -> Self {
        round_by_shifting(self)
    }

    /// A polynomial at `self`, for lanes that [have their own way](Self::HAS_OWN_POLYNOMIAL).
    fn own_polynomial(self, _coefficients: &[Self::Element]) -> Self {
        self.constant(f64::NAN)
    }

    /// The count and the rest of a split reduction, for lanes that have their own way to them.
    #[cfg(cortex_m_fpu)]
    #[inline(always)]
    fn own_split(
        self,
        _inverse: Self,
        _shift: Self,
        _parts: &[Self::Element],
    ) -> Option<[Self; 2]> {
        None
    }

    /// A literal in every lane.
    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        self.splat(Self::Element::from_constant(value))
    }
}

/// What a slow path needs beyond [`Lanes`]: more digits, and the lanes one by one.
pub trait Widen: Lanes {
    /// As many `f64`.
    type Wide: Widen<Element = f64>;

    fn widen(self) -> Self::Wide;
    /// Rounds to nearest.
    fn narrow(wide: Self::Wide) -> Self;
    /// Both results of `work` on each lane.
    fn lane_by_lane(self, work: &impl Fn(Self::Element) -> [Self::Element; 2]) -> [Self; 2];
}

/// Whether two selections by one mask cost more than a few terms of a polynomial: baseline x86 has
/// no blend for scalars. Under `reproducible`, every target must choose alike.
pub const fn selects_slowly<V: Lanes>() -> bool {
    let is_plain = V::REGISTERS == 0 && !V::HAS_OWN_POLYNOMIAL;
    is_plain && !V::FUSED && X86 && !cfg!(feature = "reproducible")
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
