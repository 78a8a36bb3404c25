//! Where a block stands in its streams, and the one way to fill a ragged end.

use crate::lanes::{Block, Number};

/// The most lanes of one register.
const WIDEST_REGISTER: usize = 16;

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

    /// Has `load` take a block from a slice and a position in it.
    ///
    /// At a ragged end, registers overlap, so that none passes it. An end that is shorter than one
    /// register is spread over one. Either way the lanes hold only real elements, and so raise no
    /// exception that no element does.
    #[inline(always)]
    pub fn read<E: Copy, R>(self, elements: &[E], load: impl Fn(&[E], usize) -> R) -> R {
        let (rest, register) = (&elements[self.at..], V::Register::LEN);
        if const { V::LEN == 1 } || !self.is_ragged {
            return load(&rest[..V::LEN], 0);
        }
        seldom::<V>();
        if const { V::REGISTERS > 1 } && rest.len() >= register {
            return load(rest, 0);
        }
        load(&spread(rest, register)[..register], 0)
    }

    /// Has `store` give a block to a slice and a position in it.
    #[inline(always)]
    pub fn write<E: Copy>(self, elements: &mut [E], store: impl Fn(&mut [E], usize)) {
        let (rest, register) = (&mut elements[self.at..], V::Register::LEN);
        if const { V::REGISTERS == 1 } {
            // With a store in each branch, the compiler would cut both into the pieces of an end.
            let mut padded = None;
            let block = match self.is_ragged {
                true => padded.insert([rest[0]; WIDEST_REGISTER]),
                false => &mut *rest,
            };
            store(&mut block[..register], 0);
            if let Some(padded) = &padded {
                collect(padded, register, rest);
            }
        } else if const { V::LEN == 1 } || !self.is_ragged {
            store(&mut rest[..V::LEN], 0);
        } else if rest.len() >= register {
            seldom::<V>();
            store(rest, 0);
        } else {
            seldom::<V>();
            let mut padded = [rest[0]; WIDEST_REGISTER];
            store(&mut padded[..register], 0);
            collect(&padded, register, rest);
        }
    }

    /// How many elements the block has.
    #[inline(always)]
    pub fn count(self) -> usize {
        if self.is_ragged { self.left } else { V::LEN }
    }

    /// The index of each lane's element, less `at`.
    #[inline(always)]
    pub fn lane_numbers(self) -> V {
        if const { V::LEN == 1 } {
            return V::load(self.isa, &[Default::default()], 0);
        }
        Self { at: 0, ..self }.load(&V::Element::LANE_NUMBERS[..self.count()])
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

/// Keeps the code for the end of a long pass out of its loop's way.
#[inline(always)]
fn seldom<V: Block>() {
    #[cold]
    #[inline]
    fn cold() {}

    if const { V::REGISTERS > 1 } {
        cold();
    }
}

/// Fewer than `len` elements in as many lanes: the first and the last 8, 4 or 2, which overlap. The
/// other lanes repeat the first.
#[inline(always)]
fn spread<E: Copy>(elements: &[E], len: usize) -> [E; WIDEST_REGISTER] {
    let mut lanes = [elements[0]; WIDEST_REGISTER];
    let _ = spread_ends::<E, 8>(elements, len, &mut lanes)
        || spread_ends::<E, 4>(elements, len, &mut lanes)
        || spread_ends::<E, 2>(elements, len, &mut lanes);
    lanes
}

/// The reverse.
#[inline(always)]
fn collect<E: Copy>(lanes: &[E; WIDEST_REGISTER], len: usize, elements: &mut [E]) {
    let _ = collect_ends::<E, 8>(lanes, len, elements)
        || collect_ends::<E, 4>(lanes, len, elements)
        || collect_ends::<E, 2>(lanes, len, elements)
        || collect_ends::<E, 1>(lanes, len, elements);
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
