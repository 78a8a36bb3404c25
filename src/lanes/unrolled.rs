//! Loops over constants, written out in a firmware that is built for size. There the compiler
//! unrolls none, not even one of a single round, and so would fold none of the constants.

/// A `while let` whose first ten rounds are written out, unless a constant condition is false.
#[cfg(for_size)]
macro_rules! unrolled {
    ($(if $pays:expr,)? while let $pattern:pat = $value:expr => $round:block) => {
        if const { true $(&& $pays)? } {
            unrolled!(@ $pattern, $value, $round, 0 1 2 3 4 5 6 7 8 9);
        }
        while let $pattern = $value $round
    };
    (@ $pattern:pat, $value:expr, $round:block, $($count:literal)+) => {$(
        let _ = $count;
        if let $pattern = $value $round
    )+};
}

#[cfg(not(for_size))]
macro_rules! unrolled {
    ($(if $pays:expr,)? while let $pattern:pat = $value:expr => $round:block) => {
        while let $pattern = $value $round
    };
}

pub(crate) use unrolled;

/// `first`, and at the end `last`. In a build for size, even `[first; 1]` is a loop.
#[inline(always)]
pub fn ends<T: Copy, const N: usize>(first: T, last: T) -> [T; N] {
    if const { cfg!(for_size) && N <= 2 }
        && let Some(both) = [first, last].first_chunk()
    {
        return *both;
    }
    let mut all = [first; N];
    all[N - 1] = last;
    all
}
