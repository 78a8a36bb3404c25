//! The entry points under test, as function pointers.

use std::fmt;

use tiered_trig::internals::{instruction_sets, integer, with_instruction_set};
use tiered_trig::{
    Degrees, Digits, Domain, InstructionSet, Precision, Radians, Real, Sinc, Turns, Within, Wrap,
};
use twofloat::TwoFloat;

use crate::cases::{Function, Unit};

pub trait Number: Real {
    fn narrow(x: TwoFloat) -> Self;
    fn widen(self) -> TwoFloat;
}

impl Number for f32 {
    fn narrow(x: TwoFloat) -> Self {
        x.hi() as f32
    }

    fn widen(self) -> TwoFloat {
        f64::from(self).into()
    }
}

impl Number for f64 {
    fn narrow(x: TwoFloat) -> Self {
        x.hi()
    }

    fn widen(self) -> TwoFloat {
        self.into()
    }
}

impl Number for TwoFloat {
    fn narrow(x: TwoFloat) -> Self {
        x
    }

    fn widen(self) -> TwoFloat {
        self
    }
}

pub trait Described: Domain {
    const ITS_UNIT: Unit = Unit::Radians;
    const REACH: f64 = f64::INFINITY;
}

impl Described for Radians {}

impl Described for Turns {
    const ITS_UNIT: Unit = Unit::Turns;
}

impl Described for Degrees {
    const ITS_UNIT: Unit = Unit::Degrees;
}

impl<const N: u32> Described for Within<N> {
    const REACH: f64 = N as f64;
}

pub struct Subject<T> {
    function: Function,
    operand: &'static str,
    pub tenths: u32,
    unit: Unit,
    reach: f64,
    set: InstructionSet,
    in_place: fn(&mut [T]),
}

impl<T> Subject<T> {
    pub fn takes(&self, x: TwoFloat) -> bool {
        x.hi().is_nan() || self.reach.is_infinite() || x <= self.reach
    }

    pub fn apply(&self, xs: &mut [T]) {
        with_instruction_set(self.set, || (self.in_place)(xs));
    }
}

impl<T: Number> Subject<T> {
    pub fn run(&self, xs: &[TwoFloat]) -> Vec<TwoFloat> {
        let mut xs: Vec<T> = xs.iter().map(|&x| T::narrow(x)).collect();
        self.apply(&mut xs);
        xs.into_iter().map(T::widen).collect()
    }
}

impl<T> fmt::Display for Subject<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            function,
            operand,
            tenths,
            unit,
            reach,
            set,
            ..
        } = self;
        write!(
            f,
            "{function:?}<{tenths}, {unit:?} to {reach}> on {operand} ({set})"
        )
    }
}

/// `Wrap` and `Sinc` on one kind of operand, on each of `sets`.
fn both<P: Precision, D: Described, T>(
    operand: &'static str,
    sets: &[InstructionSet],
    [wrap, sinc]: [fn(&mut [T]); 2],
) -> Vec<Subject<T>> {
    let subject = |function, in_place, set| Subject {
        function,
        operand,
        tenths: P::TENTHS,
        unit: D::ITS_UNIT,
        reach: D::REACH,
        set,
        in_place,
    };
    let on = |&set| {
        [
            subject(Function::Wrap, wrap, set),
            subject(Function::Sinc, sinc, set),
        ]
    };
    sets.iter().flat_map(on).collect()
}

fn each<T: Copy>(xs: &mut [T], function: fn(T) -> T) {
    xs.iter_mut().for_each(|x| *x = function(*x));
}

fn scalars<P: Precision, D: Described, T: Real>() -> Vec<Subject<T>> {
    let calls: [fn(&mut [T]); 2] = [
        |xs| each(xs, Wrap::<P, D>::eval),
        |xs| each(xs, Sinc::<P, D>::eval),
    ];
    both::<P, D, T>("scalars", &[InstructionSet::Scalar], calls)
}

/// As a chip with no floating-point unit computes them.
fn integers<P: Precision, D: Described, T: integer::Binary>() -> Vec<Subject<T>> {
    let calls: [fn(&mut [T]); 2] = [
        |xs| each(xs, integer::wrap::<D, T>),
        |xs| each(xs, integer::sinc::<P, D, T>),
    ];
    both::<P, D, T>("integers", &[InstructionSet::Scalar], calls)
}

fn slices<P: Precision, D: Described, T: Real>() -> Vec<Subject<T>> {
    let calls = [Wrap::<P, D>::eval_in_place, Sinc::<P, D>::eval_in_place];
    both::<P, D, T>("slices", &instruction_sets(), calls)
}

