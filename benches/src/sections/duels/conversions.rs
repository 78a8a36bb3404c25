//! Loops over integers and mixed floats: `map!` with `as_f32` and its kin, against `std`.

use std::f64::consts::TAU;

use tiered_trig::map::{as_f32, as_f32_mut, as_f64_mut};
use tiered_trig::{Atan2, Digits52, Sin, Tanh, Turns, map};

use super::duel::{Duel, Times};

type P = Digits52;

pub fn times() -> [Times; 3] {
    let overdrive = Duel::<i16> {
        name: "Overdrive on `i16`",
        ours: |pcm, out| {
            map!(as_f32(pcm) => as_f32_mut(out), |x| 32767.0 * Tanh::<P>::eval(1e-4 * x));
        },
        on_std: |pcm, out| {
            for (&x, out) in pcm.iter().zip(out) {
                *out = (32767.0 * (1e-4 * f32::from(x)).tanh()).round() as i16;
            }
        },
        ..Duel::of_sizes(1, 1, 1.0)
    };
    let phase = Duel::<u8, f32> {
        name: "Phase of `u8` pairs",
        ours: |iq, out| {
            map!(as_f32(iq.as_chunks::<2>().0) => out, |[i, q]| Atan2::<P>::eval(q - 127.5, i - 127.5));
        },
        on_std: |iq, out| {
            for (&[i, q], out) in iq.as_chunks().0.iter().zip(out) {
                *out = (f32::from(q) - 127.5).atan2(f32::from(i) - 127.5);
            }
        },
        ..Duel::of_sizes(2, 1, 1e-5)
    };
    let tone = Duel::<f64, f32> {
        name: "A tone, from `f64` times to `f32`",
        ours: |times, out| map!(times => as_f64_mut(out), |t| Sin::<P, Turns>::eval(440.0 * t)),
        on_std: |times, out| {
            for (t, out) in times.iter().zip(out) {
                *out = (TAU * 440.0 * t).sin() as f32;
            }
        },
        ..Duel::of_sizes(1, 1, 1e-5)
    };
    [
        overdrive.run_on(|x| (32767.0 * x) as i16),
        phase.run_on(|x| (128.0 + 127.9 * x) as u8),
        tone.run_on(|x| 1.0 + x),
    ]
}
