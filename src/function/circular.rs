//! Sine, cosine and tangent: from a reduced angle back to the function of x.

use core::marker::PhantomData;

use super::Formula;
use crate::domain::{Domain, Folded, Period, Rest, huge_above};
use crate::integer;
use crate::kernel::sin_cos::{cosine, sine, sines};
use crate::kernel::tan::tangent;
use crate::lanes::{Format, Lanes, Single};
use crate::precision::Precision;
use crate::real::Real;
use crate::table::choice::{Circular, Plan, Reduction};

/// How a function with `O` results follows from each kind of reduced angle.
pub trait Restore<const O: usize> {
    const FUNCTION: Circular;
    const PERIOD: Period = Period::Pi;

    fn from_rest<V: Lanes>(x: Rest<V>, plan: Plan<V::Element>) -> [V; O];
    fn from_folded<V: Lanes>(x: Folded<V>, plan: Plan<V::Element>) -> [V; O];
    fn in_integers<P: Precision, D: Domain>(x: f32) -> [f32; O];
}

pub struct Sine;

impl Restore<1> for Sine {
    const FUNCTION: Circular = Circular::Sin;

    /// sin(kπ + r) = (−1)^k·sin r
    #[inline(always)]
    fn from_rest<V: Lanes>(x: Rest<V>, plan: Plan<V::Element>) -> [V; 1] {
        let sign = x.sign.negated_if_odd(x.count);
        [sine(x.r, plan.odd).times_sign_of(sign)]
    }

    #[inline(always)]
    fn from_folded<V: Lanes>(x: Folded<V>, plan: Plan<V::Element>) -> [V; 1] {
        [sine(x.unit.to_radians(x.for_sine), plan.odd).times_sign_of(x.sign)]
    }

    #[inline(always)]
    fn in_integers<P: Precision, D: Domain>(x: f32) -> [f32; 1] {
        [integer::sin::<P, D>(x)]
    }
}

pub struct Cosine;

impl Restore<1> for Cosine {
    const FUNCTION: Circular = Circular::Cos;

    /// cos(kπ + r) = (−1)^k·cos r
    #[inline(always)]
    fn from_rest<V: Lanes>(x: Rest<V>, plan: Plan<V::Element>) -> [V; 1] {
        [cosine(x.r, plan.even).negated_if_odd(x.count)]
    }

    /// Through the odd polynomial, whose zero is exact.
    #[inline(always)]
    fn from_folded<V: Lanes>(x: Folded<V>, plan: Plan<V::Element>) -> [V; 1] {
        [sine(x.unit.to_radians(x.for_cosine), plan.odd)]
    }

    #[inline(always)]
    fn in_integers<P: Precision, D: Domain>(x: f32) -> [f32; 1] {
        [integer::cos::<P, D>(x)]
    }
}

pub struct SineAndCosine;

impl Restore<2> for SineAndCosine {
    const FUNCTION: Circular = Circular::SinCos;

    #[inline(always)]
    fn from_rest<V: Lanes>(x: Rest<V>, plan: Plan<V::Element>) -> [V; 2] {
        [Sine::from_rest(x, plan)[0], Cosine::from_rest(x, plan)[0]]
    }

    #[inline(always)]
    fn from_folded<V: Lanes>(x: Folded<V>, plan: Plan<V::Element>) -> [V; 2] {
        let (a, b) = (
            x.unit.to_radians(x.for_sine),
            x.unit.to_radians(x.for_cosine),
        );
        let [sin, cos] = sines(a, b, plan.odd);
        [sin.times_sign_of(x.sign), cos]
    }

    #[inline(always)]
    fn in_integers<P: Precision, D: Domain>(x: f32) -> [f32; 2] {
        integer::sin_cos::<P, D>(x).into()
    }
}

pub struct Tangent;

impl Restore<1> for Tangent {
    const FUNCTION: Circular = Circular::Tan;
    const PERIOD: Period = Period::HalfPi;

    /// tan(kπ/2 + r) is tan r for even k, and −cot r for odd k.
    #[inline(always)]
    fn from_rest<V: Lanes>(x: Rest<V>, plan: Plan<V::Element>) -> [V; 1] {
        let ratio = tangent(x.r, x.count.is_odd(), plan.odd, plan.even);
        [ratio.negated_if_odd(x.count).times_sign_of(x.sign)]
    }

