//! The plans of the functions that have tables and no angle, each with its formula written out.

use std::string::String;
use std::vec::Vec;

use super::traced::Traced;
use crate::algorithm::Numbers;
use crate::algorithm::{cbrt, exp_m1, ln_1p, log::logarithm, pow::power, tanh};
use crate::kernel::{
    exponential::{power_of_base, power_of_two},
    logarithm::Factored,
};
use crate::lanes::{Format, Hardware, Scalar};
use crate::plan::{self, Base, LogarithmPlan, Stored, Words};
use crate::precision::COARSEST;
use crate::reduce::Reducible;

/// One plan, at the finest precision that selects it.
pub struct Recipe {
    pub function: &'static str,
    pub tenths: u32,
    pub fused: bool,
    /// Whether it takes the shorter steps of an `f32` in `f64`.
    pub widened: bool,
    /// The width of its arithmetic.
    pub bits: usize,
    /// That of its results.
    pub result_bits: usize,
    /// The polynomial of a logarithm or of tanh. In two words, the low ones come last.
    pub odd: Vec<f64>,
    /// That of an exponential or a cube root.
    pub rising: Vec<f64>,
    /// How many terms of the logarithm are exact products.
    pub exact_terms: usize,
    pub trace: Vec<String>,
    /// Two arguments, and the result in scalars.
    pub samples: Vec<[f64; 3]>,
}

#[derive(Clone, Copy)]
enum Function {
    Exponential(Base),
    Logarithm(Base),
    Tanh,
    Pow,
    ExpM1,
    Ln1p,
    Cbrt,
}

const FUNCTIONS: [(&str, Function); 11] = [
    ("Exp", Function::Exponential(Base::E)),
    ("Exp2", Function::Exponential(Base::Two)),
    ("Exp10", Function::Exponential(Base::Ten)),
    ("Ln", Function::Logarithm(Base::E)),
    ("Log2", Function::Logarithm(Base::Two)),
    ("Log10", Function::Logarithm(Base::Ten)),
    ("Tanh", Function::Tanh),
    ("Pow", Function::Pow),
    ("ExpM1", Function::ExpM1),
    ("Ln1p", Function::Ln1p),
    ("Cbrt", Function::Cbrt),
];

impl Function {
    /// For results in the format `R`, and a positive normal x where there is a logarithm.
    fn evaluate<V: Numbers, R: Format>(self, allowed: f64, x: V, y: V) -> V {
        match self {
            Self::Exponential(base) => {
                let plan = base.exponential::<_, R>(allowed, V::FUSED, V::IS_WIDENED);
                match base {
                    Base::Two => power_of_two(x, None, &plan),
                    _ => power_of_base(x, &plan),
                }
            }
            Self::Logarithm(base) => {
                let plan = base.logarithm::<_, R>(allowed, V::FUSED);
                logarithm(Factored::of_normal(x), &plan)
            }
            Self::Tanh => tanh::hyperbolic_tangent(x, tanh::plan(allowed)),
            Self::ExpM1 => exp_m1::exp_m1(x, &exp_m1::plan(allowed, V::FUSED)),
            Self::Ln1p => ln_1p::logarithm_of_sum(x, &ln_1p::plan(allowed, V::FUSED)),
            Self::Cbrt => cbrt::cube_root(x, cbrt::plan(allowed)),
            Self::Pow => power(
                Factored::of_normal(x),
                y,
                &plan::power::<_, R>(allowed, V::IS_WIDENED),
            ),
        }
    }

    /// The fields `odd`, `rising` and `exact_terms`.
    fn tables<E: Reducible, R: Format>(
        self,
        allowed: f64,
        fused: bool,
        widened: bool,
    ) -> (Vec<E>, &'static [E], usize) {
        match self {
            Self::Exponential(base) => (
                Vec::new(),
                base.exponential::<E, R>(allowed, fused, widened).p,
                0,
            ),
            Self::Logarithm(base) => match base.logarithm::<E, R>(allowed, fused) {
                LogarithmPlan::Odd(p, _) | LogarithmPlan::Undivided(p, _) => (p.into(), &[], 0),
            },
            Self::Tanh => (tanh::plan(allowed).into(), &[], 0),
            Self::ExpM1 => (Vec::new(), exp_m1::plan(allowed, fused).p, 0),
            Self::Ln1p => (ln_1p::plan(allowed, fused).p.into(), &[], 0),
            Self::Cbrt => (Vec::new(), cbrt::plan(allowed), 0),
            Self::Pow => {
                let plan = plan::power::<E, R>(allowed, widened);
                match plan.logarithm {
                    Words::One(p) => (p.into(), plan.exponential.p, 0),
                    Words::Two(table, exact_cube) => {
                        let ([c1, low1], [c3, low3]) = (table.linear, table.cubic);
                        let odd = [&[c1, c3], table.higher, &[low1, low3]].concat();
                        (odd, plan.exponential.p, 1 + usize::from(exact_cube))
                    }
                }
            }
        }
    }
}

fn recipes_in<
    E: Reducible + Hardware,
    R: Format + Stored,
    const FUSED: bool,
    const WIDENED: bool,
>(
    tiers: impl DoubleEndedIterator<Item = u32> + Clone,
    recipes: &mut Vec<Recipe>,
) {
    for (name, function) in FUNCTIONS {
        for tenths in tiers.clone().rev() {
            let allowed = plan::allowed::<R, E>(tenths);
            let trace = Traced::<FUSED, E, WIDENED>::record(|x, y| {
                function.evaluate::<_, R>(allowed, x, y)
            });
            if recipes.last().is_some_and(|finer| finer.trace == trace) {
                continue;
            }
            let (odd, rising, exact_terms) = function.tables::<E, R>(allowed, FUSED, WIDENED);
            let sample = |n: u32| {
                let [x, y] =
                    [0.0371 * f64::from(n * n), 9.7 - 1.3 * f64::from(n)].map(E::from_constant);
                let result =
                    function.evaluate::<_, R>(allowed, Scalar::<E, FUSED, WIDENED>(x), Scalar(y));
                [x, y, result.0].map(E::into)
            };
            recipes.push(Recipe {
                function: name,
                tenths,
                fused: FUSED,
                widened: WIDENED,
                bits: 8 * size_of::<E>(),
                result_bits: 8 * size_of::<R>(),
                odd: odd.into_iter().map(E::into).collect(),
                rising: rising.iter().map(|&c| c.into()).collect(),
                exact_terms,
                trace,
                samples: (1..16).map(sample).collect(),
            });
        }
    }
}

/// All that any precision selects.
pub fn recipes() -> Vec<Recipe> {
    fn add<const FUSED: bool>(all: &mut Vec<Recipe>) {
        let above = f32::WIDENS_ABOVE + 1..=f32::FINEST_TENTHS;
        recipes_in::<f32, f32, FUSED, false>(COARSEST..=f32::WIDENS_ABOVE, all);
        recipes_in::<f64, f32, FUSED, false>(above.clone(), all);
        recipes_in::<f64, f32, FUSED, true>(above, all);
        recipes_in::<f64, f64, FUSED, false>(COARSEST..=f64::FINEST_TENTHS, all);
    }
    let mut all = Vec::new();
    add::<false>(&mut all);
    add::<true>(&mut all);
    // One `f32` on x86 may be widened at any precision.
    recipes_in::<f64, f32, false, true>(COARSEST..=f32::WIDENS_ABOVE, &mut all);
    all
}