/// `$subjects` in each of the domains at each of the precisions.
macro_rules! grid {
    ($subjects:ident, $domains:tt, $($tenths:literal)*) => {
        [$(grid!(@ $subjects, $domains, $tenths)),*].into_iter().flatten()
    };
    (@ $subjects:ident, [$($domain:ty),*], $tenths:literal) => {
        [$($subjects::<Digits<$tenths>, $domain, _>()),*].into_iter().flatten().collect::<Vec<_>>()
    };
}

pub fn singles() -> Vec<Subject<f32>> {
    let subjects = grid!(scalars, [Radians, Turns, Degrees, Within<7>], 32 52 60 73)
        .chain(grid!(integers, [Radians, Turns, Degrees], 34 54 60 72 73))
        .chain(grid!(slices, [Radians], 52));
    #[cfg(feature = "_full-tests")]
    let subjects = subjects.chain(full::singles());
    subjects.collect()
}

pub fn doubles() -> Vec<Subject<f64>> {
    let subjects = grid!(scalars, [Radians, Turns, Degrees, Within<7>], 73 121 147)
        .chain(grid!(integers, [Radians, Turns, Degrees], 34 54 75 103 130 147));
    #[cfg(feature = "_full-tests")]
    let subjects = subjects.chain(full::doubles());
    subjects.collect()
}

pub fn two_floats() -> Vec<Subject<TwoFloat>> {
    grid!(scalars, [Radians, Turns, Degrees, Within<7>], 157 236)
        .chain(grid!(slices, [Radians], 202))
        .collect()
}

pub fn select<T>(mut subjects: Vec<Subject<T>>, function: Function, unit: Unit) -> Vec<Subject<T>> {
    subjects.retain(|subject| (subject.function, subject.unit) == (function, unit));
    subjects
}

/// What is slow to compile. Each precision is about the finest that some table or split serves.
#[cfg(feature = "_full-tests")]
mod full {
    use tiered_trig::fearless_simd::{Level, SimdBase, dispatch, f32x8};
    use tiered_trig::map;

    use super::*;

    /// `N` at a time, padded with zeros.
    fn in_groups<T: Real, const N: usize>(xs: &mut [T], function: impl Fn([T; N]) -> [T; N]) {
        for chunk in xs.chunks_mut(N) {
            let group = std::array::from_fn(|at| chunk.get(at).copied().unwrap_or_default());
            chunk.copy_from_slice(&function(group)[..chunk.len()]);
        }
    }

    /// Subjects for a kind of operand: `$body`, with `F` as each function in turn.
    macro_rules! operand {
        ($name:literal, $sets:expr, $p:ty, $d:ty, |$xs:ident| $body:expr) => {{
            let wrap = |$xs: &mut [_]| {
                type F = Wrap<$p, $d>;
                $body
            };
            let sinc = |$xs: &mut [_]| {
                type F = Sinc<$p, $d>;
                $body
            };
            both::<$p, $d, _>($name, $sets, [wrap, sinc])
        }};
    }

    pub fn singles() -> impl Iterator<Item = Subject<f32>> {
        let (baseline, sets) = (&[InstructionSet::Scalar], &instruction_sets());
        let operands = [
            operand!("arrays", baseline, Digits<60>, Radians, |xs| {
                in_groups::<f32, 5>(xs, F::eval)
            }),
            operand!("`wide`", baseline, Digits<52>, Degrees, |xs| {
                in_groups(xs, |x| F::eval(wide::f32x8::from(x)).to_array())
            }),
            operand!("`fearless_simd`", baseline, Digits<52>, Turns, |xs| {
                in_groups::<f32, 8>(
                    xs,
                    |x| dispatch!(Level::new(), isa => F::eval(f32x8::from_slice(isa, &x)).into()),
                )
            }),
            operand!("`map!`", sets, Digits<32>, Radians, |xs| {
                let xs: &mut [f32] = xs;
                map!(xs, |x| F::eval(x))
            }),
        ];
        grid!(scalars, [Radians, Within<3>, Within<256>, Within<65536>], 20 27 30 37 45 57 60 61 73)
            .chain(grid!(slices, [Turns, Degrees, Within<65536>], 60))
            .chain(grid!(slices, [Radians], 73))
            .chain(operands.into_iter().flatten())
    }

    pub fn doubles() -> impl Iterator<Item = Subject<f64>> {
        let arrays = operand!(
            "arrays",
            &[InstructionSet::Scalar],
            Digits<121>,
            Degrees,
            |xs| in_groups::<f64, 3>(xs, F::eval)
        );
        grid!(scalars, [Radians, Turns, Within<16>, Within<{ u32::MAX }>],
            37 58 60 81 91 105 115 131 145 147)
        .chain(grid!(slices, [Radians, Turns, Degrees], 147))
        .chain(arrays)
    }
}
