//! Each function at some precisions, by each way to call it.

use std::fmt;

use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Digits, InstructionSet, Operand, Precision, Real};

use crate::subjects::{DOUBLE, Format, Function, SINGLE};

/// From the first and the second arguments to the results.
type Call<T> = fn(&[T], &[T], &mut [T]);

#[derive(Clone, Copy)]
pub struct Routine<T> {
    function: Function,
    pub tenths: u32,
    pub way: &'static str,
    set: InstructionSet,
    call: Call<T>,
}

impl<T: Number> Routine<T> {
    pub fn run(&self, [xs, ys]: [&[T]; 2]) -> Vec<T> {
        let mut out = xs.to_vec();
        with_instruction_set(self.set, || (self.call)(xs, ys, &mut out));
        out
    }

    /// The arguments are rounded to `T`.
    pub fn of(&self, pairs: &[[f64; 2]]) -> Vec<f64> {
        let [xs, ys] = columns(pairs);
        self.run([&xs, &ys]).into_iter().map(T::into).collect()
    }
}

pub fn columns<T: Number>(pairs: &[[f64; 2]]) -> [Vec<T>; 2] {
    [0, 1].map(|at| pairs.iter().map(|pair| T::nearest(pair[at])).collect())
}

impl<T> fmt::Display for Routine<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            function,
            tenths,
            way,
            set,
            ..
        } = self;
        write!(
            f,
            "{function:?}<{tenths}> of {} by {way} on {set}",
            std::any::type_name::<T>()
        )
    }
}

/// One function's entry points, with a second argument whether it takes one or not.
pub trait Entry {
    fn eval<P: Precision, V: Operand>(x: V, y: V) -> V;
    fn eval_slice<P: Precision, T: Real>(xs: &[T], ys: &[T], out: &mut [T]);
    #[cfg(feature = "_full-tests")]
    fn eval_in_place<P: Precision, T: Real>(xs: &[T], ys: &[T], out: &mut [T]);
}

macro_rules! entries {
    ($($name:ident($($y:ident)?))*) => {
        $(
            struct $name;

            #[allow(unused_variables, reason = "most take one argument")]
            impl Entry for $name {
                #[inline(always)]
                fn eval<P: Precision, V: Operand>(x: V, y: V) -> V {
                    tiered_trig::$name::<P>::eval(x $(, { let $y = y; $y })?)
                }

                fn eval_slice<P: Precision, T: Real>(xs: &[T], ys: &[T], out: &mut [T]) {
                    tiered_trig::$name::<P>::eval_slice(xs, $({ let $y = ys; $y },)? out);
                }

                #[cfg(feature = "_full-tests")]
                fn eval_in_place<P: Precision, T: Real>(xs: &[T], ys: &[T], out: &mut [T]) {
                    out.copy_from_slice(xs);
                    tiered_trig::$name::<P>::eval_in_place(out $(, { let $y = ys; $y })?);
                }
            }
        )*

        fn calls<T: Number>(function: Function) -> Vec<Way<T>> {
            match function {
                $(Function::$name => T::ways::<$name>(),)*
            }
        }
    };
}

entries!(Exp() Exp2() Exp10() Ln() Log2() Log10() Tanh() Pow(y) Hypot(y));

/// A way's name, its precision and its call.
type Way<T> = (&'static str, u32, Call<T>);

fn scalars<F: Entry, const N: u32, T: Real>() -> Way<T>
where
    Digits<N>: Precision,
{
    ("eval", N, |xs, ys, out| {
        for at in 0..out.len() {
            out[at] = F::eval::<Digits<N>, T>(xs[at], ys[at]);
        }
    })
}

fn slices<F: Entry, P: Precision, T: Real>() -> Way<T> {
    ("eval_slice", P::TENTHS, F::eval_slice::<P, T>)
}

#[cfg(feature = "_full-tests")]
mod operands {
    use tiered_trig::{Operand, Precision, Real, map};

    use super::{Entry, Way};

    pub fn in_place<F: Entry, P: Precision, T: Real>() -> Way<T> {
        ("eval_in_place", P::TENTHS, F::eval_in_place::<P, T>)
    }

    pub fn mapped<F: Entry, P: Precision, T: Real>() -> Way<T> {
        (
            "map!",
            P::TENTHS,
            |xs, ys, out| map!((xs, ys) => out, |x, y| F::eval::<P, _>(x, y)),
        )
    }

    /// An operand `V` that converts to and from an array of `N`.
    pub fn vectors<F: Entry, P: Precision, T: Real, V, const N: usize>() -> Way<T>
    where
        V: Operand + From<[T; N]> + Into<[T; N]>,
    {
        (std::any::type_name::<V>(), P::TENTHS, |xs, ys, out| {
            for ((xs, ys), out) in xs.chunks(N).zip(ys.chunks(N)).zip(out.chunks_mut(N)) {
                let [x, y] =
                    [xs, ys].map(|run| V::from(std::array::from_fn(|at| run[at % run.len()])));
                out.copy_from_slice(&F::eval::<P, V>(x, y).into()[..xs.len()]);
            }
        })
    }
}

pub trait Number: Real + Into<f64> {
    const FORMAT: Format;

    fn nearest(x: f64) -> Self;
    fn ways<F: Entry>() -> Vec<Way<Self>>;
}

impl Number for f32 {
    const FORMAT: Format = Format {
        subjects: &[],
        ..SINGLE
    };

    fn nearest(x: f64) -> Self {
        x as f32
    }

    fn ways<F: Entry>() -> Vec<Way<Self>> {
        vec![
            scalars::<F, 20, _>(),
            scalars::<F, 52, _>(),
            scalars::<F, 60, _>(),
            scalars::<F, 73, _>(),
            slices::<F, Digits<32>, _>(),
            #[cfg(feature = "_full-tests")]
            operands::in_place::<F, Digits<60>, _>(),
            #[cfg(feature = "_full-tests")]
            operands::mapped::<F, Digits<52>, _>(),
            #[cfg(feature = "_full-tests")]
            operands::vectors::<F, Digits<72>, _, [f32; 5], 5>(),
            #[cfg(feature = "_full-tests")]
            operands::vectors::<F, Digits<41>, _, wide::f32x8, 8>(),
        ]
    }
}

impl Number for f64 {
    const FORMAT: Format = Format {
        subjects: &[],
        ..DOUBLE
    };

    fn nearest(x: f64) -> Self {
        x
    }

    fn ways<F: Entry>() -> Vec<Way<Self>> {
        vec![
            scalars::<F, 73, _>(),
            scalars::<F, 121, _>(),
            scalars::<F, 147, _>(),
            #[cfg(feature = "_full-tests")]
            slices::<F, Digits<147>, _>(),
            #[cfg(feature = "_full-tests")]
            operands::mapped::<F, Digits<121>, _>(),
            #[cfg(feature = "_full-tests")]
            operands::vectors::<F, Digits<100>, _, wide::f64x2, 2>(),
        ]
    }
}

/// Those that pick an instruction set come once for each.
pub fn routines<T: Number>(function: Function) -> impl Iterator<Item = Routine<T>> {
    calls(function)
        .into_iter()
        .flat_map(move |(way, tenths, call)| {
            let sets = match way {
                "eval_slice" | "eval_in_place" | "map!" => instruction_sets(),
                _ => vec![InstructionSet::detect()],
            };
            sets.into_iter().map(move |set| Routine {
                function,
                tenths,
                way,
                set,
                call,
            })
        })
}
