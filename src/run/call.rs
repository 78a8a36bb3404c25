//! On a microcontroller a call is a call, so flash does not grow with the places that use it.
//!
//! There each algorithm has one function for each number type, with no `inline` attribute. The
//! compiler inlines it only where that is the sole call, or where it is short for the profile.

use crate::algorithm::Algorithm;
use crate::lanes::ends;

const IS_FOR_SPEED: bool = !cfg!(any(for_size, debug_profile));

/// A number type, and the arithmetic that this target computes it in.
pub trait Inline: Copy {
    /// `F` at any arguments, inline.
    fn apply_inline<F: Algorithm<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O];
}

/// `F` on single numbers. On a microcontroller, its function is named by a constant pointer: given its
/// name, `rustc` would take its unexpanded body for a short one, and inline it before LLVM can weigh it.
#[inline(always)]
pub fn call<F: Algorithm<I, O>, T: Inline, const I: usize, const O: usize>(xs: [T; I]) -> [T; O] {
    const { assert!(I + O <= 3) };
    // A pair of `f64` would come back through memory, which costs more stack than the manual allows.
    if const { !cfg!(microcontroller) || O == 2 && size_of::<T>() == 8 && IS_FOR_SPEED } {
        T::apply_inline::<F, I, O>(xs)
    } else if const { I == 2 } {
        let result = (const { of_two::<F, T, I, O> as fn(T, T) -> T })(xs[0], xs[I - 1]);
        ends(result, result)
    } else if const { O == 2 } {
        let (first, last) = (const { to_two::<F, T, I, O> as fn(T) -> (T, T) })(xs[0]);
        ends(first, last)
    } else {
        let result = (const { of_one::<F, T, I, O> as fn(T) -> T })(xs[0]);
        ends(result, result)
    }
}

// These take plain numbers, since an array of floats would travel in integer registers.

fn of_one<F: Algorithm<I, O>, T: Inline, const I: usize, const O: usize>(x: T) -> T {
    T::apply_inline::<F, I, O>(ends(x, x))[0]
}

fn of_two<F: Algorithm<I, O>, T: Inline, const I: usize, const O: usize>(a: T, b: T) -> T {
    T::apply_inline::<F, I, O>(ends(a, b))[0]
}

fn to_two<F: Algorithm<I, O>, T: Inline, const I: usize, const O: usize>(x: T) -> (T, T) {
    let results = T::apply_inline::<F, I, O>(ends(x, x));
    (results[0], results[O - 1])
}
