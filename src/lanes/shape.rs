//! How several numbers, or several lanes, travel together.

use bytemuck::Pod;

use super::ends;

/// An arrangement with `()` in each place: `[(); 3]` stands for `[T; 3]` in memory, and for
/// `[V; 3]` in a formula.
pub trait Shape {
    type Of<T: Copy>: Copy;

    fn map<A: Copy, B: Copy>(values: Self::Of<A>, convert: impl Fn(A) -> B + Copy) -> Self::Of<B>;
}

/// The shape of a record: `N` numbers in a row.
pub trait Fields<const N: usize>: Shape {
    fn split<T: Copy>(record: Self::Of<T>) -> [T; N];
    fn join<T: Copy>(fields: [T; N]) -> Self::Of<T>;
    fn flatten<T: Pod>(records: &[Self::Of<T>]) -> &[T];
    fn flatten_mut<T: Pod>(records: &mut [Self::Of<T>]) -> &mut [T];
}

impl Shape for () {
    type Of<T: Copy> = T;

    #[inline(always)]
    fn map<A: Copy, B: Copy>(values: A, convert: impl Fn(A) -> B + Copy) -> B {
        convert(values)
    }
}

impl Fields<1> for () {
    #[inline(always)]
    fn split<T: Copy>(record: T) -> [T; 1] {
        [record]
    }

    #[inline(always)]
    fn join<T: Copy>([field]: [T; 1]) -> T {
        field
    }

    #[inline(always)]
    fn flatten<T: Pod>(records: &[T]) -> &[T] {
        records
    }

    #[inline(always)]
    fn flatten_mut<T: Pod>(records: &mut [T]) -> &mut [T] {
        records
    }
}

impl<const N: usize> Shape for [(); N] {
    type Of<T: Copy> = [T; N];

    #[inline(always)]
    fn map<A: Copy, B: Copy>(values: [A; N], convert: impl Fn(A) -> B + Copy) -> [B; N] {
        each(values, convert)
    }
}

impl<const N: usize> Fields<N> for [(); N] {
    #[inline(always)]
    fn split<T: Copy>(record: [T; N]) -> [T; N] {
        record
    }

    #[inline(always)]
    fn join<T: Copy>(fields: [T; N]) -> [T; N] {
        fields
    }

    #[inline(always)]
    fn flatten<T: Pod>(records: &[[T; N]]) -> &[T] {
        records.as_flattened()
    }

    #[inline(always)]
    fn flatten_mut<T: Pod>(records: &mut [[T; N]]) -> &mut [T] {
        records.as_flattened_mut()
    }
}

#[cfg(feature = "num-complex")]
mod complex {
    use num_complex::Complex;

    use super::{Fields, Pod, Shape};

    impl Shape for Complex<()> {
        type Of<T: Copy> = Complex<T>;

        #[inline(always)]
        fn map<A: Copy, B: Copy>(
            values: Complex<A>,
            convert: impl Fn(A) -> B + Copy,
        ) -> Complex<B> {
            Complex {
                re: convert(values.re),
                im: convert(values.im),
            }
        }
    }

    impl Fields<2> for Complex<()> {
        #[inline(always)]
        fn split<T: Copy>(z: Complex<T>) -> [T; 2] {
            [z.re, z.im]
        }

        #[inline(always)]
        fn join<T: Copy>([re, im]: [T; 2]) -> Complex<T> {
            Complex { re, im }
        }

        #[inline(always)]
        fn flatten<T: Pod>(records: &[Complex<T>]) -> &[T] {
            bytemuck::must_cast_slice(records)
        }

        #[inline(always)]
        fn flatten_mut<T: Pod>(records: &mut [Complex<T>]) -> &mut [T] {
            bytemuck::must_cast_slice_mut(records)
        }
    }
}

/// Each of one or more values. Unlike `array::map` it is always inlined: it keeps the caller's
/// instruction set, and costs little in a debug build.
#[inline(always)]
pub fn each<A: Copy, B: Copy, const N: usize>(values: [A; N], convert: impl Fn(A) -> B) -> [B; N] {
    if const { cfg!(for_size) && N <= 2 } {
        let first = convert(values[0]);
        return ends(
            first,
            if const { N == 2 } {
                convert(values[N - 1])
            } else {
                first
            },
        );
    }
    let mut converted = [convert(values[0]); N];
    if const { N > 1 } {
        let mut index = 1;
        while index < N {
            converted[index] = convert(values[index]);
            index += 1;
        }
    }
    converted
}

/// Runs `$step` for each index below a constant that is not 0. A debug build takes some twenty
/// instructions for each round of a loop, and nearly every count is 1 or 2.
macro_rules! for_each_index {
    ($index:ident in $count:ident => $step:expr) => {{
        let $index = 0;
        $step;
        if const { $count > 1 } {
            let $index = 1;
            $step;
        }
        if const { $count > 2 } {
            for $index in 2..$count {
                $step;
            }
        }
    }};
}
pub(crate) use for_each_index;
