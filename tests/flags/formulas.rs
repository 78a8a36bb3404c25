//! The arithmetic, ramps and totals of `map!` on subnormal numbers, in each mode.

use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::map;
use tiered_trig::map::{Max, Min, Sum, ramp};

use kit::flushed::{assert_only_subnormals_change, small_numbers, small_pairs};
use kit::modes::MODES;

/// A formula of two values, on every pair of small numbers of each type.
macro_rules! check {
    ($float:ident: |$a:ident, $b:ident| $formula:expr) => {
        for set in instruction_sets() {
            let name = format!("`{}` on {set}", stringify!($formula));
            assert_only_subnormals_change(&name, &small_pairs::<$float>(), |[firsts, seconds]| {
                let mut out = firsts.to_vec();
                with_instruction_set(set, || map!((&mut out, seconds), |$a, $b| $formula));
                out
            });
        }
    };
    ($($formula:tt)*) => {
        check!(f32: $($formula)*);
        check!(f64: $($formula)*);
    };
}

/// These are the methods that are not one instruction everywhere.
#[test]
fn the_methods_of_a_value() {
    check!(|a, b| a.floor().copysign(b));
    check!(|a, _b| a.round());
    check!(|a, _b| a.fract() + 0.0);
    check!(|a, b| a.powi(-1).mul_add(0.5, b.powi(2)));
    // Adding 0 hides which of two numbers that both count as zero is the least.
    check!(|a, b| a.min(b).clamp(-0.5, b.max(0.0)) + 0.0);
}

#[test]
fn ramps_and_totals_stay_within_a_subnormal_of_each_term() {
    let small = small_numbers::<f32>().into_iter();
    let xs = kit::nonempty(small.filter(|x| (0.0..1e-30).contains(x)));
    let step = 1e-40;
    let terms = || {
        (0..)
            .zip(&xs)
            .map(|(n, &x)| f64::from(x) + f64::from(n) * f64::from(step))
    };
    let exact = [
        terms().sum(),
        terms().fold(1.0, f64::min),
        terms().fold(0.0, f64::max),
    ];
    let slack = [xs.len() as f64, 1.0, 1.0].map(|count| count * f64::from(f32::MIN_POSITIVE));
    for (mode, set) in MODES
        .iter()
        .flat_map(|mode| instruction_sets().into_iter().map(move |set| (mode, set)))
    {
        let pass = || {
            let (mut sum, mut min, mut max) = (Sum::new(), Min::new(), Max::new());
            map!((&xs, ramp(0.0, step)) => (&mut sum, &mut min, &mut max), |x, t| (x + t, x + t, x + t));
            [sum.get(), min.get(), max.get()]
        };
        let totals = with_instruction_set(set, || mode.run(pass));
        for at in 0..3 {
            assert!(
                (f64::from(totals[at]) - exact[at]).abs() <= slack[at],
                "{totals:?} on {set} with {mode}"
            );
        }
    }
}
