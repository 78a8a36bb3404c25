//! `TwoFloat`, the public face of [`Double`]. Its own division has only the digits of an `f64`.

use twofloat::TwoFloat;

use super::Double;

impl From<TwoFloat> for Double {
    /// `twofloat` leaves 0, an infinity or NaN under an infinite high word.
    #[inline]
    fn from(x: TwoFloat) -> Self {
        if x.lo() == 0.0 || !x.hi().is_finite() {
            x.hi().into()
        } else if x.lo().is_finite() {
            Self::new(x.hi(), x.lo())
        } else {
            f64::NAN.into()
        }
    }
}

impl From<Double> for TwoFloat {
    #[inline]
    fn from(x: Double) -> Self {
        if x.hi.is_nan() {
            Self::NAN
        } else if x.lo != 0.0 {
            Self::new_add(x.hi, x.lo)
        } else if x.hi.is_sign_negative() {
            // An empty low word takes the sign too, so that odd functions are odd bit for bit.
            -Self::from(-x.hi)
        } else {
            Self::from(x.hi)
        }
    }
}
