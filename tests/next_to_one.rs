//! A power next to 1 keeps its distance from 1, and a logarithm of a number next to 1 its digits.
//! The coefficient of a slow decay is such a power. `std`'s `exp_m1` and `ln_1p` are the oracle.

use core::f64::consts::{LN_2, LN_10};

use tiered_trig::internals::integer::{self, Binary};
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Digits, Exp, Exp2, Exp10, Pow, Precision, Real};

/// The base of `Pow`.
const BASE: f64 = 0.375;

fn wide<T: Real>(x: T) -> f64 {
    x.to_f64().unwrap()
}

/// Smoothers of one and five seconds at 48 kHz, and 16 steps an octave from 0.01 down.
fn exponents<T: Real>() -> Vec<T> {
    let falling = (0..16 * 56).map(|n| 0.01 * (-f64::from(n) / 16.0).exp2());
    let sizes = [1.0 / 48e3, 1.0 / 240e3, 1e-30, 1e-40, 1e-310];
    let signed = sizes.into_iter().chain(falling).flat_map(|x| [-x, x]);
    signed.map(|x| T::from(x).unwrap()).collect()
}

/// `powers` are those of e, 2, 10 and `BASE`.
fn check<T: Real>(x: T, powers: [T; 4], tenths: u32, path: &str) {
    for (power, log) in powers.into_iter().zip([1.0, LN_2, LN_10, BASE.ln()]) {
        let (found, exact) = (wide(power) - 1.0, (wide(x) * log).exp_m1());
        let ulp = wide(T::epsilon()) * if exact < 0.0 { 0.5 } else { 1.0 };
        assert!(
            (found - exact).abs() <= 0.02 * exact.abs() + 2.0 * ulp
                && found * exact.signum() >= 0.0,
            "{path}, Digits<{tenths}>: {:.3}^{:e} is 1 + {found:e}, not 1 + {exact:e}",
            log.exp(),
            wide(x),
        );
    }
}

fn in_scalars<P: Precision, T: Real>() {
    let base = T::from(BASE).unwrap();
    for x in exponents::<T>() {
        let [a, b, c] = [Exp::<P>::eval, Exp2::<P>::eval, Exp10::<P>::eval].map(|eval| eval(x));
        check(x, [a, b, c, Pow::<P>::eval(base, x)], P::TENTHS, "eval");
    }
}

fn in_slices<P: Precision, T: Real>() {
    let xs = exponents::<T>();
    let bases = vec![T::from(BASE).unwrap(); xs.len()];
    for set in instruction_sets() {
        let [mut a, mut b, mut c, mut d] = [(); 4].map(|()| xs.clone());
        with_instruction_set(set, || {
            Exp::<P>::eval_slice(&xs, &mut a);
            Exp2::<P>::eval_slice(&xs, &mut b);
            Exp10::<P>::eval_slice(&xs, &mut c);
            Pow::<P>::eval_slice(&bases, &xs, &mut d);
        });
        for (n, &x) in xs.iter().enumerate() {
            check(x, [a[n], b[n], c[n], d[n]], P::TENTHS, &set.to_string());
        }
    }
}

fn in_integers<P: Precision, T: Real + Binary>() {
    let base = T::from(BASE).unwrap();
    for x in exponents::<T>() {
        let exponentials = [
            integer::exp::<P, T>,
            integer::exp2::<P, T>,
            integer::exp10::<P, T>,
        ];
        let [a, b, c] = exponentials.map(|eval| eval(x));
        check(
            x,
            [a, b, c, integer::pow::<P, T>(base, x)],
            P::TENTHS,
            "integers",
        );

        let near = T::one() + x;
        let logarithms = [
            integer::ln::<P, T>,
            integer::log2::<P, T>,
            integer::log10::<P, T>,
        ];
        for (eval, unit) in logarithms.into_iter().zip([1.0, LN_2, LN_10]) {
            let exact = (wide(near) - 1.0).ln_1p() / unit;
            let allowed = (P::MAX_ERROR + wide(T::epsilon())) * exact.abs();
            assert!(
                (wide(eval(near)) - exact).abs() <= allowed,
                "log {}",
                wide(near)
            );
        }
    }
}

macro_rules! at_tiers {
    ($check:ident, $float:ty: $($tenths:literal)+) => {
        $($check::<Digits<$tenths>, $float>();)+
    };
}

/// Between them, these tiers select each polynomial that the promise covers.
#[test]
fn integers_keep_the_distance_from_one() {
    at_tiers!(in_integers, f32: 26 32 36 45 52 60 66 73);
    at_tiers!(in_integers, f64: 26 32 36 45 52 60 73 80 100 120 121 140 147);
}

#[test]
fn floats_keep_the_distance_from_one() {
    at_tiers!(in_scalars, f32: 26 32 45 52 60 73);
    at_tiers!(in_scalars, f64: 26 32 52 73 121 147);
    at_tiers!(in_slices, f32: 26);
    at_tiers!(in_slices, f64: 147);
}
