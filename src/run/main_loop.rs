//! The one loop: whole blocks, then the end. Every element goes through the same steps.

use super::stream::place::Place;
use super::stream::{Of, Streams};
use crate::lanes::Block;

/// What a pass does to each block.
pub trait Body<Given, Taken> {
    /// Whether it has a first step that starts one block early.
    const LOOKS_AHEAD: bool = false;

    /// Whether the loop stops before this block.
    #[inline(always)]
    fn declines(&self, _: Given) -> bool {
        false
    }

    /// Sees the block after the one that runs next, if there is one.
    #[inline(always)]
    fn look_ahead(&mut self, _: Given) {}

    fn run(&mut self, given: Given) -> Taken;
}

impl<Given, Taken, F: Fn(Given) -> Taken> Body<Given, Taken> for F {
    #[inline(always)]
    fn run(&mut self, given: Given) -> Taken {
        self(given)
    }
}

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

/// Runs `body` on blocks `V` from `at` on, and tells how far it came. Unless `TO_THE_END`, it stops
/// before a ragged end, or a block that the body declines.
#[inline(always)]
pub fn run_blocks<V, S, B, const TO_THE_END: bool>(
    isa: V::Isa,
    streams: &mut S,
    mut at: usize,
    mut body: B,
) -> usize
where
    V: Block<Element = S::Element>,
    S: Streams,
    B: Body<Of<S::Given, V>, Of<S::Taken, V>>,
{
    let len = streams.len();
    while if const { TO_THE_END } {
        at < len
    } else {
        fits(at, V::LEN, len)
    } {
        let left = len - at;
        let is_ragged = const { TO_THE_END && V::LEN > 1 } && left < V::LEN;
        let place = Place::<V> {
            isa,
            at,
            left,
            is_ragged,
        };
        if const { !TO_THE_END } && body.declines(streams.load(place)) {
            break;
        }
        if const { B::LOOKS_AHEAD } && fits(at + V::LEN, V::LEN, len) {
            body.look_ahead(streams.load(Place::<V>::whole(isa, at + V::LEN, len)));
        }
        let results = body.run(streams.load(place));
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
