//! The `f32` functions with their plan chosen at run time, for the exhaustive check.
//!
//! The loops, reducers and kernels are the crate's own. Only the tables arrive late, so one copy of
//! the code serves every precision.

use core::any::Any;
use core::marker::PhantomData;
use std::cell::Cell;

use super::estimates::{Source, with_estimates};
use super::{instruction_sets, with_instruction_set};
use crate::algorithm::acos::{arccosine, estimated_arccosine};
use crate::algorithm::angle::{self, Restore, huge_above};
use crate::algorithm::asin::{arcsine, estimated_arcsine};
use crate::algorithm::atan::{arctangent, estimated_arctangent};
use crate::algorithm::atan2::arctangent2;
use crate::algorithm::cos::Cosine;
use crate::algorithm::sin::Sine;
use crate::algorithm::tan::Tangent;
use crate::algorithm::{Algorithm, Facts, Numbers};
use crate::domain::{Degrees, Domain, Radians, Turns, Unit};
use crate::integer::Binary;
use crate::lanes::Widen;
use crate::plan::{Form, InversePlan, Plan};
use crate::reduce::{Reducible, Rest};
use crate::run::{Apart, InstructionSet, eval_all};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
}

impl Function {
    pub const ALL: [Self; 7] = {
        use Function::{Acos, Asin, Atan, Atan2, Cos, Sin, Tan};
        [Sin, Cos, Tan, Asin, Acos, Atan, Atan2]
    };
}

/// One function, computed in the format `E`. An inverse has its polynomial in `plan.odd`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice<E: 'static> {
    pub function: Function,
    pub unit: Unit,
    pub fused: bool,
    pub plan: Plan<E>,
    /// Of an inverse function.
    pub form: Form,
    pub fuses_reflection: bool,
    /// Whether huge radians skip the long split, as they do on a microcontroller.
    pub reduces_exactly: bool,
    /// In place of the divider: the terms of their refinement, and where they come from.
    /// A rough form has one term.
    pub estimates: Option<(usize, Source)>,
}

type Slot<E> = Cell<Option<Choice<E>>>;

std::thread_local! {
    static CHOSEN: (Slot<f32>, Slot<f64>) = const { (Cell::new(None), Cell::new(None)) };
}

/// The instruction sets that run unfused and fused code here, if there are both.
pub fn unfused_and_fused_sets() -> Option<[InstructionSet; 2]> {
    let sets = instruction_sets();
    let has_both = sets.len() > 1 && !cfg!(feature = "reproducible");
    has_both.then(|| [sets[0], sets[sets.len() - 1]])
}

impl<E: Reducible> Choice<E> {
    /// The |x| above which the exact reduction takes over, in a domain that takes every value.
    pub fn huge_above(&self) -> Option<f64> {
        match (self.function, self.unit) {
            (Function::Asin | Function::Acos | Function::Atan | Function::Atan2, _) => None,
            (_, Unit::Radian) => huge_above::<Radians, E>(&self.plan),
            (_, Unit::Turn) => huge_above::<Turns, E>(&self.plan),
            (_, Unit::Degree) => huge_above::<Degrees, E>(&self.plan),
        }
    }

    /// By the slice loops, on a `set` that fuses if the choice does, and only then.
    /// Only atan2 reads the second argument.
    pub fn evaluate(self, set: InstructionSet, arguments: [&[f32]; 2], out: &mut [f32]) {
        Self::with_slot(|slot| slot.set(Some(self)));
        let run = match self.function {
            Function::Sin => self.forward::<Sine>(),
            Function::Cos => self.forward::<Cosine>(),
            Function::Tan => self.forward::<Tangent>(),
            _ => Self::run::<Inverse<E>>,
        };
        let source = self.estimates.map(|(_, source)| source);
        with_estimates(source, || with_instruction_set(set, || run(arguments, out)));
    }

    fn forward<F: Restore<1>>(&self) -> fn([&[f32]; 2], &mut [f32]) {
        match self.unit {
            Unit::Radian => Self::run::<Forward<F, Radians, E>>,
            Unit::Turn => Self::run::<Forward<F, Turns, E>>,
            Unit::Degree => Self::run::<Forward<F, Degrees, E>>,
        }
    }

