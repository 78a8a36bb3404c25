//! [`vectorize!`](crate::vectorize!): the user's own loop, on the dispatch and the lanes of `map!`.

use core::marker::PhantomData;

use crate::lanes::{Block, Number};
use crate::run::bank::Bank;
use crate::run::batch::Batch;
use crate::run::level::Level;
use crate::run::main_loop::align_the_frame;

/// Runs a loop of your own on the widest vectors that the machine has, and gives its result.
/// Without the feature `std`, those are the vectors that the build targets.
///
/// Use it where each sample needs the last result, and there are several voices, channels or
/// partials. [`simd.load`](Loader::load) makes a [`Value`](super::Value) with one lane for each of them.
/// The body may have any control flow, and may change the variables around it.
///
/// See the recipes for [feedback](crate::recipes#feedback-across-voices) and for
/// [a plain loop](crate::recipes#a-plain-loop-on-wide-vectors), which needs no `simd.load`.
///
/// ```
/// use tiered_trig::{Digits52, Tanh, vectorize};
///
/// let (input, mut output) = ([0.5_f32; 64], [0.0; 64]);
/// let (mut states, gains) = ([0.0_f32; 16], [0.25_f32; 16]);
///
/// vectorize!(|simd| {
///     let (mut state, gain) = (simd.load(states), simd.load(gains));
///     for (x, out) in input.iter().zip(&mut output) {
///         state += gain * (Tanh::<Digits52>::eval(*x - 2.5 * state) - state);
///         *out = state.sum();
///     }
///     states = state.to_array();
/// });
/// assert!((output[63] / 16.0 - (0.5 - 2.5 * states[0]).tanh()).abs() < 1e-5);
/// ```
///
/// The body is a closure, so `return` and `?` leave only the macro. A function or a closure that it
/// calls gets the wide vectors only if it is inlined: make it `#[inline(always)]`, and prefer `for`
/// to an iterator's closures. On a chip with no vectors, the lanes are computed one by one.
#[macro_export]
macro_rules! vectorize {
    (@on $level:ident, $($closure:tt)*) => {{
        #[allow(unused_imports)]
        use $crate::map::Value as _;
        $crate::map::__expansion::vectorized($level, #[inline(always)] $($closure)*)
    }};
    (@dispatch $($closure:tt)*) => {
        match $crate::map::__expansion::widest() {
            $crate::map::Widest::First(level) => $crate::vectorize!(@on level, $($closure)*),
            $crate::map::Widest::Second(level) => $crate::vectorize!(@on level, $($closure)*),
            $crate::map::Widest::Third(level) => $crate::vectorize!(@on level, $($closure)*),
        }
    };
    (|$simd:pat_param| $body:expr $(,)?) => {
        $crate::vectorize!(@dispatch |$simd| $body)
    };
    (move |$simd:pat_param| $body:expr $(,)?) => {
        $crate::vectorize!(@dispatch move |$simd| $body)
    };
    ($($other:tt)*) => {
        ::core::compile_error!("write `vectorize!(|simd| { ... })`, with the closure in place")
    };
}

/// Makes values inside a [`vectorize!`](crate::vectorize!). It stands for the instruction set `L`.
#[derive(Clone, Copy)]
pub struct Loader<L>(L);

impl<L: Level> Loader<L> {
    /// A value with one lane for each of 2, 4, 8, 16 or 32 numbers of `f32` or `f64`.
    #[inline(always)]
    #[must_use]
    pub fn load<T: Number, const N: usize>(
        self,
        numbers: [T; N],
    ) -> Batch<T, <[T; N] as Bank<T, L>>::Block, N>
    where
        [T; N]: Bank<T, L>,
    {
        let twice = [numbers; 2];
        Batch(
            Block::load(self.0.into(), twice.as_flattened(), 0),
            PhantomData,
        )
    }
}

/// What the values in a [`vectorize!`](crate::vectorize!) have beside those of `map!`.
impl<T: Number, G: Block<Element = T>, const N: usize> Batch<T, G, N>
where
    [(); N]: Loaded,
{
    /// The number in each lane.
    #[inline(always)]
    #[must_use]
    pub fn to_array(&self) -> [T; N] {
        let mut twice = [[T::zero(); N]; 2];
        self.0.store(twice.as_flattened_mut(), 0);
        twice[0]
    }

    /// The sum of the lanes. The upper half is added to the lower until one lane is left, so the
    /// order is the same on every machine.
    #[inline(always)]
    #[must_use]
    pub fn sum(&self) -> T {
        if const { G::LEN > N } {
            let numbers = self.to_array();
            return numbers[0] + numbers[1];
        }
        self.0.sum()
    }
}

/// The lengths of `simd.load`. In `map!`, the number of lanes is the machine's own business.
pub trait Loaded {}

impl Loaded for [(); 2] {}
impl Loaded for [(); 4] {}
impl Loaded for [(); 8] {}
impl Loaded for [(); 16] {}
impl Loaded for [(); 32] {}

/// Runs the body of a `vectorize!`.
#[inline(always)]
pub fn vectorized<L: Level, R>(level: L, body: impl FnOnce(Loader<L>) -> R) -> R {
    level.enable(
        #[inline(always)]
        move || {
            align_the_frame::<crate::run::level::Interleaved<f32, L>>();
            body(Loader(level))
        },
    )
}
