//! The forms of `map!`, oscillators, and the shapes of curves that firmware relies on, with no `std`.

use core::array::from_fn;
use core::hint::black_box;

use biquad::{Coefficients, Type};
use num_traits::Float;
use tiered_trig::complex::Complex;
use tiered_trig::map::{Max, Min, Sum, Value, ramp};
use tiered_trig::signal::Oscillator;
use tiered_trig::{Atan2, Cos, Exp, Hypot, Log10, Pow, Sin};
use tiered_trig::{Digits, Digits32, Digits52, Precision, Tiered, Turns, map};

type P = Digits52;
const LENGTH: usize = 19;
type Samples = [f32; LENGTH];

// One bit for each form that differs. measure.py has their names, in this order.
probe!(forms.mismatches, |_, _: i32| -> i32 {
    let xs = black_box(from_fn(|n| n as f32 * 0.375 - 3.125));
    let ys = black_box(from_fn(|n| 2.0 - n as f32 * 0.3));
    let checks = [
        ramps,
        in_place,
        records,
        complex,
        totals,
        modulation,
        methods,
        oscillators,
        altimeter,
        low_corners,
    ];
    let differs = checks.iter().map(|check| !check(&xs, &ys));
    let shared = kit::forms::checks::<LENGTH>();
    differs
        .chain(shared.iter().map(|check| !check(black_box(LENGTH))))
        .rev()
        .fold(0, |bits, bit| bits << 1 | i32::from(bit))
});

fn ramps(_: &Samples, _: &Samples) -> bool {
    let mut window = [0.0_f32; LENGTH];
    map!(ramp(0.25, black_box(0.0625)) => &mut window, |t| 0.5 - 0.5 * Cos::<P, Turns>::eval(t));
    window == from_fn(|n| 0.5 - 0.5 * Cos::<P, Turns>::eval(0.25 + n as f32 * 0.0625))
}

/// In the fused band, which a slice must take as a single call does.
fn in_place(xs: &Samples, ys: &Samples) -> bool {
    let mut samples = *xs;
    map!((&mut samples, ys), |x, phase| x * Cos::<Digits<65>>::eval(
        phase
    ));
    samples == from_fn(|n| xs[n] * Cos::<Digits<65>>::eval(ys[n]))
}

fn records(xs: &Samples, ys: &Samples) -> bool {
    let lab: [[f32; 3]; LENGTH] = from_fn(|n| [n as f32, xs[n], ys[n]]);
    let mut lch = [[0.0_f32; 3]; LENGTH];
    map!(&lab => &mut lch, |[l, a, b]| [l, Hypot::<P>::eval(a, b), Atan2::<P>::eval(b, a)]);
    lch == lab.map(|[l, a, b]| [l, Hypot::<P>::eval(a, b), Atan2::<P>::eval(b, a)])
}

fn complex(xs: &Samples, ys: &Samples) -> bool {
    let (mut bins, mut levels) = ([Complex::new(0.0_f32, 0.0); LENGTH], [0.0_f32; LENGTH]);
    map!((xs, ys) => &mut bins, |re, im| Complex::new(re, im));
    map!(&bins => &mut levels, |z| 10.0 * Log10::<P>::eval((z * z.conj()).re));
    bins == from_fn(|n| Complex::new(xs[n], ys[n]))
        && levels == from_fn(|n| 10.0 * Log10::<P>::eval(xs[n] * xs[n] + ys[n] * ys[n]))
}

/// The samples are eighths, so every order of adding them gives the same sum.
fn totals(xs: &Samples, ys: &Samples) -> bool {
    let (mut sum, mut least, mut most) = (Sum::new(), Min::new(), Max::new());
    for _ in 0..2 {
        map!((xs, ys) => (&mut sum, &mut least, &mut most), |x, y| (x, y, Sin::<P>::eval(y)));
    }
    sum.get() == 2.0 * xs.iter().sum::<f32>()
        && least.get() == ys.iter().copied().fold(f32::INFINITY, f32::min)
        && most.get() == ys.iter().map(|&y| Sin::<P>::eval(y)).fold(-1.0, f32::max)
}

