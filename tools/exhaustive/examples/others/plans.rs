//! The entry points that between them run every plan of `f32`.

use std::fmt;

use kit::call::{ScalarCall, each};
use kit::{Entry, Function, Group, SliceCall, Unit, nonempty};
use tiered_trig::fearless_simd::{Level, f32x4, f32x8, prelude::*};
use tiered_trig::internals::powers::recipes;
use tiered_trig::{Degrees, Digits, Domain, Operand, Precision, Radians, Turns, Within};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    /// Vectors of SSE2.
    Unfused,
    /// Vectors of AVX2.
    Fused,
    /// They fuse if the build's target does.
    Scalars,
    /// Unfused scalars in `f64`, as on x86 where that is quicker.
    Widened,
    Integers,
}

#[derive(Clone, Copy)]
enum Call {
    Scalar(ScalarCall<f32>),
    Vectors(SliceCall<f32>),
}

#[derive(Clone, Copy)]
pub struct Plan {
    pub function: Function,
    pub unit: Unit,
    pub way: Way,
    /// The finest precision that selects it.
    pub tenths: u32,
    /// The promise of `Within`.
    pub reach: f32,
    call: Call,
}

impl Plan {
    const fn new<F: Entry, P: Precision, D: Domain>(way: Way, call: Call) -> Self {
        Self {
            function: F::FUNCTION,
            unit: Unit::of::<D>(),
            way,
            tenths: P::TENTHS,
            reach: match D::REDUCTION.promised() {
                Some(reach) => reach as f32,
                None => f32::INFINITY,
            },
            call,
        }
    }

    /// Vectors need a multiple of eight arguments.
    pub fn run(&self, xs: &[f32], ys: &[f32]) -> Vec<f32> {
        let [mut out, mut again] = [(); 2].map(|()| vec![f32::NAN; xs.len()]);
        match self.call {
            Call::Scalar(call) => each(call, [xs, ys], [&mut out, &mut again]),
            Call::Vectors(call) => call([xs, ys], [&mut out, &mut again]),
        }
        out
    }

    /// Whether it runs the same code as `other`, as far as its reach, judged by a sample of results.
    /// `Digits<60>` is the finest with no allowance for rounding, so nothing finer stands in for it.
    fn repeats(&self, other: &Self) -> bool {
        let (Call::Scalar(own), Call::Scalar(others)) = (self.call, other.call) else {
            return false;
        };
        let kind = |plan: &Self| {
            (
                plan.unit,
                plan.way,
                plan.reach.is_finite(),
                plan.tenths > 60,
            )
        };
        let samples = (0x3c00_0000..self.reach.min(1e10).to_bits()).step_by(4099);
        let agree = |x| own(x, 0.7)[0].to_bits() == others(x, 0.7)[0].to_bits();
        kind(self) == kind(other)
            && self.tenths <= other.tenths
            && self.reach <= other.reach
            && samples.map(f32::from_bits).all(agree)
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}<{}>, {:?}", self.function, self.tenths, self.way)?;
        match self.function.takes_angle() {
            true => write!(f, ", {:?} to {}", self.unit, self.reach),
            false => Ok(()),
        }
    }
}

/// Slices run the same steps, and take ten times as long to compile.
#[inline(always)]
fn in_vectors<F: Entry, P: Precision, S: Simd, V: SimdFloat<S, Element = f32> + Operand>(
    isa: Option<S>,
    [xs, ys]: [&[f32]; 2],
    [out, _]: [&mut [f32]; 2],
) {
    let isa = isa.expect("a processor with AVX2");
    let arguments = xs.chunks_exact(V::LEN).zip(ys.chunks_exact(V::LEN));
    for ((x, y), out) in arguments.zip(out.chunks_exact_mut(V::LEN)) {
        F::eval::<P, Radians, V>(V::from_slice(isa, x), V::from_slice(isa, y))[0].store_slice(out);
    }
}

const fn vectors<F: Entry, P: Precision>() -> [Plan; 2] {
    let unfused =
        Call::Vectors(|xs, out| in_vectors::<F, P, _, f32x4<_>>(Level::new().as_sse2(), xs, out));
    let fused =
        Call::Vectors(|xs, out| in_vectors::<F, P, _, f32x8<_>>(Level::new().as_avx2(), xs, out));
    [
        Plan::new::<F, P, Radians>(Way::Unfused, unfused),
        Plan::new::<F, P, Radians>(Way::Fused, fused),
    ]
}

