//! A user's formula through `map!`, against `std`, `eval_slice` in stages, and `thermite`.

mod formula;
mod ways;

use crate::options::Options;
use crate::table::{Ratios, Table};

pub fn run(_: &Options) {
    let mut table =
        Table::new("Formula | `map!`, ns | Over `std` | Over stages | Over `thermite` | Pays from");
    let mut ratios: [Ratios; 3] = Default::default();
    for formula in [
        ways::fm(),
        ways::park(),
        ways::discriminator(),
        ways::waveshaper(),
    ] {
        table.row(formula.row(&mut ratios));
    }
    table.row(ways::haversine().row(&mut ratios));
    table.print();
    for (ratios, rival) in ratios.into_iter().zip(["`std`", "stages", "`thermite`"]) {
        ratios.print(&format!("Speed-up over {rival}"));
    }
}
