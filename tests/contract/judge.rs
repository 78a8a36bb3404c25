//! The checks themselves: their oracles and inputs are right, and they catch a single flaw.

use kit::Function::{self, *};
use kit::call::{Call, ScalarCall};
use kit::inputs::closest::{closest_significands, fraction, miss, to_right_angles};
use kit::truth::Truth;
use kit::{Entry, Unit, Width, entries, nonempty};
use tiered_trig::{Digits, Digits32, Digits52, Digits147, Precision, Radians};

use crate::routine::Routine;
use crate::{inputs, sweep, ways};

fn sweep_spoiled<F: Entry, P: Precision>(call: ScalarCall<f64>) {
    let routine = Routine {
        call: Call::Double(call),
        ..ways::scalar::<F, P, Radians, f64>()
    };
    sweep(
        &[routine],
        Unit::Radians,
        &inputs(F::FUNCTION, Width::F64, Unit::Radians),
    );
}

fn by(condition: bool, amount: f64) -> f64 {
    if condition { amount } else { 0.0 }
}

macro_rules! caught {
    ($($test:ident: $function:ident<$tier:ty>, $fault:literal, |$x:ident| $result:expr;)*) => {$(
        #[test]
        #[should_panic(expected = $fault)]
        fn $test() {
            sweep_spoiled::<entries::$function, $tier>(|$x, _| [$result; 2]);
        }
    )*};
}

caught! {
    an_error_at_huge_arguments: Tan<Digits147>, "breaks the contract's bound",
        |x| x.tan() * (1.0 + by(x.abs() > 1e100, 2.5e-15));
    a_lost_small_sine: Sin<Digits32>, "breaks the contract's bound",
        |x| x.sin() * f64::from(x.abs() > 1e-12);
    a_jump: Atan<Digits32>, "jumps from the float below",
        |x| x.atan() * (1.0 - by(x.abs() < 1.0, 1e-13));
    a_lost_sign_of_zero: Sin<Digits32>, "is not symmetric", |x| x.sin() + 0.0;
    a_missed_exact_point: Atan<Digits32>, "is not exact",
        |x| x.atan() * (1.0 - by(x.abs() == 1.0, 2e-16));
    a_sine_above_one: Sin<Digits32>, "is out of range",
        |x| x.sin() * (1.0 + by(x.abs() > 2.0, 2e-16));
    a_coarse_sinc: Sinc<Digits52>, "breaks the contract's bound",
        |x| tiered_trig::Sinc::<Digits32>::eval(x);
    a_coarse_wrap: Wrap<Digits52>, "breaks the contract's bound", |x| match x.abs() {
        4.0..1e30 => tiered_trig::Wrap::<Digits<20>>::eval(x as f32).clamp(-3.1, 3.1).into(),
        _ => tiered_trig::Wrap::<Digits52>::eval(x),
    };
}

#[test]
#[should_panic(expected = "there is nothing to check")]
fn a_sweep_of_no_arguments_fails() {
    sweep(
        &[ways::scalar::<entries::Sin, Digits32, Radians, f64>()],
        Unit::Radians,
        &[],
    );
}

#[test]
#[should_panic(expected = "there is nothing to check")]
fn a_sweep_of_no_routines_fails() {
    sweep(&[], Unit::Radians, &[[1.0; 2]]);
}

fn precise(function: Function, width: Width, arguments: [f64; 2]) -> Truth {
    let mut truth = Truth::new(function, width, Unit::Radians, arguments);
    truth.refine();
    truth
}

#[test]
fn the_oracle_agrees_with_mpmath_to_30_digits() {
    #[rustfmt::skip]
    let cases = [
        (Sin, [1e22, 1.0], [-0.8522008497671888, -6.7806825896773284e-18]),
        (Cos, [2.0, 1.0], [-0.4161468365471424, 1.990596398957495e-17]),
        (Tan, [1.5, 1.0], [14.101419947171719, 6.270315165067482e-16]),
        (Asin, [-0.75, 1.0], [-0.848062078981481, -3.5058948874954465e-18]),
        (Acos, [-0.75, 1.0], [2.4188584057763776, 6.473823484486311e-17]),
        (Atan, [3.0, 1.0], [1.2490457723982544, -2.196203799612311e-18]),
        (Atan2, [1.0, -2.0], [2.677945044588987, 1.5527705369303147e-16]),
        (Atan2, [-1.0, -2.0], [-2.677945044588987, -1.5527705369303147e-16]),
        (Atan2, [-1.0, 2.0], [-0.4636476090008061, -2.2698777452961687e-17]),
    ];
    for (function, arguments, words) in cases {
        let error = precise(function, Width::F64, arguments).error(words, 147);
        assert!(error < 1e-30, "{function:?}: {error:e}");
    }
}

