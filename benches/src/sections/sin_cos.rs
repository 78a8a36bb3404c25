//! What the second result of `SinCos` costs.

use std::f64::consts::TAU;

use kit::Function;
use measure::kernel::{LENGTH, uniform};
use measure::stopwatch::race_of;
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Precision};

use crate::field::Raced;
use crate::options::Options;
use crate::table::{Ratios, Table};
use kit::race::Tier;

pub fn run(_: &Options) {
    let mut table = Table::new("Tier | `SinCos` ns | `Sin` ns | Cost");
    let mut costs = Ratios::default();
    pair::<f32, Digits32>(&mut table, &mut costs);
    pair::<f32, Digits52>(&mut table, &mut costs);
    pair::<f64, Digits73>(&mut table, &mut costs);
    pair::<f64, Digits121>(&mut table, &mut costs);
    table.print();
    costs.print("Cost of `SinCos` over `Sin`");
}

fn pair<T: Raced, P: Precision>(table: &mut Table, costs: &mut Ratios) {
    let kernels = [Function::SinCos, Function::Sin].map(Tier::<T>::of::<P>().slice);
    let [both, sin] = race_of(kernels.map(|kernel| kernel.runner(&uniform(TAU, LENGTH))));
    let tier = format!("{} Digits{}", T::NAME, P::TENTHS);
    let cost = costs.add(&tier, both / sin);
    table.row(format!("{tier} | {both:.3} | {sin:.3} | {cost}"));
}
