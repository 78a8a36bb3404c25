//! A window function and a sine table, both computed by the compiler.
//!
//! `cargo run --example window`

use std::f64::consts::TAU;

use tiered_trig::classic::{cos_121, sin_73};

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

// Only the tables reach the program: no trigonometry is left to run.
static WINDOW: [f32; 256] = blackman();
static SINE: [i16; 256] = sine_table();

// The compiler can check them too.
const _: () = assert!(WINDOW[128] == 1.0 && (WINDOW[64] - 0.34).abs() < 1e-7);
const _: () = assert!(SINE[0] == 0 && SINE[32] == 23_170 && SINE[192] == -i16::MAX);

fn main() {
    println!("  n  Blackman  sine, Q15");
    for n in (0..256).step_by(16) {
        println!("{n:3}  {:8.6}  {:9}", WINDOW[n], SINE[n]);
    }
}
