//! Calls as a user would write them, each compiled to a symbol that `check.py` can find.
//!
//! A probe's module names the check it must pass. Those in `faulty` must fail theirs.

/// `name(arguments) = body;` is a function that is kept out of line.
macro_rules! probes {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? = $body:expr;)*) => {$(
        #[inline(never)]
        pub fn $name($($argument: $type),*) $(-> $result)? {
            $body
        }
    )*};
}

fn each(xs: &[f32], out: &mut [f32], mut function: impl FnMut(f32) -> f32) {
    for (out, &x) in out.iter_mut().zip(xs) {
        *out = function(x);
    }
}

pub mod one_tier {
    use tiered_trig::{Cos, Digits73};

    probes! {
        cos_f64(x: f64) -> f64 = Cos::<Digits73>::eval(x);
        cos_f32(x: f32) -> f32 = Cos::<Digits73>::eval(x);
    }
}

pub mod vectorised {
    use tiered_trig::{Cos, Digits32, Digits52, Sin, Turns, Within};

    use super::each;

    probes! {
        sin_32_turns(xs: &[f32], out: &mut [f32]) = each(xs, out, Sin::<Digits32, Turns>::eval);
        sin_52_turns(xs: &[f32], out: &mut [f32]) = each(xs, out, Sin::<Digits52, Turns>::eval);
        cos_32_turns(xs: &[f32], out: &mut [f32]) = each(xs, out, Cos::<Digits32, Turns>::eval);
        cos_52_turns(xs: &[f32], out: &mut [f32]) = each(xs, out, Cos::<Digits52, Turns>::eval);
        sin_32_within(xs: &[f32], out: &mut [f32]) = each(xs, out, Sin::<Digits32, Within<7>>::eval);
        sin_52_within(xs: &[f32], out: &mut [f32]) = each(xs, out, Sin::<Digits52, Within<7>>::eval);
        cos_32_within(xs: &[f32], out: &mut [f32]) = each(xs, out, Cos::<Digits32, Within<7>>::eval);
        cos_52_within(xs: &[f32], out: &mut [f32]) = each(xs, out, Cos::<Digits52, Within<7>>::eval);
    }
}

pub mod mapped {
    use tiered_trig::complex::Complex;
    use tiered_trig::map::{Sum, as_f32, as_f32_mut, each, each_mut, linspace, ramp};
    use tiered_trig::{Asin, Atan2, Digits32, Digits52, Digits73, Sin, SinCos, Tan, map};
    use tiered_trig::{Tanh, vectorize};

    probes! {
        fm(carrier: &[f32], modulator: &[f32], depth: f32, out: &mut [f32]) =
            map!((carrier, modulator) => out, |c, m| {
                0.5 * Sin::<Digits52>::eval(c + depth * Sin::<Digits52>::eval(m))
            });
        with_estimates(xs: &mut [f32]) =
            map!(xs, |x| Tan::<Digits32>::eval(Asin::<Digits52>::eval(x)));
        every_form(frames: &[[f32; 2]], pixels: &mut [[f32; 3]], total: &mut Sum<f32>) =
            map!((frames, ramp(0.0, 0.5)) => (pixels, total), |[a, b], t| {
                ([a.round(), b.powi(3), Sin::<Digits52>::eval(t)], a.fract().copysign(b))
            });
        converted(iq: &[[u8; 2]], pcm: &mut [i16]) =
            map!((as_f32_mut(pcm), as_f32(iq), linspace(0.0, 1.0)), |x, [i, q], t| x * t + i * q);
        iterators(cells: &[(f32, u8, f32)], samples: &mut [f32]) =
            map!((each_mut(samples.iter_mut().step_by(6)), each(cells.iter().map(|c| [c.0, c.2]))), |x, [a, b]| {
                a * Sin::<Digits52>::eval(x) + b
            });
        complex(zs: &mut [Complex<f32>], ws: &[Complex<f32>]) =
            map!((zs, ws), |z, w| (z * w + z) * w.conj() * z.norm_sqr());
        voices(states: &mut [f32; 16], xs: &mut [f32]) = vectorize!(|simd| {
            let mut state = simd.load(*states);
            for x in xs {
                state = 0.5 * Tanh::<Digits52>::eval(*x - state);
                *x = state.sum();
            }
            *states = state.to_array();
        });
        every_operation(xs: &mut [f64]) = map!(xs, |x| {
            let (sin, cos) = SinCos::<Digits73>::eval(x.floor().mul_add(0.5, x).clamp(-9.0, 9.0));
            let angle = Atan2::<Digits73>::eval(sin.abs().sqrt().min(0.5), -cos.max(x));
            (x.less(0.0) | !x.greater_or_equal(1.0)).select(angle, 1.0 / x)
        });
    }
}

/// A plain loop inside `vectorize!`, over each function that the manual lists.
pub mod plain_loops {
    use tiered_trig::*;

