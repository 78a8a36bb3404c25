//! The functions that have no angle against their rivals, and on silence.

use kit::race::{Course, over_slices};
use kit::{Entry, Function};
use measure::kernel::Kernel;
use measure::stopwatch::race_of;
use peers::Peer;
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Precision, Radians};

use super::rivals::Report;
use crate::field::{Heat, Raced, cell_name, symbol};
use crate::options::Options;
use crate::table::{Ratios, Table};

pub fn run(options: &Options) {
    let mut section = Section {
        options,
        report: Report::new(options),
        zeros: Table::new("Cell | ns | A third zeros, ns | Cost"),
        costs: Ratios::default(),
    };
    for function in options.elementary() {
        section.add::<f32, Digits32, Digits52>(function);
        section.add::<f64, Digits73, Digits121>(function);
    }
    section.report.print();
    section.zeros.print();
    section.costs.print("Cost of a slice that is a third zeros");
}

struct Section<'a> {
    options: &'a Options,
    report: Report<'a>,
    zeros: Table,
    costs: Ratios,
}

impl Section<'_> {
    fn add<T: Raced, Coarse: Precision, Fine: Precision>(&mut self, function: Function) {
        let course = Course::<T>::usual(function);
        let tenths = [Coarse::TENTHS, Fine::TENTHS];
        let kernels = [slice::<T, Coarse>(function), slice::<T, Fine>(function)];
        let ours = kernels
            .clone()
            .map(|slice| Peer::new("tiered-trig", "", slice));
        let peers = T::peers(symbol(function), self.options.cap);
        let heat = Heat::between(ours.into(), peers, &course.arguments, |results| {
            course.digits(results, Coarse::TENTHS)
        });
        self.report.add_heat::<T>(function.name(), &tenths, &heat);

        let inputs = [&course.arguments, &course.with_silence()];
        for (tenths, kernel) in tenths.into_iter().zip(kernels) {
            let [usual, zeros] = race_of(inputs.map(|arguments| kernel.runner(arguments)));
            let cell = cell_name::<T>(function.name(), tenths);
            let cost = self.costs.add(&cell, zeros / usual);
            self.zeros
                .row(format!("{cell} | {usual:.3} | {zeros:.3} | {cost}"));
        }
    }
}

fn slice<T: Raced, P: Precision>(function: Function) -> Kernel<T> {
    kit::pick!(function, reals, F => over_slices::<F, T>(F::slice::<P, Radians, T>))
}
