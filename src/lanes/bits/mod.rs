//! Integer arithmetic on the bits of each lane, which is how exponents are read and written.

#[cfg(vectors)]
mod vector;

#[cfg(unoptimised)]
use super::Unoptimised;
use super::{Format, Lanes, Scalar, for_each_index};

/// Operands and results are bit patterns, carried as numbers of the format. Sums wrap around.
pub trait Bits: Copy {
    fn bits_and(self, other: Self) -> Self;
    fn bits_plus(self, other: Self) -> Self;
    fn bits_minus(self, other: Self) -> Self;
    fn bits_up(self, places: u32) -> Self;
    /// Zeros come in at the top.
    fn bits_down(self, places: u32) -> Self;
    /// The bits as a signed integer, over 2^`places`, as a number. Those of the fraction must be 0.
    fn bits_to_number(self, places: u32) -> Self;
    /// Has the top 16 bits of the greater, as unsigned integers. The others are noise.
    fn bits_rough_max(self, other: Self) -> Self;
    /// Whether any lane is at least `limit`, as unsigned integers. Only the top 16 bits of `limit`
    /// may be set, and it is the same in all lanes.
    fn any_bits_from(self, limit: Self) -> bool;
}

/// How many bits the fraction has: 23 or 52.
pub const fn fraction_bits<E: Format>() -> u32 {
    (E::INTEGRAL as u64).ilog2()
}

/// The greatest exponent, which is also what the exponent's field holds at 1.
pub const fn bias<E: Format>() -> i32 {
    match fraction_bits::<E>() < f64::MANTISSA_DIGITS - 1 {
        true => f32::MAX_EXP - 1,
        false => f64::MAX_EXP - 1,
    }
}

/// 2ⁿ, where that is a normal `f64`.
#[inline(always)]
pub const fn two_to(n: i32) -> f64 {
    f64::from_bits(((n + f64::MAX_EXP - 1) as u64) << (f64::MANTISSA_DIGITS - 1))
}

/// Whether a lane of any of `all` is nearly as far from 1 as 2^`octave`, on either side, for an
/// `octave` < 0. Zeros are not, and infinity and NaN are.
#[inline(always)]
pub fn any_extreme<V: Lanes, const N: usize>(all: [V; N], octave: i32) -> bool {
    // With its sign shifted out, a large number has a large pattern, and a small one does once
    // that is negated.
    let (zero, mut rank) = (all[0].constant(0.0), all[0].constant(0.0));
    for_each_index!(index in N => {
        let pattern = all[index].bits_plus(all[index]);
        let greater = pattern.bits_rough_max(zero.bits_minus(pattern));
        rank = if index == 0 { greater } else { rank.bits_rough_max(greater) };
    });
    rank.any_bits_from(zero.bits_minus(zero.constant(two_to(octave)).bits_up(1)))
}

/// No trait gives the bits of the two formats.
macro_rules! of_float {
    ($float:ident, $signed:ident) => {
        impl Bits for $float {
            #[inline(always)]
            fn bits_and(self, other: Self) -> Self {
                Self::from_bits(self.to_bits() & other.to_bits())
            }

            #[inline(always)]
            fn bits_plus(self, other: Self) -> Self {
                Self::from_bits(self.to_bits().wrapping_add(other.to_bits()))
            }

            #[inline(always)]
            fn bits_minus(self, other: Self) -> Self {
                Self::from_bits(self.to_bits().wrapping_sub(other.to_bits()))
            }

            #[inline(always)]
            fn bits_up(self, places: u32) -> Self {
                Self::from_bits(self.to_bits() << places)
            }

            #[inline(always)]
            fn bits_down(self, places: u32) -> Self {
                Self::from_bits(self.to_bits() >> places)
            }

            #[inline(always)]
            fn bits_to_number(self, places: u32) -> Self {
                let fraction = const { fraction_bits::<Self>() };
                let unit = (1_u64 << (fraction - places)) as Self;
                (self.to_bits() as $signed >> fraction) as i32 as Self * unit
            }

            #[inline(always)]
            fn bits_rough_max(self, other: Self) -> Self {
                if self.to_bits() < other.to_bits() {
                    other
                } else {
                    self
                }
            }

            #[inline(always)]
            fn any_bits_from(self, limit: Self) -> bool {
                self.to_bits() >= limit.to_bits()
            }
        }
    };
}

of_float!(f32, i32);
of_float!(f64, i64);

/// For lanes that hand each operation on to their one or two fields.
macro_rules! by_fields {
    ([$($generics:tt)*] $lanes:ty $(, $second:tt)?) => {
        impl<$($generics)*> Bits for $lanes {
            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn bits_and(self, other: Self) -> Self {
                Self(self.0.bits_and(other.0) $(, self.$second.bits_and(other.$second))?)
            }

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn bits_plus(self, other: Self) -> Self {
                Self(self.0.bits_plus(other.0) $(, self.$second.bits_plus(other.$second))?)
            }

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn bits_minus(self, other: Self) -> Self {
                Self(self.0.bits_minus(other.0) $(, self.$second.bits_minus(other.$second))?)
            }

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn bits_up(self, places: u32) -> Self {
                Self(self.0.bits_up(places) $(, self.$second.bits_up(places))?)
            }

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn bits_down(self, places: u32) -> Self {
                Self(self.0.bits_down(places) $(, self.$second.bits_down(places))?)
            }

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn bits_to_number(self, places: u32) -> Self {
                Self(self.0.bits_to_number(places) $(, self.$second.bits_to_number(places))?)
            }

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn bits_rough_max(self, other: Self) -> Self {
                Self(self.0.bits_rough_max(other.0) $(, self.$second.bits_rough_max(other.$second))?)
            }

            #[cfg_attr(debug_profile, inline)]
            #[cfg_attr(not(debug_profile), inline(always))]
            fn any_bits_from(self, limit: Self) -> bool {
                self.0$(.bits_rough_max(self.$second))?.any_bits_from(limit.0)
            }
        }
    };
}

by_fields!([T: Bits, const FUSED: bool, const WIDENED: bool] Scalar<T, FUSED, WIDENED>);
#[cfg(unoptimised)]
by_fields!([T: Bits] Unoptimised<T>);
by_fields!([V: Bits, const WIDENED: bool] super::Pair<V, WIDENED>, 1);

/// A sum of two words has no such fields. The functions that need them refuse it.
#[cfg(feature = "twofloat")]
impl Bits for super::Double {
    fn bits_and(self, _: Self) -> Self {
        Self::from_constant(f64::NAN)
    }
    fn bits_plus(self, _: Self) -> Self {
        Self::from_constant(f64::NAN)
    }
    fn bits_minus(self, _: Self) -> Self {
        Self::from_constant(f64::NAN)
    }
    fn bits_up(self, _: u32) -> Self {
        Self::from_constant(f64::NAN)
    }
    fn bits_down(self, _: u32) -> Self {
        Self::from_constant(f64::NAN)
    }
    fn bits_to_number(self, _: u32) -> Self {
        Self::from_constant(f64::NAN)
    }
    fn bits_rough_max(self, _: Self) -> Self {
        Self::from_constant(f64::NAN)
    }
    fn any_bits_from(self, _: Self) -> bool {
        false
    }
}
