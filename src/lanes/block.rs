//! Lanes as runs of elements in memory, with what a user's formula needs beyond the kernels.

use core::ops::Neg;

use num_traits::Float;

use super::{Arithmetic, Fields, Hardware, Number};

/// The most elements in any block: four registers of sixteen.
pub const MOST_LANES: usize = 64;

/// Lanes that stand for [`LEN`](Self::LEN) elements in a row. A single number is a block of one.
pub trait Block: Arithmetic<Element: Number> + Neg<Output = Self> {
    /// The proof that its instructions are at hand.
    type Isa: Copy;
    /// What it is made of: one register, or one number.
    type Register: Block<Element = Self::Element, Isa = Self::Isa>;
    const LEN: usize;

    fn isa(self) -> Self::Isa;
    /// Runs `work`, which must be `#[inline(always)]`, with its instruction set. A caller that has
    /// it already can inline the work, and any other makes one call for all of it.
    fn with_isa<R>(isa: Self::Isa, work: impl FnOnce() -> R) -> R;

    /// A register that would pass the end of `elements` moves back to end there, so the slice may
    /// be as short as one register. The same goes for the next three.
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

    /// Of all lanes, by halves: the upper half is added to the lower until one lane is left.
    fn sum(self) -> Self::Element;
    fn floor(self) -> Self;
    fn copysign(self, sign: Self) -> Self;
    /// self·factor + addend, rounded once on any instruction set.
    fn exact_mul_add(self, factor: Self, addend: Self) -> Self;
    fn less_or_equal(self, other: Self) -> Self::Mask;
}

/// The instruction set of single numbers.
#[derive(Clone, Copy)]
pub struct NoVectors;

/// A plain number has the operators of its own type, and fuses where scalar code does.
impl<T: Number> Arithmetic for T {
    type Element = T;
    type Mask = bool;
    const FUSED: bool = f32::FUSES;

    #[inline(always)]
    fn splat(self, value: T) -> T {
        value
    }

    #[inline(always)]
    fn mul_add(self, factor: T, addend: T) -> T {
        match const { f32::FUSES } {
            true => T::fused_mul_add_of(self, factor, addend),
            false => self * factor + addend,
        }
    }

    #[inline(always)]
    fn sqrt(self) -> T {
        T::square_root_of(self)
    }

    #[inline(always)]
    fn abs(self) -> T {
        T::magnitude_of(self)
    }

    #[inline(always)]
    fn less(self, other: T) -> bool {
        self < other
    }

    #[inline(always)]
    fn equals(self, other: T) -> bool {
        self == other
    }

    #[inline(always)]
    fn select(mask: bool, if_true: T, if_false: T) -> T {
        if mask { if_true } else { if_false }
    }
}

impl<T: Number> Block for T {
    type Isa = NoVectors;
    type Register = T;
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
    fn load(_: NoVectors, elements: &[T], at: usize) -> T {
        elements[at]
    }

    #[inline(always)]
    fn store(self, elements: &mut [T], at: usize) {
        elements[at] = self;
    }

    #[inline(always)]
    fn load_records<S: Fields<N>, const N: usize>(
        _: NoVectors,
        records: &[S::Of<T>],
        at: usize,
    ) -> [T; N] {
        S::split(records[at])
    }

    #[inline(always)]
    fn store_records<S: Fields<N>, const N: usize>(
        fields: [T; N],
        records: &mut [S::Of<T>],
        at: usize,
    ) {
        records[at] = S::join(fields);
    }

    #[inline(always)]
    fn sum(self) -> T {
        self
    }

    #[inline(always)]
    fn floor(self) -> T {
        Float::floor(self)
    }

    #[inline(always)]
    fn copysign(self, sign: T) -> T {
        Float::copysign(self, sign)
    }

    #[inline(always)]
    fn exact_mul_add(self, factor: T, addend: T) -> T {
        T::exact_mul_add_of(self, factor, addend)
    }

    #[inline(always)]
    fn less_or_equal(self, other: T) -> bool {
        self <= other
    }
}
