//! A double-double as lanes: what `TwoFloat` is computed in.

mod arithmetic;
mod conversion;
#[cfg(test)]
mod tests;

pub use arithmetic::Double;

use super::{Arithmetic, Format, Lanes, Scalar, Widen};

impl Format for Double {
    /// That of the high word, whose last bit holds a count's parity.
    const INTEGRAL: f64 = f64::INTEGRAL;
    const HAS_LOW_WORD: bool = true;

    #[inline]
    fn from_constant(value: f64) -> Self {
        value.into()
    }
}

/// Its twin is its high word.
impl Widen for Double {
    type Wide = Scalar<f64, false>;

    fn widen(self) -> Self::Wide {
        Scalar(self.hi)
    }

    fn narrow(wide: Self::Wide) -> Self {
        wide.0.into()
    }

    #[inline]
    fn lane_by_lane(self, work: &impl Fn(Self) -> [Self; 2]) -> [Self; 2] {
        work(self)
    }
}

impl Arithmetic for Double {
    type Element = Self;
    type Mask = bool;
    const FUSED: bool = false;

    #[inline]
    fn splat(self, value: Self) -> Self {
        value
    }

    #[inline]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    #[inline]
    fn sqrt(self) -> Self {
        self.square_root()
    }

    #[inline]
    fn abs(self) -> Self {
        self.times_sign_of(self)
    }

    #[inline]
    fn less(self, other: Self) -> bool {
        self < other
    }

    #[inline]
    fn equals(self, other: Self) -> bool {
        self == other
    }

    #[inline]
    fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
        if mask { if_true } else { if_false }
    }
}

impl Lanes for Double {
    const HAS_OWN_POLYNOMIAL: bool = true;

    #[inline]
    fn any(mask: bool) -> bool {
        mask
    }

    #[inline]
    fn own_polynomial(self, coefficients: &[Self]) -> Self {
        Self::polynomial(coefficients, self)
    }

    #[inline]
    fn at_most(self, bound: Self) -> Self {
        Self::select(bound < self, bound, self)
    }

    #[inline]
    fn at_least(self, bound: Self) -> Self {
        Self::select(self < bound, bound, self)
    }

    #[inline]
    fn is_odd(self) -> bool {
        self.hi.to_bits() & 1 == 1
    }

    #[inline]
    fn times_sign_of(self, other: Self) -> Self {
        Self::select(other.hi.is_sign_negative(), -self, self)
    }

    #[inline]
    fn negated_if_odd(self, count: Self) -> Self {
        Self::select(count.is_odd(), -self, self)
    }

    /// The high word's nearest integer, and then that of what the two words have left.
    #[inline]
    fn round(self) -> Self {
        let nearest = |x: f64| Scalar::<f64, false>(x.abs()).round().0.copysign(x);
        let whole = nearest(self.hi);
        let left = Self::sum(self.hi - whole, self.lo);
        let mut more = nearest(left.hi);
        if (left.hi - more).abs() == 0.5 && left.lo != 0.0 {
            more = left.hi + 0.5_f64.copysign(left.lo);
        }
        Self::ordered_sum(whole, more)
    }
}
