//! bˣ, for the three bases. Overflow, underflow and NaN take the same steps as any other argument.

use core::marker::PhantomData;

use super::{Facts, Formula, Numbers};
use crate::integer::{self, Binary};
use crate::kernel::exponential::{power_of_base, power_of_two};
use crate::plan::{Base, Stored};
use crate::precision::Precision;

/// For the base `Base::ALL[BASE]`, and results of type `T`.
pub struct Exponential<P, T, const BASE: usize>(PhantomData<(P, T)>);

impl<P: Precision, T: Stored, const BASE: usize> Formula<1, 1> for Exponential<P, T, BASE> {
    const FACTS: Facts = Facts {
        takes_fixed_point: matches!(Base::ALL[BASE], Base::Two),
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let plan = &const { Base::ALL[BASE].exponential::<_, T::Format>(P::MAX_ERROR, V::FUSED) };
        [match const { matches!(Base::ALL[BASE], Base::Two) } {
            true => power_of_two(x, None, plan),
            false => power_of_base(x, plan),
        }]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [match const { Base::ALL[BASE] } {
            Base::Two => integer::exp2::<P, B>(x),
            Base::E => integer::exp::<P, B>(x),
            Base::Ten => integer::exp10::<P, B>(x),
        }]
    }
}
