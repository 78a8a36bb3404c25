//! The arithmetic behind a formula's values: that of one number, or of vector registers.

use core::ops::{Add, Div, Mul, Sub};

use num_traits::Float;

use crate::formula::Formula;
use crate::lanes::Hardware;
use crate::run::Real;

/// Whether a scalar multiply-add rounds once: where that is an instruction, or must not vary.
const ROUNDS_ONCE: bool = f32::FUSES || cfg!(feature = "reproducible");

/// Numbers that are computed together. No function takes `self`, so none shows on a `Real`.
pub trait Group:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    type Element: Real;
    type Mask: Copy;

    fn splat(like: Self, x: Self::Element) -> Self;
    fn abs(x: Self) -> Self;
    fn sqrt(x: Self) -> Self;
    fn floor(x: Self) -> Self;
    fn negated(x: Self) -> Self;
    fn mul_add(x: Self, factor: Self, addend: Self) -> Self;
    fn less(a: Self, b: Self) -> Self::Mask;
    fn less_or_equal(a: Self, b: Self) -> Self::Mask;
    fn equals(a: Self, b: Self) -> Self::Mask;
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;
    fn both(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn either(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn not(mask: Self::Mask) -> Self::Mask;
    fn apply<F: Formula<I, O>, const I: usize, const O: usize>(arguments: [Self; I]) -> [Self; O];
    fn visit(group: Self, visit: impl Fn(Self::Element));
}

impl<T: Real> Group for T {
    type Element = T;
    type Mask = bool;

    #[inline(always)]
    fn splat(_: Self, x: Self::Element) -> Self {
        x
    }

    #[inline(always)]
    fn abs(x: Self) -> Self {
        Float::abs(x)
    }

    #[inline(always)]
    fn sqrt(x: Self) -> Self {
        Float::sqrt(x)
    }

    #[inline(always)]
    fn floor(x: Self) -> Self {
        Float::floor(x)
    }

    #[inline(always)]
    fn negated(x: Self) -> Self {
        -x
    }

    #[inline(always)]
    fn mul_add(x: Self, factor: Self, addend: Self) -> Self {
        if const { ROUNDS_ONCE } {
            Float::mul_add(x, factor, addend)
        } else {
            x * factor + addend
        }
    }

    #[inline(always)]
    fn less(a: Self, b: Self) -> Self::Mask {
        a < b
    }

    #[inline(always)]
    fn less_or_equal(a: Self, b: Self) -> Self::Mask {
        a <= b
    }

    #[inline(always)]
    fn equals(a: Self, b: Self) -> Self::Mask {
        a == b
    }

    #[inline(always)]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        if mask { if_true } else { if_false }
    }

    #[inline(always)]
    fn both(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        a & b
    }

    #[inline(always)]
    fn either(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        a | b
    }

    #[inline(always)]
    fn not(mask: Self::Mask) -> Self::Mask {
        !mask
    }

    #[inline(always)]
    fn apply<F: Formula<I, O>, const I: usize, const O: usize>(arguments: [Self; I]) -> [Self; O] {
        T::apply_formula::<F, I, O>(arguments)
    }

    #[inline(always)]
    fn visit(group: Self, visit: impl Fn(Self::Element)) {
        visit(group);
    }
}

#[cfg(vectors)]
mod registers {
    use super::{Formula, Group, Real};
    use crate::lanes::{Arithmetic, Block, General, Lanes, Pair, Widen};
    use crate::run::block::{MOST_LANES, in_block};
    use crate::run::scalar::{Primitive, each};
    #[cfg(estimates)]
    use {
        crate::formula::estimated::Estimated,
        crate::run::divider::{is_slow, may_estimate},
        fearless_simd::Simd,
    };

    impl<V: Widen<Element: Real + Primitive> + General> Group for Pair<V> {
        type Element = V::Element;
        type Mask = <Self as Arithmetic>::Mask;

        #[inline(always)]
        fn splat(like: Self, x: V::Element) -> Self {
            like.splat(x)
        }

        #[inline(always)]
        fn abs(x: Self) -> Self {
            x.abs()
        }

        #[inline(always)]
        fn sqrt(x: Self) -> Self {
            x.sqrt()
        }

        #[inline(always)]
        fn floor(x: Self) -> Self {
            x.floor()
        }

        #[inline(always)]
        fn negated(x: Self) -> Self {
            x.negated()
        }

        #[inline(always)]
        fn mul_add(x: Self, factor: Self, addend: Self) -> Self {
            if const { cfg!(feature = "reproducible") } {
                x.exact_mul_add(factor, addend)
            } else {
                x.mul_add(factor, addend)
            }
        }

        #[inline(always)]
        fn less(a: Self, b: Self) -> <Self as Arithmetic>::Mask {
            a.less(b)
        }

        #[inline(always)]
        fn less_or_equal(a: Self, b: Self) -> <Self as Arithmetic>::Mask {
            a.less_or_equal(b)
        }

        #[inline(always)]
        fn equals(a: Self, b: Self) -> <Self as Arithmetic>::Mask {
            a.equals(b)
        }

        #[inline(always)]
        fn select(mask: <Self as Arithmetic>::Mask, if_true: Self, if_false: Self) -> Self {
            Arithmetic::select(mask, if_true, if_false)
        }

        #[inline(always)]
        fn both(
            a: <Self as Arithmetic>::Mask,
            b: <Self as Arithmetic>::Mask,
        ) -> <Self as Arithmetic>::Mask {
            a & b
        }

        #[inline(always)]
        fn either(
            a: <Self as Arithmetic>::Mask,
            b: <Self as Arithmetic>::Mask,
        ) -> <Self as Arithmetic>::Mask {
            a | b
        }

        #[inline(always)]
        fn not(mask: <Self as Arithmetic>::Mask) -> <Self as Arithmetic>::Mask {
            !mask
        }

        #[inline(always)]
        fn apply<F: Formula<I, O>, const I: usize, const O: usize>(
            arguments: [Self; I],
        ) -> [Self; O] {
            if const { cfg!(saves_stack) } {
                // Unoptimised, a formula on two registers of AVX-512 would take 32 KB.
                let mut results = [arguments[0]; O];
                let firsts = in_block::<F, V, I, O>(each(
                    arguments,
                    #[inline(always)]
                    |pair| pair.0,
                ));
                let seconds = in_block::<F, V, I, O>(each(
                    arguments,
                    #[inline(always)]
                    |pair| pair.1,
                ));
                results[0] = Self(firsts[0], seconds[0]);
                results[O - 1] = Self(firsts[O - 1], seconds[O - 1]);
                return results;
            }
            // A fourth copy of the user's whole formula would cost more than this branch, which
            // always goes one way.
            #[cfg(estimates)]
            if const {
                size_of::<<V::Isa as Simd>::f32s>() == 64 && may_estimate::<F, V::Element, I, O>()
            } && is_slow()
            {
                return in_block::<Estimated<F>, Self, I, O>(arguments);
            }
            in_block::<F, Self, I, O>(arguments)
        }

        #[inline(always)]
        fn visit(group: Self, visit: impl Fn(V::Element)) {
            let mut elements = [V::Element::default(); MOST_LANES];
            group.store(&mut elements);
            elements[..Self::LEN].iter().copied().for_each(visit);
        }
    }
}
