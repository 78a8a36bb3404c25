//! Lanes as runs of elements in memory, with what a user's formula needs beyond the kernels.

use core::ops::Neg;

use super::{Arithmetic, Fields, Number, Scalar, each};

/// The most elements in any block: four registers of sixteen.
pub const MOST_LANES: usize = 64;

/// Lanes that stand for [`LEN`](Self::LEN) elements in a row. A single number is a block of one.
pub trait Block: Arithmetic<Element: Number> + Neg<Output = Self> {
    /// The proof that its instructions are at hand.
    type Isa: Copy;
    const LEN: usize;

    fn isa(self) -> Self::Isa;
    /// Runs `work`, which must be `#[inline(always)]`, with its instruction set. A caller that has
    /// it already can inline the work, and any other makes one call for all of it.
    fn with_isa<R>(isa: Self::Isa, work: impl FnOnce() -> R) -> R;

    fn load(isa: Self::Isa, elements: &[Self::Element], at: usize) -> Self;
    fn store(self, elements: &mut [Self::Element], at: usize);

    /// One block for each field of the records from `at` on.
    fn load_records<S: Fields<N>, const N: usize>(
        isa: Self::Isa,
        records: &[S::Of<Self::Element>],
        at: usize,
    ) -> [Self; N];
    fn store_records<S: Fields<N>, const N: usize>(
        fields: [Self; N],
        records: &mut [S::Of<Self::Element>],
        at: usize,
    );

    /// 0, 1, 2, …
    fn counting(isa: Self::Isa) -> Self;
    fn floor(self) -> Self;
    fn copysign(self, sign: Self) -> Self;
    /// self·factor + addend, rounded once on any instruction set.
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self;
    fn less_or_equal(self, other: Self) -> Self::Mask;
}

/// The instruction set of single numbers.
#[derive(Clone, Copy)]
pub struct NoVectors;

impl<T: Number, const FUSED: bool> Block for Scalar<T, FUSED> {
    type Isa = NoVectors;
    const LEN: usize = 1;

    #[inline(always)]
    fn isa(self) -> NoVectors {
        NoVectors
    }

    #[inline(always)]
    fn with_isa<R>(_: NoVectors, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn load(_: NoVectors, elements: &[T], at: usize) -> Self {
        Self(elements[at])
    }

    #[inline(always)]
    fn store(self, elements: &mut [T], at: usize) {
        elements[at] = self.0;
    }

    #[inline(always)]
    fn load_records<S: Fields<N>, const N: usize>(
        _: NoVectors,
        records: &[S::Of<T>],
        at: usize,
    ) -> [Self; N] {
        each(S::split(records[at]), Self)
    }

    #[inline(always)]
    fn store_records<S: Fields<N>, const N: usize>(
        fields: [Self; N],
        records: &mut [S::Of<T>],
        at: usize,
    ) {
        records[at] = S::join(each(fields, |field| field.0));
    }

    #[inline(always)]
    fn counting(_: NoVectors) -> Self {
        Self(T::zero())
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self(self.0.floor())
    }

    #[inline(always)]
    fn copysign(self, sign: Self) -> Self {
        Self(self.0.copysign(sign.0))
    }

    #[inline(always)]
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self {
        Self(T::fused_mul_add_of(self.0, factor.0, addend.0))
    }

    #[inline(always)]
    fn less_or_equal(self, other: Self) -> bool {
        self.0 <= other.0
    }
}
