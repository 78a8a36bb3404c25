//! Where a block stands in its streams, and the one way to fill a ragged end.

use crate::lanes::{Block, MOST_LANES};

/// A block `V` from the element `at` on.
#[derive(Clone, Copy)]
pub struct Place<V: Block> {
    pub isa: V::Isa,
    pub at: usize,
    /// The elements from there to the end.
    pub left: usize,
    /// Whether they are fewer than a block.
    pub is_ragged: bool,
}

impl<V: Block> Place<V> {
    /// Of a block that is known to be whole, in streams of `len` elements.
    #[inline(always)]
    pub fn whole(isa: V::Isa, at: usize, len: usize) -> Self {
        Self {
            isa,
            at,
            left: len - at,
            is_ragged: false,
        }
    }

    /// Has `load` take a whole block, from a slice and a position in it.
    #[inline(always)]
    pub fn read<E: Copy, R>(self, elements: &[E], load: impl Fn(&[E], usize) -> R) -> R {
        if const { V::LEN > 1 } && self.is_ragged {
            // For one register, the compiler keeps the copies out of memory.
            let padded = match const { V::REGISTERS == 1 } {
                true => spread(&elements[self.at..], V::LEN),
                false => spread_widely(&elements[self.at..]),
            };
            return load(&padded, 0);
        }
        load(elements, self.at)
    }

    /// Has `store` give a whole block, to a slice and a position in it.
    #[inline(always)]
    pub fn write<E: Copy>(self, elements: &mut [E], store: impl Fn(&mut [E], usize)) {
        if const { V::REGISTERS == 1 } {
            // With a store in each branch, the compiler would cut both into the pieces of an end.
            let (rest, mut padded) = (&mut elements[self.at..], None);
            let block = match self.is_ragged {
                true => padded.insert([rest[0]; MOST_LANES]),
                false => &mut *rest,
            };
            store(block, 0);
            if let Some(padded) = &padded {
                collect(padded, V::LEN, rest);
            }
        } else if const { V::LEN > 1 } && self.is_ragged {
            let mut padded = [elements[self.at]; MOST_LANES];
            store(&mut padded, 0);
            collect_widely(&padded, &mut elements[self.at..]);
        } else {
            store(elements, self.at);
        }
    }

    #[inline(always)]
    pub fn load(self, elements: &[V::Element]) -> V {
        if const { V::LEN == 1 } {
            // A debug build would pay for the closure.
            return V::load(self.isa, elements, self.at);
        }
        self.read(
            elements,
            #[inline(always)]
            |elements, at| V::load(self.isa, elements, at),
        )
    }

    #[inline(always)]
    pub fn store(self, elements: &mut [V::Element], value: V) {
        if const { V::LEN == 1 } {
            return value.store(elements, self.at);
        }
        self.write(
            elements,
            #[inline(always)]
            |elements, at| value.store(elements, at),
        );
    }
}

/// Fewer than `len` elements in as many lanes: the first and the last 32, 16, … or 2, which
/// overlap. The other lanes repeat the first, so none raises an exception that no element does.
#[inline(always)]
fn spread<E: Copy>(elements: &[E], len: usize) -> [E; MOST_LANES] {
    let mut lanes = [elements[0]; MOST_LANES];
    let _ = spread_ends::<E, 32>(elements, len, &mut lanes)
        || spread_ends::<E, 16>(elements, len, &mut lanes)
        || spread_ends::<E, 8>(elements, len, &mut lanes)
        || spread_ends::<E, 4>(elements, len, &mut lanes)
        || spread_ends::<E, 2>(elements, len, &mut lanes);
    lanes
}

/// The reverse.
#[inline(always)]
fn collect<E: Copy>(lanes: &[E; MOST_LANES], len: usize, elements: &mut [E]) {
    let _ = collect_ends::<E, 32>(lanes, len, elements)
        || collect_ends::<E, 16>(lanes, len, elements)
        || collect_ends::<E, 8>(lanes, len, elements)
        || collect_ends::<E, 4>(lanes, len, elements)
        || collect_ends::<E, 2>(lanes, len, elements)
        || collect_ends::<E, 1>(lanes, len, elements);
}

#[cold]
#[inline(never)]
fn spread_widely<E: Copy>(elements: &[E]) -> [E; MOST_LANES] {
    spread(elements, MOST_LANES)
}

#[cold]
#[inline(never)]
fn collect_widely<E: Copy>(lanes: &[E; MOST_LANES], elements: &mut [E]) {
    collect(lanes, MOST_LANES, elements);
}

/// Copies the first and the last `N` elements, if there are that many.
#[inline]
fn spread_ends<E: Copy, const N: usize>(elements: &[E], len: usize, lanes: &mut [E]) -> bool {
    let fits = 2 * N <= len && N <= elements.len();
    if fits {
        lanes[..N].copy_from_slice(&elements[..N]);
        lanes[N..2 * N].copy_from_slice(&elements[elements.len() - N..]);
    }
    fits
}

#[inline]
fn collect_ends<E: Copy, const N: usize>(lanes: &[E], len: usize, elements: &mut [E]) -> bool {
    let count = elements.len();
    let fits = 2 * N <= len && N <= count;
    if fits {
        elements[..N].copy_from_slice(&lanes[..N]);
        elements[count - N..].copy_from_slice(&lanes[N..2 * N]);
    }
    fits
}
