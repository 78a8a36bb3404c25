//! Which routines there are, besides the rungs that `coverage.rs` asks for.
//!
//! A slice routine takes as long to compile as thirty scalar ones. So by default the slices of the
//! trigonometry have a few tiers in radians, and each other domain at one tier of each type. The
//! feature `_full-tests` adds the rest.

use kit::{Function, Width, nonempty};
use tiered_trig::{Degrees, Digits, Radians, Turns, Within};
use wide::f32x8;
#[cfg(feature = "_full-tests")]
use wide::{f32x4, f64x2, f64x4};

use crate::routine::Routine;
use crate::rungs;
use crate::ways::{self, Table, select};

/// To an inverse function, `Within` is `Radians`. Estimates also run at the finest precisions that
/// one, two and three terms serve.
const ALWAYS: Table = routines! {
    trigonometry, Radians | Turns | Degrees, f32, scalar: 32 52 73;
    trigonometry, Radians | Turns | Degrees, f64, scalar: 32 52 73 121 147;
    trigonometry, Radians | Turns | Degrees, f32, fused<f32>: 32 52;
    trigonometry, Radians | Turns | Degrees, f32, fused<f64>: 73;
    trigonometry, Radians | Turns | Degrees, f64, fused<f64>: 32 52 73 121 147;
    trigonometry, Radians | Turns | Degrees, f32, integers: 32 52 73;
    trigonometry, Radians | Turns | Degrees, f64, integers: 73 147;
    of_angles, Within<7>, f32, scalar: 32 52 73;
    of_angles, Within<7>, f64, scalar: 32 52 73 121 147;
    of_angles, Within<7>, f32, fused<f32>: 32 52;
    of_angles, Within<7>, f32, fused<f64>: 73;
    of_angles, Within<7>, f64, fused<f64>: 32 52 73 121 147;
    of_angles, Within<7>, f32, integers: 32 52 73;
    of_angles, Within<7>, f64, integers: 73 147;
    inverses, Within<7>, f32, scalar: 52;

    Tan, Radians | Within<7>, f32, estimated<f32>: 32 52;
    Tan, Radians | Within<7>, f32, estimated<f64>: 73;
    Tan, Radians | Within<7>, f64, estimated<f64>: 32 41 52 73 83 121 124 147;
    Asin | Acos | Atan, Radians | Turns | Degrees, f32, estimated<f32>: 32 52;
    Asin | Acos | Atan, Radians | Turns | Degrees, f32, estimated<f64>: 73;
    Asin | Acos | Atan, Radians | Turns | Degrees, f64, estimated<f64>: 32 41 52 73 83 121 124 147;

    trigonometry, Radians, f32, slice: 32 65 73;
    trigonometry, Radians, f64, slice: 73 121;
    trigonometry, Radians | Turns | Degrees, f32, slice: 52;
    trigonometry, Radians | Turns | Degrees, f64, slice: 147;
    of_angles, Within<7>, f32, slice: 52;
    of_angles, Within<7>, f64, slice: 147;
    trigonometry, Radians, f32, in_place: 32;
    trigonometry, Degrees, f32, in_place: 73;
    trigonometry, Turns, f64, in_place: 121;
    trigonometry, Radians, f32, mapped: 52;
    trigonometry, Radians, f32, array<8>: 52;
    of_angles, Degrees, f32, array<3>: 73;
    trigonometry, Turns, f64, array<7>: 121;
    trigonometry, Degrees, f32, wide<f32x8, 8>: 32;
    trigonometry, Radians, f32, simd_f32x4: 52;

    companions, Radians | Turns | Degrees | Within<7>, f32, scalar: 32 52 60 73;
    companions, Radians | Turns | Degrees | Within<7>, f64, scalar: 73 121 147;
    companions, Radians, f32, in_place: 52;
    companions, Radians, f64, in_place: 147;

    reals, Radians, f32, scalar: 20 26 32 45 52 60 73;
    reals, Radians, f64, scalar: 26 32 52 73 121 147;
    reals, Radians, f32, integers: 32;
    reals, Radians, f64, integers: 147;
    reals, Radians, f32, slice: 32;
    reals, Radians, f64, slice: 147;
    Exp | Exp2 | Exp10 | Pow, Radians, f32, slice: 26;
    InvSqrt, Radians, f32, slice: 34 60;
    Exp | Exp10 | Pow | Sinc, Radians, f32, scalar: 37 50 53 54 58;
};

