//! `mix` against VOLK's rotator, and the discriminator against the same loop on `std`.

use std::f64::consts::TAU;
use std::hint::black_box;

use measure::buffer::Buffer;
use measure::kernel::LENGTH;
use measure::stopwatch::{Runner, race, race_of};
use num_complex::{Complex32, Complex64};
use peers::volk::Rotator;
use tiered_trig::signal::{Discriminator, Oscillator};
use tiered_trig::{Digits32, Digits52, Digits73, Precision};

use crate::options::Options;
use crate::table::Table;

const FREQUENCY: f64 = 0.123_456_789;

pub fn run(_: &Options) {
    match Rotator::all(FREQUENCY) {
        Some(rotators) => {
            let mut table = Table::new(
                "`mix`, f32 | ns | VOLK's fastest | ns | Speed-up | Error after 2²⁰ | VOLK's error",
            );
            table.row(mix::<Digits52>(&rotators));
            table.row(mix::<Digits73>(&rotators));
            table.print();
        }
        None => println!("SKIPPED: `mix`. Install VOLK (Debian's libvolk2-dev) to race it.\n"),
    }
    let mut table = Table::new("Discriminator, f32 | ns | `std` ns | Speed-up");
    table.row(discriminate::<Digits32>());
    table.row(discriminate::<Digits52>());
    table.row(discriminate::<Digits73>());
    table.print();
}

/// A tone on a carrier, with broadcast FM's deviation at 240 kHz.
fn broadcast() -> Buffer<Complex32> {
    let sample = |n: usize| Complex32::cis(75.0 * (n as f32 * TAU as f32 / 240.0).sin());
    Buffer::input(&(0..LENGTH).map(sample).collect::<Vec<_>>())
}

fn mix<P: Precision>(rotators: &[Rotator]) -> String {
    let ours = || {
        let mut oscillator = Oscillator::<P>::new(FREQUENCY);
        move |signal: &mut [Complex32]| oscillator.mix(signal)
    };
    let theirs = |rotator: &Rotator| {
        let mut rotator = rotator.clone();
        move |signal: &mut [Complex32]| rotator.mix(signal)
    };
    let mut runners = vec![in_place(ours())];
    runners.extend(rotators.iter().map(theirs).map(in_place));
    let times = race(&mut runners);
    let (rotator, best) = (rotators.iter().zip(&times[1..]))
        .min_by(|a, b| a.1.total_cmp(b.1))
        .expect("VOLK has a generic implementation");
    format!(
        "Digits{} | {:.3} | {} | {best:.3} | {:.2} | {:.1e} | {:.1e}",
        P::TENTHS,
        times[0],
        rotator.name.to_string_lossy(),
        best / times[0],
        drift(ours()),
        drift(theirs(rotator)),
    )
}

/// Each lap starts from a fresh signal, so that no gain can compound into subnormal numbers.
fn in_place(mut mix: impl FnMut(&mut [Complex32]) + 'static) -> Runner {
    let (fresh, mut signal) = (broadcast(), broadcast());
    Runner::new(LENGTH, move |passes| {
        signal.copy_from_slice(&fresh);
        (0..passes).for_each(|_| mix(black_box(&mut signal)));
    })
}

/// The greatest distance from the true carrier over 2²⁰ samples.
fn drift(mut mix: impl FnMut(&mut [Complex32])) -> f64 {
    let mut signal = Buffer::input(&vec![Complex32::ONE; 1 << 20]);
    signal.chunks_mut(LENGTH).for_each(&mut mix);
    let error = |(n, z): (usize, &Complex32)| {
        let exact = Complex64::cis(TAU * (n as f64 * FREQUENCY).fract());
        (Complex64::new(z.re.into(), z.im.into()) - exact).norm()
    };
    signal.iter().enumerate().map(error).fold(0.0, f64::max)
}

fn discriminate<P: Precision>() -> String {
    let mut discriminator = Discriminator::<P>::new();
    let mut last = Complex32::ZERO;
    let [ours, std] = race_of([
        to_angles(move |samples, angles| discriminator.process(samples, angles)),
        to_angles(move |samples, angles| {
            for (angle, &sample) in angles.iter_mut().zip(samples) {
                (*angle, last) = ((sample * last.conj()).arg(), sample);
            }
        }),
    ]);
    let tier = P::TENTHS;
    format!("Digits{tier} | {ours:.3} | {std:.3} | {:.1}", std / ours)
}

fn to_angles(mut process: impl FnMut(&[Complex32], &mut [f32]) + 'static) -> Runner {
    let (samples, mut angles) = (broadcast(), Buffer::output(LENGTH));
    Runner::new(LENGTH, move |passes| {
        (0..passes).for_each(|_| process(black_box(&samples), black_box(&mut angles)));
    })
}
