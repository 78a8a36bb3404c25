//! Loops as people write them, each on `std` and through `map!`.

use std::f32::consts::{FRAC_PI_4, PI, TAU};

use bytemuck::{cast_slice, cast_slice_mut};
use measure::kernel::LENGTH;
use num_complex::Complex32;
use tiered_trig::complex::Cis;
use tiered_trig::map::{Sum, Value, ramp};
use tiered_trig::signal::Oscillator;
use tiered_trig::{Asin, Atan, Atan2, Cos, Exp, Hypot, Log10, Pow, Sin, SinCos, Sinc, Tanh};
use tiered_trig::{Digits52, Digits121, Turns, map};

use super::duel::Duel;

type P = Digits52;

const STEP: f32 = 1.0 / LENGTH as f32;

/// The first `LENGTH` records.
fn records<T, const N: usize>(numbers: &[T]) -> &[[T; N]] {
    &numbers.as_chunks().0[..LENGTH]
}

/// Those in place start from a fresh copy, which both sides pay for.
pub fn forms() -> [Duel<f32>; 5] {
    [
        Duel {
            name: "Hann window in place",
            ours: |xs, out| {
                out.copy_from_slice(xs);
                map!((out, ramp(0.0, STEP)), |x, t| x
                    * (0.5 - 0.5 * Cos::<P, Turns>::eval(t)));
            },
            on_std: |xs, out| {
                out.copy_from_slice(xs);
                for (n, x) in out.iter_mut().enumerate() {
                    *x *= 0.5 - 0.5 * (TAU * STEP * n as f32).cos();
                }
            },
            ..Duel::of_sizes(1, 1, 1e-5)
        },
        Duel {
            name: "Windowed-sinc taps, stored and summed",
            ours: |window, out| {
                let (mut total, angles) = (Sum::new(), ramp(-8.0 * PI, 16.0 * PI * STEP));
                map!((window, angles) => (out, &mut total), |w, angle| {
                    let tap = w * Sinc::<P>::eval(angle);
                    (tap, tap)
                });
                out[0] = total.get() * STEP;
            },
            on_std: |window, out| {
                let mut total = 0.0;
                for (n, (tap, w)) in out.iter_mut().zip(window).enumerate() {
                    let angle = -8.0 * PI + n as f32 * (16.0 * PI * STEP);
                    *tap = if angle == 0.0 {
                        *w
                    } else {
                        w * angle.sin() / angle
                    };
                    total += *tap;
                }
                out[0] = total * STEP;
            },
            ..Duel::of_sizes(1, 1, 1e-5)
        },
        Duel {
            name: "Complex twiddles",
            ours: |_, out| {
                let twiddles: &mut [Complex32] = cast_slice_mut(out);
                map!(ramp(0.0, -TAU * STEP) => twiddles, |angle| Cis::<P>::eval(angle));
            },
            on_std: |_, out| {
                for (n, twiddle) in cast_slice_mut(out).iter_mut().enumerate() {
                    *twiddle = Complex32::cis(-TAU * STEP * n as f32);
                }
            },
            ..Duel::of_sizes(1, 2, 1e-5)
        },
        Duel {
            name: "Stereo auto-pan",
            ours: |frames, out| {
                let (frames, out) = (records::<_, 2>(frames), out.as_chunks_mut::<2>().0);
                map!((frames, ramp(0.0, 0.01)) => out, |[left, right], phase| {
                    let (sin, cos) = SinCos::<P>::eval((Sin::<P>::eval(phase) + 1.0) * FRAC_PI_4);
                    [left * cos, right * sin]
                });
            },
            on_std: |frames, out| {
                let frames = records(frames).iter().zip(out.as_chunks_mut().0);
                for (n, ([left, right], out)) in frames.enumerate() {
                    let (sin, cos) = (((0.01 * n as f32).sin() + 1.0) * FRAC_PI_4).sin_cos();
                    *out = [left * cos, right * sin];
                }
            },
            ..Duel::of_sizes(2, 2, 2e-5)
        },
        Duel {
            name: "Lab to LCh",
            ours: |lab, lch| {
                map!(records::<_, 3>(lab) => lch.as_chunks_mut::<3>().0, |[l, a, b]| {
                    [l, Hypot::<P>::eval(a, b), Atan2::<P>::eval(b, a)]
                });
            },
            on_std: |lab, lch| {
                for (&[l, a, b], lch) in records(lab).iter().zip(lch.as_chunks_mut().0) {
                    *lch = [l, a.hypot(b), b.atan2(a)];
                }
            },
            ..Duel::of_sizes(3, 3, 1e-5)
        },
    ]
}

/// Points are latitude and longitude in degrees. The length is in units of the earth's diameter.
pub fn track() -> Duel<f64> {
    type P = Digits121;
    Duel {
        name: "Length of a track, f64",
        ours: |numbers, out| {
            let (points, mut total) = (records::<_, 2>(numbers), Sum::new());
            map!((&points[..LENGTH - 1], &points[1..]) => &mut total, |[lat, lon], [to_lat, to_lon]| {
                let north = Sin::<P>::eval((0.5 * (to_lat - lat)).to_radians());
                let east = Sin::<P>::eval((0.5 * (to_lon - lon)).to_radians());
                let width = Cos::<P>::eval(lat.to_radians()) * Cos::<P>::eval(to_lat.to_radians());
                Asin::<P>::eval((north * north + width * east * east).sqrt())
            });
            out[0] = total.get();
        },
        on_std: |numbers, out| {
            let legs = records(numbers).windows(2).map(|leg| {
                let [[lat, lon], [to_lat, to_lon]] = [leg[0], leg[1]];
                let north = (0.5 * (to_lat - lat)).to_radians().sin();
                let east = (0.5 * (to_lon - lon)).to_radians().sin();
                let width = lat.to_radians().cos() * to_lat.to_radians().cos();
                (north * north + width * east * east).sqrt().asin()
            });
            out[0] = legs.sum();
        },
        ..Duel::of_sizes(2, 1, 1e-10)
    }
}