    macro_rules! loops {
        ($module:ident, $float:ty, $tenths:literal) => {
            loops! { $module, $float, $tenths, x y:
                exp = Exp::<P>::eval(x), exp2 = Exp2::<P>::eval(x), exp10 = Exp10::<P>::eval(x),
                exp_m1 = ExpM1::<P>::eval(x), tanh = Tanh::<P>::eval(x), sqrt = Sqrt::<P>::eval(x),
                inv_sqrt = InvSqrt::<P>::eval(x), asin = Asin::<P>::eval(x), acos = Acos::<P>::eval(x),
                atan = Atan::<P>::eval(x), atan2 = Atan2::<P>::eval(*y, x),
                turns = loops!(@angles Turns, x), within = loops!(@angles Within<7>, x)
            }
        };
        // One call that stayed scalar would keep the whole loop so.
        (@angles $D:ty, $x:ident) => {
            Sin::<P, $D>::eval($x) + Cos::<P, $D>::eval($x) + Tan::<P, $D>::eval($x) + Wrap::<P, $D>::eval($x)
                + Sinc::<P, $D>::eval($x) + SinCos::<P, $D>::eval($x).0 * SinCos::<P, $D>::eval($x).1
        };
        ($module:ident, $float:ty, $tenths:literal, $x:ident $y:ident: $($name:ident = $call:expr),+) => {
            pub mod $module {
                use super::*;

                type P = Digits<$tenths>;

                probes! {$(
                    $name(xs: &[$float], ys: &mut [$float]) =
                        vectorize!(|_| for (&$x, $y) in xs.iter().zip(ys) { *$y = $call });
                )+}
            }
        };
    }

    loops!(f32_32, f32, 32);
    loops!(f32_52, f32, 52);
    loops!(f32_73, f32, 73);
    loops!(f64_121, f64, 121);
}

pub mod aligned {
    use tiered_trig::{Atan2, Digits52, SinCos, map};

    probes! {
        park(alpha: &[f32], beta: &[f32], angle: &[f32], d: &mut [f32], q: &mut [f32]) =
            map!((alpha, beta, angle) => (d, q), |alpha, beta, angle| {
                let (sin, cos) = SinCos::<Digits52>::eval(angle);
                (alpha * cos + beta * sin, beta * cos - alpha * sin)
            });
        atan2(ys: &mut [f32], xs: &[f32]) = Atan2::<Digits52>::eval_in_place(ys, xs);
    }
}

pub mod estimating {
    use tiered_trig::{Acos, Asin, Atan, Digits32, Digits52, Digits73, Digits121, Tan, map};

    probes! {
        tan(xs: &mut [f64]) = Tan::<Digits121>::eval_in_place(xs);
        asin(xs: &mut [f32]) = Asin::<Digits52>::eval_in_place(xs);
        acos(xs: &mut [f64]) = map!(xs, |x| Acos::<Digits73>::eval(x));
        atan(xs: &mut [f32]) = Atan::<Digits32>::eval_in_place(xs);
    }
}

pub mod straight {
    /// Every call that the contract promises is free of branches, at one type and tier.
    macro_rules! tier {
        ($module:ident, $float:ty, $tenths:literal) => {
            pub mod $module {
                use tiered_trig::*;

                type T = $float;
                type P = Digits<$tenths>;

                probes! {
                    sin_turns(x: T) -> T = Sin::<P, Turns>::eval(x);
                    cos_turns(x: T) -> T = Cos::<P, Turns>::eval(x);
                    tan_turns(x: T) -> T = Tan::<P, Turns>::eval(x);
                    sin_cos_turns(x: T) -> (T, T) = SinCos::<P, Turns>::eval(x);
                    sin_within(x: T) -> T = Sin::<P, Within<7>>::eval(x);
                    cos_within(x: T) -> T = Cos::<P, Within<7>>::eval(x);
                    tan_within(x: T) -> T = Tan::<P, Within<7>>::eval(x);
                    sin_cos_within(x: T) -> (T, T) = SinCos::<P, Within<7>>::eval(x);
                    wrap_turns(x: T) -> T = Wrap::<P, Turns>::eval(x);
                    sinc_turns(x: T) -> T = Sinc::<P, Turns>::eval(x);
                    wrap_within(x: T) -> T = Wrap::<P, Within<7>>::eval(x);
                    sinc_within(x: T) -> T = Sinc::<P, Within<7>>::eval(x);
                    asin(x: T) -> T = Asin::<P>::eval(x);
                    acos(x: T) -> T = Acos::<P>::eval(x);
                    atan(x: T) -> T = Atan::<P>::eval(x);
                    atan2(y: T, x: T) -> T = Atan2::<P>::eval(y, x);
                    asin_turns(x: T) -> T = Asin::<P, Turns>::eval(x);
                    acos_degrees(x: T) -> T = Acos::<P, Degrees>::eval(x);
                    atan_degrees(x: T) -> T = Atan::<P, Degrees>::eval(x);
                    atan2_turns(y: T, x: T) -> T = Atan2::<P, Turns>::eval(y, x);
                }
            }
        };
    }

