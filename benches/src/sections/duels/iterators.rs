//! Loops whose numbers lie in no plain slice: `each` and `each_mut`, against `std` and a scratch buffer.

use std::f32::consts::TAU;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use measure::kernel::LENGTH;
use tiered_trig::map::{each, each_mut};
use tiered_trig::{Atan, Digits52, Sin, SinCos, Tanh, Turns, map};

use super::duel::Duel;

type P = Digits52;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Cell {
    angle: f32,
    age: f32,
    radius: f32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Dot {
    x: f32,
    size: f32,
    y: f32,
}

/// Each loop against `std`, and against the same with a scratch buffer.
pub fn duels() -> [[Duel<f32>; 2]; 4] {
    [
        polar().and(|cells, out| {
            let (dots, scratch) = split::<Dot>(out, 3);
            let scratch = scratch.as_chunks_mut::<2>().0;
            for (pair, cell) in scratch.iter_mut().zip(cast_slice::<_, Cell>(cells)) {
                *pair = [cell.angle, cell.radius];
            }
            map!(scratch, |[angle, radius]| {
                let (sin, cos) = SinCos::<P>::eval(angle);
                [radius * cos, radius * sin]
            });
            for (dot, pair) in dots.iter_mut().zip(scratch) {
                [dot.x, dot.y] = *pair;
            }
        }),
        channel().and(|_, out| {
            let (samples, scratch) = split::<f32>(out, 6);
            let channel = samples.iter().skip(2).step_by(6);
            scratch.iter_mut().zip(channel).for_each(|(to, x)| *to = *x);
            map!(scratch, |x| Tanh::<P>::eval(1.5 * x + 0.3));
            let channel = samples.iter_mut().skip(2).step_by(6);
            channel.zip(scratch).for_each(|(to, y)| *to = *y);
        }),
        gather().and(|table, out| {
            let (out, scratch) = split::<f32>(out, 1);
            (scratch.iter_mut().zip(indices(table))).for_each(|(to, at)| *to = table[at]);
            map!(scratch => out, |x| Atan::<P>::eval(x));
        }),
        phase().and(|steps, out| {
            let ((out, scratch), mut phase) = (split::<f32>(out, 1), 0.0_f32);
            for (to, step) in scratch.iter_mut().zip(steps) {
                phase = (phase + step).fract();
                *to = phase;
            }
            map!(scratch => out, |t| Sin::<P, Turns>::eval(t));
        }),
    ]
}

/// The output has `size` numbers for each element, and then the scratch buffer.
fn split<T: Pod>(out: &mut [f32], size: usize) -> (&mut [T], &mut [f32]) {
    let (out, scratch) = out.split_at_mut(size * LENGTH);
    (cast_slice_mut(out), scratch)
}

fn polar() -> Duel<f32> {
    Duel {
        name: "A polar point, from one struct to another",
        ours: |cells, out| {
            let (cells, dots): (&[Cell], _) = (cast_slice(cells), split::<Dot>(out, 3).0);
            let points = each(cells.iter().map(|c| [c.angle, c.radius]));
            map!(points => each_mut(dots.iter_mut().map(|d| [&mut d.x, &mut d.y])), |[angle, radius]| {
                let (sin, cos) = SinCos::<P>::eval(angle);
                [radius * cos, radius * sin]
            });
        },
        on_std: |cells, out| {
            for (dot, cell) in split::<Dot>(out, 3)
                .0
                .iter_mut()
                .zip(cast_slice::<_, Cell>(cells))
            {
                let (sin, cos) = cell.angle.sin_cos();
                (dot.x, dot.y) = (cell.radius * cos, cell.radius * sin);
            }
        },
        scratch: 2,
        ..Duel::of_sizes(3, 3, 1e-5)
    }
}

/// With no bias, a channel that is shaped over and over would stay at 0, where `std` is quick.
fn channel() -> Duel<f32> {
    Duel {
        name: "`Tanh` in place, on one channel of six",
        ours: |_, out| {
            let channel = split::<f32>(out, 6).0.iter_mut().skip(2).step_by(6);
            map!(each_mut(channel), |x| Tanh::<P>::eval(1.5 * x + 0.3));
        },
        on_std: |_, out| {
            for x in split::<f32>(out, 6).0.iter_mut().skip(2).step_by(6) {
                *x = (1.5 * *x + 0.3).tanh();
            }
        },
        scratch: 1,
        ..Duel::of_sizes(1, 6, 1e-5)
    }
}

fn indices(table: &[f32]) -> impl ExactSizeIterator<Item = usize> {
    table.iter().map(|x| x.to_bits() as usize % LENGTH)
}

fn gather() -> Duel<f32> {
    Duel {
        name: "`Atan` of a gather",
        ours: |table, out| {
            map!(each(indices(table).map(|at| table[at])) => &mut out[..LENGTH], |x| Atan::<P>::eval(x));
        },
        on_std: |table, out| {
            for (out, at) in out.iter_mut().zip(indices(table)) {
                *out = table[at].atan();
            }
        },
        scratch: 1,
        ..Duel::of_sizes(1, 1, 1e-5)
    }
}

fn phase() -> Duel<f32> {
    Duel {
        name: "A sine of a running phase",
        ours: |steps, out| {
            let mut phase = 0.0_f32;
            let phases = steps.iter().map(|step| {
                phase = (phase + step).fract();
                phase
            });
            map!(each(phases) => &mut out[..LENGTH], |t| Sin::<P, Turns>::eval(t));
        },
        on_std: |steps, out| {
            let mut phase = 0.0_f32;
            for (out, step) in out.iter_mut().zip(steps) {
                phase = (phase + step).fract();
                *out = (TAU * phase).sin();
            }
        },
        scratch: 1,
        ..Duel::of_sizes(1, 1, 1e-5)
    }
}
