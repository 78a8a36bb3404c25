//! The functions that have no angle against their rivals, and on silence.

use kit::Function;
use kit::race::{Course, Tier};
use measure::stopwatch::race_of;
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Precision};

use super::rivals::Report;
use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::Comparison;

pub fn run(options: &Options) {
    let mut report = Report::new(options);
    let mut zeros = Comparison::new("Cell | ns | A third zeros, ns | Cost");
    for function in options.elementary() {
        add::<f32, Digits32, Digits52>(function, &mut report, &mut zeros);
        add::<f64, Digits73, Digits121>(function, &mut report, &mut zeros);
    }
    report.print();
    zeros.print("Cost of a slice that is a third zeros");
}

fn add<T: Raced, Coarse: Precision, Fine: Precision>(
    function: Function,
    report: &mut Report,
    zeros: &mut Comparison,
) {
    let (course, tiers) = (
        Course::usual(function),
        [Tier::<T>::of_reals::<Coarse>(), Tier::of_reals::<Fine>()],
    );
    report.add(&course, &tiers);
    let inputs = [&course.arguments, &course.with_silence()];
    for tier in tiers {
        let times = race_of(inputs.map(|arguments| (tier.slice)(function).runner(arguments)));
        zeros.add(&cell_name::<T>(function.name(), tier.tenths), times);
    }
}
