//! The pass whose body is one algorithm: every `eval_slice` and `eval_in_place`.

use super::divider::{divides_slowly, may_estimate};
use super::level::{Level, Levelled, Twice, Widest, widest};
use super::main_loop::{align_the_frame, run_blocks};
use super::real::Real;
use super::scalar::{Evaluate, widens};
use super::stream::Streams;
use super::stream::place::Place;
use crate::algorithm::Algorithm;
use crate::algorithm::estimated::Estimated;
use crate::lanes::{Arithmetic, Fields, NoVectors};

/// What every slice entry point does.
#[inline(always)]
#[track_caller]
pub fn eval_all<F, T, S, const I: usize, const O: usize>(mut streams: S)
where
    F: Algorithm<I, O>,
    T: Real,
    S: Streams<Element = T, Given: Fields<I>, Taken: Fields<O>>,
{
    let len = streams.len();
    if const { cfg!(debug_assertions) && F::FACTS.promised.is_some() } {
        for at in 0..len {
            let place = Place::<T>::whole(NoVectors, at, len);
            assert_promise::<F, T, I, O>(S::Given::split(streams.load(place))[0]);
        }
    }
    match widest() {
        Widest::First(level) => on_level::<F, _, S, I, O>(level, streams),
        Widest::Second(level) => on_level::<F, _, S, I, O>(level, streams),
        Widest::Third(level) => on_level::<F, _, S, I, O>(level, streams),
    }
}

/// The debug assertion of `Within`.
#[inline(always)]
pub fn assert_promise<F: Algorithm<I, O>, T: Real, const I: usize, const O: usize>(x: T) {
    if let (Some(wide), Some(promised)) = (x.to_f64(), const { F::FACTS.promised }) {
        let broken = wide > promised || wide < -promised;
        if const { cfg!(microcontroller) } {
            // Formatting a float takes 20 KB of flash.
            return assert!(!broken, "an angle breaks the promise of `Within`");
        }
        assert!(!broken, "{x} breaks the promise of `Within<{promised}>`");
    }
}

type Register<S, L> = <<S as Streams>::Element as Levelled>::RegisterOn<L>;

#[inline(always)]
fn on_level<F: Algorithm<I, O>, L: Level, S, const I: usize, const O: usize>(level: L, streams: S)
where
    S: Streams<Element: Real, Given: Fields<I>, Taken: Fields<O>>,
{
    if const { may_estimate::<F, Register<S, L>, I, O>() } && divides_slowly() {
        in_two_loops::<Estimated<F>, L, S, I, O>(level, streams);
    } else {
        in_two_loops::<F, L, S, I, O>(level, streams);
    }
}

/// The bulk keeps four registers in step, and the rest goes a register at a time. Each is a function
/// of its own, so a short slice does not pay for the bulk's preparations.
#[inline(always)]
fn in_two_loops<F: Algorithm<I, O>, L: Level, S, const I: usize, const O: usize>(
    level: L,
    mut streams: S,
) where
    S: Streams<Element: Real, Given: Fields<I>, Taken: Fields<O>>,
{
    let mut done = 0;
    if const { Register::<S, L>::REGISTERS == 0 || cfg!(saves_stack) } {
        // Unoptimised, the bulk's frame alone would take 100 KB.
    } else if const { widens::<F, S::Element, I, O>(Register::<S, L>::FUSED) } {
        done = bulk::<F, Twice<Register<S, L>>, L, S, I, O>(level, &mut streams);
    } else {
        done = bulk::<F, Twice<Twice<Register<S, L>>>, L, S, I, O>(level, &mut streams);
    }
    if done < streams.len() {
        let streams = &mut streams;
        level.enable(
            #[inline(always)]
            move || run_algorithm::<F, Register<S, L>, S, 0, I, O>(level.into(), streams, done),
        );
    }
}

/// All blocks that are whole, or nearly so. Tells how far it came.
#[inline(always)]
fn bulk<F, V, L: Level, S, const I: usize, const O: usize>(level: L, streams: &mut S) -> usize
where
    F: Algorithm<I, O>,
    V: Evaluate<Element = S::Element, Isa: From<L>>,
    S: Streams<Given: Fields<I>, Taken: Fields<O>>,
{
    if streams.len() < V::LEN * 3 / 4 {
        return 0;
    }
    level.enable(
        #[inline(always)]
        move || {
            align_the_frame::<V>();
            run_algorithm::<F, V, S, 3, I, O>(level.into(), streams, 0)
        },
    )
}

/// [`run_blocks`] with `F` as the body.
#[inline(always)]
pub fn run_algorithm<F, V, S, const QUARTERS: usize, const I: usize, const O: usize>(
    isa: V::Isa,
    streams: &mut S,
    at: usize,
) -> usize
where
    F: Algorithm<I, O>,
    V: Evaluate<Element = S::Element>,
    S: Streams<Given: Fields<I>, Taken: Fields<O>>,
{
    run_blocks::<V, S, QUARTERS>(
        isa,
        streams,
        at,
        #[inline(always)]
        |given| S::Taken::join(V::apply::<F, I, O>(S::Given::split(given))),
    )
}