const fn scalars<F: Entry, P: Precision, D: Domain>() -> Plan {
    Plan::new::<F, P, D>(Way::Scalars, Call::Scalar(F::eval::<P, D, f32>))
}

const fn widened<F: Entry, P: Precision, D: Domain>() -> Plan {
    let call = |x: f32, y: f32| {
        F::computed::<P, D, f32, f64, false, false>(x.into(), y.into()).map(|y| y as f32)
    };
    Plan::new::<F, P, D>(Way::Widened, Call::Scalar(call))
}

const fn integers<F: Entry, P: Precision, D: Domain>() -> Plan {
    Plan::new::<F, P, D>(Way::Integers, Call::Scalar(F::in_integers::<P, D, f32>))
}

/// The precisions that each function's entry lists as its `plans`.
macro_rules! listed {
    (() $($Name:ident $name:ident $arguments:tt $results:tt $std:tt [[$($tenths:literal)+]])*) => {
        &[$($(vectors::<kit::entries::$Name, Digits<$tenths>>(),)+)*]
    };
}

/// At every precision of `f32`, the finest first, in each of the domains.
macro_rules! every {
    ($group:ident, $way:ident, $($domain:ty),+) => {
        const { &[$(kit::each!($group, F => every!(@ $way, F, $domain;
            73 72 71 70 69 68 67 66 65 64 63 62 61 60 59 58 57 56 55 54 53 52 51 50 49 48 47
            46 45 44 43 42 41 40 39 38 37 36 35 34 33 32 31 30 29 28 27 26 25 24 23 22 21 20
        ))),+] }.as_flattened().as_flattened()
    };
    (@ $way:ident, $F:ty, $domain:ty; $($tenths:literal)+) => {
        [$($way::<$F, Digits<$tenths>, $domain>()),+]
    };
}

const VECTORS: &[[Plan; 2]] = kit::functions!(reals, listed!());

/// `Within` has the reach of each split of π, and twice that for `Wrap`.
const SCALARS: [&[Plan]; 8] = [
    every!(Exp, widened, Radians),
    every!(Exp10, widened, Radians),
    every!(Pow, widened, Radians),
    every!(Sinc, widened, Radians, Turns, Degrees, Within<1>),
    every!(reals, scalars, Radians),
    every!(reals, integers, Radians),
    every!(companions, integers, Radians, Turns, Degrees),
    every! {
        companions, scalars, Radians, Turns, Degrees, Within<65536>, Within<32768>, Within<16384>,
        Within<512>, Within<256>, Within<16>, Within<8>, Within<3>, Within<1>
    },
];

/// # Panics
///
/// If the crate has a plan whose finest precision the function's entry does not list.
pub fn of(function: Function) -> Vec<Plan> {
    let is_own = |plan: &&Plan| plan.function == function;
    let mut plans = Vec::from_iter(VECTORS.as_flattened().iter().filter(is_own).copied());
    let mut needed = recipes();
    needed.retain(|recipe| recipe.result_bits == 32 && recipe.function == format!("{function:?}"));
    // Above `Digits<60>` vectors are widened, and up to that they are not.
    needed.retain(|recipe| recipe.widened == (recipe.tenths > 60));
    // A function with no table has no recipe, and runs all that it lists.
    if !needed.is_empty() {
        let key = |plan: &&Plan| (plan.tenths, plan.way == Way::Fused);
        let find = |(tenths, fused)| match plans.iter().find(|plan| key(plan) == (tenths, fused)) {
            Some(&plan) => plan,
            None => panic!("{function:?} has a plan that ends at Digits<{tenths}>: list it"),
        };
        plans = needed
            .iter()
            .map(|recipe| find((recipe.tenths, recipe.fused)))
            .collect();
    }
    assert!(!plans.is_empty() || function.group() == Group::Companions);
    for plan in nonempty(SCALARS.into_iter().flatten().filter(is_own)) {
        if !plans.iter().any(|finer| plan.repeats(finer)) {
            plans.push(*plan);
        }
    }
    plans
}
