//! Every routine in an audio host: exception flags, subnormal steps and flush-to-zero.

use std::hint::black_box;

use kit::Function::{self, Atan2, Sinc};
use kit::flushed::{flushed, is_usual_or_flushed, small_pairs};
use kit::inputs::closest;
use kit::modes::{MODES, SUBNORMAL, TRAPS, raised_by};
use kit::truth::Truth;
use kit::{Group, Pair, Unit, Width, nonempty};

use crate::routine::Routine;
use crate::{inputs, named};

/// Each routine, with those of the arguments for its width and unit that it admits. Of the code in
/// integers, only the companions' is here.
fn for_each_routine(
    function: Function,
    arguments: impl Fn(Width, Unit) -> Vec<Pair>,
    check: impl Fn(&Routine, Vec<Pair>),
) {
    for width in Width::ALL {
        let by_unit = nonempty(
            Unit::all_for(function)
                .iter()
                .map(|&unit| arguments(width, unit)),
        );
        let mut routines = named::with_rungs(function, width);
        routines
            .retain(|routine| !routine.is_in_integers() || function.group() == Group::Companions);
        for routine in nonempty(routines.into_iter().flat_map(Routine::on_each_set)) {
            let arguments = by_unit[routine.name.unit as usize].iter().copied();
            check(
                &routine,
                nonempty(arguments.filter(|pair| routine.admits(pair[0]))),
            );
        }
    }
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

/// For the trigonometry: zero, every binade, and the arguments that leave the least rest. In rising order.
fn every_binade(function: Function, width: Width, unit: Unit, least: f64) -> Vec<Pair> {
    let mut xs = binades(width, least);
    let eighths = (0..=9).map(|count| width.round(f64::from(count) * unit.turn() / 8.0));
    xs.extend(
        eighths
            .chain([1.0])
            .flat_map(|x| [x, width.next_up(x).max(least)]),
    );
    if function.takes_angle() && unit == Unit::Radians {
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

fn columns(arguments: &[Pair]) -> (Vec<f64>, Vec<f64>) {
    arguments.iter().map(|&[a, b]| (a, b)).unzip()
}

/// Those whose arguments and true results are normal or zero, as far as that is known beforehand.
fn ordinary(function: Function, width: Width, unit: Unit) -> Vec<Pair> {
    if function.is_trigonometry() {
        return every_binade(function, width, unit, width.least_normal());
    }
    let is_plain = |x: f64| x == 0.0 || x.abs() >= width.least_normal() && x.is_finite();
    let [least, _, end] = width.exponents().map(f64::from);
    let mut arguments = inputs(function, width, unit);
    arguments.retain(|&[x, y]| match function.group() {
        // The sinc of the greatest angles is subnormal.
        _ if function == Sinc && x > 1e25 => x.is_infinite() || unit == Unit::Turns,
        Group::Companions => is_plain(x),
        _ => {
            let size = Truth::new(function, width, unit, [x, y]).octaves();
            is_plain(x) && is_plain(y) && (size < least - 2.0 || size.abs() < end - 2.1)
        }
    });
    assert!(arguments.len() > 500);
    arguments
}

/// Whether the contract lets these arguments of the trigonometry raise a flag.
fn is_excused(routine: &Routine, [a, b]: Pair, result: f64) -> bool {
    let (function, least) = (routine.name.function, routine.name.width.least_normal());
    let has_underflowed =
        result.abs() < least && a != 0.0 && (result != 0.0 || function == Atan2 && a.abs() < b);
    function.is_trigonometry() && (has_underflowed || !result.is_finite())
}

// So silence and decay are as quick as any signal, and a host may unmask its traps.
kit::tests!(
    all,
    ordinary_arguments_raise_no_flag_and_have_no_subnormal_step
);
fn ordinary_arguments_raise_no_flag_and_have_no_subnormal_step(function: Function) {
    let arguments = |width, unit| ordinary(function, width, unit);
    for_each_routine(function, arguments, |routine, mut pairs| {
        let mut results = routine.of(&pairs).into_iter();
        pairs.retain(|&pair| !is_excused(routine, pair, results.next().unwrap()));
        let flags = |pairs: &[Pair]| {
            let ((firsts, seconds), mut flags) = (columns(pairs), 0);
            routine.evaluate_in([&firsts, &seconds], &mut |work| flags = raised_by(work).0);
            flags
        };
        let pairs = nonempty(pairs);
        if flags(&pairs) != 0 {
            let culprit = pairs.iter().find(|&&pair| flags(&[pair]) != 0);
            panic!("{routine} raises {:#x} at {culprit:?}", flags(&pairs));
        }
        // On a slow path, each lane goes through the steps that its neighbours need too.
        let mut mixed = pairs.clone();
        fastrand::Rng::with_seed(0xf1a6).shuffle(&mut mixed);
        assert_eq!(flags(&mixed), 0, "{routine} among unlike neighbours");
        for len in (1..=17).filter(|&len| routine.takes_slices() && len < pairs.len() / 2) {
            let some = &pairs[pairs.len() / 4..][..len];
            assert_eq!(flags(some), 0, "{routine}: the padding of {len}");
        }
    });
}

fn with_subnormals(function: Function, width: Width, unit: Unit) -> Vec<Pair> {
    let least = width.least_normal();
    let mut arguments = inputs(function, width, unit);
    if function.is_trigonometry() {
        // Far from the ends of the format, a sample is enough.
        let is_near_an_end = |x: &f64| *x != 0.0 && x.abs() < least * 1e4 || x.abs() > 1e-4 / least;
        let all = every_binade(function, width, unit, least / 512.0)
            .into_iter()
            .enumerate();
        let kept = all.filter(|(at, pair)| at % 23 == 0 || pair.iter().any(is_near_an_end));
        arguments = kept.map(|(_, pair)| pair).collect();
    }
    let small = match width {
        Width::F32 => small_pairs::<f32>()
            .iter()
            .map(|pair| pair.map(f64::from))
            .collect(),
        Width::F64 => small_pairs(),
    };
    arguments.extend(
        small
            .into_iter()
            .filter(|pair| function.arity() == 2 || pair[1] == 1.0),
    );
    arguments
}

// The usual results are held to the contract by the sweeps.
kit::tests!(
    all,
    no_mode_changes_more_than_subnormal_arguments_and_results
);
fn no_mode_changes_more_than_subnormal_arguments_and_results(function: Function) {
    let arguments = |width, unit| with_subnormals(function, width, unit);
    for_each_routine(function, arguments, |routine, mut pairs| {
        // Unlike neighbours take each other through the slow paths.
        let mut mixed = Vec::from_iter(pairs.iter().copied().step_by(5));
        fastrand::Rng::with_seed(0xf1a6).shuffle(&mut mixed);
        pairs.extend(mixed);
        let (width, (firsts, seconds)) = (routine.name.width, columns(&pairs));
        let zeroed =
            [&firsts, &seconds].map(|xs| Vec::from_iter(xs.iter().map(|&x| flushed(x, width))));
        let mut usual = vec![
            routine.evaluate(&firsts, &seconds),
            routine.evaluate(&zeroed[0], &zeroed[1]),
        ];
        if function.arity() == 2 && function != Atan2 {
            usual.extend([
                routine.evaluate(&zeroed[0], &seconds),
                routine.evaluate(&firsts, &zeroed[1]),
            ]);
        }
        for mode in nonempty(&MODES[1..]) {
            let results = routine.evaluate_in([&firsts, &seconds], &mut |work| mode.run(work));
            for (column, results) in results[..function.results().len()].iter().enumerate() {
                for (at, &result) in results.iter().enumerate() {
                    assert!(
                        usual.iter().any(|usual| is_usual_or_flushed(
                            result,
                            usual[column][at],
                            width
                        )),
                        "{routine} of {:?} with {mode} gives {result:e}, not {:e}",
                        pairs[at],
                        usual[0][column][at]
                    );
                }
            }
        }
    });
}

#[test]
fn the_flags_are_real() {
    let tiny = black_box(f32::MIN_POSITIVE);
    assert_ne!(raised_by(|| 1.0 / black_box(0.0_f32)).0 & TRAPS, 0);
    assert_eq!(raised_by(|| tiny / 3.0 / 3.0).0, SUBNORMAL);
}
