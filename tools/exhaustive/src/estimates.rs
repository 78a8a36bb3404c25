//! The forms of a plan that take estimates in place of the divider.

use tiered_trig::InstructionSet;
use tiered_trig::internals::choice::{Choice, Function};
use tiered_trig::internals::estimates::{Dividing, Refinement, Source};
use tiered_trig::internals::{Form, Reducible, Unit};

/// The choice itself, then with the worst estimates on either side, and with the processor's own.
/// A rough form has only those three.
pub fn variants<E: Reducible>(choice: Choice<E>, tenths: u32) -> impl Iterator<Item = Choice<E>> {
    let is_rough = choice.form == Form::Rough;
    let of_inverse = |function| Refinement::of_inverse(function, tenths).terms::<E>();
    let terms = match choice.function {
        _ if is_rough => 1,
        _ if !choice.fused || choice.form == Form::Pieces => 0,
        Function::Tan if choice.unit == Unit::Radian => {
            Dividing::Tan.terms::<E>(tenths, choice.plan.error)
        }
        Function::Asin => of_inverse(Dividing::Asin),
        Function::Acos => of_inverse(Dividing::Acos),
        Function::Atan => of_inverse(Dividing::Atan),
        _ => 0,
    };
    let own = (is_rough || InstructionSet::detect() == InstructionSet::Avx512)
        .then_some(Source::Processor);
    let sources = [Source::High, Source::Low].into_iter().chain(own);
    let estimates = sources
        .filter(move |_| terms > 0)
        .map(move |source| Some((terms, source)));
    (!is_rough)
        .then_some(None)
        .into_iter()
        .chain(estimates)
        .map(move |estimates| Choice {
            estimates,
            ..choice
        })
}
