//! Arrays as operands, on the vectors that the build targets.

use super::operand::{Apply, Operand};
use super::real::Real;
use super::scalar::Primitive;
use crate::formula::Formula;

/// `f32` or `f64`.
#[cfg(vectors)]
pub trait InArrays: Real + Primitive + crate::lanes::Packed {}
/// `f32` or `f64`.
#[cfg(not(vectors))]
pub trait InArrays: Real + Primitive {}

impl InArrays for f32 {}
impl InArrays for f64 {}

#[diagnostic::do_not_recommend]
impl<T: InArrays, const N: usize> Operand for [T; N] {
    type Element = T;
}

#[diagnostic::do_not_recommend]
impl<T: InArrays, const N: usize> Apply<T> for [T; N] {
    #[inline(always)]
    fn apply_to<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O] {
        #[cfg(all(vectors, target_feature = "avx2"))]
        if let Some(isa) = fearless_simd::Level::baseline().as_avx2() {
            return in_registers::<F, _, T, N, I, O>(isa, arguments);
        }
        #[cfg(vectors)]
        return in_registers::<F, _, T, N, I, O>(super::dispatch::baseline(), arguments);
        #[cfg(not(vectors))]
        {
            let mut results = [arguments[0]; O];
            let mut at = 0;
            while at < N {
                let mut lane = [arguments[0][at]; I];
                lane[I - 1] = arguments[I - 1][at];
                let lane = T::apply_formula::<F, I, O>(lane);
                (results[0][at], results[O - 1][at]) = (lane[0], lane[O - 1]);
                at += 1;
            }
            results
        }
    }

    #[inline(always)]
    fn visit_elements(operand: Self, visit: impl Fn(T)) {
        operand.into_iter().for_each(visit);
    }
}

/// Two registers at a time, and then what is left. The compiler unrolls it for a small `N`.
#[cfg(vectors)]
#[inline(always)]
fn in_registers<F, S, T, const N: usize, const I: usize, const O: usize>(
    isa: S,
    arguments: [[T; N]; I],
) -> [[T; N]; O]
where
    F: Formula<I, O>,
    S: fearless_simd::Simd,
    T: InArrays,
{
    use crate::lanes::{Block, Pair};

    let mut results = [arguments[0]; O];
    let (register, mut at) = (T::Register::<S>::LEN, 0);
    while const { N > T::Register::<S>::LEN } && N - at > register {
        let end = N.min(at + 2 * register);
        in_part::<F, Pair<T::Register<S>>, N, I, O>(isa, &arguments, &mut results, at..end);
        at = end;
    }
    if const {
        matches!(N % (2 * T::Register::<S>::LEN), left if 0 < left && left <= T::Register::<S>::LEN)
    } {
        in_part::<F, T::Register<S>, N, I, O>(isa, &arguments, &mut results, at..N);
    }
    results
}

#[cfg(vectors)]
#[inline(always)]
fn in_part<F, V, const N: usize, const I: usize, const O: usize>(
    isa: V::Isa,
    arguments: &[[V::Element; N]; I],
    results: &mut [[V::Element; N]; O],
    part: core::ops::Range<usize>,
) where
    F: Formula<I, O>,
    V: crate::lanes::Widen<Element: Primitive>,
{
    let whole = part.len() == V::LEN;
    let blocks = super::scalar::each(
        arguments.each_ref(),
        #[inline(always)]
        |array| match whole {
            true => V::load(isa, &array[part.clone()]),
            false => V::load_few(isa, &array[part.clone()]),
        },
    );
    for (block, array) in super::block::in_block::<F, V, I, O>(blocks)
        .iter()
        .zip(results)
    {
        match whole {
            true => block.store(&mut array[part.clone()]),
            false => block.store_few(&mut array[part.clone()]),
        }
    }
}
