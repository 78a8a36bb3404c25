//! An algorithm on one block of vector lanes: widened if it must be, and rare arguments included.

use super::scalar::{Evaluate, widens};
use crate::algorithm::{Algorithm, SlowPath};
use crate::lanes::{Block, Format, MOST_LANES, Pair, Widen, each};
use crate::plan::Stored;
use crate::reduce::Reducible;

impl<V: Widen + Block<Element: Reducible + Stored, Register: Widen>> Evaluate for V {
    type Twice = Pair<V>;

    /// The test and the kernel each enter the instruction set on their own. Without a branch, they
    /// are small enough for the compiler to inline wherever it is enabled already.
    #[inline(always)]
    fn apply<F: Algorithm<I, O>, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O] {
        let isa = arguments[0].isa();
        if const { !matches!(F::FACTS.slow_path, SlowPath::None) }
            && V::with_isa(
                isa,
                #[inline(always)]
                move || match const { widens::<F, V::Element, I, O>(V::FUSED) } {
                    true => F::is_rare(widened(arguments)),
                    false => F::is_rare(arguments),
                },
            )
        {
            // A debug profile would pay for the copy in stack.
            return if const { matches!(F::FACTS.slow_path, SlowPath::Near) && !cfg!(debug_profile) }
            {
                V::with_isa(
                    isa,
                    #[inline(always)]
                    move || anywhere::<F, V, I, O>(arguments),
                )
            } else if const { V::LEN <= 8 } {
                by_a_call::<F, V, 8, I, O>(arguments)
            } else if const { V::LEN <= 32 } {
                by_a_call::<F, V, 32, I, O>(arguments)
            } else {
                by_a_call::<F, V, MOST_LANES, I, O>(arguments)
            };
        }
        V::with_isa(
            isa,
            #[inline(always)]
            move || match const { widens::<F, V::Element, I, O>(V::FUSED) } {
                true => narrowed(F::evaluate(widened(arguments))),
                false => F::evaluate(arguments),
            },
        )
    }
}

#[inline(always)]
fn anywhere<
    F: Algorithm<I, O>,
    V: Widen<Element: Reducible + Stored>,
    const I: usize,
    const O: usize,
>(
    arguments: [V; I],
) -> [V; O] {
    match const { widens::<F, V::Element, I, O>(V::FUSED) } {
        true => narrowed(F::evaluate_anywhere(widened(arguments))),
        false => F::evaluate_anywhere(arguments),
    }
}

#[inline(always)]
fn widened<V: Widen, const N: usize>(blocks: [V; N]) -> [V::Wide; N] {
    each(
        blocks,
        #[inline(always)]
        |block| block.widen(),
    )
}

#[inline(always)]
fn narrowed<V: Widen, const N: usize>(lanes: [V::Wide; N]) -> [V; N] {
    each(
        lanes,
        #[inline(always)]
        |wide| V::narrow(wide),
    )
}

/// The blocks are stored here: passed by address, they would stay in memory on the fast path too.
#[inline(always)]
fn by_a_call<F, V, const ROOM: usize, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O]
where
    F: Algorithm<I, O>,
    V: Block<Element: Reducible + Stored, Register: Widen>,
{
    // Zeros would be a call to `memset`.
    let (row, isa) = ([V::Element::from_constant(1.0); ROOM], arguments[0].isa());
    let (mut inputs, mut outputs) = ([row; I], [row; O]);
    for index in 0..I {
        arguments[index].store(&mut inputs[index], 0);
    }
    in_each_register::<F, V::Register, I, O>(
        isa,
        V::LEN,
        inputs.as_flattened(),
        outputs.as_flattened_mut(),
    );
    each(
        outputs.each_ref(),
        #[inline(always)]
        |row| V::load(isa, row, 0),
    )
}

/// On the first `len` elements of `I` and `O` rows. One copy serves blocks of every size.
#[cold]
#[inline(never)]
fn in_each_register<F, V, const I: usize, const O: usize>(
    isa: V::Isa,
    len: usize,
    inputs: &[V::Element],
    outputs: &mut [V::Element],
) where
    F: Algorithm<I, O>,
    V: Widen + Block<Element: Reducible + Stored>,
{
    V::with_isa(
        isa,
        #[inline(always)]
        move || {
            let (room, mut at) = (inputs.len() / I, 0);
            while at < len {
                let mut arguments = [V::load(isa, inputs, at); I];
                for (index, argument) in arguments.iter_mut().enumerate().skip(1) {
                    *argument = V::load(isa, inputs, index * room + at);
                }
                let results = anywhere::<F, V, I, O>(arguments);
                for (index, result) in results.iter().enumerate() {
                    result.store(outputs, index * room + at);
                }
                at += V::LEN;
            }
        },
    );
}
