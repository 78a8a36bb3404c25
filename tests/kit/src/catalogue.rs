//! The one list of the functions. A new entry is picked up by every harness.
//!
//! An entry has the function's type, its name in `std`'s style, its arguments and results, and the
//! same function by `std`. Its [`Contract`] comes last. Before that, one with no angle has:
//!
//! - `plans`: the finest precision of each plan of `f32`. The exhaustive check names a missing one.
//! - `bits`: its checksums under `reproducible`, which never change once they are released.
//!   `tests/reproducible` prints those of a new function.

#[cfg(feature = "std")]
use {
    crate::contract::{
        ANGLE, Contract, EXPONENTIAL, INVERSE, LOGARITHM, Measure, REAL, ROOT, ROOTS, halves,
    },
    crate::oracle::{self, add, big, div, ln, mul, power},
    crate::{Unit, angles, inputs},
    std::f64::consts::{E, LN_2, LOG2_10, LOG2_E, LOG10_2, SQRT_2},
};

use crate::{Entry, Group};

catalogue! {
    of_angles {
        Sin sin(x) -> (sine) = x.sin(), keeps Contract {
            precise: |x, _, unit| angles::sin_cos(x, unit).0,
            measure: Measure::Sine,
            ..ANGLE
        };
        Cos cos(x) -> (cosine) = x.cos(), keeps Contract {
            precise: |x, _, unit| angles::sin_cos(x, unit).1,
            parity: Some(1.0),
            keeps_distance_from: |at| (at.unit == Unit::Radians && at.x.abs() <= 0.1).then_some(32),
            ..ANGLE
        };
        // Its results have the contracts of `Sin` and `Cos`.
        SinCos sin_cos(x) -> (sine, cosine) = x.sin_cos(), keeps ANGLE;
        Tan tan(x) -> (tangent) = x.tan(), keeps Contract {
            precise: |x, _, unit| angles::tan(x, unit),
            measure: Measure::Relative,
            range: [f64::MIN, f64::MAX],
            ..ANGLE
        };
    }
    inverses {
        Asin asin(x) -> (angle) = x.asin(), keeps Contract {
            precise: |x, _, unit| angles::in_unit(&oracle::asin(x), unit),
            inputs: inputs::angles::sines,
            reach: 1.0,
            ..INVERSE
        };
        Acos acos(x) -> (angle) = x.acos(), keeps Contract {
            precise: |x, _, unit| angles::in_unit(&oracle::acos(x), unit),
            range: [0.0, 0.5],
            parity: None,
            inputs: inputs::angles::cosines,
            reach: 1.0,
            ..INVERSE
        };
        Atan atan(x) -> (angle) = x.atan(), keeps Contract {
            precise: |x, _, unit| angles::in_unit(&oracle::atan2(x, &big(1.0)), unit),
            inputs: inputs::angles::slopes,
            ..INVERSE
        };
        Atan2 atan2(y, x) -> (angle) = y.atan2(x), keeps Contract {
            precise: |y, x, unit| angles::in_unit(&oracle::atan2(y, x), unit),
            range: [-0.5, 0.5],
            inputs: inputs::angles::points_of_the_plane,
            ..INVERSE
        };
    }
    companions {
        Wrap wrap(x) -> (angle) = x.sin().atan2(x.cos()), keeps Contract {
            precise: |x, _, unit| angles::wrap(x, unit),
            measure: Measure::AroundTheCircle,
            range: [-0.5, 0.5],
            inputs: inputs::periods::of_floats,
            ..ANGLE
        };
        Sinc sinc(x) -> (ratio) = x.sin() / x, keeps Contract {
            precise: |x, _, unit| angles::sinc(x, unit),
            parity: Some(1.0),
            inputs: inputs::periods::of_floats,
            ..ANGLE
        };
    }
    reals {
        Exp exp(x) -> (power) = x.exp(),
        plans [21 35 48 50 56 60 69 73],
        bits [0x7cc25dae, 0xb55ed6be, 0xa5ac8444, 0x2739ed6e, 0xb11599b0, 0x3b0d3fea],
        keeps Contract {
            precise: |x, _, _| oracle::exp(x),
            exact: |at| at.exact_if((at.x * LOG2_E).abs() > 1100.0),
            inputs: |on| inputs::reals::exponents(on, E),
            seams: &halves(LN_2),
            ..EXPONENTIAL
        };

        Exp2 exp2(x) -> (power) = x.exp2(),
        plans [25 38 54 60 69 73],
        bits [0xb9ccba60, 0x38a8034e, 0x7a179e39, 0x456d84ca, 0xe9823453, 0xee8868ce],
        keeps Contract {
            precise: |x, _, _| power(&big(2.0), x),
            exact: |at| at.exact_if(at.x.abs() > 1100.0 || at.x.fract() == 0.0),
            inputs: |on| inputs::reals::exponents(on, 2.0),
            seams: &halves(1.0),
            ..EXPONENTIAL
        };

        Exp10 exp10(x) -> (power) = kit::like(x, 10.0).powf(x),
        plans [21 35 47 49 50 55 60 69 73],
        bits [0xddc0d65d, 0xadc8f624, 0xfc4f1a97, 0xad64b0c8, 0x02739d0a, 0x57c6914d],
        keeps Contract {
            precise: |x, _, _| power(&big(10.0), x),
            exact: |at| at.exact_if((at.x * LOG2_10).abs() > 1100.0),
            inputs: |on| inputs::reals::exponents(on, 10.0),
            seams: &halves(LOG10_2),
            ..EXPONENTIAL
        };

        Ln ln(x) -> (logarithm) = x.ln(),
        plans [23 33 41 44 59 60 68 73],
        bits [0x86323a6b, 0x89abe67e, 0x7ace85b0, 0xd98910af, 0xb3c46ff6, 0x4f8629ff],
        keeps Contract { precise: |x, _, _| ln(x), ..LOGARITHM };

        Log2 log2(x) -> (logarithm) = x.log2(),
        plans [23 33 41 45 60 68 73],
        bits [0x2d97420f, 0x1084727d, 0x31bc34c1, 0x5b143e46, 0xf4e416b4, 0x255c69a9],
        keeps Contract {
            precise: |x, _, _| div(&ln(x), &ln(&big(2.0))),
            exact: |at| at.exact_if(at.x.to_bits() << 12 == 0),
            ..LOGARITHM
        };

        Log10 log10(x) -> (logarithm) = x.log10(),
        plans [23 33 41 44 55 60 68 73],
        bits [0xd2ccc5a0, 0xb263e3fc, 0x59bb0527, 0x14c7f0e3, 0x594c3b51, 0x8202a4f7],
        keeps Contract { precise: |x, _, _| div(&ln(x), &ln(&big(10.0))), ..LOGARITHM };

        Tanh tanh(x) -> (ratio) = x.tanh(),
        plans [45 60 71 73],
        bits [0xb62d093e, 0x3afe1eda, 0xcb38f30f, 0x14b03991, 0x8b99a5a3, 0xd458986c],
        keeps Contract {
            precise: |x, _, _| oracle::tanh(x),
            exact: |at| at.exact_if(at.x.abs() >= 20.0),
            range: [-1.0, 1.0],
            parity: Some(-1.0),
            inputs: inputs::reals::slopes,
            seams: &halves(LN_2 / 2.0),
            shows_polynomial: |x| x.abs() < 20.0,
            ..REAL
        };

        Pow pow(x, y) -> (power) = x.powf(y),
        plans [21 24 36 41 42 53 58 60 66 70 73],
        bits [0xc8be90ef, 0x6b068552, 0x393ec0d8, 0xad338a09, 0x433518d1, 0x2e0f4bd4],
        keeps Contract {
            precise: |x, y, _| power(x, y),
            exact: |at| {
                let is_out_of_range = (at.y * at.x.abs().log2()).abs() > 1100.0;
                at.exact_if(at.x.abs() == 1.0 || is_out_of_range)
            },
            keeps_distance_from: |at| (at.value.ln().abs() <= 0.01).then_some(26),
            inputs: inputs::reals::powers,
            seams: ROOTS,
            usual: |[x, y]| [x.abs(), y / 2.0],
            silence: |[_, y]| [0.0, y.abs()],
            ..REAL
        };

        Hypot hypot(x, y) -> (length) = x.hypot(y),
        plans [60 72 73],
        bits [0xb8742ed3, 0xb8742ed3, 0x9cccbf09, 0xb5e5da42, 0xb5e5da42, 0xb5e5da42],
        keeps Contract {
            precise: |x, y, _| oracle::sqrt(&add(&mul(x, x), &mul(y, y))),
            parity: Some(1.0),
            inputs: inputs::reals::sides,
            ..REAL
        };

        ExpM1 exp_m1(x) -> (difference) = x.exp_m1(),
        plans [29 43 51 52 57 58 60 73],
        bits [0x40badd4b, 0xf1affc50, 0xf1b6976f, 0x300159ee, 0xc8088b4a, 0x32cd7f98],
        keeps Contract {
            precise: |x, _, _| oracle::exp_m1(x),
            exact: |at| at.exact_if((at.x * LOG2_E).abs() > 1100.0),
            range: [-1.0, f64::INFINITY],
            keeps_distance_from: REAL.keeps_distance_from,
            inputs: inputs::reals::exponents_near_zero,
            seams: &halves(LN_2),
            silence: REAL.silence,
            ..EXPONENTIAL
        };

        Ln1p ln_1p(x) -> (logarithm) = x.ln_1p(),
        plans [43 59 60 67 73],
        bits [0xada42843, 0x58efbaec, 0xcbc52c46, 0x001debb6, 0xbf42d2c9, 0xb7086cc6],
        keeps Contract {
            precise: |x, _, _| oracle::ln_1p(x),
            exact: |at| at.exact_if(at.x == -1.0),
            inputs: inputs::reals::increments,
            seams: &[SQRT_2 / 4.0 - 1.0, SQRT_2 / 2.0 - 1.0, SQRT_2 - 1.0, 2.0 * SQRT_2 - 1.0],
            shows_polynomial: |x| x >= -1.0 && x.abs() >= 1e-11,
            ..LOGARITHM
        };

        Cbrt cbrt(x) -> (root) = x.cbrt(),
        plans [22 35 48 59 60 61 73],
        bits [0x3b02f09a, 0x32904904, 0x8bf2363a, 0x76ea3bcd, 0xd9340623, 0x2fbaf6da],
        keeps Contract {
            precise: |x, _, _| oracle::cbrt(x),
            parity: Some(-1.0),
            usual: REAL.usual,
            ..ROOT
        };

        Sqrt sqrt(x) -> (root) = x.sqrt(),
        plans [60 73],
        bits [0x3efb85c3, 0x3efb85c3, 0x3efb85c3, 0x9c38fee1, 0x9c38fee1, 0x9c38fee1],
        keeps Contract { precise: |x, _, _| oracle::sqrt(x), ..ROOT };

        InvSqrt inv_sqrt(x) -> (reciprocal) = x.sqrt().recip(),
        plans [34 60 73],
        bits [0x33e93a17, 0x33e93a17, 0x33e93a17, 0x102de75a, 0x102de75a, 0x102de75a],
        keeps Contract { precise: |x, _, _| div(&big(1.0), &oracle::sqrt(x)), ..ROOT };
    }
}
