//! √x and 1/√x, by the processor's own root.
//!
//! The root is correctly rounded, so it is within u/m for a significand m. The quotient's is 2/m,
//! and it adds u·m/2. That is at most 1.5u, which every precision allows in the result's own format.
//!
//! Where vectors of `f32` have an estimate of 1/√x, within ε, that stands in for both at few digits.
//! One step of Newton's leaves 1.5ε² and two roundings of it, which is under 4·10⁻⁷.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers};
use crate::integer::{Binary, roots};
use crate::lanes::Estimate;
use crate::lanes::bits::two_to;
use crate::precision::{COARSEST, Precision};

/// The format's own steps serve every precision, so none is widened or leaves an FPU.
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
        if const { has_estimate::<V>() && P::TENTHS <= ESTIMATES_UP_TO } {
            return [estimated(x, const { P::MAX_ERROR < Estimate::ROUGH_ERROR })];
        }
        [x.constant(1.0) / x.sqrt()]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [roots::inv_sqrt::<P, B>(x)]
    }
}

const ESTIMATES_UP_TO: u32 = 60;

const fn has_estimate<V: Numbers>() -> bool {
    let can = V::ABILITIES;
    V::FUSED && size_of::<V::Element>() == 4 && (can.has_estimates || can.has_rough_estimates)
}

#[inline(always)]
fn estimated<V: Numbers>(x: V, refines: bool) -> V {
    // A rough estimate takes a subnormal for zero, so that is raised by 24 octaves.
    let (one, least) = (x.constant(1.0), x.constant(f32::MIN_POSITIVE.into()));
    let scale = V::select(x.abs().less(least), x.constant(two_to(12)), one);
    let raised = x * (scale * scale);
    let mut y = match const { V::ABILITIES.has_estimates } {
        true => raised.estimate(Estimate::ReciprocalRoot),
        false => raised.rough_estimate(Estimate::ReciprocalRoot),
    };
    if refines {
        // y + y·(1 − x·y²)/2. At 0 and ∞, y is right already, and no product may be 0·∞.
        let finite = y.only_where::<false>(x.equals(x.constant(0.0)));
        let root = raised.at_most(x.constant(f32::MAX.into())) * finite;
        let minus_half = finite * x.constant(-0.5);
        y = root
            .mul_add(finite, x.constant(-1.0))
            .mul_add(minus_half, y);
    }
    V::select(x.equals(one), one, y * scale)
}
