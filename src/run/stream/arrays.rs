//! Any number of plain slices, in arrays: the streams of the entry points.

use super::place::Place;
use super::{Streams, assert_same_len};
use crate::lanes::{Block, Number, for_each_index};
use crate::run::real::Element;
use crate::run::same::Same;

/// `I` arguments, of which `J` have slices of their own, and `O` results. If there is one argument
/// more, it comes first, and the first result replaces it.
pub struct Slices<'a, T, const I: usize, const J: usize, const O: usize> {
    inputs: [&'a [T]; J],
    outputs: [&'a mut [T]; O],
}

pub type Apart<'a, T, const I: usize, const O: usize> = Slices<'a, T, I, I, O>;
pub type InPlace<'a, T, const I: usize, const J: usize, const O: usize> = Slices<'a, T, I, J, O>;

impl<'a, T, const I: usize, const J: usize, const O: usize> Slices<'a, T, I, J, O> {
    #[inline(always)]
    pub fn new<E: Element<ComputedAs = T>>(inputs: [&'a [E]; J], outputs: [&'a mut [E]; O]) -> Self
    where
        T: Same<E>,
    {
        const { assert!(I > 0 && (I == J || I == J + 1), "a pass needs an input") };
        let (inputs, outputs) = T::same_rows((inputs, outputs));
        Self { inputs, outputs }
    }
}

/// Its loops use no iterator, which would be a call in a debug build.
impl<T: Number, const I: usize, const J: usize, const O: usize> Streams for Slices<'_, T, I, J, O> {
    type Element = T;
    type Given = [(); I];
    type Taken = [(); O];

    #[inline(always)]
    #[track_caller]
    fn len(&self) -> usize {
        let len = if const { I == J } {
            self.inputs[0].len()
        } else {
            self.outputs[0].len()
        };
        // One slice alone must not link the panic.
        if const { J + O > 1 } {
            for input in self.inputs {
                assert_same_len(len, input.len());
            }
            for output in &self.outputs {
                assert_same_len(len, output.len());
            }
        }
        len
    }

    #[inline(always)]
    fn load<V: Block<Element = T>>(&mut self, place: Place<V>) -> [V; I] {
        let mut values = [place.load(if const { I == J } {
            self.inputs[0]
        } else {
            self.outputs[0]
        }); I];
        let mut index = 1;
        while const { I > 1 } && index < I {
            values[index] = place.load(self.inputs[index + J - I]);
            index += 1;
        }
        values
    }

    #[inline(always)]
    fn store<V: Block<Element = T>>(&mut self, place: Place<V>, values: [V; O]) {
        if const { O > 0 } {
            for_each_index!(index in O => place.store(self.outputs[index], values[index]));
        }
    }
}
