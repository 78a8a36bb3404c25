//! Every routine in an audio host: exception flags, subnormal steps and flush-to-zero.

#[path = "../flags/flushed.rs"]
mod flushed;
#[path = "../flags/unit.rs"]
mod unit;

use std::hint::black_box;

use rstest::rstest;

use self::flushed::small_pairs;
use self::unit::{MODES, SUBNORMAL, TRAPS, raised_by};
use crate::routine::{Pair, Path, Routine};
use crate::terms::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use crate::terms::Width::{self, F32, F64};
use crate::terms::{Unit, same};
use crate::{catalogue, closest, coverage};

fn routines(function: Function, width: Width) -> impl Iterator<Item = Routine> {
    let all = [catalogue::named(), coverage::routines()]
        .concat()
        .into_iter();
    all.filter(move |Routine { name, .. }| (name.function, name.width) == (function, width))
        .filter(|routine| routine.name.path != Path::Integers)
        .flat_map(Routine::on_each_set)
}

/// One number in each binade from `least` up.
fn binades(width: Width, least: f64) -> Vec<f64> {
    let powers = std::iter::successors(Some(least), |power| Some(2.0 * power));
    let fractions = [1.0, 1.37, 1.999].into_iter().cycle();
    let powers = powers.take_while(|&power| power < width.greatest());
    powers
        .zip(fractions)
        .map(|(power, fraction)| width.round(power * fraction))
        .collect()
}

/// Zero, every binade, and the arguments that leave the least rest. In rising order.
fn arguments(function: Function, width: Width, unit: Unit, least: f64) -> Vec<Pair> {
    let mut xs = binades(width, least);
    let eighths = (0..=9).map(|count| width.round(f64::from(count) * unit.turn() / 8.0));
    xs.extend(
        eighths
            .chain([1.0])
            .flat_map(|x| [x, width.next_up(x).max(least)]),
    );
    if function.circular().is_some() && unit == Unit::Radians {
        xs.extend(
            closest::to_right_angles(width)
                .into_iter()
                .filter(|&x| x < 1e10),
        );
    }
    xs.sort_by(f64::total_cmp);
    if function != Atan2 {
        let signs = [1.0, -1.0, -1.0, 1.0].into_iter().cycle();
        return xs
            .iter()
            .zip(signs)
            .map(|(x, sign)| [x * sign, 0.0])
            .collect();
    }
    // Every binade stands against 1, and a sample of them against the others.
    let others =
        [0.0, least, width.round(1e-5), width.greatest()].map(|other| (other, xs.len() / 100));
    let mut pairs = Vec::new();
    for (other, step) in [(1.0, 1)].into_iter().chain(others) {
        let near_the_ends = xs[..20].iter().chain(&xs[xs.len() - 4..]);
        for (at, &x) in xs.iter().step_by(step).chain(near_the_ends).enumerate() {
            pairs.extend([[x, other], [[x, -other], [other, x]][at % 2]]);
        }
    }
    pairs
}

fn columns(routine: &Routine, arguments: &[Pair]) -> (Vec<f64>, Vec<f64>) {
    let admitted = arguments.iter().filter(|pair| routine.admits(pair[0]));
    admitted.map(|&[a, b]| (a, b)).unzip()
}

/// Whether the contract lets these arguments raise a flag.
fn is_excused(routine: &Routine, [a, b]: Pair, result: f64) -> bool {
    let least = routine.name.width.least_normal();
    let has_underflowed = result.abs() < least
        && a != 0.0
        && (result != 0.0 || routine.name.function == Atan2 && a.abs() < b);
    has_underflowed || !result.is_finite()
}

