//! Lanes that write down what is done to them, so that a kernel prints its own formula.

use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, Div, Mul, Not, Sub};
use std::cell::RefCell;
use std::string::String;
use std::vec::Vec;
use std::{format, thread_local};

use crate::lanes::{Arithmetic, Bits, Estimate, Format, Lanes};

thread_local! {
    static TAPE: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// The position of an operation on the tape.
#[derive(Clone, Copy)]
pub struct Traced<const FUSED: bool, E = f64, const WIDENED: bool = false>(usize, PhantomData<E>);

impl<const FUSED: bool, E: Format + Into<f64>, const WIDENED: bool> Traced<FUSED, E, WIDENED> {
    /// One line for each operation of `formula`: its name, then the positions of its operands.
    /// The last line is the result.
    pub fn record(formula: impl FnOnce(Self, Self) -> Self) -> Vec<String> {
        let result = formula(Self::apply("x", &[]), Self::apply("y", &[]));
        Self::apply("result", &[result]);
        TAPE.take()
    }

    fn apply(operation: &str, operands: &[Self]) -> Self {
        let line = operands.iter().fold(operation.into(), |line, operand| {
            format!("{line} {}", operand.0)
        });
        TAPE.with_borrow_mut(|tape| {
            tape.push(line);
            Self(tape.len() - 1, PhantomData)
        })
    }
}

macro_rules! record {
    ($($operation:ident($($operand:ident),*))*) => {$(
        fn $operation(self, $($operand: Self),*) -> Self {
            Self::apply(stringify!($operation), &[self, $($operand),*])
        }
    )*};
}

impl<const FUSED: bool, E: Format + Into<f64>, const WIDENED: bool> Arithmetic
    for Traced<FUSED, E, WIDENED>
{
    type Element = E;
    type Mask = Self;
    const FUSED: bool = FUSED;

    fn splat(self, value: E) -> Self {
        Self::apply(&format!("constant {:?}", value.into()), &[])
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if FUSED {
            Self::apply("fma", &[self, factor, addend])
        } else {
            self * factor + addend
        }
    }

    fn select(mask: Self, if_true: Self, if_false: Self) -> Self {
        Self::apply("select", &[mask, if_true, if_false])
    }

    record! { sqrt() abs() less(other) equals(other) }
}

impl<const FUSED: bool, E: Format + Into<f64>, const WIDENED: bool> Lanes
    for Traced<FUSED, E, WIDENED>
{
    const IS_WIDENED: bool = WIDENED;

    record! { at_most(bound) at_least(bound) is_odd() times_sign_of(other) negated_if_odd(count) }

    fn any(_: Self) -> bool {
        unreachable!("a kernel has no branch")
    }

    fn estimate(self, of: Estimate) -> Self {
        Self::apply(&format!("{of:?}"), &[self])
    }
}

impl<const FUSED: bool, E: Format + Into<f64>, const WIDENED: bool> Bits
    for Traced<FUSED, E, WIDENED>
{
    fn bits_up(self, places: u32) -> Self {
        Self::apply("bits_up", &[self, self.constant(places.into())])
    }

    fn bits_down(self, places: u32) -> Self {
        Self::apply("bits_down", &[self, self.constant(places.into())])
    }

    fn bits_to_number(self, places: u32) -> Self {
        Self::apply("bits_to_number", &[self, self.constant(places.into())])
    }

    /// The record is of the ordinary path.
    fn any_bits_from(self, _limit: Self) -> bool {
        false
    }

    record! {
        bits_and(other) bits_plus(other) bits_minus(other) bits_rough_max(other)
    }
}

macro_rules! record_operators {
    ($($operator:ident $operation:ident($($other:ident)?))*) => {$(
        impl<const FUSED: bool, E: Format + Into<f64>, const WIDENED: bool> $operator for Traced<FUSED, E, WIDENED> {
            type Output = Self;
            record! { $operation($($other)?) }
        }
    )*};
}

record_operators! {
    Add add(other) Sub sub(other) Mul mul(other) Div div(other)
    BitAnd bitand(other) BitOr bitor(other) Not not()
}
