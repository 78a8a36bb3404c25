//! A window function and a sine table, both computed by the compiler. Beside them is the same
//! window for a length that is known only at run time.
//!
//! `cargo run --example window`

use std::f64::consts::TAU;

use tiered_trig::classic::{cos_121, sin_73};
use tiered_trig::map::ramp;
use tiered_trig::{Cos, Digits52, Turns, map};

/// The periodic Blackman window: 0.42 − 0.5 cos θ + 0.08 cos 2θ.
const fn blackman<const N: usize>() -> [f32; N] {
    let mut window = [0.0; N];
    let mut n = 0;
    while n < N {
        let angle = TAU * n as f64 / N as f64;
        window[n] = (0.42 - 0.5 * cos_121(angle) + 0.08 * cos_121(2.0 * angle)) as f32;
        n += 1;
    }
    window
}

/// Applies that window to any number of samples, with no table.
fn apply_blackman(samples: &mut [f32]) {
    let step = 1.0 / samples.len() as f32;
    map!((samples, ramp(0.0, step)), |sample, turns| {
        // By cos 2θ = 2 cos² θ − 1, one cosine serves both terms.
        let cos = Cos::<Digits52, Turns>::eval(turns);
        sample * (0.34 - 0.5 * cos + 0.16 * cos * cos)
    });
}

/// One period of a sine, in Q15.
const fn sine_table<const N: usize>() -> [i16; N] {
    let mut table = [0; N];
    let mut n = 0;
    while n < N {
        let level = i16::MAX as f64 * sin_73(TAU * n as f64 / N as f64);
        table[n] = (level + 0.5_f64.copysign(level)) as i16;
        n += 1;
    }
    table
}

// Only the tables reach the program: none of their trigonometry is left to run.
static WINDOW: [f32; 256] = blackman();
static SINE: [i16; 256] = sine_table();

// The compiler can check them too.
const _: () = assert!(WINDOW[128] == 1.0 && (WINDOW[64] - 0.34).abs() < 1e-7);
const _: () = assert!(SINE[0] == 0 && SINE[32] == 23_170 && SINE[192] == -i16::MAX);

fn main() {
    let mut applied = [1.0; 256];
    apply_blackman(&mut applied);
    println!("  n  Blackman  at run time  sine, Q15");
    for n in (0..256).step_by(16) {
        assert!((applied[n] - WINDOW[n]).abs() < 1e-5);
        println!(
            "{n:3}  {:8.6}  {:11.6}  {:9}",
            WINDOW[n], applied[n], SINE[n]
        );
    }
}
