//! What a new user types first in a formula, made to fail with a message that names the remedy.
//!
//! Each has a bound that no batch meets, and the bound's trait words the error.

use core::cmp::Ordering;
use core::ops::AddAssign;

use num_traits::Float;

use crate::run::batch::Batch;

#[diagnostic::on_unimplemented(
    message = "a formula's value has no method that leaves out the precision",
    label = "write `Sin::<P>::eval(x)` or `x.sin_at::<P>()`, and likewise for the other functions",
    note = "the methods come with `use tiered_trig::methods::*`"
)]
pub trait PlainFloat {
    type Float: Float;

    fn get(&self) -> Self::Float;
    fn new(x: Self::Float) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Float> PlainFloat for T {
    type Float = T;

    fn get(&self) -> T {
        *self
    }

    fn new(x: T) -> T {
        x
    }
}

/// They take `&self`, so that `Float`'s or a user's own come first. Generic code with a reference
/// to a float may still reach them, and gets `Float`'s.
macro_rules! without_precision {
    (@one [$($visibility:ident)?] $method:ident($($other:ident)?)) => {
        #[doc(hidden)]
        $($visibility)? fn $method(&self $(, $other: Self)?) -> Self
        where
            Self: PlainFloat,
        {
            PlainFloat::new(Float::$method(PlainFloat::get(self) $(, PlainFloat::get(&$other))?))
        }
    };
    ($($visibility:ident)?) => {
        without_precision!([$($visibility)?] sin() cos() tan() asin() acos() atan() atan2(x) exp() exp2()
            ln() log2() log10() tanh() powf(y) hypot(y));
    };
    ($visibility:tt $($method:ident $others:tt)+) => {
        $(without_precision!(@one $visibility $method $others);)+
    };
}

pub trait Advice: Sized {
    without_precision!();
}

impl<V> Advice for V {}

impl<T, G, const N: usize> Batch<T, G, N> {
    without_precision!(pub);
}

#[diagnostic::on_unimplemented(
    message = "a formula's value holds several elements, so a comparison has no single answer",
    label = "write `x.less(0.5).select(a, b)`: see `less`, `greater` and `equals`"
)]
pub trait Compared {}

/// With no impl, or with the bound on the operand itself, the compiler would use its own words.
#[diagnostic::do_not_recommend]
impl<T: Accumulated> Compared for [T; 0] {}

impl<T, G, Other, const N: usize> PartialEq<Other> for Batch<T, G, N>
where
    [Other; 0]: Compared,
{
    fn eq(&self, _: &Other) -> bool {
        unreachable!("no type meets the bound")
    }
}

impl<T, G, Other, const N: usize> PartialOrd<Other> for Batch<T, G, N>
where
    [Other; 0]: Compared,
{
    fn partial_cmp(&self, _: &Other) -> Option<Ordering> {
        unreachable!("no type meets the bound")
    }
}

#[diagnostic::on_unimplemented(
    message = "a formula cannot add its values to a plain number",
    label = "return them to a `map::Sum`: `map!(&xs => &mut total, |x| x)`",
    note = "a variable of the formula's own starts as a value: `let mut sum = x.splat(0.0)`"
)]
pub trait Accumulated {}

impl<G, const N: usize> AddAssign<Batch<f32, G, N>> for f32
where
    Batch<f32, G, N>: Accumulated,
{
    fn add_assign(&mut self, _: Batch<f32, G, N>) {
        unreachable!("no type meets the bound")
    }
}

impl<G, const N: usize> AddAssign<Batch<f64, G, N>> for f64
where
    Batch<f64, G, N>: Accumulated,
{
    fn add_assign(&mut self, _: Batch<f64, G, N>) {
        unreachable!("no type meets the bound")
    }
}