#[rstest]
fn ordinary_arguments_raise_no_flag_and_have_no_subnormal_step(
    #[values(Sin, Cos, SinCos, Tan, Asin, Acos, Atan, Atan2)] function: Function,
    #[values(F32, F64)] width: Width,
) {
    let by_unit = Unit::ALL.map(|unit| arguments(function, width, unit, width.least_normal()));
    for routine in routines(function, width) {
        let (firsts, seconds) = columns(&routine, &by_unit[routine.name.unit as usize]);
        let [results, _] = routine.evaluate(&firsts, &seconds);
        let ordinary = (0..firsts.len())
            .filter(|&at| !is_excused(&routine, [firsts[at], seconds[at]], results[at]));
        let (firsts, seconds): (Vec<f64>, Vec<f64>) =
            ordinary.map(|at| (firsts[at], seconds[at])).unzip();
        let flags = |from: usize, len: usize| {
            raised_by(|| routine.evaluate(&firsts[from..][..len], &seconds[from..][..len])).0
        };
        if flags(0, firsts.len()) != 0 {
            let at = (0..firsts.len()).find(|&at| flags(at, 1) != 0).unwrap_or(0);
            panic!(
                "{routine} of {:e}, {:e} raises {:#x}",
                firsts[at],
                seconds[at],
                flags(at, 1)
            );
        }
        for len in (1..=17).filter(|&len| routine.takes_slices() && len < firsts.len() / 2) {
            assert_eq!(
                flags(firsts.len() / 4, len),
                0,
                "{routine}: the padding of {len}"
            );
        }
    }
}

/// The usual results are held to the contract by the sweeps.
#[rstest]
fn no_mode_changes_more_than_subnormal_arguments_and_results(
    #[values(Sin, Cos, SinCos, Tan, Asin, Acos, Atan, Atan2)] function: Function,
    #[values(F32, F64)] width: Width,
) {
    let least = width.least_normal();
    let flush = |x: &f64| {
        if x.abs() < least {
            0_f64.copysign(*x)
        } else {
            *x
        }
    };
    let small: Vec<Pair> = match width {
        F32 => small_pairs::<f32>()
            .iter()
            .map(|pair| pair.map(f64::from))
            .collect(),
        F64 => small_pairs(),
    };
    let by_unit = Unit::ALL.map(|unit| {
        // Far from the ends of the format, a sample is enough.
        let is_near_an_end = |x: &f64| *x != 0.0 && x.abs() < least * 1e4 || x.abs() > 1e-4 / least;
        let all = arguments(function, width, unit, least / 512.0)
            .into_iter()
            .enumerate();
        let kept = all.filter(|(at, pair)| at % 23 == 0 || pair.iter().any(is_near_an_end));
        let small = small
            .iter()
            .filter(|pair| function == Atan2 || pair[1] == 1.0);
        kept.map(|(_, pair)| pair)
            .chain(small.copied())
            .collect::<Vec<_>>()
    });
    for routine in routines(function, width) {
        let (firsts, seconds) = columns(&routine, &by_unit[routine.name.unit as usize]);
        let flushed = [&firsts, &seconds].map(|xs| xs.iter().map(flush).collect::<Vec<_>>());
        let usual = [
            routine.evaluate(&firsts, &seconds),
            routine.evaluate(&flushed[0], &flushed[1]),
        ];
        for mode in &MODES[1..] {
            let results = mode.run(|| routine.evaluate(&firsts, &seconds));
            for (column, at) in
                (0..function.results().len()).flat_map(|c| (0..firsts.len()).map(move |at| (c, at)))
            {
                let result = results[column][at];
                let is_allowed = |usual: &[Vec<f64>; 2]| {
                    let usual = usual[column][at];
                    same(result, usual)
                        || usual.abs() <= least && same(result, 0_f64.copysign(usual))
                };
                assert!(
                    usual.iter().any(is_allowed),
                    "{routine} of {:e}, {:e} with {mode} gives {result:e}, not {:e}",
                    firsts[at],
                    seconds[at],
                    usual[0][column][at]
                );
            }
        }
    }
}

#[test]
fn the_flags_are_real() {
    let tiny = black_box(f32::MIN_POSITIVE);
    assert_ne!(raised_by(|| 1.0 / black_box(0.0_f32)).0 & TRAPS, 0);
    assert_eq!(raised_by(|| tiny / 3.0 / 3.0).0, SUBNORMAL);
}
