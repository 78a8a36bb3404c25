//! The vectors of `fearless_simd` as operands, inside the user's own dispatch.

use fearless_simd::prelude::*;

use super::operand::{Apply, Operand};
use super::real::Real;
use crate::algorithm::Algorithm;
use crate::lanes::each;

/// Makes an operand of a `fearless_simd` vector whose type is generic, such as `S::f32s`.
///
/// Named ones, such as `f32x8<S>`, are operands as they are. Rust's rules let no trait serve both
/// every [`Real`] and every vector.
///
/// ```
/// use tiered_trig::fearless_simd::{Level, dispatch, f32x8, prelude::*};
/// use tiered_trig::{AnyVector, Cos, Digits52};
///
/// #[inline(always)]
/// fn first_lanes<S: Simd>(simd: S) -> f32 {
///     let named = Cos::<Digits52>::eval(f32x8::splat(simd, 0.0));
///     let widest = Cos::<Digits52>::eval(AnyVector(S::f32s::splat(simd, 0.0))).0;
///     named[0] + widest[0]
/// }
/// assert_eq!(dispatch!(Level::new(), simd => first_lanes(simd)), 2.0);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AnyVector<V>(pub V);

/// A format whose vectors `V` can run an algorithm.
pub trait InVectors<V>: Real {
    fn in_vector<F: Algorithm<I, O>, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O];
}

impl<S: Simd, V> InVectors<V> for f32
where
    V: ExtractToken<S = S>
        + SimdFloat<S, Element = f32>
        + SimdWiden<S, Widened: SimdFloat<S, Element = f64>>,
{
    #[inline(always)]
    fn in_vector<F: Algorithm<I, O>, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O] {
        in_lanes::<F, S, f32, V, I, O>(arguments)
    }
}

impl<S: Simd, V: ExtractToken<S = S> + SimdFloat<S, Element = f64>> InVectors<V> for f64 {
    #[inline(always)]
    fn in_vector<F: Algorithm<I, O>, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O] {
        in_lanes::<F, S, f64, V, I, O>(arguments)
    }
}

#[cfg(vectors)]
#[inline(always)]
fn in_lanes<F, S, T, V, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O]
where
    F: Algorithm<I, O>,
    S: Simd,
    T: crate::lanes::Hardware + crate::reduce::Reducible + Real,
    V: SimdFloat<S, Element = T>,
    crate::lanes::Vector<S, T, V>: crate::lanes::Widen<Element = T>,
{
    let lanes = each(arguments, |x| crate::lanes::Vector::new(x));
    each(super::scalar::Evaluate::apply::<F, I, O>(lanes), |y| y.0)
}

#[cfg(not(vectors))]
#[inline(always)]
fn in_lanes<F, S, T, V, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O]
where
    F: Algorithm<I, O>,
    S: Simd,
    T: Real,
    V: SimdFloat<S, Element = T>,
{
    super::operand::lane_by_lane::<F, T, V, I, O>(arguments, V::LEN)
}

impl<S: Simd, V> Operand for AnyVector<V>
where
    V: ExtractToken<S = S> + SimdBase<S, Element: InVectors<V>>,
{
    type Element = V::Element;
}

impl<S: Simd, T: InVectors<V>, V> Apply<T> for AnyVector<V>
where
    V: ExtractToken<S = S> + SimdBase<S, Element = T>,
{
    #[inline(always)]
    fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        let vectors = each(arguments, |x| x.0);
        each(T::in_vector::<F, I, O>(vectors), |y| Self(y))
    }

    #[inline(always)]
    fn visit_elements(operand: Self, visit: impl Fn(T)) {
        operand.0.as_slice().iter().copied().for_each(visit);
    }
}

/// One implementation for all of them would overlap with that for every [`Real`].
macro_rules! named_vectors {
    ($($vector:ident of $element:ident),*) => {$(
        impl<S: Simd> Operand for fearless_simd::$vector<S> {
            type Element = $element;
        }

        impl<S: Simd> Apply<$element> for fearless_simd::$vector<S> {
            #[inline(always)]
            fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
                arguments: [Self; I],
            ) -> [Self; O] {
                $element::in_vector::<F, I, O>(arguments)
            }

            #[inline(always)]
            fn visit_elements(operand: Self, visit: impl Fn($element)) {
                Apply::visit_elements(AnyVector(operand), visit);
            }
        }
    )*};
}

named_vectors!(f32x4 of f32, f32x8 of f32, f32x16 of f32, f64x2 of f64, f64x4 of f64, f64x8 of f64);
