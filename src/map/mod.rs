//! Your own formulas and loops at vector speed: [`map!`](crate::map!),
//! [`vectorize!`](crate::vectorize!), and what they are made of.
//!
//! [`Value`] lists what a formula can do. [`ramp`] and [`linspace`] are inputs, and [`Sum`], [`Min`] and
//! [`Max`] are outputs. [`as_f32`] and its kin convert integers and the other float, and [`each`] and
//! [`each_mut`] take iterators.

mod advice;
mod arguments;
#[cfg(feature = "num-complex")]
mod complex;
mod converted;
mod each;
mod float_methods;
mod items;
mod linspace;
mod pass;
mod ramp;
mod records;
mod released;
mod results;
mod stored;
mod totals;
mod value;
mod vectorize;

pub use self::converted::{Converted, ConvertedMut, as_f32, as_f32_mut, as_f64, as_f64_mut};
pub use self::each::{Each, EachMut, each, each_mut};
pub use self::linspace::{Linspace, linspace};
pub use self::ramp::{Ramp, ramp};
#[doc(hidden)]
pub use self::released::{Pass, Results, apart, in_place};
pub use self::totals::{Max, Min, Sum};
pub use self::value::{Mask, Value};
pub use self::vectorize::Loader;
pub use crate::run::batch::Batch;
#[doc(hidden)]
pub use crate::run::level::Widest;
pub use crate::run::real::LeftOperand;

/// What the macro expands to. Not part of the public API.
#[doc(hidden)]
pub mod __expansion {
    pub mod steps {
        pub use crate::map::arguments::{Dereference, Peel, SplitRecords, TakeAsItIs, probe};
    }
    pub use super::pass::over;
    pub use super::results::{run, run_regrouped};
    pub use super::vectorize::vectorized;
    pub use crate::run::level::widest;
    pub use crate::run::stream::tuples::Replacing;
}

