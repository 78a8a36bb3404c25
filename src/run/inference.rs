//! The bounds that let values and plain numbers stand on either side of an operator.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use super::batch::Batch;
use super::level::{First, Interleaved, Levelled, Second, Third};

/// What a formula in `map!` sees of `T`, on the level `L`.
pub type BatchOn<T, L> = Batch<T, Interleaved<T, L>>;

/// A number type whose operators reach a formula's values.
pub trait Inferred: Levelled {
    /// The same type. With these bounds, `2.0 * x` compiles in a formula on `f32` or `f64`. As
    /// supertraits, they would stop Rust from inferring a generic `t * cast(0.5).unwrap()`.
    type Unresolved: LeftOf<Self> + LeftOfBatches<Self> + StillArithmetic<Self>;
}

impl<T: Levelled + LeftOfBatches<T>> Inferred for T {
    type Unresolved = T;
}

pub trait LeftOfBatches<T: Levelled>:
    LeftOf<BatchOn<T, First>> + LeftOf<BatchOn<T, Second>> + LeftOf<BatchOn<T, Third>>
{
}

impl LeftOfBatches<Self> for f32 {}
impl LeftOfBatches<Self> for f64 {}
#[cfg(feature = "twofloat")]
impl LeftOfBatches<Self> for twofloat::TwoFloat {}

pub trait LeftOf<V>:
    Add<V, Output = V> + Sub<V, Output = V> + Mul<V, Output = V> + Div<V, Output = V>
{
}

impl<V, T> LeftOf<V> for T where
    T: Add<V, Output = V> + Sub<V, Output = V> + Mul<V, Output = V> + Div<V, Output = V>
{
}

/// Alone, the bound `f32: Mul<V>` would make Rust expect a `V` after every `f32 *`, and refuse a plain
/// `gain * 2.0` in a user's `fn f<V: Value<Element = f32>>`. A second bound keeps the choice open.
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

impl<T> Accepts<T> for T {
    #[inline(always)]
    fn accept(_: T, other: T) -> T {
        other
    }
}