    fn run<F: Algorithm<2, 1>>(arguments: [&[f32]; 2], out: &mut [f32]) {
        eval_all::<F, f32, _, 2, 1>(Apart::new(arguments, [out]));
    }

    /// Any precision that is computed in `E`.
    const TENTHS: u32 = if size_of::<E>() == 4 { 60 } else { 73 };

    #[inline(always)]
    fn with_slot<R>(work: impl FnOnce(&Slot<E>) -> R) -> R {
        CHOSEN.with(|(narrow, wide)| {
            let slots: [&dyn Any; 2] = [narrow, wide];
            let slot = slots[0].downcast_ref().or(slots[1].downcast_ref());
            work(slot.expect("`E` is `f32` or `f64`"))
        })
    }

    #[inline(always)]
    fn current() -> Self {
        Self::with_slot(Cell::get).expect("`evaluate` has set it")
    }
}

struct Forward<F, D, E>(PhantomData<(F, D, E)>);

impl<F: Restore<1>, D: Domain, E: Reducible> Algorithm<2, 1> for Forward<F, D, E> {
    const FACTS: Facts = Facts {
        slow_path: angle::slow_path::<D>(),
        ..Facts::plain(Choice::<E>::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x, _]: [V; 2]) -> [V; 1] {
        let Choice {
            plan, estimates, ..
        } = &Choice::current();
        match *estimates {
            Some((terms, _)) if const { V::FUSED && matches!(D::UNIT, Unit::Radian) } => {
                F::from_rest_by_estimates(angle::rest::<F, V, 1>(x, plan), plan, terms)
            }
            _ => angle::evaluate::<F, D, V, 1>(x, plan),
        }
    }

    fn evaluate_in_integers<B: Binary>(_: [B; 2]) -> [B; 1] {
        unreachable!("the hooks run on targets with a floating-point unit")
    }

    #[inline(always)]
    fn is_rare<V: Numbers>([x, _]: [V; 2]) -> bool {
        angle::is_huge(x, huge_above::<D, V::Element>(&Choice::current().plan))
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x, _]: [V; 2]) -> [V; 1] {
        let Choice {
            plan, estimates, ..
        } = &Choice::current();
        match *estimates {
            Some((terms, _)) if const { V::FUSED && matches!(D::UNIT, Unit::Radian) } => {
                F::from_rest_by_estimates(angle::rest_anywhere::<F, V, 1>(x, plan), plan, terms)
            }
            _ if Choice::<V::Element>::current().reduces_exactly => {
                F::from_rest(Rest::exactly(x, F::PERIOD), plan)
            }
            _ => angle::evaluate_anywhere::<F, D, V, 1>(x, plan),
        }
    }
}

struct Inverse<E>(PhantomData<E>);

impl<E: Reducible> Algorithm<2, 1> for Inverse<E> {
    const FACTS: Facts = Facts::plain(Choice::<E>::TENTHS);

    #[inline(always)]
    fn evaluate<V: Numbers>([a, b]: [V; 2]) -> [V; 1] {
        let choice = Choice::<V::Element>::current();
        let (p, form, unit) = (choice.plan.odd, choice.form, choice.unit);
        let plan = &InversePlan {
            p,
            form,
            fuses_reflection: choice.fuses_reflection,
        };
        if const { V::FUSED }
            && form == Form::Whole
            && let Some((terms, _)) = choice.estimates
        {
            return [match choice.function {
                Function::Asin => estimated_arcsine(a, p, unit, terms),
                Function::Acos => estimated_arccosine(a, p, unit, terms),
                _ => estimated_arctangent(a, p, unit, terms),
            }];
        }
        [match choice.function {
            Function::Asin => arcsine(a, plan, unit),
            Function::Acos => arccosine(a, plan, unit),
            Function::Atan => arctangent(a, plan, unit),
            _ => arctangent2(a, b, plan, unit),
        }]
    }

    fn evaluate_in_integers<B: Binary>(_: [B; 2]) -> [B; 1] {
        unreachable!("the hooks run on targets with a floating-point unit")
    }
}