    /// The two angles are complementary: the size comes from the smaller, the sign from sin/cos.
    #[inline(always)]
    fn from_folded<V: Lanes>(x: Folded<V>, plan: Plan<V::Element>) -> [V; 1] {
        let (rise, run) = (x.for_sine.abs(), x.for_cosine.abs());
        let (angle, steep, one) = (rise.at_most(run), run.less(rise), run.constant(1.0));
        let ratio = if V::Element::HAS_LOW_WORD {
            // cot a = c·cot(c·a) for tiny a, and c·a loses no bits to underflow in radians.
            let tiny = run.less(run.constant(1e-200));
            let c = V::select(tiny, run.constant((1_u128 << 100) as f64), one);
            c * tangent(x.unit.to_radians(c * angle), steep, plan.odd, plan.even)
        } else {
            tangent(x.unit.to_radians(angle), steep, plan.odd, plan.even)
        };
        let size = V::select(rise.equals(run), one, ratio);
        [size.times_sign_of(x.sign.times_sign_of(x.for_sine).times_sign_of(x.for_cosine))]
    }

    #[inline(always)]
    fn in_integers<P: Precision, D: Domain>(x: f32) -> [f32; 1] {
        [integer::tan::<P, D>(x)]
    }
}

/// The plan for results of type `T`, computed in the format `E`.
pub const fn plan<T: Real, E: Format>(
    function: Circular,
    tenths: u32,
    reduction: Reduction,
    fused: bool,
) -> Plan<E> {
    E::TABLES.circular(
        function,
        allowed_error::<T>(function, tenths),
        reduction,
        fused,
    )
}

/// Sine and cosine pay for a final rounding to `f32` out of their own error.
pub const fn allowed_error<T: Real>(function: Circular, tenths: u32) -> f64 {
    let promised = crate::precision::max_error(tenths);
    match function {
        Circular::Tan => promised,
        _ => promised - crate::real::final_roundoff::<T>(tenths) / 2.0,
    }
}

/// The function `F` of an angle in the domain `D`, for results of type `T`.
pub struct OfAngle<F, P, D, T>(PhantomData<(F, P, D, T)>);

impl<F, P: Precision, D: Domain, T: Real> OfAngle<F, P, D, T> {
    const fn plan<V: Lanes, const O: usize>() -> Plan<V::Element>
    where
        F: Restore<O>,
    {
        plan::<T, V::Element>(F::FUNCTION, P::TENTHS, D::REDUCTION, V::FUSED)
    }

    /// The first and last result for a huge x. An array would travel in integer registers, and
    /// draw the fast path's values there too.
    #[cold]
    #[inline(never)]
    fn evaluate_cold<S: Single, const O: usize>(x: S) -> (S, S)
    where
        F: Restore<O>,
    {
        let results = D::evaluate_huge::<F, S, O>(x, const { Self::plan::<S, O>() });
        (results[0], results[O - 1])
    }
}

impl<F, P, D, T, const O: usize> Formula<1, O> for OfAngle<F, P, D, T>
where
    F: Restore<O>,
    P: Precision,
    D: Domain,
    T: Real,
{
    const TENTHS: u32 = P::TENTHS;
    const PROMISED: Option<f64> = match D::REDUCTION {
        Reduction::SplitOnly(reach) => Some(reach),
        _ => None,
    };

    #[inline(always)]
    fn evaluate<V: Lanes>([x]: [V; 1]) -> [V; O] {
        D::evaluate::<F, V, O>(x, const { Self::plan::<V, O>() })
    }

    #[inline(always)]
    fn evaluate_in_integers([x]: [f32; 1]) -> [f32; O] {
        F::in_integers::<P, D>(x)
    }

    #[inline(always)]
    fn huge_above<V: Lanes>() -> Option<f64> {
        const { huge_above::<D, _>(&Self::plan::<V, O>()) }
    }

    #[inline(always)]
    fn evaluate_huge<S: Single>([x]: [S; 1]) -> [S; O] {
        let (first, last) = Self::evaluate_cold(x);
        let mut results = [first; O];
        results[O - 1] = last;
        results
    }
}
