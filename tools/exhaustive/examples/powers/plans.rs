//! The entry points that between them run every plan of `f32`.

use tiered_trig::internals::powers::recipes;
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Digits, InstructionSet};

use crate::contract::Function;

type Call = fn(&[f32], &[f32], &mut [f32]);

pub struct Plan {
    pub tenths: u32,
    pub set: InstructionSet,
    call: Call,
}

impl Plan {
    pub fn run(&self, xs: &[f32], ys: &[f32]) -> Vec<f32> {
        let mut out = xs.to_vec();
        with_instruction_set(self.set, || (self.call)(xs, ys, &mut out));
        out
    }
}

macro_rules! tiers {
    ($name:ident(x): $($tenths:literal)*) => {
        (Function::$name, vec![$(($tenths, (|xs, _, out| {
            tiered_trig::$name::<Digits<$tenths>>::eval_slice(xs, out)
        }) as Call)),*])
    };
    ($name:ident(x, y): $($tenths:literal)*) => {
        (Function::$name, vec![$(($tenths, tiered_trig::$name::<Digits<$tenths>>::eval_slice as Call)),*])
    };
}

/// # Panics
///
/// If the crate has a plan whose finest precision is not listed here, or the processor lacks AVX2.
pub fn all() -> [(Function, Vec<Plan>); 9] {
    let sets = [InstructionSet::Sse2, InstructionSet::Avx2];
    assert!(
        sets.iter().all(|set| instruction_sets().contains(set)),
        "this needs SSE2 and AVX2"
    );
    let mut needed: Vec<_> = recipes()
        .into_iter()
        .filter(|recipe| recipe.result_bits == 32)
        .map(|recipe| (recipe.function, recipe.tenths, recipe.fused))
        .collect();
    // Hypot has no table, and only its arithmetic changes.
    needed.extend([
        ("Hypot", 60, false),
        ("Hypot", 73, false),
        ("Hypot", 72, true),
        ("Hypot", 73, true),
    ]);
    let listed = [
        tiers!(Exp(x): 21 35 48 50 56 60 66 73),
        tiers!(Exp2(x): 25 38 54 60 69 73),
        tiers!(Exp10(x): 21 35 47 49 50 55 60 66 73),
        tiers!(Ln(x): 23 33 41 44 59 60 68 73),
        tiers!(Log2(x): 23 33 41 45 60 68 73),
        tiers!(Log10(x): 23 33 41 44 55 60 68 73),
        tiers!(Tanh(x): 45 60 71 73),
        tiers!(Pow(x, y): 21 24 36 41 42 53 58 60 66 70 73),
        tiers!(Hypot(x, y): 60 72 73),
    ];
    listed.map(|(function, tiers)| {
        let own = needed
            .iter()
            .filter(|(name, ..)| *name == format!("{function:?}"));
        let plan = |&(name, tenths, fused): &(&str, u32, bool)| {
            let Some(&(_, call)) = tiers.iter().find(|tier| tier.0 == tenths) else {
                panic!("{name} has a plan that ends at Digits<{tenths}>: list it");
            };
            Plan {
                tenths,
                set: sets[usize::from(fused)],
                call,
            }
        };
        (function, own.map(plan).collect())
    })
}