kit::tests!(all, the_quick_oracle_is_within_its_doubt);
fn the_quick_oracle_is_within_its_doubt(function: Function) {
    for (&function, &unit) in kit::pairs(function.results(), Unit::all_for(function)) {
        if function == Wrap && unit != Unit::Radians {
            // Every result is exact.
            continue;
        }
        let inputs = inputs(function, Width::F64, unit);
        let truth = |&arguments| Truth::new(function, Width::F64, unit, arguments);
        let truths = inputs.iter().step_by(inputs.len() / 150).map(truth);
        for mut truth in nonempty(truths.filter(|truth| !truth.is_exact)) {
            assert!(truth.refine(), "{truth:?}");
        }
    }
}

#[test]
fn errors_are_absolute_or_relative_as_in_the_contract() {
    for (function, x, result) in [
        (Sin, 0.01, f64::sin(0.01) * (1.0 + 1e-5)),
        (Sin, 3.1, f64::sin(3.1) + 1e-5),
        (Cos, 1.5, f64::cos(1.5) - 1e-5),
        (Tan, 1.5, f64::tan(1.5) * (1.0 + 1e-5)),
        (Atan, 0.01, f64::atan(0.01) * (1.0 - 1e-5)),
        (Acos, -0.9, f64::acos(-0.9) + 1e-5),
        (Ln, 100.0, f64::ln(100.0) + 1e-5),
        (Wrap, 3.141_595, 3.141_585),
    ] {
        let error = precise(function, Width::F64, [x, 1.0]).error([result, 0.0], 52);
        assert!(
            (error / 1e-5 - 1.0).abs() < 2e-6,
            "{function:?}({x}): {error:e}"
        );
    }
    let of_nan = precise(Sin, Width::F64, [1.0; 2]).error([f64::NAN, 0.0], 52);
    assert_eq!(of_nan, f64::INFINITY);
}

kit::tests!(reals, twice_the_finest_error_is_noticed);
fn twice_the_finest_error_is_noticed(function: Function) {
    let (truth, value) = (
        precise(function, Width::F64, [1.25, 0.75]),
        function.by_std(1.25, 0.75),
    );
    let error = |factor: f64| truth.error([value * factor, 0.0], 147);
    assert!(error(1.0) < 5e-16 && error(1.0 + 4e-15) > Digits147::MAX_ERROR);
    assert!((error(1.0 + 1e-5) / 1e-5 - 1.0).abs() < 2e-6);
}

#[test]
fn only_a_fine_f32_is_allowed_its_rounding() {
    let error = |function, x: f64, steps, tenths| {
        let result = Width::F32.beside(Function::by_std(function, x, 0.0), steps);
        precise(function, Width::F32, [x, 0.0]).error([result, 0.0], tenths)
    };
    assert!(error(Acos, -0.75, 0, 60) > 1e-9);
    assert_eq!(error(Acos, -0.75, 0, 61), 0.0);
    assert!(error(Acos, -0.75, 2, 61) > 1e-7);
    assert!(error(Cos, 2.0, 0, 61) > 1e-9);
}

#[test]
fn continued_fractions_agree_with_a_full_search() {
    let bits = 12;
    for alpha in (-11..600).map(fraction) {
        let all = 1 << (bits - 1)..1 << bits;
        let best = all.min_by_key(|&m| miss(m, alpha).unsigned_abs());
        assert_eq!(closest_significands(alpha, bits).first(), best.as_ref());
    }
}

#[test]
fn the_known_worst_cases_are_found() {
    assert!(to_right_angles(Width::F32).contains(&(16_367_173.0 * 2_f64.powi(72))));
    assert!(to_right_angles(Width::F64).contains(&(6_381_956_970_095_103.0 * 2_f64.powi(797))));
}
