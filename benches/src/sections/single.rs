//! `eval` on one number at a time, against `std` and `libm`, in three kinds of loop.

use std::hint::black_box;

use kit::race::{Course, in_a_loop};
use kit::{Entry, Function};
use libm::Libm;
use measure::kernel::Kernel;
use measure::stopwatch::race;
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Precision, Radians};

use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::{Ratios, Table};

const LOOPS: [&str; 3] = ["Plain loop", "Unvectorised", "Chain"];

/// One contestant in each of the [`LOOPS`].
type Loops<T> = [Kernel<T>; 3];

/// `libm`'s form of `$function`, whose methods belong to no trait.
macro_rules! by_libm {
    ($function:expr, $float:ident) => {
        by_libm! {
            $function, $float, Sin sin, Cos cos, Tan tan, Asin asin, Acos acos, Atan atan, Exp exp,
            Exp2 exp2, Exp10 exp10, Ln log, Log2 log2, Log10 log10, Tanh tanh, ExpM1 expm1, Ln1p log1p,
            Cbrt cbrt, Sqrt sqrt; Atan2 atan2, Pow pow, Hypot hypot
        }
    };
    ($function:expr, $float:ident, $($One:ident $one:ident),+; $($Two:ident $two:ident),+) => {
        |x: $float, y: $float| match $function {
            $(Function::$One => [Libm::<$float>::$one(x); 2],)+
            $(Function::$Two => [Libm::<$float>::$two(x, y); 2],)+
            Function::SinCos => Libm::<$float>::sincos(x).into(),
            Function::Wrap => [Libm::<$float>::remainder(x, std::$float::consts::TAU); 2],
            Function::Sinc => [Libm::<$float>::sin(x) / x; 2],
            Function::InvSqrt => [1.0 / Libm::<$float>::sqrt(x); 2],
        }
    };
}

pub fn run(options: &Options) {
    let columns = LOOPS.map(|name| format!("{name}, ns | Over `std` | Over `libm`"));
    let mut report = Report {
        table: Table::new(&format!("Cell | {}", columns.join(" | "))),
        ratios: Default::default(),
    };
    for function in options.among(Function::ALL) {
        kit::pick!(function, all, F => {
            let tiers = [tier::<F, _, Digits32>, tier::<F, _, Digits52>, tier::<F, _, Digits73>];
            report.add::<F, f32>(&tiers.map(|tier| tier()), by_libm!(F::FUNCTION, f32));
            report.add::<F, f64>(&[tier::<F, _, Digits121>()], by_libm!(F::FUNCTION, f64));
        });
    }
    report.table.print();
    for (name, [std, libm, finer]) in LOOPS.into_iter().zip(report.ratios) {
        std.print(&format!("{name}, speed-up over `std`"));
        libm.print(&format!("{name}, speed-up over `libm`"));
        finer.print(&format!("{name}, time over the quickest finer tier's"));
    }
}

struct Report {
    table: Table,
    /// For each loop: against `std`, `libm`, and the finer tiers.
    ratios: [[Ratios; 3]; 3],
}

impl Report {
    /// The `tiers` go from coarse to fine.
    fn add<F: Entry, T: Raced>(
        &mut self,
        tiers: &[(u32, Loops<T>)],
        by_libm: impl Fn(T, T) -> [T; 2] + Copy + 'static,
    ) {
        let peers = [loops::<F, T>(F::by_std), loops::<F, T>(by_libm)];
        let (arguments, links) = (
            Course::usual(F::FUNCTION.results()[0]).arguments,
            chain(|x, _| x),
        );
        let name = |(tenths, _): &(u32, _)| cell_name::<T>(F::FUNCTION.name(), *tenths);
        let mut rows = Vec::from_iter(tiers.iter().map(name));
        for (kind, [over_std, over_libm, over_finer]) in self.ratios.iter_mut().enumerate() {
            let field = peers.iter().chain(tiers.iter().map(|(_, loops)| loops));
            let kernels = [&links].into_iter().chain(field.map(|loops| &loops[kind]));
            let mut times = race(&mut Vec::from_iter(kernels.map(|k| k.runner(&arguments))));
            let overhead = times.remove(0) * f64::from(LOOPS[kind] == "Chain");
            times.iter_mut().for_each(|time| *time -= overhead);
            for (at, (row, tier)) in rows.iter_mut().zip(tiers).enumerate() {
                let (cell, ours) = (name(tier), times[2 + at]);
                let std = over_std.add(&cell, times[0] / ours);
                let libm = over_libm.add(&cell, times[1] / ours);
                *row += &format!(" | {ours:.2} | {std} | {libm}");
                if let Some(finer) = times[3 + at..].iter().copied().reduce(f64::min) {
                    over_finer.add(&cell, ours / finer);
                }
            }
        }
        rows.iter().for_each(|row| self.table.row(row));
    }
}

fn tier<F: Entry, T: Raced, P: Precision>() -> (u32, Loops<T>) {
    (P::TENTHS, loops::<F, T>(F::eval::<P, Radians, T>))
}

fn loops<F: Entry, T: Raced>(call: impl Fn(T, T) -> [T; 2] + Copy + 'static) -> Loops<T> {
    let unvectorised = in_a_loop::<F, T>(move |x, y| {
        // It takes no instruction, and the compiler cannot move a call past it.
        black_box(());
        call(x, y)
    });
    let chained = chain(move |x, y| match call(x, y) {
        [sin, cos] if const { F::FUNCTION.results().len() == 2 } => sin + cos,
        [result, _] => result,
    });
    [in_a_loop::<F, T>(call), unvectorised, chained]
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
