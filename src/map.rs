//! Your own formula over slices, at vector speed: [`map!`](crate::map!) and what it is made of.
//!
//! [`Value`] lists what a formula can do. [`Pass`] is what the macro expands to.

pub use crate::run::batch::Batch;
pub use crate::run::level::Widest;
pub use crate::run::pass::{Pass, Results, apart, in_place};
pub use crate::run::real::LeftOperand;
pub use crate::run::value::{Mask, Value};

/// Runs a formula over slices in one pass, on the widest vectors that the machine has.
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
/// It takes one to six inputs and one to three outputs of one float type, as slices, `Vec`s or
/// arrays. Each parameter of the formula is a [`Value`]: several elements at once. So a formula has
/// no `if` on them, but a comparison and a [`select`](Mask::select). It may read the variables
/// around it, and cannot change them. In code that is generic over the float type, a plain `T` goes
/// on the right of an operator, or has the bound [`LeftOperand`].
///
/// Slices may have any length, and nothing is allocated. No result depends on its neighbours. Under
/// `reproducible`, each has the bits of the same formula on single numbers.
///
/// # Keep the instruction set
///
/// Only code that is inlined into the formula runs on its vectors. Anything else still gives the
/// right results, but many times more slowly, and with no warning:
///
/// - Mark your own functions `#[inline(always)]`.
/// - Pass no value to a closure of your own, to an iterator's `fold` or `sum`, or to an array's
///   `map`. A plain `for` loop is fine.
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
    (@run $passes:expr, $(move)? |$($parameter:pat_param),+ $(,)?| $body:expr $(,)?) => {
        match $passes {
            $crate::map::Widest::First(pass) => {
                #[allow(unused_imports)]
                use $crate::map::Value as _;
                $crate::map::Pass::run(pass, #[inline(always)] |[$($parameter),+]| $body)
            }
            $crate::map::Widest::Second(pass) => {
                #[allow(unused_imports)]
                use $crate::map::Value as _;
                $crate::map::Pass::run(pass, #[inline(always)] |[$($parameter),+]| $body)
            }
            $crate::map::Widest::Third(pass) => {
                #[allow(unused_imports)]
                use $crate::map::Value as _;
                $crate::map::Pass::run(pass, #[inline(always)] |[$($parameter),+]| $body)
            }
        }
    };
    (@run $($other:tt)*) => {
        ::core::compile_error!(
            "the formula of `map!` is a closure written in place, with no types: `|x, y| x * y`"
        )
    };
    (@from [$($input:expr),+] ($($output:expr),+ $(,)?), $($formula:tt)*) => {
        $crate::map!(@run $crate::map::apart([$($input),+], [$($output),+]), $($formula)*)
    };
    (@from [$($input:expr),+] $output:expr, $($formula:tt)*) => {
        $crate::map!(@run $crate::map::apart([$($input),+], [$output]), $($formula)*)
    };
    (@from $($other:tt)*) => {
        $crate::map!()
    };
    (($($input:expr),+ $(,)?) => $($rest:tt)*) => {
        $crate::map!(@from [$($input),+] $($rest)*)
    };
    ($input:expr => $($rest:tt)*) => {
        $crate::map!(@from [$input] $($rest)*)
    };
    ($elements:expr, $($formula:tt)*) => {
        $crate::map!(@run $crate::map::in_place($elements), $($formula)*)
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "write `map!(&xs => &mut out, |x| ...)`, `map!((&xs, &ys) => (&mut a, &mut b), |x, y| ...)` \
             or `map!(&mut xs, |x| ...)`"
        )
    };
}
