//! [`Value`]: what a formula can do.

use core::ops::{BitAnd, BitOr, Neg, Not};

use super::advice::Advice;
use super::float_methods::{FloatMethods, Grouped};
use crate::lanes::{Arithmetic, Block};
use crate::run::Operand;
use crate::run::Real;
use crate::run::batch::Batch;
use crate::run::inference::{Accepts, Inferred, LeftOf, Operators, StillArithmetic};
use crate::run::scalar::Evaluate;

/// The arithmetic of a formula: every [`Real`] has it, and so have the values in a
/// [`map!`](crate::map!). Sealed.
///
/// Values have `+`, `-`, `*` and `/` with each other and with a plain float on either side, and
/// every `eval` takes them. Only a float of generic type must stand on the right.
/// An argument of a method may be a value or a plain `Element`. So one
/// function serves a single sample and a vector alike:
///
/// ```
/// use tiered_trig::map::Value;
/// use tiered_trig::{Atan, Digits52, map};
///
/// #[inline(always)] // Without it, a formula can take three times as long.
/// fn soft_clip<V: Value<Element = f32>>(x: V, drive: f32) -> V {
///     let shaped = 0.5 * Atan::<Digits52>::eval(x * (drive * 2.0));
///     x.abs().less(1e-6).select(0.0, shaped).clamp(-0.7, 0.7)
/// }
///
/// let mut samples = [0.0, 0.5, 100.0];
/// map!(&mut samples, |x| soft_clip(x, 1.0));
/// assert_eq!(samples, [0.0, soft_clip(0.5, 1.0), 0.7]);
/// ```
///
/// See [the recipe](crate::recipes#a-function-of-your-own).
///
/// Beside the methods below, a value has `round`, `trunc`, `ceil`, `fract`, `signum`, `copysign`,
/// `recip`, `powi`, `to_radians` and `to_degrees`, with the meaning of `std`'s: see [`Batch`]. They
/// come with the bound `V: Value` and not with an import of this trait, so they never compete with `Float`'s on a plain float.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a value of a formula",
    label = "use a float, or a value inside `map!`"
)]
pub trait Value:
    Operand<
        Element: Inferred<
            Unresolved: LeftOf<Self> + StillArithmetic<<Self as Grouped>::SameElement>,
        >,
    > + Grouped
    + FloatMethods
    + Advice
    + Operators<Self>
    + Operators<<Self as Operand>::Element>
    + Neg<Output = Self>
{
    /// `x` in every lane. `self` only names the type.
    #[inline(always)]
    #[must_use]
    fn splat(self, x: Self::Element) -> Self {
        Self::accept(self, x)
    }

    /// The magnitude.
    #[inline(always)]
    #[must_use]
    fn abs(self) -> Self {
        Self::from_group(Self::into_group(self).abs())
    }

    /// The square root, correctly rounded.
    #[inline(always)]
    #[must_use]
    fn sqrt(self) -> Self {
        Self::from_group(Self::into_group(self).sqrt())
    }

    /// The greatest integer that is not above it.
    #[inline(always)]
    #[must_use]
    fn floor(self) -> Self {
        Self::from_group(Self::into_group(self).floor())
    }

    /// self·factor + addend. It rounds once where the processor fuses, and twice elsewhere. Under
    /// `reproducible` it always rounds once, as `f32::mul_add` does, which is slow without the
    /// instruction.
    #[inline(always)]
    #[must_use]
    fn mul_add<A, B>(self, factor: A, addend: B) -> Self
    where
        Self: Accepts<A> + Accepts<B>,
    {
        let (factor, addend) = (group_like(self, factor), group_like(self, addend));
        Self::from_group(match const { cfg!(feature = "reproducible") } {
            true => Self::into_group(self).exact_mul_add(factor, addend),
            false => Self::into_group(self).mul_add(factor, addend),
        })
    }

    /// The lesser, or the one that is not NaN. Of two zeros, `self`.
    #[inline(always)]
    #[must_use]
    fn min<A>(self, other: A) -> Self
    where
        Self: Accepts<A>,
    {
        let other = Self::accept(self, other);
        (other.less::<Self>(self) | self.is_nan()).select::<Self, Self>(other, self)
    }

    /// The greater, or the one that is not NaN. Of two zeros, `self`.
    #[inline(always)]
    #[must_use]
    fn max<A>(self, other: A) -> Self
    where
        Self: Accepts<A>,
    {
        let other = Self::accept(self, other);
        (self.less::<Self>(other) | self.is_nan()).select::<Self, Self>(other, self)
    }

    /// Limited to [`low`, `high`]. NaN stays. Where `low` > `high`, it is `high`.
    #[inline(always)]
    #[must_use]
    fn clamp<A, B>(self, low: A, high: B) -> Self
    where
        Self: Accepts<A> + Accepts<B>,
    {
        let (low, high) = (Self::accept(self, low), Self::accept(self, high));
        let raised = self.less::<Self>(low).select::<Self, Self>(low, self);
        high.less::<Self>(raised).select::<Self, Self>(high, raised)
    }

    /// Where self < other.
    #[inline(always)]
    fn less<A>(self, other: A) -> Mask<Self>
    where
        Self: Accepts<A>,
    {
        let (a, b) = (Self::into_group(self), group_like(self, other));
        Mask(a.less(b), self)
    }

    /// Where self ≤ other.
    #[inline(always)]
    fn less_or_equal<A>(self, other: A) -> Mask<Self>
    where
        Self: Accepts<A>,
    {
        let (a, b) = (Self::into_group(self), group_like(self, other));
        Mask(a.less_or_equal(b), self)
    }

    /// Where self > other.
    #[inline(always)]
    fn greater<A>(self, other: A) -> Mask<Self>
    where
        Self: Accepts<A>,
    {
        let (a, b) = (Self::into_group(self), group_like(self, other));
        Mask(b.less(a), self)
    }

    /// Where self ≥ other.
    #[inline(always)]
    fn greater_or_equal<A>(self, other: A) -> Mask<Self>
    where
        Self: Accepts<A>,
    {
        let (a, b) = (Self::into_group(self), group_like(self, other));
        Mask(b.less_or_equal(a), self)
    }

    /// Where self = other.
    #[inline(always)]
    fn equals<A>(self, other: A) -> Mask<Self>
    where
        Self: Accepts<A>,
    {
        let (a, b) = (Self::into_group(self), group_like(self, other));
        Mask(a.equals(b), self)
    }

    /// Where it is NaN.
    #[inline(always)]
    fn is_nan(self) -> Mask<Self> {
        !self.equals::<Self>(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Real> Value for T {}

impl<T: Real<Unresolved: LeftOf<Self>>, G: Evaluate<Element = T>, const N: usize> Value
    for Batch<T, G, N>
{
}

#[inline(always)]
fn group_like<V: Value + Accepts<A>, A>(like: V, other: A) -> V::Group {
    V::into_group(V::accept(like, other))
}

/// The outcome of a comparison in each lane. Masks combine with `&`, `|` and `!`.
///
/// See [the recipe](crate::recipes#choices).
///
/// ```
/// use tiered_trig::map;
///
/// let mut xs = [-2.0_f32, 0.5, 2.0];
/// map!(&mut xs, |x| (x.less(-1.0) | x.greater(1.0)).select(0.0, x));
/// assert_eq!(xs, [0.0, 0.5, 0.0]);
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Mask<V: Value>(<V::Group as Arithmetic>::Mask, V);

impl<V: Value> Mask<V> {
    /// `if_true` in the lanes where the comparison holds, and `if_false` in the others. Each is a
    /// value or a plain number.
    #[inline(always)]
    #[must_use]
    pub fn select<A, B>(self, if_true: A, if_false: B) -> V
    where
        V: Accepts<A> + Accepts<B>,
    {
        V::from_group(Arithmetic::select(
            self.0,
            group_like(self.1, if_true),
            group_like(self.1, if_false),
        ))
    }
}

impl<V: Value> BitAnd for Mask<V> {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0, self.1)
    }
}

impl<V: Value> BitOr for Mask<V> {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1)
    }
}

impl<V: Value> Not for Mask<V> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0, self.1)
    }
}
