//! The bounds that let values and plain numbers stand on either side of an operator.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use crate::run::real::Arithmetic;
use crate::run::{Operand, Real};

/// Lets a generic `T` stand on the left of an operator in a [`map!`](crate::map!).
///
/// `f32` and `f64` can always stand on either side, and a generic `T` on the right. [`Real`] cannot
/// include this, since a second `Mul` would stop Rust from inferring `x * cast(0.5).unwrap()`.
///
/// ```
/// use tiered_trig::map::LeftOperand;
/// use tiered_trig::{Cos, Digits52, Precision, Trig, map};
///
/// fn dip<P: Precision, T: Trig<P> + LeftOperand>(level: T, phases: &mut [T]) {
///     map!(phases, |phase| level - Cos::<P>::eval(phase));
/// }
/// let mut phases = [0.0_f32];
/// dip::<Digits52, _>(3.0, &mut phases);
/// assert_eq!(phases, [2.0]);
/// ```
pub trait LeftOperand:
    Real
    + LeftOf<<Self as Arithmetic>::FirstBatch>
    + LeftOf<<Self as Arithmetic>::SecondBatch>
    + LeftOf<<Self as Arithmetic>::ThirdBatch>
{
}

impl LeftOperand for f32 {}
impl LeftOperand for f64 {}
#[cfg(feature = "twofloat")]
impl LeftOperand for twofloat::TwoFloat {}

pub trait LeftOf<V>:
    Add<V, Output = V> + Sub<V, Output = V> + Mul<V, Output = V> + Div<V, Output = V>
{
}

impl<V, T> LeftOf<V> for T where
    T: Add<V, Output = V> + Sub<V, Output = V> + Mul<V, Output = V> + Div<V, Output = V>
{
}

/// Alone, the bound `f32: Mul<V>` would make Rust expect a `V` after every `f32 *`. A second bound
/// that names `V` keeps the choice open.
pub trait StillArithmetic<E>: Add<E> + Sub<E> + Mul<E> + Div<E> {}

impl<E, T: Add<E> + Sub<E> + Mul<E> + Div<E>> StillArithmetic<E> for T {}

/// All that a value does with an `A` on its right.
pub trait Operators<A>:
    Accepts<A>
    + Add<A, Output = Self>
    + Sub<A, Output = Self>
    + Mul<A, Output = Self>
    + Div<A, Output = Self>
    + AddAssign<A>
    + SubAssign<A>
    + MulAssign<A>
    + DivAssign<A>
{
}

impl<A, V> Operators<A> for V where
    V: Accepts<A>
        + Add<A, Output = V>
        + Sub<A, Output = V>
        + Mul<A, Output = V>
        + Div<A, Output = V>
        + AddAssign<A>
        + SubAssign<A>
        + MulAssign<A>
        + DivAssign<A>
{
}

/// A value that takes an `A` as the argument of a method.
#[diagnostic::on_unimplemented(
    message = "a formula's value cannot be combined with `{A}`",
    label = "use another value, or a number of the slices' own type"
)]
pub trait Accepts<A>: Sized {
    fn accept(like: Self, other: A) -> Self;
}

impl<T: Operand> Accepts<T> for T {
    #[inline(always)]
    fn accept(_: T, other: T) -> T {
        other
    }
}
