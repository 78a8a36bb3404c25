//! The instances under test.

use kit::{Entry, Function, Unit, entries};
use tiered_trig::internals::{Circular, Inverse, Means, Reduction, Tabulated};
use tiered_trig::{Degrees, Digits, Domain, Precision, Radians, Real, Turns, Within};
use twofloat::TwoFloat;

/// One result of one function.
#[derive(Clone, Copy, Debug)]
pub struct Routine {
    pub function: Function,
    pub unit: Unit,
    pub tenths: u32,
    /// The promise of `Within`.
    pub reach: f64,
    call: fn(TwoFloat, TwoFloat) -> [TwoFloat; 2],
    result: usize,
}

impl Routine {
    pub fn eval(&self, first: TwoFloat, second: TwoFloat) -> TwoFloat {
        (self.call)(first, second)[self.result]
    }
}

fn of<F: Entry, P: Precision, D: Domain>() -> Vec<Routine> {
    let reach = D::REDUCTION
        .promised()
        .filter(|_| F::FUNCTION.takes_angle());
    let routine = |(result, &function)| Routine {
        function,
        unit: Unit::of::<D>(),
        tenths: P::TENTHS,
        reach: reach.unwrap_or(f64::INFINITY),
        call: F::eval::<P, D, TwoFloat>,
        result,
    };
    F::FUNCTION
        .results()
        .iter()
        .enumerate()
        .map(routine)
        .collect()
}

/// A function in radians at each of a list of precisions.
macro_rules! ladder {
    ($function:ident: $($tenths:literal)*) => {
        [$(of::<entries::$function, Digits<$tenths>, Radians>()),*].concat()
    };
}

/// Every table, at the highest precision that selects it.
fn every_table() -> Vec<Routine> {
    [
        ladder!(Sin: 37 58 81 105 131 157 185 213 236),
        ladder!(Cos: 30 50 72 95 120 146 173 201 230 236),
        ladder!(Tan: 25 50 77 105 135 166 198 232 236),
        ladder!(Asin: 20 29 37 45 54 62 70 77 85 93 101 109 117 125 132 140 148 156
            163 171 179 187 195 202 210 218 225 233 236),
        ladder!(Acos: 21 32 41 50 59 68 77 85 93 102 110 118 126 134 142 150 158 167
            175 182 190 198 206 214 222 230 236),
        ladder!(Atan: 28 45 61 76 91 106 120 135 149 164 178 193 207 221 236),
        ladder!(Atan2: 28 45 61 76 91 106 120 135 149 164 178 193 207 221 236),
    ]
    .concat()
}

fn every_domain<P: Precision>() -> Vec<Routine> {
    let routines = kit::each!(trigonometry, F => [
        of::<F, P, Radians>(), of::<F, P, Turns>(), of::<F, P, Degrees>(),
        of::<F, P, Within<1>>(), of::<F, P, Within<{ u32::MAX }>>(),
    ]);
    routines.concat().concat()
}

pub fn companions() -> Vec<Routine> {
    fn at<F: Entry, P: Precision>() -> Vec<Routine> {
        [
            of::<F, P, Radians>(),
            of::<F, P, Turns>(),
            of::<F, P, Degrees>(),
            of::<F, P, Within<7>>(),
        ]
        .concat()
    }
    fn in_a_slice<F: Entry>() -> Vec<Routine> {
        let call = |x, _| {
            let mut xs = [x; 2];
            F::in_place::<Digits<202>, Radians, _>([&[]; 2], [&mut xs, &mut []]);
            xs
        };
        vec![Routine {
            call,
            result: 1,
            ..of::<F, Digits<202>, Radians>()[0]
        }]
    }
    let routines = kit::each!(companions, F => [at::<F, Digits<157>>(), at::<F, Digits<236>>(), in_a_slice::<F>()]);
    routines.concat().concat()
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
    let (tables, allowed) = (T::Format::TABLES, kit::max_error(tenths));
    let circular = |function| {
        tables
            .circular(function, allowed, Reduction::SplitThenExact, false)
            .cost()
    };
    let inverse = |function: Inverse| function.plan::<T::Format>(tenths, Means::Unfused).p.len();
    match function {
        Function::Sin => circular(Circular::Sin),
        Function::Cos => circular(Circular::Cos),
        Function::Tan => circular(Circular::Tan),
        Function::Asin => inverse(Inverse::Asin),
        Function::Acos => inverse(Inverse::Acos),
        Function::Atan => inverse(Inverse::Atan),
        Function::Atan2 => inverse(Inverse::Atan2),
        _ => unreachable!("{function:?} has no table of its own"),
    }
}

#[test]
fn the_ladders_list_every_table() {
    for ladder in kit::nonempty(every_table().chunk_by(|a, b| a.function == b.function)) {
        let function = ladder[0].function;
        let terms = |tenths| terms::<TwoFloat>(function, tenths);
        let tops: Vec<_> = (20..=236)
            .filter(|&n| n == 236 || terms(n) != terms(n + 1))
            .collect();
        assert_eq!(
            ladder
                .iter()
                .map(|routine| routine.tenths)
                .collect::<Vec<_>>(),
            tops,
            "{function:?}"
        );
    }
}
