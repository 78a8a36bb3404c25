//! The inverse functions, each with its table and its result's unit.

use core::marker::PhantomData;

use super::Formula;
use crate::domain::Domain;
use crate::integer;
use crate::kernel::asin_acos::{arccosine, arcsine, arcsine_root};
use crate::kernel::atan::{arctangent, arctangent2};
use crate::lanes::{Format, Lanes};
use crate::precision::Precision;

pub struct Arcsine<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Formula<1, 1> for Arcsine<P, D> {
    const TENTHS: u32 = P::TENTHS;

    #[inline(always)]
    fn evaluate<V: Lanes>(arguments: [V; 1]) -> [V; 1] {
        Self::finish(arguments, Self::begin(arguments))
    }

    /// The whole polynomial waits for this root, longer than the processor's own window can hide.
    #[inline(always)]
    fn begin<V: Lanes>([x]: [V; 1]) -> V {
        arcsine_root(x)
    }

    #[inline(always)]
    fn finish<V: Lanes>([x]: [V; 1], root: V) -> [V; 1] {
        let p = const { V::Element::TABLES.arcsine(P::MAX_ERROR) };
        [arcsine(x, root, p, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_in_integers([x]: [f32; 1]) -> [f32; 1] {
        [integer::asin::<P, D>(x)]
    }
}

pub struct Arccosine<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Formula<1, 1> for Arccosine<P, D> {
    const TENTHS: u32 = P::TENTHS;

    #[inline(always)]
    fn evaluate<V: Lanes>([x]: [V; 1]) -> [V; 1] {
        let p = const { V::Element::TABLES.arccosine(P::MAX_ERROR) };
        [arccosine(x, p, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_in_integers([x]: [f32; 1]) -> [f32; 1] {
        [integer::acos::<P, D>(x)]
    }
}

pub struct Arctangent<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Formula<1, 1> for Arctangent<P, D> {
    const TENTHS: u32 = P::TENTHS;

    #[inline(always)]
    fn evaluate<V: Lanes>([x]: [V; 1]) -> [V; 1] {
        let plan = if V::SELECTS_SLOWLY {
            const { V::Element::TABLES.arctangent2(P::MAX_ERROR) }
        } else {
            const { V::Element::TABLES.arctangent(P::MAX_ERROR) }
        };
        [arctangent(x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_in_integers([x]: [f32; 1]) -> [f32; 1] {
        [integer::atan::<P, D>(x)]
    }
}

pub struct Arctangent2<P, D>(PhantomData<(P, D)>);

impl<P: Precision, D: Domain> Formula<2, 1> for Arctangent2<P, D> {
    const TENTHS: u32 = P::TENTHS;

    #[inline(always)]
    fn evaluate<V: Lanes>([y, x]: [V; 2]) -> [V; 1] {
        let plan = const { V::Element::TABLES.arctangent2(P::MAX_ERROR) };
        [arctangent2(y, x, plan, D::UNIT)]
    }

    #[inline(always)]
    fn evaluate_in_integers([y, x]: [f32; 2]) -> [f32; 1] {
        [integer::atan2::<P, D>(y, x)]
    }
}
