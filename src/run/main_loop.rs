//! The one loop: whole blocks, then the end. Every element goes through the same steps.

use super::stream::place::Place;
use super::stream::{Of, Streams};
use crate::lanes::Block;

/// For a loop that is short of registers. The compiler would spill them to an unaligned frame, and
/// a slot that straddles two pages halves the loop's speed. One aligned variable aligns them all.
#[inline(always)]
pub fn align_the_frame<V: Block>() {
    #[repr(align(64))]
    struct Aligned(#[allow(dead_code, reason = "it only gives a size")] u8);

    if const { V::REGISTERS > 1 } {
        core::hint::black_box(&mut Aligned(0));
    }
}

/// Runs `body` on blocks `V` from `at` on, and tells how far it came. It takes a ragged end only if
/// that fills so many `QUARTERS` of a block: any for 0, and none for 4.
#[inline(always)]
pub fn run_blocks<V, S, const QUARTERS: usize>(
    isa: V::Isa,
    streams: &mut S,
    mut at: usize,
    body: impl Fn(Of<S::Given, V>) -> Of<S::Taken, V>,
) -> usize
where
    V: Block<Element = S::Element>,
    S: Streams,
{
    let len = streams.len();
    while if const { QUARTERS == 0 } {
        at < len
    } else {
        fits(at, const { (V::LEN * QUARTERS).div_ceil(4) }, len)
    } {
        let left = len - at;
        let is_ragged = const { QUARTERS < 4 && V::LEN > 1 } && left < V::LEN;
        let place = Place::<V> {
            isa,
            at,
            left,
            is_ragged,
        };
        let results = body(streams.load(place));
        streams.store(place, results);
        if is_ragged {
            return len;
        }
        at += V::LEN;
    }
    at
}

/// Whether a block from `at` is within `len`. In this form it covers the checks of `[at..][..block]`.
#[inline(always)]
fn fits(at: usize, block: usize, len: usize) -> bool {
    at <= len && len - at >= block
}
