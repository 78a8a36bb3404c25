//! The instruction sets that a formula is compiled for.

use super::group::Group;
use crate::run::Real;

/// An instruction set, and how many numbers a formula takes at a time on it.
pub trait Level: Copy {
    type F32s: Group<Element = f32> + InMemory<Self>;
    type F64s: Group<Element = f64> + InMemory<Self>;

    /// Runs `work`, which must be inlined, with this instruction set.
    fn enable(self, work: impl FnOnce());
}

/// A group that stands for [`LEN`](Self::LEN) elements in a row.
pub trait InMemory<L>: Group {
    const LEN: usize;

    fn load(level: L, elements: &[Self::Element], at: usize) -> Self;
    fn store(group: Self, elements: &mut [Self::Element], at: usize);
}

/// No vectors.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "x86 with vectors has three other levels")]
pub struct OneByOne;

impl Level for OneByOne {
    type F32s = f32;
    type F64s = f64;

    #[inline(always)]
    fn enable(self, work: impl FnOnce()) {
        work();
    }
}

impl<L, T: Real> InMemory<L> for T {
    const LEN: usize = 1;

    #[inline(always)]
    fn load(_: L, elements: &[T], at: usize) -> T {
        elements[at]
    }

    #[inline(always)]
    fn store(x: T, elements: &mut [T], at: usize) {
        elements[at] = x;
    }
}

/// The levels from the widest down. A build with fewer never takes the first two.
#[cfg(all(
    vectors,
    any(target_arch = "x86", target_arch = "x86_64"),
    not(disable_dispatch_avx512)
))]
pub type First = On<fearless_simd::Avx512>;
#[cfg(not(all(
    vectors,
    any(target_arch = "x86", target_arch = "x86_64"),
    not(disable_dispatch_avx512)
)))]
pub type First = OneByOne;

#[cfg(all(
    vectors,
    any(target_arch = "x86", target_arch = "x86_64"),
    not(disable_dispatch_avx2)
))]
pub type Second = On<fearless_simd::Avx2>;
#[cfg(not(all(
    vectors,
    any(target_arch = "x86", target_arch = "x86_64"),
    not(disable_dispatch_avx2)
)))]
pub type Second = OneByOne;

#[cfg(vectors)]
pub type Third = On<crate::run::dispatch::Baseline>;
#[cfg(not(vectors))]
pub type Third = OneByOne;

#[cfg(vectors)]
pub use registers::On;

#[cfg(vectors)]
mod registers {
    use fearless_simd::Simd;

    use super::{Group, InMemory, Level};
    use crate::lanes::{Block, Packed, Pair};

    /// The vectors of `S`.
    #[derive(Clone, Copy)]
    pub struct On<S>(pub S);

    /// Enough independent work to cover a formula's latency.
    #[cfg(not(saves_stack))]
    type Interleaved<T, S> = Pair<Pair<<T as Packed>::Register<S>>>;
    #[cfg(saves_stack)]
    type Interleaved<T, S> = Pair<<T as Packed>::Register<S>>;

    impl<S: Simd> Level for On<S> {
        type F32s = Interleaved<f32, S>;
        type F64s = Interleaved<f64, S>;

        #[inline(always)]
        fn enable(self, work: impl FnOnce()) {
            self.0.vectorize(work);
        }
    }

    impl<V: Block> InMemory<On<V::Isa>> for Pair<V>
    where
        Self: Group<Element = V::Element>,
    {
        const LEN: usize = <Self as Block>::LEN;

        #[inline(always)]
        fn load(level: On<V::Isa>, elements: &[V::Element], at: usize) -> Self {
            Block::load(level.0, &elements[at..][..2 * V::LEN])
        }

        #[inline(always)]
        fn store(group: Self, elements: &mut [V::Element], at: usize) {
            Block::store(group, &mut elements[at..][..2 * V::LEN]);
        }
    }
}
