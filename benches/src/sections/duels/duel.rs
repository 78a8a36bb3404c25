//! One of our loops against the same loop on `std`.

use std::hint::black_box;

use measure::buffer::Buffer;
use measure::kernel::{LENGTH, uniform};
use measure::stopwatch::{Runner, race_of};
use num_traits::AsPrimitive;

type Call<T, U> = fn(&[T], &mut [U]);

/// A loop's name, our time, and that on `std`.
pub type Times = (&'static str, [f64; 2]);

#[derive(Clone, Copy)]
pub struct Duel<T, U = T> {
    pub name: &'static str,
    pub ours: Call<T, U>,
    pub on_std: Call<T, U>,
    /// The numbers of the input and of the output, for each of `LENGTH` elements.
    pub sizes: [usize; 2],
    /// So many more follow the output, as a buffer that is not compared.
    pub scratch: usize,
    /// How far apart the two results may be.
    pub allowed: f64,
}

impl<T: Copy + Default + 'static, U: AsPrimitive<f64> + Default> Duel<T, U> {
    /// All but the name and the loops.
    pub fn of_sizes(input: usize, output: usize, allowed: f64) -> Self {
        let missing: Call<T, U> = |_, _| panic!("a duel names both of its loops");
        Self {
            name: "",
            ours: missing,
            on_std: missing,
            sizes: [input, output],
            scratch: 0,
            allowed,
        }
    }

    /// Itself, and the same against another loop than `std`'s.
    pub fn and(self, on_std: Call<T, U>) -> [Self; 2] {
        [self, Self { on_std, ..self }]
    }

    /// Its times, on inputs within ±1.
    pub fn run(&self) -> Times
    where
        f64: AsPrimitive<T>,
    {
        self.run_on(f64::as_)
    }

    /// Its times, on what `input` makes of numbers within ±1.
    pub fn run_on(&self, input: fn(f64) -> T) -> Times {
        let [input_len, output_len] = self.sizes.map(|size| size * LENGTH);
        let room = output_len + self.scratch * LENGTH;
        let numbers = Vec::from_iter(uniform(1.0, input_len).first.into_iter().map(input));
        let calls = [self.ours, self.on_std];
        let [ours, std] = calls.map(|call| {
            let mut out = vec![U::default(); room];
            call(&numbers, &mut out);
            out.into_iter().take(output_len).map(U::as_)
        });
        let agree = ours
            .zip(std)
            .all(|(ours, std)| (ours - std).abs() <= self.allowed);
        assert!(agree, "{}", self.name);

        let runners = calls.map(|call| {
            let (input, mut out) = (Buffer::input(&numbers), Buffer::output(room));
            Runner::new(LENGTH, move |passes| {
                (0..passes).for_each(|_| black_box(call)(&input, &mut out));
            })
        });
        (self.name, race_of(runners))
    }
}
