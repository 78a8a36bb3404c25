//! √x and 1/√x, by the processor's own root.
//!
//! The root is correctly rounded, so it is within u/m for a significand m. The quotient's is 2/m,
//! and it adds u·m/2. That is at most 1.5u, which every precision allows in the result's own format.
//!
//! Where vectors of `f32` have an estimate of 1/√x, within ε, that stands in for both at few digits.
//! One step of Newton's leaves 1.5ε² and two roundings of it, which is under 4·10⁻⁷.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, SlowPath};
use crate::integer::{Binary, roots};
use crate::kernel::logarithm::any_abnormal;
use crate::lanes::{Estimate, Widen};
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

impl<P: Precision> InverseSquareRoot<P> {
    const fn estimates<V: Numbers>() -> bool {
        let has_one = V::ABILITIES.has_estimates || V::ABILITIES.has_rough_estimates;
        has_one && V::FUSED && size_of::<V::Element>() == 4 && P::TENTHS <= 60
    }
}

impl<P: Precision> Algorithm<1, 1> for InverseSquareRoot<P> {
    const FACTS: Facts = Facts {
        slow_path: SlowPath::Near,
        ..AT_ANY_PRECISION
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x]: [V; 1]) -> [V; 1] {
        let one = x.constant(1.0);
        if const { !Self::estimates::<V>() } {
            return [one / x.sqrt()];
        }
        let mut y = match const { V::ABILITIES.has_estimates } {
            true => x.estimate(Estimate::ReciprocalRoot),
            false => x.rough_estimate(Estimate::ReciprocalRoot),
        };
        if const { P::MAX_ERROR < Estimate::ROUGH_ERROR } {
            // y + y·(1 − x·y²)/2
            let excess = (x * y).mul_add(y, x.constant(-1.0));
            y = excess.mul_add(y * x.constant(-0.5), y);
        }
        [V::select(x.equals(one), one, y)]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x]: [B; 1]) -> [B; 1] {
        [roots::inv_sqrt::<P, B>(x)]
    }

    /// A rough estimate takes a subnormal for zero, and Newton's step makes NaN of 0 and ∞.
    #[inline(always)]
    fn is_rare<V: Numbers>([x]: [V; 1]) -> bool {
        (const { Self::estimates::<V>() }) && any_abnormal(x)
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x]: [V; 1]) -> [V; 1] {
        let (one, least) = (x.constant(1.0), x.constant(f32::MIN_POSITIVE.into()));
        let is_normal = x.less(x.constant(f64::INFINITY)) & !x.less(least);
        let [usual] = Self::evaluate([V::select(is_normal, x, one)]);
        [V::select(is_normal, usual, one / x.sqrt())]
    }
}
