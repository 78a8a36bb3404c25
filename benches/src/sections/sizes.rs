//! Our slices against themselves: short, and very long.

use kit::Function;
use measure::kernel::{Kernel, LENGTH, uniform};
use measure::stopwatch::race;

use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::{Ratios, Table};

pub fn lengths(options: &Options) {
    let mut table =
        Table::new("Cell | ns a call at 16 | Dearest call at 1 to 15, over that | Cost at 67");
    let mut costs: [Ratios; 2] = Default::default();
    for function in options.functions() {
        short::<f32>(function, &mut table, &mut costs);
        short::<f64>(function, &mut table, &mut costs);
    }
    table.print();
    let [shorter, ragged] = costs;
    shorter.print("The dearest call on 1 to 15 elements over one on 16");
    ragged.print("Cost per element at 67 over that at 1,024");
}

fn short<T: Raced>(function: Function, table: &mut Table, [shorter, ragged]: &mut [Ratios; 2]) {
    for tier in T::cells() {
        let (cell, kernel) = (
            cell_name::<T>(function.name(), tier.tenths),
            (tier.slice)(function),
        );
        let runner = |length| kernel.runner(&uniform(function.contract().reach, length));
        let times = race(&mut (1..=16).chain([67, LENGTH]).map(runner).collect::<Vec<_>>());
        let call = |length: usize| times[length - 1] * length as f64;
        let dearest = (1..16).map(call).fold(0.0, f64::max);
        table.row(format!(
            "{cell} | {:.1} | {} | {}",
            call(16),
            shorter.add(&cell, dearest / call(16)),
            ragged.add(&cell, times[16] / times[17]),
        ));
    }
}

pub fn memory(options: &Options) {
    let mut table = Table::new("Cell | ns | ns in cache | ns to copy | Cost over the slower");
    let mut costs = Ratios::default();
    for function in options.functions() {
        long::<f32>(function, &mut table, &mut costs);
        long::<f64>(function, &mut table, &mut costs);
    }
    table.print();
    costs.print("Cost over the slower of the in-cache figure and a copy");
    println!("The copy reads one input, where atan2 reads two.\n");
}

fn long<T: Raced>(function: Function, table: &mut Table, costs: &mut Ratios) {
    let tiers = T::cells();
    let [coarse, fine] = tiers.each_ref().map(|tier| (tier.slice)(function));
    let copy = Kernel::slice(|xs: &[T], out| out.copy_from_slice(xs));
    let [few, many] = [LENGTH, 10_000_000].map(|length| uniform(function.contract().reach, length));
    let mut runners = Vec::from(Kernel::runners([&coarse, &fine], &few));
    runners.extend(Kernel::runners([&coarse, &fine, &copy], &many));
    let times = race(&mut runners);
    for (index, tier) in tiers.iter().enumerate() {
        let cell = cell_name::<T>(function.name(), tier.tenths);
        let (cached, ours, copy) = (times[index], times[2 + index], times[4]);
        let cost = costs.add(&cell, ours / cached.max(copy));
        table.row(format!(
            "{cell} | {ours:.3} | {cached:.3} | {copy:.3} | {cost}"
        ));
    }
}
