//! Loops as people write them, each against the same loop on `std`.

mod conversions;
mod duel;
mod iterators;
mod recipes;
mod voices;

use duel::Times;

use crate::options::Options;
use crate::table::Comparison;

fn print(heading: &str, results: impl IntoIterator<Item = Times>) {
    let mut table = Comparison::new(&format!("{heading} | ns | `std`, ns | Speed-up"));
    results
        .into_iter()
        .for_each(|(name, times)| table.add(name, times));
    table.print("Speed-up over `std`");
}

pub fn run(_: &Options) {
    let forms = recipes::forms().map(|duel| duel.run());
    print(
        "Ramps, records and sums",
        forms.into_iter().chain([recipes::track().run()]),
    );
    print(
        "Exponentials",
        recipes::exponentials().map(|duel| duel.run()),
    );
    print(
        "Feedback, on 16 voices",
        voices::feedback().map(|duel| duel.run()),
    );
    print("Conversions", conversions::times());
    print("Complex arithmetic", [recipes::mixer().run()]);
    print("A running phase", [recipes::modulation().run()]);
    print(
        "A formula in a function",
        recipes::functions().map(|duel| duel.run()),
    );
}

pub fn iterators(_: &Options) {
    let duels = iterators::duels();
    print("Iterators", duels.map(|[on_std, _]| on_std.run()));
    let mut table = Comparison::new("Iterators | ns | With a scratch buffer, ns | Speed-up");
    for (name, times) in duels.map(|[_, buffered]| buffered.run()) {
        table.add(name, times);
    }
    table.print("Speed-up over a scratch buffer");
}
