//! The bits of a SIMD register's lanes.

use fearless_simd::prelude::*;

use super::{Bits, bias, fraction_bits, two_to};
use crate::lanes::{Hardware, Lanes, Vector};

impl<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>> Bits for Vector<S, T, V> {
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn bits_and(self, other: Self) -> Self {
        Self::new(V::from_bits(self.0.to_bits() & other.0.to_bits()))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn bits_plus(self, other: Self) -> Self {
        Self::new(V::from_bits(self.0.to_bits() + other.0.to_bits()))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn bits_minus(self, other: Self) -> Self {
        Self::new(V::from_bits(self.0.to_bits() - other.0.to_bits()))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn bits_up(self, places: u32) -> Self {
        Self::new(V::from_bits(self.0.to_bits() << places))
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn bits_down(self, places: u32) -> Self {
        Self::new(V::from_bits(self.0.to_bits() >> places))
    }

    /// Only integers of 32 bits have a conversion on every instruction set. Others become the
    /// last bits of a large number, with their sign bit flipped to make them positive.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn bits_to_number(mut self, places: u32) -> Self {
        if const { size_of::<T>() == 4 && Self::IS_NATIVE } {
            let words = bytemuck::must_cast_slice(self.0.as_slice());
            let numbers: S::f32s =
                (S::i32s::from_slice(self.0.token(), words) >> places).to_float();
            numbers.store_slice(bytemuck::must_cast_slice_mut(self.0.as_mut_slice()));
            return self;
        }
        let fraction = const { fraction_bits::<T>() };
        let unit = two_to((fraction - places) as i32);
        let large = self.constant(unit * const { T::INTEGRAL + 2.0 * (bias::<T>() + 1) as f64 });
        let sum = (self.0.to_bits() >> fraction) ^ large.0.to_bits();
        Self::new(V::from_bits(sum)) - large
    }

    /// Few instruction sets have the maximum of 64-bit integers.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn bits_rough_max(mut self, other: Self) -> Self {
        if const { !Self::IS_NATIVE } {
            return Self::new(V::from_bits(self.0.to_bits().max(other.0.to_bits())));
        }
        let isa = self.0.token();
        let ours = S::u16s::from_slice(isa, bytemuck::must_cast_slice(self.0.as_slice()));
        let theirs = S::u16s::from_slice(isa, bytemuck::must_cast_slice(other.0.as_slice()));
        let halfwords = bytemuck::must_cast_slice_mut(self.0.as_mut_slice());
        ours.max(theirs).store_slice(halfwords);
        self
    }

    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn any_bits_from(self, limit: Self) -> bool {
        self.0.to_bits().simd_ge(limit.0.to_bits()).any_true()
    }
}
