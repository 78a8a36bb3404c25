//! `Tiered` and the method form: the tier's trigonometry, and all else the plain float's own.

mod exponentials;

use approx::{assert_abs_diff_eq, assert_abs_diff_ne, assert_relative_eq, assert_relative_ne};
use approx::{assert_ulps_eq, assert_ulps_ne};
use tiered_trig::methods::TrigAt;
use tiered_trig::num_traits::float::FloatCore;
use tiered_trig::num_traits::{Bounded, Float, FloatConst, FromPrimitive, NumAssignRef, Signed};
use tiered_trig::*;

type P = Digits32;
type Sample = Tiered<f32, P>;

const VALUES: [f32; 10] = [
    0.0,
    -0.0,
    1e-40,
    0.3,
    -0.9,
    2.5,
    -7.75,
    1e30,
    f32::INFINITY,
    f32::NAN,
];

fn pairs() -> impl Iterator<Item = (f32, f32)> {
    VALUES.into_iter().flat_map(|x| VALUES.map(|y| (x, y)))
}

/// Text tells the zeros apart, and makes NaN equal to itself.
#[track_caller]
fn assert_same(tiered: impl std::fmt::Debug, plain: impl std::fmt::Debug) {
    assert_eq!(format!("{tiered:?}"), format!("{plain:?}"));
}

/// The eight functions of a type that has these methods.
macro_rules! trigonometry {
    ($x:expr, $y:expr) => {
        (
            $x.sin(),
            $x.cos(),
            $x.sin_cos(),
            $x.tan(),
            $x.asin(),
            $x.acos(),
            $x.atan(),
            $x.atan2($y),
        )
    };
}

fn through_float<T: Float + std::fmt::Debug>(x: T, y: T) -> String {
    format!("{:?}", trigonometry!(x, y))
}

#[test]
fn the_eight_functions_are_the_tiers() {
    for (x, y) in pairs() {
        let direct = (
            Sin::<P>::eval(x),
            Cos::<P>::eval(x),
            SinCos::<P>::eval(x),
            Tan::<P>::eval(x),
            Asin::<P>::eval(x),
            Acos::<P>::eval(x),
            Atan::<P>::eval(x),
            Atan2::<P>::eval(x, y),
        );
        let methods = (
            x.sin_at::<P>(),
            x.cos_at::<P>(),
            x.sin_cos_at::<P>(),
            x.tan_at::<P>(),
            x.asin_at::<P>(),
            x.acos_at::<P>(),
            x.atan_at::<P>(),
            x.atan2_at::<P>(y),
        );
        assert_same(methods, direct);
        assert_same(x.wrap_at::<P>(), Wrap::<P>::eval(x));
        assert_same(x.sinc_at::<P>(), Sinc::<P>::eval(x));
        let (a, b) = (Sample::new(x), Sample::new(y));
        assert_same(trigonometry!(a, b), direct);
        assert_eq!(through_float(a, b), format!("{direct:?}"));
        assert_same(
            Sin::<Digits52, Turns>::eval(a),
            Sin::<Digits52, Turns>::eval(x),
        );
    }
    assert_ne!(Sample::new(0.9).sin(), 0.9_f32.sin());
}

#[test]
fn asin_and_acos_forgive_an_overshoot_of_32_errors_and_no_more() {
    fn check<T: Real, P: Precision>() {
        for one in [T::one(), -T::one()] {
            let beyond = |errors: f64| one + one * T::from(errors * P::MAX_ERROR).unwrap();
            let angles = |x| {
                let x = Tiered::<T, P>::new(x);
                [x.asin(), x.acos(), Float::asin(x), Float::acos(x)].map(Tiered::get)
            };
            let (asin, acos) = (Asin::<P>::eval(one), Acos::<P>::eval(one));
            for x in [0.0, 3.0, 30.0].map(beyond) {
                assert_eq!(angles(x), [asin, acos, asin, acos], "{x:?}");
            }
            for x in [beyond(34.0), one + one, one * T::infinity(), T::nan()] {
                assert!(angles(x).iter().all(|angle| angle.is_nan()), "{x:?}");
            }
            let (inside, outside) = (beyond(-3.0), beyond(3.0));
            assert_eq!(angles(inside)[1], Acos::<P>::eval(inside));
            assert!(Asin::<P>::eval(outside).is_nan() && Acos::<P>::eval(outside).is_nan());
        }
    }
    check::<f32, Digits<20>>();
    check::<f32, Digits52>();
    check::<f32, Digits73>();
    check::<f64, Digits32>();
    check::<f64, Digits147>();
    check::<twofloat::TwoFloat, Digits231>();
    assert!(Tiered::<f32, Digits52>::new(1.1).acos().is_nan());
}

