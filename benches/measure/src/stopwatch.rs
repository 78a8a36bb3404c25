//! Interleaved timing.

use std::time::{Duration, Instant};

/// Short enough that most laps see no interrupt, long enough to dwarf reading the clock.
const LAP: Duration = Duration::from_micros(100);
const FEWEST_ROUNDS: usize = 12;

/// Work that can be repeated.
pub struct Runner {
    elements: usize,
    repeat: Box<dyn FnMut(u64)>,
}

impl Runner {
    /// `repeat(n)` makes `n` passes over `elements` elements.
    pub fn new(elements: usize, repeat: impl FnMut(u64) + 'static) -> Self {
        let repeat = Box::new(repeat);
        Self { elements, repeat }
    }

    pub fn run(&mut self, passes: u64) {
        (self.repeat)(passes);
    }

    pub fn time(&mut self, passes: u64) -> Duration {
        let start = Instant::now();
        self.run(passes);
        start.elapsed()
    }

    fn passes_per_lap(&mut self) -> u64 {
        let mut passes = 1;
        while self.time(passes).min(self.time(passes)) < LAP {
            passes *= 2;
        }
        passes
    }

    fn nanoseconds_per_element(&mut self, passes: u64) -> f64 {
        // The other runners have had the caches and the branch predictor since the last lap.
        self.run(passes / 4);
        self.time(passes).as_secs_f64() * 1e9 / (passes as f64 * self.elements as f64)
    }
}

/// Each runner's nanoseconds per element.
///
/// In a round, every runner does one lap. The clock and the load on the machine drift, so the
/// figures are medians over the quickest quarter of the rounds: the same rounds for everyone.
pub fn race(runners: &mut [Runner]) -> Vec<f64> {
    let passes: Vec<u64> = runners.iter_mut().map(Runner::passes_per_lap).collect();
    let end = Instant::now() + Duration::from_millis(60 + 10 * runners.len() as u64);
    let mut rounds: Vec<Vec<f64>> = Vec::new();
    while rounds.len() < FEWEST_ROUNDS || Instant::now() < end {
        let lap = |(runner, &passes): (&mut Runner, _)| runner.nanoseconds_per_element(passes);
        rounds.push(runners.iter_mut().zip(&passes).map(lap).collect());
    }
    let slowness = |round: &Vec<f64>| round.iter().product::<f64>();
    rounds.sort_by(|a, b| slowness(a).total_cmp(&slowness(b)));
    rounds.truncate(rounds.len() / 4);
    let laps_of = |runner: usize| rounds.iter().map(|round| round[runner]).collect();
    (0..runners.len()).map(laps_of).map(median).collect()
}

fn median(mut laps: Vec<f64>) -> f64 {
    laps.sort_by(f64::total_cmp);
    laps[laps.len() / 2]
}

/// [`race`] for a fixed number of runners.
pub fn race_of<const N: usize>(mut runners: [Runner; N]) -> [f64; N] {
    let times = race(&mut runners);
    std::array::from_fn(|index| times[index])
}