pub fn exponentials() -> [Duel<f32>; 4] {
    [
        Duel {
            name: "Spectrum to decibels, with a floor",
            ours: |bins, levels| {
                let bins: &[Complex32] = cast_slice(bins);
                map!(bins => levels, |z| 10.0 * Log10::<P>::eval((z.re * z.re + z.im * z.im).max(1e-12)));
            },
            on_std: |bins, levels| {
                for (level, z) in levels.iter_mut().zip(cast_slice::<_, Complex32>(bins)) {
                    *level = 10.0 * z.norm_sqr().max(1e-12).log10();
                }
            },
            ..Duel::of_sizes(2, 1, 1e-4)
        },
        Duel {
            name: "Tanh shaper",
            ours: |xs, out| map!(xs => out, |x| 0.7 * Tanh::<P>::eval(4.0 * x)),
            on_std: |xs, out| each(xs, out, |x| 0.7 * (4.0 * x).tanh()),
            ..Duel::of_sizes(1, 1, 1e-5)
        },
        Duel {
            name: "Gaussian window",
            ours: |_, out| map!(ramp(-3.0, 6.0 * STEP) => out, |t| Exp::<P>::eval(-0.5 * t * t)),
            on_std: |_, out| {
                for (n, w) in out.iter_mut().enumerate() {
                    let t = -3.0 + n as f32 * (6.0 * STEP);
                    *w = (-0.5 * t * t).exp();
                }
            },
            ..Duel::of_sizes(1, 1, 1e-5)
        },
        Duel {
            name: "sRGB's curve",
            ours: |xs, out| {
                map!(xs => out, |x| {
                    let x = x.abs();
                    let curved = Pow::<P>::eval((x + 0.055) * (1.0 / 1.055), 2.4);
                    x.less_or_equal(0.04045).select(x * (1.0 / 12.92), curved)
                });
            },
            on_std: |xs, out| {
                each(xs, out, |x| match x.abs() {
                    x @ ..=0.04045 => x * (1.0 / 12.92),
                    x => ((x + 0.055) * (1.0 / 1.055)).powf(2.4),
                });
            },
            ..Duel::of_sizes(1, 1, 1e-5)
        },
    ]
}

#[inline(always)]
fn each(xs: &[f32], out: &mut [f32], formula: impl Fn(f32) -> f32) {
    for (out, &x) in out.iter_mut().zip(xs) {
        *out = formula(x);
    }
}

/// The loop on `std` keeps its phase in an `f64`, and wraps it.
pub fn modulation() -> Duel<f32> {
    Duel {
        name: "`modulate_sin`",
        ours: |deviations, out| Oscillator::<P>::new(0.01).modulate_sin(deviations, out),
        on_std: |deviations, out| {
            let mut phase = 0.0_f64;
            for (out, &deviation) in out.iter_mut().zip(deviations) {
                *out = (TAU * phase as f32).sin();
                phase = (phase + 0.01 + f64::from(deviation)).fract();
            }
        },
        ..Duel::of_sizes(1, 1, 1e-5)
    }
}

/// One formula in a function of its own, under each attribute that a user may write.
macro_rules! in_a_function {
    ($name:literal $(, $attribute:meta)?) => {{
        $(#[$attribute])?
        fn formula<V: Value<Element = f32>>(x: V, y: V) -> V {
            Atan::<P>::eval(2.0 * Sin::<P>::eval(x) + y) * Cos::<P>::eval(y)
        }
        Duel {
            name: $name,
            ours: |inputs, out| {
                let (xs, ys) = inputs.split_at(LENGTH);
                map!((xs, ys) => out, |x, y| formula(x, y));
            },
            on_std: |inputs, out| {
                for ((out, x), y) in out.iter_mut().zip(inputs).zip(&inputs[LENGTH..]) {
                    *out = (2.0 * x.sin() + y).atan() * y.cos();
                }
            },
            ..Duel::of_sizes(2, 1, 4e-5)
        }
    }};
}

pub fn functions() -> [Duel<f32>; 4] {
    [
        in_a_function!("`#[inline(always)]`", inline(always)),
        in_a_function!("`#[inline]`", inline),
        in_a_function!("No attribute"),
        in_a_function!("`#[inline(never)]`", inline(never)),
    ]
}

pub fn mixer() -> Duel<f32> {
    Duel {
        name: "Turn each point, and multiply by the conjugate of the next",
        ours: |xs, out| {
            let (zs, out): (&[Complex32], &mut [Complex32]) = (cast_slice(xs), cast_slice_mut(out));
            map!((&zs[..LENGTH], &zs[LENGTH..], ramp(0.0, STEP)) => out, |z, w, angle| {
                z * Cis::<P>::eval(angle) * w.conj()
            });
        },
        on_std: |xs, out| {
            let (zs, out): (&[Complex32], &mut [Complex32]) = (cast_slice(xs), cast_slice_mut(out));
            for (n, ((z, w), out)) in zs.iter().zip(&zs[LENGTH..]).zip(out).enumerate() {
                *out = z * Complex32::cis(STEP * n as f32) * w.conj();
            }
        },
        ..Duel::of_sizes(4, 2, 3e-5)
    }
}
