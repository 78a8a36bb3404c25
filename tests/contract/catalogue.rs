//! The routines of the named tiers.
//!
//! A slice routine takes as long to compile as thirty scalar ones. So by default every tier has
//! slices in radians, while the other domains and the in-place calls have them at one tier of each
//! arithmetic. The feature `_full-tests` adds the rest.

use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use tiered_trig::{Degrees, Precision, Radians, Turns, Within};
use tiered_trig::{Digits, Digits32, Digits52, Digits73, Digits121, Digits147};

use crate::entry::{
    Estimated, Float, Fused, InPlace, Integers, KnownDomain, Scalar, Slice, Way, routine,
};
use crate::operands::*;
use crate::routine::Routine;

fn of_angles<P: Precision, D: KnownDomain, T: Float, W: Way>() -> Vec<Routine> {
    vec![
        routine::<Sin<P, D>, T, W>(),
        routine::<Cos<P, D>, T, W>(),
        routine::<SinCos<P, D>, T, W>(),
        routine::<Tan<P, D>, T, W>(),
    ]
}

fn eight<P: Precision, D: KnownDomain, T: Float, W: Way>() -> Vec<Routine> {
    let inverses = vec![
        routine::<Asin<P, D>, T, W>(),
        routine::<Acos<P, D>, T, W>(),
        routine::<Atan<P, D>, T, W>(),
        routine::<Atan2<P, D>, T, W>(),
    ];
    [of_angles::<P, D, T, W>(), inverses].concat()
}

/// To an inverse function, `Within` is `Radians`.
fn every_domain<P: Precision, T: Float, W: Way>() -> Vec<Routine> {
    [
        eight::<P, Radians, T, W>(),
        eight::<P, Turns, T, W>(),
        eight::<P, Degrees, T, W>(),
        of_angles::<P, Within<7>, T, W>(),
    ]
    .concat()
}

/// Those that wait for the divider, with estimates in its place.
fn estimated<P: Precision, T: Float, E: Float>() -> Vec<Routine> {
    fn inverses<P: Precision, D: KnownDomain, T: Float, W: Way>() -> Vec<Routine> {
        vec![
            routine::<Asin<P, D>, T, W>(),
            routine::<Acos<P, D>, T, W>(),
            routine::<Atan<P, D>, T, W>(),
        ]
    }
    [
        vec![
            routine::<Tan<P>, T, Estimated<E>>(),
            routine::<Tan<P, Within<7>>, T, Estimated<E>>(),
        ],
        inverses::<P, Radians, T, Estimated<E>>(),
        inverses::<P, Turns, T, Estimated<E>>(),
        inverses::<P, Degrees, T, Estimated<E>>(),
    ]
    .concat()
}

/// For results of type `T`, computed in `E`.
fn tier<P: Precision, T: Float, E: Float>() -> Vec<Routine> {
    [
        every_domain::<P, T, Scalar>(),
        every_domain::<P, T, Fused<E>>(),
        estimated::<P, T, E>(),
        eight::<P, Radians, T, Slice>(),
        #[cfg(feature = "_full-tests")]
        every_domain::<P, T, Slice>(),
        #[cfg(feature = "_full-tests")]
        every_domain::<P, T, InPlace>(),
    ]
    .concat()
}

/// Each kind of operand runs every function, and between them every domain and arithmetic.
fn operands() -> Vec<Routine> {
    [
        eight::<Digits52, Radians, f32, Mapped>(),
        eight::<Digits52, Radians, f32, Array<8>>(),
        of_angles::<Digits73, Degrees, f32, Array<3>>(),
        eight::<Digits121, Turns, f64, Array<7>>(),
        eight::<Digits32, Degrees, f32, Wide<wide::f32x8>>(),
        eight::<Digits52, Radians, f32, F32x4>(),
        #[cfg(feature = "_full-tests")]
        [
            every_domain::<Digits<65>, f32, Mapped>(),
            every_domain::<Digits121, f64, Mapped>(),
            every_domain::<Digits52, f32, Array<13>>(),
            eight::<Digits52, Radians, f32, Wide<wide::f32x4>>(),
            of_angles::<Digits73, Within<7>, f64, Wide<wide::f64x2>>(),
            eight::<Digits147, Radians, f64, Wide<wide::f64x4>>(),
            eight::<Digits147, Degrees, f64, F64x4>(),
            of_angles::<Digits73, Turns, f32, F32x16>(),
            of_angles::<Digits32, Within<7>, f32, F32x16>(),
            eight::<Digits<65>, Radians, f32, WidestF32>(),
        ]
        .concat(),
    ]
    .concat()
}

pub fn named() -> Vec<Routine> {
    let mut routines = [
        tier::<Digits32, f32, f32>(),
        tier::<Digits52, f32, f32>(),
        tier::<Digits73, f32, f64>(),
        tier::<Digits32, f64, f64>(),
        tier::<Digits52, f64, f64>(),
        tier::<Digits73, f64, f64>(),
        tier::<Digits121, f64, f64>(),
        tier::<Digits147, f64, f64>(),
        every_domain::<Digits32, f32, Integers>(),
        every_domain::<Digits52, f32, Integers>(),
        every_domain::<Digits73, f32, Integers>(),
        every_domain::<Digits73, f64, Integers>(),
        every_domain::<Digits147, f64, Integers>(),
        eight::<Digits52, Within<7>, f32, Scalar>(),
        every_domain::<Digits52, f32, Slice>(),
        every_domain::<Digits147, f64, Slice>(),
        eight::<Digits<65>, Radians, f32, Slice>(),
        // The finest that one, two and three terms serve.
        estimated::<Digits<41>, f64, f64>(),
        estimated::<Digits<83>, f64, f64>(),
        estimated::<Digits<124>, f64, f64>(),
        operands(),
        eight::<Digits32, Radians, f32, InPlace>(),
        eight::<Digits73, Degrees, f32, InPlace>(),
        eight::<Digits121, Turns, f64, InPlace>(),
    ]
    .concat();
    routines.sort_by_key(|routine| routine.name);
    routines.dedup_by_key(|routine| routine.name);
    routines
}
