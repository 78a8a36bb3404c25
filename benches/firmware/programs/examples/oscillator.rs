//! An oscillator that fills 32 samples, at a frequency that is not known until it runs.
#![no_std]

use core::hint::black_box;

use programs as _;

#[cfg(not(feature = "on-libm"))]
fn fill(samples: &mut [f32]) {
    use tiered_trig::{Digits32, signal::Oscillator};

    Oscillator::<Digits32>::new(black_box(0.01)).fill_sin(samples);
}

#[cfg(feature = "on-libm")]
fn fill(samples: &mut [f32]) {
    let (mut phase, step) = (0.0, black_box(0.01 * core::f32::consts::TAU));
    for sample in samples {
        *sample = libm::sinf(phase);
        phase += step;
    }
}

#[unsafe(export_name = "probe.program.whole.f32")]
fn program(_: f32, _: f32) -> f32 {
    let mut samples = [0.0; 32];
    fill(&mut samples);
    black_box(&samples)[31]
}