fn modulation(_: &Samples, ys: &Samples) -> bool {
    let (mut oscillator, mut out) = (Oscillator::<P>::new(0.03), [0.0_f32; LENGTH]);
    oscillator.modulate_sin(ys, &mut out);
    let mut turns = 0.0;
    out.iter().zip(ys).all(|(&sine, &deviation)| {
        let exact = Float::sin(core::f64::consts::TAU * turns);
        turns += 0.03 + f64::from(deviation);
        (f64::from(sine) - exact).abs() <= 6.31e-6
    })
}

/// Each kind of rotor, across a jump and with single samples between the slices.
fn oscillators(_: &Samples, _: &Samples) -> bool {
    fn keeps_its_bound<Q: Precision>() -> bool {
        let (mut oscillator, mut out) = (Oscillator::<Q>::new(-3.0 / 64.0), [0.0_f64; LENGTH]);
        oscillator.skip((1 << 40) + 5);
        oscillator.fill_sin(&mut out[..7]);
        out[7] = oscillator.next_sin();
        oscillator.fill_sin(&mut out[8..]);
        (5..).zip(out).all(|(n, sine)| {
            let turns = f64::from((32 - 3 * n) & 63) / 64.0 - 0.5;
            (sine - Float::sin(core::f64::consts::TAU * turns)).abs() <= Q::MAX_ERROR
        })
    }
    keeps_its_bound::<Digits<54>>()
        && keeps_its_bound::<Digits<121>>()
        && keeps_its_bound::<Digits<147>>()
}

/// With `Float` and `Value` both in scope, and no `std` to give `f32` these methods of its own.
fn methods(xs: &Samples, _: &Samples) -> bool {
    fn doubled<V: Value<Element = f32>>(x: V) -> V {
        x + x
    }
    let gain = xs[0];
    [
        gain.round(),
        f32::round(gain),
        gain.fract(),
        gain.powi(2),
        doubled(gain),
    ] == [-3.0, -3.0, -0.125, 9.765625, -6.25]
}

/// From 90 to 110 kPa, neither power steps back by more than 0.07 of its bound.
fn altimeter(_: &Samples, _: &Samples) -> bool {
    let curves: [fn(f32) -> f32; 2] = [
        |ratio| Pow::<Digits32>::eval(ratio, 0.1903),
        |ratio| Exp::<Digits32>::eval(ratio - 1.0),
    ];
    black_box(curves).iter().all(|curve| {
        let at = |pascals: i32| curve(pascals as f32 / 101_325.0);
        (90_000..110_000).all(|p| at(p) - at(p + 1) <= 0.07 * Digits32::MAX_ERROR as f32)
    })
}

/// At 48 kHz, `biquad`'s filters from 10 to 60 Hz keep 1 − cos ω to 2% and two ulps.
fn low_corners(_: &Samples, _: &Samples) -> bool {
    fn keep_their_corner<Q: Precision>() -> bool {
        (10..=60).all(|hertz| {
            let share = black_box(hertz as f32 / 24_000.0);
            let [corner, q] = [share, 0.5].map(Tiered::<f32, Q>::from);
            let filter = Coefficients::from_normalized_params(Type::LowPass, corner, q);
            // With that Q, b₁ is (1 − cos ω)/(1 + sin ω).
            let (sin, cos) = Float::sin_cos(core::f64::consts::PI * f64::from(share));
            let allowed = 0.02 * (1.0 - cos) + f64::from(f32::EPSILON);
            filter
                .is_ok_and(|f| (f64::from(f.b1.get()) * (1.0 + sin) - (1.0 - cos)).abs() <= allowed)
        })
    }
    keep_their_corner::<Digits32>() && keep_their_corner::<Digits52>()
}
