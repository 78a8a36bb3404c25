//! A user's plain loop over `eval`, against the same loop over `std`.

use std::f64::consts::TAU;

use kit::Function;
use measure::kernel::{Kernel, LENGTH, uniform};
use measure::stopwatch::race_of;
use tiered_trig::{Cos, Digits32, Digits52, Precision, Sin, Turns, Within};

use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::{Ratios, Table};
use kit::race::std_loop;

pub fn scalar(options: &Options) {
    let mut report = Report::new();
    for function in options.functions() {
        report.cells::<f32>(function);
        report.cells::<f64>(function);
    }
    report.print();
}

pub fn domains(options: &Options) {
    let mut report = Report::new();
    for function in options.among(&[Function::Sin, Function::Cos]) {
        report.domains::<Digits32>(function);
        report.domains::<Digits52>(function);
    }
    report.print();
}

struct Report {
    table: Table,
    ratios: Ratios,
}

impl Report {
    fn new() -> Self {
        Self {
            table: Table::new("Cell | ns | `std` ns | Speed-up"),
            ratios: Ratios::default(),
        }
    }

    fn cells<T: Raced>(&mut self, function: Function) {
        for tier in T::cells() {
            let cell = cell_name::<T>(function.name(), tier.tenths);
            self.add(&cell, function, &(tier.plain_loop)(function), 1.0);
        }
    }

    fn domains<P: Precision>(&mut self, function: Function) {
        let [turns, within]: [Kernel<f32>; 2] = if function == Function::Sin {
            [
                Kernel::each(Sin::<P, Turns>::eval),
                Kernel::each(Sin::<P, Within<7>>::eval),
            ]
        } else {
            [
                Kernel::each(Cos::<P, Turns>::eval),
                Kernel::each(Cos::<P, Within<7>>::eval),
            ]
        };
        let cell = cell_name::<f32>(function.name(), P::TENTHS);
        self.add(&format!("{cell} `Turns`"), function, &turns, TAU);
        self.add(&format!("{cell} `Within<7>`"), function, &within, 1.0);
    }

    /// Both loops get the same angles, ours in a unit of `unit` radians.
    fn add<T: Raced>(&mut self, cell: &str, function: Function, kernel: &Kernel<T>, unit: f64) {
        let [ours, std] = race_of([
            kernel.runner(&uniform(function.contract().reach / unit, LENGTH)),
            std_loop::<T>(function).runner(&uniform(function.contract().reach, LENGTH)),
        ]);
        let ratio = self.ratios.add(cell, std / ours);
        self.table
            .row(format!("{cell} | {ours:.3} | {std:.3} | {ratio}"));
    }

    fn print(self) {
        self.table.print();
        self.ratios.print("Speed-up over `std`");
    }
}
