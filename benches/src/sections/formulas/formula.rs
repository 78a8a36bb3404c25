//! One formula in each of its ways, and their race.

use std::hint::black_box;

use measure::buffer::Buffer;
use measure::kernel::{LENGTH, uniform};
use measure::sample::Sample;
use measure::stopwatch::{Runner, race};
use peers::thermite_formulas::Call;

use crate::table::Ratios;

pub struct Formula<T> {
    pub name: &'static str,
    /// Every input lies within ± this.
    pub reach: f64,
    pub constants: [T; 2],
    /// How far from `std` our tier's bound lets a result be. A form of `thermite` must do as well.
    pub allowed: f64,
    pub mapped: Call<T>,
    pub on_std: Call<T>,
    pub staged: Call<T>,
    pub thermite: Vec<Call<T>>,
}

impl<T: Sample> Formula<T> {
    pub fn row(&self, ratios: &mut [Ratios; 3]) -> String {
        assert!(
            self.agrees(self.mapped) && self.agrees(self.staged),
            "{}",
            self.name
        );
        let thermite = self
            .thermite
            .iter()
            .copied()
            .filter(|&call| self.agrees(call));
        let calls = [self.mapped, self.on_std, self.staged]
            .into_iter()
            .chain(thermite);
        let runners = calls.map(|call| self.runner(call, LENGTH));
        let mut times = race(
            &mut runners
                .chain([self.runner(self.mapped, 1)])
                .collect::<Vec<_>>(),
        );
        // A pass costs the same at any length up to one batch.
        let break_even = (times.pop().unwrap_or(f64::NAN) / times[1]).ceil();
        let thermite = times[3..].iter().copied().reduce(f64::min);
        let rivals = [Some(times[1]), Some(times[2]), thermite]
            .into_iter()
            .zip(ratios);
        let cells = rivals.map(|(time, ratios)| {
            time.map_or("none".into(), |time| ratios.add(self.name, time / times[0]))
        });
        format!(
            "{} | {:.2} | {} | {break_even}",
            self.name,
            times[0],
            cells.collect::<Vec<_>>().join(" | ")
        )
    }

    fn inputs(&self) -> [Buffer<T>; 4] {
        let all = uniform::<T>(self.reach, 4 * LENGTH).first;
        std::array::from_fn(|index| Buffer::input(&all[index * LENGTH..][..LENGTH]))
    }

    fn agrees(&self, call: Call<T>) -> bool {
        let inputs = self.inputs();
        let results = |call: Call<T>| {
            let (mut first, mut second) = (vec![T::default(); LENGTH], vec![T::default(); LENGTH]);
            call(
                inputs.each_ref().map(|input| &**input),
                self.constants,
                [&mut first, &mut second],
            );
            first
                .into_iter()
                .chain(second)
                .map(|result| result.parts()[0])
        };
        results(call)
            .zip(results(self.on_std))
            .all(|(ours, std)| (ours - std).abs() <= self.allowed)
    }

    fn runner(&self, call: Call<T>, len: usize) -> Runner {
        let (inputs, constants) = (self.inputs(), self.constants);
        let mut outputs = [len; 2].map(Buffer::output);
        Runner::new(len, move |passes| {
            for _ in 0..passes {
                let inputs = inputs.each_ref().map(|input| &input[..len]);
                black_box(call)(
                    inputs,
                    constants,
                    outputs.each_mut().map(|output| &mut **output),
                );
            }
        })
    }
}
