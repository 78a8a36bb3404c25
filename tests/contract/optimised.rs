//! What an optimiser could change: the flags, the flush modes, and a result among its neighbours.
//! It assumes that nobody reads a flag or sets a mode, and so may undo a guard.
//!
//! ```text
//! cargo test --release --test optimised
//! ```
#![cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#![allow(dead_code, reason = "the modules serve `main.rs` too")]

#[macro_use]
mod ways;

mod environment;
mod neighbours;
mod plans;
mod routine;

use std::hint::black_box;

use kit::modes::{MODES, raised_by};
use plans::inputs;
use rstest::rstest;
use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Degrees, Digits52, Ln, Pow, Sin};

/// Each function in each unit, in `f32`, in a widened `f32` and in `f64`.
mod named {
    use kit::{Function, Width};
    use tiered_trig::{Degrees, Digits, Radians, Turns, Within};

    use crate::routine::Routine;
    use crate::ways::{self, Table, select};

    const ROUTINES: Table = routines! {
        trigonometry | companions, Radians | Turns | Degrees | Within<7>, f32, scalar: 32 52 73;
        trigonometry | companions, Radians | Turns | Degrees | Within<7>, f64, scalar: 121;
        trigonometry | companions, Radians | Turns | Degrees | Within<7>, f32, looped: 52 73;
        trigonometry | companions, Radians | Turns | Degrees | Within<7>, f64, looped: 121;
        trigonometry | companions, Radians | Turns | Degrees, f32, slice: 52;
        trigonometry | companions, Radians | Degrees, f64, slice: 121;
        trigonometry | companions, Radians, f32, slice: 73;
        inverses, Radians, f32, slice: 32;
        Atan, Radians, f32, mapped: 52;

        reals, Radians, f32, scalar: 32 52 73;
        reals, Radians, f64, scalar: 52 121 147;
        reals, Radians, f32, looped: 32 52 73;
        reals, Radians, f64, looped: 121;
        reals, Radians, f32, slice: 52 73;
        reals, Radians, f64, slice: 121;
        InvSqrt | Ln | Pow, Radians, f32, slice: 32;
    };

    pub fn with_rungs(function: Function, width: Width) -> Vec<Routine> {
        select(&[ROUTINES], function, width)
    }

    pub fn on_each_set(function: Function, width: Width) -> Vec<Routine> {
        let routines = with_rungs(function, width).into_iter();
        routines.flat_map(Routine::on_each_set).collect()
    }
}

#[rstest]
#[case::ln(|| Ln::<Digits52>::eval(black_box(1e-39_f32)).into(), [-89.8008, f64::NEG_INFINITY])]
#[case::ln_of_f64(|| Ln::<Digits52>::eval(black_box(1e-310)), [-713.8014, f64::NEG_INFINITY])]
#[case::pow(|| Pow::<Digits52>::eval(black_box(1e-39_f32), -0.5).into(), [3.162_277e19, f64::INFINITY])]
fn a_subnormal_is_itself_or_zero(#[case] call: fn() -> f64, #[case] right: [f64; 2]) {
    for mode in MODES {
        let result = mode.run(black_box(call));
        let is_right = |&y: &f64| result == y || (result / y - 1.0).abs() < 1e-5;
        assert!(right.iter().any(is_right), "{result:e} with {mode}");
    }
}

#[test]
fn huge_degrees_raise_no_flag() {
    for set in instruction_sets() {
        let sine = || Sin::<Digits52, Degrees>::eval_in_place(black_box(&mut [1e20_f32]));
        assert_eq!(with_instruction_set(set, || raised_by(sine)).0, 0, "{set}");
    }
}
