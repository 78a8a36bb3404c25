//! Slices against the fastest peer that is as accurate as the tier promises.

use kit::Function;
use kit::race::Course;
use measure::kernel::{LENGTH, uniform};

use crate::field::{Finish, Heat, Raced, cell_name};
use crate::options::Options;
use crate::table::{Ratios, Table};
use kit::race::Tier;

const PERIODIC: [Function; 3] = [Function::Sin, Function::Cos, Function::Tan];

pub fn cells(options: &Options) {
    let mut report = Report::new(options);
    for function in options.functions() {
        report.add(&Course::usual(function), &f32::cells());
        report.add(&Course::usual(function), &f64::cells());
    }
    report.print();
}

pub fn finest(options: &Options) {
    let mut report = Report::new(options);
    for function in options.functions() {
        report.add(&Course::usual(function), &[f32::finest()]);
    }
    report.print();
}

pub fn band(options: &Options) {
    let mut report = Report::new(options);
    for function in options.functions() {
        report.add(
            &Course::usual(function),
            &[Tier::<f32>::of::<tiered_trig::Digits<65>>()],
        );
        report.add(&Course::usual(function), &[f64::finest()]);
    }
    report.print();
}

pub fn far(options: &Options) {
    let mut report = Report::new(options);
    for function in options.among(&PERIODIC) {
        report.add(&Course::new(function, uniform(1e4, LENGTH)), &f32::cells());
        report.add(&Course::new(function, uniform(1e4, LENGTH)), &f64::cells());
    }
    report.print();
}

pub fn huge(options: &Options) {
    let mut report = Report::new(options);
    for function in options.among(&PERIODIC) {
        report.add(&with_huge_arguments(function), &f32::cells());
        report.add(&with_huge_arguments(function), &f64::cells());
    }
    report.print();
}

fn with_huge_arguments<T: Raced>(function: Function) -> Course<T> {
    let mut arguments = uniform::<T>(function.contract().reach, LENGTH);
    for x in arguments.first.iter_mut().skip(50).step_by(100) {
        *x *= T::nearest(1e30);
    }
    Course::new(function, arguments)
}

pub struct Report<'a> {
    options: &'a Options,
    cells: Table,
    peers: Table,
    ratios: Ratios,
}

impl<'a> Report<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self {
            options,
            cells: Table::new("Cell | Digits | ns | Rival | Its digits | Its ns | Speed-up"),
            peers: Table::new("Function | Peer | Digits | ns"),
            ratios: Ratios::default(),
        }
    }

    pub fn add<T: Raced>(&mut self, course: &Course<T>, tiers: &[Tier<T>]) {
        let (heat, function) = (
            Heat::run(course, tiers, self.options.cap),
            course.function.name(),
        );
        for (&Tier { tenths, .. }, ours) in tiers.iter().zip(&heat.ours) {
            let cell = cell_name::<T>(function, tenths);
            let against = heat.rival(tenths).map_or("none | | |".into(), |rival| {
                let ratio = self.ratios.add(&cell, rival.nanoseconds / ours.nanoseconds);
                format!("{} | {} | {ratio}", rival.name, figures(rival))
            });
            self.cells
                .row(format!("{cell} | {} | {against}", figures(ours)));
        }
        let function = format!("{function} {}", T::NAME);
        for peer in &heat.peers {
            self.peers
                .row(format!("{function} | {} | {}", peer.name, figures(peer)));
        }
    }

    pub fn print(self) {
        if self.options.every_peer {
            self.peers.print();
        }
        self.cells.print();
        self.ratios.print("Speed-up over the rival");
    }
}

fn figures(finish: &Finish) -> String {
    format!("{:.2} | {:.3}", finish.digits, finish.nanoseconds)
}
