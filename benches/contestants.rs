//! The race's contestants under criterion, for its statistics and saved baselines.
//!
//! Criterion times one contestant after another. For ratios, prefer `race`, which interleaves them.

use std::time::Duration;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use kit::Function;
use kit::race::{Tier, std_loop};
use measure::kernel::{Kernel, LENGTH, uniform};
use measure::sample::Sample;
use peers::Peer;
use race::field::{Raced, peers};
use race::options::Options;
use race::sections::classic::{self, Routine};
use race::sections::double_double;

fn group<T: Sample>(
    criterion: &mut Criterion,
    function: Function,
    tiers: impl IntoIterator<Item = Tier<T>>,
    routines: Vec<Routine<T>>,
    peers: Vec<Peer<T>>,
) {
    let mut group = criterion.benchmark_group(format!("{}/{}", function.name(), T::NAME));
    group.throughput(Throughput::Elements(LENGTH as u64));
    let arguments = uniform::<T>(function.contract().reach, LENGTH);
    let mut bench = |name: String, kernel: Kernel<T>| {
        let mut runner = kernel.runner(&arguments);
        group.bench_function(name, |bencher| {
            bencher.iter_custom(|passes| runner.time(passes))
        });
    };
    for tier in tiers {
        bench(
            format!("Digits{} slice", tier.tenths),
            (tier.slice)(function),
        );
        bench(
            format!("Digits{} loop", tier.tenths),
            (tier.plain_loop)(function),
        );
    }
    for routine in routines
        .into_iter()
        .filter(|routine| routine.function == function)
    {
        bench(routine.name, routine.kernel);
    }
    for peer in peers {
        bench(peer.name(), peer.kernel);
    }
    group.finish();
}

fn every_function(criterion: &mut Criterion) {
    let cap = Options::default().cap;
    for function in Options::default().functions() {
        group(
            criterion,
            function,
            f32::tiers(),
            classic::single(),
            peers(function, cap),
        );
        group(
            criterion,
            function,
            f64::tiers(),
            classic::double(),
            peers(function, cap),
        );
        let own = vec![Peer::new("twofloat", "", std_loop(function))];
        group(
            criterion,
            function,
            double_double::tiers(),
            classic::double_double(),
            own,
        );
    }
}

criterion_group! {
    name = contestants;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(400))
        .nresamples(10_000);
    targets = every_function
}
criterion_main!(contestants);