/// What `f32` has with no import, `Float` too.
macro_rules! the_rest {
    ($x:ident, $y:ident) => {
        (
            [
                $x.floor(),
                $x.ceil(),
                $x.round(),
                $x.trunc(),
                $x.fract(),
                $x.abs(),
                $x.signum(),
            ],
            [
                $x.recip(),
                $x.to_degrees(),
                $x.to_radians(),
                $x.powi(3),
                $x.powf($y),
                $x.sqrt(),
            ],
            [
                $x.cbrt(),
                $x.hypot($y),
                $x.exp(),
                $x.exp2(),
                $x.exp_m1(),
                $x.ln(),
                $x.ln_1p(),
            ],
            [
                $x.log($y),
                $x.log2(),
                $x.log10(),
                $x.sinh(),
                $x.cosh(),
                $x.tanh(),
                $x.asinh(),
            ],
            [
                $x.acosh(),
                $x.atanh(),
                $x.copysign($y),
                $x.mul_add($y, $x.exp()),
            ],
            [
                $x.min($y.exp()),
                $x.max($y.exp()),
                -$x,
                $x + $y,
                $x - $y,
                $x * $y,
                $x / $y,
                $x % $y,
            ],
            [
                $x.is_nan(),
                $x.is_infinite(),
                $x.is_finite(),
                $x.is_normal(),
                $x.is_subnormal(),
            ],
            [$x.is_sign_positive(), $x.is_sign_negative()],
            [$x == $y, $x < $y, $x <= $y, $x > $y, $x >= $y],
            ($x.classify(), $x.partial_cmp(&$y)),
        )
    };
}

fn through_the_traits<T>(x: T, y: T) -> String
where
    T: Float + FloatConst + FromPrimitive + NumAssignRef + std::fmt::Debug,
{
    let limits = [
        T::nan(),
        T::infinity(),
        T::neg_infinity(),
        T::neg_zero(),
        T::epsilon(),
    ];
    let ends = [T::min_value(), T::min_positive_value(), T::max_value()];
    let constants = [T::zero(), T::one(), T::PI(), T::TAU(), T::E(), T::LOG2_10()];
    let from = [
        T::from_f64(0.1),
        T::from_u128(u128::MAX),
        T::from(-2.5),
        T::from_str_radix("a.8", 16).ok(),
    ];
    let to = (
        x.to_f64(),
        x.to_i32(),
        x.to_u128(),
        x.integer_decode(),
        x.is_zero(),
    );
    let others = (x.abs_sub(y), x.clamp(-T::one(), T::E()));
    format!(
        "{:?}",
        (the_rest!(x, y), limits, ends, constants, from, to, others)
    )
}

fn through_the_other_traits<T: Signed + Bounded + FloatCore + std::fmt::Debug>(x: T) -> String {
    let signed = (
        Signed::abs(&x),
        Signed::signum(&x),
        x.is_positive(),
        x.is_negative(),
    );
    let ends = (<T as Bounded>::min_value(), <T as Bounded>::max_value());
    format!("{:?}", (signed, ends, x.floor(), x.powi(-2), x.is_nan()))
}

#[test]
fn all_else_is_the_plain_floats_own() {
    for (x, y) in pairs() {
        let (a, b) = (Sample::from(x), Sample::from(y));
        assert_same(the_rest!(a, b), the_rest!(x, y));
        assert_eq!(through_the_traits(a, b), through_the_traits(x, y));
        assert_eq!(through_the_other_traits(a), through_the_other_traits(x));
        assert_same(
            (
                a.rem_euclid(b),
                a.div_euclid(b),
                a.total_cmp(&b),
                a.to_bits(),
            ),
            (
                x.rem_euclid(y),
                x.div_euclid(y),
                x.total_cmp(&y),
                x.to_bits(),
            ),
        );
        assert_eq!([a == y, a < y, a >= y], [x == y, x < y, x >= y]);
    }
    assert_same(
        [Sample::EPSILON, Sample::MIN, Sample::default()],
        [f32::EPSILON, f32::MIN, 0.0],
    );
}

