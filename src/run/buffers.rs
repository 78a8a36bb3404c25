//! Where a slice call's arguments come from and its results go.

#[cfg(vectors)]
use super::scalar::each;
#[cfg(vectors)]
use crate::lanes::{Block, Lane};

/// `I` arguments and `O` results, one or two of each, at [`len`](Self::len) positions.
pub trait Buffers<T, const I: usize, const O: usize> {
    fn len(&self) -> usize;
    fn get(&self, at: usize) -> [T; I];
    fn set(&mut self, at: usize, results: [T; O]);

    /// A copy that the compiler can keep in registers, and sees to have equal lengths.
    #[cfg(vectors)]
    fn rechecked(&mut self) -> impl Buffers<T, I, O>;

    #[cfg(vectors)]
    fn load<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; I]
    where
        T: Lane;

    /// Checks its bounds before it asks for the results. With any branch or loop between a kernel
    /// and its stores, the compiler moves the kernel past it and undoes the interleaving.
    #[cfg(vectors)]
    fn store<V: Block<Element = T>>(&mut self, at: usize, results: impl FnOnce() -> [V; O])
    where
        T: Lane;

    /// All from `at` on, which is less than a block.
    #[cfg(vectors)]
    fn load_end<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; I]
    where
        T: Lane;

    /// The results of [`load_end`](Self::load_end).
    #[cfg(vectors)]
    fn store_end<V: Block<Element = T>>(&mut self, at: usize, results: [V; O])
    where
        T: Lane;
}

/// Whether a block from `at` is within `len`. In this form it covers the checks of `[at..][..block]`.
#[inline(always)]
pub fn fits(at: usize, block: usize, len: usize) -> bool {
    at <= len && len - at >= block
}

/// Panics unless two slices have the same length.
#[inline(always)]
#[track_caller]
pub fn assert_same_len<A, B>(first: &[A], second: &[B]) {
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn refuse(first: usize, second: usize) -> ! {
        panic!("slices of unequal length: {first} and {second}")
    }
    if first.len() != second.len() {
        refuse(first.len(), second.len());
    }
}

/// `J` slices of arguments and `O` of results. If `IN_PLACE`, the first of the results holds one
/// more argument, which comes first.
pub struct Slices<'a, T, const IN_PLACE: bool, const J: usize, const O: usize> {
    inputs: [&'a [T]; J],
    outputs: [&'a mut [T]; O],
}

pub type Apart<'a, T, const I: usize, const O: usize> = Slices<'a, T, false, I, O>;
pub type InPlace<'a, T, const J: usize, const O: usize> = Slices<'a, T, true, J, O>;

impl<'a, T, const IN_PLACE: bool, const J: usize, const O: usize> Slices<'a, T, IN_PLACE, J, O> {
    #[inline(always)]
    #[track_caller]
    pub fn new(inputs: [&'a [T]; J], outputs: [&'a mut [T]; O]) -> Self {
        let slices = Self { inputs, outputs };
        for input in inputs {
            assert_same_len(slices.input(0), input);
        }
        for output in &slices.outputs {
            assert_same_len(slices.input(0), output);
        }
        slices
    }

    /// The same slices, for a shorter time.
    #[inline(always)]
    pub fn reborrowed(&mut self) -> Slices<'_, T, IN_PLACE, J, O> {
        Slices::new(
            self.inputs,
            self.outputs.each_mut().map(|output| &mut **output),
        )
    }

    #[inline(always)]
    pub fn input(&self, index: usize) -> &[T] {
        match (IN_PLACE, index) {
            (true, 0) => self.outputs[0],
            (true, _) => self.inputs[index - 1],
            (false, _) => self.inputs[index],
        }
    }

    #[inline(always)]
    pub fn output(&mut self, index: usize) -> &mut [T] {
        self.outputs[index]
    }
}

/// The positions of one or two arguments.
#[cfg(vectors)]
#[inline(always)]
fn first_and_last<const I: usize>() -> [usize; I] {
    let mut indices = [0; I];
    indices[I - 1] = I - 1;
    indices
}

impl<T: Copy, const IN_PLACE: bool, const I: usize, const J: usize, const O: usize> Buffers<T, I, O>
    for Slices<'_, T, IN_PLACE, J, O>
{
    #[inline(always)]
    fn len(&self) -> usize {
        const { assert!(I == J + IN_PLACE as usize && I <= 2 && O <= 2) };
        self.input(0).len()
    }

    #[inline(always)]
    fn get(&self, at: usize) -> [T; I] {
        let mut arguments = [self.input(0)[at]; I];
        if const { I == 2 } {
            arguments[I - 1] = self.input(1)[at];
        }
        arguments
    }

    #[inline(always)]
    fn set(&mut self, at: usize, results: [T; O]) {
        self.outputs[0][at] = results[0];
        if const { O == 2 } {
            self.outputs[O - 1][at] = results[O - 1];
        }
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn rechecked(&mut self) -> impl Buffers<T, I, O> {
        self.reborrowed()
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn load<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; I] {
        each(
            first_and_last(),
            #[inline(always)]
            |index| V::load(isa, &self.input(index)[at..][..V::LEN]),
        )
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, at: usize, results: impl FnOnce() -> [V; O]) {
        let (first, others) = self.outputs.split_at_mut(1);
        let first = &mut first[0][at..][..V::LEN];
        let second = match others {
            [second] => &mut second[at..][..V::LEN],
            _ => &mut [],
        };
        let results = results();
        results[0].store(first);
        if const { O == 2 } {
            results[O - 1].store(second);
        }
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn load_end<V: Block<Element = T>>(&self, isa: V::Isa, at: usize) -> [V; I] {
        each(
            first_and_last(),
            #[inline(always)]
            |index| V::load_few(isa, &self.input(index)[at..]),
        )
    }

    #[cfg(vectors)]
    #[inline(always)]
    fn store_end<V: Block<Element = T>>(&mut self, at: usize, results: [V; O]) {
        results[0].store_few(&mut self.outputs[0][at..]);
        if const { O == 2 } {
            results[O - 1].store_few(&mut self.outputs[O - 1][at..]);
        }
    }
}
