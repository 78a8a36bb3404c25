//! Our slices against themselves: short, and very long.

use measure::course::{LENGTH, uniform};
use measure::function::Function;
use measure::kernel::Kernel;
use measure::stopwatch::{race, race_of};

use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::{Ratios, Table};

pub fn lengths(options: &Options) {
    let mut table = Table::new("Cell | ns at 1,024 | Cost at 16 | Cost at 64 | Cost at 67");
    let mut costs: [Ratios; 3] = Default::default();
    for function in options.functions() {
        short::<f32>(function, &mut table, &mut costs);
        short::<f64>(function, &mut table, &mut costs);
    }
    table.print();
    for (costs, length) in costs.into_iter().zip([16, 64, 67]) {
        costs.print(&format!("Cost per element at {length} over that at 1,024"));
    }
}

fn short<T: Raced>(function: Function, table: &mut Table, costs: &mut [Ratios; 3]) {
    for tier in T::cells() {
        let (cell, kernel) = (
            cell_name::<T>(function, tier.tenths),
            (tier.slice)(function),
        );
        let runner = |length| kernel.runner(&uniform(function.reach(), length));
        let [long, short @ ..] = race_of([LENGTH, 16, 64, 67].map(runner));
        let [a, b, c] = [0, 1, 2].map(|index| costs[index].add(&cell, short[index] / long));
        table.row(format!("{cell} | {long:.3} | {a} | {b} | {c}"));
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
    let [few, many] = [LENGTH, 10_000_000].map(|length| uniform(function.reach(), length));
    let mut runners = Vec::from(Kernel::runners([&coarse, &fine], &few));
    runners.extend(Kernel::runners([&coarse, &fine, &copy], &many));
    let times = race(&mut runners);
    for (index, tier) in tiers.iter().enumerate() {
        let cell = cell_name::<T>(function, tier.tenths);
        let (cached, ours, copy) = (times[index], times[2 + index], times[4]);
        let cost = costs.add(&cell, ours / cached.max(copy));
        table.row(format!(
            "{cell} | {ours:.3} | {cached:.3} | {copy:.3} | {cost}"
        ));
    }
}
