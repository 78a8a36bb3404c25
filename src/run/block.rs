//! A formula on one block of vector lanes: widened if it must be, and rare arguments included.

use core::hint::black_box;

use super::scalar::{Evaluate, Primitive, in_floats, widens};
use crate::formula::Formula;
use crate::lanes::{Block, Format, MOST_LANES, Pair, Widen, each};

impl<V: Widen<Element: Primitive>> Evaluate for V {
    type Twice = Pair<V>;

    /// The test and the kernel each enter the instruction set on their own. Without a branch, they
    /// are small enough for the compiler to inline wherever it is enabled already.
    #[inline(always)]
    fn apply<F: Formula<I, O>, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O] {
        let isa = arguments[0].isa();
        if const { F::FACTS.has_slow_path }
            && V::with_isa(
                isa,
                #[inline(always)]
                move || match const { widens::<F, V::Element, I, O>(V::FUSED) } {
                    true => F::is_rare(widened(arguments)),
                    false => F::is_rare(arguments),
                },
            )
        {
            return if const { V::LEN <= 8 } {
                lane_by_lane::<F, V, 8, I, O>(arguments)
            } else {
                lane_by_lane::<F, V, MOST_LANES, I, O>(arguments)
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

/// Scalar code that fuses as the vectors do gives their bits, so the ordinary lanes lose nothing.
/// The blocks are stored here: passed by address, they would stay in memory on the fast path too.
#[inline(always)]
fn lane_by_lane<F, V, const ROOM: usize, const I: usize, const O: usize>(
    arguments: [V; I],
) -> [V; O]
where
    F: Formula<I, O>,
    V: Widen<Element: Primitive>,
{
    // Zeros would be a call to `memset`.
    let (mut inputs, isa) = (
        [[V::Element::from_constant(1.0); ROOM]; I],
        arguments[0].isa(),
    );
    for index in 0..I {
        arguments[index].store(&mut inputs[index], 0);
    }
    let outputs = in_each_lane::<F, V, ROOM, I, O>(isa, &inputs);
    each(
        outputs.each_ref(),
        #[inline(always)]
        |row| V::load(isa, row, 0),
    )
}

#[cold]
#[inline(never)]
fn in_each_lane<F, V, const ROOM: usize, const I: usize, const O: usize>(
    isa: V::Isa,
    inputs: &[[V::Element; ROOM]; I],
) -> [[V::Element; ROOM]; O]
where
    F: Formula<I, O>,
    V: Block<Element: Primitive>,
{
    V::with_isa(
        isa,
        #[inline(always)]
        || {
            let mut outputs = [inputs[0]; O];
            // If it knew the count, the compiler would unroll this.
            for lane in 0..black_box(V::LEN).min(ROOM) {
                let arguments = each(inputs.each_ref(), |row| row[lane]);
                let results = match const { V::FUSED } {
                    true => in_floats::<F, _, true, I, O>(arguments),
                    false => in_floats::<F, _, false, I, O>(arguments),
                };
                for (row, result) in outputs.iter_mut().zip(results) {
                    row[lane] = result;
                }
            }
            outputs
        },
    )
}
