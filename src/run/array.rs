//! A formula on arrays, on the vectors that the build targets.

use super::block::in_block;
use super::scalar::{Primitive, each};
use crate::formula::Formula;
use crate::lanes::{Block, Packed, Pair, Widen};

#[inline(always)]
pub fn in_arrays<F, T, const N: usize, const I: usize, const O: usize>(
    arguments: [[T; N]; I],
) -> [[T; N]; O]
where
    F: Formula<I, O>,
    T: Packed + Primitive,
{
    #[cfg(target_feature = "avx2")]
    if let Some(isa) = fearless_simd::Level::baseline().as_avx2() {
        return in_registers::<F, _, T, N, I, O>(isa, arguments);
    }
    in_registers::<F, _, T, N, I, O>(super::dispatch::baseline(), arguments)
}

/// Two registers at a time, and then what is left. The compiler unrolls it for a small `N`.
#[inline(always)]
fn in_registers<F, S, T, const N: usize, const I: usize, const O: usize>(
    isa: S,
    arguments: [[T; N]; I],
) -> [[T; N]; O]
where
    F: Formula<I, O>,
    S: fearless_simd::Simd,
    T: Packed + Primitive,
{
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

#[inline(always)]
fn in_part<F, V, const N: usize, const I: usize, const O: usize>(
    isa: V::Isa,
    arguments: &[[V::Element; N]; I],
    results: &mut [[V::Element; N]; O],
    part: core::ops::Range<usize>,
) where
    F: Formula<I, O>,
    V: Widen<Element: Primitive>,
{
    let whole = part.len() == V::LEN;
    let blocks = each(
        arguments.each_ref(),
        #[inline(always)]
        |array| match whole {
            true => V::load(isa, &array[part.clone()]),
            false => V::load_few(isa, &array[part.clone()]),
        },
    );
    for (block, array) in in_block::<F, V, I, O>(blocks).iter().zip(results) {
        match whole {
            true => block.store(&mut array[part.clone()]),
            false => block.store_few(&mut array[part.clone()]),
        }
    }
}
