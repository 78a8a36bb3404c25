//! One `f32` or `f64` as lanes.

use core::ops::{Add, Div, Mul, Sub};

#[cfg(cortex_m_fpu)]
use bytemuck::{cast, cast_slice};

#[cfg(cortex_m_fpu)]
use super::cortex_m_fused as fused;
use super::{Abilities, Arithmetic, Hardware, Lanes, Number, Widen, normal};

/// One number, with multiply-adds that are fused or not. See [`Lanes::IS_WIDENED`] for the last flag.
#[derive(Clone, Copy)]
pub struct Scalar<T, const FUSED: bool, const WIDENED: bool = false>(pub T);

impl<T: Hardware, const FUSED: bool, const WIDENED: bool> Widen for Scalar<T, FUSED, WIDENED> {
    type Wide = Scalar<f64, FUSED>;

    #[inline(always)]
    fn widen(self) -> Self::Wide {
        Scalar(self.0.into())
    }

    #[inline(always)]
    fn narrow(wide: Self::Wide) -> Self {
        Self(T::from_constant(wide.0))
    }

    #[inline(always)]
    fn lane_by_lane(self, work: &impl Fn(T) -> [T; 2]) -> [Self; 2] {
        let [first, second] = work(self.0);
        [Self(first), Self(second)]
    }
}

impl<T: Number, const FUSED: bool, const WIDENED: bool> Arithmetic for Scalar<T, FUSED, WIDENED> {
    type Element = T;
    type Mask = bool;
    const FUSED: bool = FUSED;
    const ABILITIES: Abilities = Abilities::SCALAR;

    #[inline(always)]
    fn splat(self, value: T) -> Self {
        Self(value)
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if FUSED {
            Self(T::fused_mul_add_of(self.0, factor.0, addend.0))
        } else {
            self * factor + addend
        }
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(T::square_root_of(self.0))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(T::magnitude_of(self.0))
    }

    #[inline(always)]
    fn less(self, other: Self) -> bool {
        self.0 < other.0
    }

    #[inline(always)]
    fn equals(self, other: Self) -> bool {
        self.0 == other.0
    }

    #[inline(always)]
    fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
        Self(core::hint::select_unpredictable(
            mask, if_true.0, if_false.0,
        ))
    }
}

impl<T: Hardware, const FUSED: bool, const WIDENED: bool> Lanes for Scalar<T, FUSED, WIDENED> {
    const STAYS_NORMAL: bool = normal::MATTERS;
    const IS_WIDENED: bool = WIDENED && size_of::<T>() == 8 && super::WIDENING_SAVES_STEPS;
    const HAS_OWN_POLYNOMIAL: bool = FUSED && cfg!(cortex_m_fpu);

    #[inline(always)]
    fn any(mask: bool) -> bool {
        mask
    }

    #[inline(always)]
    fn is_beyond(self, limit: f64) -> bool {
        let beyond = self.0.outranks(T::from_constant(limit));
        #[cfg(cortex_m_fpu)]
        let beyond = super::cortex_m::branch_on(beyond);
        beyond
    }

    #[inline(always)]
    fn at_most(self, bound: Self) -> Self {
        Self::select(bound.less(self), bound, self)
    }

    #[inline(always)]
    fn at_least(self, bound: Self) -> Self {
        Self::select(self.less(bound), bound, self)
    }

    #[cfg(cortex_m_fpu)]
    #[inline(always)]
    fn clamp(self) -> Self {
        Self(self.0.cut_to_one())
    }

    /// Only `f32` is fused on this chip.
    #[cfg(cortex_m_fpu)]
    #[inline(always)]
    fn own_polynomial(self, coefficients: &[T]) -> Self {
        Self(cast(fused::polynomial(
            cast(self.0),
            cast_slice(coefficients),
        )))
    }

    #[cfg(cortex_m_fpu)]
    #[inline(always)]
    fn own_split(self, inverse: Self, shift: Self, parts: &[T]) -> Option<[Self; 2]> {
        if !FUSED {
            return None;
        }
        let [count, rest] = fused::split(
            cast(self.0),
            cast(inverse.0),
            cast(shift.0),
            cast_slice(parts),
        )?;
        Some([Self(cast(count)), Self(cast(rest))])
    }

    /// A sign bit is tested in an integer register, with no comparison of floats.
    #[cfg(cortex_m_fpu)]
    #[inline(always)]
    fn mirrored_by_sign(self, sign: Self, axis: Self) -> Self {
        Self::select(sign.0.is_sign_negative(), (axis + axis) - self, self)
    }

    #[inline(always)]
    fn is_odd(self) -> bool {
        // x86 selects floats without a branch only on a comparison of floats.
        self.constant(1.0)
            .negated_if_odd(self)
            .less(self.constant(0.0))
    }

    #[cfg(all(estimates, feature = "_internals"))]
    #[inline(always)]
    fn estimate(self, of: super::Estimate) -> Self {
        match of.of_one(self.0) {
            Some(estimate) => Self(estimate),
            None => of.by_division(self, super::Estimate::ERROR),
        }
    }

    #[inline(always)]
    fn times_sign_of(self, other: Self) -> Self {
        Self(self.0.xor_sign_bit(other.0))
    }

    #[inline(always)]
    fn negated_if_odd(self, count: Self) -> Self {
        Self(self.0.xor_last_bit(count.0))
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident($($other:ident)?))*) => {$(
        impl<T: Number, const FUSED: bool, const WIDENED: bool> $operator for Scalar<T, FUSED, WIDENED> {
            type Output = Self;

            #[inline(always)]
            fn $method(self $(, $other: Self)?) -> Self {
                Self(self.0.$method($($other.0)?))
            }
        }
    )*};
}

operators! { Add add(other) Sub sub(other) Mul mul(other) Div div(other) }
