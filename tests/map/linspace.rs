//! The contract of `linspace`.

use rstest::rstest;
use tiered_trig::map;
use tiered_trig::map::linspace;
use tiered_trig::signal::Sample;

use super::forms::{at_each_length, number};

fn elements<T: Sample>(first: T, last: T, len: usize) -> Vec<T> {
    let mut out = vec![number(-77.0); len];
    map!(linspace(first, last) => &mut out, |x| x);
    out
}

fn check<T: Sample>(first: T, last: T, len: usize) {
    let (xs, case) = (
        elements(first, last, len),
        format!("{len} from {first} to {last}"),
    );
    let ends = [first, if len > 1 { last } else { first }];
    assert!(len == 0 || [xs[0], xs[len - 1]] == ends, "{case}");
    let goes_on = |pair: &[T]| {
        if first < last {
            pair[0] <= pair[1]
        } else {
            pair[0] >= pair[1]
        }
    };
    assert!(xs.windows(2).all(goes_on), "{case}");
    if first == -last && len > 1 {
        assert!(
            xs.iter().zip(xs.iter().rev()).all(|(&x, &y)| x == -y),
            "{case}"
        );
    }
    let [first, last, ulp, least] =
        [first, last, T::epsilon(), T::min_positive_value()].map(T::widened);
    for (n, x) in xs.iter().enumerate() {
        let t = n as f64 / (len.max(2) - 1) as f64;
        let error = (x.widened() - (first * (1.0 - t) + last * t)).abs();
        assert!(
            error <= 4.0 * ulp * first.abs().max(last.abs()) + least,
            "{case}: {n}"
        );
    }
}

fn check_ends<T: Sample>() {
    let (tiny, next) = (
        T::min_positive_value() * T::epsilon(),
        T::one() + T::epsilon(),
    );
    at_each_length(|len| {
        let mut random = fastrand::Rng::with_seed(len as u64);
        let [a, b] = [(); 2].map(|()| number::<T>(20.0 * random.f64() - 10.0));
        let (zero, one, most) = (T::zero(), T::one(), T::max_value());
        let plain = [
            (zero, one),
            (number(0.3), zero),
            (a, b),
            (-a, a),
            (a, a),
            (one, next),
        ];
        for (first, last) in plain
            .into_iter()
            .chain([(most, -most), (tiny, tiny + tiny + tiny)])
        {
            check(first, last, len);
        }
    });
}

#[test]
fn it_has_its_ends_and_never_turns_back() {
    check_ends::<f32>();
    check_ends::<f64>();
}

#[rstest]
#[case::from_nan(f32::NAN, 1.0, f32::NAN)]
#[case::to_nan(-1.0, f32::NAN, f32::NAN)]
#[case::nan_beside_infinity(f32::NAN, f32::INFINITY, f32::NAN)]
#[case::fade_out(0.0, f32::NEG_INFINITY, f32::NEG_INFINITY)]
#[case::fade_in(f32::NEG_INFINITY, -6.0, f32::NEG_INFINITY)]
#[case::up_to_infinity(2.0, f32::INFINITY, f32::INFINITY)]
#[case::down_from_infinity(f32::INFINITY, 2.0, f32::INFINITY)]
#[case::one_infinity(f32::INFINITY, f32::INFINITY, f32::INFINITY)]
#[case::both_infinities(f32::INFINITY, f32::NEG_INFINITY, f32::NAN)]
fn an_end_that_is_not_finite(#[case] first: f32, #[case] last: f32, #[case] between: f32) {
    at_each_length(|len| {
        let singles = elements(first, last, len).into_iter().map(f64::from);
        let doubles = elements::<f64>(first.into(), last.into(), len);
        for (n, (single, double)) in singles.zip(doubles).enumerate() {
            let expected = match n {
                0 => first,
                _ if n == len - 1 => last,
                _ => between,
            };
            let is_right = |x| kit::same(x, expected.into());
            assert!(
                is_right(single) && is_right(double),
                "{n} of {len}: {single}, {double}"
            );
        }
    });
}

#[test]
fn a_grid_of_whole_numbers_is_exact() {
    at_each_length(|len| {
        let xs = elements(-7.0_f32, 3.0 * len as f32 - 10.0, len);
        assert!(
            xs.iter()
                .enumerate()
                .all(|(n, &x)| x == 3.0 * n as f32 - 7.0)
        );
    });
}

#[test]
fn long_pass_is_right_where_an_f32_no_longer_holds_the_index() {
    check(-0.7_f32, 0.7, (1 << 24) + 1003);
}
