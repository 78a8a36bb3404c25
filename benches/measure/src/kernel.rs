//! One shape for every way to compute a function over a slice.

use std::cell::RefCell;
use std::hint::black_box;
use std::rc::Rc;

use super::buffer::Buffer;
use super::sample::Sample;
use super::stopwatch::Runner;

/// The arguments of a function. One of one argument ignores `second`.
#[derive(Clone)]
pub struct Arguments<T> {
    pub first: Vec<T>,
    pub second: Vec<T>,
}

/// Elements in a timed slice: few enough to stay in the first-level cache.
pub const LENGTH: usize = 1024;

/// `len` arguments spread at random over ±`reach`, the same in every run.
pub fn uniform<T: Sample>(reach: f64, len: usize) -> Arguments<T> {
    let mut random = fastrand::Rng::with_seed(1968);
    let mut draw = || T::nearest(reach * (2.0 * random.f64() - 1.0));
    let (first, second) = (0..len).map(|_| (draw(), draw())).unzip();
    Arguments { first, second }
}

/// Fills up to two outputs from up to two inputs, a given number of times.
type Repeat<T> = dyn Fn([&[T]; 2], [&mut [T]; 2], u64);

/// A function over slices. The loop that repeats it is compiled with it, so a timing includes no
/// dynamic call of the harness's own.
#[derive(Clone)]
pub struct Kernel<T>(Rc<Repeat<T>>);

impl<T: Copy + Default + 'static> Kernel<T> {
    pub fn slice(function: impl Fn(&[T], &mut [T]) + 'static) -> Self {
        Self(Rc::new(move |[xs, _], [out, _], passes| {
            for _ in 0..passes {
                function(black_box(xs), black_box(&mut *out));
            }
        }))
    }

    pub fn slice2(function: impl Fn(&[T], &[T], &mut [T]) + 'static) -> Self {
        Self(Rc::new(move |[ys, xs], [out, _], passes| {
            for _ in 0..passes {
                function(black_box(ys), black_box(xs), black_box(&mut *out));
            }
        }))
    }

    /// One argument and two results.
    pub fn slice_pair(function: impl Fn(&[T], &mut [T], &mut [T]) + 'static) -> Self {
        Self(Rc::new(move |[xs, _], [sines, cosines], passes| {
            for _ in 0..passes {
                function(
                    black_box(xs),
                    black_box(&mut *sines),
                    black_box(&mut *cosines),
                );
            }
        }))
    }

    /// A plain loop over a scalar function, which the compiler is free to vectorise.
    pub fn each(function: impl Fn(T) -> T + 'static) -> Self {
        Self::slice(move |xs, out| {
            for (out, &x) in out.iter_mut().zip(xs) {
                *out = function(x);
            }
        })
    }

    pub fn each2(function: impl Fn(T, T) -> T + 'static) -> Self {
        Self::slice2(move |ys, xs, out| {
            for ((out, &y), &x) in out.iter_mut().zip(ys).zip(xs) {
                *out = function(y, x);
            }
        })
    }

    /// Both outputs. Only a function with two results writes the second.
    pub fn results(&self, Arguments { first, second }: &Arguments<T>) -> [Vec<T>; 2] {
        let mut outputs = [(); 2].map(|()| vec![T::default(); first.len()]);
        self.0(
            [first, second],
            outputs.each_mut().map(|out| &mut out[..]),
            1,
        );
        outputs
    }

    pub fn runner(&self, arguments: &Arguments<T>) -> Runner {
        let [runner] = Self::runners([self], arguments);
        runner
    }

    /// Runners that share their buffers. Beyond the caches, the pages a buffer gets set its speed.
    pub fn runners<const N: usize>(kernels: [&Self; N], arguments: &Arguments<T>) -> [Runner; N] {
        let len = arguments.first.len();
        let inputs = [&arguments.first, &arguments.second].map(|values| Buffer::input(values));
        let buffers = Rc::new(RefCell::new((inputs, [len; 2].map(Buffer::output))));
        kernels.map(|kernel| {
            let (repeat, buffers) = (Rc::clone(&kernel.0), Rc::clone(&buffers));
            Runner::new(len, move |passes| {
                let ([first, second], [out, second_out]) = &mut *buffers.borrow_mut();
                repeat([first, second], [out, second_out], passes);
            })
        })
    }
}
