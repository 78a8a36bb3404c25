//! The domains: what unit an angle has, and how it is reduced to where a polynomial holds.

mod folded;
pub(crate) mod huge;
mod split;
#[cfg(feature = "twofloat")]
pub(crate) mod two_words;
mod unit;

use core::fmt::Debug;

pub use folded::Folded;
pub use split::{Period, Rest};
pub use unit::Unit;

use crate::function::circular::Restore;
use crate::lanes::{Format, Lanes, Single};
use crate::table::choice::{Circular, Plan, Reduction};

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
pub trait Domain: Reducer + Copy + Debug + Default + Send + Sync + 'static {}

/// Seals [`Domain`], and does its work.
pub trait Reducer {
    const UNIT: Unit;
    const REDUCTION: Reduction;

    /// Reduces an x that is not huge, and evaluates `F` there.
    fn evaluate<F: Restore<O>, V: Lanes, const O: usize>(x: V, plan: Plan<V::Element>) -> [V; O];

    /// The same for a huge x.
    #[inline(always)]
    fn evaluate_huge<F: Restore<O>, S: Single, const O: usize>(
        x: S,
        plan: Plan<S::Element>,
    ) -> [S; O] {
        F::from_rest(Rest::of_huge(x, F::PERIOD), plan)
    }
}

/// The |x| above which an argument is huge, if the domain has such arguments.
pub const fn huge_above<D: Domain, T: Format>(plan: &Plan<T>) -> Option<f64> {
    match (D::REDUCTION, D::UNIT) {
        (Reduction::SplitThenExact, _) => Some(plan.reach),
        // A format with no splits of π has only the exact reduction.
        (Reduction::SplitOnly(promised), _) if plan.reach < promised => Some(plan.reach),
        (_, Unit::Degree) => Some(T::DEGREES_REACH),
        _ => None,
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

impl Reducer for Radians {
    const UNIT: Unit = Unit::Radian;
    const REDUCTION: Reduction = Reduction::SplitThenExact;

    #[inline(always)]
    fn evaluate<F: Restore<O>, V: Lanes, const O: usize>(x: V, plan: Plan<V::Element>) -> [V; O] {
        // With one part, r can cancel to a zero that is positive whatever the sign of x. The sine
        // would not be odd there, so it reduces |x|. Longer splits never cancel.
        let rest = match (F::FUNCTION, plan.parts) {
            (Circular::Sin | Circular::SinCos, [_]) => Rest {
                sign: x,
                ..Rest::of(x.abs(), F::PERIOD, plan.parts)
            },
            _ => Rest::of(x, F::PERIOD, plan.parts),
        };
        F::from_rest(rest, plan)
    }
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

impl<const N: u32> Reducer for Within<N> {
    const UNIT: Unit = Unit::Radian;
    const REDUCTION: Reduction = Reduction::SplitOnly(N as f64);

    #[inline(always)]
    fn evaluate<F: Restore<O>, V: Lanes, const O: usize>(x: V, plan: Plan<V::Element>) -> [V; O] {
        Radians::evaluate::<F, V, O>(x, plan)
    }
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

impl Reducer for Turns {
    const UNIT: Unit = Unit::Turn;
    const REDUCTION: Reduction = Reduction::Exact;

    #[inline(always)]
    fn evaluate<F: Restore<O>, V: Lanes, const O: usize>(x: V, plan: Plan<V::Element>) -> [V; O] {
        let a = x.abs();
        F::from_folded(Folded::new(x, a - a.round(), Self::UNIT), plan)
    }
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

impl Degrees {
    /// a − 360·k. The product and the difference are both exact.
    #[inline(always)]
    fn less_whole_turns<V: Lanes>(a: V) -> V {
        let turns = (a * a.constant(1.0 / 360.0)).round();
        turns.mul_add(a.constant(-360.0), a)
    }
}

impl Domain for Degrees {}

impl Reducer for Degrees {
    const UNIT: Unit = Unit::Degree;
    const REDUCTION: Reduction = Reduction::Exact;

    #[inline(always)]
    fn evaluate<F: Restore<O>, V: Lanes, const O: usize>(x: V, plan: Plan<V::Element>) -> [V; O] {
        F::from_folded(
            Folded::new(x, Self::less_whole_turns(x.abs()), Self::UNIT),
            plan,
        )
    }

    #[inline(always)]
    fn evaluate_huge<F: Restore<O>, S: Single, const O: usize>(
        x: S,
        plan: Plan<S::Element>,
    ) -> [S; O] {
        let wrapped = x.splat(x.abs().element().wrap_degrees());
        Self::evaluate::<F, S, O>(wrapped.times_sign_of(x), plan)
    }
}
