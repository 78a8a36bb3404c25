//! Five users' formulas, each written three ways. All angles are in radians.

use measure::kernel::LENGTH;
use peers::thermite_formulas::{self as thermite, Call};
use tiered_trig::{Asin, Atan, Atan2, Cos, Digits52, Digits121, Precision, Sin, SinCos, map};

use super::formula::Formula;

type P = Digits52;

/// Runs `formula` at each position, in a loop that the compiler may vectorise.
#[inline(always)]
fn each<T: Copy>([a, b, c, d]: [&[T]; 4], out: &mut [T], formula: impl Fn(T, T, T, T) -> T) {
    for ((((out, &a), &b), &c), &d) in out.iter_mut().zip(a).zip(b).zip(c).zip(d) {
        *out = formula(a, b, c, d);
    }
}

pub fn fm() -> Formula<f32> {
    let mapped: Call<f32> = |[carrier, modulator, ..], [gain, depth], [out, _]| {
        map!((carrier, modulator) => out, |c, m| gain * Sin::<P>::eval(c + depth * Sin::<P>::eval(m)));
    };
    Formula {
        name: "Two-operator FM, f32",
        reach: std::f64::consts::PI,
        constants: [0.5, 2.0],
        allowed: 2.0 * P::MAX_ERROR,
        mapped,
        on_std: |inputs, [gain, depth], [out, _]| {
            each(inputs, out, |c, m, _, _| gain * (c + depth * m.sin()).sin());
        },
        staged: |[carrier, modulator, ..], [gain, depth], [out, _]| {
            Sin::<P>::eval_slice(modulator, out);
            out.iter_mut()
                .zip(carrier)
                .for_each(|(x, c)| *x = c + depth * *x);
            Sin::<P>::eval_in_place(out);
            out.iter_mut().for_each(|x| *x *= gain);
        },
        thermite: thermite::single::<{ thermite::FM }>(),
    }
}

pub fn park() -> Formula<f32> {
    let mapped: Call<f32> = |[alpha, beta, angle, _], _, [d, q]| {
        map!((alpha, beta, angle) => (d, q), |alpha, beta, angle| {
            let (sin, cos) = SinCos::<P>::eval(angle);
            (alpha * cos + beta * sin, beta * cos - alpha * sin)
        });
    };
    Formula {
        name: "Park transform, f32",
        reach: std::f64::consts::PI,
        constants: [0.0; 2],
        allowed: 7.0 * P::MAX_ERROR,
        mapped,
        on_std: |[alpha, beta, angle, _], _, [d, q]| {
            for ((((d, q), alpha), beta), angle) in
                d.iter_mut().zip(q).zip(alpha).zip(beta).zip(angle)
            {
                let (sin, cos) = angle.sin_cos();
                (*d, *q) = (alpha * cos + beta * sin, beta * cos - alpha * sin);
            }
        },
        staged: |[alpha, beta, angle, _], _, [d, q]| {
            SinCos::<P>::eval_slice(angle, d, q);
            for (((d, q), alpha), beta) in d.iter_mut().zip(q).zip(alpha).zip(beta) {
                (*d, *q) = (alpha * *q + beta * *d, beta * *q - alpha * *d);
            }
        },
        thermite: thermite::single::<{ thermite::PARK }>(),
    }
}

pub fn discriminator() -> Formula<f32> {
    let mapped: Call<f32> = |[i, q, last_i, last_q], [gain, _], [out, _]| {
        map!((i, q, last_i, last_q) => out, |i, q, last_i, last_q| {
            gain * Atan2::<P>::eval(q * last_i - i * last_q, i * last_i + q * last_q)
        });
    };
    Formula {
        name: "FM discriminator, f32",
        reach: 1.0,
        constants: [0.5, 0.0],
        allowed: P::MAX_ERROR,
        mapped,
        on_std: |inputs, [gain, _], [out, _]| {
            each(inputs, out, |i, q, li, lq| {
                gain * (q * li - i * lq).atan2(i * li + q * lq)
            });
        },
        staged: |inputs, [gain, _], [out, _]| {
            each(inputs, out, |i, q, last_i, last_q| q * last_i - i * last_q);
            let mut dots = [0.0; LENGTH];
            each(inputs, &mut dots, |i, q, last_i, last_q| {
                i * last_i + q * last_q
            });
            Atan2::<P>::eval_in_place(out, &dots);
            out.iter_mut().for_each(|x| *x *= gain);
        },
        thermite: thermite::single::<{ thermite::DISCRIMINATOR }>(),
    }
}

pub fn haversine() -> Formula<f64> {
    type P = Digits121;
    let mapped: Call<f64> = |[lat, lon, to_lat, to_lon], [diameter, half], [out, _]| {
        map!((lat, lon, to_lat, to_lon) => out, |lat, lon, to_lat, to_lon| {
            let north = Sin::<P>::eval((to_lat - lat) * half);
            let east = Sin::<P>::eval((to_lon - lon) * half);
            let h = north * north + Cos::<P>::eval(lat) * Cos::<P>::eval(to_lat) * east * east;
            diameter * Asin::<P>::eval(h.sqrt().min(1.0))
        });
    };
    Formula {
        name: "Haversine distance, f64",
        reach: 1.4,
        constants: [2.0, 0.5],
        allowed: 50.0 * P::MAX_ERROR,
        mapped,
        on_std: |inputs, [diameter, half], [out, _]| {
            each(inputs, out, |lat, lon, to_lat, to_lon| {
                let (north, east) = (((to_lat - lat) * half).sin(), ((to_lon - lon) * half).sin());
                let h = north * north + lat.cos() * to_lat.cos() * east * east;
                diameter * h.sqrt().min(1.0).asin()
            });
        },
        staged: |inputs, [diameter, half], [out, _]| {
            let [mut north, mut east, mut cos, mut to_cos] = [[0.0; LENGTH]; 4];
            each(inputs, &mut north, |lat, _, to_lat, _| {
                (to_lat - lat) * half
            });
            each(inputs, &mut east, |_, lon, _, to_lon| (to_lon - lon) * half);
            Sin::<P>::eval_in_place(&mut north);
            Sin::<P>::eval_in_place(&mut east);
            Cos::<P>::eval_slice(inputs[0], &mut cos);
            Cos::<P>::eval_slice(inputs[2], &mut to_cos);
            each(
                [&north, &east, &cos, &to_cos],
                out,
                |north, east, cos, to_cos| {
                    (north * north + cos * to_cos * east * east).sqrt().min(1.0)
                },
            );
            Asin::<P>::eval_in_place(out);
            out.iter_mut().for_each(|x| *x *= diameter);
        },
        thermite: thermite::double::<{ thermite::HAVERSINE }>(),
    }
}

pub fn waveshaper() -> Formula<f32> {
    Formula {
        name: "Arctangent waveshaper, f32",
        reach: 1.0,
        constants: [0.7, 5.0],
        allowed: P::MAX_ERROR,
        mapped: |[xs, ..], [gain, drive], [out, _]| map!(xs => out, |x| Atan::<P>::eval(x * drive) * gain),
        on_std: |inputs, [gain, drive], [out, _]| {
            each(inputs, out, |x, _, _, _| (x * drive).atan() * gain)
        },
        staged: |inputs, [gain, drive], [out, _]| {
            each(inputs, out, |x, _, _, _| x * drive);
            Atan::<P>::eval_in_place(out);
            out.iter_mut().for_each(|x| *x *= gain);
        },
        thermite: thermite::single::<{ thermite::WAVESHAPER }>(),
    }
}
