//! A compiled function behind a pointer, so that all that checks it is compiled once.

use std::ops::Range;

use tiered_trig::Real;
use tiered_trig::internals::{Binary, Hardware, Reducible};

use crate::{SliceCall, Width};

pub type ScalarCall<T> = fn(T, T) -> [T; 2];

#[derive(Clone, Copy)]
pub enum Call {
    Single(ScalarCall<f32>),
    Double(ScalarCall<f64>),
    Singles(SliceCall<f32>),
    Doubles(SliceCall<f64>),
}

/// Runs the work once: in a mode of the processor, or with an eye on its flags or the allocator.
pub type Around<'a> = &'a mut dyn FnMut(&mut dyn FnMut());

pub trait Float: Real + Hardware + Reducible + Binary {
    const WIDTH: Width;
    const SCALAR: fn(ScalarCall<Self>) -> Call;
    const SLICES: fn(SliceCall<Self>) -> Call;

    /// A NaN keeps its payload, both ways.
    fn narrow(x: f64) -> Self;
    fn widen(self) -> f64;
}

impl Float for f32 {
    const WIDTH: Width = Width::F32;
    const SCALAR: fn(ScalarCall<Self>) -> Call = Call::Single;
    const SLICES: fn(SliceCall<Self>) -> Call = Call::Singles;

    fn narrow(x: f64) -> Self {
        match (x.to_bits() >> 29) as u32 & 0x7f_ffff {
            payload @ 1.. if x.is_nan() => {
                f32::from_bits((x.to_bits() >> 32) as u32 & 0xff80_0000 | payload)
            }
            _ => x as f32,
        }
    }

    fn widen(self) -> f64 {
        let bits = u64::from(self.to_bits());
        match self.is_nan() {
            true => f64::from_bits(bits >> 31 << 63 | 0x7ff << 52 | (bits & 0x7f_ffff) << 29),
            false => self.into(),
        }
    }
}

impl Float for f64 {
    const WIDTH: Width = Width::F64;
    const SCALAR: fn(ScalarCall<Self>) -> Call = Call::Double;
    const SLICES: fn(SliceCall<Self>) -> Call = Call::Doubles;

    fn narrow(x: f64) -> Self {
        x
    }

    fn widen(self) -> f64 {
        self
    }
}

/// A scalar function on each pair of arguments.
pub fn each<T: Copy>(call: ScalarCall<T>, [a, b]: [&[T]; 2], [one, other]: [&mut [T]; 2]) {
    for at in 0..a.len() {
        [one[at], other[at]] = call(a[at], b[at]);
    }
}

impl Call {
    pub fn takes_slices(self) -> bool {
        matches!(self, Self::Singles(_) | Self::Doubles(_))
    }

    /// The call on these `ranges` of two arguments and two results. No conversion is inside `around`.
    pub fn run(
        self,
        arguments: [&[f64]; 2],
        results: &mut [Vec<f64>; 2],
        ranges: [Range<usize>; 4],
        around: Around,
    ) {
        fn run<T: Float>(
            call: impl Fn([&[T]; 2], [&mut [T]; 2]),
            (arguments, results): ([&[f64]; 2], &mut [Vec<f64>; 2]),
            [a, b, c, d]: [Range<usize>; 4],
            around: Around,
        ) {
            let narrow = |xs: &[f64]| Vec::from_iter(xs.iter().map(|&x| T::narrow(x)));
            let [firsts, seconds] = arguments.map(narrow);
            let [mut one, mut other] = results.each_ref().map(|result| narrow(result));
            let arguments = [&firsts[a], &seconds[b]];
            around(&mut || call(arguments, [&mut one[c.clone()], &mut other[d.clone()]]));
            *results = [one, other].map(|result| result.into_iter().map(T::widen).collect());
        }
        let buffers = (arguments, results);
        match self {
            Self::Single(call) => run(|xs, ys| each(call, xs, ys), buffers, ranges, around),
            Self::Double(call) => run(|xs, ys| each(call, xs, ys), buffers, ranges, around),
            Self::Singles(call) => run(call, buffers, ranges, around),
            Self::Doubles(call) => run(call, buffers, ranges, around),
        }
    }
}
