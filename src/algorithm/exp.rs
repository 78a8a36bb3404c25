//! bˣ, for the three bases. Overflow, underflow and NaN take the same steps as any other argument.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers};
use crate::integer::{Binary, Family, exponential::exp, in_words};
use crate::kernel::exponential::{power_of_base, power_of_two};
use crate::plan::{Base, Conversion, Stored, allowed};
use crate::precision::Precision;
use crate::table::integer::exponentials::{LOG2_10, LOG2_E};

/// For the base `Base::ALL[BASE]`, and results of type `T`.
pub struct Exponential<P, T, const BASE: usize>(PhantomData<(P, T)>);

impl<P: Precision, T: Stored, const BASE: usize> Algorithm<1, 1> for Exponential<P, T, BASE> {
    const FACTS: Facts = {
        let narrow = Base::ALL[BASE].exponential::<f32, f32>(P::MAX_ERROR, false, false);
        Facts {
            suits_widening: matches!(narrow.conversion, Conversion::Split(_)),
            ..Facts::plain(P::TENTHS)
        }
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let plan = &const {
            let allowed = allowed::<T, V::Element>(P::TENTHS);
            Base::ALL[BASE].exponential::<_, T::Format>(allowed, V::FUSED, V::IS_WIDENED)
        };
        [match const { matches!(Base::ALL[BASE], Base::Two) } {
            true => power_of_two(x, None, plan),
            false => power_of_base(x, plan),
        }]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        let bits = const { Family::Exponential.linear_bits::<B>(P::TENTHS) };
        let to_octaves = const { [None, Some(LOG2_E), Some(LOG2_10)][BASE] };
        [in_words!(exp, Family::Exponential, bits, to_octaves, x)]
    }
}
