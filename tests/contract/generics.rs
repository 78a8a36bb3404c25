//! The API in generic code with no `where` clauses, its methods and its bounds.

use std::f64::consts::FRAC_PI_4;

use approx::assert_abs_diff_eq;
use tiered_trig::map::Value;
use tiered_trig::methods::ExpAt;
use tiered_trig::methods::{near_zero::NearZeroAt, roots::RootAt};
use tiered_trig::*;

type Accuracy = Digits52;

fn tone<P: Precision, T: Trig<P>>(phase: T, gain: T) -> T {
    gain * Sin::<P>::eval(phase)
}

fn tone32<P: Precision>(phase: f32) -> f32 {
    Sin::<P>::eval(phase)
}

#[test]
fn the_tour_compiles_and_is_right() {
    let (x, y, e) = (0.5_f64, -0.5, Accuracy::MAX_ERROR);
    assert_abs_diff_eq!(
        Cos::<Digits73>::eval(x),
        x.cos(),
        epsilon = Digits73::MAX_ERROR
    );
    let (sin, cos) = SinCos::<Accuracy>::eval(x);
    assert_abs_diff_eq!(sin, x.sin(), epsilon = e);
    assert_abs_diff_eq!(cos, x.cos(), epsilon = e);
    assert_eq!(Atan2::<Accuracy>::eval(y, x), -FRAC_PI_4);
    assert_abs_diff_eq!(Sin::<Digits<41>>::eval(x), x.sin(), epsilon = 7.9e-5);

    let (mut xs, mut out) = (vec![0.0_f32, 1.0, 2.0], vec![0.0; 3]);
    Cos::<Accuracy>::eval_slice(&xs, &mut out);
    Cos::<Accuracy>::eval_in_place(&mut xs);
    assert_eq!(xs, out);

    assert_eq!(Sin::<Accuracy, Turns>::eval(0.25), 1.0);
    assert_abs_diff_eq!(Sin::<Accuracy, Within<7>>::eval(x), x.sin(), epsilon = e);
    assert_eq!(Atan2::<Accuracy, Degrees>::eval(y, x), -45.0);

    assert_abs_diff_eq!(
        tone::<Accuracy, _>(x, 2.0),
        2.0 * x.sin(),
        epsilon = 2.0 * e
    );
    assert_eq!(tone32::<Accuracy>(0.5), tone::<Accuracy, f32>(0.5, 1.0));
}

/// `Trig<P>` is the only bound, and `x.cos()` is still the type's own.
fn check_trig<P: Precision, T: Trig<P>>() {
    let mut x = T::FRAC_PI_4();
    x *= T::from_f64(0.9).unwrap();
    assert_eq!(Trig::<P>::sin(x), Sin::<P>::eval(x));
    assert_eq!(Trig::<P>::cos(x), Cos::<P>::eval(x));
    assert_eq!(Trig::<P>::sin_cos(x), SinCos::<P>::eval(x));
    assert_eq!(Trig::<P>::tan(x), Tan::<P>::eval(x));
    assert_eq!(Trig::<P>::asin(x), Asin::<P>::eval(x));
    assert_eq!(Trig::<P>::acos(x), Acos::<P>::eval(x));
    assert_eq!(Trig::<P>::atan(x), Atan::<P>::eval(x));
    assert_eq!(
        Trig::<P>::atan2(x, -T::one()),
        Atan2::<P>::eval(x, -T::one())
    );

    let gap = (x.cos() - Trig::<P>::cos(x)).abs().to_f64().unwrap();
    assert!(0.0 < gap && gap <= P::MAX_ERROR, "{gap}");
}

#[test]
fn trig_is_the_same_functions_and_shadows_nothing() {
    check_trig::<Digits32, f32>();
    check_trig::<Digits73, f64>();
}

/// A second `Mul` among the bounds of `Trig`, or a second type parameter on `eval`, would stop these.
#[test]
fn literals_casts_and_turbofish_infer() {
    fn half<P: Precision, T: Trig<P>>(x: T) -> [T; 2] {
        Sin::<P>::eval([x, x * tiered_trig::num_traits::cast(0.5).unwrap()])
    }
    assert_eq!(size_of_val(&Sin::<Accuracy>::eval(1.0)), 8);
    assert_eq!(Cos::<Accuracy>::eval::<f32>(0_u8.into()), 1.0);
    assert_eq!(half::<Accuracy, f32>(1e-10), [1e-10, 5e-11]);
}

#[test]
fn a_precision_prints_its_digits() {
    assert_eq!(format!("{:?}", Accuracy::default()), "Digits<52>");
}

#[test]
fn the_functions_have_no_size() {
    type All<P> = (
        Sin<P>,
        Cos<P>,
        SinCos<P>,
        Tan<P>,
        Asin<P>,
        Acos<P>,
        Atan<P>,
        Atan2<P>,
    );
    assert_eq!(size_of::<All<Accuracy>>(), 0);
}