/// The companions' precisions are about the finest that some table or split serves.
#[cfg(feature = "_full-tests")]
const EXTRA: Table = routines! {
    trigonometry, Radians | Turns | Degrees, f32, slice: 32 73;
    trigonometry, Radians | Turns | Degrees, f64, slice: 32 52 73 121;
    of_angles, Within<7>, f32, slice: 32 73;
    of_angles, Within<7>, f64, slice: 32 52 73 121;
    trigonometry, Radians | Turns | Degrees, f32, mapped: 65;
    trigonometry, Radians | Turns | Degrees, f64, mapped: 121;
    of_angles, Within<7>, f32, mapped: 65;
    of_angles, Within<7>, f64, mapped: 121;
    trigonometry, Radians | Turns | Degrees, f32, array<13>: 52;
    of_angles, Within<7>, f32, array<13>: 52;
    trigonometry, Radians, f32, wide<f32x4, 4>: 52;
    of_angles, Within<7>, f64, wide<f64x2, 2>: 73;
    trigonometry, Radians, f64, wide<f64x4, 4>: 147;
    trigonometry, Degrees, f64, simd_f64x4: 147;
    of_angles, Turns, f32, simd_f32x16: 73;
    of_angles, Within<7>, f32, simd_f32x16: 32;
    trigonometry, Radians, f32, simd_widest: 65;

    companions, Radians, f32, scalar: 20 27 30 37 45 57 61;
    companions, Within<3> | Within<256> | Within<65536>, f32, scalar: 20 27 30 37 45 57 60 61 73;
    companions, Radians | Turns, f64, scalar: 37 58 60 81 91 105 115 131 145;
    companions, Within<16> | Within<4294967295>, f64, scalar: 37 58 60 81 91 105 115 131 145 147;
    companions, Turns | Degrees | Within<65536>, f32, in_place: 60;
    companions, Radians, f32, in_place: 73;
    companions, Radians | Turns | Degrees, f64, in_place: 147;
    companions, Radians, f32, mapped: 32;
    companions, Radians, f32, array<5>: 60;
    companions, Degrees, f64, array<3>: 121;
    companions, Degrees, f32, wide<f32x8, 8>: 52;
    companions, Turns, f32, simd_f32x8: 52;

    reals, Radians, f32, in_place: 60;
    reals, Radians, f32, mapped: 52;
    reals, Radians, f64, mapped: 121;
    reals, Radians, f32, array<5>: 72;
    reals, Radians, f32, wide<f32x8, 8>: 41;
    reals, Radians, f64, wide<f64x2, 2>: 100;
};

const NAMED: &[Table] = &[
    ALWAYS,
    #[cfg(feature = "_full-tests")]
    EXTRA,
];

const RUNGS: &[Table] = &[
    rungs::ALWAYS,
    #[cfg(feature = "_full-tests")]
    rungs::EXTRA,
];

/// The routines of a few tiers, on every kind of operand.
pub fn of(function: Function, width: Width) -> Vec<Routine> {
    select(NAMED, function, width)
}

/// The same, once for each instruction set.
pub fn on_each_set(function: Function, width: Width) -> Vec<Routine> {
    nonempty(
        of(function, width)
            .into_iter()
            .flat_map(Routine::on_each_set),
    )
}

/// Those, and the scalars that select every other table.
pub fn with_rungs(function: Function, width: Width) -> Vec<Routine> {
    select(&[NAMED, RUNGS].concat(), function, width)
}
