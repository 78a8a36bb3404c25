//! Budgets: their values, their rounding, and arithmetic on precisions.
//!
//! That each function stays within its `bound` is part of the sweeps in `contract`.

use std::f64::consts::TAU;

use approx::assert_relative_eq;
use astro_float::{BigFloat, RoundingMode::ToEven};
use rstest::rstest;
use tiered_trig::budget::{Bound, for_bits, for_db, for_error};
use tiered_trig::typenum::{U0, U1, U10, U216, Unsigned, assert_type_eq};
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Degrees, Sin, SinCos, Tan, Turns};
use tiered_trig::{AtLeast, Digits, Digits32, Digits52, Digits73, Digits121, Plus};
use tiered_trig::{Precision, Stricter};

/// Enough for the tenth power of an `f64`, times 10²³⁶, with no rounding.
const EXACT: usize = 2048;

fn big(x: f64) -> BigFloat {
    BigFloat::from_f64(x, 64)
}

/// Whether 10^(−tenths/10) ≤ error, from 1 ≤ error¹⁰·10^tenths.
fn meets(tenths: u32, error: f64) -> bool {
    let power = |x: f64, n: u32| big(x).powi(n as usize, EXACT, ToEven);
    power(error, 10).mul(&power(10.0, tenths), EXACT, ToEven) >= big(1.0)
}

#[rstest]
#[case::a_millionth(for_error(1e-6), 60)]
#[case::shared_by_64(for_error(1e-4 / 64.0), 59)]
#[case::a_half(for_error(0.5), 20)]
#[case::any_error(for_error(f64::INFINITY), 20)]
#[case::no_bits(for_bits(0), 20)]
#[case::a_converter(for_bits(12), 37)]
#[case::a_compact_disc(for_bits(16), 49)]
#[case::a_studio(for_bits(24), 73)]
#[case::no_decibels(for_db(0.0), 20)]
#[case::on_a_step(for_db(96.0), 48)]
#[case::just_past_a_step(for_db(96.01), 49)]
#[case::the_finest(for_db(472.0), 236)]
fn known_needs(#[case] tenths: u32, #[case] expected: u32) {
    assert_eq!(tenths, expected);
}

#[test]
fn needs_round_to_the_coarsest_safe_precision() {
    let is_best =
        |tenths, error| meets(tenths, error) && (tenths == 20 || !meets(tenths - 1, error));
    for bits in 0..=78 {
        assert!(is_best(for_bits(bits), 0.5_f64.powi(bits as i32)), "{bits}");
    }
    for tenths in 20..236 {
        // Just either side of a precision's own error.
        for nudge in [1.0 - 1e-14, 1.0 + 1e-14] {
            let error =
                nudge * 10_f64.powi(-tenths / 10) * 10_f64.powf(f64::from(-tenths % 10) / 10.0);
            assert!(is_best(for_error(error), error), "{error:e}");
        }
        let db = 2.0 * f64::from(tenths);
        let around = [db.next_down(), db, db.next_up()].map(|db| for_db(db) as i32);
        assert_eq!(around, [tenths, tenths, tenths + 1]);
    }
}

#[rstest]
#[case::no_error(|| for_error(0.0))]
#[case::a_negative_error(|| for_error(-1e-3))]
#[case::nan(|| for_error(f64::NAN))]
#[case::past_the_finest(|| for_error(2e-24))]
#[case::a_bit_too_many(|| for_bits(79))]
#[case::all_bits(|| for_bits(u32::MAX))]
#[case::too_many_decibels(|| for_db(472.1))]
#[should_panic = "no precision has so small an error"]
fn impossible_needs_are_refused(#[case] need: fn() -> u32) {
    need();
}

#[rstest]
#[should_panic = "as a positive number"]
fn decibels_are_positive(#[values(-96.0, f64::NAN)] db: f64) {
    let _ = for_db(db);
}

#[test]
fn sums_and_gains_round_up_by_at_most_one_step() {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut number = || {
        let significand = rng.u64(1..) >> rng.u32(..64) | 1;
        significand as f64 * 2_f64.powi(rng.i32(-90..0))
    };
    for _ in 0..5000 {
        let (a, b) = (number(), number());
        let (sum, product) = (
            big(a).add(&big(b), EXACT, ToEven),
            big(a).mul(&big(b), EXACT, ToEven),
        );
        let total = Bound::new(a).plus(Bound::new(b)).get();
        assert!(
            big(total) >= sum && big(total.next_down()) < sum,
            "{a} + {b}"
        );
        let scaled = Bound::new(a).times(-b).get();
        assert!(
            big(scaled) >= product && scaled <= (a * b).next_up(),
            "{a}·{b}"
        );
    }
    assert!(Bound::new(1e-200).times(1e-200).get() > 0.0);
    assert_eq!(Bound::new(1e-6).times(0.0).get(), 0.0);
}

