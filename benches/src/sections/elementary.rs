//! The exponentials, the logarithms, tanh, pow and hypot against their rivals, and on silence.

use measure::elementary::{Course, Elementary};
use measure::kernel::Kernel;
use measure::stopwatch::race_of;
use peers::Peer;
use tiered_trig::{
    Digits32, Digits52, Digits73, Digits121, Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow,
    Precision, Tanh,
};

use super::rivals::Report;
use crate::field::{Heat, Raced, cell_name};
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
    fn add<T: Raced, Coarse: Precision, Fine: Precision>(&mut self, function: Elementary) {
        let course = Course::<T>::usual(function);
        let tenths = [Coarse::TENTHS, Fine::TENTHS];
        let kernels = [slice::<T, Coarse>(function), slice::<T, Fine>(function)];
        let ours = kernels
            .clone()
            .map(|slice| Peer::new("tiered-trig", "", slice));
        let peers = T::elementary_peers(function, self.options.cap);
        let heat = Heat::between(ours.into(), peers, &course.arguments, |results| {
            course.digits(results)
        });
        self.report.add_heat::<T>(&function.name(), &tenths, &heat);

        let inputs = [&course.arguments, &course.with_zeros()];
        for (tenths, kernel) in tenths.into_iter().zip(kernels) {
            let [usual, zeros] = race_of(inputs.map(|arguments| kernel.runner(arguments)));
            let cell = cell_name::<T>(&function.name(), tenths);
            let cost = self.costs.add(&cell, zeros / usual);
            self.zeros
                .row(format!("{cell} | {usual:.3} | {zeros:.3} | {cost}"));
        }
    }
}

fn slice<T: Raced, P: Precision>(function: Elementary) -> Kernel<T> {
    match function {
        Elementary::Exp => Kernel::slice(Exp::<P>::eval_slice),
        Elementary::Exp2 => Kernel::slice(Exp2::<P>::eval_slice),
        Elementary::Exp10 => Kernel::slice(Exp10::<P>::eval_slice),
        Elementary::Ln => Kernel::slice(Ln::<P>::eval_slice),
        Elementary::Log2 => Kernel::slice(Log2::<P>::eval_slice),
        Elementary::Log10 => Kernel::slice(Log10::<P>::eval_slice),
        Elementary::Tanh => Kernel::slice(Tanh::<P>::eval_slice),
        Elementary::Pow => Kernel::slice2(Pow::<P>::eval_slice),
        Elementary::Hypot => Kernel::slice2(Hypot::<P>::eval_slice),
    }
}
