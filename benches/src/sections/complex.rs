//! Slices of `Complex<T>`, against our slices of split parts and against `num-complex`.

use std::f64::consts::TAU;
use std::hint::black_box;

use measure::buffer::Buffer;
use measure::kernel::{Kernel, LENGTH, uniform};
use measure::stopwatch::{Runner, race_of};
use num_complex::Complex;
use tiered_trig::complex::{Arg, Cis, FromPolar};
use tiered_trig::{Atan2, Digits32, Digits52, Digits73, Digits121, Precision, SinCos};

use crate::field::Raced;
use crate::options::Options;
use crate::table::Table;

pub fn run(_: &Options) {
    let mut table = Table::new(
        "Tier | ns | Split parts ns | Cost of interleaving | `num-complex` ns | Speed-up",
    );
    rows::<f32, Digits32>(&mut table);
    rows::<f32, Digits52>(&mut table);
    rows::<f64, Digits73>(&mut table);
    rows::<f64, Digits121>(&mut table);
    table.print();
    println!(
        "Split parts: `SinCos` slices for `cis` and `from_polar`, `Atan2` slices for `arg`.\n"
    );
}

fn rows<T: Raced, P: Precision>(table: &mut Table) {
    let arguments = uniform::<T>(TAU, LENGTH);
    let (angles, radii) = (&arguments.first, &arguments.second);
    let parts = radii.iter().zip(angles);
    let points: Vec<_> = parts.map(|(&re, &im)| Complex::new(re, im)).collect();
    let sin_cos = Kernel::slice_pair(SinCos::<P>::eval_slice);
    let mut row = |name: &str, ours, split: &Kernel<T>, theirs| {
        let [ours, split, theirs] = race_of([ours, split.runner(&arguments), theirs]);
        let tier = format!("{name} {} Digits{}", T::NAME, P::TENTHS);
        let (cost, gain) = (ours / split, theirs / ours);
        table.row(format!(
            "{tier} | {ours:.3} | {split:.3} | {cost:.2} | {theirs:.3} | {gain:.1}"
        ));
    };
    row(
        "cis",
        runner(angles, angles, |xs, _, out| Cis::<P>::eval_slice(xs, out)),
        &sin_cos,
        each(angles, angles, |angle, _| Complex::cis(angle)),
    );
    row(
        "from_polar",
        runner(radii, angles, FromPolar::<P>::eval_slice),
        &sin_cos,
        each(radii, angles, Complex::from_polar),
    );
    row(
        "arg",
        runner(&points, &points, |zs, _, out| Arg::<P>::eval_slice(zs, out)),
        &Kernel::slice2(Atan2::<P>::eval_slice),
        each(&points, &points, |z, _| z.arg()),
    );
}

/// As [`Kernel::slice2`], with results of another type than the arguments.
fn runner<A, R>(
    first: &[A],
    second: &[A],
    function: impl Fn(&[A], &[A], &mut [R]) + 'static,
) -> Runner
where
    A: Copy + Default + 'static,
    R: Copy + Default + 'static,
{
    let (first, second) = (Buffer::input(first), Buffer::input(second));
    let mut out = Buffer::output(LENGTH);
    Runner::new(LENGTH, move |passes| {
        for _ in 0..passes {
            function(black_box(&first), black_box(&second), black_box(&mut out));
        }
    })
}

fn each<A, R>(first: &[A], second: &[A], function: impl Fn(A, A) -> R + 'static) -> Runner
where
    A: Copy + Default + 'static,
    R: Copy + Default + 'static,
{
    runner(first, second, move |first, second, out| {
        for ((out, &first), &second) in out.iter_mut().zip(first).zip(second) {
            *out = function(first, second);
        }
    })
}
