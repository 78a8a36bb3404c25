//! The domains: what unit an angle has, and how far it may range.

use core::fmt::Debug;

/// The unit and range of angles: [`Radians`], [`Turns`], [`Degrees`] or [`Within`]. Sealed.
///
/// For an inverse function it is the unit of the result.
///
/// ```
/// use tiered_trig::{Cos, Degrees, Digits52, Domain, Turns};
///
/// fn in_phase<D: Domain>(angle: f32) -> f32 {
///     Cos::<Digits52, D>::eval(angle)
/// }
/// assert_eq!(in_phase::<Degrees>(180.0), in_phase::<Turns>(0.5));
/// ```
pub trait Domain: Described + Copy + Debug + Default + Send + Sync + 'static {}

/// Seals [`Domain`], and describes it.
pub trait Described {
    const UNIT: Unit;
    const REDUCTION: Reduction;
}

/// Always a compile-time constant, so each `match` on it folds away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its unit")]
pub enum Unit {
    Radian,
    Turn,
    Degree,
}

impl Unit {
    /// One turn, for error bounds.
    #[inline(always)]
    pub const fn per_turn(self) -> f64 {
        match self {
            Self::Radian => core::f64::consts::TAU,
            Self::Turn => 1.0,
            Self::Degree => 360.0,
        }
    }
}

/// How a domain reduces its angles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reduction {
    /// By a split of π where that reaches, and exactly beyond.
    SplitThenExact,
    /// By a split of π that must reach this far.
    SplitOnly(f64),
    /// Exactly, in the domain's own unit.
    Exact,
}

impl Reduction {
    /// The greatest |x| that the caller has promised, if any.
    pub const fn promised(self) -> Option<f64> {
        match self {
            Self::SplitOnly(reach) => Some(reach),
            _ => None,
        }
    }
}

/// Radians, of any size. The default domain.
///
/// Arguments up to ±16,384 at least take the fast reducer. Beyond its reach, one cold branch
/// leads to an exact reduction.
///
/// ```
/// use tiered_trig::{Digits73, Radians, Sin};
///
/// let sin = Sin::<Digits73, Radians>::eval(1e22_f64);
/// assert!((sin + 0.852_200_849_767).abs() < 5e-8);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Radians;

impl Domain for Radians {}

impl Described for Radians {
    const UNIT: Unit = Unit::Radian;
    const REDUCTION: Reduction = Reduction::SplitThenExact;
}

/// Radians, with the caller's promise that |x| ≤ `N`.
///
/// On `f32` and `f64` there is no branch, so the time is constant and plain loops vectorise. A
/// broken promise is a debug assertion; in release it gives an unspecified value, never a panic.
/// NaN gives NaN.
///
/// ```
/// use tiered_trig::{Digits52, Sin, Within};
///
/// let sin = Sin::<Digits52, Within<7>>::eval(6.0_f32);
/// assert!((sin + 0.279_415_5).abs() < 6.4e-6);
/// ```
///
/// A range that no branch-free reducer covers at the precision fails the build:
///
/// ```compile_fail,E0080
/// # use tiered_trig::{Digits52, Sin, Within};
/// Sin::<Digits52, Within<1_000_000_000>>::eval(6.0_f32);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Within<const N: u32>;

impl<const N: u32> Domain for Within<N> {}

impl<const N: u32> Described for Within<N> {
    const UNIT: Unit = Unit::Radian;
    const REDUCTION: Reduction = Reduction::SplitOnly(N as f64);
}

/// Whole turns: 1 is 2π radians. The reduction is exact and has no branch, for every value.
///
/// Zeros and poles have the signs of IEEE 754's `sinPi`, `cosPi` and `tanPi`.
///
/// ```
/// use tiered_trig::{Atan2, Digits32, Sin, Turns};
///
/// assert_eq!(Sin::<Digits32, Turns>::eval(1000.25_f32), 1.0);
/// assert_eq!(Atan2::<Digits32, Turns>::eval(1.0_f32, 1.0), 0.125);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Turns;

impl Domain for Turns {}

impl Described for Turns {
    const UNIT: Unit = Unit::Turn;
    const REDUCTION: Reduction = Reduction::Exact;
}

/// Degrees. The reduction is exact for every value; huge ones take one cold branch.
///
/// Zeros and poles have the signs of IEEE 754's `sinPi`, `cosPi` and `tanPi`.
///
/// ```
/// use tiered_trig::{Cos, Degrees, Digits32, Tan};
///
/// assert_eq!(Cos::<Digits32, Degrees>::eval(90.0_f32), 0.0);
/// assert_eq!(Tan::<Digits32, Degrees>::eval(45.0_f32), 1.0);
/// assert_eq!(Tan::<Digits32, Degrees>::eval(90.0_f32), f32::INFINITY);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Degrees;

impl Domain for Degrees {}

impl Described for Degrees {
    const UNIT: Unit = Unit::Degree;
    const REDUCTION: Reduction = Reduction::Exact;
}
