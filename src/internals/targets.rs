//! Operands that every `eval` computes as another target would.

use core::marker::PhantomData;

use crate::algorithm::{Algorithm, estimated::Estimated, evaluate_single};
use crate::integer::{Binary, Family, is_hypot_narrow, roots};
use crate::lanes::{Hardware, Scalar, each};
use crate::reduce::Reducible;
use crate::run::{Apply, Operand, Real};
use crate::table::integer::exponentials::{EXP_M1, HYPERBOLIC_TANGENT};
use crate::table::integer::logarithms::{BINARY, DECIMAL, NATURAL};

/// On a chip with no floating-point unit.
#[derive(Clone, Copy)]
pub struct InIntegers<T>(pub T);

impl<T: Real + Binary> Operand for InIntegers<T> {
    type Element = T;
}

impl<T: Binary> Apply<T> for InIntegers<T> {
    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(xs: [Self; I]) -> [Self; O] {
        each(F::evaluate_in_integers(each(xs, |x| x.0)), Self)
    }

    fn visit_elements(_: Self, _: impl Fn(T)) {}
}

/// In scalars of type `E`, for results of type `T`. The caller rounds them.
#[derive(Clone, Copy)]
pub struct InScalars<T, E, const FUSED: bool, const ESTIMATES: bool>(pub E, pub PhantomData<T>);

impl<T: Real, E: Hardware + Reducible, const FUSED: bool, const ESTIMATES: bool> Operand
    for InScalars<T, E, FUSED, ESTIMATES>
{
    type Element = T;
}

impl<T: Real, E: Hardware + Reducible, const FUSED: bool, const ESTIMATES: bool> Apply<T>
    for InScalars<T, E, FUSED, ESTIMATES>
{
    #[inline(always)]
    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(xs: [Self; I]) -> [Self; O] {
        if const { size_of::<E>() > size_of::<T>() } {
            Self::on_lanes::<F, true, I, O>(xs)
        } else {
            Self::on_lanes::<F, false, I, O>(xs)
        }
    }

    fn visit_elements(_: Self, _: impl Fn(T)) {}
}

impl<T, E: Hardware + Reducible, const FUSED: bool, const ESTIMATES: bool>
    InScalars<T, E, FUSED, ESTIMATES>
{
    #[inline(always)]
    fn on_lanes<F: Algorithm<I, O>, const WIDENED: bool, const I: usize, const O: usize>(
        xs: [Self; I],
    ) -> [Self; O]
    where
        T: Copy,
    {
        let lanes = each(xs, |x| Scalar::<E, FUSED, WIDENED>(x.0));
        let results = if const { ESTIMATES } {
            evaluate_single::<Estimated<F>, _, I, O>(lanes)
        } else {
            evaluate_single::<F, _, I, O>(lanes)
        };
        each(results, |y| Self(y.0, PhantomData))
    }
}

/// That of a function's first polynomial in integers, by its name in `std`'s style.
const fn family(function: &str) -> Option<Family> {
    Some(match function.as_bytes() {
        b"sin" | b"cos" | b"sin_cos" => Family::Sine,
        b"sinc" => Family::CardinalSine,
        b"tan" => Family::Tangent,
        b"asin" | b"acos" => Family::Arcsine,
        b"atan" | b"atan2" => Family::Arctangent,
        b"exp" | b"exp2" | b"exp10" => Family::Exponential,
        b"ln" => Family::Logarithm(NATURAL),
        b"log2" => Family::Logarithm(BINARY),
        b"log10" => Family::Logarithm(DECIMAL),
        b"tanh" => Family::Own(HYPERBOLIC_TANGENT),
        b"exp_m1" => Family::Own(EXP_M1),
        b"ln_1p" => Family::Beyond(NATURAL.ladder),
        b"pow" => Family::PowerLogarithm,
        _ => return None,
    })
}

/// A number that rises wherever a function's code in integers changes.
pub const fn integer_rung<B: Binary>(function: &str, tenths: u32) -> usize {
    let is_wide = !roots::is_narrow::<B>(tenths) as usize;
    match (function.as_bytes(), family(function)) {
        (b"pow", Some(first)) => {
            first.rung::<B>(tenths) + Family::PowerExponential.rung::<B>(tenths)
        }
        (_, Some(family)) => family.rung::<B>(tenths),
        (b"wrap", _) => 0,
        (b"hypot", _) => !is_hypot_narrow::<B>(tenths) as usize,
        (b"sqrt", _) => is_wide,
        (b"inv_sqrt", _) => 16 * is_wide + roots::terms::<B>(2, tenths),
        (b"cbrt", _) => 16 * is_wide + roots::terms::<B>(3, tenths),
        _ => panic!("a new function needs its choice in integers here"),
    }
}

/// How much of its polynomial's error is rounding.
pub fn integer_noise<B: Binary>(function: &str, tenths: u32) -> Option<f64> {
    Some(family(function)?.noise::<B>(tenths))
}
