//! The block that holds an array of a fixed length on each level: the values of `vectorize!`.

use super::scalar::Evaluate;
use crate::lanes::{Number, Pair};

/// An array whose elements are the lanes of one block on the level `L`.
#[diagnostic::on_unimplemented(
    message = "`simd.load` takes no `{Self}`",
    label = "use an array of 2, 4, 8, 16 or 32 numbers of `f32` or `f64`"
)]
pub trait Bank<T: Number, L> {
    /// It has as many lanes as the array, or else the array twice over.
    type Block: Evaluate<Element = T, Isa: From<L>>;
}

#[cfg(vectors)]
mod in_vectors {
    use fearless_simd::{Simd, f32x4, f32x8, f32x16, f64x2, f64x4, f64x8};

    use super::{Bank, Pair};
    use crate::lanes::Vector;
    use crate::run::level::Absent;

    /// A vector that is wider than a register is several of them in step.
    macro_rules! banks {
        ($($float:ident $len:literal: $block:ty;)*) => {$(
            impl<S: Simd> Bank<$float, S> for [$float; $len] {
                type Block = $block;
            }

            impl Bank<$float, Absent> for [$float; $len] {
                type Block = $float;
            }
        )*};
    }

    banks! {
        f32 2: Vector<S, f32, f32x4<S>>;
        f32 4: Vector<S, f32, f32x4<S>>;
        f32 8: Vector<S, f32, f32x8<S>>;
        f32 16: Vector<S, f32, f32x16<S>>;
        f32 32: Pair<Vector<S, f32, f32x16<S>>>;
        f64 2: Vector<S, f64, f64x2<S>>;
        f64 4: Vector<S, f64, f64x4<S>>;
        f64 8: Vector<S, f64, f64x8<S>>;
        f64 16: Pair<Vector<S, f64, f64x8<S>>>;
        f64 32: Pair<Pair<Vector<S, f64, f64x8<S>>>>;
    }
}

#[cfg(not(vectors))]
mod in_numbers {
    use super::{Bank, Evaluate, Pair};
    use crate::algorithm::Algorithm;
    use crate::lanes::{Block, NoVectors, each, for_each_index};
    use crate::run::call::{Inline, call};
    use crate::run::level::Level;

    macro_rules! banks {
        ($($len:literal: $block:ty;)*) => {$(
            banks!(@of f32, $len, $block);
            banks!(@of f64, $len, $block);
        )*};
        (@of $float:ident, $len:literal, $block:ty) => {
            const _: () = {
                type T = $float;

                impl<L: Level> Bank<T, L> for [T; $len] {
                    type Block = $block;
                }
            };
        };
    }

    type Four<V> = Pair<Pair<V>>;

    banks! {
        2: Pair<T>;
        4: Four<T>;
        8: Pair<Four<T>>;
        16: Four<Four<T>>;
        32: Pair<Four<Four<T>>>;
    }

    impl<V: Block<Element: Inline, Isa = NoVectors>> Evaluate for Pair<V> {
        type Twice = Self;

        /// A loop over the lanes, so that the algorithm is compiled once.
        #[inline]
        fn apply<F: Algorithm<I, O>, const I: usize, const O: usize>(xs: [Self; I]) -> [Self; O] {
            let row = [V::Element::default(); 32];
            let (mut inputs, mut outputs) = ([row; I], [row; O]);
            for_each_index!(index in I => xs[index].store(&mut inputs[index], 0));
            for lane in 0..Self::LEN {
                let arguments = each(inputs.each_ref(), |row| row[lane]);
                let results = call::<F, _, I, O>(arguments);
                for_each_index!(index in O => outputs[index][lane] = results[index]);
            }
            each(outputs.each_ref(), |row| Self::load(NoVectors, row, 0))
        }
    }
}
