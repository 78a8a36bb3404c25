//! The race's contestants under criterion, for its statistics and saved baselines.
//!
//! Criterion times one contestant after another. For ratios, prefer `race`, which interleaves them.

use std::time::Duration;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use measure::course::{LENGTH, uniform};
use measure::function::Function;
use race::field::{Raced, peers};
use race::options::Options;
use race::sections::classic::{self, Routine};

fn group<T: Raced>(criterion: &mut Criterion, function: Function, routines: Vec<Routine<T>>) {
    let mut group = criterion.benchmark_group(format!("{}/{}", function.name(), T::NAME));
    group.throughput(Throughput::Elements(LENGTH as u64));
    let arguments = uniform::<T>(function.reach(), LENGTH);
    let mut field = Vec::new();
    for tier in T::cells().into_iter().chain([T::finest()]) {
        field.push((
            format!("Digits{} slice", tier.tenths),
            (tier.slice)(function),
        ));
        field.push((
            format!("Digits{} loop", tier.tenths),
            (tier.plain_loop)(function),
        ));
    }
    let routines = routines
        .into_iter()
        .filter(|routine| routine.function == function);
    field.extend(routines.map(|routine| (routine.name, routine.kernel)));
    let peers = peers(function, Options::default().cap);
    field.extend(peers.into_iter().map(|peer| (peer.name(), peer.kernel)));
    for (name, kernel) in field {
        let mut runner = kernel.runner(&arguments);
        group.bench_function(name, |bencher| {
            bencher.iter_custom(|passes| runner.time(passes))
        });
    }
    group.finish();
}

fn every_function(criterion: &mut Criterion) {
    for function in Function::ALL {
        group(criterion, function, classic::single());
        group(criterion, function, classic::double());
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
