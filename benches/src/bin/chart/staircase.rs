//! Every precision of cos and atan2. Those that select the same code are one step, compiled once.

use kit::Function;
use kit::race::Tier;
use measure::kernel::Kernel;
use measure::sample::Sample;
use tiered_trig::internals::{Circular, Inverse, Means, Reduction, Tabulated, Unit, plan};
use tiered_trig::{Atan2, Cos, Digits, Precision, Real};

/// The terms of the cosine, the parts of its split, and the terms of atan2, where fused.
const fn sizes<T: Real, E: Tabulated>(tenths: u32) -> [usize; 3] {
    let cos = plan::<T, E>(Circular::Cos, tenths, Reduction::SplitThenExact, true);
    let atan2 = Inverse::Atan2.plan::<E>(tenths, Means::Fused);
    [cos.even.len(), cos.parts.len(), atan2.p.len()]
}

/// The same number for precisions that select the same code, and 0 beyond the type's digits.
const fn code<T: Real>(function: Function, tenths: u32) -> usize {
    let (is_cos, is_single) = (matches!(function, Function::Cos), size_of::<T>() == 4);
    let band_end = match is_cos {
        true => Circular::Cos.band_end(Unit::Radian, Reduction::SplitThenExact),
        false => Inverse::Atan2.band_end(Unit::Radian),
    };
    let ([cos, parts, atan2], width) = match is_single && tenths <= band_end {
        true => (sizes::<T, f32>(tenths), 1),
        false => (sizes::<T, f64>(tenths), 2),
    };
    match is_cos {
        _ if tenths > if is_single { 73 } else { 147 } => 0,
        true => 4 * (16 * cos + parts) + width,
        false => 4 * atan2 + width,
    }
}

const fn ends_a_step<T: Real>(function: Function, tenths: u32) -> bool {
    code::<T>(function, tenths) != code::<T>(function, tenths + 1)
}

/// Adds `P` if it is the finest precision of its step.
fn climb<T: Sample + Real, P: Precision>([cos, atan2]: &mut [Vec<Tier<T>>; 2]) {
    let tier = |slice| Tier {
        tenths: P::TENTHS,
        slice,
        plain_loop: slice,
    };
    if const { ends_a_step::<T>(Function::Cos, P::TENTHS) } {
        cos.push(tier(|_| Kernel::slice(Cos::<P>::eval_slice)));
    }
    if const { ends_a_step::<T>(Function::Atan2, P::TENTHS) } {
        atan2.push(tier(|_| Kernel::slice2(Atan2::<P>::eval_slice)));
    }
}

macro_rules! by_tens {
    ($float:ty, $steps:ident: $($tens:literal)*) => {$(
        by_tens!(@units $float, $steps, $tens: 0 1 2 3 4 5 6 7 8 9);
    )*};
    (@units $float:ty, $steps:ident, $tens:literal: $($units:literal)*) => {$(
        climb::<$float, Digits<{ 10 * $tens + $units }>>(&mut $steps);
    )*};
}

/// The steps of cos, and of atan2.
pub fn single() -> [Vec<Tier<f32>>; 2] {
    let mut steps = Default::default();
    by_tens!(f32, steps: 2 3 4 5 6);
    by_tens!(@units f32, steps, 7: 0 1 2 3);
    steps
}

/// The same, from 6 digits up.
pub fn double() -> [Vec<Tier<f64>>; 2] {
    let mut steps = Default::default();
    by_tens!(f64, steps: 6 7 8 9 10 11 12 13);
    by_tens!(@units f64, steps, 14: 0 1 2 3 4 5 6 7);
    steps
}
