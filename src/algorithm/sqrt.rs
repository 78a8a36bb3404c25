//! √x and 1/√x, by the processor's own root.
//!
//! The root is correctly rounded, so it is within u/m for a significand m. The quotient's is 2/m,
//! and it adds u·m/2. That is at most 1.5u, which every precision allows in the result's own format.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers};
use crate::integer::{Binary, roots};
use crate::precision::{COARSEST, Precision};

/// Floats take the same steps at every precision, so none is widened or leaves an FPU.
const AT_ANY_PRECISION: Facts = Facts::plain(COARSEST);

pub struct SquareRoot<P>(PhantomData<P>);

impl<P: Precision> Algorithm<1, 1> for SquareRoot<P> {
    const FACTS: Facts = AT_ANY_PRECISION;

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [x.sqrt()]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [roots::sqrt::<P, B>(x)]
    }
}

pub struct InverseSquareRoot<P>(PhantomData<P>);

impl<P: Precision> Algorithm<1, 1> for InverseSquareRoot<P> {
    const FACTS: Facts = AT_ANY_PRECISION;

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        [x.constant(1.0) / x.sqrt()]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [roots::inv_sqrt::<P, B>(x)]
    }
}