#[test]
fn each_method_is_its_function() {
    let (x, y) = (0.7_f32, 1.9);
    assert_eq!(x.exp_at::<Accuracy>(), Exp::<Accuracy>::eval(x));
    assert_eq!(x.exp2_at::<Accuracy>(), Exp2::<Accuracy>::eval(x));
    assert_eq!(x.exp10_at::<Accuracy>(), Exp10::<Accuracy>::eval(x));
    assert_eq!(x.ln_at::<Accuracy>(), Ln::<Accuracy>::eval(x));
    assert_eq!(x.log2_at::<Accuracy>(), Log2::<Accuracy>::eval(x));
    assert_eq!(x.log10_at::<Accuracy>(), Log10::<Accuracy>::eval(x));
    assert_eq!(x.tanh_at::<Accuracy>(), Tanh::<Accuracy>::eval(x));
    assert_eq!(x.pow_at::<Accuracy>(y), Pow::<Accuracy>::eval(x, y));
    assert_eq!(x.hypot_at::<Accuracy>(y), Hypot::<Accuracy>::eval(x, y));
    assert_eq!(x.exp_m1_at::<Accuracy>(), ExpM1::<Accuracy>::eval(x));
    assert_eq!(x.ln_1p_at::<Accuracy>(), Ln1p::<Accuracy>::eval(x));
    assert_eq!(x.sqrt_at::<Accuracy>(), Sqrt::<Accuracy>::eval(x));
    assert_eq!(x.inv_sqrt_at::<Accuracy>(), InvSqrt::<Accuracy>::eval(x));
    assert_eq!(x.cbrt_at::<Accuracy>(), Cbrt::<Accuracy>::eval(x));
}

/// A program that was written before the crate had roots may have added its own.
#[test]
fn the_globs_bring_no_method_of_a_root() {
    mod program {
        use tiered_trig::{methods::*, *};

        trait Own: ExpAt {
            fn sqrt_at<P: Precision>(self) -> Self {
                self.pow_at::<P>(self)
            }
        }

        impl Own for f32 {}

        pub fn run() -> f32 {
            2.0_f32.sqrt_at::<Digits32>()
        }
    }
    assert_eq!(program::run(), 4.0);
}

#[test]
fn an_exponent_may_be_a_plain_number() {
    #[inline(always)]
    fn cube<V: Value<Element = f32>>(x: V) -> V {
        Pow::<Digits32>::eval(x, 3.0)
    }
    fn raise<T: Real>(xs: &mut [T], y: T) {
        map!(xs, |x| x.pow_at::<Digits32>(y));
    }
    fn to_itself<V: Operand>(x: V) -> V {
        Pow::<Digits32>::eval(x, x)
    }

    let mut xs = [0.0, -2.0, 0.5];
    map!(&mut xs, |x| cube(x));
    assert_eq!(xs, [0.0, -8.0, cube(0.5)]);
    raise(&mut xs, -1.0);
    assert_eq!(xs, [f32::INFINITY, -0.125, 8.0]);
    assert_eq!(to_itself([2.0_f64, 4.0]), [4.0, 256.0]);
}

#[test]
fn bounds_include_the_allowances() {
    let roundoff = f64::from(f32::EPSILON) / 2.0;
    assert_eq!(Exp::<Accuracy>::bound::<f32>().get(), Accuracy::MAX_ERROR);
    assert_eq!(Hypot::<Digits73>::bound::<f64>().get(), Digits73::MAX_ERROR);
    assert!(Pow::<Digits73>::bound::<f32>().get() >= Digits73::MAX_ERROR + roundoff);
    assert!(Tanh::<Digits73>::bound::<f32>().get() >= Digits73::MAX_ERROR + roundoff);

    let is_close_above = |bound: f64, least: f64| (least..1.001 * least).contains(&bound);
    let single = Log2::<Accuracy>::bound::<f32>().get();
    assert!(is_close_above(
        single,
        Accuracy::MAX_ERROR + 2.0 * roundoff * 149.0
    ));
    let double = Ln::<Digits147>::bound::<f64>().get();
    assert!(is_close_above(
        double,
        Digits147::MAX_ERROR + f64::EPSILON * 744.44
    ));
}

#[test]
fn bounds_of_the_companions_are_the_contract() {
    let e = 10_f64.powf(-7.3);
    let near = |bound: f64, expected: f64| (bound / expected - 1.0).abs() < 1e-12;
    assert!(near(Sinc::<Digits73, Turns>::bound::<f32>().get(), e));
    assert!(near(Wrap::<Digits73>::bound::<f64>().get(), e));
    // Half an ulp of π.
    let rounding = f64::from(f32::EPSILON);
    assert!(near(Wrap::<Digits73>::bound::<f32>().get(), e + rounding));
    assert_eq!(Wrap::<Digits147, Degrees>::bound::<f64>().get(), 0.0);
}
