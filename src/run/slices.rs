//! The pass whose body is one formula: every `eval_slice` and `eval_in_place`.

use core::marker::PhantomData;

use super::divider::{WithFormula, with_quickest};
use super::level::{Level, Levelled, Twice, Widest, widest};
use super::main_loop::{Body, align_the_frame, run_blocks};
use super::real::Real;
use super::scalar::{Evaluate, widens};
use super::stream::place::Place;
use super::stream::{Of, Streams};
use crate::formula::Formula;
use crate::lanes::{Arithmetic, Fields, NoVectors};

/// What every slice entry point does.
#[inline(always)]
#[track_caller]
pub fn eval_all<F, T, S, const I: usize, const O: usize>(streams: S)
where
    F: Formula<I, O>,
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
pub fn assert_promise<F: Formula<I, O>, T: Real, const I: usize, const O: usize>(x: T) {
    if let (Some(wide), Some(promised)) = (x.to_f64(), const { F::FACTS.promised }) {
        let broken = wide > promised || wide < -promised;
        assert!(!broken, "{x} breaks the promise of `Within<{promised}>`");
    }
}

type Register<S, L> = <<S as Streams>::Element as Levelled>::RegisterOn<L>;

#[inline(always)]
fn on_level<F: Formula<I, O>, L: Level, S, const I: usize, const O: usize>(level: L, streams: S)
where
    S: Streams<Element: Real, Given: Fields<I>, Taken: Fields<O>>,
{
    with_quickest::<F, Register<S, L>, _, I, O>(OnLevel(level, streams));
}

struct OnLevel<L, S>(L, S);

impl<L: Level, S, const I: usize, const O: usize> WithFormula<I, O> for OnLevel<L, S>
where
    S: Streams<Element: Real, Given: Fields<I>, Taken: Fields<O>>,
{
    type Output = ();

    /// The bulk keeps four registers in step, and the rest goes a register at a time. Each is a
    /// function of its own, so a short slice does not pay for the bulk's preparations.
    #[inline(always)]
    fn with<F: Formula<I, O>>(self) {
        let (Self(level, mut streams), mut done) = (self, 0);
        if const { Register::<S, L>::REGISTERS == 0 || cfg!(saves_stack) } {
            // Unoptimised, the bulk's frame alone would take 100 KB.
        } else if const {
            F::FACTS.crowds_registers || widens::<F, S::Element, I, O>(Register::<S, L>::FUSED)
        } {
            done = bulk::<F, Twice<Register<S, L>>, L, S, I, O>(level, &mut streams);
        } else {
            done = bulk::<F, Twice<Twice<Register<S, L>>>, L, S, I, O>(level, &mut streams);
        }
        if done < streams.len() {
            let streams = &mut streams;
            level.enable(
                #[inline(always)]
                move || {
                    at_any_arguments::<F, Register<S, L>, S, true, I, O>(
                        level.into(),
                        streams,
                        done,
                    )
                },
            );
        }
    }
}

/// Whole blocks until one may hold a rare argument. Tells how far it came.
#[inline(always)]
fn bulk<F, V, L: Level, S, const I: usize, const O: usize>(level: L, streams: &mut S) -> usize
where
    F: Formula<I, O>,
    V: Evaluate<Element = S::Element, Isa: From<L>>,
    S: Streams<Given: Fields<I>, Taken: Fields<O>>,
{
    if streams.len() < V::LEN {
        return 0;
    }
    level.enable(
        #[inline(always)]
        move || {
            align_the_frame::<V>();
            let isa = level.into();
            let first = Place::<V>::whole(isa, 0, streams.len());
            let begun = V::begin::<F, I, O>(S::Given::split(streams.load(first)));
            let body = Ordinary::<F, V, S, I, O> {
                begun,
                next: begun,
                formula: PhantomData,
            };
            run_blocks::<V, S, _, false>(isa, streams, 0, body)
        },
    )
}

/// All blocks from `at` on, rare arguments included.
#[inline(always)]
pub fn at_any_arguments<F, V, S, const TO_THE_END: bool, const I: usize, const O: usize>(
    isa: V::Isa,
    streams: &mut S,
    at: usize,
) -> usize
where
    F: Formula<I, O>,
    V: Evaluate<Element = S::Element>,
    S: Streams<Given: Fields<I>, Taken: Fields<O>>,
{
    run_blocks::<V, S, _, TO_THE_END>(
        isa,
        streams,
        at,
        #[inline(always)]
        |given| S::Taken::join(V::apply::<F, I, O>(S::Given::split(given))),
    )
}

/// `F` on blocks that are not rare. Each begins before the one ahead of it finishes.
struct Ordinary<F, V: Evaluate, S, const I: usize, const O: usize> {
    begun: Option<V::Begun>,
    next: Option<V::Begun>,
    formula: PhantomData<(F, S)>,
}

impl<F, V, S, const I: usize, const O: usize> Body<Of<S::Given, V>, Of<S::Taken, V>>
    for Ordinary<F, V, S, I, O>
where
    S: Streams<Given: Fields<I>, Taken: Fields<O>>,
    F: Formula<I, O>,
    V: Evaluate,
{
    const LOOKS_AHEAD: bool = F::FACTS.begins_early;

    #[inline(always)]
    fn declines(&self, given: Of<S::Given, V>) -> bool {
        (const { F::FACTS.has_slow_path }) && V::is_rare::<F, I, O>(S::Given::split(given))
    }

    #[inline(always)]
    fn look_ahead(&mut self, given: Of<S::Given, V>) {
        self.next = V::begin::<F, I, O>(S::Given::split(given));
    }

    #[inline(always)]
    fn run(&mut self, given: Of<S::Given, V>) -> Of<S::Taken, V> {
        let begun = core::mem::replace(&mut self.begun, self.next);
        S::Taken::join(V::finish::<F, I, O>(S::Given::split(given), begun))
    }
}
