//! The methods, the bounds, and the forms that an exponent may take.

use tiered_trig::map::Value;
use tiered_trig::methods::ExpAt;
use tiered_trig::{Digits32, Digits52, Digits73, Digits147, Operand, Precision, Real, map};
use tiered_trig::{Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};

type P = Digits52;

#[test]
fn each_method_is_its_function() {
    let (x, y) = (0.7_f32, 1.9);
    assert_eq!(x.exp_at::<P>(), Exp::<P>::eval(x));
    assert_eq!(x.exp2_at::<P>(), Exp2::<P>::eval(x));
    assert_eq!(x.exp10_at::<P>(), Exp10::<P>::eval(x));
    assert_eq!(x.ln_at::<P>(), Ln::<P>::eval(x));
    assert_eq!(x.log2_at::<P>(), Log2::<P>::eval(x));
    assert_eq!(x.log10_at::<P>(), Log10::<P>::eval(x));
    assert_eq!(x.tanh_at::<P>(), Tanh::<P>::eval(x));
    assert_eq!(x.pow_at::<P>(y), Pow::<P>::eval(x, y));
    assert_eq!(x.hypot_at::<P>(y), Hypot::<P>::eval(x, y));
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
    assert_eq!(Exp::<P>::bound::<f32>().get(), P::MAX_ERROR);
    assert_eq!(Hypot::<Digits73>::bound::<f64>().get(), Digits73::MAX_ERROR);
    assert!(Pow::<Digits73>::bound::<f32>().get() >= Digits73::MAX_ERROR + roundoff);
    assert!(Tanh::<Digits73>::bound::<f32>().get() >= Digits73::MAX_ERROR + roundoff);

    let is_close_above = |bound: f64, least: f64| (least..1.001 * least).contains(&bound);
    let single = Log2::<P>::bound::<f32>().get();
    assert!(is_close_above(
        single,
        P::MAX_ERROR + 2.0 * roundoff * 149.0
    ));
    let double = Ln::<Digits147>::bound::<f64>().get();
    assert!(is_close_above(
        double,
        Digits147::MAX_ERROR + f64::EPSILON * 744.44
    ));
}
