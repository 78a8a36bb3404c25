//! The vector loops of slices. Every element goes through the same steps, wherever it stands.

use core::marker::PhantomData;

use fearless_simd::Simd;

use super::block::{Layout, Native, ThroughF64, in_block};
use super::buffers::{Buffers, fits};
use super::dispatch::{Detected, detect};
#[cfg(estimates)]
use super::divider;
use super::scalar::{Primitive, widens};
use crate::formula::Formula;
#[cfg(estimates)]
use crate::formula::estimated::Estimated;
use crate::lanes::{Arithmetic, Block, Packed, Pair};

#[inline]
pub fn in_vectors<F, T, B, const I: usize, const O: usize>(buffers: B)
where
    F: Formula<I, O>,
    T: Packed + Primitive,
    B: Buffers<T, I, O>,
{
    match detect() {
        #[cfg(all(
            any(target_arch = "x86", target_arch = "x86_64"),
            not(disable_dispatch_avx512)
        ))]
        Detected::Avx512(isa) => {
            #[cfg(estimates)]
            if const { divider::may_estimate::<F, T, I, O>() } {
                divider::learn();
                if divider::is_slow() {
                    return Loops::<Estimated<F>, T, I, O>::run(isa, buffers);
                }
            }
            Loops::<F, T, I, O>::run(isa, buffers);
        }
        #[cfg(all(
            any(target_arch = "x86", target_arch = "x86_64"),
            not(disable_dispatch_avx2)
        ))]
        Detected::Avx2(isa) => Loops::<F, T, I, O>::run(isa, buffers),
        Detected::Baseline(isa) => Loops::<F, T, I, O>::run_out_of_line(isa, buffers),
    }
}

/// The formula `F` over elements of type `T`.
struct Loops<F, T, const I: usize, const O: usize>(PhantomData<(F, T)>);

impl<F: Formula<I, O>, T: Packed + Primitive, const I: usize, const O: usize> Loops<F, T, I, O> {
    /// The baseline's loops could be inlined, and would then burden the way to the others.
    #[inline(never)]
    fn run_out_of_line<S: Simd, B: Buffers<T, I, O>>(isa: S, buffers: B) {
        Self::run(isa, buffers);
    }

    /// The bulk runs on four registers: enough independent work to cover a polynomial's latency.
    /// It is a function of its own, so a short slice does not pay for its preparations.
    #[inline(always)]
    fn run<S: Simd, B: Buffers<T, I, O>>(isa: S, mut buffers: B) {
        let mut done = 0;
        if const { cfg!(saves_stack) } {
            // Unoptimised, its frame alone would take 100 KB.
        } else if const { widens::<F, T, I, O>(T::Register::<S>::FUSED) } {
            if buffers.len() >= 2 * T::Register::<S>::LEN {
                done = Self::bulk::<ThroughF64, Pair<T::Register<S>>, B>(isa, &mut buffers);
            }
        } else if buffers.len() >= 4 * T::Register::<S>::LEN {
            done = Self::bulk::<Native, Pair<Pair<T::Register<S>>>, B>(isa, &mut buffers);
        }
        if done < buffers.len() {
            Self::rest(isa, &mut buffers, done);
        }
    }

    /// Does whole blocks until one may hold a huge argument, and tells how far it came.
    /// Each block begins before the one ahead of it finishes.
    #[inline(always)]
    fn bulk<L, V, B>(isa: V::Isa, buffers: &mut B) -> usize
    where
        L: Layout<V>,
        V: Block<Element = T>,
        B: Buffers<T, I, O>,
    {
        isa.vectorize(
            #[inline(always)]
            move || {
                let mut buffers = buffers.rechecked();
                let (len, mut at) = (buffers.len(), 0);
                let mut next = F::begin(L::enter(buffers.load(isa, at)));
                while fits(at, V::LEN, len) {
                    let begun = next;
                    if const { F::FACTS.has_slow_path }
                        && F::is_rare(L::enter(buffers.load(isa, at)))
                    {
                        break;
                    }
                    if const { F::FACTS.begins_early } && fits(at + V::LEN, V::LEN, len) {
                        next = F::begin(L::enter(buffers.load(isa, at + V::LEN)));
                    }
                    let arguments = buffers.load(isa, at);
                    buffers.store(
                        at,
                        #[inline(always)]
                        || {
                            L::leave(match const { F::FACTS.begins_early } {
                                true => F::finish(L::enter(arguments), begun),
                                false => F::evaluate(L::enter(arguments)),
                            })
                        },
                    );
                    at += V::LEN;
                }
                at
            },
        )
    }

    /// Does all from `at` on, a register at a time, huge arguments and ragged end included.
    #[inline(always)]
    fn rest<S: Simd, B: Buffers<T, I, O>>(isa: S, buffers: &mut B, mut at: usize) {
        isa.vectorize(
            #[inline(always)]
            move || {
                let mut buffers = buffers.rechecked();
                while at < buffers.len() {
                    let whole = buffers.len() - at >= T::Register::<S>::LEN;
                    let results = in_block::<F, T::Register<S>, I, O>(match whole {
                        true => buffers.load(isa, at),
                        false => buffers.load_end(isa, at),
                    });
                    if !whole {
                        return buffers.store_end(at, results);
                    }
                    buffers.store(
                        at,
                        #[inline(always)]
                        || results,
                    );
                    at += T::Register::<S>::LEN;
                }
            },
        );
    }
}
