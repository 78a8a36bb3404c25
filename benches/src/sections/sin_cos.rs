//! What the second result of `SinCos` costs.

use std::f64::consts::TAU;

use kit::Function;
use measure::kernel::{LENGTH, uniform};
use measure::stopwatch::race_of;

use crate::field::Raced;
use crate::options::Options;
use crate::table::Comparison;

pub fn run(_: &Options) {
    let mut table = Comparison::new("Tier | `Sin` ns | `SinCos` ns | Cost");
    rows::<f32>(&mut table);
    rows::<f64>(&mut table);
    table.print("Cost of `SinCos` over `Sin`");
}

fn rows<T: Raced>(table: &mut Comparison) {
    for tier in T::cells() {
        let kernels = [Function::Sin, Function::SinCos].map(tier.slice);
        let times = race_of(kernels.map(|kernel| kernel.runner(&uniform(TAU, LENGTH))));
        table.add(&format!("{} Digits{}", T::NAME, tier.tenths), times);
    }
}
