//! The vector loops. Every element goes through the same lanes, wherever it stands.

use core::marker::PhantomData;

use super::{Apart, Buffers};
use crate::function::Formula;
use crate::lanes::{Block, Isa, Lanes, Magnitudes, Packed, Pair, Vector, Widened};
use crate::real::Arithmetic;

/// The most elements in one register.
const MOST_LANES: usize = 16;

/// The lanes in which elements of type `T` are computed.
pub trait Layout<T> {
    /// For one register of elements.
    type Narrow<S: Isa>: Block<T, Isa = S> + Magnitudes;
    /// Four registers: enough independent work to cover a polynomial's latency.
    type Wide<S: Isa>: Block<T, Isa = S> + Magnitudes;
}

/// In their own format.
pub struct Native;

impl<T: Packed> Layout<T> for Native {
    type Narrow<S: Isa> = Vector<S, T>;
    type Wide<S: Isa> = Pair<Pair<Vector<S, T>>>;
}

/// In `f64`, rounded once.
pub struct ThroughF64;

impl Layout<f32> for ThroughF64 {
    type Narrow<S: Isa> = Widened<S>;
    type Wide<S: Isa> = Pair<Widened<S>>;
}

/// The formula `F` over elements of type `T`.
pub struct Loops<F, T, L, const I: usize, const O: usize>(PhantomData<(F, T, L)>);

impl<F, T, L, const I: usize, const O: usize> Loops<F, T, L, I, O>
where
    F: Formula<I, O>,
    T: Packed + Arithmetic,
    L: Layout<T>,
{
    #[inline(always)]
    pub fn run<S: Isa, B: Buffers<T, I, O>>(isa: S, buffers: B) {
        isa.vectorize(
            #[inline(always)]
            move || {
                let mut buffers = buffers.rechecked();
                let Some(last_at) = buffers.len().checked_sub(L::Narrow::<S>::LEN) else {
                    return Self::padded(isa, buffers);
                };
                // A ragged end overlaps the register before it, which in place is soon overwritten.
                let last = buffers.load(isa, last_at);
                let done = Self::bulk::<L::Wide<S>, B>(isa, &mut buffers);
                Self::rest::<L::Narrow<S>, B>(isa, &mut buffers, done, last);
            },
        );
    }

    /// Does whole blocks until one may hold a huge argument, and tells how far it came.
    /// Each block begins before the one ahead of it finishes.
    #[inline(always)]
    fn bulk<V, B>(isa: V::Isa, buffers: &mut B) -> usize
    where
        V: Block<T> + Magnitudes,
        B: Buffers<T, I, O>,
    {
        let Some(last_at) = buffers.len().checked_sub(V::LEN) else {
            return 0;
        };
        let mut at = 0;
        let mut next = F::begin::<V>(buffers.load(isa, at));
        while at <= last_at {
            let (arguments, begun) = (buffers.load(isa, at), next);
            if Self::may_be_huge(arguments[0]) {
                break;
            }
            if at + V::LEN <= last_at {
                next = F::begin(buffers.load(isa, at + V::LEN));
            }
            buffers.store(
                at,
                #[inline(always)]
                || F::finish(arguments, begun),
            );
            at += V::LEN;
        }
        at
    }

    /// Does all from `at` on, a register at a time, huge arguments and ragged end included.
    #[inline(always)]
    fn rest<V, B>(isa: V::Isa, buffers: &mut B, mut at: usize, last: [V; I])
    where
        V: Block<T> + Magnitudes,
        B: Buffers<T, I, O>,
    {
        let last_at = buffers.len() - V::LEN;
        while at < buffers.len() {
            at = at.min(last_at);
            let arguments = if at < last_at {
                buffers.load(isa, at)
            } else {
                last
            };
            let mut results = F::evaluate(arguments);
            if Self::may_be_huge(arguments[0]) {
                let mut elements = Self::spill(results);
                Self::mend_huge::<V>(&Self::spill(arguments)[0], &mut elements);
                for (result, elements) in results.iter_mut().zip(&elements) {
                    *result = V::load(isa, elements);
                }
            }
            buffers.store(
                at,
                #[inline(always)]
                || results,
            );
            at += V::LEN;
        }
    }

    /// Does less than a register, by way of a whole one on the stack.
    #[inline(never)]
    fn padded<S: Isa, B: Buffers<T, I, O>>(isa: S, mut buffers: B) {
        let register = L::Narrow::<S>::LEN;
        let mut arguments = [[T::default(); MOST_LANES]; I];
        let mut results = [[T::default(); MOST_LANES]; O];
        for at in 0..buffers.len() {
            for (lanes, argument) in arguments.iter_mut().zip(buffers.get(at)) {
                lanes[at] = argument;
            }
        }
        let inputs = arguments.each_ref().map(|lanes| &lanes[..register]);
        let outputs = results.each_mut().map(|lanes| &mut lanes[..register]);
        Self::run(isa, Apart::new(inputs, outputs));
        for at in 0..buffers.len() {
            buffers.set(at, results.each_ref().map(|lanes| lanes[at]));
        }
    }

    #[inline(always)]
    fn may_be_huge<V: Lanes + Magnitudes>(x: V) -> bool {
        match F::huge_above::<V>() {
            Some(limit) => x.abs().may_exceed(limit),
            None => false,
        }
    }

    /// Redoes the huge lanes, and no others, in scalar code.
    #[cold]
    #[inline(never)]
    fn mend_huge<V: Block<T>>(angles: &[T; MOST_LANES], results: &mut [[T; MOST_LANES]; O]) {
        let limit = T::from_constant(F::huge_above::<V>().unwrap_or(f64::INFINITY));
        for lane in (0..V::LEN).filter(|&lane| angles[lane].abs() > limit) {
            let exact = T::apply_formula::<F, I, O>([angles[lane]; I]);
            for (result, exact) in results.iter_mut().zip(exact) {
                result[lane] = exact;
            }
        }
    }

    #[inline(always)]
    fn spill<V: Block<T>, const N: usize>(blocks: [V; N]) -> [[T; MOST_LANES]; N] {
        let mut elements = [[T::default(); MOST_LANES]; N];
        for (block, elements) in blocks.iter().zip(&mut elements) {
            block.store(elements);
        }
        elements
    }
}
