//! Inputs that real signals have and a uniform sample lacks, against the same loop on `std`.

use std::f64::consts::{PI, TAU};
use std::hint::black_box;

use kit::{Entry, Function, entries};
use measure::buffer::Buffer;
use measure::kernel::{LENGTH, uniform};
use measure::sample::Sample;
use measure::stopwatch::{Runner, race, race_of};
use tiered_trig::map::Sum;
use tiered_trig::{Degrees, Digits52, Digits121, Exp, Ln, Precision, Radians, Real, map};

use crate::options::Options;
use crate::table::{Ratios, Table};

type Call<T> = kit::SliceCall<T>;

/// The first argument at a position, from a number that is uniform in ±1 and one in [0, 1).
type Signal = fn(usize, f64, f64) -> f64;

const ANGLES: Signal = |_, x, _| TAU * x;
const MINUTE: Signal = |n, _, _| 165_000.0 + 0.0576 * n as f64;
const DAY: Signal = |_, x, _| 2e9 * x.abs();
const GAPS: Signal = |_, x, dice| if dice < 0.05 { f64::NAN } else { x.abs() };
const SILENCE: Signal = |_, x, dice| if dice < 0.33 { 0.0 } else { x.abs() };

fn runner<T: Real + Sample>(call: Call<T>, signal: Signal, len: usize) -> Runner {
    let numbers = uniform::<f64>(1.0, len);
    let pairs = numbers.first.iter().zip(&numbers.second).enumerate();
    let (firsts, seconds): (Vec<T>, Vec<T>) = pairs
        .map(|(n, (&x, &y))| [signal(n, x, (1e3 * y).abs().fract()), PI * y])
        .map(|pair| pair.map(|x| kit::like(T::zero(), x)).into())
        .unzip();
    let (firsts, seconds) = (Buffer::input(&firsts), Buffer::input(&seconds));
    let (mut one, mut other) = (Buffer::output(len), Buffer::output(len));
    Runner::new(len, move |passes| {
        (0..passes).for_each(|_| black_box(call)([&firsts, &seconds], [&mut one, &mut other]));
    })
}

fn on_std<F: Entry, T: Real>([xs, ys]: [&[T]; 2], [out, other]: [&mut [T]; 2]) {
    for (((&x, &y), out), other) in xs.iter().zip(ys).zip(out).zip(other) {
        match F::FUNCTION.results().len() {
            1 => *out = F::by_std(x, y)[0],
            _ => [*out, *other] = F::by_std(x, y),
        }
    }
}

fn in_degrees_on_std<F: Entry, T: Real>([xs, _]: [&[T]; 2], [out, _]: [&mut [T]; 2]) {
    for (x, out) in xs.iter().zip(out) {
        *out = F::by_std(x.to_radians(), *x)[0];
    }
}

fn slice<F: Entry, P: Precision, T: Real>() -> [Call<T>; 2] {
    [F::slice::<P, Radians, T>, on_std::<F, T>]
}

fn sine<P: Precision, T: Real>() -> [Call<T>; 2] {
    [
        entries::Sin::mapped::<P, Radians, T>,
        on_std::<entries::Sin, T>,
    ]
}

fn guarded_logarithm<P: Precision, T: Real>() -> [Call<T>; 2] {
    [
        |[xs, _], [out, _]| {
            map!(xs => out, |x| x.greater(T::zero()).select(Ln::<P>::eval(x), T::zero()));
        },
        |[xs, _], [out, _]| {
            for (&x, out) in xs.iter().zip(out) {
                *out = if x > T::zero() { x.ln() } else { T::zero() };
            }
        },
    ]
}

fn softmax<P: Precision, T: Real>() -> [Call<T>; 2] {
    [
        |[xs, _], [out, _]| {
            let mut total = Sum::new();
            map!(xs => (out, &mut total), |x| {
                let power = Exp::<P>::eval(x);
                (power, power)
            });
            black_box(total.get());
        },
        |[xs, _], [out, _]| {
            let mut total = T::zero();
            for (x, out) in xs.iter().zip(out) {
                *out = x.exp();
                total += *out;
            }
            black_box(total);
        },
    ]
}

