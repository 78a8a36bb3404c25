//! Interleaved timing.

use std::time::{Duration, Instant};

/// Short enough that most laps see no interrupt, long enough to dwarf reading the clock.
const LAP: Duration = Duration::from_micros(100);
const ROUNDS: usize = 61;
/// Slow runners get fewer rounds: they stop at this time, or at [`FEWEST_ROUNDS`].
const PATIENCE: Duration = Duration::from_millis(250);
const FEWEST_ROUNDS: usize = 9;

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
/// The runners take turns, so a drifting clock treats them alike. Noise only ever adds time, so
/// the figure is the lower quartile of a runner's laps.
pub fn race(runners: &mut [Runner]) -> Vec<f64> {
    let passes: Vec<u64> = runners.iter_mut().map(Runner::passes_per_lap).collect();
    let mut laps = vec![Vec::new(); runners.len()];
    let start = Instant::now();
    for round in 0..ROUNDS {
        if round >= FEWEST_ROUNDS && start.elapsed() > PATIENCE {
            break;
        }
        for ((runner, &passes), laps) in runners.iter_mut().zip(&passes).zip(&mut laps) {
            laps.push(runner.nanoseconds_per_element(passes));
        }
    }
    laps.into_iter().map(lower_quartile).collect()
}

fn lower_quartile(mut laps: Vec<f64>) -> f64 {
    laps.sort_by(f64::total_cmp);
    laps[laps.len() / 4]
}

/// [`race`] for a fixed number of runners.
pub fn race_of<const N: usize>(mut runners: [Runner; N]) -> [f64; N] {
    let times = race(&mut runners);
    std::array::from_fn(|index| times[index])
}