#[rstest]
#[should_panic = "a number from zero up"]
fn a_bound_is_not_negative(#[values(-1e-9, f64::NAN)] error: f64) {
    let _ = Bound::new(error);
}

#[test]
#[should_panic(expected = "overspent")]
fn one_step_too_much_overspends() {
    Bound::new(1e-4).assert_within(1e-4_f64.next_down());
}

#[test]
fn bounds_are_the_contract_in_the_unit_of_the_result() {
    let e = 10_f64.powf(-7.3);
    let half_ulp_of = |power_of_two: f64| power_of_two * f64::from(f32::EPSILON) / 2.0;
    for (bound, expected) in [
        (Sin::<Digits73>::bound::<f32>().get(), e),
        (Cos::<Digits73, Degrees>::bound::<f32>().get(), e),
        (SinCos::<Digits73, Turns>::bound::<f64>().get(), e),
        (Tan::<Digits73>::bound::<f64>().up_to(3.0).get(), 3.0 * e),
        (
            Tan::<Digits73>::bound::<f32>().get(),
            e + (1.0 + e) * half_ulp_of(1.0),
        ),
        (Asin::<Digits73>::bound::<f32>().get(), e + half_ulp_of(1.0)),
        (Acos::<Digits73>::bound::<f32>().get(), e + half_ulp_of(2.0)),
        (Atan::<Digits73, Turns>::bound::<f64>().get(), e / TAU),
        (
            Atan2::<Digits73, Degrees>::bound::<f32>().get(),
            e * 360.0 / TAU + half_ulp_of(128.0),
        ),
        (Atan2::<Digits<60>>::bound::<f32>().get(), 1e-6),
    ] {
        assert_relative_eq!(bound, expected, epsilon = 0.0, max_relative = 1e-14);
    }
}

#[test]
fn a_derived_precision_keeps_a_pipeline_within_its_budget() {
    type P = Digits<{ for_error(1e-4 / 64.0) }>;
    const TOTAL: Bound = Sin::<P>::bound::<f64>().times(64.0);
    const { TOTAL.assert_within(1e-4) };
    // Every partial has the same phase, so that their errors add up.
    for x in (0..1000).map(|step| f64::from(step) / 100.0) {
        assert!((64.0 * (Sin::<P>::eval(x) - x.sin())).abs() <= TOTAL.get());
    }
}

assert_type_eq!(Plus<Digits52, U0>, Digits52);
assert_type_eq!(Plus<Digits52, U10>, Digits<62>);
assert_type_eq!(Plus<Digits<20>, U216>, Digits<236>);
assert_type_eq!(Stricter<Digits73, Digits32>, Digits73);
assert_type_eq!(Stricter<Digits<20>, Digits<236>>, Digits<236>);

/// Compiles only without `where` clauses.
fn check_pair<P: Precision, Q: Precision>() {
    assert_eq!(P::Tenths::U32, P::TENTHS);
    assert_eq!(Stricter::<P, Q>::TENTHS, P::TENTHS.max(Q::TENTHS));
    assert_eq!(Stricter::<Q, P>::TENTHS, P::TENTHS.max(Q::TENTHS));
    assert_eq!(Plus::<Plus<P, U10>, U1>::TENTHS, P::TENTHS + 11);
    let sine = Sin::<Plus<Stricter<P, Q>, U10>>::eval(1.0_f64);
    assert!((sine - 1.0_f64.sin()).abs() <= P::MAX_ERROR.min(Q::MAX_ERROR) / 10.0);
}

fn check_against_all<P: Precision>() {
    check_pair::<P, Digits<20>>();
    check_pair::<P, Digits<63>>();
    check_pair::<P, Digits<64>>();
    check_pair::<P, Digits<128>>();
}

#[test]
fn plus_and_stricter_work_in_generic_code() {
    check_against_all::<Digits32>();
    check_against_all::<Digits<63>>();
    check_against_all::<Digits<64>>();
    check_against_all::<Digits121>();
}

#[test]
fn at_least_admits_equal_and_finer_precisions() {
    fn margin<P: AtLeast<Q>, Q: Precision>() -> u32 {
        P::TENTHS - Q::TENTHS
    }
    assert_eq!(margin::<Digits52, Digits52>(), 0);
    assert_eq!(margin::<Digits<64>, Digits<63>>(), 1);
    assert_eq!(margin::<Plus<Digits52, U10>, Digits52>(), 10);
    assert_eq!(margin::<Digits<236>, Digits<20>>(), 216);
}