#[test]
#[allow(clippy::op_ref, reason = "references are under test")]
fn operators_take_references_and_plain_floats() {
    macro_rules! check {
        ($float:ty: $($operator:tt $assign:tt),*) => {$(
            let (x, y): ($float, $float) = (7.5, 2.0);
            let (a, b) = (Tiered::<$float, P>::new(x), Tiered::<$float, P>::new(y));
            let mut assigned = [a; 4];
            assigned[0] $assign b;
            assigned[1] $assign &b;
            assigned[2] $assign 2.0;
            assigned[3] $assign &y;
            let results = [
                [a $operator b, a $operator &b, &a $operator b, &a $operator &b],
                [a $operator 2.0, a $operator &y, &a $operator y, &a $operator &y],
                [7.5 $operator b, x $operator &b, &x $operator b, &x $operator &b],
                assigned,
            ];
            assert_eq!(results, [[x $operator y; 4]; 4]);
        )*};
    }
    check!(f32: + +=, - -=, * *=, / /=, % %=);
    check!(f64: + +=, - -=, * *=, / /=, % %=);
    let samples = [2.0, 3.0, 4.0].map(Sample::new);
    assert_eq!(-&samples[0], -2.0);
    assert_eq!(
        [samples.iter().sum::<Sample>(), samples.into_iter().sum()],
        [9.0; 2]
    );
    assert_eq!(
        [
            samples.iter().product::<Sample>(),
            samples.into_iter().product()
        ],
        [24.0; 2]
    );
}

#[test]
fn text_is_the_plain_floats() {
    let x: Sample = "1234.5678".parse().unwrap();
    assert_eq!(
        format!("{x:+9.2} {x:.1e} {x:.1E} {x:?}"),
        " +1234.57 1.2e3 1.2E3 1234.5677"
    );
    assert_eq!(
        "1,5".parse::<Sample>().unwrap_err(),
        "1,5".parse::<f32>().unwrap_err()
    );
}

#[test]
fn slices_are_viewed_where_they_are() {
    assert_eq!(
        std::alloc::Layout::new::<Sample>(),
        std::alloc::Layout::new::<f32>()
    );
    let mut plain = [1.0_f32, 2.0];
    Sample::from_mut_slice(&mut plain)[1] *= 4.0;
    let tiered = Sample::from_slice(&plain);
    assert_eq!((f32::from(tiered[1]), f64::from(tiered[0])), (8.0, 1.0));
    assert!(std::ptr::eq(Tiered::as_plain_slice(tiered), &plain[..]));
}

#[test]
fn the_default_tolerance_is_the_tiers_error() {
    let at = |x: f64| Sample::new(x as f32);
    let (within, beyond) = (0.9 * P::MAX_ERROR, 1.1 * P::MAX_ERROR);
    assert_abs_diff_eq!(at(0.5), at(0.5 + within));
    assert_abs_diff_ne!(at(0.5), at(0.5 + beyond));
    assert_relative_eq!(at(0.0), at(within));
    assert_relative_eq!(at(100.0), at(100.0 + 100.0 * within));
    assert_relative_ne!(at(100.0), at(100.0 + 100.0 * beyond));
    assert_ulps_eq!(at(0.5), at(0.5 + within));
    assert_ulps_ne!(at(0.5), at(0.5 + beyond));
}

#[test]
fn the_finest_precision_is_each_types_limit() {
    fn tenths<T: Real>() -> u32 {
        Finest::<T>::TENTHS
    }
    let limits = [
        tenths::<f32>(),
        tenths::<f64>(),
        tenths::<twofloat::TwoFloat>(),
    ];
    assert_eq!(limits, [73, 147, 236]);
}

/// It would not compile if the crate gave `f32` another comparison or sum, or a glob another method.
/// The crate `fixed` has comparisons of its own with `f32`.
#[cfg(not(feature = "fixed"))]
mod a_program_that_knows_nothing_of_them {
    use tiered_trig::*;

    trait Mine {
        fn sin_at(self, time: f32) -> f32;
    }

    impl Mine for f32 {
        fn sin_at(self, time: f32) -> f32 {
            Sin::<Digits52, Turns>::eval(self * time)
        }
    }

    #[test]
    fn still_infers_its_types() {
        let x = 0.5_f32.sin_at(0.5);
        assert!(x == 1_u8.into() && x > Default::default() && x == [0.5_f32; 2].iter().sum());
        assert_eq!((2.0 * x).sqrt(), (x + 1.0).sqrt());
    }
}
