//! The instances under test.

use tiered_trig::internals::{Circular, Inverse, Means, Reduction, Tabulated};
pub use tiered_trig::internals::{Unit, choice::Function};
use tiered_trig::{
    Acos, Asin, Atan, Atan2, Cos, Degrees, Digits, Domain, Precision, Radians, Real, Sin, SinCos,
    Tan, Turns, Within,
};
use twofloat::TwoFloat;

use Function as F;

#[derive(Clone, Copy, Debug)]
pub struct Routine {
    pub function: Function,
    pub unit: Unit,
    pub tenths: u32,
    /// The promise of `Within`.
    pub reach: f64,
    /// Only `Atan2` reads the second operand.
    pub eval: fn(TwoFloat, TwoFloat) -> TwoFloat,
}

/// A function in radians at each of a list of precisions, which must be literals.
macro_rules! ladder {
    ($function:ident $parameters:tt $operands:tt: $($tenths:literal)*) => {
        [$(Routine {
            function: F::$function,
            unit: Unit::Radian,
            tenths: $tenths,
            reach: f64::INFINITY,
            eval: |a, b| {
                let $parameters = (a, b);
                $function::<Digits<$tenths>>::eval $operands
            },
        }),*][..]
    };
}

/// Every table, at the highest precision that selects it.
fn every_table() -> Vec<Routine> {
    [
        &ladder!(Sin (x, _) (x): 37 58 81 105 131 157 185 213 236),
        &ladder!(Cos (x, _) (x): 30 50 72 95 120 146 173 201 230 236),
        &ladder!(Tan (x, _) (x): 25 50 77 105 135 166 198 232 236),
        &ladder!(Asin (x, _) (x): 20 29 37 45 54 62 70 77 85 93 101 109 117 125 132 140 148 156
            163 171 179 187 195 202 210 218 225 233 236),
        &ladder!(Acos (x, _) (x): 21 32 41 50 59 68 77 85 93 102 110 118 126 134 142 150 158 167
            175 182 190 198 206 214 222 230 236),
        &ladder!(Atan (x, _) (x): 28 45 61 76 91 106 120 135 149 164 178 193 207 221 236),
        &ladder!(Atan2 (y, x) (y, x): 28 45 61 76 91 106 120 135 149 164 178 193 207 221 236),
    ]
    .concat()
}

fn every_function<P: Precision, D: Domain>(unit: Unit, reach: f64) -> [Routine; 9] {
    let routine = |function, reach, eval| Routine {
        function,
        unit,
        tenths: P::TENTHS,
        reach,
        eval,
    };
    [
        routine(F::Sin, reach, |x, _| Sin::<P, D>::eval(x)),
        routine(F::Cos, reach, |x, _| Cos::<P, D>::eval(x)),
        routine(F::Sin, reach, |x, _| SinCos::<P, D>::eval(x).0),
        routine(F::Cos, reach, |x, _| SinCos::<P, D>::eval(x).1),
        routine(F::Tan, reach, |x, _| Tan::<P, D>::eval(x)),
        routine(F::Asin, f64::INFINITY, |x, _| Asin::<P, D>::eval(x)),
        routine(F::Acos, f64::INFINITY, |x, _| Acos::<P, D>::eval(x)),
        routine(F::Atan, f64::INFINITY, |x, _| Atan::<P, D>::eval(x)),
        routine(F::Atan2, f64::INFINITY, |y, x| Atan2::<P, D>::eval(y, x)),
    ]
}

fn every_domain<P: Precision>() -> Vec<Routine> {
    [
        every_function::<P, Radians>(Unit::Radian, f64::INFINITY),
        every_function::<P, Turns>(Unit::Turn, f64::INFINITY),
        every_function::<P, Degrees>(Unit::Degree, f64::INFINITY),
        every_function::<P, Within<1>>(Unit::Radian, 1.0),
        every_function::<P, Within<{ u32::MAX }>>(Unit::Radian, u32::MAX.into()),
    ]
    .concat()
}

pub fn all() -> Vec<Routine> {
    [
        every_table(),
        every_domain::<Digits<20>>(),
        every_domain::<Digits<236>>(),
    ]
    .concat()
}

/// The number of coefficients, which tells the tables of one function apart.
fn terms<T: Real>(function: Function, tenths: u32) -> usize {
    let (tables, allowed) = (T::Format::TABLES, 10_f64.powf(-f64::from(tenths) / 10.0));
    let circular = |function| {
        tables
            .circular(function, allowed, Reduction::SplitThenExact, false)
            .cost()
    };
    let inverse = |function: Inverse| function.plan::<T::Format>(tenths, Means::Unfused).p.len();
    match function {
        F::Sin => circular(Circular::Sin),
        F::Cos => circular(Circular::Cos),
        F::Tan => circular(Circular::Tan),
        F::Asin => inverse(Inverse::Asin),
        F::Acos => inverse(Inverse::Acos),
        F::Atan => inverse(Inverse::Atan),
        F::Atan2 => inverse(Inverse::Atan2),
    }
}

#[test]
fn the_ladders_list_every_table() {
    for function in [F::Sin, F::Cos, F::Tan, F::Asin, F::Acos, F::Atan, F::Atan2] {
        let terms = |tenths| terms::<TwoFloat>(function, tenths);
        let tops: Vec<_> = (20..=236)
            .filter(|&n| n == 236 || terms(n) != terms(n + 1))
            .collect();
        let ladder = every_table()
            .into_iter()
            .filter(|routine| routine.function == function);
        assert_eq!(
            ladder.map(|routine| routine.tenths).collect::<Vec<_>>(),
            tops,
            "{function:?}"
        );
    }
}
