//! A formula on one block of vector lanes, huge arguments included.

use fearless_simd::Simd;

use super::scalar::{Primitive, each, in_floats, widens};
use crate::formula::{Formula, Numbers};
use crate::lanes::{Block, Format, Widen};

/// The most elements in any block: four registers of sixteen.
pub const MOST_LANES: usize = 64;

/// The lanes in which a block `V` is computed.
pub trait Layout<V: Copy> {
    type Lanes: Numbers;

    fn enter<const N: usize>(blocks: [V; N]) -> [Self::Lanes; N];
    fn leave<const N: usize>(lanes: [Self::Lanes; N]) -> [V; N];
}

/// In its own format.
pub struct Native;

impl<V: Numbers> Layout<V> for Native {
    type Lanes = V;

    #[inline(always)]
    fn enter<const N: usize>(blocks: [V; N]) -> [V; N] {
        blocks
    }

    #[inline(always)]
    fn leave<const N: usize>(lanes: [V; N]) -> [V; N] {
        lanes
    }
}

/// In `f64`, rounded once.
pub struct ThroughF64;

impl<V: Widen> Layout<V> for ThroughF64 {
    type Lanes = V::Wide;

    #[inline(always)]
    fn enter<const N: usize>(blocks: [V; N]) -> [V::Wide; N] {
        each(
            blocks,
            #[inline(always)]
            |block| block.widen(),
        )
    }

    #[inline(always)]
    fn leave<const N: usize>(lanes: [V::Wide; N]) -> [V; N] {
        each(
            lanes,
            #[inline(always)]
            |wide| V::narrow(wide),
        )
    }
}

/// `F` at any arguments.
#[inline(always)]
pub fn in_block<F, V, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O]
where
    F: Formula<I, O>,
    V: Widen<Element: Primitive>,
{
    if const { widens::<F, V::Element, I, O>(V::FUSED) } {
        in_layout::<F, ThroughF64, V, I, O>(arguments)
    } else {
        in_layout::<F, Native, V, I, O>(arguments)
    }
}

#[inline(always)]
fn in_layout<F, L, V, const I: usize, const O: usize>(arguments: [V; I]) -> [V; O]
where
    F: Formula<I, O>,
    L: Layout<V>,
    V: Block<Element: Primitive>,
{
    if const { F::FACTS.has_slow_path } && F::is_rare(L::enter(arguments)) {
        return if const { V::LEN <= 8 } {
            lane_by_lane::<F, V, 8, I, O>(arguments)
        } else {
            lane_by_lane::<F, V, MOST_LANES, I, O>(arguments)
        };
    }
    if const { cfg!(saves_stack) } {
        // Unoptimised, the calls in one formula then take turns on the stack.
        let isa = arguments[0].isa();
        return isa.vectorize(
            #[inline(always)]
            move || L::leave(F::evaluate(L::enter(arguments))),
        );
    }
    L::leave(F::evaluate(L::enter(arguments)))
}

/// Scalar code that fuses as the vectors do gives their bits, so the ordinary lanes lose nothing.
#[inline(always)]
fn lane_by_lane<F, V, const ROOM: usize, const I: usize, const O: usize>(
    arguments: [V; I],
) -> [V; O]
where
    F: Formula<I, O>,
    V: Block<Element: Primitive>,
{
    let isa = arguments[0].isa();
    // Zeros would be a call to `memset`.
    let mut elements = [[V::Element::from_constant(1.0); ROOM]; 2];
    let [firsts, lasts] = &mut elements;
    arguments[0].store(firsts);
    arguments[I - 1].store(lasts);
    if const { V::FUSED } {
        replace_by_results::<F, _, _, true, I, O>(isa, &mut firsts[..V::LEN], lasts);
    } else {
        replace_by_results::<F, _, _, false, I, O>(isa, &mut firsts[..V::LEN], lasts);
    }
    let mut results = [V::load(isa, &elements[0]); O];
    results[O - 1] = V::load(isa, &elements[1]);
    results
}

/// The two rows hold the first and the last argument, and then the first and the last result.
#[cold]
#[inline(never)]
fn replace_by_results<F, S, T, const FUSED: bool, const I: usize, const O: usize>(
    isa: S,
    firsts: &mut [T],
    lasts: &mut [T],
) where
    F: Formula<I, O>,
    S: Simd,
    T: Primitive,
{
    isa.vectorize(
        #[inline(always)]
        || {
            for (first, last) in firsts.iter_mut().zip(lasts) {
                let mut arguments = [*first; I];
                arguments[I - 1] = *last;
                let results = in_floats::<F, T, FUSED, I, O>(arguments);
                (*first, *last) = (results[0], results[O - 1]);
            }
        },
    );
}