fn speed_up<T: Real + Sample>(calls: [Call<T>; 2], signal: Signal, len: usize) -> f64 {
    let [ours, std] = race_of(calls.map(|call| runner(call, signal, len)));
    std / ours
}

fn cases<P: Precision, T: Real + Sample>() -> Vec<(String, f64)> {
    use entries::{Cos, Log2, Pow, Sin};

    let degrees: [Call<T>; 2] = [Cos::slice::<P, Degrees, T>, in_degrees_on_std::<Cos, T>];
    let long = [
        (
            "A sine in `map!`, of a phase a minute old",
            sine::<P, T>(),
            MINUTE,
        ),
        ("`Cos` of phases up to 2·10⁹", slice::<Cos, P, T>(), DAY),
        ("The same in `Degrees`", degrees, DAY),
        ("`Sin`, one NaN in twenty", slice::<Sin, P, T>(), GAPS),
        ("`Log2`, one NaN in twenty", slice::<Log2, P, T>(), GAPS),
        ("`Pow`, one NaN in twenty", slice::<Pow, P, T>(), GAPS),
        (
            "A guarded `Ln`, half negative",
            guarded_logarithm::<P, T>(),
            ANGLES,
        ),
    ];
    let long = long.map(|(name, calls, signal)| (name.into(), speed_up(calls, signal, LENGTH)));
    let short = [8, 12, 24, 40].map(|len| {
        let name = format!("A sine in `map!` on {len} elements");
        (name, speed_up(sine::<P, T>(), ANGLES, len))
    });
    let total = speed_up(softmax::<P, T>(), ANGLES, 10);
    [
        &long[..],
        &short,
        &[("`Exp` stored and summed, on 10".into(), total)],
    ]
    .concat()
}

fn each_function<P: Precision, T: Real + Sample>(ratios: &mut Ratios) {
    for &function in Function::ALL {
        let calls = kit::pick!(function, all, F => slice::<F, P, T>());
        let signals = [("gaps", GAPS), ("silence", SILENCE), ("a long phase", DAY)];
        for (name, signal) in &signals[..2 + usize::from(function.takes_angle())] {
            let cell = format!(
                "{} {} of {name}",
                function.name(),
                std::any::type_name::<T>()
            );
            ratios.add(&cell, speed_up(calls, *signal, LENGTH));
        }
    }
}

fn ragged_ends(name: &str, [ours, _]: [Call<f32>; 2]) {
    let mut costs = Ratios::default();
    for whole in [64, 96] {
        let lengths = whole - 31..=whole;
        let runners = lengths.clone().map(|len| runner(ours, ANGLES, len));
        let times = race(&mut Vec::from_iter(runners));
        for (len, time) in lengths.zip(&times).take(31) {
            costs.add(
                &len.to_string(),
                time * len as f64 / (times[31] * whole as f64),
            );
        }
    }
    costs.print(&format!(
        "{name}: a call's cost over that at the next multiple of 32"
    ));
}

pub fn run(_: &Options) {
    let mut table = Table::new("Speed-up over `std` | f32 Digits52 | f64 Digits121");
    let doubles = cases::<Digits121, f64>();
    for ((name, single), (_, double)) in cases::<Digits52, f32>().iter().zip(doubles) {
        table.row(format!("{name} | {single:.1} | {double:.1}"));
    }
    table.print();

    let mut ratios = Ratios::default();
    each_function::<Digits52, f32>(&mut ratios);
    each_function::<Digits121, f64>(&mut ratios);
    ratios.print("Every function's slices on gaps, silence and long phases, over `std`");

    ragged_ends("A sine in `map!`", sine::<Digits52, f32>());
    ragged_ends("A slice of sines", slice::<entries::Sin, Digits52, f32>());
    ragged_ends("`Exp` stored and summed", softmax::<Digits52, f32>());
}
