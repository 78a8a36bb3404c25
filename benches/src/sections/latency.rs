//! Calls that each wait for the one before, as in a phase-locked loop.

use kit::{Entry, Function};
use measure::kernel::{Kernel, LENGTH, uniform};
use measure::stopwatch::race_of;
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147};
use tiered_trig::{Precision, Radians};

use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::Comparison;

pub fn run(options: &Options) {
    let mut table = Comparison::new("Tier | ns | `std` ns | Speed-up");
    for function in options.functions() {
        row::<f32, Digits32>(function, &mut table);
        row::<f32, Digits52>(function, &mut table);
        row::<f32, Digits73>(function, &mut table);
        row::<f64, Digits73>(function, &mut table);
        row::<f64, Digits121>(function, &mut table);
        row::<f64, Digits147>(function, &mut table);
    }
    table.print("Speed-up over `std`, the chain's own time taken from both");
}

fn row<T: Raced, P: Precision>(function: Function, table: &mut Comparison) {
    let arguments = uniform::<T>(function.contract().reach, LENGTH);
    let kernels = [
        kit::pick!(function, trigonometry, F => chain(|x, y| F::eval::<P, Radians, T>(x, y)[0])),
        kit::pick!(function, trigonometry, F => chain(|x, y| F::by_std(x, y)[0])),
        chain(|x, _| x),
    ];
    let [ours, std, links] = race_of(kernels.map(|kernel| kernel.runner(&arguments)));
    let cell = cell_name::<T>(function.name(), P::TENTHS);
    table.add(&cell, [ours - links, std - links]);
}

/// Adds 0 × the last result to each argument. That makes it wait, and leaves it as it was, so the
/// arguments stay spread over the range where feeding results back would settle on one value.
fn chain<T: Raced>(function: impl Fn(T, T) -> T + 'static) -> Kernel<T> {
    Kernel::slice2(move |first: &[T], second, out| {
        let mut last = out[0];
        for (&first, &second) in first.iter().zip(second) {
            let zero = last * T::zero();
            last = function(first + zero, second + zero);
        }
        out[0] = last;
    })
}
