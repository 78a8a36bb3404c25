//! Every function at the named tiers, with the divider as on AMD and with estimates as on Intel.

use kit::call::{Call, Float};
use kit::inputs::Sampling;
use kit::sweep::{Promise, Sweep};
use kit::{Entry, Function, Group, Pair, SliceCall, Unit, Width, nonempty, same};
use tiered_trig::internals::estimates::{Source, with_estimates};
use tiered_trig::internals::with_instruction_set;
use tiered_trig::{Degrees, Digits, Domain, InstructionSet, Precision, Radians, Turns};

struct Routine {
    function: Function,
    width: Width,
    unit: Unit,
    is_mapped: bool,
    promise: Promise,
    call: Call,
}

fn slice<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine::<F, P, D, T>(F::slice::<P, D, T>, false)
}

fn mapped<F: Entry, P: Precision, D: Domain, T: Float>() -> Routine {
    routine::<F, P, D, T>(F::mapped::<P, D, T>, true)
}

fn routine<F: Entry, P: Precision, D: Domain, T: Float>(
    call: SliceCall<T>,
    is_mapped: bool,
) -> Routine {
    Routine {
        function: F::FUNCTION,
        width: T::WIDTH,
        unit: Unit::of::<D>(),
        is_mapped,
        promise: Promise {
            tenths: P::TENTHS,
            bound: F::bound::<P, D, T>(),
            // A sample has no runs of adjacent floats, in which to look for a jump.
            noise: f64::INFINITY,
        },
        call: T::SLICES(call),
    }
}

fn routines() -> Vec<Routine> {
    let in_radians = kit::each!(all, F => [
        slice::<F, Digits<32>, Radians, f32>(),
        slice::<F, Digits<52>, Radians, f32>(),
        slice::<F, Digits<73>, Radians, f32>(),
        mapped::<F, Digits<52>, Radians, f32>(),
        slice::<F, Digits<73>, Radians, f64>(),
        slice::<F, Digits<121>, Radians, f64>(),
        slice::<F, Digits<147>, Radians, f64>(),
    ]);
    let in_other_units = kit::each!(trigonometry, F => [
        slice::<F, Digits<52>, Turns, f32>(),
        mapped::<F, Digits<121>, Degrees, f64>(),
    ]);
    let in_radians = in_radians.into_iter().flatten();
    in_radians
        .chain(in_other_units.into_iter().flatten())
        .collect()
}

impl Routine {
    /// Its two results at these `pairs`, and again with the first argument negated.
    fn evaluate(&self, pairs: &[Pair], estimates: Option<Source>) -> [[Vec<f64>; 2]; 2] {
        [1.0, -1.0].map(|sign| {
            let (xs, ys): (Vec<_>, Vec<_>) = pairs.iter().map(|&[x, y]| (sign * x, y)).unzip();
            let mut results = [(); 2].map(|()| vec![0.0; pairs.len()]);
            let whole = [(); 4].map(|()| 0..pairs.len());
            let run = || {
                self.call
                    .run([&xs, &ys], &mut results, whole, &mut |work| work())
            };
            with_estimates(estimates, || {
                with_instruction_set(InstructionSet::Avx512, run)
            });
            results
        })
    }
}

fn arguments(function: Function, width: Width, unit: Unit) -> Vec<Pair> {
    let reaches = &[16_384.0, 65_536.0];
    #[rustfmt::skip]
    let all = Sampling { function, width, unit, reaches }.arguments();
    // At 14.7 digits, the verdict on a logarithm or a power often takes arbitrary precision.
    let most = match (width, function.group()) {
        (Width::F64, Group::Reals) => 100,
        _ => 500,
    };
    let stride = all.len().div_ceil(most) | 1;
    let special = [0.0, 0.5, 1.0, f64::INFINITY, f64::NAN];
    let special = special
        .into_iter()
        .flat_map(|x| [[x, 1.0], [-x, 1.0], [0.5, x], [0.5, -x]]);
    nonempty(all.into_iter().step_by(stride).chain(special))
}

/// Bochs 2.7 has a wrong `vrsqrt14` at odd powers of two. The arccosine takes it of 1 − |x|, which is
/// exact there, and the arcsine of 1 − x², which is rounded. `InvSqrt` of an `f32` takes it of x.
fn meets_the_fault_of_bochs(function: Function, width: Width, x: f64) -> bool {
    let (radicand, rounding) = match function {
        Function::Acos => (1.0 - x.abs(), 0.0),
        Function::Asin => (x.mul_add(-x, 1.0), width.epsilon()),
        Function::InvSqrt if width == Width::F32 => (x, 0.0),
        _ => return false,
    };
    let exponent = radicand.log2().round();
    exponent.abs() % 2.0 == 1.0 && (radicand / exponent.exp2() - 1.0).abs() <= rounding
}

pub fn check(is_in_bochs: bool) {
    let (mut checked, mut left_out, mut estimating) = (0, 0, Vec::new());
    let group = |it: &Routine| (it.function, it.width, it.unit);
    for routines in routines().chunk_by(|a, b| group(a) == group(b)) {
        let (function, width, unit) = group(&routines[0]);
        let pairs = arguments(function, width, unit);
        let sweep = |&result| Sweep::new(result, width, unit, &pairs);
        let mut sweeps = Vec::from_iter(function.results().iter().map(sweep));
        let mut judge = |routine: &Routine, indices: &[usize], estimates| {
            let chosen = nonempty(indices.iter().map(|&at| pairs[at]));
            let [results, mirrored] = routine.evaluate(&chosen, estimates);
            for (at, sweep) in sweeps.iter_mut().enumerate() {
                let verdict = sweep.check(&routine.promise, indices, [&results[at], &mirrored[at]]);
                if let Err(fault) = verdict {
                    let tenths = routine.promise.tenths;
                    panic!("Digits<{tenths}> with the estimates {estimates:?} {fault}");
                }
                checked += chosen.len();
            }
        };

        let all = Vec::from_iter(0..pairs.len());
        let is_faulty = |&at: &usize| meets_the_fault_of_bochs(function, width, pairs[at][0]);
        let sound = nonempty((0..pairs.len()).filter(|at| !(is_in_bochs && is_faulty(at))));
        for routine in routines {
            let always_estimates = function == Function::InvSqrt;
            judge(routine, if always_estimates { &sound } else { &all }, None);
            let [[[divided, _], _], [[estimated, _], _]] =
                [None, Some(Source::Processor)].map(|source| routine.evaluate(&pairs, source));
            if !divided.iter().zip(estimated).all(|(&a, b)| same(a, b)) {
                judge(routine, &sound, Some(Source::Processor));
                left_out += all.len() - sound.len();
                estimating.push((width, routine.is_mapped));
            }
        }
    }
    // Only a loop on 512-bit registers has these two forms, so their bits show that it ran.
    for width in Width::ALL {
        for is_mapped in [false, true] {
            assert!(
                estimating.contains(&(width, is_mapped)),
                "no estimates on {width:?}"
            );
        }
    }
    println!("{checked} results keep the contract on AVX-512; {left_out} were left out.");
}
