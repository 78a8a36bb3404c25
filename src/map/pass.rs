//! The pass whose body is a user's formula.

use core::marker::PhantomData;

use crate::lanes::Shape;
use crate::run::Real;
use crate::run::batch::Batch;
use crate::run::inference::BatchOn;
use crate::run::level::{First, Interleaved, Level, Second, Third, Widest, widest};
use crate::run::main_loop::{align_the_frame, run_blocks};
use crate::run::stream::{Of, Streams};

/// The streams `S` on the level `L`.
pub struct Over<L, S>(L, S);

pub type Passes<S> = Widest<Over<First, S>, Over<Second, S>, Over<Third, S>>;

/// The pass over any streams. Panics if their lengths differ.
#[inline(always)]
#[track_caller]
pub fn over<S: Streams>(streams: S) -> Passes<S> {
    streams.len();
    match widest() {
        Widest::First(level) => Widest::First(Over(level, streams)),
        Widest::Second(level) => Widest::Second(Over(level, streams)),
        Widest::Third(level) => Widest::Third(Over(level, streams)),
    }
}

impl<L: Level, T: Real, S: Streams<Element = T>> Over<L, S> {
    /// The ragged end goes through the same loop, so the formula is compiled once. A second copy would
    /// add more than half to its code and its build time.
    #[inline(always)]
    pub fn run_shaped(
        self,
        formula: impl Fn(Of<S::Given, BatchOn<T, L>>) -> Of<S::Taken, BatchOn<T, L>>,
    ) {
        let Self(level, streams) = self;
        level.enable(
            #[inline(always)]
            move || {
                align_the_frame::<Interleaved<T, L>>();
                run_blocks::<Interleaved<T, L>, S, 0>(
                    level.into(),
                    &mut { streams },
                    0,
                    #[inline(always)]
                    |given| {
                        let values = S::Given::map(given, |block| Batch(block, PhantomData));
                        S::Taken::map(formula(values), |value| value.0)
                    },
                )
            },
        );
    }
}
