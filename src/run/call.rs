//! On a microcontroller a call is a call, so flash does not grow with the places that use it.
//!
//! There each formula has one function for each number type, with no `inline` attribute. The
//! compiler inlines it only where that is the sole call, or where it is short for the profile.

use crate::formula::Formula;
use crate::lanes::ends;

/// A number type, and the arithmetic that this target computes it in.
pub trait Inline: Copy {
    /// `F` at any arguments, inline.
    fn apply_formula<F: Formula<I, O>, const I: usize, const O: usize>(
        arguments: [Self; I],
    ) -> [Self; O];
}

/// `F` by a call. Its function is named by a constant pointer: given its name, `rustc` would take
/// its unexpanded body for a short one, and inline it everywhere before LLVM can weigh it.
#[inline(always)]
pub fn call<F: Formula<I, O>, T: Inline, const I: usize, const O: usize>(xs: [T; I]) -> [T; O] {
    const { assert!(I + O <= 3) };
    if const { O == 2 && size_of::<T>() == 8 && !cfg!(any(for_size, debug_profile)) } {
        // Such a pair would come back through memory, which costs more stack than the manual allows.
        T::apply_formula::<F, I, O>(xs)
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

fn of_one<F: Formula<I, O>, T: Inline, const I: usize, const O: usize>(x: T) -> T {
    T::apply_formula::<F, I, O>(ends(x, x))[0]
}

fn of_two<F: Formula<I, O>, T: Inline, const I: usize, const O: usize>(a: T, b: T) -> T {
    T::apply_formula::<F, I, O>(ends(a, b))[0]
}

fn to_two<F: Formula<I, O>, T: Inline, const I: usize, const O: usize>(x: T) -> (T, T) {
    let results = T::apply_formula::<F, I, O>(ends(x, x));
    (results[0], results[O - 1])
}