    tier!(f32_32, f32, 32);
    tier!(f32_52, f32, 52);
    tier!(f32_73, f32, 73);
    tier!(f64_73, f64, 73);
    tier!(f64_121, f64, 121);
    tier!(f64_147, f64, 147);
}

/// Each compiles to the instructions of a probe in `direct`.
pub mod as_direct {
    use tiered_trig::num_traits::Float;
    use tiered_trig::{Digits52, Digits121, Tiered};

    type Single = Tiered<f32, Digits52>;
    type Double = Tiered<f64, Digits121>;

    probes! {
        sin(x: Single) -> Single = x.sin();
        cos(x: Double) -> Double = Float::cos(x);
        sin_cos(x: Single) -> (Single, Single) = Float::sin_cos(x);
        tan(x: Double) -> Double = x.tan();
        asin(x: Single) -> Single = x.asin();
        acos(x: Double) -> Double = x.acos();
        atan(x: Single) -> Single = x.atan();
        atan2(y: Double, x: Double) -> Double = y.atan2(x);
        formula(x: Single, y: Single) -> Single = (0.5 * (x * y - 1.0).atan()).abs().sqrt();
    }
}

pub mod direct {
    use tiered_trig::*;

    probes! {
        sin(x: f32) -> f32 = Sin::<Digits52>::eval(x);
        cos(x: f64) -> f64 = Cos::<Digits121>::eval(x);
        sin_cos(x: f32) -> (f32, f32) = SinCos::<Digits52>::eval(x);
        tan(x: f64) -> f64 = Tan::<Digits121>::eval(x);
        // A `Tiered` first cuts an overshoot of 32e, which is so many steps of each format.
        asin(x: f32) -> f32 = Asin::<Digits52>::eval(match x.abs().to_bits().wrapping_sub(127 << 23) {
            steps @ ..=1693 => f32::from_bits(x.to_bits() - steps),
            _ => x,
        });
        acos(x: f64) -> f64 = Acos::<Digits121>::eval(match x.abs().to_bits().wrapping_sub(1023 << 52) {
            steps @ ..=114_474 => f64::from_bits(x.to_bits() - steps),
            _ => x,
        });
        atan(x: f32) -> f32 = Atan::<Digits52>::eval(x);
        atan2(y: f64, x: f64) -> f64 = Atan2::<Digits121>::eval(y, x);
        formula(x: f32, y: f32) -> f32 = (0.5 * Atan::<Digits52>::eval(x * y - 1.0)).abs().sqrt();
    }
}

pub mod faulty {
    use tiered_trig::fearless_simd::{Avx2, f32x8, prelude::*};
    use tiered_trig::{Cos, Digits32, Digits52, Digits73, Digits121, Sin, Turns, map};

    use super::each;

    #[inline(never)]
    fn not_inlined<V: map::Value>(x: V) -> V {
        x * x
    }

    /// The call takes every register, so the sum waits on the stack.
    #[inline(never)]
    pub fn unaligned_spills(isa: Avx2, xs: &mut [[f32; 8]], between: fn()) {
        isa.vectorize(
            #[inline(always)]
            || {
                let mut sum = f32x8::splat(isa, 0.0);
                for x in xs {
                    between();
                    sum += f32x8::from_slice(isa, x);
                    sum.store_slice(x);
                }
            },
        );
    }

    probes! {
        through_a_pointer(x: f64, then: fn(f64) -> f64) -> f64 = then(Cos::<Digits73>::eval(x));
        two_tiers(x: f64) -> f64 = Cos::<Digits73>::eval(x) - Cos::<Digits121>::eval(x);
        wrong_tier(x: f64) -> f64 = Cos::<Digits52>::eval(x);
        helper_in_a_formula(xs: &mut [f32]) = map!(xs, |x| not_inlined(x));
        plain_loop_with_a_branch(xs: &mut [f32]) =
            tiered_trig::vectorize!(|_| for x in xs { *x = Sin::<Digits52>::eval(*x) });
        std_cos(x: f64) -> f64 = x.cos();
        radians(x: f32) -> f32 = Sin::<Digits32>::eval(x);
        std_loop(xs: &[f32], out: &mut [f32]) = each(xs, out, f32::sin);
        branching_loop(xs: &[f32], out: &mut [f32]) = each(xs, out, |x| {
            if x > 1.0 { std::hint::black_box(x) } else { Sin::<Digits32, Turns>::eval(x) }
        });
        dependent_loop(xs: &[f32], out: &mut [f32], last: &mut f32) = each(xs, out, |x| {
            *last = Sin::<Digits32, Turns>::eval(x + *last);
            *last
        });
    }
}
