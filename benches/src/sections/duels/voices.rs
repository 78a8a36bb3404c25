//! Loops with a function inside their feedback, on 16 voices: `vectorize!` against `std`.

use std::array::from_fn;
use std::f32::consts::TAU;

use tiered_trig::{Digits52, Exp10, Log10, Sin, Tanh, Within, vectorize};

use super::duel::Duel;

type P = Digits52;
const VOICES: usize = 16;

/// One setting for each voice.
fn spread(first: f32, step: f32) -> [f32; VOICES] {
    std::hint::black_box(from_fn(|voice| first + step * voice as f32))
}

pub fn feedback() -> [Duel<f32>; 3] {
    [
        Duel {
            name: "Saturating ladder filter",
            ours: |xs, out| {
                vectorize!(|simd| {
                    let (gain, mut poles) = (
                        simd.load(spread(0.05, 0.01)),
                        [simd.load([0.0_f32; VOICES]); 4],
                    );
                    for (x, out) in xs.iter().zip(out.as_chunks_mut().0) {
                        let mut signal = *x - 2.5 * poles[3];
                        for pole in &mut poles {
                            *pole += gain * (Tanh::<P>::eval(signal) - *pole);
                            signal = *pole;
                        }
                        *out = signal.to_array();
                    }
                });
            },
            on_std: |xs, out| {
                let (gains, mut voices) = (spread(0.05, 0.01), [[0.0_f32; 4]; VOICES]);
                for (x, out) in xs.iter().zip(out.as_chunks_mut::<VOICES>().0) {
                    for ((poles, gain), out) in voices.iter_mut().zip(gains).zip(out) {
                        *out = x - 2.5 * poles[3];
                        for pole in poles {
                            *pole += gain * (out.tanh() - *pole);
                            *out = *pole;
                        }
                    }
                }
            },
            ..Duel::of_sizes(1, VOICES, 1e-4)
        },
        Duel {
            name: "Feedback FM, mixed to one channel",
            ours: |depths, out| {
                vectorize!(|simd| {
                    let pitch = simd.load(spread(0.005, 0.001));
                    let (mut phase, mut last) = (pitch.splat(0.0), pitch.splat(0.0));
                    for (depth, out) in depths.iter().zip(out) {
                        phase = (phase + pitch).fract();
                        last = Sin::<P, Within<7>>::eval(last.mul_add(0.6 * depth, TAU * phase));
                        *out = last.sum();
                    }
                });
            },
            on_std: |depths, out| {
                let (pitches, mut voices) = (spread(0.005, 0.001), [[0.0_f32; 2]; VOICES]);
                for (depth, out) in depths.iter().zip(out) {
                    let mut sum = 0.0;
                    for ([phase, last], pitch) in voices.iter_mut().zip(pitches) {
                        *phase = (*phase + pitch).fract();
                        *last = (TAU * *phase + 0.6 * depth * *last).sin();
                        sum += *last;
                    }
                    *out = sum;
                }
            },
            ..Duel::of_sizes(1, 1, 1e-3)
        },
        Duel {
            name: "Compressor",
            ours: |xs, out| {
                vectorize!(|simd| {
                    let (threshold, mut cut) =
                        (simd.load(spread(-30.0, 1.0)), simd.load([0.0_f32; VOICES]));
                    for (x, out) in xs.as_chunks::<VOICES>().0.iter().zip(out.as_chunks_mut().0) {
                        let x = simd.load(*x);
                        let level = 20.0 * Log10::<P>::eval(x.abs() + 1e-6);
                        let wanted = 0.75 * (level - threshold).max(0.0);
                        cut += wanted.greater(cut).select(0.1, 0.001) * (wanted - cut);
                        *out = (x * Exp10::<P>::eval(-0.05 * cut)).to_array();
                    }
                });
            },
            on_std: |xs, out| {
                let (thresholds, mut cuts) = (spread(-30.0, 1.0), [0.0_f32; VOICES]);
                for (xs, out) in xs.chunks_exact(VOICES).zip(out.chunks_exact_mut(VOICES)) {
                    for (((x, out), cut), threshold) in
                        xs.iter().zip(out).zip(&mut cuts).zip(thresholds)
                    {
                        let level = 20.0 * (x.abs() + 1e-6).log10();
                        let wanted = 0.75 * (level - threshold).max(0.0);
                        *cut += if wanted > *cut { 0.1 } else { 0.001 } * (wanted - *cut);
                        *out = x * 10_f32.powf(-0.05 * *cut);
                    }
                }
            },
            ..Duel::of_sizes(VOICES, VOICES, 1e-4)
        },
    ]
}
