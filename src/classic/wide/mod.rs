//! The routines beyond `f64`. They reduce exactly, so their digits hold for every argument.

mod hart;

use twofloat::TwoFloat;

use crate::lanes::{Arithmetic, Double, Lanes};
use crate::reduce::{Period, Reducible};
use crate::table::Tabulated;

const FRAC_PI_2: Double = Double::CONSTANTS.pi.times(Double::new(0.5, 0.0));
const FRAC_4_PI: Double = Double::new(2.0, 0.0).over(FRAC_PI_2);

/// p(x²).
fn even(p: &[Double], x: Double) -> Double {
    Double::polynomial(p, x * x)
}

/// x·p(x²)/q(x²).
fn odd<const M: usize, const N: usize>((p, q): &([Double; M], [Double; N]), x: Double) -> Double {
    x * (even(p, x) / even(q, x))
}

/// cos x = ±p(r²), where r is the offset from the nearest multiple of π.
fn cos(p: &[Double], x: Double) -> Double {
    let (r, is_odd) = x.abs().reduce_exactly(Period::Pi);
    if is_odd { -even(p, r) } else { even(p, r) }
}

/// sin x = ±cos(π/2 − |r|). Subtracting before the reduction would round a huge x.
fn sin(p: &[Double], x: Double) -> Double {
    let (r, is_odd) = x.abs().reduce_exactly(Period::Pi);
    let sin = even(p, FRAC_PI_2 - r.abs())
        .times_sign_of(r)
        .times_sign_of(x);
    if is_odd { -sin } else { sin }
}

/// tan x = tan r or −1/tan r, where r is the offset from the nearest multiple of π/2.
fn tan<const M: usize, const N: usize>((p, q): &([Double; M], [Double; N]), x: Double) -> Double {
    let (r, is_odd) = x.abs().reduce_exactly(Period::HalfPi);
    let octants = r * FRAC_4_PI;
    // Multiplying by r last rounds a tiny result once.
    let tan = r * (FRAC_4_PI * even(p, octants) / even(q, octants));
    if is_odd {
        Double::from(-1.0) / tan
    } else {
        tan
    }
    .times_sign_of(x)
}

/// cos x for |x| ≤ π/2, with no reduction: Hart's 10 terms, to 20.19 digits.
///
/// ```
/// # use tiered_trig::classic::cos_202s;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.8775825618903728, -4.2623149864279997e-17);
/// assert!((cos_202s(TwoFloat::from(0.5)) - exact).abs() < 6.7e-21);
/// ```
#[must_use]
pub fn cos_202s(x: TwoFloat) -> TwoFloat {
    even(&hart::COS_202, x.into()).into()
}

/// cos x, to 20.19 digits for every finite x.
///
/// ```
/// # use tiered_trig::classic::cos_202;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.8775825618903728, -4.2623149864279997e-17);
/// assert!((cos_202(TwoFloat::from(0.5)) - exact).abs() < 6.7e-21);
/// ```
#[must_use]
pub fn cos_202(x: TwoFloat) -> TwoFloat {
    cos(&hart::COS_202, x.into()).into()
}

/// sin x as [`cos_202`]`(π/2 − x)`, to 20.19 digits for every finite x. It is not 0 at 0.
///
/// ```
/// # use tiered_trig::classic::sin_202;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.479425538604203, -5.103969860556013e-18);
/// assert!((sin_202(TwoFloat::from(0.5)) - exact).abs() < 6.7e-21);
/// ```
#[must_use]
pub fn sin_202(x: TwoFloat) -> TwoFloat {
    sin(&hart::COS_202, x.into()).into()
}

/// cos x for |x| ≤ π/2, with no reduction: Hart's 11 terms, to 23.06 digits.
///
/// ```
/// # use tiered_trig::classic::cos_231s;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.8775825618903728, -4.2623149864279997e-17);
/// assert!((cos_231s(TwoFloat::from(0.5)) - exact).abs() < 9.1e-24);
/// ```
#[must_use]
pub fn cos_231s(x: TwoFloat) -> TwoFloat {
    even(&hart::COS_231, x.into()).into()
}

/// cos x, to 23.06 digits for every finite x.
///
/// ```
/// # use tiered_trig::classic::cos_231;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.8775825618903728, -4.2623149864279997e-17);
/// assert!((cos_231(TwoFloat::from(0.5)) - exact).abs() < 9.1e-24);
/// ```
#[must_use]
pub fn cos_231(x: TwoFloat) -> TwoFloat {
    cos(&hart::COS_231, x.into()).into()
}

/// sin x as [`cos_231`]`(π/2 − x)`, to 23.06 digits for every finite x. It is not 0 at 0.
///
/// ```
/// # use tiered_trig::classic::sin_231;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.479425538604203, -5.103969860556013e-18);
/// assert!((sin_231(TwoFloat::from(0.5)) - exact).abs() < 9.1e-24);
/// ```
#[must_use]
pub fn sin_231(x: TwoFloat) -> TwoFloat {
    sin(&hart::COS_231, x.into()).into()
}

/// tan(x·π/4) for |x| ≤ 1, with no reduction, to 20.29 digits absolute and 18.97 relative.
///
/// ```
/// # use tiered_trig::classic::tan_203s;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.41421356237309503, 1.4349369327986523e-17);
/// assert!((tan_203s(TwoFloat::from(0.5)) - exact).abs() < 5.3e-21);
/// ```
#[must_use]
pub fn tan_203s(x: TwoFloat) -> TwoFloat {
    odd(&hart::TAN_203, x.into()).into()
}

/// tan x, to 18.97 digits relative for every finite x, next to the poles too.
///
/// ```
/// # use tiered_trig::classic::tan_203;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.5463024898437905, 2.9096576216837176e-17);
/// assert!((tan_203(TwoFloat::from(0.5)) - exact).abs() < 1.1e-19);
/// ```
#[must_use]
pub fn tan_203(x: TwoFloat) -> TwoFloat {
    tan(&hart::TAN_203, x.into()).into()
}

/// tan(x·π/4) for |x| ≤ 1, with no reduction, to 23.61 digits absolute and 22.24 relative.
///
/// ```
/// # use tiered_trig::classic::tan_236s;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.41421356237309503, 1.4349369327986523e-17);
/// assert!((tan_236s(TwoFloat::from(0.5)) - exact).abs() < 2.6e-24);
/// ```
#[must_use]
pub fn tan_236s(x: TwoFloat) -> TwoFloat {
    odd(&hart::TAN_236, x.into()).into()
}

/// tan x, to 22.24 digits relative for every finite x, next to the poles too.
///
/// ```
/// # use tiered_trig::classic::tan_236;
/// # use twofloat::TwoFloat;
/// let exact = TwoFloat::new_add(0.5463024898437905, 2.9096576216837176e-17);
/// assert!((tan_236(TwoFloat::from(0.5)) - exact).abs() < 6.0e-23);
/// ```
#[must_use]
pub fn tan_236(x: TwoFloat) -> TwoFloat {
    tan(&hart::TAN_236, x.into()).into()
}
