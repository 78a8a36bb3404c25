//! The API in generic code, with no `where` clauses.

use std::f64::consts::FRAC_PI_4;

use approx::assert_abs_diff_eq;
use tiered_trig::{Acos, Asin, Atan, Tan};
use tiered_trig::{
    Atan2, Cos, Degrees, Digits, Digits52, Digits73, Precision, Sin, SinCos, Trig, Turns, Within,
};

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
    check_trig::<tiered_trig::Digits32, f32>();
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
