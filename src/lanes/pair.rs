//! Two blocks in step. They are inlined as vectors are.

use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::{Abilities, Arithmetic, Block, Estimate, Fields, Lanes};

/// Interleaves two independent chains of instructions, so that each hides the other's latency.
/// `WIDENED` marks the two registers of `f64` that hold one of `f32`.
#[derive(Clone, Copy)]
pub struct Pair<V, const WIDENED: bool = false>(pub V, pub V);

/// Methods that do the same to each half. Arguments after a semicolon go to both as they are.
/// A closure would not inherit the caller's instruction set.
macro_rules! on_halves {
    ($result:ty: $($method:ident($($other:ident),* $(; $plain:ident: $type:ty)?))*) => {$(
        #[cfg_attr(debug_profile, inline)]
        #[cfg_attr(not(debug_profile), inline(always))]
        fn $method(self, $($other: Self,)* $($plain: $type)?) -> $result {
            Pair(
                self.0.$method($($other.0,)* $($plain)?),
                self.1.$method($($other.1,)* $($plain)?),
            )
        }
    )*};
}

impl<V: Arithmetic, const WIDENED: bool> Arithmetic for Pair<V, WIDENED> {
    type Element = V::Element;
    type Mask = Pair<V::Mask>;
    const FUSED: bool = V::FUSED;
    const REGISTERS: usize = 2 * V::REGISTERS;
    const ABILITIES: Abilities = V::ABILITIES;

    on_halves! { Self: mul_add(factor, addend) sqrt() abs() }
    on_halves! { Self::Mask: less(other) equals(other) }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn splat(self, value: V::Element) -> Self {
        let half = self.0.splat(value);
        Self(half, half)
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self(
            V::select(mask.0, if_true.0, if_false.0),
            V::select(mask.1, if_true.1, if_false.1),
        )
    }
}

impl<V: Lanes, const WIDENED: bool> Lanes for Pair<V, WIDENED> {
    const IS_WIDENED: bool = WIDENED && super::WIDENING_SAVES_STEPS || V::IS_WIDENED;
    const STAYS_NORMAL: bool = V::STAYS_NORMAL;

    on_halves! {
        Self:
        at_most(bound)
        at_least(bound)
        times_sign_of(other)
        negated_if_odd(count)
        mirrored_by_sign(sign, axis)
        round()
        estimate(; of: Estimate)
        rough_estimate(; of: Estimate)
    }
    on_halves! { Self::Mask: is_odd() precedes(other) }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn only_where<const KEPT: bool>(self, mask: Self::Mask) -> Self {
        Self(
            self.0.only_where::<KEPT>(mask.0),
            self.1.only_where::<KEPT>(mask.1),
        )
    }

    #[inline(always)]
    fn any(mask: Self::Mask) -> bool {
        V::any(mask.0 | mask.1)
    }
}

impl<V: Block> Block for Pair<V> {
    type Isa = V::Isa;
    type Register = V::Register;
    const LEN: usize = 2 * V::LEN;

    on_halves! { Self: floor() copysign(sign) exact_mul_add(factor, addend) }
    on_halves! { Self::Mask: less_or_equal(other) }

    #[inline(always)]
    fn sum(self) -> V::Element {
        (self.0 + self.1).sum()
    }

    #[inline(always)]
    fn isa(self) -> V::Isa {
        self.0.isa()
    }

    #[inline(always)]
    fn with_isa<R>(isa: V::Isa, work: impl FnOnce() -> R) -> R {
        V::with_isa(isa, work)
    }

    #[inline(always)]
    fn load(isa: V::Isa, elements: &[V::Element], at: usize) -> Self {
        Self(
            V::load(isa, elements, at),
            V::load(isa, elements, at + V::LEN),
        )
    }

    #[inline(always)]
    fn store(self, elements: &mut [V::Element], at: usize) {
        self.0.store(elements, at);
        self.1.store(elements, at + V::LEN);
    }

    #[inline(always)]
    fn load_records<S: Fields<N>, const N: usize>(
        isa: V::Isa,
        records: &[S::Of<V::Element>],
        at: usize,
    ) -> [Self; N] {
        let firsts = V::load_records::<S, N>(isa, records, at);
        let seconds = V::load_records::<S, N>(isa, records, at + V::LEN);
        core::array::from_fn(|field| Self(firsts[field], seconds[field]))
    }

    #[inline(always)]
    fn store_records<S: Fields<N>, const N: usize>(
        fields: [Self; N],
        records: &mut [S::Of<V::Element>],
        at: usize,
    ) {
        V::store_records::<S, N>(super::each(fields, |field| field.0), records, at);
        V::store_records::<S, N>(super::each(fields, |field| field.1), records, at + V::LEN);
    }
}

/// Those of numbers, and those of masks.
macro_rules! operators {
    ($($operator:ident $method:ident($($other:ident)?))*) => {$(
        impl<V: $operator<Output = V>, const WIDENED: bool> $operator for Pair<V, WIDENED> {
            type Output = Self;
            on_halves! { Self: $method($($other)?) }
        }
    )*};
}

operators! {
    Add add(other) Sub sub(other) Mul mul(other) Div div(other) Neg neg()
    BitAnd bitand(other) BitOr bitor(other) Not not()
}
