//! The floating-point flags, and each mode for subnormal numbers.

use rstest::rstest;

use crate::flushed::{assert_only_subnormals_change, small_pairs};
use crate::inputs;
use crate::routines::{Number, columns, routines};
use crate::subjects::Function::{self, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};
use crate::unit::raised_by;

#[rstest]
fn flushing_changes_only_subnormals<T: Number>(
    #[values(Exp, Exp2, Exp10, Ln, Log2, Log10, Tanh, Pow, Hypot)] function: Function,
    #[values(0_f32, 0_f64)] _type: T,
) {
    let inputs = inputs::all(function, T::FORMAT);
    let mut rows: Vec<_> = inputs.iter().map(|pair| pair.map(T::nearest)).collect();
    rows.extend(small_pairs::<T>());
    for routine in routines::<T>(function) {
        assert_only_subnormals_change(&routine.to_string(), &rows, |columns| routine.run(columns));
    }
}

/// log₂ of the true result's size, roughly.
fn octaves(function: Function, [x, y]: [f64; 2]) -> f64 {
    match function {
        Exp => x * std::f64::consts::LOG2_E,
        Exp2 => x,
        Exp10 => x * std::f64::consts::LOG2_10,
        Ln | Log2 | Log10 if x > 0.0 => 0.0,
        Pow if y == 0.0 => 0.0,
        Pow if x >= 0.0 || y.fract() == 0.0 => y * x.abs().log2(),
        Tanh => x.tanh().abs().log2(),
        Hypot => x.hypot(y).log2(),
        _ => f64::NAN,
    }
}

/// So silence and decay are as quick as any signal, and a host may unmask its traps.
#[rstest]
fn no_step_is_subnormal_or_raises_a_flag<T: Number>(
    #[values(Exp, Exp2, Exp10, Ln, Log2, Log10, Tanh, Pow, Hypot)] function: Function,
    #[values(0_f32, 0_f64)] _type: T,
) {
    let (least, end) = (
        f64::from(T::FORMAT.least_exponent),
        f64::from(T::FORMAT.end_exponent),
    );
    let mut inputs = inputs::all(function, T::FORMAT);
    inputs.retain(|&pair| {
        let is_plain = |x: f64| x == 0.0 || T::nearest(x).is_normal();
        let size = octaves(function, pair);
        pair.into_iter().all(is_plain) && (size < least - 2.0 || size.abs() < end - 2.1)
    });
    assert!(inputs.len() > 500);
    for routine in routines::<T>(function) {
        let flags = |pairs: &[[f64; 2]]| {
            let [xs, ys] = columns(pairs);
            raised_by(|| routine.run([&xs, &ys])).0
        };
        if flags(&inputs) != 0 {
            let culprit = inputs.iter().find(|&&pair| flags(&[pair]) != 0);
            panic!("{routine} raises {:b} at {culprit:?}", flags(&inputs));
        }
    }
}
