//! Our tiers on `TwoFloat`, against the `twofloat` crate's own functions.

use kit::race::Course;
use measure::stopwatch::race_of;
use tiered_trig::{Digits202, Digits231};
use twofloat::TwoFloat;

use crate::field::cell_name;
use crate::options::Options;
use crate::table::{Ratios, Table};
use kit::race::{Tier, std_loop};

pub fn tiers() -> [Tier<TwoFloat>; 2] {
    [Tier::of::<Digits202>(), Tier::of::<Digits231>()]
}

pub fn run(options: &Options) {
    let mut table = Table::new("Tier | Digits | ns | `twofloat` digits | Its ns | Speed-up");
    let mut ratios = Ratios::default();
    for function in options.functions() {
        let course = Course::<TwoFloat>::usual(function);
        let arguments = &course.arguments;
        for tier in tiers() {
            let kernels = [(tier.plain_loop)(function), std_loop(function)];
            let [digits, their_digits] = kernels
                .each_ref()
                .map(|kernel| course.digits(&kernel.results(arguments)[0], tier.tenths));
            let [ours, theirs] = race_of(kernels.map(|kernel| kernel.runner(arguments)));
            let cell = cell_name::<TwoFloat>(function.name(), tier.tenths);
            let ratio = ratios.add(&cell, theirs / ours);
            table.row(format!(
                "{cell} | {digits:.2} | {ours:.1} | {their_digits:.2} | {theirs:.1} | {ratio}"
            ));
        }
    }
    table.print();
    ratios.print("Speed-up over `twofloat`, both in plain loops");
}
