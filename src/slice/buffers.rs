//! Where a slice call's arguments come from and its results go.

#[cfg(simd)]
use crate::lanes::{Block, Packed};

/// `I` arguments and `O` results, one or two of each, at [`len`](Self::len) positions.
pub trait Buffers<T, const I: usize, const O: usize> {
    /// Shows the compiler again, on this side of a call, that all lengths are equal.
    fn rechecked(self) -> Self;
    fn len(&self) -> usize;
    fn get(&self, at: usize) -> [T; I];
    fn set(&mut self, at: usize, results: [T; O]);

    #[cfg(simd)]
    fn load<V: Block<T>>(&self, isa: V::Isa, at: usize) -> [V; I]
    where
        T: Packed;

    /// Checks its bounds before it asks for the results. With any branch or loop between a kernel
    /// and its stores, the compiler moves the kernel past it and undoes the interleaving.
    #[cfg(simd)]
    fn store<V: Block<T>>(&mut self, at: usize, results: impl FnOnce() -> [V; O])
    where
        T: Packed;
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

/// Arguments and results in slices of their own.
pub struct Apart<'a, T, const I: usize, const O: usize> {
    inputs: [&'a [T]; I],
    outputs: [&'a mut [T]; O],
}

impl<'a, T, const I: usize, const O: usize> Apart<'a, T, I, O> {
    #[inline(always)]
    #[track_caller]
    pub fn new(inputs: [&'a [T]; I], outputs: [&'a mut [T]; O]) -> Self {
        Self::as_long_as(inputs[0], inputs, outputs)
    }

    #[inline(always)]
    #[track_caller]
    fn as_long_as(first: &[T], inputs: [&'a [T]; I], outputs: [&'a mut [T]; O]) -> Self {
        for input in inputs {
            assert_same_len(first, input);
        }
        for output in &outputs {
            assert_same_len(first, output);
        }
        Self { inputs, outputs }
    }
}

impl<T: Copy, const I: usize, const O: usize> Buffers<T, I, O> for Apart<'_, T, I, O> {
    #[inline(always)]
    fn rechecked(self) -> Self {
        Self::new(self.inputs, self.outputs)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.inputs[0].len()
    }

    #[inline(always)]
    fn get(&self, at: usize) -> [T; I] {
        self.inputs.map(|input| input[at])
    }

    #[inline(always)]
    fn set(&mut self, at: usize, results: [T; O]) {
        for (output, result) in self.outputs.iter_mut().zip(results) {
            output[at] = result;
        }
    }

    #[cfg(simd)]
    #[inline(always)]
    fn load<V: Block<T>>(&self, isa: V::Isa, at: usize) -> [V; I] {
        load(isa, self.inputs[0], &self.inputs[1..], at)
    }

    #[cfg(simd)]
    #[inline(always)]
    fn store<V: Block<T>>(&mut self, at: usize, results: impl FnOnce() -> [V; O]) {
        let (first, second) = self.outputs.split_at_mut(1);
        store(first[0], second, at, results);
    }
}

/// The first result replaces the first argument. `J` more arguments and `K` more results are apart.
pub struct InPlace<'a, T, const J: usize, const K: usize> {
    first: &'a mut [T],
    others: Apart<'a, T, J, K>,
}

impl<'a, T, const J: usize, const K: usize> InPlace<'a, T, J, K> {
    #[inline(always)]
    #[track_caller]
    pub fn new(first: &'a mut [T], inputs: [&'a [T]; J], outputs: [&'a mut [T]; K]) -> Self {
        let others = Apart::as_long_as(first, inputs, outputs);
        Self { first, others }
    }
}

impl<T: Copy, const I: usize, const O: usize, const J: usize, const K: usize> Buffers<T, I, O>
    for InPlace<'_, T, J, K>
{
    #[inline(always)]
    fn rechecked(self) -> Self {
        Self::new(self.first, self.others.inputs, self.others.outputs)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        const { assert!(I == J + 1 && O == K + 1) };
        self.first.len()
    }

    #[inline(always)]
    fn get(&self, at: usize) -> [T; I] {
        let mut arguments = [self.first[at]; I];
        arguments[1..].copy_from_slice(&self.others.get(at));
        arguments
    }

    #[inline(always)]
    fn set(&mut self, at: usize, results: [T; O]) {
        self.first[at] = results[0];
        self.others
            .set(at, core::array::from_fn(|k| results[k + 1]));
    }

    #[cfg(simd)]
    #[inline(always)]
    fn load<V: Block<T>>(&self, isa: V::Isa, at: usize) -> [V; I] {
        load(isa, self.first, &self.others.inputs, at)
    }

    #[cfg(simd)]
    #[inline(always)]
    fn store<V: Block<T>>(&mut self, at: usize, results: impl FnOnce() -> [V; O]) {
        store(self.first, &mut self.others.outputs, at, results);
    }
}

#[cfg(simd)]
#[inline(always)]
fn load<T, V: Block<T>, const I: usize>(
    isa: V::Isa,
    first: &[T],
    second: &[&[T]],
    at: usize,
) -> [V; I] {
    let mut arguments = [V::load(isa, &first[at..at + V::LEN]); I];
    if let ([second], [_, argument]) = (second, &mut arguments[..]) {
        *argument = V::load(isa, &second[at..at + V::LEN]);
    }
    arguments
}

#[cfg(simd)]
#[inline(always)]
fn store<T, V: Block<T>, const O: usize>(
    first: &mut [T],
    second: &mut [&mut [T]],
    at: usize,
    results: impl FnOnce() -> [V; O],
) {
    let first = &mut first[at..at + V::LEN];
    let second = match second {
        [second] => &mut second[at..at + V::LEN],
        _ => &mut [],
    };
    let results = results();
    results[0].store(first);
    if const { O == 2 } {
        results[O - 1].store(second);
    }
}
