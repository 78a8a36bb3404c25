//! The forms of a plan that take estimates in place of the divider.

use tiered_trig::InstructionSet;
use tiered_trig::internals::choice::{Choice, Function};
use tiered_trig::internals::estimates::{Dividing, Refinement, Source};
use tiered_trig::internals::{Reducible, Unit};

/// The choice itself, then with the worst estimates on either side, and with the processor's own.
pub fn variants<E: Reducible>(choice: Choice<E>, tenths: u32) -> impl Iterator<Item = Choice<E>> {
    let of_inverse = |function| Refinement::of_inverse(function, tenths).terms::<E>();
    let terms = match choice.function {
        _ if !choice.fused => 0,
        Function::Tan if choice.unit == Unit::Radian => {
            Dividing::Tan.terms::<E>(tenths, choice.plan.error)
        }
        Function::Asin => of_inverse(Dividing::Asin),
        Function::Acos => of_inverse(Dividing::Acos),
        Function::Atan => of_inverse(Dividing::Atan),
        _ => 0,
    };
    let own = (InstructionSet::detect() == InstructionSet::Avx512).then_some(Source::Processor);
    let sources = [Source::High, Source::Low].into_iter().chain(own);
    let estimates = sources
        .filter(move |_| terms > 0)
        .map(move |source| Some((terms, source)));
    [None]
        .into_iter()
        .chain(estimates)
        .map(move |estimates| Choice {
            estimates,
            ..choice
        })
}