/// Runs a formula over slices in one pass, on the widest vectors that the machine has. Without the
/// feature `std`, those are the vectors that the build targets.
///
/// **The formula runs once for a block of elements, not once for each.** So `|x| x + random()` adds
/// the same number to up to 64 neighbours, though an unoptimised build, which takes one element at a
/// time, hides that. [Noise](crate::recipes#noise-and-dither) must be an input.
///
/// The inputs stand before the arrow, and the outputs after it, as in
/// [the recipes](crate::recipes#from-slices-to-slices):
///
/// ```
/// use tiered_trig::{Atan2, Digits52, Sin, SinCos, Turns, map};
///
/// type P = Digits52;
/// let (radii, angles) = (vec![2.0_f32; 100], [0.25; 100]);
/// let (mut re, mut im, mut out) = ([0.0; 100], [0.0; 100], [0.0; 100]);
///
/// map!(&angles => &mut out, |angle| 0.5 * Sin::<P, Turns>::eval(angle));
/// map!((&radii, &angles) => (&mut re, &mut im), |r, angle| {
///     let (sin, cos) = SinCos::<P, Turns>::eval(angle);
///     (r * cos, r * sin)
/// });
/// map!((&im, &re) => &mut out, |y, x| Atan2::<P, Turns>::eval(y, x));
/// map!(&mut out, |x| x * 4.0); // In place.
/// assert_eq!(out, [1.0; 100]);
/// ```
///
/// | Argument | In the formula |
/// |---|---|
/// | a slice of floats or of [`Tiered`](crate::Tiered), or whatever dereferences to one | a [`Value`]: several elements at once |
/// | a slice of `[T; N]`, for N from 1 to 4, or of `Complex<T>` | an array or a `Complex` of values |
/// | [`as_f32(&xs)`](as_f32) or [`as_f32_mut(&mut xs)`](as_f32_mut), of integers or the other float, and likewise `as_f64` | the same, converted |
/// | [`each(iterator)`](each) or [`each_mut(iterator)`](each_mut), of floats or records | the same |
/// | [`ramp(start, step)`](ramp) or [`linspace(first, last)`](linspace), as an input | a value |
/// | `&mut` of a [`Sum`], a [`Min`] or a [`Max`], as an output | a value |
///
/// A pass has up to twelve inputs and six outputs, all of one float type. With no `=>`, the result
/// replaces the first input:
///
/// ```
/// use tiered_trig::map::{Sum, ramp};
/// use tiered_trig::{Digits52, SinCos, Turns, map};
///
/// let mut frames = [[1.0_f32, 1.0]; 2];
/// map!((&mut frames, ramp(0.0, 0.25)), |[left, right], pan| {
///     let (sin, cos) = SinCos::<Digits52, Turns>::eval(pan);
///     [left * cos, right * sin]
/// });
/// assert_eq!(frames, [[1.0, 0.0], [0.0, 1.0]]);
///
/// let (mut mono, mut total) = ([0.0; 2], Sum::new());
/// map!(&frames => (&mut mono, &mut total), |[left, right]| (left + right, left * left));
/// assert_eq!((mono, total.get()), ([1.0, 1.0], 1.0));
/// ```
///
/// To replace several inputs, or one beside other outputs, write `_` for each. They come first, and
/// stand for the first inputs in order:
///
/// ```
/// use tiered_trig::map;
///
/// let (mut left, mut right, mut peak) = ([3.0_f32; 9], [1.0; 9], map::Max::new());
/// map!((&mut left, &mut right) => (_, _), |l, r| (l + r, l - r));
/// map!(&mut left => (_, &mut peak), |mid| (0.5 * mid, mid.abs()));
/// assert_eq!((left[8], right[8], peak.get()), (2.0, 2.0, 4.0));
/// ```
///
/// A formula has no `if` on its values, but a comparison and a [`select`](Mask::select). It may
/// read the variables around it, and cannot change them. In code that is generic over the float
/// type, a plain `T` goes on the right of an operator, or has the bound [`LeftOperand`].
///
/// Slices may have any length, and nothing is allocated. No result depends on its neighbours. Under
/// `reproducible`, each has the bits of the same formula on single numbers.
///
/// A function of your own that a formula calls is quickest if it is `#[inline(always)]`.
///
/// # Panics
///
/// If the lengths differ, before anything is written.
///
/// ```compile_fail,E0277
/// # use tiered_trig::map;
/// let (xs, mut a, mut b) = ([0.0_f32; 4], [0.0; 4], [0.0; 4]);
/// map!(&xs => (&mut a, &mut b), |x| x); // Two outputs need two results.
/// ```
#[macro_export]
macro_rules! map {
    (@input $input:expr) => {
        match &$input {
            input => {
                use $crate::map::__expansion::steps::*;
                let kind = probe(input).argument_kind();
                kind.input(kind.referent(input)).untiered().into_stream()
            }
        }
    };
    (@output $output:expr) => {
        match &mut *$output {
            output => {
                use $crate::map::__expansion::steps::*;
                let kind = probe(output).argument_kind();
                kind.output(output).untiered().into_stream()
            }
        }
    };
    (@on $run:ident $pass:ident [$($regroup:tt)*] |$($parameter:pat_param),+| $body:expr) => {{
        #[allow(unused_imports)]
        use $crate::map::Value as _;
        $crate::map::__expansion::$run($pass, #[inline(always)] |($($parameter,)+)| $body, $($regroup)*)
    }};
    (@dispatch $streams:expr, $run:ident $($formula:tt)*) => {
        match $crate::map::__expansion::over($streams) {
            $crate::map::Widest::First(pass) => $crate::map!(@on $run pass $($formula)*),
            $crate::map::Widest::Second(pass) => $crate::map!(@on $run pass $($formula)*),
            $crate::map::Widest::Third(pass) => $crate::map!(@on $run pass $($formula)*),
        }
    };
    (@run $streams:expr, $(move)? |$($parameter:pat_param),+ $(,)?| $body:expr $(,)?) => {
        $crate::map!(@dispatch $streams, run [] |$($parameter),+| $body)
    };
    // Each `_` takes an input with its parameter, and a name for its result.
    (@replace [$($taken:tt)*] [$input:expr, $($inputs:tt)*] [$parameter:pat_param, $($parameters:tt)*]
        (_ $(, $($outputs:tt)*)?) $body:expr) => {
        $crate::map!(
            @replace [$($taken)* ($input, $parameter, result)] [$($inputs)*] [$($parameters)*]
            ($($($outputs)*)?) $body
        )
    };
    (@replace $taken:tt $inputs:tt $parameters:tt (_ $($outputs:tt)*) $body:expr) => {
        ::core::compile_error!("each `_` among the outputs of `map!` needs an input and a parameter")
    };
    (@replace [$(($slice:expr, $first:pat_param, $result:ident))+] [$($input:expr,)*]
        [$($parameter:pat_param,)*] ($($output:expr),* $(,)?) $body:expr) => {
        $crate::map!(
            @beside $crate::map::__expansion::Replacing(
                (($($crate::map!(@output $slice)),+), $($crate::map!(@input $input),)*)
            ),
            [$($result)+] [] [$($output,)*] |($($first),+) $(, $parameter)*| $body
        )
    };
    // Each other output gets a name too, by which the results are grouped as the streams are.
    (@beside $streams:expr, $results:tt [] [] $($formula:tt)*) => {
        $crate::map!(@run $streams, $($formula)*)
    };
    (@beside $streams:expr, $results:tt [$($named:tt)*] [$output:expr, $($outputs:tt)*] $($formula:tt)*) => {
        $crate::map!(@beside $streams, $results [$($named)* ($output, other)] [$($outputs)*] $($formula)*)
    };
    (@beside $streams:expr, [$($result:ident)+] [$(($output:expr, $other:ident))+] [] $($formula:tt)*) => {
        $crate::map!(
            @dispatch ($streams, ($($crate::map!(@output $output)),+)),
            run_regrouped [|($($result,)+ $($other),+)| (($($result),+), ($($other),+))] $($formula)*
        )
    };
    (@run $($other:tt)*) => {
        ::core::compile_error!(
            "the formula of `map!` is a closure written in place, with no types: `|x, y| x * y`"
        )
    };
    (@from $sources:tt ($first:expr $(, $output:expr)* $(,)?), $($formula:tt)*) => {
        $crate::map!(@run ($sources, ($crate::map!(@output $first) $(, $crate::map!(@output $output))*)), $($formula)*)
    };
    (@from $sources:tt $output:expr, $($formula:tt)*) => {
        $crate::map!(@run ($sources, $crate::map!(@output $output)), $($formula)*)
    };
    (@from $($other:tt)*) => {
        $crate::map!()
    };
    (($($input:expr),+ $(,)?) => (_ $($outputs:tt)*), $(move)? |$($parameter:pat_param),+ $(,)?| $body:expr $(,)?) => {
        $crate::map!(@replace [] [$($input,)+] [$($parameter,)+] (_ $($outputs)*) $body)
    };
    (($($input:expr),+ $(,)?) => _, $($formula:tt)*) => {
        $crate::map!(($($input),+), $($formula)*)
    };
    (($($input:expr),+ $(,)?) => $($rest:tt)*) => {
        $crate::map!(@from ($($crate::map!(@input $input),)+) $($rest)*)
    };
    (($first:expr $(, $input:expr)* $(,)?), $($formula:tt)*) => {
        $crate::map!(
            @run $crate::map::__expansion::Replacing(
                ($crate::map!(@output $first), $($crate::map!(@input $input),)*)
            ),
            $($formula)*
        )
    };
    ($input:expr => $($rest:tt)*) => {
        $crate::map!(($input) => $($rest)*)
    };
    ($elements:expr, $($formula:tt)*) => {
        $crate::map!(($elements), $($formula)*)
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "write `map!(&xs => &mut out, |x| ...)`, `map!((&xs, &ys) => (&mut a, &mut b), |x, y| ...)` \
             or `map!((&mut xs, &ys), |x, y| ...)`"
        )
    };
}
