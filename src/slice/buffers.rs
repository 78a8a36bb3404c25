//! Where a slice call's arguments come from and its results go.

/// `I` arguments and `O` results at each of [`len`](Self::len) positions.
///
/// Runs of them are copied through arrays. With a constant `count`, the compiler turns those
/// copies into vector loads and stores.
pub trait Buffers<T: Copy + Default, const I: usize, const O: usize> {
    fn len(&self) -> usize;
    /// Shows the compiler again, on this side of a call, that all lengths are equal. Otherwise a
    /// bounds check stands between a kernel and its store, and undoes the interleaving.
    fn rechecked(self) -> Self;
    fn read<const N: usize>(&self, at: usize, count: usize, arguments: &mut [[T; N]; I]);
    fn write<const N: usize>(&mut self, at: usize, count: usize, results: &[[T; N]; O]);

    #[inline(always)]
    fn get(&self, at: usize) -> [T; I] {
        let mut arguments = [[T::default()]; I];
        self.read(at, 1, &mut arguments);
        arguments.map(|[argument]| argument)
    }

    #[inline(always)]
    fn set(&mut self, at: usize, results: [T; O]) {
        self.write(at, 1, &results.map(|result| [result]));
    }
}

/// The length of two slices that must have the same.
#[inline(always)]
#[track_caller]
pub fn common_len(first: usize, second: usize) -> usize {
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn refuse(first: usize, second: usize) -> ! {
        panic!("slices of unequal length: {first} and {second}")
    }
    if first == second {
        first
    } else {
        refuse(first, second)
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
        Self::of_len(inputs[0].len(), inputs, outputs)
    }

    #[inline(always)]
    #[track_caller]
    fn of_len(len: usize, inputs: [&'a [T]; I], outputs: [&'a mut [T]; O]) -> Self {
        for input in inputs {
            common_len(len, input.len());
        }
        for output in &outputs {
            common_len(len, output.len());
        }
        Self { inputs, outputs }
    }
}

impl<T: Copy, const I: usize, const O: usize> Apart<'_, T, I, O> {
    #[inline(always)]
    fn read_into<const N: usize>(&self, at: usize, count: usize, arguments: &mut [[T; N]]) {
        for (input, argument) in self.inputs.iter().zip(arguments) {
            argument[..count].copy_from_slice(&input[at..at + count]);
        }
    }

    #[inline(always)]
    fn write_from<const N: usize>(&mut self, at: usize, count: usize, results: &[[T; N]]) {
        for (output, result) in self.outputs.iter_mut().zip(results) {
            output[at..at + count].copy_from_slice(&result[..count]);
        }
    }
}

impl<T: Copy + Default, const I: usize, const O: usize> Buffers<T, I, O> for Apart<'_, T, I, O> {
    #[inline(always)]
    fn rechecked(self) -> Self {
        Self::new(self.inputs, self.outputs)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.inputs[0].len()
    }

    #[inline(always)]
    fn read<const N: usize>(&self, at: usize, count: usize, arguments: &mut [[T; N]; I]) {
        self.read_into(at, count, arguments);
    }

    #[inline(always)]
    fn write<const N: usize>(&mut self, at: usize, count: usize, results: &[[T; N]; O]) {
        self.write_from(at, count, results);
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
        let others = Apart::of_len(first.len(), inputs, outputs);
        Self { first, others }
    }
}

impl<T, const I: usize, const O: usize, const J: usize, const K: usize> Buffers<T, I, O>
    for InPlace<'_, T, J, K>
where
    T: Copy + Default,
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
    fn read<const N: usize>(&self, at: usize, count: usize, arguments: &mut [[T; N]; I]) {
        arguments[0][..count].copy_from_slice(&self.first[at..at + count]);
        self.others.read_into(at, count, &mut arguments[1..]);
    }

    #[inline(always)]
    fn write<const N: usize>(&mut self, at: usize, count: usize, results: &[[T; N]; O]) {
        self.first[at..at + count].copy_from_slice(&results[0][..count]);
        self.others.write_from(at, count, &results[1..]);
    }
}

/// Buffers of `f32`, seen as `f64`.
pub struct Widened<B>(pub B);

impl<B: Buffers<f32, I, O>, const I: usize, const O: usize> Buffers<f64, I, O> for Widened<B> {
    #[inline(always)]
    fn rechecked(self) -> Self {
        Self(self.0.rechecked())
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn read<const N: usize>(&self, at: usize, count: usize, arguments: &mut [[f64; N]; I]) {
        let mut narrow = [[0.0; N]; I];
        self.0.read(at, count, &mut narrow);
        for (wide, narrow) in arguments.iter_mut().zip(&narrow) {
            for (wide, &narrow) in wide[..count].iter_mut().zip(narrow) {
                *wide = f64::from(narrow);
            }
        }
    }

    #[inline(always)]
    fn write<const N: usize>(&mut self, at: usize, count: usize, results: &[[f64; N]; O]) {
        let mut narrow = [[0.0; N]; O];
        for (narrow, wide) in narrow.iter_mut().zip(results) {
            for (narrow, &wide) in narrow[..count].iter_mut().zip(wide) {
                *narrow = wide as f32;
            }
        }
        self.0.write(at, count, &narrow);
    }
}
