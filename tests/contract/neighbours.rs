//! No result depends on its neighbours or its position. Every call here is also checked not to allocate.

use std::f64::consts::TAU;

use fastrand::Rng;
use kit::Function::{self, SinCos};
use kit::{Unit, Width, nonempty, same};

use crate::routine::{Path, Routine, UNWRITTEN};
use crate::{inputs, named, plans};

fn slice_routines(function: Function, width: Width) -> Vec<Routine> {
    nonempty(
        named::on_each_set(function, width)
            .into_iter()
            .filter(Routine::takes_slices),
    )
}

fn of_both_widths(function: Function) -> Vec<Routine> {
    Width::ALL
        .map(|width| slice_routines(function, width))
        .concat()
}

/// A few arguments, each with its results from a slice of its own.
struct Pool {
    routine: Routine,
    /// Two arguments and two results.
    entries: Vec<[f64; 4]>,
    /// The entries from here on are huge, tiny, infinite or NaN.
    ordinary: usize,
}

impl Pool {
    fn new(routine: Routine) -> Self {
        let mut rng = Rng::with_seed(0x511ce);
        let size = match routine.name.function.contract().reach {
            TAU => routine.name.unit.turn(),
            reach => reach,
        };
        let mut modest = || size * (2.0 * rng.f64() - 1.0);
        let mut arguments: Vec<_> = (0..23).map(|_| [modest(), modest()]).collect();
        arguments.extend([[-0.0, -0.0], [0.0, 1.0]]);
        let ordinary = arguments.len();
        for odd in [
            f64::NAN,
            f64::INFINITY,
            -1e30,
            3e10,
            -7e4,
            2e6,
            2e9,
            -8e15,
            1e-41,
            1e-310,
        ] {
            arguments.extend([[odd, 1.0], [0.5, odd]]);
        }
        arguments.retain(|&[first, _]| routine.admits(first));
        let entry = |pair: [f64; 2]| {
            let [a, b] = pair.map(|x| routine.name.width.round(x));
            let [one, other] = routine.evaluate(&[a], &[b]);
            [a, b, one[0], other[0]]
        };
        Self {
            routine,
            entries: arguments.into_iter().map(entry).collect(),
            ordinary,
        }
    }

    /// Evaluates the entries `picks` in one call, at a random place in each of four buffers.
    fn check(&self, picks: &[usize], rng: &mut Rng) {
        const SLACK: usize = 17;
        let routine = self.routine;
        let starts = [(); 4].map(|()| rng.usize(..SLACK));
        let filled = |column: usize, start: usize| {
            let mut buffer = vec![UNWRITTEN; picks.len() + SLACK];
            for (slot, &pick) in buffer[start..].iter_mut().zip(picks) {
                *slot = self.entries[pick][column];
            }
            buffer
        };
        let blank = vec![UNWRITTEN; picks.len() + SLACK];
        let mut results = [blank.clone(), blank.clone()];
        if routine.name.path == Path::InPlace {
            results[0] = filled(0, starts[2]);
        }
        let mut expected = [filled(2, starts[2]), blank];
        if routine.name.function == SinCos {
            expected[1] = filled(3, starts[3]);
        }
        let arguments = [filled(0, starts[0]), filled(1, starts[1])];
        let ranges = starts.map(|start| start..start + picks.len());
        let outcome = routine.call_on(
            [&arguments[0], &arguments[1]],
            &mut results,
            ranges,
            &mut |work| work(),
        );
        assert_eq!(outcome, Ok(()), "{routine} at length {}", picks.len());
        for (results, expected) in results.iter().zip(&expected) {
            assert!(
                results.iter().zip(expected).all(|(&a, &b)| same(a, b)),
                "{routine} of {arguments:?} gave {results:?}, not {expected:?}"
            );
        }
    }
}

kit::tests!(all, a_result_depends_on_its_own_argument_alone);
fn a_result_depends_on_its_own_argument_alone(function: Function) {
    let mut rng = Rng::with_seed(0xa119);
    for routine in of_both_widths(function) {
        let pool = Pool::new(routine);
        let mut check = |len: usize, strangers: usize| {
            let mut picks: Vec<usize> = (0..len).map(|_| rng.usize(..pool.ordinary)).collect();
            for _ in 0..strangers.min(len) {
                picks[rng.usize(..len)] = rng.usize(pool.ordinary..pool.entries.len());
            }
            pool.check(&picks, &mut rng);
        };
        for len in 0..=70 {
            check(len, 0);
        }
        for len in [1, 3, 8, 15, 17, 33, 64, 67, 127, 129, 208, 256, 333] {
            check(len, 1);
            check(len, len / 2);
        }
    }
}

// Alone, an ordinary element takes the vector path. Next to a NaN, it may take the slow one.
kit::tests!(reals, neighbours_and_position_change_nothing);
fn neighbours_and_position_change_nothing(function: Function) {
    for width in Width::ALL {
        let inputs = nonempty(
            inputs(function, width, Unit::Radians)
                .into_iter()
                .step_by(7),
        );
        for routine in slice_routines(function, width) {
            let alone: Vec<_> = inputs.iter().map(|&pair| routine.of(&[pair])[0]).collect();
            for neighbour in [
                [1.5, 0.5],
                [0.0, 0.0],
                [-2.0, 3.0],
                [1e-41, 1e30],
                [f64::NAN, f64::INFINITY],
            ] {
                let mixed = inputs.iter().flat_map(|&pair| [neighbour, pair, neighbour]);
                let results = routine.of(&mixed.collect::<Vec<_>>());
                for ((three, &alone), pair) in results.chunks(3).zip(&alone).zip(&inputs) {
                    assert!(
                        same(three[1], alone),
                        "{routine} of {pair:?} by {neighbour:?}"
                    );
                }
            }
        }
    }
}

kit::tests!(
    of_angles,
    an_argument_just_past_the_reach_is_huge_among_any_neighbours
);
fn an_argument_just_past_the_reach_is_huge_among_any_neighbours(function: Function) {
    let routines = of_both_widths(function).into_iter();
    for routine in nonempty(routines.filter(|routine| routine.name.within.is_none())) {
        let reaches = plans::reaches(routine.name.width, routine.name.unit);
        let past = |reach: &f64| [1.003_906_25, 1.006, 1.058_924_3].map(|factor| reach * factor);
        let xs = reaches
            .iter()
            .flat_map(past)
            .map(|x| routine.name.width.round(x));
        for (at, x) in nonempty(xs.filter(|&x| x > 1e4)).into_iter().enumerate() {
            let (mut among, at) = ([0.0; 64], at * 11 % 64);
            among[at] = x;
            let (alone, together) = (
                routine.evaluate(&[x], &[x]),
                routine.evaluate(&among, &among),
            );
            assert!(same(alone[0][0], together[0][at]), "{routine} of {x:e}");
        }
    }
}
